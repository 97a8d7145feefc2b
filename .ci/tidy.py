#!/usr/bin/python3
"""Run clang-tidy on the release build's sources, skipping those that passed with the same content.

Usage: tidy.py [PATH...]    only the sources at or under these paths
"""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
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
    source: Path
    flags: list[str]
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
    """The flags that decide how a file parses. Without the precompiled header, missing includes show."""
    flags = []
    for previous, word in zip(words, words[1:], strict=False):
        if word.startswith(("-D", "-I", "-std", "-isystem", "-fPI")) or previous == "-isystem":
            flags.append(word)
    return flags


def sources_in(compiled: Path) -> list[Path]:
    """Those of a unity unit are checked one by one, so that each must stand by itself."""
    if compiled.parent.name == "Unity":
        included = map(Path, re.findall(r'#include "(.*)"', compiled.read_text()))
        return [path for path in included if is_ours(path)]
    return [compiled] if is_ours(compiled) else []


def units() -> list[Unit]:
    inputs = inputs_by_object()
    found = []
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        source, words = Path(entry["file"]), shlex.split(entry["command"])
        compiled_from = inputs.get(words[words.index("-o") + 1], [])
        headers = [path for path in compiled_from if path.suffix != ".cpp"]
        for own in sources_in(source):
            found.append(Unit(own, parsing_flags(words), [own, *headers] if compiled_from else []))
    return found


@functools.cache
def content_hash(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


@functools.cache
def tool_version() -> str:
    about = subprocess.run([TIDY, "--version"], check=True, capture_output=True, text=True).stdout
    return next(line for line in about.splitlines() if "version" in line)


def check(unit: Unit) -> bool:
    if not unit.inputs:
        print(f"{unit.source}: build it first", flush=True)
        return False
    parts = [tool_version(), *unit.flags, *map(content_hash, [ROOT / ".clang-tidy", *unit.inputs])]
    stamp = PASSED / hashlib.sha256("\n".join(parts).replace(str(ROOT), "").encode()).hexdigest()
    if stamp.exists():
        return True
    tidy = TIDY_FOR_BOOST if "#include <boost/" in unit.source.read_text() else TIDY
    run = subprocess.run([tidy, "--quiet", unit.source, "--", *unit.flags], capture_output=True, text=True)
    if run.returncode != 0:
        print(run.stdout or run.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    PASSED.mkdir(parents=True, exist_ok=True)
    wanted = [Path(argument).resolve() for argument in sys.argv[1:]] or [ROOT]
    chosen = [unit for unit in units() if any(unit.source.is_relative_to(path) for path in wanted)]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        failures = list(pool.map(check, chosen)).count(False)
    print(f"clang-tidy: {failures} of {len(chosen)} files have findings")
    return 1 if failures or not chosen else 0


if __name__ == "__main__":
    sys.exit(main())
