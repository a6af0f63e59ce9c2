target_sources(reptile-engine PRIVATE job.cpp number_format.cpp parallel.cpp)
