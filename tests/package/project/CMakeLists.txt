# A user's project. ROUTE says how it gets keel, and WHERE says from where.
cmake_minimum_required(VERSION 3.22)
project(user LANGUAGES CXX)

if(ROUTE STREQUAL "fetch")
  include(FetchContent)
  FetchContent_Declare(keel GIT_REPOSITORY "${WHERE}" GIT_TAG main SOURCE_DIR "${CLONE_INTO}")
  FetchContent_MakeAvailable(keel)
elseif(ROUTE STREQUAL "subdirectory")
  add_subdirectory("${WHERE}" keel)
else()
  find_package(keel 0.1 REQUIRED PATHS "${WHERE}" NO_DEFAULT_PATH)
endif()

add_executable(direct main.cpp measure.cpp)
target_link_libraries(direct PRIVATE keel::keel)

add_library(measure SHARED measure.cpp)
target_link_libraries(measure PRIVATE keel::keel)
target_link_options(measure PRIVATE LINKER:--no-undefined)
add_executable(through_shared_object main.cpp)
target_link_libraries(through_shared_object PRIVATE measure)
