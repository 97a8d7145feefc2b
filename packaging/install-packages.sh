#!/usr/bin/env bash
# Installs what is missing from the named sections of packages.txt.
# Usage: install-packages.sh SECTION...
set -euo pipefail

list="$(dirname "${BASH_SOURCE[0]}")/packages.txt"
if ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system: install the equivalents of the packages in $list yourself." >&2
    exit 0
fi

missing=()
while read -r package; do
    if [[ "$(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null)" != installed* ]]; then
        missing+=("$package")
    fi
done < <(awk -v wanted=" $* " '
    /^\[/ { on = index(wanted, " " substr($0, 2, length($0) - 2) " "); next }
    on && /^[a-z0-9]/ { print $1 }' "$list")
if ((${#missing[@]} == 0)); then
    exit 0
fi

echo "Installing: ${missing[*]}" >&2
as_root=()
if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
        echo "That needs root, and sudo is not installed. As root, run: $0 $*" >&2
        exit 1
    fi
    as_root=(sudo)
fi
"${as_root[@]}" apt-get update >&2
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
