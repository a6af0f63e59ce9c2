# Shapes and points for the groups of one level.
target_sources(reptile-engine PRIVATE geojson.cpp map_join.cpp map_points.cpp shapes.cpp)
