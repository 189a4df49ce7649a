#!/usr/bin/env bash
# Includes point only down the layers of docs/code-map.md, no two modules include each other, and
# each outside library stays where it belongs.
set -euo pipefail

declare -A layer_of=(
  [tools]=0 [keel]=0 [c]=0
  [io]=1 [draw]=1 [generate]=1 [mpi]=1
  [voronoi]=2 [proximity]=2 [overlay]=2 [locate]=2 [arrangement]=2 [convex]=2
  [hull]=3 [delaunay]=3 [polygon]=3 [segments]=3 [search]=3
  [dcel]=4 [detail]=4
  [kernel]=5
  [platform]=6
)

# Sets `module` for a path such as lib/hull/entry.cpp, keel/detail/hull/faces.hpp or keel/hull.hpp.
# A header with no folder of its name is part of the kernel, so it may include nothing else.
find_module() {
  local path=${1#include/}
  path=${path#keel/}
  path=${path#lib/}
  [[ $path != detail/*/* ]] || path=${path#detail/}
  module=${path%%[/.]*}
  [[ $path == */* || -v layer_of[$module] ]] || module=kernel
}

outside_library_fault() {
  case $2 in
    CGAL/* | libqhull* | cddlib/* | geos* | nanoflann* | ccd/* | gtest/* | nlohmann/*) return 0 ;;
    hwy/* | oneapi/* | tbb/*) [[ $1 != lib/* ]] ;;
    CLI/*) [[ $1 != tools/* ]] ;;
    mpi.h) [[ $1 != lib/mpi/* && $1 != include/keel/mpi* ]] ;;
    *) return 1 ;;
  esac
}

# Prints one line for each fault in the tree at $1.
faults() (
  cd "$1"
  local file line header from module edges=
  while IFS=: read -r file line; do
    header=${line#*[<\"]}
    header=${header%%[>\"]*}
    if [[ $line == *\<* ]]; then
      if outside_library_fault "$file" "$header"; then echo "$file must not include <$header>"; fi
      continue
    fi
    [[ ! -e ${file%/*}/$header || $header == *..* ]] || continue
    find_module "$file"
    from=$module
    find_module "$header"
    if [[ ! -v layer_of[$from] || ! -v layer_of[$module] ]]; then
      echo "$file includes $header, and one of them is in no layer"
    elif ((layer_of[$module] < layer_of[$from])); then
      echo "$file includes $header, which is in a higher layer"
    elif [[ $file == include/* && $header != keel/* ]]; then
      echo "$file includes $header, which is not installed"
    else
      edges+="$from $module"$'\n'
    fi
  done < <(grep -rE --include='*.[ch]pp' '^\s*#\s*include\s*[<"]' include lib tools)
  tsort <<<"$edges" 2>&1 >/dev/null || true
)

# Usage: expect_caught MESSAGE FILE INCLUDE [FILE INCLUDE]...
expect_caught() {
  local message=$1 tree found
  tree=$(mktemp -d)
  mkdir "$tree"/{include,lib,tools}
  for ((i = 2; i < $#; i += 2)); do
    mkdir -p "$(dirname "$tree/${!i}")"
    echo "#include ${*:i+1:1}" >"$tree/${!i}"
  done
  found=$(faults "$tree")
  rm -r "$tree"
  [[ $found == *"$message"* ]] || {
    echo "a planted fault was missed: $message" >&2
    exit 1
  }
}

expect_caught "higher layer" lib/hull/a.cpp '"keel/convex.hpp"'
expect_caught "higher layer" include/keel/error.hpp '"keel/detail/buffer.hpp"'
expect_caught "higher layer" include/keel/detail/hull/a.hpp '"keel/detail/convex/a.hpp"'
expect_caught "no layer" lib/new/a.cpp '"keel/kernel.hpp"'
expect_caught "not installed" include/keel/hull.hpp '"kernel/filter.hpp"'
expect_caught "must not" lib/hull/a.cpp '<CGAL/convex_hull_2.h>'
expect_caught "must not" include/keel/hull.hpp '<hwy/highway.h>'
expect_caught "tsort" lib/io/a.cpp '"draw/scene.hpp"' lib/draw/a.cpp '"keel/io.hpp"'

found=$(faults "$(dirname "$0")/../..")
echo "$found"
[[ -z $found ]]
