cmake_minimum_required(VERSION 3.25)
project(Reptile VERSION 0.1.0 DESCRIPTION "Finds the group behind an aggregate that looks wrong" LANGUAGES CXX)

option(REPTILE_WARNINGS_AS_ERRORS "Fail on compiler warnings in the source" OFF)
option(REPTILE_ENGINE_BY_FOLDER "Compile each folder of the engine as one file, which suits a single full build" OFF)
option(REPTILE_BUILD_TESTS "Build the tests" ON)
option(REPTILE_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(REPTILE_BUILD_FUZZERS "Build the fuzzers, which need Clang" OFF)

include(GNUInstallDirs)
include(cmake/BuildSettings.cmake)
include(cmake/ProgramIdentity.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Network Sql Widgets)
find_package(Qt6 QUIET OPTIONAL_COMPONENTS Charts Svg)
find_package(Threads REQUIRED)

add_subdirectory(engine)
add_subdirectory(translations)
add_subdirectory(widgets/charts)
add_subdirectory(app/cli)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(packaging)

if(REPTILE_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
