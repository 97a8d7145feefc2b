#!/usr/bin/python3
"""Run the default optimizer on the papers' cases, and print the tables of docs/benchmarks.md.

Layouts are scored by the Python judges in the folder `shared` beside the checkout.
Exits with 1 if one is infeasible or late, or a target is missed. Run it while the machine does nothing else.
"""

import argparse
import csv
import itertools
import json
import math
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from shapely.geometry import Point, Polygon

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
CLI = Path(os.environ.get("LEEWARD_CLI", ROOT / "build/release/bin/leeward-cli"))

CASE4_RECORD_MWH = 2_913_221
CASE4_LONG_TARGET_MWH = 2_916_350
# By count: the radius, and the best energy that was submitted to the case study.
CASE1 = {16: (1300, 421_562), 36: (2000, 882_384), 64: (3000, 1_526_475)}
SITES_2021 = {
    "small_unidirectional": "Small, one direction",
    "large_unidirectional": "Large, one direction",
    "large_full_rose": "Large, full rose",
}


class Objective(NamedTuple):
    title: str
    key: str  # The oracle's.
    unit: float
    digits: int
    sign: int  # Makes more better.

    def text(self, values):
        return spread(values, self.unit, self.digits)


OBJECTIVES = {
    "aep": Objective("AEP, GWh", "aep_mwh", 1e3, 1, 1),
    "coe": Objective("COE, $/MWh", "coe", 1, 3, -1),
    "profit": Objective("Profit, M$", "profit", 1e6, 3, 1),
}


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


def spread(values, unit=1, digits=0):
    """The median of the seeds, with the least and the most."""
    least, median, most = (f"{of(values) / unit:,.{digits}f}" for of in (min, statistics.median, max))
    return median if least == most else f"{median} ({least}–{most})"


class Judge:
    """Writes the papers' projects into a folder, and scores layouts of them."""

    def __init__(self, folder):
        self.folder, self.missed = folder, []

    def check(self, name, reached):
        if not reached:
            self.missed.append(name)

    def iea37_mwh(self, case, layout):
        verdict = json.loads(run(SHARED / "tools/iea37_judge.py", case, layout))
        self.check(f"{case} is infeasible", verdict["feasible"])
        return verdict["aep_mwh"]

    def new(self, name, layout, boundary):
        project = self.folder / f"{name}.leeward"
        run(CLI, "new", "--from", SHARED / "cases/iea37" / layout, "--boundary", boundary, "-o", project)
        return project

    def case4_project(self):
        return self.new("cs4", "cs4/base.yaml", SHARED / "cases/iea37/cs4/iea37-boundary-cs4.yaml")

    def project(self, paper, scenario):
        """Without a layout, so that no given one competes."""
        path = self.folder / f"{paper}-{scenario}.leeward"
        if not path.exists():
            run(ROOT / "tests/reference/make-projects", self.folder, "--all")
            for made in self.folder.glob("stanley*.leeward"):
                made.write_text(json.dumps(json.loads(made.read_text()) | {"layout": []}))
        return path

    def check_limits(self, paper, scenario, layout):
        """The oracle only scores."""
        case, places = json.loads((SHARED / "cases" / paper / "case.json").read_text()), read_places(layout)
        site = case["scenarios"][scenario]
        outside = max(Polygon(site["boundary"]).distance(Point(place)) for place in places)
        gap = min((math.dist(*pair) for pair in itertools.combinations(places, 2)), default=math.inf)
        least = site["min_spacing_d"] * case["turbine"]["diameter"]
        self.check(f"{scenario} is infeasible", outside <= 1e-3 and gap >= least - 1e-3)

    def oracle(self, paper, scenario, layout):
        self.check_limits(paper, scenario, layout)
        case = SHARED / "cases" / paper / "case.json"
        return json.loads(run(SHARED / "tools/gauss_oracle.py", paper, case, scenario, layout))

    def fine_mwh(self, scenario, layout, by_oracle):
        """A farm of Stanley and Ning at the resolution that scores theirs. The oracle takes a minute."""
        if by_oracle:
            return self.oracle("stanley2019", scenario, layout)["aep_mwh"]
        self.check_limits("stanley2019", scenario, layout)
        fine = self.project("stanley2019", scenario)
        return json.loads(run(CLI, "evaluate", fine, "--layout", layout, "--json"))["aep_mwh"]

    def optimize(self, project, seconds, seed, *flags):
        """Leeward's own figures, and the file of the layout."""
        best, layout = self.folder / "best.leeward", self.folder / "best.csv"
        budget = ["--seconds", seconds, "--seed", seed]
        figures = json.loads(run(CLI, "optimize", project, "-o", best, *budget, "--json", *flags))
        took = figures["seconds"]
        self.check(f"{project.stem} took {took:.2f} s of {seconds}", took <= 1.02 * seconds + 0.02)
        write_places(
            layout, [(turbine["x"], turbine["y"]) for turbine in json.loads(best.read_text())["layout"]]
        )
        return figures, layout


class Bench(Judge):
    def __init__(self, folder, options):
        super().__init__(folder)
        self.options, self.seeds = options, range(1, options.seeds + 1)

    def layouts(self, project, seconds, seeds, *flags):
        return (self.optimize(project, seconds, seed, *flags)[1] for seed in seeds)

    def case4(self):
        project = self.case4_project()
        header("Case 4", "Seeds", "MWh", "Seeds above the record")
        for seconds, seeds in ((0.1, 10), (0.2, 10), (2, 5), (15, 5)):
            if seconds > (self.options.seconds or seconds):
                continue
            results = [
                self.iea37_mwh("cs4", layout)
                for layout in self.layouts(project, seconds, range(1, seeds + 1))
            ]
            row(f"{seconds} s", seeds, spread(results), sum(result > CASE4_RECORD_MWH for result in results))
            self.check(f"case 4 in {seconds} s", seconds < 0.2 or min(results) > CASE4_RECORD_MWH)
            self.check(
                f"case 4's median in {seconds} s",
                seconds < 15 or statistics.median(results) >= CASE4_LONG_TARGET_MWH,
            )
        moved = self.moved()
        row("2 s, moved", len(moved), spread(moved), sum(result > CASE4_RECORD_MWH for result in moved))
        self.check("case 4 moved", min(moved) > CASE4_RECORD_MWH)
        project = self.case4_project()
        command = [CLI, "optimize", project, "-o", self.folder / "best.leeward", "--seconds", "1"]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        peak_mb = os.wait4(process.pid, 0)[2].ru_maxrss / 1024
        row("Peak memory", "", f"{peak_mb:.0f} MB", "")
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
        for layout in self.layouts(path, 2, self.seeds):
            places = [(complex(x, y) - origin) / factor for x, y in read_places(layout)]
            write_places(layout, [(place.real, place.imag) for place in places])
            results.append(self.iea37_mwh("cs4", layout))
        return results

    def title(self, seconds):
        return f"Leeward, {seconds:g} s, {len(self.seeds)} seeds"

    def case1(self):
        seconds = self.options.seconds or 2
        header("Case 1, turbines", "Best submitted, MWh", self.title(seconds))
        for count, (radius, record) in CASE1.items():
            project = self.new(f"cs1-{count}", f"cs1/iea37-ex{count}.yaml", f"circle:0,0,{radius}")
            results = [
                self.iea37_mwh(f"cs1-{count}", layout)
                for layout in self.layouts(project, seconds, self.seeds)
            ]
            row(count, f"{record:,}", spread(results))
            self.check(f"case 1 with {count}", statistics.median(results) > record)

    def stanley2021(self):
        seconds = self.options.seconds or 1
        header("Site", "Objective", "Best in the paper", self.title(seconds))
        for best in expected("stanley2021")["layouts"]:
            scenario, objective = best["scenario"], OBJECTIVES[best["objective"]]
            flags = ["--objective", best["objective"], "--turbines", "1:100"]
            layouts = self.layouts(self.project("stanley2021", scenario), seconds, self.seeds, *flags)
            values = [self.oracle("stanley2021", scenario, layout)[objective.key] for layout in layouts]
            row(
                SITES_2021[scenario],
                objective.title,
                objective.text([best[objective.key]]),
                objective.text(values),
            )
            self.check(
                f"{scenario} for {best['objective']}",
                objective.sign * (statistics.median(values) - best[objective.key]) >= 0,
            )

    def count_study(self):
        scenario, seconds, layout = "large_full_rose", self.options.seconds or 20, self.folder / "point.csv"
        project = self.project("stanley2021", scenario)
        command = [CLI, "study", "count", project, "--turbines", "5:54", "--seconds", str(seconds), "--json"]
        began = time.monotonic()
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
            next(line for line in process.stderr if re.search(r"[1-9]\d* counts have a layout", line))
            self.check("the count study's first points", time.monotonic() - began <= 2)
            study = json.loads(process.stdout.read())
        self.check("count study", study["seconds"] <= seconds + 1 and len(study["points"]) == 50)
        header("Count study", f"Best of {len(study['points'])} counts in {seconds:g} s", "Turbines")
        for name, objective in OBJECTIVES.items():
            count = study["best_counts"][name]
            point = next(point for point in study["points"] if point["turbines"] == count)
            write_places(layout, [(turbine["x"], turbine["y"]) for turbine in point["layout"]])
            value = self.oracle("stanley2021", scenario, layout)[objective.key]
            row(
                objective.title,
                objective.text([value]),
                f"{count}, the end of the range" if name in study["optima_at_edge"] else count,
            )
            best = next(
                best
                for best in expected("stanley2021")["layouts"]
                if (best["scenario"], best["objective"]) == (scenario, name)
            )
            self.check(f"count study for {name}", objective.sign * (value - best[objective.key]) >= 0)

    def stanley2019(self):
        seconds = self.options.seconds or 2
        header("Farm", "Best in the paper, GWh", self.title(seconds))
        for scenario, methods in expected("stanley2019")["optimized"].items():
            record = max(method["best_aep_mwh"] for method in methods.values())
            coarse = self.project("stanley2019", f"{scenario}-coarse")
            layouts = self.layouts(coarse, seconds, self.seeds, "--turbines", 100)
            results = [self.fine_mwh(scenario, layout, self.options.oracle) for layout in layouts]
            row(farm_title(scenario), spread([record], 1e3, 1), spread(results, 1e3, 1))
            self.check(scenario, statistics.median(results) >= record)


def expected(paper):
    return json.loads((SHARED / "cases" / paper / "expected.json").read_text())


def farm_title(scenario):
    shape, spacing, rose = scenario.split("_", 2)
    return f"{shape.title()}, {spacing[0]} D, {rose.replace('_', ' ').title()}"


def write_places(layout, places):
    layout.write_text("x,y\n" + "".join(f"{x!r},{y!r}\n" for x, y in places))


def read_places(layout):
    with open(layout, encoding="utf-8-sig", newline="") as file:
        return [(float(line["x"]), float(line["y"])) for line in csv.DictReader(file)]


def main():
    parts = ["case4", "case1", "stanley2021", "count_study", "stanley2019"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, action="append", help="run this part (default: all)")
    parser.add_argument(
        "--seconds", type=float, help="for each run, in place of the usual; on case 4, the most"
    )
    parser.add_argument("--seeds", type=int, default=3, help="(default: 3)")
    parser.add_argument("--oracle", action="store_true", help="let the Python judge score stanley2019 too")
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
