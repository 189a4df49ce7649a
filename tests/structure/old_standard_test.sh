#!/usr/bin/env bash
# Under a standard older than C++20, each public header gives one error, which points to the C API.
# Usage: old_standard_test.sh COMPILER...
set -euo pipefail
cd "$(dirname "$0")/../../include"

# Usage: expect_one_error HEADER COMPILER FLAG...
expect_one_error() {
  local errors
  errors=$(printf '#include <%s>\nkeel::Index index;\n' "$1" |
    LC_ALL=C "${@:2}" -isystem . -fsyntax-only -x c++ - 2>&1 | grep 'error:' || true)
  [[ $errors == *"needs C++20"*keel/keel.h* && $errors != *$'\n'* ]] || {
    echo "$1 with ${*:2} gave: ${errors:0:1000}"
    exit 1
  }
}

for compiler in "$@"; do
  for standard in 98 11 14 17; do expect_one_error keel/hull.hpp "$compiler" -std=c++$standard; done
  # MSVC says 199711 in __cplusplus, whatever the standard.
  "$compiler" -std=c++98 -D_MSVC_LANG=202002L -fsyntax-only -x c++ - -I. \
    <<<'#include <keel/detail/kernel/standard.hpp>'
  expect_one_error keel/hull.hpp "$compiler" -std=c++98 -D_MSVC_LANG=201703L
done

# The check stops the compiler, so it is enough that every header includes it before anything else.
find keel -name '*.hpp' ! -path 'keel/detail/*' | while read -r header; do
  [[ $(grep -m1 '^#include' "$header") == '#include "keel/detail/kernel/standard.hpp"' ]] || {
    echo "$header must include keel/detail/kernel/standard.hpp first"
    exit 1
  }
done
