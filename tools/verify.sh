#!/usr/bin/env bash
# The checks that are too slow for .ci/run. Each builds in a folder of its own under build-verify/.
# Usage: tools/verify.sh [JOB...], from these; all of them by default
#   clang    the whole library and every test, optimized, with clang and warnings as errors
#   memory   every test under ASan and all of UBSan, of which .ci/run has time for only a part
#   threads  the tests that use several threads, under ThreadSanitizer
#   aarch64  the kernel and hull tests under qemu-user, where the compiler fuses a * b + c unasked
#   libcxx   every test, with clang 16 and libc++
#   bare     every test without GMP, Highway and oneTBB, on the standard C++ fallbacks
#   windows  the kernel, hull, degeneracy, C and program tests, built by MinGW-w64 and run by Wine
#   macos    the library and the program, compiled and linked for arm64 by Zig
#   cmake    a build, an install and a user's project, with the oldest and the newest CMake
#   large    hulls of 10^4 to 10^6 points against CGAL; KEEL_LARGE_CASES says how many
set -euo pipefail
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/setup/common.sh"

jobs=(clang memory threads aarch64 libcxx bare windows macos cmake large)
for job in "$@"; do
  [[ " ${jobs[*]} " == *" $job "* ]] && continue
  echo "usage: tools/verify.sh [JOB...], where the jobs are: ${jobs[*]}" >&2
  exit 2
done
(($# > 0)) || set -- "${jobs[@]}"
# shellcheck source=tools/setup/phases.sh
source "$keel_root/tools/setup/phases.sh"
# shellcheck source=tools/setup/platforms.sh
source "$keel_root/tools/setup/platforms.sh"

# Usage: build_with_clang TARGET...
build_with_clang() {
  set_up tests clang
  configure release -B build-verify/clang -DKEEL_STRICT=ON
  build build-verify/clang "$@"
}

verify_clang() {
  build_with_clang all
  run_tests build-verify/clang
}

verify_large() {
  build_with_clang hull_tests
  # Straight from the program, since ctest keeps the list of cases that it saw first.
  export KEEL_LARGE_CASES=${KEEL_LARGE_CASES:-40} GTEST_TOTAL_SHARDS
  GTEST_TOTAL_SHARDS=$(job_count)
  seq 0 $((GTEST_TOTAL_SHARDS - 1)) | xargs -P 0 -I{} env GTEST_SHARD_INDEX={} \
    build-verify/clang/tests/hull_tests --gtest_filter='Case/Large.*' --gtest_brief=1
}

verify_memory() {
  set_up tests clang
  configure sanitize -B build-verify/memory -DKEEL_BUILD_FUZZERS=OFF
  build build-verify/memory
  ASAN_OPTIONS=$quick_asan_options run_tests build-verify/memory
}

verify_threads() {
  local folder=build-verify/threads programs
  local tests='Concurrent|Determinism|Thread|OnThePool|Large.Agrees'
  set_up tests clang
  configure release -B $folder -DCMAKE_BUILD_TYPE=RelWithDebInfo -DKEEL_SANITIZE=thread \
    -DCMAKE_CXX_FLAGS_RELWITHDEBINFO="-O1 -gline-tables-only"
  mapfile -t programs < <(grep -rlE --include='*.cpp' "^TEST.*($tests)" tests | cut -d/ -f2 | sort -u)
  build $folder "${programs[@]/%/_tests}"
  TSAN_OPTIONS=halt_on_error=1 run_tests $folder --tests-regex "$tests"
}

# Unpacked, not installed: installing them would add an architecture to this system.
unpack_arm64_packages() {
  local root=$1 package
  local apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64
    -o "Dir::State::Lists=$root/apt/lists" -o "Dir::Cache=$root/apt" -o Dir::State::status=/dev/null)
  [[ ! -e $root/complete ]] || return 0
  say "unpacking arm64 packages into $root"
  mkdir -p "$root/apt/lists/partial"
  "${apt[@]}" update
  (cd "$root/apt" && "${apt[@]}" download libgmp{10,-dev} libmpfr{6,-dev} libhwy{1,-dev} \
    libtbb{12,malloc2,bind-2-5,-dev} libgtest-dev)
  for package in "$root"/apt/*.deb; do dpkg-deb --extract "$package" "$root"; done
  touch "$root/complete"
}

verify_aarch64() {
  local folder=build-verify/aarch64 root=$keel_root/build-verify/arm64-packages
  set_up tests aarch64
  unpack_arm64_packages "$root"
  local boost=(/usr/lib/*/cmake/Boost-*) # only its headers are used, and they suit any processor
  configure release -B $folder --toolchain "$PWD/cmake/aarch64.cmake" -DKEEL_STRICT=ON \
    -DKEEL_AARCH64_ROOT="$root" -DBoost_DIR="${boost[0]}" -DKEEL_ORACLE_ARCHIVE= \
    -DKEEL_BUILD_PROGRAM=OFF -DKEEL_INSTALL=OFF
  build $folder {kernel,hull,degeneracy}_tests consumer_{unoptimized,fused,fast_math,no_exceptions}
  # A death test starts its own program again, which qemu-user cannot do.
  run_tests $folder --label-regex '^(kernel|hull|degeneracy|consumer)(-degeneracy)?$' \
    --exclude-regex 'Delaunay|Voronoi|consumer.installed|DeathTest'
}

for job in "$@"; do
  cmake_options=()
  phase "$job" "verify_$job"
done
