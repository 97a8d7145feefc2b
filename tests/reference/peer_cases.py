"""The invented farms and the wake models on which Leeward is compared with FLORIS and PyWake."""

import math
from pathlib import Path
from typing import NamedTuple

RESULTS = Path(__file__).with_name("peer_results.json")

# Probability, Weibull A and k, clockwise from north.
SECTORS = [
    (0.04, 7.1, 2.0),
    (0.05, 7.4, 2.1),
    (0.06, 8.0, 2.3),
    (0.07, 8.6, 2.4),
    (0.06, 8.2, 2.3),
    (0.05, 7.8, 2.1),
    (0.08, 9.0, 2.1),
    (0.13, 10.1, 2.3),
    (0.17, 10.6, 2.4),
    (0.14, 10.0, 2.2),
    (0.09, 9.1, 2.0),
    (0.06, 7.9, 1.9),
]
DIRECTION_STEP_DEG = 6
GRID_AXIS_M = [-2400, -1200, 0, 1200, 2400]


def turbine_type(name, diameter_m, height_m, rated_kw):
    """Rows of zeros at both ends, since the programs differ on speeds outside a table."""
    running = [3 + step / 2 for step in range(45)]
    swept_m2 = math.pi * diameter_m**2 / 4
    available = [0.45 * 0.5 * 1.225 * swept_m2 * (speed**3 - 2.5**3) / 1000 for speed in running]
    power = [min(rated_kw, kw) for kw in available]
    ct = [(0.9 - 0.012 * u) * min(1, rated_kw / kw) ** 1.1 for u, kw in zip(running, available, strict=True)]
    speeds = [0, 2.5, *running, 25.5, 50]
    return {
        "name": name,
        "rotor_diameter_m": diameter_m,
        "hub_height_m": height_m,
        "rated_power_kw": rated_kw,
        "power": {"kind": "table", "speeds_ms": speeds, "power_kw": [0, 0, *power, 0, 0]},
        "thrust": {"speeds_ms": speeds, "ct": [0, 0, *ct, 0, 0]},
    }


def weibull_rose():
    keys = ("probability", "scale_ms", "shape")
    return {"kind": "weibull", "sectors": [dict(zip(keys, sector, strict=True)) for sector in SECTORS]}


def resource_grid():
    """A hill off the middle of the site, which speeds up some sectors more than others."""
    nodes = [(x, y) for x in GRID_AXIS_M for y in GRID_AXIS_M]
    values = []
    for x, y in nodes:
        hill = math.exp(-((x - 900) ** 2 + (y + 400) ** 2) / 1500**2)
        for index, (probability, scale, shape) in enumerate(SECTORS):
            swing = hill * math.cos(math.pi * index / 3)
            values += [probability, scale * (0.9 + 0.15 * hill + 0.05 * swing), shape + 0.2 * swing]
    return {"kind": "grid", "sector_count": len(SECTORS), "nodes": nodes, "sectors": values}


def project(places, types, rose, shear=0.14):
    return {
        "format_version": 1,
        "site": {"regions": [{"shape": {"kind": "circle", "center": [0, 0], "radius_m": 2400}}]},
        "turbine_types": types,
        "layout": [
            {"id": f"T{index + 1}", "x": x, "y": y, "type": types[index % len(types)]["name"]}
            for index, (x, y) in enumerate(places)
        ],
        "wind": {
            "rose": rose,
            "height_m": 100,
            "shear_exponent": shear,
            "turbulence_intensity": 0.07,
            "direction_step_deg": DIRECTION_STEP_DEG,
            "speed_step_ms": 1,
        },
    }


SMALL = turbine_type("small", diameter_m=130, height_m=90, rated_kw=4000)
LARGE = turbine_type("large", diameter_m=170, height_m=135, rated_kw=6500)
ROWS = [(650 * column, 520 * row) for column in range(-2, 3) for row in range(-2, 3)]
SCATTER = [
    *[(-634, 42), (-1178, 422), (361, -566), (-1231, -928), (650, -15)],
    *[(1534, -959), (-691, 931), (-467, -493), (-1166, -128), (-722, -1095)],
    *[(1024, -134), (1151, 388), (-1235, 1043), (1534, 882), (135, -20)],
    *[(165, 648), (525, 989), (1459, 113), (998, 1087), (280, -1095)],
]
FARMS = {
    "regular": project(ROWS, [SMALL], weibull_rose()),
    "irregular": project(SCATTER, [SMALL], weibull_rose()),
    "mixed": project(SCATTER, [SMALL, LARGE], weibull_rose()),
    "mixed_no_shear": project(SCATTER, [SMALL, LARGE], weibull_rose(), shear=0),
    "resource_grid": project(SCATTER, [SMALL], resource_grid()),
    "tight": project([(0.65 * x, 0.65 * y) for x, y in ROWS], [SMALL], weibull_rose()),
}


class Comparison(NamedTuple):
    # What `--set` is given: a preset, and any changes to it.
    settings: list[str]
    farms: list[str]
    # The most by which the farm's AEP, and any turbine's, may differ, as shares of the peer's.
    # Without them a setting differs, and the case shows how much that matters.
    limits: tuple[float, float] | None = (1e-5, 1e-4)


UNIFORM = ["regular", "irregular", "mixed"]
ON_NINE_POINTS = ["wake_model.rotor=grid9", "wake_model.cubic_mean=true"]
COMPARISONS = {
    "floris_gauss": Comparison(["wake_model=gaussian2016"], UNIFORM),
    "floris_jensen": Comparison(["wake_model=jensen", *ON_NINE_POINTS], UNIFORM),
    "pywake_noj": Comparison(
        ["wake_model=jensen"], ["regular", "irregular", "mixed_no_shear", "resource_grid"]
    ),
    "pywake_bastankhah2014": Comparison(["wake_model=bastankhah2014"], [*UNIFORM, "resource_grid"]),
    "pywake_turbopark": Comparison(["wake_model=turbopark"], [*UNIFORM, "resource_grid"]),
    "pywake_niayifar2016": Comparison(["wake_model=niayifar2016"], [*UNIFORM, "resource_grid", "tight"]),
    "pywake_zong2020": Comparison(["wake_model=zong2020"], [*UNIFORM, "resource_grid", "tight"]),
    "pywake_park2": Comparison(["wake_model=park2"], [*UNIFORM, "resource_grid", "tight"]),
    "pywake_park2_offshore": Comparison(["wake_model=park2_offshore"], ["regular"]),
    # The settings match, but its deficit is a share of the free stream at the source's hub, and Leeward's and
    # FLORIS's of that at the target.
    "pywake_noj_sheared": Comparison(["wake_model=jensen"], ["mixed"], limits=(1.5e-4, 6e-3)),
    # With PyWake's own induction, which Leeward does not have.
    "pywake_zong2020_madsen": Comparison(
        ["wake_model=zong2020"], ["irregular", "tight"], limits=(2e-3, 5e-3)
    ),
    "floris_gauss_defaults": Comparison(["wake_model=gaussian2016"], ["irregular"], limits=None),
    "floris_jensen_defaults": Comparison(["wake_model=jensen"], ["irregular"], limits=None),
    "pywake_noj_defaults": Comparison(["wake_model=jensen"], ["irregular"], limits=None),
}
