#!/usr/bin/env bash
# Builds the fuzz targets with ASan and UBSan, and runs each for the given time.
# Usage: tools/fuzz.sh SECONDS [TARGET...]
# KEEL_FUZZ_BUILD names a build to use that is already configured.
set -euo pipefail
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/setup/common.sh"

refuse() {
  say "$1"
  echo "usage: tools/fuzz.sh SECONDS [TARGET...], where the targets are: ${known[*]}" >&2
  exit 2
}

# What a run learns stays in the build, so the next one goes on from there.
run_target() {
  local target=$1 work=$build/fuzz/runs/$1
  mkdir -p "$work/corpus"
  if "$build/fuzz/${target}_fuzzer" -max_total_time="$seconds" -timeout=60 -max_len=2048 \
    -len_control=20 -entropic_scale_per_exec_time=1 -artifact_prefix="$work/" "$work/corpus" \
    "fuzz/corpus/$target" >"$work/log" 2>&1; then
    echo "$target: $(tail -n 1 "$work/log"), $(awk '$2 == "DONE" { print $4 }' "$work/log") edges"
  else
    tail -n 100 "$work/log"
    echo "$target: FAILED. The input and the log are in $work"
    return 1
  fi
}

known=()
for source in "$keel_root"/fuzz/*.cpp; do known+=("$(basename "$source" .cpp)"); done
[[ ${1:-} =~ ^[1-9][0-9]*$ ]] || refuse "give the seconds for each target, a whole number above 0"
seconds=$1
shift
for target in "$@"; do
  [[ -e $keel_root/fuzz/$target.cpp ]] || refuse "there is no fuzz target $target"
done
(($# > 0)) || set -- "${known[@]}"

set_up tests clang
build=${KEEL_FUZZ_BUILD:-build-sanitize}
[[ -n ${KEEL_FUZZ_BUILD:-} ]] || configure fuzz
build "$build" "${@/%/_fuzzer}"

export -f run_target
export build seconds ASAN_OPTIONS=${ASAN_OPTIONS:-$quick_asan_options}
# shellcheck disable=SC2016  # the inner shell expands it
printf '%s\n' "$@" | xargs -P "$(job_count)" -n 1 bash -c 'run_target "$1"' fuzz || exit 1
