target_sources(reptile-engine PRIVATE cluster_cursor.cpp decomposed_aggregates.cpp feature_matrix.cpp)
reptile_hot_sources(reptile-engine cluster_cursor.cpp feature_matrix.cpp)
