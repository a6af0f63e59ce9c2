target_sources(reptile-engine PRIVATE feature_column.cpp)
