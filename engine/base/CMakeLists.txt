target_sources(reptile-engine PRIVATE job.cpp number_format.cpp order_statistics.cpp parallel.cpp platform.cpp)
