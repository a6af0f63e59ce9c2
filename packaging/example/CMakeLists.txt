cmake_minimum_required(VERSION 3.25)
project(Culprit LANGUAGES CXX)

find_package(Reptile 0.1 REQUIRED)

add_executable(culprit main.cpp)
target_link_libraries(culprit PRIVATE Reptile::engine)
