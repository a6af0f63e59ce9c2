target_sources(reptile-engine PRIVATE derivation.cpp derived_table.cpp)
