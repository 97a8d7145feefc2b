"""The IEA Wind Task 37 cases, against the published AEPs and an independent judge."""

import json
import subprocess
import sys

from leeward_cli import SHARED, CliTest, require_shared

CASES = SHARED / "cases/iea37"


def setUpModule():
    require_shared()


class Iea37Test(CliTest):
    def judge(self, case, layout):
        judge = [sys.executable, SHARED / "tools/iea37_judge.py", case, self.folder / layout]
        return json.loads(subprocess.run(judge, check=True, capture_output=True).stdout)

    def new_case4(self):
        boundary = CASES / "cs4/iea37-boundary-cs4.yaml"
        self.cli("new", "--from", CASES / "cs4/base.yaml", "--boundary", boundary, "-o", "p.leeward")

    def test_published_aeps(self):
        published = {
            "cs4/base.yaml": 2_851_096.4125,
            "cs4/debo.yaml": 2_913_220.6042,
            "cs3/iea37-ex-opt3.yaml": 938_573.6295,
            "cs1/iea37-ex16.yaml": 366_941.5712,
        }
        for layout, aep in published.items():
            with self.subTest(layout):
                self.cli("new", "--from", CASES / layout, "-o", "p.leeward")
                self.assert_close(self.cli("evaluate", "p.leeward")["aep_mwh"], aep, 1e-9)

    def test_other_layouts_score_as_the_judge_says(self):
        self.new_case4()
        for name in ("adremog", "dpa", "snoptwec"):
            with self.subTest(name):
                layout = CASES / f"cs4/{name}.yaml"
                ours, judged = (
                    self.cli("evaluate", "p.leeward", "--layout", layout),
                    self.judge("cs4", layout),
                )
                self.assert_close(ours["aep_mwh"], judged["aep_mwh"], 1e-9)
                self.assert_close(ours["wake_loss_percent"], judged["wake_loss_percent"], 1e-7)
                self.assertEqual(ours["feasible"], judged["feasible"])

    def test_an_infeasible_start_is_reported_and_repaired(self):
        self.new_case4()
        start = self.cli("evaluate", "p.leeward")
        self.assertEqual({violation["kind"] for violation in start["violations"]}, {"boundary"})
        best = self.cli("optimize", "p.leeward", "--evaluations", 20_000, "-o", "best.leeward")
        self.assertGreater(best["aep_mwh"], start["aep_mwh"])
        for name in ("best.csv", "best.yaml"):
            self.cli("export", "best.leeward", "-o", name)
            judged = self.judge("cs4", name)
            self.assertTrue(judged["feasible"])
            self.assert_close(best["aep_mwh"], judged["aep_mwh"], 1e-9)

    def test_a_circle_stays_true(self):
        self.cli(
            "new", "--from", CASES / "cs1/iea37-ex16.yaml", "--boundary", "circle:0,0,1300", "-o", "p.leeward"
        )
        self.assertEqual(self.load("p.leeward")["site"]["regions"][0]["shape"]["kind"], "circle")
        self.cli("optimize", "p.leeward", "--evaluations", 20_000, "-o", "best.leeward")
        self.cli("export", "best.leeward", "-o", "best.csv")
        self.assertTrue(self.judge("cs1-16", "best.csv")["feasible"])
