"""Real farms and the reference plant, against the independent judges of cables and of whole plants."""

import csv
import json
import subprocess
import sys

from cable_cases import design_of, with_design
from leeward_cli import CLI, ROOT, SHARED, CliTest, require_shared

FARMS = SHARED / "cases/cables"
PLANT = SHARED / "cases/codesign/iea740"


def setUpModule():
    require_shared()


class CablesTest(CliTest):
    def make(self, case, *flags):
        subprocess.run(
            [ROOT / "tests/reference/case-project", case, self.folder / "p.leeward", *flags], check=True
        )
        return self.load("p.leeward")

    def judge(self, tool, *arguments):
        run = subprocess.run(
            [sys.executable, "-B", SHARED / "tools" / tool, *arguments], cwd=self.folder, capture_output=True
        )
        verdict = json.loads(run.stdout)
        self.assertEqual(verdict["violations"], [])
        return verdict

    def best_known(self):
        with open(FARMS / "best-known.tsv") as table:
            return {
                (row["farm"], row["capacity"]): float(row["best_m"])
                for row in csv.DictReader(table, delimiter="\t")
            }

    def test_the_best_known_networks_pass_as_they_are(self):
        for (farm, capacity), best_m in self.best_known().items():
            with self.subTest(farm=farm, capacity=capacity):
                project = self.make(FARMS / f"instances/{farm}.json", "--capacity", capacity)
                cables = json.loads((FARMS / f"networks/{farm}-{capacity}.json").read_text())
                places = [[turbine["x"], turbine["y"]] for turbine in project["layout"]]
                self.write("known.leeward", json.dumps(with_design(project, places, cables)))
                result = self.cli("evaluate", "known.leeward")
                self.assertAlmostEqual(result["cable_length_m"], best_m, delta=0.06)
                self.assertEqual([warning for warning in result["warnings"] if "cable" in warning], [])

    def test_routed_networks_satisfy_the_judge(self):
        best = self.best_known()
        for farm, capacity in [
            ("ormonde", "5"),
            ("yi-119", "8"),
            ("moray-east", "7"),
            ("iea-740-regular", "7"),
        ]:
            with self.subTest(farm):
                instance = FARMS / f"instances/{farm}.json"
                self.make(instance, "--capacity", capacity)
                result = self.cli("route", "p.leeward", "--evaluations", 300_000, "-o", "routed.leeward")
                design = design_of(result)
                self.assertEqual(design["turbines"], json.loads(instance.read_text())["turbines"])
                network = self.write("network.json", json.dumps(design["cables"]))
                length = self.judge("cable_judge.py", instance, network, capacity)["length"]
                self.assert_close(result["cable_length_m"], length, 1e-7)
                self.assert_close(result["cable_cost"], length, 1e-7)
                self.assertEqual(result["cable_loss_mwh"], 0)
                self.assertLess(length, 1.02 * best[farm, capacity])

    def assert_costs_as_judged(self, result, design):
        verdict = self.judge("plant_judge.py", PLANT, CLI, design)
        self.assertTrue(result["feasible"], result["violations"])
        for key in ("coe_per_mwh", "aep_mwh", "cable_cost", "foundation_cost", "annual_cost"):
            self.assert_close(result[key], verdict[key], 1e-5)
        self.assert_close(result["cable_length_m"], verdict["cable_m"], 1e-5)

    def test_the_plants_designs_cost_what_the_judge_says(self):
        project = self.make(PLANT)
        designs = sorted((PLANT / "designs").glob("*.json"))
        self.assertEqual(len(designs), 5)
        for path in designs:
            with self.subTest(path.stem):
                design = json.loads(path.read_text())
                self.write(
                    "design.leeward", json.dumps(with_design(project, design["turbines"], design["cables"]))
                )
                self.assert_costs_as_judged(self.cli("evaluate", "design.leeward"), path)

    def test_a_joint_design_costs_what_the_judge_says_and_beats_the_published_ones(self):
        self.make(PLANT)
        result = self.cli(
            "optimize", "p.leeward", "--objective", "coe", "--evaluations", 300_000, "-o", "best.leeward"
        )
        self.assert_costs_as_judged(result, self.write("design.json", json.dumps(design_of(result))))
        published = self.judge("plant_judge.py", PLANT, CLI, PLANT / "designs/irregular.json")
        self.assertLess(result["coe_per_mwh"], published["coe_per_mwh"])
