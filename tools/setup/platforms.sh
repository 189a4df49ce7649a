# shellcheck shell=bash
# keel on other standard libraries and systems: two quick checks for .ci/run, and the full ones for
# tools/verify.sh. It needs common.sh.
# shellcheck disable=SC2154  # common.sh sets keel_root

libcxx_options=(-DCMAKE_CXX_COMPILER=clang++-16 -DCMAKE_CXX_FLAGS=-stdlib=libc++)
bare_options=(-DKEEL_WITH_GMP=OFF -DKEEL_WITH_HIGHWAY=OFF -DKEEL_WITH_TBB=OFF)
quick_options=(-DBUILD_TESTING=OFF -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O0)
oldest_cmake=3.22
zig_version=0.13.0

# Debian's GoogleTest is built for libstdc++ on Linux. Usage: build_googletest PREFIX CMAKE_OPTION...
build_googletest() {
  [[ ! -e $1/lib/cmake/GTest ]] || return 0
  cmake -S /usr/src/googletest -B "$1/googletest" "${@:2}" -DBUILD_GMOCK=OFF \
    -DCMAKE_INSTALL_PREFIX="$1" -DCMAKE_INSTALL_LIBDIR=lib >/dev/null
  build "$1/googletest" install >/dev/null
}

# A cross compiler must not see the rest of /usr/include. Usage: gather_header_libraries PREFIX
gather_header_libraries() {
  local name folder
  mkdir -p "$1/include"
  for name in boost CLI fast_float CGAL eigen3 glm nlohmann; do
    if [[ -e /usr/include/$name ]]; then ln -sfn "/usr/include/$name" "$1/include/$name"; fi
  done
  # These find their headers from their own place.
  for folder in /usr/lib/*/cmake/{Boost-*,boost_headers-*,BoostDetect*} /usr/share/cmake/CLI11; do
    (cd /usr && cp -r --parents "${folder#/usr/}" "$1")
  done
  cmake_options+=("-DCMAKE_PREFIX_PATH=$1" "-DBoost_DIR=$(echo "$1"/lib/*/cmake/Boost-*)")
}

# Usage: install_from_pypi FOLDER REQUIREMENT
install_from_pypi() {
  [[ -x $1/bin/pip ]] || python3 -m venv "$1"
  "$1/bin/pip" install --quiet --disable-pip-version-check --upgrade "$2"
}

# The program, built with libc++, gives every answer that the first release gave.
quick_libcxx() {
  set_up libcxx
  configure release -B "$1" "${libcxx_options[@]}" "${quick_options[@]}" -DKEEL_STRICT=ON
  build "$1"
  tests/compatibility/replay.py "$1/keel" tests/compatibility/*/commands.txt
}

# With every dependency off, programs link with libkeel.a and the standard library alone.
quick_bare() {
  local program
  configure release -B "$1" "${bare_options[@]}" "${quick_options[@]}" -DKEEL_STRICT=ON \
    -DKEEL_WITH_IO=OFF -DKEEL_PORTABLE=ON
  build "$1"
  cmake --install "$1" --prefix "$1/prefix" >/dev/null
  for program in kernel hull delaunay polygons; do
    g++ -std=c++20 -I"$1/prefix/include" "tests/compatibility/0.1/$program.cpp" \
      -Wl,--whole-archive "$1/libkeel.a" -Wl,--no-whole-archive -o "$1/$program"
    "$1/$program"
  done
}

verify_libcxx() {
  local folder=$keel_root/build-verify/libcxx
  set_up tests libcxx
  build_googletest "$folder/prefix" "${libcxx_options[@]}"
  configure release -B "$folder" "${libcxx_options[@]}" -DCMAKE_PREFIX_PATH="$folder/prefix" \
    -DKEEL_STRICT=ON -DKEEL_ORACLE_ARCHIVE= -DKEEL_REPLAY_SEEDS=OFF
  build "$folder"
  run_tests "$folder"
}

verify_bare() {
  set_up tests clang
  configure release -B build-verify/bare "${bare_options[@]}" -DKEEL_PORTABLE=ON -DKEEL_STRICT=ON \
    -DKEEL_REPLAY_SEEDS=OFF
  build build-verify/bare
  run_tests build-verify/bare
}

verify_windows() {
  local folder=$keel_root/build-verify/windows toolchain=$keel_root/cmake/mingw.cmake
  export WINEPREFIX=$folder/wine WINEDEBUG=-all LC_ALL=C.UTF-8
  set_up tests windows
  gather_header_libraries "$folder/prefix"
  build_googletest "$folder/prefix" --toolchain "$toolchain"
  configure release -B "$folder" --toolchain "$toolchain" "${bare_options[@]}" -DKEEL_STRICT=ON \
    -DKEEL_ORACLE_ARCHIVE= -DKEEL_REPLAY_SEEDS=OFF -DKEEL_BUILD_SHARED=ON
  build "$folder" keel_program keel_c_shared {kernel,hull,degeneracy,c}_tests

  # The tests of the program are shell commands, so they are built for this system.
  cmake_options=()
  configure release -B "${KEEL_BUILD:-build}"
  build "${KEEL_BUILD:-build}" program_tests
  printf '#!/bin/sh\nexec wine %q "$@"\n' "$folder/keel.exe" >"$folder/keel"
  chmod +x "$folder/keel"

  mkdir -p "$WINEPREFIX"
  wineserver --persistent=60 || true # it fails if one is still running
  wine wineboot --init &>/dev/null
  # Now and then, a program under Wine ends at once with no output, so a test gets a second try.
  run_tests "$folder" --repeat until-pass:2 --label-regex '^(kernel|hull|degeneracy|c)(-degeneracy)?$'
  KEEL_PROGRAM=$folder/keel run_tests "${KEEL_BUILD:-build}" --label-regex '^program' \
    --exclude-regex PosixOutput --repeat until-pass:2
  tests/compatibility/replay.py "$folder/keel" tests/compatibility/*/commands.txt
}

verify_macos() {
  local folder=$keel_root/build-verify/macos zig file
  set_up pypi
  install_from_pypi "$folder/python" "ziglang==$zig_version"
  zig=$(echo "$folder"/python/lib/python*/site-packages/ziglang/zig)
  gather_header_libraries "$folder/prefix"
  export ZIG_GLOBAL_CACHE_DIR=$folder/zig-cache
  # Zig has a cache of its own, and takes no precompiled header.
  configure release -B "$folder" --toolchain "$keel_root/cmake/zig-macos.cmake" -DKEEL_ZIG="$zig" \
    "${bare_options[@]}" -DBUILD_TESTING=OFF -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON \
    -DCMAKE_CXX_COMPILER_LAUNCHER=
  build "$folder"
  for file in keel libkeel.a; do
    llvm-objdump-16 --macho --private-header "$folder/$file" | grep ' ARM64 ' >/dev/null ||
      die "$file is not for macOS on arm64"
  done
}

verify_cmake() {
  local age folder version
  set_up pypi
  for age in "oldest:cmake==$oldest_cmake.*" newest:cmake; do
    folder=$keel_root/build-verify/cmake-${age%%:*}
    install_from_pypi "$folder/python" "${age#*:}"
    (
      PATH=$folder/python/bin:$PATH
      cmake --version
      configure release -B "$folder/build" "${quick_options[@]}" -DKEEL_BUILD_SHARED=ON
      build "$folder/build"
      version=$("$folder/build/keel" --version)
      tests/consumer/install_and_use.sh cmake "$folder/build" g++ "${version#keel }"
    )
  done
}
