# Each NAME.cpp is the program NAME_bench. The files in the folder NAME, such as its peers'
# adaptors, are part of it, and those in support/ are part of all.

find_package(benchmark QUIET)
find_path(CGAL_INCLUDE_DIR CGAL/version.h)
find_path(EIGEN_INCLUDE_DIR Eigen/Core PATH_SUFFIXES eigen3)
find_path(CDD_INCLUDE_DIR cddlib/cdd.h)
find_path(NANOFLANN_INCLUDE_DIR nanoflann.hpp)
find_library(MPFR_LIBRARY mpfr)
find_library(QHULL_LIBRARY qhull_r)
find_library(CDD_LIBRARY cddgmp)
find_library(GEOS_LIBRARY geos_c)
find_library(CCD_LIBRARY ccd)
foreach(found benchmark_FOUND CGAL_INCLUDE_DIR EIGEN_INCLUDE_DIR CDD_INCLUDE_DIR MPFR_LIBRARY
              QHULL_LIBRARY CDD_LIBRARY GEOS_LIBRARY CCD_LIBRARY NANOFLANN_INCLUDE_DIR)
  if(NOT ${found})
    message(FATAL_ERROR
      "The benchmarks need Google Benchmark and the peers (missing: ${found}). On Debian and "
      "Ubuntu, install libbenchmark-dev libcgal-dev libeigen3-dev libqhull-dev libcdd-dev "
      "libgeos-dev libnanoflann-dev libccd-dev.")
  endif()
endforeach()

add_library(keel_peers INTERFACE)
target_include_directories(keel_peers INTERFACE "${PROJECT_SOURCE_DIR}/lib"
  "${CMAKE_CURRENT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/tests")
target_include_directories(keel_peers SYSTEM INTERFACE
  "${CGAL_INCLUDE_DIR}" "${EIGEN_INCLUDE_DIR}" "${CDD_INCLUDE_DIR}" "${NANOFLANN_INCLUDE_DIR}")
target_compile_definitions(keel_peers INTERFACE CGAL_EIGEN3_ENABLED CGAL_DISABLE_GMPXX)
target_compile_options(keel_peers INTERFACE -frounding-math)  # CGAL's intervals need it
target_link_libraries(keel_peers INTERFACE
  keel::keel benchmark::benchmark "${QHULL_LIBRARY}" "${CDD_LIBRARY}" "${MPFR_LIBRARY}"
  "${GEOS_LIBRARY}" "${CCD_LIBRARY}")

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(keel_bench_support STATIC ${support_sources})
keel_configure(keel_bench_support)
target_link_libraries(keel_bench_support PUBLIC keel_peers)

# The linter's build is a unity build. It reads CGAL once, and not for each benchmark.
if(CMAKE_UNITY_BUILD)
  file(GLOB cgal_sources CONFIGURE_DEPENDS */cgal*.cpp)
  add_library(keel_cgal_peers STATIC ${cgal_sources})
  keel_configure(keel_cgal_peers)
  target_link_libraries(keel_cgal_peers PRIVATE keel_peers)
  target_link_libraries(keel_bench_support INTERFACE keel_cgal_peers)
endif()

add_custom_target(benchmarks)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  file(GLOB parts CONFIGURE_DEPENDS "${name}/*.cpp")
  list(REMOVE_ITEM parts ${cgal_sources})
  add_executable(${name}_bench "${source}" ${parts})
  add_dependencies(benchmarks ${name}_bench)
  keel_configure(${name}_bench)
  target_link_libraries(${name}_bench PRIVATE keel_bench_support)
  if(TARGET keel_program)
    add_dependencies(${name}_bench keel_program)
    target_compile_definitions(${name}_bench PRIVATE KEEL_PROGRAM="$<TARGET_FILE:keel_program>")
  endif()
endforeach()
