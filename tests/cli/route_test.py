"""The command route, and cables in the other commands."""

import itertools
import json
import math

from leeward_cli import ROOT, CliTest


class RouteTest(CliTest):
    def setUp(self):
        super().setUp()
        self.project = json.loads((ROOT / "resources/examples/onshore.leeward").read_text())
        first = self.project["layout"][0]
        self.project["wind"]["direction_step_deg"] = 30
        self.project["terms"] = {
            "cables": {
                "substations": [{"id": "S1", "position": [first["x"] + 150, first["y"]]}],
                "types": [
                    {"name": "Thin", "current_a": 300, "resistance_ohm_per_km": 0.253, "price_per_m": 70},
                    {"name": "Thick", "current_a": 440, "resistance_ohm_per_km": 0.125, "price_per_m": 80},
                ],
            }
        }
        self.write("p.leeward", json.dumps(self.project))

    def route(self, *flags):
        return self.cli("route", "p.leeward", "-o", "routed.leeward", "--evaluations", 50_000, *flags)

    def test_route_gives_all_that_evaluate_gives_and_moves_no_turbine(self):
        routed, again = self.route(), self.cli("evaluate", "routed.leeward")
        self.assertEqual({key: routed[key] for key in again}, again)
        self.assertEqual(
            [(turbine["id"], turbine["x"], turbine["y"]) for turbine in routed["layout"]],
            [(turbine["id"], turbine["x"], turbine["y"]) for turbine in self.project["layout"]],
        )
        self.assertEqual(self.load("routed.leeward")["optimization"]["evaluations"], None)

        places = {row["id"]: (row["x"], row["y"]) for row in routed["layout"] + routed["substations"]}
        prices = {"Thin": 70, "Thick": 80}
        self.assertEqual(
            [cable["from"] for cable in routed["cables"]], [row["id"] for row in routed["layout"]]
        )
        for cable in routed["cables"]:
            course = [places[cable["from"]], *cable["bends"], places[cable["to"]]]
            self.assert_close(
                cable["length_m"], sum(math.dist(*leg) for leg in itertools.pairwise(course)), 1e-9
            )
        self.assert_close(
            routed["cable_length_m"], sum(cable["length_m"] for cable in routed["cables"]), 1e-9
        )
        self.assert_close(
            routed["cable_cost"], sum(c["length_m"] * prices[c["type"]] for c in routed["cables"]), 1e-9
        )
        self.assertGreater(routed["cable_loss_mwh"], 0)

    def test_threads_do_not_change_the_network(self):
        self.assertEqual(self.route("--threads", 1)["cables"], self.route("--threads", 2)["cables"])

    def test_best_place_moves_the_substation(self):
        self.assertLess(self.route("--best-place", "S1")["cable_cost"], self.route()["cable_cost"])

    def test_refusals_name_the_cause_and_write_nothing(self):
        route = ("route", "p.leeward", "-o", "routed.leeward")
        self.assert_refused(
            1, "Too few feeders at S1", *route, "--set", "terms.cables.substations.0.most_feeders=1"
        )
        self.assert_refused(1, 'no substation "S9"', *route, "--best-place", "S9")
        self.assert_refused(1, "power_factor", *route, "--set", "terms.cables.power_factor=2")
        self.assert_refused(2, "not both", *route, "--seconds", 1, "--evaluations", 5)
        self.assert_refused(
            1, "no substation", "route", ROOT / "resources/examples/stages.leeward", "-o", "out.leeward"
        )
