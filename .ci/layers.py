#!/usr/bin/python3
"""Hold the layers that docs/architecture.md describes. Needs no build."""

import functools
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CORE = ROOT / "core/src"
UI = ROOT / "ui"

# A folder may include only itself and those before it.
CORE_LAYERS = (
    "base site wind turbine wake energy economics term project optimize methods study terms io inner"
)
UI_LAYERS = "style widgets document basemap charts forms map report dialogs panels terms window"
# The inner interface must not lead into these.
ENGINE = re.compile(r"energy/|wake/(?!presets)|optimize/(?!method_info|placement)|methods/parts/|term/search")

INCLUDE = re.compile(r'^#include "(.*)"', re.MULTILINE)
JOIN = re.compile(r"^leeward_join\(\w+ (\w+) \S+ ([^)]*)\)", re.MULTILINE)
ANONYMOUS = re.compile(r"^namespace \{$(.*?)^\} // namespace$", re.MULTILINE | re.DOTALL)
FUNCTION = re.compile(r"^(?!constexpr|const \w+ \w+\(.*;)(?:\w[^(=;{\n]*[ &*])?(\w+)\([^;{]*\{", re.MULTILINE)


def sources(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.suffix in {".cpp", ".h"})


@functools.cache
def includes(path: Path, root: Path) -> list[str]:
    """Those that lie under the root."""
    return [name for name in INCLUDE.findall(path.read_text()) if (root / name).is_file()]


def upward_includes(root: Path, layers: list[str]) -> Iterator[str]:
    for path in sources(root):
        folder, *rest = path.relative_to(root).parts
        if rest and folder not in layers:
            yield f"{path}: its folder has no place among the layers"
        elif rest:
            for name in includes(path, root):
                if name.split("/")[0] not in layers[: layers.index(folder) + 1]:
                    yield f"{path}: {name} is in a layer above it"


def private_includes() -> Iterator[str]:
    for path in sources(UI) + sources(ROOT / "app"):
        for name in includes(path, CORE):
            # The pages and commands of one term may know that term.
            own_term = name.startswith("terms/") and path.is_relative_to(UI / "terms")
            if (
                not name.startswith("inner/")
                and not own_term
                and not path.is_relative_to(ROOT / "app/cli/terms")
            ):
                yield f"{path}: {name} is not part of the inner interface"


def engine_leaks() -> Iterator[str]:
    seen = set()
    waiting = [str(path.relative_to(CORE)) for path in sources(CORE / "inner")]
    while waiting:
        header = waiting.pop()
        for name in includes(CORE / header, CORE):
            if ENGINE.match(name):
                yield f"{CORE / header}: the inner interface reaches the engine's {name}"
            elif name not in seen:
                seen.add(name)
                waiting.append(name)


def joined_units() -> dict[Path, str]:
    """The name of the unit of each source that is compiled with those of other folders."""
    units = {}
    for library in (CORE.parent, UI):
        for unit, patterns in JOIN.findall((library / "CMakeLists.txt").read_text()):
            for pattern in patterns.split():
                units.update(dict.fromkeys(library.glob(f"{pattern}.cpp"), unit))
    return units


def twin_functions() -> Iterator[str]:
    """Within a unit, one file's call could pick another file's overload."""
    units = joined_units()
    files = defaultdict(set)
    for path in sources(CORE) + sources(UI) + sources(ROOT / "app"):
        text = path.read_text()
        # The vector kernels are compiled by themselves.
        for block in ANONYMOUS.findall("" if "HWY_NAMESPACE" in text else text):
            for name in FUNCTION.findall(block):
                files[units.get(path, str(path.parent)), name].add(str(path.relative_to(ROOT)))
    for (_, name), found in files.items():
        if len(found) > 1:
            yield f"{' and '.join(sorted(found))} each have a local function {name}"


def main() -> int:
    faults = [
        *upward_includes(CORE, CORE_LAYERS.split()),
        *upward_includes(UI, UI_LAYERS.split()),
        *private_includes(),
        *engine_leaks(),
        *twin_functions(),
    ]
    print("\n".join(faults) or "The layers hold.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
