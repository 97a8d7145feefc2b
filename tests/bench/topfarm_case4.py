#!/usr/bin/env python3
"""Optimize IEA Wind Task 37 case 4 with TopFarm for a budget of CPU time on one thread, and score it.

Needs the packages of requirements.txt. The budget leaves out imports, reading the case, repair and scoring.
A gradient over all 7,200 wind states would use much of the budget, so the drivers see a rose of one speed.
The judge scores the result on the full rose, as the driver left it and after the least repair.
"""

import argparse
import contextlib
import itertools
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pywake_case4 as case4
import shapely
import xarray
from py_wake.site import XRSite
from py_wake.wind_farm_models.engineering_models import All2All
from threadpoolctl import threadpool_limits
from topfarm import TopFarmProblem
from topfarm.constraint_components.boundary import InclusionZone, XYBoundaryConstraint
from topfarm.constraint_components.constraint_aggregation import DistanceConstraintAggregation
from topfarm.constraint_components.spacing import SpacingConstraint
from topfarm.cost_models.cost_model_wrappers import CostModelComponent
from topfarm.cost_models.py_wake_wrapper import PyWakeAEPCostModelComponent
from topfarm.easy_drivers import EasyScipyOptimizeDriver, EasySGDDriver

SPACING_M = 2 * case4.DIAMETER_M
SPEED_MS = 9.0
DIRECTIONS_PER_STEP = 30


class OutOfTime(Exception):
    pass


def save(layout, path):
    np.savetxt(path, layout, delimiter=",", header="x,y", comments="")


class Run:
    def __init__(self, seconds, seed, output):
        self.regions = [np.array(r) for r in case4.read("iea37-boundary-cs4.yaml")["boundaries"].values()]
        self.layout = case4.base_layout()
        self.directions, speeds, probability = case4.rose()
        # With constant thrust a wake takes the same share of every speed. Directions count by its cost.
        cost = probability @ (case4.TURBINE.power(speeds) - case4.TURBINE.power(0.95 * speeds))
        self.weights = cost / cost.sum()
        self.model = case4.farm_model(All2All, self.directions, speeds, probability)
        self.model.site = XRSite(
            xarray.Dataset({"P": ("wd", self.weights), "TI": 0.075}, {"wd": self.directions})
        )
        self.seed, self.output = seed, output
        self.random = np.random.default_rng(seed)
        self.step_times = []
        self.deadline = time.process_time() + seconds

    def boundary(self):
        return XYBoundaryConstraint([InclusionZone(region) for region in self.regions], "multi_polygon")

    def problem(self, cost, driver, constraints, **options):
        start = {"x": self.layout[:, 0].copy(), "y": self.layout[:, 1].copy()}
        return TopFarmProblem(start, cost, driver, constraints, **options)

    def step_to(self, x, y):
        if time.process_time() > self.deadline:
            raise OutOfTime
        self.layout = np.column_stack([x, y])
        self.step_times.append(time.process_time())
        if self.output:
            save(self.layout, self.output)

    def exact_problem(self):
        cost = PyWakeAEPCostModelComponent(self.model, len(self.layout), wd=self.directions, ws=[SPEED_MS])
        gradient = cost.cost_gradient_function

        def watched_gradient(x, y):
            self.step_to(x, y)
            return gradient(x=x, y=y)

        cost.cost_gradient_function = watched_gradient
        driver = EasyScipyOptimizeDriver("SLSQP", maxiter=100_000, disp=False)
        # This scale makes the first steps about a rotor radius long.
        return self.problem(cost, driver, [SpacingConstraint(SPACING_M), self.boundary()], expected_cost=5e-5)

    def smart_start(self):
        """Places turbines one by one, along the edges and on a grid inside. A finer grid scored lower."""
        corners = np.vstack(self.regions)
        axes = map(np.arange, corners.min(axis=0), corners.max(axis=0), [SPACING_M] * 2)
        edges = [shapely.Polygon(region).buffer(-1).exterior for region in self.regions]
        along = [edge.interpolate(np.arange(0, edge.length, case4.DIAMETER_M)) for edge in edges]
        points = np.vstack([list(itertools.product(*axes)), *map(shapely.get_coordinates, along)])
        problem = self.exact_problem()
        aep = problem.cost_comp.get_aep4smart_start(ws=[SPEED_MS], wd=self.directions[::5])
        self.layout = np.column_stack(
            problem.smart_start(*points.T, aep, seed=self.seed, show_progress=False)
        )

    def slsqp(self):
        self.exact_problem().optimize()

    def sampled_gradient(self, x, y):
        self.step_to(x, y)
        strata = (np.arange(DIRECTIONS_PER_STEP) + self.random.random()) / DIRECTIONS_PER_STEP
        directions = self.directions[np.searchsorted(np.cumsum(self.weights), strata)]
        speeds = np.full(DIRECTIONS_PER_STEP, SPEED_MS)
        return self.model.aep_gradients(x=x, y=y, wd=directions, ws=speeds, time=True)

    def descend(self, steps, rate_m):
        count = len(self.layout)
        # The driver never uses the objective's value, so no time goes into it.
        cost = CostModelComponent(["x", "y"], count, lambda x, y: 0.0, self.sampled_gradient, maximize=True)
        driver = EasySGDDriver(maxiter=steps, learning_rate=rate_m, gamma_min_factor=0.1)
        rules = DistanceConstraintAggregation(self.boundary(), count, SPACING_M, case4.TURBINE)
        self.problem(cost, driver, [rules]).optimize()

    def sgd(self, rate_m):
        """Times a short descent, then fits the schedule to the time left, with a margin."""
        start = self.layout
        self.descend(20, rate_m)
        step_seconds = np.mean(np.diff(self.step_times))
        self.layout, self.step_times = start, []
        self.descend(int(0.9 * (self.deadline - time.process_time()) / step_seconds), rate_m)


def repaired(layout, regions):
    """Pushes close pairs apart and moves strays to the nearest edge, until neither is left."""
    site = shapely.union_all([shapely.Polygon(region).buffer(-1e-4) for region in regions])
    layout = layout.copy()
    for _ in range(1000):
        layout = shapely.get_coordinates(shapely.shortest_line(site, shapely.points(layout)))[::2]
        apart = layout[:, None] - layout[None]
        gaps = np.linalg.norm(apart, axis=2) + np.diag(np.full(len(layout), np.inf))
        if gaps.min() >= SPACING_M:
            break
        layout += (apart * (np.maximum(SPACING_M + 1e-3 - gaps, 0) / (2 * gaps))[..., None]).sum(axis=1)
    return layout


def judged(layout):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "layout.csv"
        save(layout, path)
        judge = [sys.executable, case4.SHARED / "tools/iea37_judge.py", "cs4", path]
        return json.loads(subprocess.run(judge, check=True, capture_output=True).stdout)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("driver", choices=["sgd", "slsqp"])
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--smart-start", action="store_true", help="instead of the case's base layout")
    parser.add_argument("--rate", type=float, default=0.2, help="sgd's first step, in rotor diameters")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--output", help="a CSV file that follows the driver's layout")
    options = parser.parse_args()

    run = Run(options.seconds, options.seed, options.output)
    with threadpool_limits(1), contextlib.redirect_stdout(sys.stderr), contextlib.suppress(OutOfTime):
        if options.smart_start:
            run.smart_start()
        if options.driver == "sgd":
            run.sgd(options.rate * case4.DIAMETER_M)
        else:
            run.slsqp()
    used = time.process_time() - run.deadline + options.seconds
    result = {"cpu_seconds": round(used, 1), "steps": len(run.step_times), "as_left": judged(run.layout)}
    if not result["as_left"]["feasible"]:
        result["repaired"] = judged(repaired(run.layout, run.regions))
    print(json.dumps(vars(options) | result, indent=2))


if __name__ == "__main__":
    main()
