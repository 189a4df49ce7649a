cmake_minimum_required(VERSION 3.22)
project(hull_in_c LANGUAGES C)

find_package(keel REQUIRED)
add_executable(hull hull.c)
target_link_libraries(hull PRIVATE keel::c)

# This target is there if keel was built with -DKEEL_BUILD_SHARED=ON.
if(TARGET keel::c_shared)
  add_executable(hull_shared hull.c)
  target_link_libraries(hull_shared PRIVATE keel::c_shared)
endif()
