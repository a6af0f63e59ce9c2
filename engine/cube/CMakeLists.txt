target_sources(reptile-engine PRIVATE
    absent_cells.cpp cube_store.cpp cube_tools.cpp grid.cpp layout.cpp level_tree.cpp partition.cpp
    repaired_source.cpp row_pattern.cpp statistics.cpp)
target_sources(reptile-engine PRIVATE table_source.cpp table_source_levels.cpp)
