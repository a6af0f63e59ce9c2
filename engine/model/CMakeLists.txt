reptile_find_eigen()
find_path(BOOST_MATH_INCLUDE_DIR boost/math/distributions/students_t.hpp REQUIRED)
find_path(LBFGSPP_INCLUDE_DIR LBFGS.h REQUIRED)

target_sources(reptile-engine PRIVATE
    baseline.cpp cluster_kernels.cpp cluster_systems.cpp design.cpp empirical_null.cpp estimation.cpp
    fit.cpp known_noise.cpp margins.cpp noise.cpp row_model.cpp
    paper_predictor.cpp prediction.cpp response.cpp robust_features.cpp robust_predictor.cpp tails.cpp)
# These libraries are headers only, so programs that link the engine need none.
target_include_directories(reptile-engine SYSTEM PRIVATE
    ${BOOST_MATH_INCLUDE_DIR} ${LBFGSPP_INCLUDE_DIR})
target_link_libraries(reptile-engine PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)
reptile_hot_sources(reptile-engine cluster_kernels.cpp)
# The lanes are the vectors. g++ would vectorise the loops around them instead, at the cost of many shuffles.
set_property(SOURCE cluster_kernels.cpp TARGET_DIRECTORY reptile-engine APPEND PROPERTY
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-fno-tree-loop-vectorize>)
