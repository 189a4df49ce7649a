# What the tests and the fuzz targets share.

set(KEEL_ORACLE_ARCHIVE "$ENV{KEEL_ORACLE_ARCHIVE}" CACHE FILEPATH
  "A libkeel_oracle.a from another build, to reuse")

# Stops with advice unless the package was found.
function(keel_require found what debian_packages)
  if(NOT found)
    message(FATAL_ERROR
      "The tests need ${what}. On Debian and Ubuntu, install ${debian_packages} or run "
      "tools/test.sh. To build keel without its tests, configure with -DBUILD_TESTING=OFF.")
  endif()
endfunction()

function(keel_unite target)
  if(KEEL_UNITY)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
endfunction()

# Test code takes longer to compile than to run, so it is optimized lightly. It may include the
# library's private headers.
function(keel_configure_test target)
  keel_configure(${target})
  keel_unite(${target})
  target_compile_options(${target} PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
  target_include_directories(${target} PRIVATE
    "${PROJECT_SOURCE_DIR}/tests" "${PROJECT_SOURCE_DIR}/lib")
endfunction()

# Keeps libFuzzer's counters out of code that it is not meant to explore, which they would slow.
function(keel_hide_from_fuzzer target)
  if(KEEL_BUILD_FUZZERS)
    target_compile_options(${target} PRIVATE -fno-sanitize=fuzzer-no-link)
  endif()
endfunction()
