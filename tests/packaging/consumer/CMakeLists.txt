# Programs of other people, built against an install alone.
cmake_minimum_required(VERSION 3.25)
project(Consumers LANGUAGES CXX)

add_subdirectory(../release-04eff6f/example release)

find_package(Reptile 0.1 REQUIRED)
add_executable(interface ../release-04eff6f/interface.cpp)
add_executable(own_model own_model.cpp)
target_link_libraries(interface PRIVATE Reptile::engine)
target_link_libraries(own_model PRIVATE Reptile::engine)
