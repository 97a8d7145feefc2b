"""The command line, linked with a term that it knows nothing of."""

from leeward_cli import ROOT, CliTest

EXAMPLE = ROOT / "resources/examples/onshore.leeward"
TOLL = [
    *("--set", "terms.toll.cost_per_m=2"),
    *("--set", 'terms.toll.gates=[{"name": "<b>West", "fee": 7}]'),
]


class ToyTermTest(CliTest):
    def test_json_has_its_figures_columns_tables_and_violations(self):
        result = self.cli("evaluate", EXAMPLE, *TOLL, "--set", "terms.toll.most_mean_north_m=-1e7")
        tolls = [turbine["toll"] for turbine in result["layout"]]
        self.assertEqual(tolls, [2 * turbine["x"] for turbine in result["layout"]])
        self.assert_close(result["toll_cost"], sum(tolls) + 7, 1e-12)
        self.assertEqual(result["gates"], [{"name": "<b>West"}])
        self.assertEqual([violation["kind"] for violation in result["violations"]], ["mean_north"])
        self.assertIn("All tolls", self.run_cli("evaluate", EXAMPLE, *TOLL).stdout)

    def test_the_result_and_the_report_say_what_was_applied_afterward(self):
        flags = ["--set", "terms.toll.tickets=true", "--objective", "aep", "--evaluations", 3000]
        result = self.cli("optimize", EXAMPLE, "-o", "out.leeward", *TOLL, *flags)
        self.assertEqual(result["applied_afterward"], ["toll"])
        self.assertIn("applied afterward", result["assumptions"][-1])

        self.cli("export", "out.leeward", "-o", "report.html", "--set", "terms.toll.most_mean_north_m=1e7")
        report = (self.folder / "report.html").read_text()
        for text in ["Toll roads", "All tolls", "Road cost", "Roads run due east.", "Not too far"]:
            self.assertIn(text, report)
        self.assertIn("applied afterward", report)
        self.assertIn("&lt;b&gt;West", report)
        self.assertNotIn("<b>West", report)
