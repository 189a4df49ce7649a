#!/usr/bin/env bash
# Installs a build outside the checkout, and builds and runs a project that finds it there.
# Usage: install_and_use.sh CMAKE BUILD_DIR COMPILER VERSION
set -euo pipefail
cmake=$1 build=$2 compiler=$3 version=$4
here=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

expect() {
  echo "$1"
  if [[ $1 != *"$2"* ]]; then
    echo "expected: $2" >&2
    exit 1
  fi
}

# Moving the installed files shows that they hold no path of their own.
"$cmake" --install "$build" --prefix "$scratch/first" >/dev/null
mv "$scratch/first" "$scratch/prefix"
cp -r "$here/installed" "$scratch/project"
"$cmake" -S "$scratch/project" -B "$scratch/build" \
  -DCMAKE_PREFIX_PATH="$scratch/prefix" -DCMAKE_CXX_COMPILER="$compiler"
"$cmake" --build "$scratch/build"

printf '%s\n' OFF '5 0 0' '0 0 0' '1 0 0' '0.5 0.5 0' '0 1 0' '0 0 1' >"$scratch/corner.off"
expect "$("$scratch/build/hull_of_mesh" <"$scratch/corner.off")" \
  "keel $version: valid, 4 vertices, 4 facets, volume 1/6"
if [[ -e $build/keel ]]; then
  expect "$("$scratch/prefix/bin/keel" hull "$scratch/corner.off" --format json | tr -d ' \n')" \
    '"vertices":[0,1,3,4]'
fi

mesh=${KEEL_CORPUS:-$here/../../../shared/corpus}/assimp/Wuson.off
if [[ -e $mesh ]]; then
  expect "$("$scratch/build/hull_of_mesh" <"$mesh")" "valid, 143 vertices, 269 facets"
else
  echo "skipped the mesh: no $mesh"
fi
