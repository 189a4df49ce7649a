# The samples of the README, the manual and the headers; tools/manual.py says how they are written.
# An instrumented build would only repeat them.
if(KEEL_SANITIZE OR KEEL_COVERAGE OR KEEL_BUILD_FUZZERS OR CMAKE_CROSSCOMPILING
   OR NOT TARGET keel_program)
  return()
endif()

find_package(Python3 3.9 QUIET)
keel_require("${Python3_FOUND}" "Python 3.9" python3)
set(script "${PROJECT_SOURCE_DIR}/tools/manual.py")

file(GLOB_RECURSE texts CONFIGURE_DEPENDS
  "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/include/*.hpp")
add_custom_command(OUTPUT samples.cpp
  COMMAND Python3::Interpreter "${script}" source samples.cpp
  DEPENDS "${script}" "${PROJECT_SOURCE_DIR}/README.md" ${texts})

add_executable(manual_samples "${CMAKE_CURRENT_BINARY_DIR}/samples.cpp")
keel_configure(manual_samples)
# A sample may name a result only to show its type.
target_compile_options(manual_samples PRIVATE -O0 -Wno-unused -Wno-shadow)
target_include_directories(manual_samples PRIVATE "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(manual_samples PRIVATE keel::keel)
# The linter builds nothing, so it would not find the source.
set_target_properties(manual_samples PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

add_test(NAME manual.samples
  COMMAND Python3::Interpreter "${script}" check $<TARGET_FILE:keel_program>
          $<TARGET_FILE:manual_samples>)
set_tests_properties(manual.samples PROPERTIES LABELS manual TIMEOUT 120)
