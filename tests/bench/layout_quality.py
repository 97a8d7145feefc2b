#!/usr/bin/python3
"""Run the default optimizer on the papers' cases, and print Markdown tables beside the published records.

Every layout is exported and scored by the independent judges in the folder `shared` beside the checkout.
Exits with 1 if a target is missed. Run it while the machine does nothing else.
"""

import argparse
import csv
import itertools
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from shapely.geometry import Point, Polygon

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
CLI = ROOT / "build/release/bin/leeward-cli"

CASE4_RECORD_MWH = 2_913_221
CASE4_LONG_TARGET_MWH = 2_916_000
# By count: the radius, and the best published energy.
CASE1 = {16: (1300, 421_562), 36: (2000, 882_384), 64: (3000, 1_526_475)}
# The oracle's key, the table's unit and the sign that makes more better.
OBJECTIVES = {"aep": ("aep_mwh", 1e3, 1), "coe": ("coe", 1, -1), "profit": ("profit", 1e6, 1)}


def run(*command):
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{' '.join(map(str, command))}\n{done.stderr}")
    return done.stdout


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*titles):
    print()
    row(*titles)
    row(*["---"] * len(titles))


class Bench:
    def __init__(self, folder, options):
        self.folder, self.options, self.missed = folder, options, []

    def check(self, name, reached):
        if not reached:
            self.missed.append(name)

    def optimize(self, project, seconds, seed, *flags):
        """Returns the exported layout."""
        best, layout = self.folder / "best.leeward", self.folder / "best.csv"
        took = json.loads(
            run(CLI, "optimize", project, "-o", best, "--seconds", seconds, "--seed", seed, "--json", *flags)
        )["seconds"]
        self.check(f"{project.stem} took {took:.2f} s of {seconds}", took <= 1.02 * seconds + 0.02)
        run(CLI, "export", best, "-o", layout)
        return layout

    def iea37(self, case, project, seconds, seed):
        verdict = json.loads(
            run(SHARED / "tools/iea37_judge.py", case, self.optimize(project, seconds, seed))
        )
        self.check(f"{case} is infeasible", verdict["feasible"])
        return verdict["aep_mwh"]

    def new(self, name, layout, boundary):
        project = self.folder / f"{name}.leeward"
        run(CLI, "new", "--from", SHARED / "cases/iea37" / layout, "--boundary", boundary, "-o", project)
        return project

    def case4_project(self):
        return self.new("cs4", "cs4/base.yaml", SHARED / "cases/iea37/cs4/iea37-boundary-cs4.yaml")

    def case4(self):
        project = self.case4_project()
        header("Case 4, seconds", "MWh, by seed from 1")
        for seconds, seeds in ((0.2, 5), (2, 5), (30, 3)):
            results = [self.iea37("cs4", project, seconds, seed) for seed in range(1, seeds + 1)]
            row(seconds, ", ".join(f"{result:,.0f}" for result in results))
            self.check(f"case 4 in {seconds} s", seconds < 2 or min(results) > CASE4_RECORD_MWH)
        self.check("case 4, median of the long runs", statistics.median(results) >= CASE4_LONG_TARGET_MWH)
        command = [CLI, "optimize", project, "-o", self.folder / "best.leeward", "--seconds", "2"]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        peak_mb = os.wait4(process.pid, 0)[2].ru_maxrss / 1024
        row("Peak memory", f"{peak_mb:.0f} MB")
        self.check("peak memory", peak_mb <= 150)

    def moved(self):
        """Case 4 at another size, bearing, origin and rating, which must not matter to the defaults."""
        path = self.case4_project()
        project = json.loads(path.read_text())
        scale, turn, origin, rating = 0.37, 54, complex(512_345, 6_123_456), 0.11
        factor = scale * complex(math.cos(math.radians(turn)), -math.sin(math.radians(turn)))

        def carried(x, y):
            place = origin + factor * complex(x, y)
            return [place.real, place.imag]

        for region in project["site"]["regions"]:
            region["shape"]["points"] = [carried(*point) for point in region["shape"]["points"]]
        for turbine in project["layout"]:
            turbine["x"], turbine["y"] = carried(turbine["x"], turbine["y"])
        kind = project["turbine_types"][0]
        kind["rotor_diameter_m"] *= scale
        kind["rated_power_kw"] *= rating
        rose = project["wind"]["rose"]
        rose["probability"] = rose["probability"][-turn:] + rose["probability"][:-turn]
        path.write_text(json.dumps(project))

        results = []
        for seed in range(1, 4):
            layout = self.optimize(path, 2, seed)
            places = [(complex(x, y) - origin) / factor for x, y in read_places(layout)]
            layout.write_text("x,y\n" + "".join(f"{place.real},{place.imag}\n" for place in places))
            verdict = json.loads(run(SHARED / "tools/iea37_judge.py", "cs4", layout))
            self.check("case 4 moved", verdict["feasible"] and verdict["aep_mwh"] > CASE4_RECORD_MWH)
            results.append(verdict["aep_mwh"])
        header("Case 4 moved, seconds", "MWh when carried back, by seed from 1")
        row(2, ", ".join(f"{result:,.0f}" for result in results))

    def case1(self):
        header("Case 1, turbines", "Best published, MWh", "Leeward, 30 s")
        for count, (radius, record) in CASE1.items():
            project = self.new(f"cs1-{count}", f"cs1/iea37-ex{count}.yaml", f"circle:0,0,{radius}")
            result = self.iea37(f"cs1-{count}", project, 30, 1)
            row(count, f"{record:,}", f"{result:,.0f}")
            self.check(f"case 1 with {count}", result > record)

    def stanley(self, paper, scenario, seconds, *flags):
        """Returns the oracle's figures and the count. The oracle does not check feasibility, so this does."""
        project = self.folder / f"{paper}-{scenario}.leeward"
        if not project.exists():
            run(ROOT / "tests/reference/make-projects", self.folder)
        return self.judge(paper, scenario, self.optimize(project, seconds, 1, *flags))

    def judge(self, paper, scenario, layout):
        case_file = SHARED / "cases" / paper / "case.json"
        case, places = json.loads(case_file.read_text()), read_places(layout)
        site = case["scenarios"][scenario]
        outside = max(Polygon(site["boundary"]).distance(Point(place)) for place in places)
        gap = min(math.dist(*pair) for pair in itertools.combinations(places, 2))
        least = site["min_spacing_d"] * case["turbine"]["diameter"]
        self.check(f"{scenario} is infeasible", outside <= 1e-3 and gap >= least - 1e-3)
        return json.loads(run(SHARED / "tools/gauss_oracle.py", paper, case_file, scenario, layout)), len(
            places
        )

    def stanley2021(self):
        header("Site", "Objective", "Best in the paper (turbines)", "Leeward, 30 s (turbines)")
        for best in json.loads((SHARED / "cases/stanley2021/expected.json").read_text())["layouts"]:
            scenario, objective = best["scenario"], best["objective"]
            key, unit, sign = OBJECTIVES[objective]
            figures, count = self.stanley(
                "stanley2021", scenario, 30, "--objective", objective, "--turbines", "1:100"
            )
            row(
                scenario,
                objective,
                f"{best[key] / unit:.3f} ({best['turbines']})",
                f"{figures[key] / unit:.3f} ({count})",
            )
            self.check(f"{scenario} for {objective}", sign * figures[key] >= sign * best[key])

    def count_study(self):
        run(ROOT / "tests/reference/make-projects", self.folder)
        project, layout = self.folder / "stanley2021-large_full_rose.leeward", self.folder / "point.csv"
        # The paper's own layout must not compete.
        command = [
            CLI,
            "study",
            "count",
            project,
            "--set",
            "layout=[]",
            "--turbines",
            "5:54",
            "--seconds",
            "45",
            "--json",
        ]
        began = time.monotonic()
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
            first = next(line for line in process.stderr if "have a layout" in line)
            first_seconds = time.monotonic() - began
            study = json.loads(process.stdout.read())
        header("Count study", "Leeward", "Target")
        row("First report", f"{first_seconds:.1f} s: {first.strip()}", "2 s")
        row("Whole study", f"{study['seconds']:.1f} s, {len(study['points'])} counts", "45 s, 50 counts")
        self.check(
            "count study", first_seconds <= 2 and study["seconds"] <= 46 and len(study["points"]) == 50
        )
        judged = []
        for point in study["points"]:
            layout.write_text(
                "x,y\n" + "".join(f"{turbine['x']},{turbine['y']}\n" for turbine in point["layout"])
            )
            judged.append(self.judge("stanley2021", "large_full_rose", layout))
        for objective, target in {"aep": 627.05, "coe": 22.57, "profit": 2.768}.items():
            key, unit, sign = OBJECTIVES[objective]
            value, count = max((sign * figures[key] / unit, count) for figures, count in judged)
            row(f"Best {objective}", f"{sign * value:.3f} ({count})", target)
            self.check(f"count study for {objective}", value >= sign * target)

    def stanley2019(self):
        seconds = self.options.seconds_2019
        header("Farm", "Best in the paper, GWh", f"Leeward, {seconds:g} s")
        for scenario, methods in json.loads((SHARED / "cases/stanley2019/expected.json").read_text())[
            "optimized"
        ].items():
            record = max(method["best_aep_mwh"] for method in methods.values())
            figures, count = self.stanley("stanley2019", scenario, seconds)
            row(scenario, f"{record / 1e3:.1f}", f"{figures['aep_mwh'] / 1e3:.1f}")
            self.check(scenario, count == 100 and figures["aep_mwh"] >= record)


def read_places(layout):
    with open(layout, encoding="utf-8-sig", newline="") as file:
        return [(float(line["x"]), float(line["y"])) for line in csv.DictReader(file)]


def main():
    parts = ["case4", "moved", "case1", "stanley2021", "stanley2019", "count_study"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, action="append", help="run this part (default: all)")
    parser.add_argument(
        "--seconds-2019", type=float, default=120, help="for each of those farms (default: 120)"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options)
        for part in options.only or parts:
            getattr(bench, part)()
    for name in bench.missed:
        print(f"Missed: {name}")
    return 1 if bench.missed else 0


if __name__ == "__main__":
    sys.exit(main())
