#!/usr/bin/python3
"""Search, drag and evaluate under limits at dwellings, and print a Markdown table.

The judge in the folder `shared` beside the checkout checks each layout's noise and flicker, and takes its
energy from Leeward. Exits with 1 if a target is missed. Run it while the machine does nothing else.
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

from layout_quality import CLI, ROOT, SHARED, header, row, run

POLAND = SHARED / "cases/permit/poland"
ENGINE = CLI.parents[1] / "tests/dwellings_bench"
# The flags, then the seconds and the energy of the target and of the aim.
SEARCHES = {
    "Poland, noise": ([], (20, 295_500), (2, 296_110)),
    "Poland, noise and flicker": (["--flicker"], (20, 286_300), (5, 287_234)),
}


def report(work, measured, target, reached):
    row(work, measured, target, "yes" if reached else "MISSED")
    return reached


def judged(folder, project, flags, seconds, seed):
    """The judge's energy, or zero for a layout that is not legal or came late."""
    best, layout = folder / "best.leeward", folder / "best.csv"
    result = json.loads(
        run(CLI, "optimize", project, "-o", best, "--seconds", seconds, "--seed", seed, "--json")
    )
    turbines = zip(json.loads(best.read_text())["layout"], result["layout"], strict=True)
    layout.write_text(
        "x,y,mode\n" + "".join(f"{at['x']:.4f},{at['y']:.4f},{own['mode']}\n" for at, own in turbines)
    )
    verdict = json.loads(
        run(sys.executable, "-B", SHARED / "tools/permit_judge.py", POLAND, CLI, layout, *flags)
    )
    return verdict["aep_mwh"] if verdict["feasible"] and result["seconds"] <= 1.02 * seconds + 0.02 else 0


def searches(folder, seeds):
    for name, (flags, target, aim) in SEARCHES.items():
        project = folder / "poland.leeward"
        run(ROOT / "tests/reference/case-project", POLAND, project, *flags)
        for kind, (seconds, least) in (("aim", aim), ("target", target)):
            energies = [judged(folder, project, flags, seconds, seed) for seed in range(1, seeds + 1)]
            measured = f"{min(energies):,.0f} to {max(energies):,.0f} MWh"
            reached = report(f"{name}, {seconds} s", measured, f"{kind}: {least:,}", min(energies) >= least)
            yield reached or kind == "aim"


def interaction(project):
    times = json.loads(run(ENGINE, project))
    yield report("Drag on Poland, 95th percentile", f"{times['drag']:.1f} ms", "33 ms", times["drag"] <= 33)
    for overlay in ("noise", "flicker"):
        coarse, sharp = times[overlay]
        measured = f"{coarse:.0f} ms; {sharp:.0f} ms"
        yield report(
            f"Overlay of {overlay}, 160 x 100; 640 x 400",
            measured,
            "100 ms; 1 s",
            coarse <= 100 and sharp <= 1000,
        )


def large_site(folder, poland):
    """200 turbines some 700 m apart, with 2,000 dwellings among and around them."""
    chance = random.Random(1)
    project = json.loads(poland.read_text())
    places = [
        (700 * (n % 15) + chance.uniform(0, 200), 700 * (n // 15) + chance.uniform(0, 200))
        for n in range(200)
    ]
    dwellings = []
    while len(dwellings) < 2000:
        place = (chance.uniform(-2000, 12_000), chance.uniform(-2000, 11_500))
        if min(math.dist(place, other) for other in places) > 350:
            dwellings.append({"name": f"D{len(dwellings) + 1}", "x": place[0], "y": place[1]})
    project |= {"site": {}, "neighbors": [], "constraints": {}}
    project["layout"] = [
        {"id": f"T{n}", "x": x, "y": y, "type": "Turbine"} for n, (x, y) in enumerate(places, 1)
    ]
    project["terms"]["dwellings"] = {"list": dwellings}
    path = folder / "large.leeward"
    path.write_text(json.dumps(project))
    began = time.monotonic()
    with subprocess.Popen(
        [CLI, "evaluate", path, "--json"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as child:
        _, status, usage = os.wait4(child.pid, 0)
    seconds, megabytes = time.monotonic() - began, usage.ru_maxrss / 1024
    measured = f"{seconds:.2f} s, {megabytes:.0f} MB"
    yield report(
        "200 turbines, 2,000 dwellings, with the energy",
        measured,
        "2 s, 300 MB",
        status == 0 and seconds <= 2 and megabytes <= 300,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=5, help="0 skips the searches")
    seeds = parser.parse_args().seeds
    header("Work", "Measured", "Target", "Reached")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        reached = list(searches(folder, seeds)) if seeds > 0 else []
        poland = folder / "placed.leeward"
        run(ROOT / "tests/reference/case-project", POLAND, poland, "--flicker")
        run(CLI, "optimize", poland, "-o", poland, "--evaluations", 200_000)
        reached += [*interaction(poland), *large_site(folder, poland)]
    sys.exit(0 if all(reached) else 1)


if __name__ == "__main__":
    main()
