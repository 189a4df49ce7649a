# Each folder NAME with .cpp files in it is the GoogleTest program NAME_tests, with ctest label NAME.
# A suite with Degenerate in its name is labelled NAME-degeneracy, so -L degeneracy runs it too.

add_subdirectory(support)
add_subdirectory(oracle)
if(NOT BUILD_TESTING)
  return()  # the fuzz targets need only those two
endif()

find_package(GTest CONFIG QUIET)
keel_require("${GTest_FOUND}" GoogleTest libgtest-dev)
include(GoogleTest)

file(GLOB all_sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*.cpp)
list(TRANSFORM all_sources REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
list(REMOVE_ITEM folders support oracle consumer compatibility data)

foreach(name IN LISTS folders)
  set(sources ${all_sources})
  list(FILTER sources INCLUDE REGEX "^${name}/")
  add_executable(${name}_tests ${sources})
  keel_configure_test(${name}_tests)
  keel_hide_from_fuzzer(${name}_tests)
  # The work is done in the library and in support/, so these are quicker unoptimized.
  target_compile_options(${name}_tests PRIVATE -O0)
  # A compiler cache does better without a precompiled header.
  if(NOT CMAKE_CXX_COMPILER_LAUNCHER AND DEFINED first_tests)
    target_precompile_headers(${name}_tests REUSE_FROM ${first_tests})
  elseif(NOT CMAKE_CXX_COMPILER_LAUNCHER)
    target_precompile_headers(${name}_tests PRIVATE support/precompiled.hpp)
    set(first_tests ${name}_tests)
  endif()
  target_link_libraries(${name}_tests PRIVATE keel_support keel_oracle GTest::gtest_main)
  if(TARGET keel_program)
    add_dependencies(${name}_tests keel_program)
    target_compile_definitions(${name}_tests PRIVATE KEEL_PROGRAM="$<TARGET_FILE:keel_program>")
  endif()
  set(discovery TEST_PREFIX "${name}." NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
  gtest_discover_tests(${name}_tests ${discovery} TEST_FILTER "-*Degenerate*.*"
    PROPERTIES LABELS ${name} TIMEOUT 600)
  gtest_discover_tests(${name}_tests ${discovery} TEST_FILTER "*Degenerate*.*"
    PROPERTIES LABELS ${name}-degeneracy TIMEOUT 600)
endforeach()

find_path(GLM_INCLUDE_DIR glm/vec3.hpp)
mark_as_advanced(GLM_INCLUDE_DIR)
keel_require("${GLM_INCLUDE_DIR}" glm libglm-dev)
target_include_directories(conventions_tests SYSTEM PRIVATE
  "${EIGEN_INCLUDE_DIR}" "${GLM_INCLUDE_DIR}")

if(KEEL_WITH_TBB)
  find_package(TBB REQUIRED)
  target_link_libraries(scale_tests PRIVATE TBB::tbb)
  target_compile_definitions(scale_tests PRIVATE KEEL_WITH_TBB)
endif()

add_subdirectory(consumer)
add_subdirectory(compatibility)
if(KEEL_WITH_MPI)
  add_subdirectory(scale/mpi)
endif()
add_subdirectory(structure)
add_subdirectory(manual)

add_test(NAME setup.packages COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/setup/packages_test.sh")
set_tests_properties(setup.packages PROPERTIES LABELS setup)
