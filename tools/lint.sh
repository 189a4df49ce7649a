#!/usr/bin/env bash
# Checks all code with clang-format and clang-tidy, and the scripts with shellcheck.
# Usage: tools/lint.sh [PATTERN]
# With a pattern, such as hull_tests, clang-tidy reads only the units whose path matches.
set -euo pipefail
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/setup/common.sh"

files_named() {
  local pattern
  for pattern in "$@"; do
    find include lib tools tests fuzz bench docs .ci -type f -name "$pattern"
  done
}

# Most of clang-tidy's time goes to parsing other libraries' headers, so it reads each target, and each
# folder of the library, as one unit. Those with CGAL take longest, and so come first.
list_units() {
  sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build-lint/compile_commands.json | sort -u |
    awk '/keel_cgal_peers|keel_oracle/ { print; next } { rest = rest $0 "\n" } END { printf "%s", rest }'
}

tidy_unit() {
  local report start=$SECONDS status=0
  report=$(clang-tidy-16 --quiet --load=build-lint/own_code_only.so -p build-lint \
    --config-file=.clang-tidy --header-filter="^$PWD/" "$@" 2>&1) || status=1
  printf '%4d s  %s\n' $((SECONDS - start)) "${1#"$PWD"/}"
  ((status == 0)) || echo "$report"
  return "$status"
}

set_up tests mpi bench lint
status=0
files_named '*.cpp' '*.hpp' '*.c' '*.h' | xargs -d '\n' clang-format-16 --dry-run --Werror || status=1
files_named '*.sh' run | xargs -d '\n' shellcheck --external-sources || status=1

configure lint
plugin=(tools/lint/own_code_only.cpp -std=c++20 -fno-rtti -isystem "$(llvm-config-16 --includedir)")
[[ build-lint/own_code_only.so -nt ${plugin[0]} ]] ||
  clang++-16 "${plugin[@]}" -shared -fPIC -o build-lint/own_code_only.so
[[ -n ${1:-} ]] || tidy_unit "${plugin[0]}" -- "${plugin[@]:1}" || status=1

units=$(list_units | grep -E -- "${1:-.}") || die "no unit matches ${1:-}"
export -f tidy_unit
# shellcheck disable=SC2016  # the inner shell expands it
xargs -d '\n' -P "$(job_count)" -n 1 bash -c 'tidy_unit "$1"' lint <<<"$units" || status=1
((status == 0))
