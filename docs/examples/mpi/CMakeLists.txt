cmake_minimum_required(VERSION 3.22)
project(hull_of_files LANGUAGES CXX)

find_package(keel REQUIRED COMPONENTS mpi)
add_executable(hull_of_files hull_of_files.cpp)
target_link_libraries(hull_of_files PRIVATE keel::mpi)
