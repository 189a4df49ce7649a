# shellcheck shell=bash
# For a long script: times each phase, and lists them all at the end.

timings=()

# Usage: phase NAME COMMAND...
phase() {
  local name=$1 start=$SECONDS
  shift
  echo "== $name"
  "$@"
  timings+=("$(printf '%5d s  %s' $((SECONDS - start)) "$name")")
  echo "== ${timings[-1]}"
}

report() {
  local status=$?
  printf '%s\n' "${timings[@]}"
  printf '%5d s  in all: %s\n' $SECONDS "$( ((status == 0)) && echo passed || echo FAILED)"
}

trap report EXIT
