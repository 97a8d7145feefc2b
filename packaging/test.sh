#!/usr/bin/env bash
# Installs what is missing, builds everything and runs all tests. Needs no display.
# Usage: test.sh [CTEST OPTION...]
set -euo pipefail

cd "$(dirname "${BASH_SOURCE[0]}")/.."
packaging/install-packages.sh build test
packaging/build.sh
ctest --preset release --parallel "$(nproc)" "$@"
