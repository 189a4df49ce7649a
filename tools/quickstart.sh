#!/usr/bin/env bash
# Installs what is missing, builds the library and build/keel, and computes the hull of a sample.
set -euo pipefail
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/setup/common.sh"

set_up library
configure release -DBUILD_TESTING=OFF
build build
say "build/keel hull tools/setup/sample.txt"
build/keel hull tools/setup/sample.txt
