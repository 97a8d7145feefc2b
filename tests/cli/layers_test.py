"""Layers on the command line, and the grouping of a version 1 project."""

import math

from leeward_cli import SHARED, CliTest, require_shared


class LayersTest(CliTest):
    def setUp(self):
        super().setUp()
        self.cli("new", "-o", "p.leeward", "--boundary", "circle:0,0,2000", "--exclusions", "circle:0,0,100")
        project = self.load("p.leeward")
        kind = project["turbine_types"][0]
        self.tip = kind["hub_height_m"] + kind["rotor_diameter_m"] / 2
        self.name = project["site"]["layers"][1]["name"]
        self.multiple = (
            "--set",
            "site.layers.1.setback=2",
            "--set",
            "site.layers.1.setback_unit=tip_heights",
        )

    def test_a_multiple_becomes_meters_and_costs_area(self):
        layer = self.cli("layers", "p.leeward", *self.multiple)["layers"][1]
        self.assertEqual(layer["setback_m"], 2 * self.tip)
        self.assert_close(layer["cost_km2"], math.pi * (100 + 2 * self.tip) ** 2 / 1e6, 1e-4)
        self.assertIsNone(layer["nearest_turbine"])

    def test_a_violation_names_the_layer(self):
        layout = self.write_layout([150.0], [0.0])
        arguments = ("evaluate", "p.leeward", "--layout", layout, *self.multiple)
        [violation] = self.cli(*arguments, "--set", "site.layers.1.name=Pits")["violations"]
        self.assertIn('layer "Pits"', violation["message"])
        self.assertEqual(self.cli(*arguments, "--set", "site.layers.1.limits=false")["violations"], [])

    def test_an_unknown_layer_is_refused(self):
        self.assert_refused(1, self.name, "layers", "p.leeward", "--set", "site.layers.Moat.setback=5")

    def test_the_polish_site_falls_into_a_few_layers(self):
        require_shared()
        site = SHARED / "cases/permit/poland/site.leeward"
        before = self.cli("layers", site)
        self.assertEqual(
            sorted((layer["features"], layer["setback_m"]) for layer in before["layers"]),
            [(1, 0), (1, 25), (11, 50), (16, 0), (81, 500)],
        )
        after = self.cli("layers", site, "--set", "site.layers.housholds.limits=false")
        [homes] = (layer for layer in before["layers"] if layer["features"] == 81)
        self.assert_close(after["buildable_km2"] - before["buildable_km2"], homes["cost_km2"], 1e-6)
