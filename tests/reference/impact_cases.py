"""Projects of the cases for noise and flicker: a case.json as in `impacts`, or a folder as in `permit`."""

import json
import math
import os
import subprocess
import tempfile
from pathlib import Path

CLI = os.environ.get(
    "LEEWARD_CLI", str(Path(__file__).resolve().parents[2] / "build/release/bin/leeward-cli")
)
A_WEIGHTS = [-26.2, -16.1, -8.6, -3.2, 0.0, 1.2, 1.0, -1.1]

# From a case's keys to a project's.
NOISE_KEYS = {
    "preset": "method",
    "temperature": "temperature_c",
    "humidity": "humidity_percent",
    "pressure": "pressure_kpa",
    "height": "height_m",
    "offset": "offset_db",
    "absorption": "absorption_db_km",
    "fixed_ground": "fixed_ground_db",
}
FLICKER_KEYS = {
    "year": "year",
    "step_seconds": "step_seconds",
    "min_elevation": "least_elevation_deg",
    "height": "height_m",
    "max_distance": "range_m",
    "sphere": "tilting_rotor",
    "sunshine": "sunshine",
    "running": "running",
}
RECEPTOR_KEYS = {
    "name": "name",
    "x": "x",
    "y": "y",
    "z": "ground_m",
    "noise_height": "height_m",
    "flicker_height": "window_height_m",
    "facing": "facing_deg",
}


def renamed(record, keys):
    return {keys[key]: value for key, value in record.items() if key in keys}


def mode_of(name, turbine):
    """A case's sound holds at every wind speed."""
    if "octaves_dba" in turbine:
        sound = [{"octaves_dba": turbine["octaves_dba"]}]
    elif "octaves_db" in turbine:
        sound = [{"octaves_dba": [a + b for a, b in zip(turbine["octaves_db"], A_WEIGHTS, strict=True)]}]
    else:
        sound = [{"total_dba": turbine["total_dba"]}] if "total_dba" in turbine else []
    return {
        "name": name,
        "offset_db": turbine.get("offset"),
        "sound": [{"speed_ms": 10} | row for row in sound],
    }


def shape_of(turbine):
    """The standard's test cases have a source without a rotor."""
    return {
        "rotor_diameter_m": max(turbine["diameter"], 0.1),
        "hub_height_m": turbine["hub_height"],
        "blade_width_m": turbine.get("blade_width"),
    }


def ground_of(terrain):
    """The settings that the program makes of the case's grid."""
    rows, cell = terrain["z"], terrain["cell"]
    width, height = cell * (len(rows[0]) - 1), cell * (len(rows) - 1)
    lines = [f"ncols {len(rows[0])}", f"nrows {len(rows)}", f"xllcenter {terrain['x0']}"]
    lines += [f"yllcenter {terrain['y0']}", f"cellsize {cell}"]
    lines += [" ".join(repr(float(z)) for z in row) for row in reversed(rows)]
    # The program keeps what lies around the site, so the site covers the grid.
    site = f"circle:{terrain['x0'] + width / 2},{terrain['y0'] + height / 2},{math.hypot(width, height) / 2}"
    with tempfile.TemporaryDirectory() as folder:
        grid, project = Path(folder, "terrain.asc"), Path(folder, "ground.leeward")
        grid.write_text("\n".join(lines) + "\n")
        command = [CLI, "new", "-o", str(project), "--boundary", site, "--elevation", str(grid)]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        if run.returncode != 0:
            raise ValueError(run.stderr.strip())
        return json.loads(project.read_text(encoding="utf-8"))["terms"]["ground"]


def terms_of(case):
    """Without any limits."""
    dwellings = [renamed(receptor, RECEPTOR_KEYS) for receptor in case["receptors"]]
    spots = [{"x": turbine["x"], "y": turbine["y"], "ground_m": turbine["z"]} for turbine in case["turbines"]]
    terms = {"dwellings": {"list": dwellings, "spot_heights": spots}}
    if "noise" in case:
        ground = case["noise"].get("ground", 0.5)
        factors = ground if isinstance(ground, list) else [ground]
        names = ("source_ground", "middle_ground", "receiver_ground")
        terms["noise"] = renamed(case["noise"], NOISE_KEYS) | {"day_limit_dba": None, "night_limit_dba": None}
        terms["noise"] |= dict(zip(names, factors * 3 if len(factors) == 1 else factors, strict=True))
    if "flicker" in case:
        terms["flicker"] = renamed(case["flicker"], FLICKER_KEYS) | {
            "limit_hours": None,
            "limit_minutes": None,
            "latitude_deg": case["latitude"],
            "longitude_deg": case["longitude"],
            "grid_north_deg": case.get("grid_north", 0),
        }
    if "terrain" in case:
        terms["ground"] = ground_of(case["terrain"])
    return terms


def impact_project(case, name):
    """The case has neither wind nor power curves, so the project's are made up, and say so."""
    curves = {
        "rated_power_kw": 3000,
        "approximate": True,
        "power": {"kind": "cubic", "cut_in_ms": 3, "rated_speed_ms": 11, "cut_out_ms": 25},
        "thrust": {"speeds_ms": [3, 11, 25], "ct": [0.8, 0.8, 0.1]},
    }
    kinds, layout = [], []
    for number, turbine in enumerate(case["turbines"], 1):
        kind = shape_of(turbine) | {"modes": [mode_of("Standard", turbine)]}
        if kind not in kinds:
            kinds.append(kind)
        layout.append(
            {
                "id": f"T{number}",
                "x": turbine["x"],
                "y": turbine["y"],
                "type": f"Type {kinds.index(kind) + 1}",
            }
        )
    sectors = [{"probability": 1 / 12, "scale_ms": 8, "shape": 2}] * 12
    return {
        "format_version": 1,
        "name": name,
        "assumptions": [
            "The case gives no wind and no power curves. Both are made up, so the energy means nothing."
        ],
        "wind": {"direction_step_deg": 30, "rose": {"kind": "weibull", "sectors": sectors}},
        "turbine_types": [{"name": f"Type {number}"} | kind | curves for number, kind in enumerate(kinds, 1)],
        "layout": layout,
        "constraints": {"spacing": {"diameters": 0}},
        "terms": terms_of(case),
    }


def permit_project(case, project, with_flicker):
    types = {kind["name"]: kind for kind in project["turbine_types"]}
    first = next(iter(case["modes"]))
    modes = [
        mode_of(name, sound) | {key: types[name][key] for key in ("rated_power_kw", "power", "thrust")}
        for name, sound in case["modes"].items()
    ]
    if any(shape_of(sound) != shape_of(case["modes"][first]) for sound in case["modes"].values()):
        raise ValueError("the modes of one type must have one rotor and one hub height")
    ours = types[first] | shape_of(case["modes"][first]) | {"name": "Turbine", "modes": modes}
    project["turbine_types"] = [ours]
    for turbine in project["layout"]:
        turbine |= {"type": ours["name"], "state": {"mode": turbine["type"]}}

    neighbors = [turbine for farm in project["neighbors"] for turbine in farm["turbines"]]
    if len(neighbors) != len(case["turbines"]):
        raise ValueError("the case's turbines must be the site's neighbors")
    for turbine in neighbors:
        source = min(
            case["turbines"],
            key=lambda other: math.hypot(other["x"] - turbine["x"], other["y"] - turbine["y"]),
        )
        name, own = turbine["type"], shape_of(source) | {"modes": [mode_of("Standard", source)]}
        if name in case["modes"] and own == shape_of(case["modes"][name]) | {
            "modes": [mode_of("Standard", case["modes"][name])]
        }:
            turbine |= {"type": ours["name"], "state": {"mode": name, "day_mode": name}}
        else:
            turbine["type"] = f"Existing {len(project['turbine_types'])}"
            project["turbine_types"].append(types[name] | own | {"name": turbine["type"]})

    terms = terms_of(case)
    # The judge stands every new turbine at a height of zero.
    terms["dwellings"]["level_ground_m"] = 0
    for dwelling, receptor in zip(terms["dwellings"]["list"], case["receptors"], strict=True):
        dwelling["night_limit_dba"] = receptor["limit_dba"]
    if with_flicker:
        terms["flicker"]["limit_hours"] = case["flicker_limit_hours"]
    project["wind"]["night_share"] = case["mode_share"]
    project["constraints"]["count"] = {"least": case["turbine_count"], "most": case["turbine_count"]}
    return project | {"terms": terms}


def make(case, out, arguments):
    path = case / "case.json" if case.is_dir() else case
    try:
        content = json.loads(path.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return False
    if not isinstance(content, dict) or "receptors" not in content:
        return False
    if "modes" in content:
        site = json.loads(path.with_name("site.leeward").read_text(encoding="utf-8"))
        project = permit_project(content, site, arguments.flicker)
    else:
        project = impact_project(content, path.resolve().parent.name)
    out.write_text(json.dumps(project, indent=1) + "\n", encoding="utf-8")
    return True
