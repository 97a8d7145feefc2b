#!/usr/bin/env python3
"""Time one exact AEP in Leeward beside PyWake and FLORIS, and print the times and their ratios.

Needs a release build, and the peers in a virtual environment:
  python3 -m venv build/peers && build/peers/bin/pip install -r tests/bench/requirements.txt
  build/peers/bin/python tests/bench/peers.py
Each program is warmed up, and then they take turns on one thread. Times are on the wall clock, and leave out
reading files. A peer's leave out its set-up too. Exits with 1 if the AEPs disagree.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numexpr
import numpy as np
import pywake_case4 as case4
import xarray
from floris import FlorisModel
from large_farms import header, row
from py_wake.literature.gaussian_models import Niayifar_PorteAgel_2016
from py_wake.site import XRSite
from py_wake.wind_farm_models.engineering_models import All2All, PropagateDownwind
from py_wake.wind_turbines import WindTurbine
from py_wake.wind_turbines.power_ct_functions import PowerCtTabular
from threadpoolctl import threadpool_limits

BUILD = Path(__file__).resolve().parents[2] / "build/release"
# The turbines run at each of these.
RUNNING_MS = np.arange(4.0, 24)
INTENSITY = 0.08


class Peer(NamedTuple):
    name: str
    # Sets a run up, and returns the function that does it and gives the AEP in MWh.
    prepare: Callable[[], Callable[[], float]]
    tolerance: float


def output_of(*command):
    return json.loads(subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE).stdout)


def spread(values, digits):
    median, least, most = (f"{pick(values):,.{digits}f}" for pick in (statistics.median, min, max))
    return f"{median} ({least} to {most})"


def milliseconds_of(peer):
    run = peer.prepare()
    began = time.perf_counter()
    run()
    return 1000 * (time.perf_counter() - began)


class Bench:
    def __init__(self, options, folder):
        self.options = options
        self.folder = folder
        self.project = folder / "p.leeward"

    def leeward(self, *arguments):
        return output_of(self.options.cli, *arguments, "--json")

    def new_project(self, *flags):
        boundary = case4.CASE / "iea37-boundary-cs4.yaml"
        self.leeward("new", "--boundary", boundary, *flags, "-o", self.project)

    def race(self, title, *peers):
        """Prints the fastest peer first. A ratio is that of one turn's times."""
        our_mwh = self.leeward("evaluate", self.project)["aep_mwh"]
        differences = {peer: our_mwh / peer.prepare()() - 1 for peer in peers}
        ours, theirs = [], {peer: [] for peer in peers}
        for _ in range(self.options.turns):
            ours.append(output_of(self.options.engine_bench, self.project, 1, "exact"))
            for peer in peers:
                theirs[peer].append(milliseconds_of(peer))
        bare = [turn["exact_ms"] for turn in ours]
        whole = [turn["exact_ms"] + turn["prepare_ms"] for turn in ours]
        header(title, "ms, median (range)", "Times Leeward's", "With Leeward's set-up", "AEP differs by")
        row("Leeward", spread(bare, 2), "", f"{spread(whole, 2)} ms", "")
        for peer in sorted(peers, key=lambda peer: statistics.median(theirs[peer])):
            ratios = (spread(np.divide(theirs[peer], own), 0) for own in (bare, whole))
            row(peer.name, spread(theirs[peer], 0), *ratios, f"{differences[peer]:+.0e}")
        return all(abs(differences[peer]) <= peer.tolerance for peer in peers)

    def on_case4(self):
        self.new_project("--from", case4.CASE / "base.yaml")
        (x, y), (directions, speeds, probability) = case4.base_layout().T, case4.rose()

        def pywake(solver):
            model = case4.farm_model(solver, directions, speeds, probability)
            return Peer(
                f"PyWake, {solver.__name__}",
                lambda: lambda: 1000 * model.aep(x, y, wd=directions, ws=speeds),
                1e-9,
            )

        title = "IEA Task 37 case 4, 360 x 20 states, by Leeward's shortcut for wakes of constant thrust"
        return self.race(title, pywake(PropagateDownwind), pywake(All2All))

    def new_farm(self, preset, step_deg, shear):
        """Case 4's layout and rose, with a turbine whose thrust varies. Returns that rose."""
        directions, speeds, probability = case4.rose()
        directions = directions[::step_deg]
        density = np.array(
            [np.interp(RUNNING_MS, speeds, bins / np.gradient(speeds)) for bins in probability[::step_deg]]
        )
        probability = density / density.sum()
        rose = {
            "kind": "table",
            "discrete_directions": True,
            "directions_deg": directions.tolist(),
            "speeds_ms": RUNNING_MS.tolist(),
            "probability": probability.tolist(),
        }
        self.new_project(
            *("--layout", self.folder / "layout.csv", "--turbine", "Generic 10 MW"),
            *(f"--set=wake_model={preset}", f"--set=wind.rose={json.dumps(rose)}"),
            *(f"--set=wind.shear_exponent={shear}", f"--set=wind.turbulence_intensity={INTENSITY}"),
            "--set=economics.losses=[]",
        )
        return directions, probability

    def on_niayifar(self):
        directions, probability = self.new_farm("niayifar2016", 5, 0)
        kind = json.loads(self.project.read_text())["turbine_types"][0]
        # Below its table, the turbine has neither power nor thrust.
        speeds = [0, kind["power"]["speeds_ms"][0] - 1e-9, *kind["power"]["speeds_ms"]]
        curves = PowerCtTabular(
            speeds, [0, 0, *kind["power"]["power_kw"]], "kW", [0, 0, *kind["thrust"]["ct"]]
        )
        turbine = WindTurbine(kind["name"], kind["rotor_diameter_m"], kind["hub_height_m"], curves)
        wind = {"P": (("wd", "ws"), probability), "TI": INTENSITY}
        site = XRSite(xarray.Dataset(wind, {"wd": directions, "ws": RUNNING_MS}), interp_method="nearest")
        model, (x, y) = Niayifar_PorteAgel_2016(site, turbine), case4.base_layout().T
        peer = Peer("PyWake", lambda: lambda: 1000 * model.aep(x, y, wd=directions, ws=RUNNING_MS), 1e-4)
        return self.race(f"Niayifar 2016, 81 turbines, {len(directions)} x 20 states", peer)

    def on_gaussian(self):
        # With more directions, FLORIS's turns would take minutes.
        directions, _ = self.new_farm("gaussian2016", 24, 0.14)
        self.leeward("export", self.project, "-o", self.folder / "p.floris.yaml")
        frequency = np.genfromtxt(self.folder / "p.floris.wind.csv", delimiter=",", names=True)["freq_val"]

        def prepare():
            model = FlorisModel(self.folder / "p.floris.yaml")
            assert model.n_findex == len(directions) * len(RUNNING_MS)

            def run():
                model.run()
                return model.get_farm_AEP(freq=frequency) / 1e6

            return run

        title = f"Gaussian 2016, 81 turbines, {len(directions)} x 20 states, 9 rotor points"
        return self.race(title, Peer("FLORIS", prepare, 2e-3))


CASES = {"niayifar": Bench.on_niayifar, "case4": Bench.on_case4, "gaussian": Bench.on_gaussian}


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--cli", type=Path, default=BUILD / "bin/leeward-cli")
    parser.add_argument("--engine-bench", type=Path, default=BUILD / "tests/engine_bench")
    parser.add_argument("--turns", type=int, default=3, help="how often each program is timed")
    parser.add_argument("--only", choices=CASES, action="append", help="run this case (default: all)")
    options = parser.parse_args()
    numexpr.set_num_threads(1)
    with tempfile.TemporaryDirectory() as folder, threadpool_limits(1):
        np.savetxt(Path(folder) / "layout.csv", case4.base_layout(), delimiter=",", header="x,y", comments="")
        bench = Bench(options, Path(folder))
        agreed = [CASES[name](bench) for name in options.only or CASES]
    return all(agreed)


if __name__ == "__main__":
    sys.exit(not main())
