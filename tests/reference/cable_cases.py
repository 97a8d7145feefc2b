"""Projects for the cable benchmark's farms, and for plants with cables and foundations."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

CLI = os.environ.get("LEEWARD_CLI", Path(__file__).resolve().parents[2] / "build/release/bin/leeward-cli")


def new_project(folder, *flags):
    path = Path(folder, "new.leeward")
    run = subprocess.run([CLI, "new", "-o", path, *flags], capture_output=True, text=True)
    if run.returncode != 0:
        raise ValueError(run.stderr)
    return json.loads(path.read_text())


def area(name, points, **more):
    return {"name": name, "shape": {"kind": "polygon", "points": points}, **more}


def cable_term(project, substations, types, clearance_m):
    """Each type is a count of turbines and a price, and loses nothing."""
    rating_mw = project["turbine_types"][0]["rated_power_kw"] / 1000
    return {
        "substations": [{"id": f"S{n}", "position": place} for n, place in enumerate(substations)],
        "substation_clearance_m": clearance_m,
        "inside_site": True,
        "types": [
            {"name": f"{count} turbines", "capacity_mw": count * rating_mw, "price_per_m": price}
            for count, price in types
        ],
    }


def farm_project(instance, capacity):
    """The case says nothing of turbines or wind, so those are a new project's, from few directions."""
    with tempfile.TemporaryDirectory() as folder:
        project = new_project(folder, "--set", "wind.direction_step_deg=30")
    kind = project["turbine_types"][0]["name"]
    project["name"] = instance.get("name", "")
    project["site"]["regions"] = [area("Boundary", instance["boundary"])]
    project["site"]["exclusions"] = [
        area(f"Obstacle {n + 1}", ring, blocks_cables=True)
        for n, ring in enumerate(instance.get("obstacles", []))
    ]
    project["layout"] = [
        {"id": f"T{n}", "x": x, "y": y, "type": kind} for n, (x, y) in enumerate(instance["turbines"])
    ]
    project["constraints"]["spacing"]["diameters"] = 0
    project["terms"] = {"cables": cable_term(project, instance["substations"], [(capacity, 1)], 0)}
    return project


def ground_term(case, site):
    """Leeward imports the depths itself, from a grid whose first row is the northern one."""
    grid = case["depth"]
    head = {
        "ncols": len(grid["rows"][0]),
        "nrows": len(grid["rows"]),
        "xllcenter": grid["x0"],
        "yllcenter": grid["y0"],
        "cellsize": grid["cell"],
    }
    lines = [f"{key} {value}" for key, value in head.items()]
    lines += [" ".join(str(float(depth)) for depth in row) for row in reversed(grid["rows"])]
    with tempfile.TemporaryDirectory() as folder:
        depths, boundary = Path(folder, "depth.asc"), Path(folder, "boundary.csv")
        depths.write_text("\n".join(lines) + "\n")
        corners = [point for region in site["regions"] for point in region["shape"]["points"]]
        boundary.write_text("x,y\n" + "".join(f"{x},{y}\n" for x, y in corners))
        ground = new_project(folder, "--boundary", boundary, "--depth", depths)["terms"]["ground"]
    table = zip(case["foundation"]["depth_m"], case["foundation"]["cost"], strict=True)
    ground["foundations"] = [
        {"depth_m": depth, "cost_per_turbine": cost, "cost_per_kw": 0} for depth, cost in table
    ]
    ground["replaced_capital_percent"] = 0
    return ground


def plant_project(folder):
    case, project = (json.loads((folder / name).read_text()) for name in ("case.json", "site.leeward"))
    project["name"] = case.get("name", project["name"])
    project["assumptions"] = []
    for exclusion in project["site"]["exclusions"]:
        exclusion["blocks_cables"] = True
    project["optimization"]["objective"] = "coe"
    project["economics"]["cost_model"] = "stanley2021"
    costs = project["economics"]["stanley2021"]
    costs["turbine_per_kw"] = case["other_capital_per_kw"]
    costs["operation_per_kw_year"] = case["operating_per_kw_year"]
    costs["fixed_charge_rate"] = case["fixed_charge_rate"]
    costs["balance_of_station"] = [{"capacity_mw": mw, "cost_per_kw": 0} for mw in (1, 100_000)]
    types = [(kind["capacity"], kind["cost_per_m"]) for kind in case["cable_types"]]
    project["format_version"] = 2
    project["terms"] = {
        "ground": ground_term(case, project["site"]),
        "cables": cable_term(project, case["substations"], types, case["substation_clearance_m"]),
    }
    return project


def with_design(project, turbines, cables):
    """The project with a layout and a network in the judges' form, whose cables may run either way."""
    kind = project["turbine_types"][0]["name"]
    layout = {f"T{n}": {"id": f"T{n}", "x": x, "y": y, "type": kind} for n, (x, y) in enumerate(turbines)}
    reached = [substation["id"] for substation in project["terms"]["cables"]["substations"]]
    for node in reached:
        for cable in cables:
            bends = cable.get("bends", [])
            for near, far, course in (
                (cable["to"], cable["from"], bends),
                (cable["from"], cable["to"], bends[::-1]),
            ):
                if near == node and far not in reached:
                    reached.append(far)
                    text = " ".join(repr(value) for bend in course for value in bend)
                    layout[far]["state"] = {"cable_to": near, "cable_bends": text}
    return {**project, "layout": list(layout.values())}


def design_of(result):
    """The turbines and the cables of a command's result, in the judges' form."""
    names = {row["id"]: f"T{n}" for n, row in enumerate(result["layout"])}
    names |= {row["id"]: f"S{n}" for n, row in enumerate(result["substations"])}
    return {
        "turbines": [[row["x"], row["y"]] for row in result["layout"]],
        "cables": [
            {"from": names[cable["from"]], "to": names[cable["to"]], "bends": cable["bends"]}
            for cable in result["cables"]
        ],
    }


def make(case: Path, out: Path, arguments) -> bool:
    source = case / "case.json" if case.is_dir() else case
    content = json.loads(source.read_text()) if source.is_file() and source.suffix == ".json" else {}
    if not isinstance(content, dict) or "substations" not in content:
        return False
    if "cable_types" in content:
        project = plant_project(source.parent)
    elif arguments.capacity is None or arguments.capacity < 1:
        raise ValueError("a farm needs --capacity, the number of turbines that one cable carries")
    else:
        project = farm_project(content, arguments.capacity)
    out.write_text(json.dumps(project, indent=1))
    return True
