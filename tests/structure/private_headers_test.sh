#!/usr/bin/env bash
# Private headers stay out of the open. One that is wholly in keel::detail stands in
# include/keel/detail if a public header needs it, and else in lib. keel/keel.hpp reaches every
# public header that it does not say it leaves out.
set -euo pipefail

# Prints the given headers, and all that they include at any depth.
reached_from() {
  local found next
  next=$(printf '%s\n' "$@" | sort -u)
  until [[ $next == "${found:-}" ]]; do
    found=$next
    next=$({
      echo "$found"
      xargs sed -n 's/^#include "\(keel\/.*\)"/\1/p' <<<"$found"
    } | sort -u)
  done
  echo "$found"
}

# Prints one line for each fault in the include folder at $1.
faults() (
  cd "$1"
  local header public needed umbrella
  mapfile -t public < <(find keel -name '*.hpp' ! -path 'keel/detail/*')
  needed=$(reached_from "${public[@]}")
  umbrella=$(reached_from keel/keel.hpp)
  for header in "${public[@]}"; do
    if grep -q '^namespace keel' "$header" && ! grep -qE '^namespace keel(::mpi)? \{' "$header"; then
      echo "$header is private"
    elif [[ ! $header =~ /(with_kernel|exact|exact_coordinates|rational|mpi)\.hpp ]]; then
      grep -qxF "$header" <<<"$umbrella" || echo "$header is missing from keel.hpp"
    fi
  done
  find keel/detail -name '*.hpp' | while read -r header; do
    if grep -qE '^namespace keel(::mpi)? \{' "$header"; then echo "$header is public"; fi
    grep -qxF "$header" <<<"$needed" || echo "$header belongs in lib"
  done
)

# Usage: expect_caught MESSAGE HEADER NAMESPACE
expect_caught() {
  local tree found
  tree=$(mktemp -d)
  mkdir -p "$tree/keel/detail"
  touch "$tree/keel/keel.hpp"
  echo "namespace $3 {}" >"$tree/$2"
  found=$(faults "$tree")
  rm -r "$tree"
  [[ $found == *"$2 $1"* ]] || {
    echo "a planted fault was missed: $1" >&2
    exit 1
  }
}

expect_caught "is private" keel/a.hpp keel::detail
expect_caught "is missing from keel.hpp" keel/a.hpp keel
expect_caught "is public" keel/detail/a.hpp keel
expect_caught "belongs in lib" keel/detail/a.hpp keel::detail

found=$(faults "$(dirname "$0")/../../include")
echo "$found"
[[ -z $found ]]
