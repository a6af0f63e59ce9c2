target_sources(reptile-engine PRIVATE codes.cpp column.cpp grouping.cpp keys.cpp levels.cpp table.cpp)
reptile_hot_sources(reptile-engine codes.cpp grouping.cpp)

find_package(tsl-robin-map REQUIRED)
target_link_libraries(reptile-engine PRIVATE $<BUILD_INTERFACE:tsl::robin_map>)
