# Programs built as users build theirs: with flags of their own, or against the installed package.

function(keel_add_consumer name)
  add_executable(consumer_${name} any_flags.cpp)
  target_compile_options(consumer_${name} PRIVATE ${ARGN})
  target_link_options(consumer_${name} PRIVATE ${ARGN})  # -ffast-math links in flush-to-zero
  target_include_directories(consumer_${name} PRIVATE "${PROJECT_SOURCE_DIR}/tests")
  target_link_libraries(consumer_${name} PRIVATE keel_support)
  # One of these is enough for the linter.
  set_target_properties(consumer_${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  add_test(NAME consumer.${name} COMMAND consumer_${name})
  set_tests_properties(consumer.${name} PROPERTIES LABELS consumer SKIP_RETURN_CODE 77 TIMEOUT 600)
endfunction()

# This one also runs instrumented, where a pointer left behind by a skipped destructor shows. Its
# failures may leak, as keel/failure.hpp says.
add_executable(consumer_no_exceptions no_exceptions.cpp)
keel_configure_test(consumer_no_exceptions)
keel_hide_from_fuzzer(consumer_no_exceptions)
target_compile_options(consumer_no_exceptions PRIVATE -O0 -fno-exceptions)
if(NOT KEEL_SANITIZE)
  target_compile_options(consumer_no_exceptions PRIVATE -fno-rtti)
endif()
target_link_libraries(consumer_no_exceptions PRIVATE keel::keel)
add_test(NAME consumer.no_exceptions COMMAND consumer_no_exceptions)
set_tests_properties(consumer.no_exceptions PROPERTIES
  LABELS consumer ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)

# An instrumented library is not what users link with.
if(KEEL_SANITIZE OR KEEL_COVERAGE OR KEEL_BUILD_FUZZERS)
  return()
endif()

include(CheckCXXCompilerFlag)
check_cxx_compiler_flag(-mfma KEEL_HAS_MFMA)  # other processors fuse without being asked
keel_add_consumer(unoptimized -O0)
keel_add_consumer(fused -O2 $<$<BOOL:${KEEL_HAS_MFMA}>:-mfma> -ffp-contract=fast)
keel_add_consumer(fast_math -O2 -ffast-math)
set_target_properties(consumer_fast_math PROPERTIES EXPORT_COMPILE_COMMANDS ON)

add_test(NAME consumer.installed
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/install_and_use.sh"
          "${CMAKE_COMMAND}" "${PROJECT_BINARY_DIR}" "${CMAKE_CXX_COMPILER}" "${PROJECT_VERSION}")
set_tests_properties(consumer.installed PROPERTIES LABELS consumer TIMEOUT 600
  ENVIRONMENT "CXXFLAGS=${CMAKE_CXX_FLAGS}")

if(KEEL_INSTALL AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME consumer.from_c
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/use_from_c.sh"
            "${CMAKE_COMMAND}" "${PROJECT_BINARY_DIR}" "${CMAKE_CXX_COMPILER}")
  set_tests_properties(consumer.from_c PROPERTIES LABELS consumer TIMEOUT 600)
endif()
if(KEEL_BUILD_SHARED)
  add_test(NAME consumer.exports
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/exports_test.sh" "${CMAKE_NM}" "${CMAKE_OBJDUMP}"
            $<TARGET_FILE:keel> $<TARGET_FILE:keel_c_shared>)
  set_tests_properties(consumer.exports PROPERTIES LABELS consumer)
endif()

# Never built here: this shows the file to the linter.
add_library(consumer_installed OBJECT EXCLUDE_FROM_ALL installed/main.cpp)
target_link_libraries(consumer_installed PRIVATE keel::keel)
