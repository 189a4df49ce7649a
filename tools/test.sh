#!/usr/bin/env bash
# Installs what is missing, builds everything in build/, and runs the tests.
# Usage: tools/test.sh [CTEST_OPTION...], such as -L degeneracy
set -euo pipefail
# shellcheck source=tools/setup/common.sh
source "$(dirname "$0")/setup/common.sh"

set_up tests
configure release -DKEEL_UNITY=ON
cmake --build build --parallel "$(job_count)"
ctest --preset release --parallel "$(job_count)" "$@"
