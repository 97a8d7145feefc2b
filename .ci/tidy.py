#!/usr/bin/python3
"""Run clang-tidy on the release build's sources, skipping those that passed with the same content.

The sources of a unity unit are checked together, which parses their headers once.
"""

import argparse
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build" / "release"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "leeward"
PASSED = CACHE / "tidy-passed"
# The script `lint` installs it. Unlike Debian 12's, it skips system headers, which halves its time.
TIDY = CACHE / "lint-tools" / "bin" / "clang-tidy"
# Only an older Clang can parse Debian 12's Boost.
TIDY_FOR_BOOST = "clang-tidy-16"


@dataclass
class Unit:
    sources: list[Path]
    flags: list[str]
    # Empty if it has not been built.
    inputs: list[Path]


def is_ours(path: Path) -> bool:
    return path.is_relative_to(ROOT) and not path.is_relative_to(BUILD)


def inputs_by_object() -> dict[str, list[Path]]:
    """The project's own files that each object was compiled from, as Ninja recorded them."""
    listing = subprocess.run(["ninja", "-C", BUILD, "-t", "deps"], check=True, capture_output=True, text=True)
    inputs: dict[str, list[Path]] = {}
    for block in listing.stdout.strip().split("\n\n"):
        head, *lines = block.splitlines()
        paths = {Path(os.path.normpath(BUILD / line.strip())) for line in lines if "/usr/" not in line}
        inputs[head.split(":")[0]] = sorted(filter(is_ours, paths))
    return inputs


def parsing_flags(words: list[str]) -> list[str]:
    """The flags that decide how a file parses, without GCC's precompiled header."""
    flags = []
    for previous, word in zip(words, words[1:], strict=False):
        if word.startswith(("-D", "-I", "-std", "-isystem", "-fPI")) or previous == "-isystem":
            flags.append(word)
    return flags


def sources_in(compiled: Path) -> list[Path]:
    if compiled.parent.name == "Unity":
        included = map(Path, re.findall(r'#include "(.*)"', compiled.read_text()))
        return [path for path in included if is_ours(path)]
    return [compiled] if is_ours(compiled) else []


def units(singly: bool) -> list[Unit]:
    inputs = inputs_by_object()
    found = []
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        sources, words = sources_in(Path(entry["file"])), shlex.split(entry["command"])
        compiled_from = inputs.get(words[words.index("-o") + 1], [])
        headers = [path for path in compiled_from if path.suffix != ".cpp"]
        for group in [[source] for source in sources] if singly else [sources]:
            found.append(Unit(group, parsing_flags(words), [*group, *headers] if compiled_from else []))
    return found


@functools.cache
def content_hash(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


@functools.cache
def tool_version() -> str:
    about = subprocess.run([TIDY, "--version"], check=True, capture_output=True, text=True).stdout
    return next(line for line in about.splitlines() if "version" in line)


def run_tidy(unit: Unit) -> subprocess.CompletedProcess[str]:
    tidy = TIDY_FOR_BOOST if "#include <boost/" in unit.sources[0].read_text() else TIDY
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        joined.writelines(f'#include "{source}" // NOLINT(*-suspicious-include)\n' for source in unit.sources)
        joined.flush()
        checked = joined.name if len(unit.sources) > 1 else unit.sources[0]
        command = [tidy, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", checked, "--", *unit.flags]
        return subprocess.run(list(map(str, command)), capture_output=True, text=True)


def check(unit: Unit) -> bool:
    if not unit.inputs:
        print(f"{unit.sources[0]}: build it first", flush=True)
        return False
    parts = [tool_version(), *unit.flags, *map(content_hash, [ROOT / ".clang-tidy", *unit.inputs])]
    stamp = PASSED / hashlib.sha256("\n".join(parts).replace(str(ROOT), "").encode()).hexdigest()
    if stamp.exists():
        return True
    run = run_tidy(unit)
    if run.returncode != 0:
        print(run.stdout or run.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, help="only the sources at or under these")
    parser.add_argument("--singly", action="store_true", help="each by itself, which shows missing includes")
    options = parser.parse_args()
    PASSED.mkdir(parents=True, exist_ok=True)
    wanted = [path.resolve() for path in options.paths] or [ROOT]
    chosen = [
        unit
        for unit in units(options.singly)
        if any(source.is_relative_to(path) for source in unit.sources for path in wanted)
    ]
    # The longest go first, so that the cores finish together.
    chosen.sort(key=lambda unit: -len(unit.sources))
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        failures = list(pool.map(check, chosen)).count(False)
    print(f"clang-tidy: {failures} of {len(chosen)} units have findings")
    return 1 if failures or not chosen else 0


if __name__ == "__main__":
    sys.exit(main())
