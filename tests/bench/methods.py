#!/usr/bin/python3
"""Run the papers' methods on the papers' cases, and print the tables of docs/methods.md.

The cases and the Python judges are in the folder `shared` beside the checkout. Exits with 1 if a layout is
infeasible or late. Run it while the machine does nothing else.
"""

import argparse
import json
import math
import statistics
import sys
import tempfile
from pathlib import Path

from layout_quality import (
    CLI,
    OBJECTIVES,
    SHARED,
    SITES_2021,
    Judge,
    expected,
    farm_title,
    header,
    row,
    run,
    spread,
)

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
# Each with its key in the paper's results.
METHODS_2021 = {
    "greedy": "greedy_grid",
    "sweep": "sweep_grid",
    "genetic-grid": "genetic_grid",
    "genetic-boundary-grid": "genetic_boundary_grid",
}
METHODS_2019 = {"grid": "grid", "boundary-grid": "boundary_grid", "sqp": "direct"}
STARTS_2021 = 5


def against(text, falls_short):
    return f"*{text}*" if falls_short else text


class Bench(Judge):
    def __init__(self, folder, options):
        super().__init__(folder)
        self.options, self.seeds = options, range(1, options.seeds + 1)

    def chosen(self, methods):
        return [method for method in methods if method in (self.options.method or methods)]

    def title(self, seconds):
        return f"{seconds:g} s, {len(self.seeds)} seeds"

    def iea37(self):
        project, seconds = self.case4_project(), self.options.seconds or 4
        header("Case 4, GWh", "Paper", self.title(seconds))
        for method in self.chosen([*CASE4_GWH, "anneal"]):
            runs = (self.optimize(project, seconds, seed, "--method", method) for seed in self.seeds)
            gwh = [self.iea37_mwh("cs4", layout) / 1e3 for _, layout in runs]
            paper = CASE4_GWH.get(method, 0)
            row(
                f"`{method}`",
                spread([paper], 1, 1) if paper else "",
                against(spread(gwh, 1, 1), statistics.median(gwh) < paper),
            )

    def stanley2021(self):
        name, seconds = self.options.objective, self.options.seconds or 1.5
        objective, tables = OBJECTIVES[name], expected("stanley2021")["published_tables"]
        header(objective.title, "Method", "Paper, five starts", "Five starts", f"Restarts for {seconds:g} s")
        for scenario in self.options.scenario or tables:
            for method in self.chosen(METHODS_2021):
                paper = tables[scenario][name][METHODS_2021[method]]["value"]
                flags = ["--method", method, "--objective", name, "--turbines", "1:100"]
                starts = self.best_of(
                    scenario, STARTS_2021, seconds / STARTS_2021, *flags, "--param", "starts=1"
                )
                restarts = self.best_of(scenario, 1, seconds, *flags)
                # The paper's own layout, found again, differs by the oracle's error.
                cells = [
                    against(objective.text([value]), objective.sign * (value / paper - 1) < -1e-6)
                    for value in (starts, restarts)
                ]
                row(SITES_2021[scenario], f"`{method}`", objective.text([paper]), *cells)

    def best_of(self, scenario, seeds, seconds, *flags):
        """The oracle's value for the best of the seeds."""
        objective, runs = OBJECTIVES[self.options.objective], []
        own_key = {"coe": "coe_per_mwh", "profit": "annual_profit"}.get(objective.key, objective.key)
        for seed in range(1, seeds + 1):
            figures, layout = self.optimize(self.project("stanley2021", scenario), seconds, seed, *flags)
            runs.append((objective.sign * figures[own_key], layout.read_text()))
        layout.write_text(max(runs)[1])
        return self.oracle("stanley2021", scenario, layout)[objective.key]

    def stanley2019(self):
        seconds, results = self.options.seconds or 3, expected("stanley2019")["optimized"]
        for scenario in self.options.scenario or ["amalia_4d_north_island"]:
            coarse = self.project("stanley2019", f"{scenario}-coarse")
            header(f"{farm_title(scenario)}, GWh", "Paper's median", "Paper's best", self.title(seconds))
            for method in self.chosen(METHODS_2019):
                flags = ["--method", method, "--turbines", 100]
                runs = (self.optimize(coarse, seconds, seed, *flags) for seed in self.seeds)
                mwh = [self.fine_mwh(scenario, layout, self.options.oracle) for _, layout in runs]
                median, best = (
                    results[scenario][METHODS_2019[method]][f"{of}_aep_mwh"] for of in ("median", "best")
                )
                cell = against(spread(mwh, 1e3, 1), statistics.median(mwh) < best)
                row(f"`{method}`", spread([median], 1e3, 1), spread([best], 1e3, 1), cell)

    def wang2019(self):
        coarse, fine = self.folder / "wang.leeward", self.folder / "wang-fine.leeward"
        coarse.write_text(json.dumps(wang_project(15)))
        fine.write_text(json.dumps(wang_project(3)))
        ways = {
            "200 m grid": ("genetic-grid", "--param", "cell_m=200"),
            "100 m grid": ("genetic-grid", "--param", "cell_m=100"),
            "Coordinates": ("genetic-coordinates",),
        }
        seconds = self.options.seconds or 2
        header("Efficiency of 43 turbines, %", f"At 15°, {self.title(seconds)}", "Rescored at 3°")
        for way, flags in ways.items():
            searched, rescored = [], []
            for seed in self.seeds:
                figures, layout = self.optimize(coarse, seconds, seed, "--turbines", 43, "--method", *flags)
                searched.append(100 - figures["wake_loss_percent"])
                figures = json.loads(run(CLI, "evaluate", fine, "--layout", layout, "--json"))
                rescored.append(100 - figures["wake_loss_percent"])
            row(way, spread(searched, 1, 1), spread(rescored, 1, 1))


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
    cases = ["iea37", "stanley2021", "stanley2019", "wang2019"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=cases, action="append", help="run this case (default: all)")
    parser.add_argument("--method", action="append", help="only this one; may be repeated")
    parser.add_argument("--scenario", action="append", help="only this one; may be repeated")
    parser.add_argument(
        "--objective", choices=OBJECTIVES, default="aep", help="of stanley2021 (default: aep)"
    )
    parser.add_argument("--seconds", type=float, help="for each run, in place of the usual")
    parser.add_argument("--seeds", type=int, default=3, help="(default: 3)")
    parser.add_argument("--oracle", action="store_true", help="let the Python judge score stanley2019 too")
    options = parser.parse_args()
    if options.scenario and options.only not in (["stanley2021"], ["stanley2019"]):
        parser.error("--scenario needs --only stanley2021 or --only stanley2019")
    if options.only != ["wang2019"] and not (SHARED / "cases").is_dir():
        sys.exit(f"The published cases are not in {SHARED}.")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options)
        for case in options.only or cases:
            getattr(bench, case)()
    for name in bench.missed:
        print(f"Missed: {name}")
    return 1 if bench.missed else 0


if __name__ == "__main__":
    sys.exit(main())
