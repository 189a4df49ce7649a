#!/usr/bin/env bash
# Each public header compiles alone, and all compile together. Those that users include most must
# also stay free of Boost.
# Usage: headers_test.sh COMPILER [FLAG...]
set -euo pipefail
cd "$(dirname "$0")/../../include"

compiles_alone() {
  local header=$1 included
  shift
  included=$(mktemp)
  trap 'rm -f "$included"' EXIT
  echo "#include <$header>" |
    "$@" -std=c++20 -I. -Wall -Wextra -Werror -fsyntax-only -MD -MF "$included" -x c++ - || {
    echo "$header does not compile alone"
    exit 1
  }
  if [[ $header != keel/*/* && $header != keel/rational.hpp ]] && grep -q boost/ "$included"; then
    echo "$header brings in Boost"
    exit 1
  fi
}

export -f compiles_alone
find keel -name '*.hpp' ! -path 'keel/detail/*' ! -name mpi.hpp -print0 |
  xargs -0 -I{} bash -c 'compiles_alone "$@"' headers {} "$@"

# No two of them, public or not, give one name two meanings, and none needs exceptions.
find keel -type f ! -name mpi.hpp | sed 's/.*/#include <&>/' |
  "$@" -std=c++20 -I. -Wall -Wextra -Werror -fno-exceptions -fsyntax-only -x c++ -

# g++ overlooks a throw in a template that it does not instantiate.
if grep -rnE '^[^/#]*\bthrow\b' keel; then
  echo "a header must leave throwing to the library: see keel/detail/kernel/throw.hpp"
  exit 1
fi
