#!/usr/bin/python3
"""Time `leeward-cli new` on large files, which includes saving the project, and print a table.

Each kind runs at its target size and at ten times that, where time and memory should grow about tenfold.
The larger files take 1.3 GB of scratch space. Exits with 1 if a target is missed.
"""

import argparse
import math
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CLI = Path(__file__).resolve().parents[2] / "build/release/bin/leeward-cli"


def time_series(rows):
    yield "Timestamp,Speed 100 m (m/s),Direction 100 m (deg),Temperature\n"
    block = "".join(
        f"2024-01-01 00:{n % 60:02}:00,{n * 7919 % 2300 / 100},{n * 104729 % 3600 / 10},9.5\n"
        for n in range(10_000)
    )
    yield from [block] * (rows // 10_000)


def resource_grid(nodes):
    side = round(math.sqrt(nodes))
    winds = [
        "".join(f"{60 + 4 * s:4}{70 + (s + n) % 30:4}{190 + (s * n) % 50:5}" for s in range(12))
        for n in range(97)
    ]
    yield f"{side} {side} 500000 6100000 50\n"
    for row in range(side):
        for column in range(side):
            wind = winds[(row + column) % 97]
            place = f"{500_000 + 50 * column:10}{6_100_000 + 50 * row:10}"
            yield f"GridPoint {place}      12100.0 8.50 2.100       450.0000 12{wind}\n"


def boundary(vertices):
    yield '{"type": "Polygon", "coordinates": [['
    for n in range(vertices + 1):
        angle = 2 * math.pi * (n % vertices) / vertices
        radius = 0.1 + 0.02 * math.sin(40 * angle)
        longitude, latitude = 9 + 1.7 * radius * math.cos(angle), 55 + radius * math.sin(angle)
        yield f"{',' if n else ''}[{longitude:.9f},{latitude:.9f}]"
    yield "]]}"


CASES = [
    ("time-series rows", "--wind", "series.csv", time_series, 1_000_000, 2.0),
    ("grid nodes", "--wind", "grid.wrg", resource_grid, 250_000, 3.0),
    ("boundary vertices", "--boundary", "boundary.geojson", boundary, 100_000, 2.0),
]


def measure(flag, path):
    """Seconds and peak megabytes."""
    start = time.perf_counter()
    command = [CLI, "new", flag, path, "-o", path.with_suffix(".leeward")]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as run:
        messages = run.stderr.read()
        _, status, usage = os.wait4(run.pid, 0)
    if status != 0:
        sys.exit(messages.decode())
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="only the target sizes")
    factors = [1] if parser.parse_args().quick else [1, 10]
    met = True
    print("| File | Seconds | Peak MB | Target |\n|---|---|---|---|")
    for title, flag, name, lines, size, target_s in CASES:
        for factor in factors:
            with tempfile.TemporaryDirectory() as folder:
                path = Path(folder) / name
                with path.open("w") as file:
                    file.writelines(lines(size * factor))
                seconds, megabytes = measure(flag, path)
            met &= seconds <= target_s * factor
            print(
                f"| {size * factor:,} {title} | {seconds:.2f} | {megabytes:.0f} | {target_s * factor:g} s |",
                flush=True,
            )
    return not met


if __name__ == "__main__":
    sys.exit(main())
