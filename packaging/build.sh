#!/usr/bin/env bash
# Installs what is missing and builds the given targets, or all. Prints to standard error only.
# Usage: build.sh [TARGET...]
set -euo pipefail

cd "$(dirname "${BASH_SOURCE[0]}")/.."
packaging/install-packages.sh build
if [[ ! -f build/release/build.ninja ]]; then
    cmake --preset release >&2
fi
cmake --build --preset release --parallel "$(nproc)" --target "${@:-all}" >&2
