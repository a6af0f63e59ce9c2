target_sources(reptile-engine PRIVATE statistics.cpp)
target_sources(reptile-engine PRIVATE table_source.cpp table_source_levels.cpp)
