"""Noise and flicker against the cases `impacts` and `permit`, within the tolerances that they state."""

import json
import subprocess
import sys

from leeward_cli import CLI, ROOT, SHARED, CliTest, require_shared

IMPACTS = SHARED / "cases/impacts"
POLAND = SHARED / "cases/permit/poland"


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


class CaseTest(CliTest):
    def setUp(self):
        require_shared()
        super().setUp()

    def make(self, case, *flags):
        script = ROOT / "tests/reference/case-project"
        subprocess.run([sys.executable, script, case, self.folder / "case.leeward", *flags], check=True)
        return "case.leeward"

    def dwellings(self, folder):
        return self.cli("evaluate", self.make(folder / "case.json"))["dwellings"]


class ImpactsTest(CaseTest):
    def test_every_case_matches_its_expected_values(self):
        folders = sorted(path.parent for path in IMPACTS.rglob("expected.json"))
        self.assertGreaterEqual(len(folders), 10)
        for folder in folders:
            expected = read(folder / "expected.json")["receptors"]
            for found, right in zip(self.dwellings(folder), expected, strict=True):
                with self.subTest(case=folder.name, dwelling=right["name"]):
                    self.assertEqual(found["name"], right["name"])
                    if "dba" in right:
                        self.assertAlmostEqual(found["noise_dba"], right["dba"], delta=0.01)
                    for key, own in (
                        ("hours", "flicker_hours"),
                        ("expected_hours", "flicker_expected_hours"),
                    ):
                        if key in right:
                            self.assertAlmostEqual(found[own], right[key], delta=max(0.3, right[key] / 100))
                    if "days" in right:
                        self.assertAlmostEqual(
                            found["flicker_worst_minutes"], right["worst_day_minutes"], delta=2
                        )
                        self.assertAlmostEqual(found["flicker_days"], right["days"], delta=2)

    def test_each_turbine_alone_gives_its_share(self):
        for name, source in (
            ("3-ioa-hills", "expected.json"),
            ("published/vergara-detail", "published.json"),
        ):
            project = self.load(self.make(IMPACTS / name / "case.json"))
            for index, turbine in enumerate(project["layout"]):
                alone = self.write("alone.leeward", json.dumps(project | {"layout": [turbine]}))
                rows = zip(
                    self.cli("evaluate", alone)["dwellings"],
                    read(IMPACTS / name / source)["receptors"],
                    strict=True,
                )
                for found, right in rows:
                    self.assertAlmostEqual(found["noise_dba"], right["dba_by_turbine"][index], delta=0.01)

    def test_published_levels(self):
        tolerances = {f"iso17534-T0{number}": 0.01 for number in (1, 2, 3)}
        # Vergara's report rounds to a tenth.
        for name, tolerance in (tolerances | {"vergara-detail": 0.01, "vergara-noise": 0.051}).items():
            folder = IMPACTS / "published" / name
            published = {row["name"]: row["dba"] for row in read(folder / "published.json")["receptors"]}
            for found in self.dwellings(folder):
                self.assertAlmostEqual(
                    found["noise_dba"], published[found["name"]], delta=tolerance, msg=name
                )

    def test_published_flicker_at_chara(self):
        folder = IMPACTS / "published/chara-flicker"
        published = {row["name"]: row for row in read(folder / "published.json")["receptors"]}
        unexplained = {"AD", "AE", "AF", "AO", "AQ", "BA", "CO", "AS", "AT", "AU", "BB", "BC", "DE"}
        rows = [
            (found, published[found["name"]])
            for found in self.dwellings(folder)
            if found["name"] not in unexplained
        ]
        self.assertEqual(sum(right["hours"] > 0 for _, right in rows), 66)
        for found, right in rows:
            self.assertAlmostEqual(
                found["flicker_hours"],
                right["hours"],
                delta=0.03 * right["hours"] + 1 / 60,
                msg=found["name"],
            )
            if found["flicker_worst_minutes"] <= 30:
                self.assertAlmostEqual(
                    found["flicker_worst_minutes"], right["worst_day_minutes"], delta=1, msg=found["name"]
                )

    def test_the_best_modes_of_all_choices(self):
        task = read(IMPACTS / "2-interim/modes.json")
        project = self.load(self.make(IMPACTS / "2-interim/case.json"))
        # In a gale all turbines give their rating, so the most energy is the most rated power.
        project["wind"] = {
            "night_share": 1,
            "rose": {"kind": "states", "states": [{"direction_deg": 0, "speed_ms": 22, "probability": 1}]},
        }
        project["turbine_types"][0]["modes"] = [
            {
                "name": name,
                "rated_power_kw": mode["kw"],
                "sound": [{"speed_ms": 10, "octaves_dba": mode["octaves_dba"]}],
            }
            for name, mode in task["modes"].items()
        ]
        for dwelling, limit in zip(project["terms"]["dwellings"]["list"], task["limits_dba"], strict=True):
            dwelling["night_limit_dba"] = limit
        result = self.cli("modes", self.write("task.leeward", json.dumps(project)), "-o", "best.leeward")
        self.assertEqual([turbine["mode"] for turbine in result["layout"][:7]], task["best"]["modes"])
        for found, level in zip(result["dwellings"], task["best"]["dba"], strict=True):
            self.assertAlmostEqual(found["noise_dba"], level, delta=0.01)


class BadDwellingTest(CaseTest):
    def test_the_error_names_the_dwelling(self):
        project = self.load(self.make(IMPACTS / "1-single/case.json"))
        dwellings = project["terms"]["dwellings"]["list"]
        for faulty in (
            {"name": "Mill", "x": 0},
            {"name": "Mill", "x": 0, "y": 0, "night_limit_dba": "forty"},
        ):
            dwellings[2] = faulty
            self.assert_refused(
                1,
                '"Mill": terms.dwellings.list.2.',
                "evaluate",
                self.write("bad.leeward", json.dumps(project)),
            )


class PermitTest(CaseTest):
    def with_layout(self, name, *flags):
        project = self.load(self.make(POLAND, *flags))
        rows = [line.split(",") for line in (POLAND / "layouts" / f"{name}.csv").read_text().splitlines()[1:]]
        project["layout"] = [
            {"id": f"N{number}", "x": float(x), "y": float(y), "type": "Turbine", "state": {"mode": mode}}
            for number, (x, y, mode) in enumerate(rows)
        ]
        return self.write("layout.leeward", json.dumps(project))

    def test_the_yardsticks(self):
        for name, energy, loud, shaded in (("a-energy", 307_694, 66, 42), ("d-joint", 296_110, 0, 23)):
            result = self.cli("evaluate", self.with_layout(name))
            self.assertAlmostEqual(result["aep_mwh"], energy, delta=1)
            self.assertEqual(sum(row["noise_margin_db"] < -0.01 for row in result["dwellings"]), loud)
            self.assertEqual(sum(row["flicker_hours"] > 60.6 for row in result["dwellings"]), shaded)

    def test_turning_the_loudest_layout_down(self):
        result = self.cli(
            "modes", self.with_layout("a-energy"), "-o", "quiet.leeward", "--evaluations", 20_000_000
        )
        self.assertTrue(result["feasible"])
        self.assertGreater(result["aep_mwh"], 271_103)

    def test_a_short_search_is_legal_by_the_judge_and_beats_the_best_setback(self):
        result = self.cli(
            "optimize", self.make(POLAND, "--flicker"), "-o", "best.leeward", "--evaluations", 400_000
        )
        turbines = zip(self.load("best.leeward")["layout"], result["layout"], strict=True)
        self.write(
            "best.csv",
            "x,y,mode\n" + "".join(f"{at['x']:.4f},{at['y']:.4f},{row['mode']}\n" for at, row in turbines),
        )
        command = [
            sys.executable,
            "-B",
            SHARED / "tools/permit_judge.py",
            POLAND,
            CLI,
            self.folder / "best.csv",
            "--flicker",
        ]
        verdict = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
        self.assertTrue(verdict["feasible"], verdict)
        self.assertAlmostEqual(verdict["aep_mwh"], result["aep_mwh"], delta=0.1)
        self.assertGreater(verdict["aep_mwh"], 282_631)
