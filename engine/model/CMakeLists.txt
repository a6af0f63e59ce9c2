find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_path(LBFGSPP_INCLUDE_DIR LBFGS.h REQUIRED)

target_sources(reptile-engine PRIVATE cluster_kernels.cpp cluster_systems.cpp estimation.cpp fit.cpp)
# Both libraries are headers only, so programs that link the engine need neither.
target_include_directories(reptile-engine SYSTEM PRIVATE ${EIGEN3_INCLUDE_DIRS} ${LBFGSPP_INCLUDE_DIR})
reptile_hot_sources(reptile-engine cluster_kernels.cpp)
