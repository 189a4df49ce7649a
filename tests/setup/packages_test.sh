#!/usr/bin/env bash
# The set-up scripts on imagined machines. Functions stand in for the package tools, so nothing is
# installed.
# shellcheck disable=SC2317  # set_up calls the stand-ins
set -euo pipefail
common=$(dirname "$0")/../../tools/setup/common.sh

# Usage: machine USER_ID ABSENT_PACKAGES HIGHWAY_VERSION JOB...
machine() (
  user=$1 absent=" $2 " highway=$3
  shift 3
  # shellcheck source=tools/setup/common.sh
  source "$common"
  id() { echo "$user"; }
  sudo() { echo "ran: sudo $*"; }
  env() { echo "ran: ${*:2}"; }
  apt-get() { echo "ran: apt-get $*"; }
  apt-cache() {
    if [[ $2 == libhwy-dev ]]; then echo "  Candidate: $highway"; fi
    if [[ $2 == clang-18 ]]; then echo "  Candidate: 1:18.1"; fi
  }
  dpkg() { printf '%s\n' "$4" "$2" | sort --check=quiet --version-sort; }
  dpkg-query() {
    [[ $absent != *" $3 "* ]] || return 1
    if [[ $2 == *Version* ]]; then echo "$highway"; else echo installed; fi
  }
  set_up "$@" 2>&1
  echo "options: ${cmake_options[*]}."
)

# Usage: expect OUTPUT PATTERN
expect() {
  # shellcheck disable=SC2053  # it is a pattern
  if [[ $1 != $2 ]]; then
    printf 'expected: %s\nfound: %s\n' "$2" "$1" >&2
    exit 1
  fi
}

expect "$(machine 0 "" 1.0.3 tests)" "options: ."
expect "$(machine 0 "libcgal-dev" 1.0.3 library)" "options: ."
expect "$(machine 0 "cmake libcgal-dev" 1.0.3 tests)" \
  "*installing missing packages: cmake libcgal-dev*ran: apt-get update*ran: apt-get install*"
expect "$(machine 0 "libopenmpi-dev" 1.0.3 tests)" "options: ."
expect "$(machine 0 "libopenmpi-dev" 1.0.3 mpi)" "*installing missing packages: libopenmpi-dev*"
expect "$(machine 1000 "libhwy-dev" 1.0.7 library)" \
  "*ran: sudo *apt-get install * libhwy-dev*options: ."
expect "$(machine 0 "libhwy-dev" 0.12 library)" \
  "*without its SIMD passes*options: -DKEEL_WITH_HIGHWAY=OFF."
expect "$(machine 0 "clang-16 clang-17 clang-18" 1.0.3 clang)" \
  "*installing missing packages: clang-18*options: -DCMAKE_CXX_COMPILER=clang++-18."
