find_package(Qt6 REQUIRED COMPONENTS Test)
# Qt defines each test's folder as a macro, which would keep tests from sharing a precompiled header.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

add_library(reptile-test-support STATIC support/map_files.cpp support/test_support.cpp)
target_link_libraries(reptile-test-support PUBLIC Reptile::engine Qt6::Test)
reptile_precompile(reptile-test-support <QTest> <QTemporaryDir> <random>)

# reptile_test(name [libraries...]) builds and registers tst_<name>.cpp.
function(reptile_test name)
    string(REGEX REPLACE "_with_fallbacks$" "" source ${name})
    add_executable(tst_${name} tst_${source}.cpp)
    target_link_libraries(tst_${name} PRIVATE reptile-test-support ${ARGN})
    set_target_properties(tst_${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    if(NOT ARGN)
        target_precompile_headers(tst_${name} REUSE_FROM reptile-test-support)
    endif()
    # Optimising test code costs more build time than it saves.
    target_compile_options(tst_${name} PRIVATE ${REPTILE_TEST_OPTIONS})
    add_test(NAME ${name} COMMAND tst_${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8")
endfunction()

set(REPTILE_TEST_OPTIONS $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
target_compile_options(reptile-test-support PRIVATE ${REPTILE_TEST_OPTIONS})

# What draws in place of Qt Charts and Qt Svg, where those are missing.
add_library(reptile-fallbacks OBJECT
    ../widgets/charts/qcustomplot/series_plot.cpp ../widgets/report/png/figure_url.cpp)
target_link_libraries(reptile-fallbacks PRIVATE reptile-charts reptile-qcustomplot)
reptile_warnings(reptile-fallbacks)

# Runs a test again with them. The linker prefers a program's own objects to those of a library.
function(reptile_test_with_fallbacks name)
    reptile_test(${name}_with_fallbacks reptile-fallbacks reptile-charts)
    target_compile_definitions(tst_${name}_with_fallbacks PRIVATE REPTILE_WITH_FALLBACKS)
endfunction()

add_subdirectory(reference)
add_subdirectory(servers)
add_subdirectory(engine)
add_subdirectory(fuzz)
add_subdirectory(app/cli)
add_subdirectory(widgets/charts)
add_subdirectory(widgets/report)
add_subdirectory(app)
add_subdirectory(packaging)
if(REPTILE_BUILD_BENCHMARKS)
    add_subdirectory(benchmarks)
endif()
