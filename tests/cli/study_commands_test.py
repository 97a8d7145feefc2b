"""The study commands."""

import csv
import json
import signal
import subprocess

import jsonschema
from leeward_cli import CLI, ROOT, CliTest

BUDGET = ["--evaluations", 20_000]


class StudiesTest(CliTest):
    def setUp(self):
        super().setUp()
        coarse = ["--set", "wind.direction_step_deg=15", "--set", "wind.speed_step_ms=2"]
        self.cli("new", "-o", "farm.leeward", "--boundary", "circle:0,0,900", *coarse)

    def assert_follows_schema(self, name):
        jsonschema.validate(
            self.load(name), json.loads((ROOT / "resources/schema/project.schema.json").read_text())
        )

    def test_each_point_of_a_count_study_is_what_evaluate_gives(self):
        study = self.cli("study", "count", "farm.leeward", "--turbines", "3:8", *BUDGET)
        self.assertEqual([point["turbines"] for point in study["points"]], list(range(3, 9)))
        self.assertEqual(study["best_counts"]["aep"], 8)
        self.assertEqual(study["front_counts"][0], study["best_counts"]["coe"])
        point = study["points"][2]
        layout = self.write_layout(*zip(*[(t["x"], t["y"]) for t in point["layout"]], strict=True))
        exact = self.cli("evaluate", "farm.leeward", "--layout", layout)
        assessed = {"p50_mwh", "p75_mwh", "p90_mwh", "exceedance", "speed_sensitivity", "uncertainties"}
        itemized = {"loss_groups", "capital_lines", "cash_flow", "mean_degradation_percent"}
        notes = {"assumptions", "warnings", "sources", "farm_kind", "cost_source", "price_year"}
        self.assertEqual(set(exact) - set(point), assessed | itemized | notes)
        for key in (
            "aep_mwh",
            "gross_aep_mwh",
            "wake_loss_percent",
            "annual_cost",
            "coe_per_mwh",
            "annual_profit",
        ):
            self.assert_close(point[key], exact[key], 1e-9)
        self.assertIsNone(self.load("farm.leeward")["studies"])

    def test_the_best_turbine_is_ranked_adopted_saved_and_reported(self):
        curve = self.write(
            "maker.csv", "Speed,Power (kW),Ct\n3,0,0.8\n8,1300,0.8\n12,3000,0.5\n25,3000,0.05\n"
        )
        types = [
            "--turbine",
            curve,
            "--diameter",
            112,
            "--turbine",
            "Generic 4.5 MW",
            "--turbine",
            "generic6mw",
        ]
        flags = [*types, "--heights", "78,120", "--turbines", "3:9", "--adopt", *BUDGET]
        study = self.cli("study", "turbines", "farm.leeward", "-o", "chosen.leeward", *flags)
        costs = [choice["coe_per_mwh"] for choice in study["choices"]]
        self.assertEqual((len(costs), costs), (5, sorted(costs)))
        self.assertEqual(
            [(f["turbine_type"], f["hub_height_m"]) for f in study["failures"]], [("Generic 6 MW", 78)]
        )
        self.assertIn("hide turbines", " ".join(study["warnings"]))
        self.assert_follows_schema("chosen.leeward")
        self.assert_close(self.cli("evaluate", "chosen.leeward")["coe_per_mwh"], costs[0], 1e-9)
        self.assertEqual(
            self.load("chosen.leeward")["turbine_types"][0]["hub_height_m"],
            study["choices"][0]["hub_height_m"],
        )
        self.cli("export", "chosen.leeward", "-o", "report.html")
        report = (self.folder / "report.html").read_text()
        self.assertIn("Which turbine", report)
        self.assertNotIn("Stale", report)
        again = self.cli(
            "study", "turbines", "chosen.leeward", "--heights", "own", "--turbines", "auto", *BUDGET
        )
        self.assertEqual(sorted(choice["hub_height_m"] for choice in again["choices"]), [91, 115, 125])
        self.assert_refused(2, "--heights", "study", "turbines", "farm.leeward", "--heights", "100,tall")
        self.assert_refused(1, "neither a file nor", "study", "turbines", "farm.leeward", "--turbine", "V999")

    def test_prices_rank_the_stored_layouts_without_a_search(self):
        self.cli("study", "count", "farm.leeward", "-o", "counts.leeward", "--turbines", "2:12", *BUDGET)
        flags = ["--prices", "30:150", "--least-aep", 60_000, "--adopt", "profit"]
        priced = self.cli("study", "price", "counts.leeward", "-o", "priced.leeward", *flags)
        points = priced["points"]
        self.assertEqual(priced["adopted"]["aep_mwh"], self.cli("evaluate", "priced.leeward")["aep_mwh"])
        self.assertIsNone(
            self.cli("study", "price", "priced.leeward", "--least-aep", "none")["least_aep_mwh"]
        )
        self.assertEqual((points[0]["price_per_mwh"], points[-1]["price_per_mwh"]), (30, 150))
        self.assertLess(points[0]["turbines"], points[-1]["turbines"])
        self.assertEqual(
            [point["at_edge"] for point in points], [point["turbines"] == 12 for point in points]
        )
        self.assertTrue(
            any("to 150 per MWh, the best count, 12," in warning for warning in priced["warnings"])
        )
        self.assertGreaterEqual(min(point["aep_mwh"] for point in points), 60_000)
        self.assertEqual(
            self.load("priced.leeward")["studies"]["count"], self.load("counts.leeward")["studies"]["count"]
        )
        self.assertGreaterEqual(self.cli("evaluate", "priced.leeward")["aep_mwh"], 60_000)
        self.assert_follows_schema("priced.leeward")

        self.assert_refused(1, "the most is", "study", "price", "counts.leeward", "--least-aep", "1e9")
        self.assert_refused(1, "stale", "study", "price", "counts.leeward", "--set", "wind.height_m=60")

    def test_a_new_search_keeps_the_last_range_and_is_saved_even_if_no_layout_qualifies(self):
        self.cli("study", "count", "farm.leeward", "-o", "counts.leeward", "--turbines", "3:4", *BUDGET)
        flags = ["-o", "again.leeward", "--seed", 7, "--least-aep", "1e9"]
        run = self.run_cli("study", "price", "counts.leeward", *flags)
        self.assertEqual(run.returncode, 1)
        self.assertIn("saved in again.leeward", run.stderr)
        study = self.cli("study", "merge", "again.leeward", "-o", "merged.leeward")
        self.assertEqual([point["turbines"] for point in study["points"]], [3, 4])
        self.assertEqual((study["seed"], study["missing_counts"]), (7, []))

    def test_a_race_gives_each_run_and_its_curve(self):
        flags = ["--methods", "anneal,sweep", "--runs", 2, "--turbines", 6, "--objective", "coe"]
        race = self.cli("study", "methods", "farm.leeward", "-o", "race.leeward", *flags, *BUDGET)
        self.assertCountEqual([method["name"] for method in race["methods"]], ["anneal", "sweep"])
        for method in race["methods"]:
            self.assertCountEqual([run["seed"] for run in method["runs"]], [1, 2])
            self.assert_close(method["best"], min(run["coe_per_mwh"] for run in method["runs"]), 1e-9)
            self.assertEqual(method["runs"][0]["curve_values"][-1], method["best"])
        self.assert_follows_schema("race.leeward")

    def test_stages_reach_the_exports(self):
        study = self.cli(
            "study", "stages", "farm.leeward", "-o", "staged.leeward", "--stages", "2,3,1", *BUDGET
        )
        self.assertEqual(
            [(s["added_turbines"], s["turbines"]) for s in study["stages"]], [(2, 2), (3, 5), (1, 6)]
        )
        self.assert_close(
            study["stages"][-1]["aep_mwh"], self.cli("evaluate", "staged.leeward")["aep_mwh"], 1e-12
        )
        self.cli("export", "staged.leeward", "-o", "staged.csv")
        with (self.folder / "staged.csv").open(encoding="utf-8-sig") as file:
            self.assertEqual(sorted(row["stage"] for row in csv.DictReader(file)), list("112223"))

    def test_the_staged_example_is_fresh_and_can_be_run_again(self):
        example = ROOT / "resources/examples/stages.leeward"
        self.cli("export", example, "-o", "report.html")
        report = (self.folder / "report.html").read_text()
        self.assertIn("Building in stages", report)
        self.assertNotIn("Stale", report)
        study = self.cli("study", "stages", example, *BUDGET)
        self.assertEqual((study["way"], study["method"]), ("plots", "eps"))
        self.assertEqual([stage["turbines"] for stage in study["stages"]], [10, 20, 30, 40])

    def test_gnu_parallel_runs_shards_that_merge(self):
        command = [
            CLI,
            "study",
            "count",
            "farm.leeward",
            "--turbines",
            "3:9",
            *map(str, BUDGET),
            "--threads",
            "1",
        ]
        shards = ["--shard", "{}/3", "-o", "part{}.leeward", ":::", "1", "2", "3"]
        subprocess.run(
            ["parallel", "--will-cite", "--quote", *command, *shards],
            cwd=self.folder,
            check=True,
            capture_output=True,
        )
        merged = self.cli(
            "study", "merge", "part2.leeward", "part3.leeward", "part1.leeward", "-o", "all.leeward"
        )
        self.assertEqual([point["turbines"] for point in merged["points"]], list(range(3, 10)))
        self.assertNotIn("shard", " ".join(merged["warnings"]))

        self.assert_refused(
            1, "missing: 2.", "study", "merge", "part1.leeward", "part3.leeward", "-o", "all.leeward"
        )
        self.cli(*command[1:], "--shard", "2/3", "-o", "part2.leeward", "--set", "wind.shear_exponent=0.2")
        parts = [f"part{index}.leeward" for index in (1, 2, 3)]
        self.assert_refused(1, "different inputs", "study", "merge", *parts, "-o", "all.leeward")

    def test_interrupting_keeps_the_points_so_far(self):
        command = [
            CLI,
            "study",
            "count",
            "farm.leeward",
            "-o",
            "out.leeward",
            "--turbines",
            "3:9",
            "--seconds",
            "3600",
        ]
        with subprocess.Popen(
            command, cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
        ) as run:
            next(line for line in run.stderr if "counts have a layout" in line)
            run.send_signal(signal.SIGINT)
            self.assertIn("stopped", run.communicate()[1])
        self.assertEqual(run.returncode, 0)
        self.assertTrue(self.load("out.leeward")["studies"]["count"]["points"])

    def test_wrong_usage(self):
        for cause, *flags in [
            ("K/N", "count", "--shard", "3", "-o", "x.leeward"),
            ("from 1 to 2", "count", "--shard", "3/2", "-o", "x.leeward"),
            ("give -o", "count", "--shard", "1/2"),
            ("MIN:MAX", "price", "--prices", "50:20"),
            ("one of anneal", "methods", "--methods", "anneal,best"),
            ("not both", "stages", "--stages", "2", "--capital", "1e7"),
            ("except with --way plots", "stages", "--stages", "2,2", "--weights", "1,1"),
        ]:
            self.assert_refused(2, cause, "study", flags[0], "farm.leeward", *flags[1:])
