#!/usr/bin/python3
"""Time the exact evaluator beside that of an older build, in turns and on the same project files.

Prints a Markdown table, and exits with 1 if an energy differs or a row is not twice as fast.
Run it while the machine does nothing else.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import large_farms
from large_farms import Bench, header, measure, row

ROOT = Path(__file__).resolve().parents[2]
IEA740 = ROOT.parent / "shared/cases/iea740/ROWP_Irregular_System.yaml"
ROWS = [
    ("81", "gaussian2016"),
    ("iea740", "turbopark"),
    ("1024", "gaussian2016"),
    ("1024", "turbopark"),
]
MOST_DIFFERENCE = 1e-6
LEAST_RATIO = 2


def output_of(*command):
    return json.loads(subprocess.run(list(map(str, command)), check=True, capture_output=True).stdout)


def project_of(bench, farm, preset):
    source = IEA740 if farm == "iea740" else bench.farm(int(farm))
    path = bench.folder / "timed.leeward"
    measure("new", "--from", source, "-o", path, "--set", f"wake_model={preset}")
    return path


def compare(bench, farm, preset, options):
    project, builds = project_of(bench, farm, preset), (options.older, options.newer)
    old_mwh, new_mwh = (
        output_of(build / "bin/leeward-cli", "evaluate", project, "--json")["aep_mwh"] for build in builds
    )
    turns = [
        [output_of(build / "tests/engine_bench", project, options.threads)["exact_ms"] for build in builds]
        for _ in range(options.turns)
    ]
    # Other work on the machine only ever adds time.
    old_ms, new_ms = map(min, zip(*turns, strict=True))
    ratios = [old / new for old, new in turns]
    difference = new_mwh / old_mwh - 1
    spread = f"{old_ms / new_ms:.1f} ({min(ratios):.1f} to {max(ratios):.1f})"
    row(farm, f"`{preset}`", f"{old_ms:,.1f}", f"{new_ms:,.1f}", spread, f"{difference:+.0e}")
    bench.check(f"the energy of {farm} under {preset}", abs(difference) <= MOST_DIFFERENCE)
    bench.check(f"the speed of {farm} under {preset}", old_ms >= LEAST_RATIO * new_ms)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("older", type=Path, help="the folder build/release of the older build")
    parser.add_argument("--newer", type=Path, default=ROOT / "build/release")
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--turns", type=int, default=3)
    parser.add_argument(
        "--row", nargs=2, action="append", metavar=("FARM", "PRESET"), help="FARM is a count or iea740"
    )
    options = parser.parse_args()
    # The older build writes the projects, so that both can read them.
    large_farms.CLI = options.older / "bin/leeward-cli"
    header("Farm", "Model", "Older, ms", "Newer, ms", "Ratio of the best (by turn)", "Energy differs by")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for farm, preset in options.row or ROWS:
            compare(bench, farm, preset, options)
    if bench.missed:
        sys.exit("Missed: " + ", ".join(bench.missed))


if __name__ == "__main__":
    main()
