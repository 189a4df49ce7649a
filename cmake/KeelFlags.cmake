# Every compiler flag of the library and the program is here, or passes through this function, which
# leaves it out for a compiler that takes MSVC's flags.
function(keel_gnu_options target)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE ${ARGN})
  endif()
endfunction()

# Gives one of keel's own targets the project's warnings, arithmetic and sanitizers.
function(keel_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  if(WIN32)
    target_compile_definitions(${target} PRIVATE NOMINMAX WIN32_LEAN_AND_MEAN)
  endif()
  if(MSVC)
    target_compile_options(${target} PRIVATE /fp:precise /EHsc /permissive- /utf-8 /bigobj)
    target_compile_definitions(${target} PRIVATE _CRT_SECURE_NO_WARNINGS)
    return()
  endif()
  if(MINGW)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wa,-mbig-obj>)
  endif()
  # The error bounds assume IEEE arithmetic as written, whatever flags a parent project sets.
  target_compile_options(${target} PRIVATE -fno-fast-math -ffp-contract=off -fno-math-errno)
  # keel throws and catches inside, even if a parent project turns exceptions off.
  target_compile_options(${target} PRIVATE -fexceptions)
  # A parent project that names no build type would otherwise get a keel many times slower.
  if(NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
    target_compile_options(${target} PRIVATE $<$<CONFIG:>:-O2>)
  endif()
  if(KEEL_STRICT)
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast
      -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Werror)
  endif()
  # g++ 12 finds overlapping copies in std::string's operator+ where there are none.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  # It also takes the unused half of a union in Boost's integers for a value that is read.
  if(NOT KEEL_WITH_GMP)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  endif()
  if(KEEL_ASSERTIONS OR KEEL_SANITIZE OR KEEL_BUILD_FUZZERS)
    target_compile_definitions(${target} PRIVATE KEEL_ASSERTIONS)
  endif()
  # A precompiled header from a compiler cache is older than the files that it was made from.
  if(CMAKE_CXX_COMPILER_LAUNCHER AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    target_compile_options(${target} PRIVATE "SHELL:-Xclang -fno-pch-timestamp")
  endif()
  if(KEEL_SANITIZE)
    target_compile_options(${target} PRIVATE
      -fsanitize=${KEEL_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    target_link_options(${target} PUBLIC -fsanitize=${KEEL_SANITIZE})
  endif()
  if(KEEL_COVERAGE)
    target_compile_options(${target} PRIVATE -fprofile-instr-generate -fcoverage-mapping)
    target_link_options(${target} PUBLIC -fprofile-instr-generate)
  endif()
  if(KEEL_BUILD_FUZZERS)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
    target_link_options(${target} PUBLIC -fsanitize=fuzzer-no-link)
  endif()
  # These halve the time to compile. The checks left out stand at every use of a pointer, where ASan
  # still catches null and out-of-bounds accesses.
  if(KEEL_BUILD_FUZZERS AND KEEL_SANITIZE MATCHES "address")
    target_compile_options(${target} PRIVATE
      -fno-sanitize=null,vptr,function,object-size,alignment,pointer-overflow
      -fsanitize-address-outline-instrumentation -fno-sanitize-coverage=stack-depth,indirect-calls)
  endif()
endfunction()
