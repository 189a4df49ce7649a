# shellcheck shell=bash
# What the scripts share: the Debian packages that each job needs, and how to get and use them.

keel_root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
readonly keel_root

build_packages=(g++ cmake ninja-build libgmp-dev libboost-dev libtbb-dev libcli11-dev)
test_packages=(libgtest-dev libcgal-dev libeigen3-dev libmpfr-dev nlohmann-json3-dev qhull-bin
  python3 libglm-dev)
bench_packages=(libbenchmark-dev libcgal-dev libeigen3-dev libmpfr-dev libqhull-dev libcdd-dev
  libgeos-dev libnanoflann-dev libccd-dev qhull-bin)
mpi_packages=(libopenmpi-dev openmpi-bin)
lint_packages=(clang-16 clang-format-16 clang-tidy-16 libclang-16-dev llvm-16-dev shellcheck)

# Recording where each block was allocated takes a quarter of a run. With fewer than 2 frames, leaks
# would go unreported. Rerun a failure without these for its whole stacks.
# shellcheck disable=SC2034  # the scripts use it
quick_asan_options=malloc_context_size=2:quarantine_size_mb=64
export LSAN_OPTIONS=${LSAN_OPTIONS:-"suppressions='$keel_root/tests/leaks.supp':print_suppressions=0"}

# What set_up found that CMake must be told.
cmake_options=()
package_lists_fresh=false

say() { echo "keel: $*" >&2; }

die() {
  say "$@"
  exit 1
}

has() { command -v "$1" >/dev/null; }

is_installed() { [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$1" 2>/dev/null) == installed* ]]; }

as_root() {
  if [[ $(id -u) == 0 ]]; then
    "$@"
  elif has sudo; then
    sudo "$@"
  else
    die "there is no sudo. Run this as root, then try again: $*"
  fi
}

refresh_package_lists() {
  $package_lists_fresh && return
  say "updating the package lists"
  as_root apt-get update -qq || say "some package lists could not be updated"
  package_lists_fresh=true
}

# Whether the package, at that version or later, is installed or can be.
is_offered() {
  local package=$1 least=${2:-0} version
  if is_installed "$package"; then
    version=$(dpkg-query -W -f='${Version}\n' "$package" | head -n 1)
    dpkg --compare-versions "$version" ge "$least"
    return
  fi
  refresh_package_lists
  version=$(LC_ALL=C apt-cache policy "$package" | awk '$1 == "Candidate:" && !seen++ { print $2 }')
  [[ $version == [0-9]* ]] && dpkg --compare-versions "$version" ge "$least"
}

install_missing() {
  local package missing=()
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  say "installing missing packages: ${missing[*]}"
  refresh_package_lists
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y --no-install-recommends "${missing[@]}"
}

# Adds the packages and the option for the oldest clang from 16 on that this system has.
choose_clang() {
  local version
  for version in 16 17 18 19 20 21; do
    if is_offered "clang-$version"; then
      wanted+=("clang-$version" "libclang-rt-$version-dev" "llvm-$version")
      cmake_options+=("-DCMAKE_CXX_COMPILER=clang++-$version")
      # shellcheck disable=SC2034  # the scripts use it
      clang_version=$version
      return
    fi
  done
  die "the sanitizers and fuzzers need clang 16 or later, which this system does not offer"
}

# Usage: set_up JOB..., from library, tests, browser, mpi, clang, aarch64, bench, lint, reference,
# ccache, libcxx, windows and pypi. It installs what those jobs lack, and moves to the top of the
# checkout.
set_up() {
  local job wanted=("${build_packages[@]}")
  cd "$keel_root" || exit
  for job in "$@"; do
    case $job in
      library) ;;
      tests) wanted+=("${test_packages[@]}") ;;
      mpi) wanted+=("${mpi_packages[@]}") ;;
      bench) wanted+=("${bench_packages[@]}") ;;
      lint) wanted+=("${lint_packages[@]}") ;;
      ccache) wanted+=(ccache) ;;
      reference) wanted+=(doxygen python3) ;;
      libcxx) wanted+=(clang-16 libc++-16-dev libc++abi-16-dev libfast-float-dev googletest python3) ;;
      windows) wanted+=(g++-mingw-w64-x86-64-posix wine wine64 googletest) ;;
      pypi) wanted+=(python3-venv llvm-16 libfast-float-dev) ;;
      aarch64) wanted+=(g++-aarch64-linux-gnu qemu-user) ;;
      browser) if has apt-get && is_offered chromium; then wanted+=(chromium); fi ;;
      clang) if has apt-get; then choose_clang; fi ;;
      *) die "no such job: $job" ;;
    esac
  done
  if ! has apt-get; then
    say "this is not Debian or Ubuntu, so nothing is installed. Needed: ${wanted[*]} libhwy-dev"
  elif is_offered libhwy-dev 1.0.3; then
    install_missing "${wanted[@]}" libhwy-dev
  else
    say "this system has no Highway 1.0.3, so keel is built without its SIMD passes"
    cmake_options+=(-DKEEL_WITH_HIGHWAY=OFF)
    install_missing "${wanted[@]}"
  fi
  if has ninja; then export CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja}; fi
}

# Usage: configure PRESET [CMAKE_OPTION...]
configure() { cmake --preset "$@" "${cmake_options[@]}" --log-level=WARNING >/dev/null; }

# Usage: build FOLDER [TARGET...]
build() { cmake --build "$1" --parallel "$(job_count)" ${2:+--target} "${@:2}"; }

# Usage: run_tests FOLDER [CTEST_OPTION...]
run_tests() {
  ctest --test-dir "$1" --parallel "$(job_count)" --output-on-failure --no-tests=error "${@:2}"
}

# One job a core, as far as there are 1.5 GB of memory for each.
job_count() {
  local cores fit
  cores=$(nproc)
  fit=$(awk '$1 == "MemTotal:" { print int($2 / 1500000) }' /proc/meminfo 2>/dev/null) || fit=$cores
  echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$((fit < 1 ? 1 : fit < cores ? fit : cores))}"
}
