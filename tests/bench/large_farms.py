#!/usr/bin/python3
"""Time large farms and an intricate site under gaussian2016 and a rose of 180 directions by 20 speeds.

Prints Markdown tables, and exits with 1 if a target is missed. Run it while the machine does nothing else.
"""

import argparse
import json
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CLI = Path(
    os.environ.get("LEEWARD_CLI", Path(__file__).resolve().parents[2] / "build/release/bin/leeward-cli")
)
# Five diameters of the default turbine.
PITCH_M = 750


def measure(*arguments):
    """A command's result, its seconds and its peak megabytes."""
    began = time.perf_counter()
    with subprocess.Popen(
        [CLI, *map(str, arguments), "--json"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as run:
        output = run.stdout.read()
        _, status, usage = os.wait4(run.pid, 0)
    if status != 0:
        sys.exit(f"This failed: {arguments}")
    return json.loads(output), time.perf_counter() - began, usage.ru_maxrss / 1024


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*titles):
    print()
    row(*titles)
    row(*["---"] * len(titles))


def polygon(points):
    return {"shape": {"kind": "polygon", "points": points}}


class Bench:
    def __init__(self, folder):
        self.folder, self.missed = folder, []

    def check(self, name, met):
        if not met:
            self.missed.append(name)

    def farm(self, count, site=None):
        """A square with a grid of turbines, or another site with none."""
        path = self.folder / "farm.leeward"
        air = (
            "--set=economics.losses=[]",
            "--set=wind.shear_exponent=0.14",
            "--set=wind.turbulence_intensity=0.08",
        )
        measure("new", "-o", path, "--set", "wake_model=gaussian2016", *air)
        project = json.loads(path.read_text())
        sectors, speeds = project["wind"]["rose"]["sectors"], [3.5 + step for step in range(20)]

        def share(sector, speed):
            above = [
                math.exp(-(((speed + half) / sector["scale_ms"]) ** sector["shape"])) for half in (-0.5, 0.5)
            ]
            return sector["probability"] * (above[0] - above[1])

        project["wind"]["rose"] = {
            "kind": "table",
            "directions_deg": [30 * sector for sector in range(12)],
            "speeds_ms": speeds,
            "probability": [[share(sector, speed) for speed in speeds] for sector in sectors],
        }
        columns = math.ceil(math.sqrt(count))
        side = columns * PITCH_M
        project["site"] = site or {"regions": [polygon([[0, 0], [side, 0], [side, side], [0, side]])]}
        project["layout"] = [
            {
                "id": f"T{n + 1}",
                "x": (n % columns + 0.5) * PITCH_M,
                "y": (n // columns + 0.5) * PITCH_M,
                "type": project["turbine_types"][0]["name"],
            }
            for n in range(0 if site else count)
        ]
        path.write_text(json.dumps(project))
        return path

    def optimize(self, project, count, seconds, *flags):
        return measure(
            "optimize",
            project,
            "-o",
            self.folder / "best.leeward",
            "--turbines",
            count,
            "--seconds",
            seconds,
            *flags,
        )

    def exact(self):
        header("Turbines", "`evaluate`, seconds", "Peak MB")
        measured = {}
        for count in (1, 100, 1000, 5000):
            farm = self.farm(count)
            # Starting up takes longer than a small farm, and varies by more.
            measured[count] = min(measure("evaluate", farm)[1:] for _ in range(9 if count <= 100 else 1))
            row(f"{count:,}", f"{measured[count][0]:.2f}", f"{measured[count][1]:.0f}")
        self.check("an exact AEP of 1,000 turbines in 5 s", measured[1000][0] <= 5)
        for small, large in ((100, 1000), (1000, 5000)):
            seconds = [measured[count][0] - measured[1][0] for count in (small, large)]
            self.check(f"time from {small} to {large}", seconds[1] <= seconds[0] * (large / small) ** 2)
            self.check(
                f"memory from {small} to {large}", measured[large][1] <= measured[small][1] * large / small
            )

    def search(self):
        header("`optimize`, 1,000 turbines", "Seconds", "AEP, GWh", "Wake loss, %", "Peak MB")
        found = {}
        for method, budget in (("grid", 20), ("anneal", 6), ("anneal", 20)):
            figures, seconds, megabytes = self.optimize(self.farm(1000), 1000, budget, "--method", method)
            found[method] = figures["aep_mwh"]
            row(
                f"`{method}`",
                f"{seconds:.1f}",
                f"{found[method] / 1e3:,.1f}",
                f"{figures['wake_loss_percent']:.2f}",
                f"{megabytes:.0f}",
            )
        self.check("memory and time of the search", megabytes < 1000 and seconds <= 21)
        self.check("beating the grid", figures["feasible"] and found["anneal"] > found["grid"])
        self.check("in 20 s, what version 1 found in 60", found["anneal"] >= 17_018_400)

    def largest(self):
        header("`optimize`, 5,000 turbines", "Seconds", "Wake loss, %", "Peak MB")
        figures, seconds, megabytes = self.optimize(self.farm(5000), 5000, 120)
        row("`anneal`", f"{seconds:.0f}", f"{figures['wake_loss_percent']:.2f}", f"{megabytes:.0f}")
        self.check("a feasible layout of 5,000", figures["feasible"])

    def intricate(self):
        """A wavy boundary with 500 ponds, against a plain one, each for 100 turbines."""
        chance, radius = random.Random(1), 4500

        def blob(x, y, size, vertices, waves):
            turns = [2 * math.pi * n / vertices for n in range(vertices)]
            reach = [size * (1 + 0.05 * math.sin(waves * turn)) for turn in turns]
            return polygon(
                [[x + r * math.cos(t), y + r * math.sin(t)] for r, t in zip(reach, turns, strict=True)]
            )

        spots = [(radius * math.sqrt(chance.random()), chance.uniform(0, 2 * math.pi)) for _ in range(500)]
        ponds = [blob(r * math.cos(t), r * math.sin(t), chance.uniform(30, 120), 100, 5) for r, t in spots]
        sites = {
            "Plain, 12 vertices": {"regions": [blob(0, 0, radius, 12, 0)]},
            "500 exclusions, 100,000 vertices": {
                "regions": [blob(0, 0, radius, 50_000, 40)],
                "exclusions": ponds,
            },
        }
        header("Site, 100 turbines, 10 s", "Evaluations", "Peak MB")
        evaluations = []
        for name, site in sites.items():
            figures, _, megabytes = self.optimize(self.farm(100, site), 100, 10)
            evaluations.append(figures["evaluations"])
            row(name, f"{evaluations[-1]:,}", f"{megabytes:.0f}")
        self.check("the intricate site at half the speed", 2 * evaluations[1] >= evaluations[0])


def main():
    parts = ["exact", "search", "largest", "intricate"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, action="append", help="run this part (default: all)")
    chosen = parser.parse_args().only or parts
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for part in chosen:
            getattr(bench, part)()
    for name in bench.missed:
        print(f"Missed: {name}")
    return 1 if bench.missed else 0


if __name__ == "__main__":
    sys.exit(main())
