#!/usr/bin/env bash
# Runs the tests on an instrumented build, and reports the share of the library's lines they reach.
# Fails below 95%. The lines never reached are listed in build-coverage/missed.txt, and
# build-coverage/html/index.html shows the source.
set -euo pipefail
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/setup/common.sh"

set_up tests browser clang
folder=$PWD/build-coverage
configure coverage
build "$folder"

rm -rf "$folder/profiles" "$folder/html"
LLVM_PROFILE_FILE=$folder/profiles/%m.profraw run_tests "$folder"
"llvm-profdata-$clang_version" merge --sparse -o "$folder/all.profdata" "$folder"/profiles/*

# Every program that ran is listed. A function that only an unlisted one compiled would drop out of
# the report, and count neither as reached nor as missed.
programs=("$folder/keel")
while read -r program; do programs+=(--object "$program"); done < <(
  find "$folder" -name CMakeFiles -prune -o -type f -executable ! -path "$folder/keel" -print
)
report() {
  "llvm-cov-$clang_version" "$@" --instr-profile "$folder/all.profdata" "${programs[@]}" \
    --sources "$PWD/include" "$PWD/lib" 2> >(sed '/functions have mismatched data/d' >&2)
}

# llvm-cov warns of "mismatched data" for each inline function that one program includes without
# using and another runs. The first holds only a stub, whose hash is 0, and the counts come from the
# second, so nothing is lost. A mismatch with any other hash would lose lines.
report report --dump >"$folder/report.txt" 2>&1
if grep '^hash-mismatch' "$folder/report.txt" | grep -v 'hash = 0x0$'; then
  die "the profile does not fit those functions. Remove $folder and try again"
fi

report show --format=html --show-instantiations=false --output-dir "$folder/html"

# A line of a template is reached if any instantiation reaches it.
report export --format=lcov --skip-functions |
  awk -F '[:,]' -v root="$PWD/" -v missed="$folder/missed.txt" '
    BEGIN { printf "" >missed }
    $1 == "SF" {
      file = module = substr($0, length("SF:" root) + 1)
      sub("^(include/keel|lib)/", "", module)
      sub("[/.].*", "", module)
    }
    $1 == "DA" {
      lines[module]++; all++
      if ($3 > 0) { hit[module]++; all_hit++ } else print file ":" $2 >missed
    }
    END {
      row = "%-12s %6d of %6d lines  %5.1f%%\n"
      for (m in lines) printf row, m, hit[m], lines[m], 100 * hit[m] / lines[m] | "sort"
      close("sort")
      printf row, "in all", all_hit, all, 100 * all_hit / all
      exit all_hit < 0.95 * all
    }'
