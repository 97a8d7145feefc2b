"""The command line's contract: results, exit statuses, and files left alone on failure."""

import json
import signal
import socket
import subprocess

import jsonschema
from leeward_cli import CLI, ROOT, CliTest

FIGURES = {
    "turbines",
    "aep_mwh",
    "gross_aep_mwh",
    "wake_loss_percent",
    "annual_cost",
    "coe_per_mwh",
    "annual_profit",
}


class FarmTest(CliTest):
    def setUp(self):
        super().setUp()
        layout = self.write("row.csv", "id,x,y\nA,-500,0\nB,0,0\nC,500,0\n")
        self.made = self.cli("new", "--boundary", "circle:0,0,900", "--layout", layout, "-o", "p.leeward")

    def optimize(self, *flags):
        return self.cli("optimize", "p.leeward", "-o", "best.leeward", "--evaluations", 2000, *flags)


class NewTest(FarmTest):
    def test_defaults_are_shown_and_kept_on_record(self):
        self.assertIn("made-up westerly rose", " ".join(self.made["assumptions"]))
        self.assertIn("made-up westerly rose", self.run_cli("evaluate", "p.leeward").stderr)

    def test_projects_follow_the_schema(self):
        schema = json.loads((ROOT / "resources/schema/project.schema.json").read_text())
        jsonschema.Draft202012Validator.check_schema(schema)
        self.optimize()
        for project in (
            self.load("best.leeward"),
            json.loads((ROOT / "tests/io/data/version1.leeward").read_text()),
        ):
            jsonschema.validate(project, schema)
            project["wind"]["hieght_m"] = 80
            self.assertRaises(jsonschema.ValidationError, jsonschema.validate, project, schema)

    def test_settings_and_library_turbines(self):
        settings = [
            "wake_model=jensen",
            "wake_model.expansion=0.075",
            "name=007",
            "turbine_types.0.hub_height_m=140",
        ]
        self.cli(
            "new",
            "-o",
            "q.leeward",
            "--turbine",
            "generic-6mw",
            *[f"--set={setting}" for setting in settings],
        )
        project = self.load("q.leeward")
        self.assertEqual(
            (project["wake_model"]["deficit"], project["wake_model"]["expansion"]), ("jensen", 0.075)
        )
        self.assertEqual(project["name"], "007")
        self.assertEqual(
            [(t["rated_power_kw"], t["hub_height_m"]) for t in project["turbine_types"]], [(6000, 140)]
        )

    def test_reading_flags_belong_to_the_file_before_them(self):
        road, house = (
            self.write("road.wkt", "LINESTRING (0 0, 0 900)"),
            self.write("house.wkt", "POINT (5 5)"),
        )
        mast = self.write("mast.csv", "time,a1,a2\n2024-01-01 00:00,36,270\n2024-01-01 01:00,36,90\n")
        self.cli(
            *(
                "new",
                "-o",
                "q.leeward",
                "--exclusions",
                road,
                "--buffer",
                50,
                "--exclusions",
                house,
                "--buffer",
                400,
            ),
            *(
                "--wind",
                mast,
                "--column",
                "speed=a1",
                "--column",
                "direction=3",
                "--unit",
                "km/h",
                "--height",
                60,
            ),
            *("--turbine", "Generic 2 MW", "--height", 95),
        )
        project = self.load("q.leeward")
        self.assertEqual([area["buffer_m"] for area in project["site"]["exclusions"]], [50, 400])
        self.assertEqual((project["wind"]["height_m"], project["turbine_types"][0]["hub_height_m"]), (60, 95))
        self.assertAlmostEqual(self.cli("inspect", "q.leeward")["mean_speed_ms"], 10, places=5)

    def test_bad_input_leaves_the_output_alone(self):
        broken = self.write("broken.csv", "x,y\n0,0\n5oo,0\n900,0\n")
        self.assert_refused(1, 'broken.csv: Line 3: x is "5oo"', "new", "-o", "p.leeward", "--layout", broken)
        self.assert_refused(1, "no such file", "new", "-o", "q.leeward", "--wind", "absent.tab")
        self.assert_refused(1, "Generic 15 MW", "new", "-o", "q.leeward", "--turbine", "Unheard 1")
        self.assert_refused(1, "height_m", "new", "-o", "q.leeward", "--set", "wind.hieght=3")
        self.assert_refused(
            1, "(shear_exponent) is 7", "new", "-o", "q.leeward", "--set", "wind.shear_exponent=7"
        )
        self.assert_refused(1, "in meters", "new", "-o", "q.leeward", "--set", "site.crs=EPSG:4326")
        self.assert_refused(1, "Cannot write", "new", "-o", "absent/q.leeward")

    def test_no_file_opens_a_connection(self):
        with socket.create_server(("127.0.0.1", 0)) as server:
            url = f"http://127.0.0.1:{server.getsockname()[1]}/x"
            point = {
                "type": "Point",
                "coordinates": [8, 55],
                "crs": {"type": "link", "properties": {"href": url}},
            }
            link = f"<kml><NetworkLink><Link><href>{url}.kml</href></Link></NetworkLink></kml>"
            for arguments in (
                [self.write("a.geojson", json.dumps(point))],
                [self.write("b.geojson", url)],
                [self.write("c.kml", link)],
                [self.write("d.yaml", f"name: d\nwind_resource: !include {url}.nc\n")],
                [f"/vsicurl/{url}.shp"],
                ["row.csv", "--crs", url],
            ):
                run = subprocess.run(
                    [CLI, "inspect", *arguments], cwd=self.folder, capture_output=True, timeout=20
                )
                self.assertIn(run.returncode, (0, 1), arguments)
            server.setblocking(False)
            self.assertRaises(BlockingIOError, server.accept)


class RunTest(FarmTest):
    def test_evaluate_gives_figures_and_violations(self):
        result = self.cli("evaluate", "p.leeward")
        self.assertLessEqual(FIGURES, result.keys())
        self.assertEqual((result["turbines"], result["feasible"], result["violations"]), (3, True, []))
        self.assertIn(f"{result['aep_mwh']:,.1f} MWh", self.run_cli("evaluate", "p.leeward").stdout)
        outside = self.cli("evaluate", "p.leeward", "--layout", self.write("far.csv", "id,x,y\nFar,1000,0\n"))
        (violation,) = outside["violations"]
        self.assertEqual(
            (outside["feasible"], violation["kind"], violation["turbines"]), (False, "boundary", ["Far"])
        )
        self.assertAlmostEqual(violation["amount"], 100)

    def test_optimize_saves_what_it_reports(self):
        start, best = self.cli("evaluate", "p.leeward"), self.optimize("--seed", 5)
        self.assertGreater(best["aep_mwh"], start["aep_mwh"])
        saved = self.cli("evaluate", "best.leeward")
        self.assertEqual({key: best[key] for key in FIGURES}, {key: saved[key] for key in FIGURES})
        self.assertEqual([turbine["id"] for turbine in saved["layout"]], ["A", "B", "C"])
        self.assertEqual(self.load("best.leeward")["last_run"]["seed"], 5)

    def test_a_seed_repeats_on_any_number_of_threads(self):
        self.assertEqual(self.optimize("--threads", 1)["layout"], self.optimize("--threads", 2)["layout"])

    def test_the_count_can_be_fixed_or_free(self):
        self.assertEqual(self.optimize("--turbines", 5)["turbines"], 5)
        self.assertEqual(self.optimize("--turbines", "2:6", "--objective", "aep")["turbines"], 6)

    def test_refining_does_not_carry_over(self):
        self.assertTrue(self.optimize("--refine")["feasible"])
        self.assertFalse(self.load("best.leeward")["optimization"]["refine"])

    def test_interrupting_saves_the_best_so_far(self):
        command = [
            CLI,
            "optimize",
            "p.leeward",
            "-o",
            "best.leeward",
            "--seconds",
            "300",
            "--turbines",
            "8",
            "--json",
        ]
        with subprocess.Popen(
            command, cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
        ) as run:
            next(line for line in run.stderr if "best aep" in line)
            run.send_signal(signal.SIGINT)
            result = json.loads(run.communicate(timeout=60)[0])
        self.assertEqual((run.returncode, result["stop_reason"]), (0, "interrupted"))
        self.assertTrue(self.cli("evaluate", "best.leeward")["feasible"])

    def test_impossible_requests_write_nothing(self):
        optimize = ("optimize", "p.leeward", "-o", "best.leeward", "--evaluations", 2000)
        self.assert_refused(1, "500", *optimize, "--turbines", 500)
        self.assert_refused(1, "limit of 5000", *optimize, "--turbines", 5001)
        self.assert_refused(1, "region", *optimize, "--set", "site.regions=[]")
        self.assert_refused(1, "ending", "export", "p.leeward", "-o", "layout.xyz")
        self.assert_refused(1, "no coordinate system", "export", "p.leeward", "-o", "layout.kml")

    def test_wrong_usage_has_its_own_status(self):
        optimize = ("optimize", "p.leeward", "-o", "best.leeward")
        for cause, arguments in {
            "evaluate": (),
            "frobnicate": ("frobnicate",),
            "--output": ("optimize", "p.leeward"),
            "--fast": (*optimize, "--fast"),
            "anneal": (*optimize, "--method", "magic"),
            "--param": (*optimize, "--param", "magic=1"),
            "aep, coe, profit": (*optimize, "--objective", "fun"),
            "MIN:MAX": (*optimize, "--turbines", "9:3"),
            "above 0": (*optimize, "--seconds", "0"),
            "not both": (*optimize, "--seconds", "1", "--evaluations", "5"),
            "KEY=VALUE": (*optimize, "--set", "name"),
            "none of the files": ("new", "-o", "q.leeward", "--layout", "row.csv", "--buffer", "5"),
        }.items():
            with self.subTest(cause):
                self.assert_refused(2, cause, *arguments)

    def test_methods_lists_the_default_first(self):
        self.assertEqual(self.cli("methods")[0]["name"], "anneal")
        self.assertTrue(self.run_cli("methods").stdout.startswith("anneal"))
