#!/usr/bin/python3
"""Time the default wake model against gaussian2016 on the examples, and a short search against a long one.

Prints Markdown tables, and exits with 1 if a target is missed. Run it while the machine does nothing else.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from large_farms import CLI, Bench, header, measure, row

ROOT = Path(__file__).resolve().parents[2]
ENGINE_BENCH = CLI.parents[1] / "tests/engine_bench"
EXAMPLES = ["onshore", "offshore", "village"]
DEFAULT, FORMER = "niayifar2016", "gaussian2016"
MOST_TIME_RATIO = 1.5
MOST_SHORTFALL_PERCENT = 0.1


def wakes_only(example, preset, folder):
    """Without the terms, whose time would hide that of the wakes."""
    project = json.loads((ROOT / f"resources/examples/{example}.leeward").read_text())
    path = folder / "wakes.leeward"
    path.write_text(json.dumps(project | {"terms": {}}))
    measure("new", "--from", path, "-o", path, "--set", f"wake_model={preset}")
    return path


def time_evaluations(bench):
    presets = [FORMER, DEFAULT, "zong2020", "park2"]
    header("Exact AEP on one thread, ms", *presets)
    for example in EXAMPLES:
        times = {}
        for preset in presets:
            command = [ENGINE_BENCH, wakes_only(example, preset, bench.folder), "1", "exact"]
            times[preset] = json.loads(subprocess.check_output(command))["exact_ms"]
        row(example, *(f"{ms:.1f} ({ms / times[FORMER]:.2f})" for ms in times.values()))
        bench.check(f"time on {example}", times[DEFAULT] <= MOST_TIME_RATIO * times[FORMER])


def compare_searches(bench, seeds):
    header("AEP, MWh", "60 s", f"5 s, median of {seeds} seeds", "Shortfall, %", "Of the worst seed, %")
    for example in EXAMPLES:

        def search(seconds, seed, example=example):
            project, best = ROOT / f"resources/examples/{example}.leeward", bench.folder / "best.leeward"
            flags = "--objective", "aep", "--seconds", seconds, "--seed", seed
            return measure("optimize", project, "-o", best, *flags)[0]["aep_mwh"]

        long, short = search(60, 0), [search(5, seed + 1) for seed in range(seeds)]
        median, worst = (100 * (1 - mwh / long) for mwh in (statistics.median(short), min(short)))
        row(example, f"{long:,.0f}", f"{statistics.median(short):,.0f}", f"{median:.3f}", f"{worst:.3f}")
        bench.check(f"search on {example}", median <= MOST_SHORTFALL_PERCENT)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=3, help="of the short searches; 0 leaves searching out")
    seeds = parser.parse_args().seeds
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        time_evaluations(bench)
        if seeds > 0:
            compare_searches(bench, seeds)
    if bench.missed:
        sys.exit("Missed: " + ", ".join(bench.missed))


if __name__ == "__main__":
    main()
