#!/usr/bin/env bash
# Installs what is missing, builds Leeward and starts it.
# Usage: run.sh [FILE]        the window
#        run.sh --cli ARGS    the command line
set -euo pipefail

root="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"
program=leeward
if [[ "${1:-}" == --cli ]]; then
    program=leeward-cli
    shift
fi
"$root/packaging/build.sh" "$program"
exec "$root/build/release/bin/$program" "$@"
