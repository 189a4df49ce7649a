#!/usr/bin/env bash
# Installs what is missing, builds everything in build/, and runs the tests.
# Usage: tools/test.sh [CTEST_OPTION...], such as -L degeneracy
# KEEL_BUILD names another folder to build in.
set -euo pipefail
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/setup/common.sh"

set_up tests
build=${KEEL_BUILD:-build}
configure release -B "$build"
build "$build"
run_tests "$build" "$@"
