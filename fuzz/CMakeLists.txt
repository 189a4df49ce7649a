# Each NAME.cpp is the program NAME_fuzzer: a libFuzzer target under KEEL_BUILD_FUZZERS, and
# otherwise one that replays files. Either way, a test runs it on corpus/NAME.

if(KEEL_BUILD_FUZZERS AND NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "libFuzzer needs clang: use tools/fuzz.sh or the fuzz preset.")
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
list(FILTER support_sources EXCLUDE REGEX "/replay_main\\.cpp$")
add_library(keel_fuzz_support STATIC ${support_sources})
keel_configure_test(keel_fuzz_support)
target_include_directories(keel_fuzz_support PUBLIC
  "${CMAKE_CURRENT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/lib")
target_link_libraries(keel_fuzz_support PUBLIC keel_support keel_oracle)

if(NOT KEEL_BUILD_FUZZERS)
  add_library(keel_fuzz_replay OBJECT support/replay_main.cpp)
  keel_configure_test(keel_fuzz_replay)
endif()

add_custom_target(fuzzers)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(${name}_fuzzer "${source}")
  add_dependencies(fuzzers ${name}_fuzzer)
  keel_configure_test(${name}_fuzzer)
  target_link_libraries(${name}_fuzzer PRIVATE keel_fuzz_support)
  set(arguments "${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name}")
  if(KEEL_BUILD_FUZZERS)
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
    list(PREPEND arguments -runs=0)
  else()
    target_link_libraries(${name}_fuzzer PRIVATE keel_fuzz_replay)
  endif()
  add_test(NAME fuzz.${name} COMMAND ${name}_fuzzer ${arguments})
  set_tests_properties(fuzz.${name} PROPERTIES LABELS fuzz TIMEOUT 600)
endforeach()
