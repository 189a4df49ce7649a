#!/usr/bin/env bash
# A call with an unsuitable point type gets one short error that says what to do. All the cases are
# in one file, since the headers take most of the time.
# Usage: point_errors_test.sh COMPILER [FLAG...]
set -euo pipefail
include=$(cd "$(dirname "$0")/../../include" && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"

# g++ spends about ten lines on each overload.
readonly most_lines=40

readonly eval_advice='[.]eval[(][)]|CallEval'
readonly transpose_advice='[.]transpose[(][)]|CallTranspose'

# Each case is a call and a pattern for its advice.
cases=(
  'keel::convex_hull(std::vector<Town>())' PointTraits
  'keel::convex_hull(std::vector<double>())' PointTraits
  'keel::convex_hull(std::vector<Mixed>())' PointTraits
  'keel::convex_hull(std::vector<std::array<short, 2>>())' PointTraits
  'keel::delaunay(std::vector<Town>())' PointTraits
  'keel::Polygon().add_part(std::vector<Town>())' PointTraits
  'keel::locate(keel::Hull<double>(), Town())' PointTraits
  'tree.nearest(Town())' PointTraits
  'keel::locate(keel::Polygon(), Town())' PointTraits
  'keel::locate_each(keel::Polygon(), std::vector<Town>())' PointTraits
  'keel::orient3d(Town(), Town(), Town(), Town())' PointTraits
  'keel::convex_hull(matrix + matrix)' "$eval_advice"
  'keel::convex_hull(columns)' "$transpose_advice"
)

{
  printf '#include <%s>\n' Eigen/Core keel/{convex,delaunay,locate,search}.hpp
  echo 'struct Town { double east, north; };'
  echo 'struct Mixed { double x, y; float z; };'
  echo 'extern const keel::KdTree<double> tree;'
  echo 'extern const Eigen::MatrixXd matrix;'
  echo 'extern const Eigen::Matrix3Xd columns;'
  for ((i = 0; i < ${#cases[@]}; i += 2)); do
    echo "#line 1 \"case_$i\""
    echo "void call_$i() { ${cases[i]}; }"
  done
} >cases.cpp

LC_ALL=C "$@" -std=c++20 -I"$include" -fsyntax-only cases.cpp >output 2>&1 || true

# Each error goes, with its notes, into a file named for the place where it arose.
awk -F: '/: (fatal )?error: / { file = ($1 ~ /^case_/ ? $1 : "elsewhere") } file { print >file }' output

status=0
fail() {
  echo "$1"
  if [[ -e $2 ]]; then cat "$2"; fi
  status=1
}

[[ ! -e elsewhere ]] || fail "there is an error inside a header" elsewhere
for ((i = 0; i < ${#cases[@]}; i += 2)); do
  if [[ ! -e case_$i ]]; then
    fail "${cases[i]} gives no error" "case_$i"
  elif ! grep -qE "${cases[i + 1]}" "case_$i"; then
    fail "the error for ${cases[i]} lacks ${cases[i + 1]}" "case_$i"
  elif (($(wc -l <"case_$i") > most_lines)); then
    fail "the error for ${cases[i]} has more than $most_lines lines" "case_$i"
  fi
  for advice in PointTraits "$eval_advice" "$transpose_advice"; do
    if [[ $advice != "${cases[i + 1]}" ]] && grep -sqE "$advice" "case_$i"; then
      fail "the error for ${cases[i]} also has $advice" "case_$i"
    fi
  done
done
exit "$status"
