# Each folder is named for a release, and holds what a user of that release may have written:
# programs that use every public name, and commands with their answers. docs/testing.md says how to
# add one. The files of a release are not edited to suit a later change.

# An instrumented library is not what users link with.
if(KEEL_SANITIZE OR KEEL_COVERAGE OR KEEL_BUILD_FUZZERS)
  return()
endif()

add_custom_target(compatibility_programs)
file(GLOB programs CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*.cpp)
if(NOT KEEL_WITH_MPI)
  list(FILTER programs EXCLUDE REGEX "/mpi[.]cpp$")
endif()
if(NOT KEEL_HAS_STOP_TOKEN)
  list(REMOVE_ITEM programs 0.1/hull.cpp)  # that release needed std::stop_token
endif()
foreach(source IN LISTS programs)
  string(REGEX REPLACE "(.*)/(.*)[.]cpp" "\\1.\\2" name "${source}")
  string(MAKE_C_IDENTIFIER "compatibility_${name}" target)
  add_executable(${target} "${source}")
  add_dependencies(compatibility_programs ${target})
  keel_configure(${target})
  target_compile_options(${target} PRIVATE -O0 -Wall -Wextra -Wpedantic -Wdeprecated -Werror)
  # Alone, so that a program sees only the headers that it names. The linter is kept out, since it
  # would ask for edits.
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
  if(name MATCHES "[.]mpi$")
    target_link_libraries(${target} PRIVATE keel::mpi)
    set(launch "${PROJECT_SOURCE_DIR}/tests/scale/mpi/launch.sh" 2)
  else()
    target_link_libraries(${target} PRIVATE keel::keel)
    set(launch ${CMAKE_CROSSCOMPILING_EMULATOR})
  endif()
  add_test(NAME compatibility.${name} COMMAND ${launch} $<TARGET_FILE:${target}>)
  set_tests_properties(compatibility.${name} PROPERTIES
    LABELS compatibility TIMEOUT 120 ENVIRONMENT "MPIEXEC=${MPIEXEC_EXECUTABLE}")
endforeach()

find_package(Python3 3.9 QUIET)
if(Python3_FOUND AND TARGET keel_program AND NOT CMAKE_CROSSCOMPILING)
  file(GLOB transcripts CONFIGURE_DEPENDS */commands.txt)
  add_test(NAME compatibility.commands
    COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/replay.py"
            $<TARGET_FILE:keel_program> ${transcripts})
  set_tests_properties(compatibility.commands PROPERTIES LABELS compatibility TIMEOUT 120)
endif()
