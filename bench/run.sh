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

# The real meshes of the benchmarks come from the data archive in Debian's libcgal-demo.
unpack_meshes() {
  local archive=/usr/share/doc/libcgal-dev/data.tar.gz mesh members=()
  [[ ! -d $1 ]] || return 0
  if has apt-get; then install_missing libcgal-demo; fi
  if [[ ! -e $archive ]]; then
    say "there is no $archive, so its meshes are skipped"
    return
  fi
  for mesh in anchor_dense armadillo blade bunny00 cow fandisk refined_elephant turbine; do
    members+=("data/meshes/$mesh.off")
  done
  mkdir -p "$1.part"
  tar -xzf "$archive" -C "$1.part" --strip-components=2 "${members[@]}"
  mv "$1.part" "$1"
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
options=(--benchmark_min_time=0.4)
if [[ $name == hull || $name == shapes ]]; then
  unpack_meshes build-bench/meshes >&2
  options=(--benchmark_min_time=0.1 "--meshes=$keel_root/build-bench/meshes"
    "--corpus=${KEEL_CORPUS:-$keel_root/../shared/corpus}")
fi
cd "$caller"
exec "$keel_root/build-bench/bench/${name}_bench" "${options[@]}" "$@"
