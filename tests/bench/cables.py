#!/usr/bin/python3
"""Measure cable routing and joint design against the best known results, as the judges score them.

Prints Markdown tables, and exits with 1 if a target is missed. Run it while the machine does nothing else.
All parts together take about eight minutes.
"""

import argparse
import csv
import json
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from large_farms import CLI, header, measure, row

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
FARMS = SHARED / "cases/cables"
PLANT = SHARED / "cases/codesign/iea740"
sys.path += [str(ROOT / "tests/reference"), str(SHARED / "tools")]

import cable_cases  # noqa: E402
import cable_judge  # noqa: E402
import plant_judge  # noqa: E402


def gaps_of(lengths, references):
    return [100 * (length / reference - 1) for length, reference in zip(lengths, references, strict=True)]


class Bench:
    def __init__(self, folder, options):
        self.folder, self.options, self.missed = folder, options, []
        with open(FARMS / "best-known.tsv") as table:
            rows = list(csv.DictReader(table, delimiter="\t"))
        self.cases = [
            (json.loads((FARMS / f"instances/{case['farm']}.json").read_text()), int(case["capacity"]), case)
            for case in rows
            if not options.farm or case["farm"] in options.farm
        ]
        self.lengths = {}

    def check(self, name, met):
        if not met:
            self.missed.append(name)

    def save(self, project):
        path = self.folder / "p.leeward"
        path.write_text(json.dumps(project))
        return path

    def route(self, instance, capacity, seconds, topology="branched"):
        """The judged length, the seconds and the peak megabytes."""
        project = cable_cases.farm_project(instance, capacity)
        project["terms"]["cables"]["topology"] = topology
        flags = ["--seconds", seconds, "--seed", self.options.seed, "-o", self.folder / "routed.leeward"]
        result, seconds, megabytes = measure("route", self.save(project), *flags)
        verdict = cable_judge.judge(instance, cable_cases.design_of(result)["cables"], capacity)
        self.check(f"a valid network for {instance['name']}, {capacity}", verdict["feasible"])
        return verdict["length"], seconds, megabytes

    def routed(self, topology):
        if topology not in self.lengths:
            self.lengths[topology] = [
                self.route(farm, capacity, 2, topology)[0] for farm, capacity, _ in self.cases
            ]
        return self.lengths[topology]

    def best_known(self):
        return [float(case["best_m"]) for *_, case in self.cases]

    def farms(self):
        header("Farm", "Turbines a cable", "Best known, m", "Leeward in 2 s, m", "Gap, %")
        lengths, best = self.routed("branched"), self.best_known()
        gaps = gaps_of(lengths, best)
        for (_, capacity, case), known, length, gap in zip(self.cases, best, lengths, gaps, strict=True):
            row(case["farm"], capacity, f"{known:,.1f}", f"{length:,.1f}", f"{gap:.2f}")
        new = sum(length < known - 1 for length, known in zip(lengths, best, strict=True))
        print(
            f"\nMean {statistics.mean(gaps):.3f}%, worst {max(gaps):.2f}%; {new} of {len(gaps)} are shorter."
        )
        self.check("a mean gap of 0.5% and a worst of 2%", statistics.mean(gaps) <= 0.5 and max(gaps) <= 2)

    def peer(self):
        """OptiWindNet's genetic search gets the same two seconds. Its heuristic ends in a fraction."""
        tasks = [{"instance": farm, "capacity": capacity} for farm, capacity, _ in self.cases]
        run = subprocess.run(
            [self.options.python, Path(__file__).with_name("optiwindnet_routes.py"), "2"],
            input=json.dumps(tasks),
            stdout=subprocess.PIPE,
            text=True,
            check=True,
        )
        answers = json.loads(run.stdout.splitlines()[-1])
        ours = {"Leeward, branched": self.routed("branched"), "Leeward, radial": self.routed("radial")}
        header(
            "Router", "Accepted by the judge", "Mean gap, %", "Worst, %", "Shorter than Leeward's of its kind"
        )
        for name, lengths in ours.items():
            gaps = gaps_of(lengths, self.best_known())
            row(name, len(gaps), f"{statistics.mean(gaps):.2f}", f"{max(gaps):.2f}", "")
        for name, key, topology in (
            ("heuristic, branched", "ew", "branched"),
            ("genetic search, radial", "hgs", "radial"),
        ):
            verdicts = [
                cable_judge.judge(task["instance"], answer[key], task["capacity"])
                for task, answer in zip(tasks, answers, strict=True)
            ]
            lengths = [verdict["length"] for verdict in verdicts]
            gaps = gaps_of(lengths, self.best_known())
            wins = sum(theirs < own - 1 for theirs, own in zip(lengths, self.routed(topology), strict=True))
            accepted = sum(verdict["feasible"] for verdict in verdicts)
            row(f"OptiWindNet's {name}", accepted, f"{statistics.mean(gaps):.2f}", f"{max(gaps):.2f}", wins)
            self.check(
                f"shorter than OptiWindNet's {name}",
                statistics.mean(gaps_of(self.routed(topology), lengths)) < 0,
            )

    def large(self):
        chance = random.Random(1)
        places = [
            [900 * (n % 40 + chance.uniform(0.2, 0.8)), 900 * (n // 40 + chance.uniform(0.2, 0.8))]
            for n in range(1000)
        ]
        instance = {
            "name": "1,000 turbines",
            "turbines": places,
            "substations": [[x, y] for x in (9000, 27_000) for y in (5400, 17_100)],
            "boundary": [[0, 0], [36_000, 0], [36_000, 22_500], [0, 22_500]],
            "obstacles": [],
        }
        header("1,000 turbines, four substations, 8 a cable", "Length, km", "Whole command, s", "Peak MB")
        for budget in (1, 8):
            length, seconds, megabytes = self.route(instance, 8, budget)
            row(f"--seconds {budget}", f"{length / 1000:,.1f}", f"{seconds:.1f}", f"{megabytes:.0f}")
            self.check("1,000 turbines in 10 s and 500 MB", seconds <= 10 and megabytes <= 500)

    def editing(self):
        """The first network, and drags, timed inside the process."""
        thanet = json.loads((FARMS / "instances/thanet.json").read_text())
        bench = CLI.parents[1] / "tests/cables_bench"
        header("Work", "Median, ms", "95th percentile, ms")
        for name, mode, project, target in (
            ("A first network for Thanet's 100 turbines", "first", cable_cases.farm_project(thanet, 8), 50),
            (
                "A drag on iea740, to a repaired network and its cost",
                "drag",
                cable_cases.plant_project(PLANT),
                33,
            ),
            (
                "The same with the offshore cable types and their losses",
                "drag-losses",
                cable_cases.plant_project(PLANT),
                33,
            ),
        ):
            output = subprocess.run([bench, mode, self.save(project)], check=True, capture_output=True).stdout
            median, slow = map(float, output.split())
            row(name, f"{median:.1f}", f"{slow:.1f}")
            self.check(f"{name} in {target} ms", slow <= target)

    def plant(self):
        path = self.save(cable_cases.plant_project(PLANT))
        header(
            "iea740", "Seed", "AEP, GWh", "Cable, km", "Cable, millions", "Foundations, millions", "Per MWh"
        )
        runs = [("coe", seconds, seed) for seconds in self.options.seconds for seed in range(1, 6)]
        for objective, seconds, seed in [*runs, ("aep", self.options.seconds[0], 1)]:
            flags = [
                "--objective",
                objective,
                "--seconds",
                seconds,
                "--seed",
                seed,
                "-o",
                self.folder / "best.leeward",
            ]
            verdict = plant_judge.judge(
                PLANT, str(CLI), **cable_cases.design_of(measure("optimize", path, *flags)[0])
            )
            figures = [
                f"{verdict[key] / scale:,.{digits}f}"
                for key, scale, digits in (
                    ("aep_mwh", 1e3, 1),
                    ("cable_m", 1e3, 1),
                    ("cable_cost", 1e6, 2),
                    ("foundation_cost", 1e6, 2),
                    ("coe_per_mwh", 1, 3),
                )
            ]
            row(
                f"{'Jointly' if objective == 'coe' else 'Energy, then cables'}, {seconds:g} s", seed, *figures
            )
            self.check(f"a feasible plant, seed {seed}", verdict["feasible"])
            if objective == "coe" and seconds >= 30:
                self.check(f"73.87 per MWh, seed {seed}", verdict["coe_per_mwh"] <= 73.87)


def main():
    parts = ["farms", "large", "editing", "plant", "peer"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, action="append", help="run this part (default: all)")
    parser.add_argument("--farm", action="append", help="farms and peer: only this one, such as thanet")
    parser.add_argument("--seed", type=int, default=1, help="of routing")
    parser.add_argument("--seconds", type=float, nargs="+", default=[30], help="plant: the budgets")
    parser.add_argument(
        "--python", default=ROOT / "build/peers/bin/python", help="peer: one that has OptiWindNet"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options)
        for part in options.only or parts:
            getattr(bench, part)()
    print("".join(f"\nMissed: {name}" for name in bench.missed))
    return 1 if bench.missed else 0


if __name__ == "__main__":
    sys.exit(main())
