"""The reference results of Stanley et al. (2021) and Stanley and Ning (2019), through make-projects.

The fine AEPs of the 2019 baselines take some seconds each, and run only if LEEWARD_SLOW_TESTS is set.
"""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from leeward_cli import ROOT, SHARED, CliTest, require_shared

TOLERANCE = 1e-6
PROJECTS = tempfile.TemporaryDirectory()


def setUpModule():
    require_shared()
    subprocess.run(
        [sys.executable, ROOT / "tests/reference/make-projects", "--all", PROJECTS.name], check=True
    )


def tearDownModule():
    PROJECTS.cleanup()


class PaperTest(CliTest):
    paper = ""

    def published(self, name):
        return json.loads((SHARED / "cases" / self.paper / f"{name}.json").read_text())

    def project(self, scenario):
        return Path(PROJECTS.name) / f"{self.paper}-{scenario}.leeward"

    def evaluate(self, scenario, layout, **settings):
        flags = [word for key, value in settings.items() for word in ("--set", f"{key}={value}")]
        return self.cli(
            "evaluate",
            self.project(scenario),
            "--layout",
            self.write_layout(layout["x"], layout["y"]),
            *flags,
        )

    def assert_turbine_powers(self, result, powers_w):
        for turbine, power_w in zip(result["layout"], powers_w, strict=True):
            self.assert_close(turbine["aep_mwh"], 8760e-6 * power_w, TOLERANCE)

    def assert_rotor_states(self, scenario, probe, direction_deg, speed_ms):
        places = [value for place in zip(probe["x"], probe["y"], strict=True) for value in place]
        command = [
            os.environ["LEEWARD_ROTOR_STATES"],
            self.project(scenario),
            direction_deg,
            speed_ms,
            *places,
        ]
        lines = subprocess.check_output(list(map(str, command)), text=True).splitlines()
        for line, speed, intensity in zip(lines, probe["speed"], probe["ti"], strict=True):
            self.assert_close(float(line.split()[0]), speed, TOLERANCE)
            self.assert_close(float(line.split()[1]), intensity, TOLERANCE)

    def assert_is_preset(self, scenario):
        start = self.cli("evaluate", self.project(scenario))
        self.assertEqual(
            start, self.cli("evaluate", self.project(scenario), "--set", f"wake_model={self.paper}")
        )


class Stanley2021Test(PaperTest):
    paper = "stanley2021"

    def check(self, expected):
        result = self.evaluate(expected["scenario"], expected)
        for ours, theirs in (("aep_mwh", "aep_mwh"), ("annual_cost", "annual_cost"), ("coe_per_mwh", "coe")):
            self.assert_close(result[ours], expected[theirs], TOLERANCE)
        self.assertAlmostEqual(
            result["annual_profit"], expected["profit"], delta=TOLERANCE * result["annual_cost"]
        )
        return result

    def test_starts_are_feasible(self):
        for scenario in self.published("case")["scenarios"].keys() - {"row"}:
            self.assertTrue(self.cli("evaluate", self.project(scenario))["feasible"], scenario)

    def test_the_model_is_the_preset(self):
        self.assert_is_preset("large_full_rose")

    def test_best_layouts(self):
        for layout in self.published("expected")["layouts"]:
            with self.subTest(scenario=layout["scenario"], objective=layout["objective"]):
                self.check(layout)

    def test_probes(self):
        for probe in self.published("expected")["probes"]:
            with self.subTest(probe["name"]):
                self.assert_turbine_powers(self.check(probe), probe["power_w"])
                self.assert_rotor_states("row", probe, 270, 10)

    def test_the_row_and_its_optima(self):
        expected = self.published("expected")
        results = {row["turbines"]: self.check(row) for row in expected["row"]}
        optimum = expected["row_optimum"]
        self.assertEqual(max(results, key=lambda count: results[count]["aep_mwh"]), optimum["aep"])
        self.assertEqual(min(results, key=lambda count: results[count]["coe_per_mwh"]), optimum["coe"])
        for price, best in optimum["profit_by_ppa"].items():
            profits = {}
            for row in expected["row"]:
                result = results[row["turbines"]]
                profit = profits[row["turbines"]] = float(price) * result["aep_mwh"] - result["annual_cost"]
                self.assertAlmostEqual(
                    profit, row["profit_by_ppa"][price], delta=TOLERANCE * row["annual_cost"]
                )
                if row["turbines"] == best:
                    priced = self.evaluate("row", row, **{"economics.price_per_mwh": price})
                    self.assert_close(priced["annual_profit"], profit, 1e-12)
            self.assertEqual(max(profits, key=profits.get), best)


class Stanley2019Test(PaperTest):
    paper = "stanley2019"
    farm = "amalia_4d_north_island"

    def in_one_state(self, scenario, layout, direction, speed):
        state = {"direction_deg": direction, "speed_ms": speed, "probability": 1}
        return self.evaluate(
            scenario, layout, **{"wind.rose": json.dumps({"kind": "states", "states": [state]})}
        )

    def test_starts_are_feasible(self):
        for scenario in self.published("case")["scenarios"]:
            start = self.cli("evaluate", self.project(f"{scenario}-coarse"))
            self.assertEqual((start["turbines"], start["feasible"]), (100, True), scenario)

    def test_the_model_is_the_preset(self):
        probe = self.published("expected")["probes"][-1]
        self.assertEqual(
            self.evaluate(self.farm, probe), self.evaluate(self.farm, probe, wake_model=self.paper)
        )

    def test_coarse_aeps_and_distances_outside(self):
        expected = self.published("expected")
        for layout in expected["baselines"] + expected["illustrations"]:
            with self.subTest(scenario=layout["scenario"], method=layout.get("method")):
                result = self.evaluate(f"{layout['scenario']}-coarse", layout)
                self.assert_close(result["aep_mwh"], layout["aep_coarse_mwh"], TOLERANCE)
                outside = [
                    violation["amount"]
                    for violation in result["violations"]
                    if violation["kind"] == "boundary"
                ]
                self.assertAlmostEqual(max(outside, default=0), layout["max_outside"], delta=2e-3)

    def test_fine_sectors(self):
        case = self.published("case")
        for baseline in self.published("expected")["baselines"]:
            with self.subTest(baseline["scenario"]):
                project = json.loads(self.project(baseline["scenario"]).read_text())
                rose, sector = project["wind"]["rose"], baseline["fine_sector"]
                rotation = case["roses"][case["scenarios"][baseline["scenario"]]["rose"]]["rotation_deg"]
                row = rose["directions_deg"].index((sector["index"] - rotation) % 360)
                rose.update(
                    directions_deg=[rose["directions_deg"][row]], probability=[rose["probability"][row]]
                )
                result = self.evaluate(baseline["scenario"], baseline, **{"wind.rose": json.dumps(rose)})
                self.assert_close(result["aep_mwh"], sector["aep_mwh"], TOLERANCE)

    @unittest.skipUnless("LEEWARD_SLOW_TESTS" in os.environ, "LEEWARD_SLOW_TESTS is not set")
    def test_fine_baselines(self):
        for baseline in self.published("expected")["baselines"]:
            with self.subTest(baseline["scenario"]):
                result = self.evaluate(baseline["scenario"], baseline)
                self.assert_close(result["aep_mwh"], baseline["aep_fine_mwh"], TOLERANCE)

    def test_probes(self):
        for probe in self.published("expected")["probes"]:
            with self.subTest(probe["name"], resolution=probe["resolution"]):
                scenario = self.farm + ("-coarse" if probe["resolution"] == "coarse" else "")
                result = self.in_one_state(scenario, probe, probe["direction_deg"], probe["reference_speed"])
                self.assert_close(result["aep_mwh"], probe["aep_mwh"], TOLERANCE)
                self.assert_turbine_powers(result, probe["power_w"])
                self.assert_rotor_states(scenario, probe, probe["direction_deg"], probe["reference_speed"])

    def test_power_curve(self):
        curve = self.published("expected")["power_curve"]
        rated_mwh = 8760e-6 * max(curve["power_w"])
        for speed, power_w in zip(curve["speed"], curve["power_w"], strict=True):
            # Without shear the rotor sees the state's speed. The program's farm is idle up to cut-in.
            state = {"kind": "states", "states": [{"direction_deg": 0, "speed_ms": speed, "probability": 1}]}
            settings = {
                "wind.rose": json.dumps(state),
                "wind.shear_exponent": 0,
                "wake_model.double_shear": "false",
            }
            result = self.evaluate(f"{self.farm}-coarse", {"x": [0], "y": [0]}, **settings)
            self.assertAlmostEqual(
                result["aep_mwh"], 8760e-6 * power_w, delta=TOLERANCE * rated_mwh, msg=speed
            )
