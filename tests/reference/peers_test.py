"""Leeward against the AEPs that run-peers got from FLORIS and PyWake. Prints the differences."""

import json

from leeward_cli import CliTest
from peer_cases import COMPARISONS, FARMS, RESULTS

CASES = [(name, farm) for name, comparison in COMPARISONS.items() for farm in comparison.farms]
# Of the farm's AEP.
LEAST_UNMATCHED_DIFFERENCE = 0.005


class PeersTest(CliTest):
    def differences(self, name, farm):
        """Of the farm's AEP and of the worst turbine's, as shares of the peer's."""
        flags = [f"--set={setting}" for setting in COMPARISONS[name].settings]
        result = self.cli("evaluate", self.write("p.leeward", json.dumps(FARMS[farm])), *flags)
        peer_mwh = json.loads(RESULTS.read_text())[f"{name}/{farm}"]
        of_farm = result["aep_mwh"] / sum(peer_mwh) - 1
        pairs = zip(result["layout"], peer_mwh, strict=True)
        of_turbine = max((turbine["aep_mwh"] / mwh - 1 for turbine, mwh in pairs), key=abs)
        loss = result["wake_loss_percent"]
        print(f"{name:23} {farm:14} wake loss {loss:5.1f}%  farm {of_farm:+.4%}  turbine {of_turbine:+.4%}")
        return abs(of_farm), abs(of_turbine)

    def test_matched_settings_agree(self):
        for name, farm in CASES:
            if limits := COMPARISONS[name].limits:
                with self.subTest(name, farm=farm):
                    of_farm, of_turbine = self.differences(name, farm)
                    self.assertLess(of_farm, limits[0])
                    self.assertLess(of_turbine, limits[1])

    def test_the_farms_tell_unmatched_settings_apart(self):
        for name, farm in CASES:
            if COMPARISONS[name].limits is None:
                with self.subTest(name, farm=farm):
                    self.assertGreater(self.differences(name, farm)[0], LEAST_UNMATCHED_DIFFERENCE)
