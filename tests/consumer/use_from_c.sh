#!/usr/bin/env bash
# Installs a build, and builds docs/examples/c against it: as C99 and as C++11, by CMake and by
# pkg-config, with the static library and with the shared one if there is one.
# Usage: use_from_c.sh CMAKE BUILD_DIR CXX_COMPILER
set -euo pipefail
cmake=$1 build=$2 cxx=$3
example=$(cd "$(dirname "$0")/../../docs/examples/c" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
strict=(-pedantic-errors -Wall -Wextra -Wconversion -Werror)

expect_cube() {
  local answer
  answer=$("$1")
  [[ $answer == $'8 vertices, 6 facets, volume 8\nfacet: 0 2 20 18\n'* ]] || {
    echo "$1 gave: $answer" >&2
    exit 1
  }
}

# Usage: by_pkg_config PACKAGE COMPILER [FLAG...]
by_pkg_config() {
  local flags
  read -ra flags <<<"$(PKG_CONFIG_PATH=$libraries/pkgconfig pkg-config --cflags --libs "$1")"
  "${@:2}" "${strict[@]}" "$example/hull.c" "${flags[@]}" -Wl,-rpath,"$libraries" -o "$scratch/hull"
  expect_cube "$scratch/hull"
}

"$cmake" --install "$build" --prefix "$scratch/prefix" >/dev/null
libraries=$(dirname "$(find "$scratch/prefix" -name libkeel.a)")

"$cmake" -S "$example" -B "$scratch/build" -DCMAKE_PREFIX_PATH="$scratch/prefix"
"$cmake" --build "$scratch/build"
expect_cube "$scratch/build/hull"
by_pkg_config keel cc -std=c99 -Wstrict-prototypes
by_pkg_config keel "$cxx" -x c++ -std=c++11 -fno-exceptions

if [[ -e $libraries/pkgconfig/keel_c.pc ]]; then
  expect_cube "$scratch/build/hull_shared"
  by_pkg_config keel_c cc -std=c99
fi
