#!/usr/bin/env bash
# Builds one benchmark, runs it, and prints its table. Run nothing else meanwhile.
# Usage: bench/run.sh [NAME [OPTION...]], where NAME is that of a file bench/NAME.cpp, "compile" or "bare".
set -euo pipefail
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/../tools/setup/common.sh"

# Usage: compile_seconds FLAG... <SOURCE
compile_seconds() {
  local source
  source=$(cat)
  # shellcheck disable=SC2317  # least_seconds calls it
  compile() { g++ -std=c++20 -O3 -DNDEBUG "$@" -x c++ -c -o /dev/null - <<<"$source"; }
  least_seconds compile "$@"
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

# Usage: least_seconds COMMAND...
least_seconds() {
  local TIMEFORMAT=%R
  for _ in 1 2 3; do
    { time "$@" >/dev/null; } 2>&1
  done | sort -n | head -n 1
}

# Times whole runs of the usual program and of one with no dependencies. Usage: race_programs A B
race_programs() {
  local task input=$2.input.txt
  for task in 'ball 1e6 -d 3:hull --threads 1' 'sphere 3e5 -d 3:hull --threads 1' \
    'ball 2e4 -d 5:hull --threads 1' 'cube 3e5:delaunay' 'sphere 1e5:delaunay' \
    'cube 3e4:voronoi --format json' 'ball 3e4 -d 3:hull --exact --threads 1'; do
    # shellcheck disable=SC2086  # each half is a list of arguments
    {
      "$1" generate ${task%:*} -o "$input"
      echo "$task:$(least_seconds "$1" ${task#*:} "$input"):$(least_seconds "$2" ${task#*:} "$input")"
    } | awk -F: '{ printf "%s, %s: %.3f s, and bare %.1f times as long\n", $1, $2, $3, $4 / $3 }'
  done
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
[[ $name == compile || $name == bare || -e $keel_root/bench/$name.cpp ]] || die "there is no benchmark $name"
caller=$PWD
set_up bench >&2
if [[ $name == compile ]]; then
  race_compilers
  exit
fi
configure bench
if [[ $name == bare ]]; then
  configure bench -B build-bench/bare -DKEEL_BUILD_BENCHMARKS=OFF -DKEEL_WITH_GMP=OFF \
    -DKEEL_WITH_HIGHWAY=OFF -DKEEL_WITH_TBB=OFF
  for folder in build-bench build-bench/bare; do build $folder keel_program >&2; done
  race_programs build-bench/keel build-bench/bare/keel
  exit
fi
build build-bench "${name}_bench" keel_program >&2
options=(--benchmark_min_time=0.4)
if [[ $name == hull || $name == shapes ]]; then
  unpack_meshes build-bench/meshes >&2
  options=(--benchmark_min_time=0.1 "--meshes=$keel_root/build-bench/meshes"
    "--corpus=${KEEL_CORPUS:-$keel_root/../shared/corpus}")
fi
cd "$caller"
exec "$keel_root/build-bench/bench/${name}_bench" "${options[@]}" "$@"
