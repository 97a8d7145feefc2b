"""The whole plan goes out, is read without Leeward's own readers, and comes back with the same figures."""

import contextlib
import json
import sqlite3
from xml.etree import ElementTree

from leeward_cli import ROOT, CliTest

EXAMPLE = ROOT / "resources/examples/onshore.leeward"
KML = "{http://www.opengis.net/kml/2.2}"


class PlanTest(CliTest):
    def test_a_plain_export_has_only_turbines(self):
        self.cli("export", EXAMPLE, "-o", "plain.geojson")
        features = self.load("plain.geojson")["features"]
        self.assertEqual({feature["geometry"]["type"] for feature in features}, {"Point"})
        self.assertNotIn("plan_part", features[0]["properties"])

    def test_a_map_says_that_it_is_no_plan(self):
        result = self.cli("export", EXAMPLE, "-o", "map.svg", "--plan")
        self.assertIn("--plan has no effect on a report or a map.", result["warnings"])
        self.assertTrue((self.folder / "map.svg").exists())

    def test_other_readers_find_named_and_styled_layers(self):
        self.cli("export", EXAMPLE, "-o", "plan.gpkg", "--plan")
        with contextlib.closing(sqlite3.connect(self.folder / "plan.gpkg")) as package:
            tables = {row[0] for row in package.execute("SELECT table_name FROM gpkg_geometry_columns")}
            styles = dict(package.execute("SELECT f_table_name, styleQML FROM layer_styles"))
        self.assertLessEqual({"turbines", "buildable_area", "setbacks"}, tables)
        self.assertEqual(set(styles), tables)
        for style in styles.values():
            self.assertIsNotNone(ElementTree.fromstring(style).find("renderer-v2/symbols/symbol"))

        self.cli("export", EXAMPLE, "-o", "plan.kml", "--plan")
        kml = ElementTree.parse(self.folder / "plan.kml")
        self.assertEqual({folder.findtext(KML + "name") for folder in kml.iter(KML + "Folder")}, tables)
        ids = {"#" + style.attrib["id"] for style in kml.iter(KML + "Style")}
        self.assertEqual({mark.findtext(KML + "styleUrl") for mark in kml.iter(KML + "Placemark")}, ids)

    def test_a_plan_and_its_wind_give_the_same_energy(self):
        original = json.loads(EXAMPLE.read_text())
        wanted = self.cli("evaluate", EXAMPLE)
        self.cli("export", EXAMPLE, "-o", "plan.geojson", "--plan")
        settings = [f"--set={key}={json.dumps(original[key])}" for key in ("wind", "wake_model", "economics")]
        self.cli("new", "-o", "back.leeward", "--from", "plan.geojson", *settings)
        result = self.cli("evaluate", "back.leeward")
        self.assert_close(result["aep_mwh"], wanted["aep_mwh"], 1e-8)
        self.assertEqual(result["violations"], wanted["violations"])
        site = self.load("back.leeward")["site"]
        for key in ("regions", "exclusions"):
            self.assertEqual([area["name"] for area in site[key]], [a["name"] for a in original["site"][key]])
