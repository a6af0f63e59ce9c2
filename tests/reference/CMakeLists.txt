reptile_find_eigen()

# Optimised like the engine, because the benchmarks use it as their baseline.
add_library(reptile-reference STATIC calibration.cpp dense_model.cpp orders.cpp panel.cpp random_design.cpp)
target_link_libraries(reptile-reference PUBLIC Reptile::engine PRIVATE Eigen3::Eigen)
reptile_hot_sources(reptile-reference dense_model.cpp)
