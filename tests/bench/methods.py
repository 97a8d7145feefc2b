#!/usr/bin/python3
"""Run the papers' methods on the papers' cases, and print a Markdown table beside the published figures.

The cases and the independent judges are in the folder `shared` beside the checkout.
"""

import argparse
import json
import math
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
CLI = os.environ.get("LEEWARD_CLI", str(ROOT / "build/release/bin/leeward-cli"))

# Thomas et al. (2023), table 2.
CASE4_GWH = {
    "sqp-wec": 2910.116,
    "debo": 2913.221,
    "pattern-search": 2905.646,
    "cma-es": 2906.608,
    "genetic-sqp": 2907.541,
    "adremog": 2909.489,
    "pseudo-gradient": 2907.615,
    "dpa": 2910.538,
}
# Stanley et al. (2021), table 4: the seconds for five full-rose runs, for AEP, COE and profit.
METHODS_2021 = {
    "greedy": ("greedy_grid", (38329, 10434, 22020)),
    "sweep": ("sweep_grid", (5560, 7400, 8277)),
    "genetic-grid": ("genetic_grid", (37208, 28386, 34824)),
    "genetic-boundary-grid": ("genetic_boundary_grid", (157191, 25260, 60995)),
}
# The oracle's key, the table's unit, the sign that makes more better, and the share that may be lost.
OBJECTIVES = {
    "aep": ("aep_mwh", 1e3, 1, 0.02),
    "coe": ("coe", 1, -1, 0.02),
    "profit": ("profit", 1e6, 1, 0.05),
}
METHODS_2019 = {"grid": "grid", "boundary-grid": "boundary_grid", "sqp": "direct"}


def output_of(*command):
    run = subprocess.run([str(part) for part in command], capture_output=True, text=True)
    if run.returncode != 0:
        sys.exit(f"{' '.join(map(str, command))}\n{run.stderr}")
    return run.stdout


def children_seconds():
    return os.times().children_user + os.times().children_system


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*titles):
    row(*titles)
    row(*["---"] * len(titles))


class Bench:
    def __init__(self, folder, options):
        self.folder, self.options, self.missed = folder, options, 0
        self.result = folder / "result.leeward"

    def chosen(self, methods):
        return [method for method in methods if method in (self.options.method or methods)]

    def scenarios(self, names):
        return [name for name in names if name in (self.options.scenario or names)]

    def optimize(self, project, method, seconds, *flags):
        """Leeward's own figures with the time of the whole command, and the layout's file."""
        budget = ["--seconds", self.options.seconds or seconds]
        # On a busy machine, only a count of evaluations and the processor time mean anything.
        clock = children_seconds if self.options.evaluations else time.monotonic
        if self.options.evaluations:
            budget = ["--evaluations", self.options.evaluations]
        began = clock()
        command = ["optimize", project, "-o", self.result, "--method", method, *budget]
        figures = json.loads(output_of(CLI, *command, *flags, "--json"))
        figures["took_seconds"] = clock() - began
        layout = self.folder / "layout.csv"
        output_of(CLI, "export", self.result, "-o", layout)
        return figures, layout

    def verdict(self, met):
        self.missed += not met
        return "met" if met else "**missed**"

    def paper(self, name):
        """The folder of a paper's case, and its results. Writes its projects without their layouts."""
        output_of(ROOT / "tests/reference/make-projects", self.folder)
        for path in self.folder.glob(f"{name}-*.leeward"):
            path.write_text(json.dumps(json.loads(path.read_text()) | {"layout": []}))
        return SHARED / "cases" / name / "case.json", json.loads(
            (SHARED / "cases" / name / "expected.json").read_text()
        )

    def iea37(self):
        case, project = SHARED / "cases/iea37/cs4", self.folder / "case4.leeward"
        boundary = case / "iea37-boundary-cs4.yaml"
        output_of(CLI, "new", "-o", project, "--from", case / "base.yaml", "--boundary", boundary)
        header("Method", "Seconds", "AEP, GWh", "Paper", "Difference", "Within 0.1%")
        for method in self.chosen([*CASE4_GWH, "anneal"]):
            figures, layout = self.optimize(project, method, 60 if method in ("sqp-wec", "adremog") else 12)
            judged = json.loads(output_of(SHARED / "tools/iea37_judge.py", "cs4", layout))
            gwh, cells = judged["aep_mwh"] / 1e3, ["", "", ""]
            if paper := CASE4_GWH.get(method):
                met = judged["feasible"] and gwh >= 0.999 * paper
                cells = [f"{paper:.1f}", f"{gwh / paper - 1:+.2%}", self.verdict(met)]
            row(f"`{method}`", f"{figures['took_seconds']:.1f}", f"{gwh:.1f}", *cells)

    def stanley2021(self):
        case, expected = self.paper("stanley2021")
        header("Site", "Method", "AEP, GWh", "COE, $/MWh", "Profit, M$", "Seconds", "Speed-up", "Target")
        for name in self.scenarios(expected["published_tables"]):
            full_rose = name.endswith("full_rose")
            for method in self.chosen([*METHODS_2021, "anneal"]):
                key, paper_seconds = METHODS_2021.get(method, (None, None))
                cells, seconds, met = [], [], True
                for objective, (_, unit, sign, slack) in OBJECTIVES.items():
                    value, took = self.best_of_five(case, name, method, objective, 1 if full_rose else 0.4)
                    seconds.append(took)
                    cells.append(f"{value / unit:.{1 if objective == 'aep' else 2}f}")
                    if key:
                        paper = expected["published_tables"][name][objective][key]["value"]
                        met = met and sign * (value / paper - 1) >= -slack
                        cells[-1] += f" ({paper / unit:.{1 if objective == 'aep' else 2}f})"
                speed_up = ""
                if key and full_rose:
                    least = min(theirs / ours for theirs, ours in zip(paper_seconds, seconds, strict=True))
                    met, speed_up = met and least >= 100, f"{least:,.0f}×"
                row(
                    name,
                    f"`{method}`",
                    *cells,
                    f"{max(seconds):.1f}",
                    speed_up,
                    self.verdict(met) if key else "",
                )

    def best_of_five(self, case, name, method, objective, seconds):
        """The oracle's value for the best of five seeds, and the seconds that they took together."""
        key, _, sign, _ = OBJECTIVES[objective]
        own_key = {"coe": "coe_per_mwh", "profit": "annual_profit"}.get(key, key)
        project, runs = self.folder / f"stanley2021-{name}.leeward", []
        for seed in range(1, 6):
            flags = ["--objective", objective, "--turbines", "1:100", "--seed", seed]
            figures, layout = self.optimize(project, method, seconds, *flags)
            runs.append((sign * figures[own_key], figures["took_seconds"], layout.read_text()))
        layout.write_text(max(runs)[2])
        judged = json.loads(output_of(SHARED / "tools/gauss_oracle.py", "stanley2021", case, name, layout))
        return judged[key], sum(run[1] for run in runs)

    def stanley2019(self):
        case, expected = self.paper("stanley2019")
        runs = []
        for name in self.scenarios(expected["optimized"]):
            for method in self.chosen(METHODS_2019):
                project = self.folder / f"stanley2019-{name}.leeward"
                figures, layout = self.optimize(
                    project, method, 30 if method == "sqp" else 10, "--turbines", 100
                )
                print(
                    f"{name}, {method}: {figures['aep_mwh']:.0f} MWh by Leeward", file=sys.stderr, flush=True
                )
                runs.append(
                    (
                        name,
                        method,
                        figures["took_seconds"],
                        layout.rename(self.folder / f"{name}-{method}.csv"),
                    )
                )

        def judged_mwh(run):
            return json.loads(
                output_of(SHARED / "tools/gauss_oracle.py", "stanley2019", case, run[0], run[3])
            )["aep_mwh"]

        header("Farm", "Method", "Seconds", "AEP, GWh", "Paper's median", "Paper's best", "Target")
        # The oracle takes a minute for each.
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            for (name, method, seconds, _), mwh in zip(runs, pool.map(judged_mwh, runs), strict=True):
                paper = expected["optimized"][name][METHODS_2019[method]]
                figures = [
                    f"{value / 1e3:.1f}" for value in (mwh, paper["median_aep_mwh"], paper["best_aep_mwh"])
                ]
                row(
                    name,
                    f"`{method}`",
                    f"{seconds:.1f}",
                    *figures,
                    self.verdict(mwh >= paper["median_aep_mwh"]),
                )

    def wang2019(self):
        coarse, fine = self.folder / "wang.leeward", self.folder / "wang-fine.leeward"
        coarse.write_text(json.dumps(wang_project(15)))
        fine.write_text(json.dumps(wang_project(3)))
        ways = {
            "200 m grid": ("genetic-grid", "--param", "cell_m=200"),
            "100 m grid": ("genetic-grid", "--param", "cell_m=100"),
            "Coordinates": ("genetic-coordinates",),
        }
        header("Turbines", *(f"{way}: efficiency at 15° / 3°" for way in ways))
        for count in range(40, 47):
            cells = []
            for method, *flags in ways.values():
                figures, layout = self.optimize(coarse, method, 2, "--turbines", count, *flags)
                rescored = json.loads(output_of(CLI, "evaluate", fine, "--layout", layout, "--json"))
                cells.append(" / ".join(f"{100 - f['wake_loss_percent']:.2f}%" for f in (figures, rescored)))
            row(count, *cells)


def wang_project(direction_step_deg):
    """The turbine, wind and spacing of Wang (2019), on a made-up site of about their size."""
    weights = [0, 1, 1, 1, 1, 20, 60] + [1] * 17
    sectors = [{"probability": weight / sum(weights), "scale_ms": 9, "shape": 2} for weight in weights]
    coast = [[900 - 900 * math.sin(t * math.pi / 20) ** 2 + 15 * t, 6000 - 300 * t] for t in range(21)]
    # The paper's wind blows along the site's longer side.
    boundary = [
        [y, x] for x, y in [*coast, [2900, 300], [3300, 1700], [2600, 2900], [4000, 4100], [3400, 5600]]
    ]
    return {
        "format_version": 1,
        "site": {"regions": [{"name": "Site", "shape": {"kind": "polygon", "points": boundary}}]},
        "wind": {
            "height_m": 60,
            "shear_exponent": 0,
            "direction_step_deg": direction_step_deg,
            "rose": {"kind": "weibull", "first_direction_deg": 7.5, "sectors": sectors},
        },
        "turbine_types": [
            {
                "name": "1 MW",
                "rotor_diameter_m": 54,
                "hub_height_m": 60,
                "rated_power_kw": 1000,
                "power": {"kind": "cubic", "cut_in_ms": 3, "rated_speed_ms": 15, "cut_out_ms": 25},
                "thrust": {"speeds_ms": [3, 25], "ct": [0.88, 0.88]},
            }
        ],
        "wake_model": {
            "deficit": "jensen",
            "decay": "roughness",
            "expanded_radius": True,
            "overlap_weights_square": True,
            "turbulence": "none",
            "rotor": "disc",
            "cubic_mean": False,
        },
        "constraints": {"spacing": {"diameters": 7}},
        "economics": {"cost_model": "chen"},
        "optimization": {"objective": "coe"},
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", choices=["iea37", "stanley2021", "stanley2019", "wang2019"])
    parser.add_argument("--method", action="append", help="only this one; may be repeated")
    parser.add_argument("--scenario", action="append", help="only this one; may be repeated")
    parser.add_argument("--seconds", type=float, help="the time for each run, in place of the usual")
    parser.add_argument(
        "--evaluations", type=int, help="a budget in place of the time; reports processor seconds"
    )
    options = parser.parse_args()
    if options.case != "wang2019" and not (SHARED / "cases").is_dir():
        sys.exit(f"The published cases are not in {SHARED}.")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options)
        getattr(bench, options.case)()
    sys.exit(1 if bench.missed else 0)


if __name__ == "__main__":
    main()
