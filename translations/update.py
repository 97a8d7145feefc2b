#!/usr/bin/python3
"""Bring the translation files up to date with the code, or with --check fail if one is not complete."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
CORE_TEXT = re.compile(r'\btr(?:Later)?\(\s*((?:"(?:[^"\\]|\\.)*"\s*)+)')
COMMENT = re.compile(r"^ *//.*$", re.MULTILINE)
PLACEHOLDER = re.compile(r"%L?\d")


def core_texts() -> str:
    """The core has a tr() of its own, with one context. This spells its texts as lupdate knows them."""
    sources = sorted(path for path in (ROOT / "core").rglob("*") if path.suffix in {".cpp", ".h"})
    texts = [text for path in sources for text in CORE_TEXT.findall(COMMENT.sub("", path.read_text()))]
    return "".join(f'QT_TRANSLATE_NOOP("core", {text});\n' for text in texts)


def update(catalog: Path, scratch: Path) -> None:
    (scratch / "core.cpp").write_text(core_texts())
    sources = [ROOT / "ui", ROOT / "app/window", scratch / "core.cpp"]
    options = ["-silent", "-no-obsolete", "-locations", "none", "-I", str(ROOT / "ui")]
    # Even a good run remarks on the standard library's namespace, which it does not know.
    run = subprocess.run([LUPDATE, *options, *sources, "-ts", catalog], capture_output=True, text=True)
    if run.returncode != 0:
        sys.exit(run.stderr)


def faults(catalog: Path) -> list[str]:
    found = []
    for context in ElementTree.parse(catalog).iter("context"):
        for message in context.iter("message"):
            source, translation = message.findtext("source", ""), message.findtext("translation", "")
            where = f"{catalog.name}, {context.findtext('name')}: {source!r}"
            if not translation or message.find("translation[@type]") is not None:
                found.append(f"{where} is not translated")
            elif set(PLACEHOLDER.findall(source)) != set(PLACEHOLDER.findall(translation)):
                found.append(f"{where} has other placeholders than its translation")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change no file")
    check = parser.parse_args().check
    found = []
    with tempfile.TemporaryDirectory() as folder:
        for catalog in sorted(HERE.glob("*.ts")):
            current = Path(shutil.copy(catalog, folder)) if check else catalog
            update(current, Path(folder))
            found += faults(current)
    print("\n".join(found) or "All translations are complete.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
