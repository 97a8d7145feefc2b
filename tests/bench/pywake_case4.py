"""IEA Wind Task 37 case 4 in PyWake, which bundles only case 1."""

from pathlib import Path

import numpy as np
import xarray
import yaml
from py_wake.deficit_models.gaussian import IEA37SimpleBastankhahGaussianDeficit
from py_wake.site import XRSite
from py_wake.superposition_models import SquaredSum
from py_wake.wind_turbines import WindTurbine
from py_wake.wind_turbines.power_ct_functions import CubePowerSimpleCt

SHARED = Path(__file__).resolve().parents[3] / "shared"
CASE = SHARED / "cases/iea37/cs4"
DIAMETER_M = 198.0
TURBINE = WindTurbine(
    "IEA 10 MW",
    diameter=DIAMETER_M,
    hub_height=119,
    powerCtFunction=CubePowerSimpleCt(4, 25, 11, 10, "MW", ct=8 / 9, ct_idle=None, additional_models=[]),
)


def read(name):
    return yaml.safe_load((CASE / name).read_text())


def base_layout():
    return np.array(read("base.yaml")["definitions"]["position"]["items"], float)


def rose():
    """Directions, speeds, and the probability of each pair."""
    wind = read("iea37-windrose-cs4.yaml")["definitions"]["wind_inflow"]["properties"]
    direction, speed = wind["direction"], wind["speed"]
    probability = np.array(direction["frequency"])[:, None] * np.array(speed["frequency"])
    return np.array(direction["bins"]), np.array(speed["bins"]), probability


def farm_model(solver, directions, speeds, probability):
    """The parts of PyWake's IEA37CaseStudy1, whose solver is All2All."""
    wind = xarray.Dataset({"P": (("wd", "ws"), probability), "TI": 0.075}, {"wd": directions, "ws": speeds})
    return solver(
        XRSite(wind, interp_method="nearest"),
        TURBINE,
        wake_deficitModel=IEA37SimpleBastankhahGaussianDeficit(),
        superpositionModel=SquaredSum(),
    )
