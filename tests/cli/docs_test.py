"""Runs the commands that the manual shows, and follows its links."""

import json
import os
import re
import shutil
import subprocess

from leeward_cli import CLI, ROOT, CliTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# The pages' budgets are for real work.
HURRIED_CLI = f"""#!/bin/bash
arguments=()
for argument; do
    [[ "$previous" == --seconds ]] && argument=0.5
    arguments+=("$argument") previous="$argument"
done
exec "{CLI}" "${{arguments[@]}}"
"""


class DocsTest(CliTest):
    def lay_out_users_files(self):
        """Those that the pages speak of as the reader's own."""
        shutil.copy(ROOT / "resources/examples/onshore.leeward", self.folder / "site.leeward")
        shutil.copy(ROOT / "resources/examples/stages.leeward", self.folder)
        shutil.copy(ROOT / "resources/examples/offshore.leeward", self.folder / "cabled.leeward")
        shutil.copy(ROOT / "resources/examples/village.leeward", self.folder)
        lease = {
            "type": "Polygon",
            "coordinates": [[[9, 55], [9.03, 55], [9.03, 55.02], [9, 55.02], [9, 55]]],
        }
        road = {"type": "LineString", "coordinates": [[9, 55.01], [9.03, 55.012]]}
        features = [
            {"type": "Feature", "properties": {"name": name}, "geometry": shape}
            for name, shape in [("lease", lease), ("road", road)]
        ]
        self.write("plan.geojson", json.dumps({"type": "FeatureCollection", "features": features}))
        rows = [
            f"2024-01-01 {n // 6:02}:{n % 6}0,{4 + n % 9},{5 + n % 9},{n * 37 % 360}\n" for n in range(144)
        ]
        self.write("mast.csv", "Time,Spd60mN,Spd80mS,Dir78mS\n" + "".join(rows))
        self.write(
            "curve.csv", "Speed (m/s),Power (kW),Ct\n3,0,0.85\n8,1300,0.8\n12,3000,0.5\n25,3000,0.05\n"
        )
        corner = "xllcenter -3000\nyllcenter -3000\ncellsize 6000\n"
        self.write("seabed.asc", f"ncols 2\nnrows 2\n{corner}25 45\n20 40\n")
        (self.folder / self.write("leeward-cli", HURRIED_CLI)).chmod(0o755)

    def test_every_command_runs(self):
        self.lay_out_users_files()
        environment = os.environ | {"PATH": f"{self.folder}:{os.environ['PATH']}"}
        commands = 0
        for page in PAGES:
            text = page.read_text()
            blocks = [
                block
                for block in re.findall(r"^```sh\n(.*?)^```", text, re.M | re.S)
                if "leeward-cli" in block
            ]
            for block in blocks:
                run = subprocess.run(
                    ["bash", "-e", "-c", block],
                    cwd=self.folder,
                    env=environment,
                    capture_output=True,
                    text=True,
                )
                self.assertEqual(run.returncode, 0, f"{page.name}:\n{block}\n{run.stderr}")
                text = text.replace(block, "")
                commands += block.count("leeward-cli")
            self.assertNotRegex(
                text, r"(?m)^\s*leeward-cli ", f"{page.name} has a command outside a block of sh"
            )
        self.assertGreater(commands, 20)

    def test_every_script_and_link_leads_somewhere(self):
        for page in PAGES:
            text = page.read_text()
            for path in re.findall(
                r"(?<![\w/.])((?:packaging|tests|translations|core|ui|\.ci)/[\w./-]*\w)", text
            ):
                self.assertTrue((ROOT / path).exists(), f"{page.name}: {path}")
            for link, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
                target = page.parent / link if link else page
                self.assertTrue(target.exists(), f"{page.name}: {link}")
                if anchor:
                    headings = re.findall(r"(?m)^#+ (.*)", target.read_text().lower())
                    self.assertIn(
                        anchor, [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings], page.name
                    )

    def test_the_manual_knows_every_command_and_flag(self):
        manual = (ROOT / "docs/command-line.md").read_text()
        man_page = (ROOT / "packaging/leeward-cli.1").read_text()
        waiting = [[]]
        while waiting:
            command = waiting.pop()
            text = self.run_cli(*command, "--help").stdout
            waiting += [
                [*command, name] for name in re.findall(r"(?m)^  (\w+) ", text.partition("Subcommands:")[2])
            ]
            self.assertIn(" ".join(command), man_page)
            for flag in set(re.findall(r"--[a-z][a-z-]+", text)) - {"--output", "--version"}:
                self.assertIn(flag, manual, command)
