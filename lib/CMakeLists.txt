find_package(GMP REQUIRED)
find_package(Boost 1.74 CONFIG REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(keel STATIC ${sources})
add_library(keel::keel ALIAS keel)
keel_configure(keel)
set_target_properties(keel PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
# Link-time optimization could inline a filter into code built with the caller's flags.
target_compile_options(keel PRIVATE -fno-lto -fno-semantic-interposition)
target_include_directories(keel
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(keel PUBLIC GMP::GMP Boost::headers PRIVATE Threads::Threads)
set_property(SOURCE version.cpp APPEND PROPERTY
  COMPILE_DEFINITIONS KEEL_VERSION="${PROJECT_VERSION}")

# The readers and writers compile much sooner at -O2. And g++ 12 finds overlapping copies in
# std::string's operator+ where there are none. A file with options of its own joins no unity file.
if(NOT CMAKE_UNITY_BUILD)
  file(GLOB_RECURSE io_sources io/*.cpp)
  set_property(SOURCE ${io_sources} APPEND PROPERTY COMPILE_OPTIONS
    $<$<CONFIG:Release>:-O2> $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
endif()
include(KeelPage)
keel_embed_page(keel)

if(KEEL_WITH_HIGHWAY)
  find_package(hwy 1.0.3 REQUIRED)
  target_link_libraries(keel PRIVATE hwy::hwy)
  target_compile_definitions(keel PRIVATE KEEL_WITH_HIGHWAY)
endif()
if(KEEL_WITH_TBB)
  find_package(TBB REQUIRED)
  target_link_libraries(keel PRIVATE TBB::tbb)
  target_compile_definitions(keel PRIVATE KEEL_WITH_TBB)
endif()
