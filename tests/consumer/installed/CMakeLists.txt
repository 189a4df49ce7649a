cmake_minimum_required(VERSION 3.22)
project(hull_of_mesh LANGUAGES CXX)

find_package(keel REQUIRED)
add_executable(hull_of_mesh main.cpp)
target_link_libraries(hull_of_mesh PRIVATE keel::keel)
