# Finds out what the standard library lacks, and lists the build options that change the headers;
# see include/keel/detail/platform/build_options.hpp.

include(CheckCXXSourceCompiles)

function(keel_check_cxx20 result source)
  set(CMAKE_CXX_STANDARD 20)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  check_cxx_source_compiles("${source}" ${result})
endfunction()

keel_check_cxx20(KEEL_HAS_STOP_TOKEN "
  #include <stop_token>
  #include <version>
  static_assert(__cpp_lib_jthread > 0);
  std::stop_source source;")
keel_check_cxx20(KEEL_HAS_DOUBLE_FROM_CHARS "
  #include <charconv>
  void read(const char* text, double& value) { std::from_chars(text, text + 1, value); }")

set(keel_header_options "")
if(NOT KEEL_WITH_GMP)
  list(APPEND keel_header_options KEEL_WITHOUT_GMP)
endif()
if(KEEL_PORTABLE)
  list(APPEND keel_header_options KEEL_PORTABLE)
endif()
if(NOT KEEL_HAS_STOP_TOKEN)
  list(APPEND keel_header_options KEEL_OWN_STOP_TOKEN)
endif()

# The header that is installed in place of the source tree's.
set(keel_options_header "${PROJECT_BINARY_DIR}/installed/build_options.hpp")
file(READ "${PROJECT_SOURCE_DIR}/include/keel/detail/platform/build_options.hpp" keel_options_text)
foreach(option IN LISTS keel_header_options)
  string(APPEND keel_options_text "\n#ifndef ${option}\n#define ${option}\n#endif\n")
endforeach()
file(CONFIGURE OUTPUT "${keel_options_header}" CONTENT "${keel_options_text}" @ONLY)
