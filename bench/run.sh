#!/usr/bin/env bash
# Builds one benchmark, runs it, and prints its table. Run nothing else meanwhile.
# Usage: bench/run.sh [NAME [OPTION...]], where NAME is that of a file bench/NAME.cpp, or "compile".
set -euo pipefail
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/../tools/setup/common.sh"

# Usage: compile_seconds FLAG... <SOURCE
compile_seconds() {
  local TIMEFORMAT=%R source
  source=$(cat)
  for _ in 1 2 3; do
    { time g++ -std=c++20 -O3 -DNDEBUG "$@" -x c++ -c -o /dev/null - <<<"$source"; } 2>&1
  done | sort -n | head -n 1
}

race_compilers() {
  local keel cgal
  keel=$(compile_seconds -Iinclude <<'SOURCE'
#include <keel/hull.hpp>
std::size_t corners(const std::vector<std::array<double, 3>>& points) {
  return keel::convex_hull(points).vertices().size();
}
SOURCE
  )
  cgal=$(compile_seconds <<'SOURCE'
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convex_hull_3.h>
std::size_t corners(const std::vector<CGAL::Epick::Point_3>& points) {
  CGAL::Surface_mesh<CGAL::Epick::Point_3> hull;
  CGAL::convex_hull_3(points.begin(), points.end(), hull);
  return hull.number_of_vertices();
}
SOURCE
  )
  awk -v keel="$keel" -v cgal="$cgal" \
    'BEGIN { printf "keel %.2f s, CGAL %.1f s: %.1fx\n", keel, cgal, cgal / keel }'
}

name=${1:-hull}
(($# == 0)) || shift
[[ $name == compile || -e $keel_root/bench/$name.cpp ]] || die "there is no benchmark $name"
caller=$PWD
set_up bench >&2
if [[ $name == compile ]]; then
  race_compilers
  exit
fi
configure bench
build build-bench "${name}_bench" keel_program >&2
cd "$caller"
exec "$keel_root/build-bench/bench/${name}_bench" --benchmark_min_time=0.4 "$@"
