#!/usr/bin/env bash
# Installs what is missing, and makes the API reference in build-reference/html from the comments in
# the public headers. Fails if a public name has no documentation.
set -euo pipefail
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/setup/common.sh"

# Usage: document FOLDER HEADER...
document() {
  local version
  version=$(sed -n 's/^project(keel VERSION \([0-9.]*\).*/\1/p' CMakeLists.txt)
  rm -rf "$1"
  {
    cat docs/Doxyfile
    echo "PROJECT_NUMBER = $version"
    echo "OUTPUT_DIRECTORY = $1"
    echo "INPUT = ${*:2}"
  } | doxygen - && tools/lint/undocumented.py "$1/xml"
}

set_up reference
mapfile -t headers < <(find include -type f ! -path '*/detail/*' | sort)
document build-reference docs/reference.dox "${headers[@]}"

planted=tests/manual/undocumented.hpp
found=$(document build-reference/planted "$planted" 2>&1) && die "the check passes $planted"
for name in "${planted##*/}" $(grep -oi 'planted\w*' "$planted"); do
  [[ $found == *"$name is not documented"* ]] || die "the check misses $name in $planted"
done
say "the reference is in build-reference/html/index.html"
