#!/usr/bin/env bash
# The shared library exports the C functions that the static one defines, and nothing else.
# Usage: exports_test.sh NM OBJDUMP STATIC_LIBRARY SHARED_LIBRARY
set -euo pipefail
nm=$1 objdump=$2 static=$3 shared=$4

exported() {
  case $shared in
    *.dll) "$objdump" -p "$shared" | sed -n '/Ordinal\/Name Pointer\] Table/,/^$/p' | grep '^\s*\[ *[0-9]' ;;
    *.dylib) "$nm" -gU "$shared" | sed 's/ _/ /' ;;
    *) "$nm" -D --defined-only "$shared" ;;
  esac | awk '{ print $NF }' | sort
}

defined=$("$nm" -g "$static" | sed -En 's/.* T _?(keel_[a-z0-9_]+)$/\1/p' | sort)
grep -qx keel_convex_hull <<<"$defined"
diff <(echo "$defined") <(exported)
