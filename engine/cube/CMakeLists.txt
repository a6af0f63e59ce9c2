target_sources(reptile-engine PRIVATE statistics.cpp)
