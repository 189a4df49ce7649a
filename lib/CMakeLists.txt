find_package(Boost 1.74 CONFIG REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
file(GLOB mpi_sources mpi/*.cpp)
list(REMOVE_ITEM sources ${mpi_sources})
if(NOT KEEL_WITH_IO)
  file(GLOB_RECURSE io_sources io/*.cpp draw/*.cpp platform/io/*.cpp)
  list(REMOVE_ITEM sources ${io_sources})
endif()
add_library(keel STATIC ${sources})
add_library(keel::keel ALIAS keel)
keel_configure(keel)
set_target_properties(keel PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
# Link-time optimization could inline a filter into code built with the caller's flags.
keel_gnu_options(keel -fno-lto $<$<PLATFORM_ID:Linux>:-fno-semantic-interposition>)
target_include_directories(keel
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(keel PUBLIC Boost::headers)
target_compile_definitions(keel PUBLIC ${keel_header_options})
set_property(SOURCE version.cpp APPEND PROPERTY
  COMPILE_DEFINITIONS KEEL_VERSION="${PROJECT_VERSION}")

# Boost takes seconds a file to parse, so each folder is compiled as one unit. The loops that decide
# the speed stay apart, where their inlining does not depend on their neighbours, as does a file
# that Highway includes once for each instruction set.
if(KEEL_UNITY)
  set_target_properties(keel PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS sources)
    file(RELATIVE_PATH relative "${CMAKE_CURRENT_SOURCE_DIR}" "${source}")
    set(apart "_pass\\.cpp")
    if(CMAKE_BUILD_TYPE STREQUAL "Release")
      string(APPEND apart "|tuned|^detail/|^hull/(faces|generic)|^kernel/exact_(kernel|stages)")
    endif()
    if(NOT relative MATCHES "${apart}" AND relative MATCHES "^([^/]+)/")
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1})
    endif()
  endforeach()
endif()

# Nearly every unit reads these, and they take longer to parse than most of keel's own.
target_precompile_headers(keel PRIVATE <algorithm> <cmath> <functional> <map> <memory> <mutex>
  <numeric> <optional> <span> <string> <vector> <keel/detail/kernel/number_types.hpp>)

if(KEEL_WITH_IO)
  include(KeelPage)
  keel_embed_page(keel)
endif()
if(KEEL_WITH_IO AND NOT KEEL_HAS_DOUBLE_FROM_CHARS)
  find_path(FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h)
  if(NOT FAST_FLOAT_INCLUDE_DIR)
    message(FATAL_ERROR "This standard library's from_chars reads no doubles, so keel needs "
      "fast_float. On Debian and Ubuntu, install libfast-float-dev; or set -DKEEL_WITH_IO=OFF.")
  endif()
  target_include_directories(keel SYSTEM PRIVATE "${FAST_FLOAT_INCLUDE_DIR}")
  target_compile_definitions(keel PRIVATE KEEL_WITH_FAST_FLOAT)
endif()
if(KEEL_WITH_GMP)
  find_package(GMP QUIET)
  if(NOT GMP_FOUND)
    message(FATAL_ERROR "GMP was not found. On Debian and Ubuntu, install libgmp-dev; or use "
      "Boost's own numbers with -DKEEL_WITH_GMP=OFF.")
  endif()
  target_link_libraries(keel PUBLIC GMP::GMP)
endif()
find_package(Threads REQUIRED)
target_link_libraries(keel PRIVATE Threads::Threads)
if(KEEL_WITH_HIGHWAY)
  find_package(hwy 1.0.3 REQUIRED)
  target_link_libraries(keel PRIVATE hwy::hwy)
  target_compile_definitions(keel PRIVATE KEEL_WITH_HIGHWAY)
endif()
if(KEEL_SANITIZE MATCHES "thread")
  set_property(SOURCE detail/parallel.cpp APPEND PROPERTY COMPILE_DEFINITIONS KEEL_PLAIN_THREADS)
endif()
if(KEEL_WITH_TBB)
  find_package(TBB REQUIRED)
  target_link_libraries(keel PRIVATE TBB::tbb)
  target_compile_definitions(keel PRIVATE KEEL_WITH_TBB)
endif()
