#!/usr/bin/env bash
# Builds the example against an installed keel, and compares it with the program.
# Usage: example_test.sh CMAKE BUILD_DIR COMPILER
set -euo pipefail
cmake=$1 build=$2 compiler=$3
here=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

"$cmake" --install "$build" --prefix prefix >/dev/null
"$cmake" -S prefix/share/doc/keel/examples/mpi -B example \
  -DCMAKE_PREFIX_PATH="$scratch/prefix" -DCMAKE_CXX_COMPILER="$compiler"
"$cmake" --build example

keel=prefix/bin/keel
$keel generate ball 2000 -d 3 -o a.ply
$keel generate grid 8 -d 3 -o b.csv
$keel generate cube 0 -d 3 -o c.csv
$keel generate gauss 30 -d 3 -o d.json
files=(a.ply b.csv c.csv d.json a.ply)
$keel hull "${files[@]}" -o expected.json
"$here/launch.sh" 3 example/hull_of_files "${files[@]}" >found.json
cmp expected.json found.json

# Without this the launcher would end the other ranks as soon as the first has failed.
export OMPI_MCA_orte_abort_on_non_zero_status=0
"$here/launch.sh" 3 example/hull_of_files a.ply absent.csv b.csv >found.json 2>errors || true
cat errors
[[ ! -s found.json && $(grep -c 'gives up: rank 1: absent.csv: cannot be read' errors) == 3 ]]
