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

# Never built here: this shows the file to the linter.
add_library(consumer_installed OBJECT EXCLUDE_FROM_ALL installed/main.cpp)
target_link_libraries(consumer_installed PRIVATE keel::keel)
