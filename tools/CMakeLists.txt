find_package(CLI11 2.1 CONFIG)
if(NOT CLI11_FOUND)
  message(FATAL_ERROR "The keel program needs CLI11. On Debian and Ubuntu, install libcli11-dev; "
    "or build the library alone with -DKEEL_BUILD_PROGRAM=OFF.")
endif()
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp program/*.cpp)
add_executable(keel_program ${sources})
keel_configure(keel_program)
set_target_properties(keel_program PROPERTIES
  OUTPUT_NAME keel
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_include_directories(keel_program PRIVATE "${PROJECT_SOURCE_DIR}/lib")
target_link_libraries(keel_program PRIVATE keel::keel CLI11::CLI11 Threads::Threads)
# The work is done in the library, so optimizing here would cost more time than it saves.
target_compile_options(keel_program PRIVATE $<$<CONFIG:Release>:-O1>)
if(KEEL_SANITIZE)
  target_compile_options(keel_program PRIVATE -O0)
endif()
set_property(SOURCE program/command_line.cpp APPEND PROPERTY COMPILE_OPTIONS -O0)
if(KEEL_UNITY)
  set_target_properties(keel_program PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endif()
