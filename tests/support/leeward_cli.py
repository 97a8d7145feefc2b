"""What the tests of the command line share. CTest names the program in LEEWARD_CLI."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
CLI = os.environ.get("LEEWARD_CLI", str(ROOT / "build/release/bin/leeward-cli"))


def require_shared():
    if not (SHARED / "cases").is_dir():
        reason = "The published cases are not in a folder 'shared' beside the checkout."
        raise RuntimeError(reason) if "LEEWARD_REQUIRE_SHARED" in os.environ else unittest.SkipTest(reason)


class CliTest(unittest.TestCase):
    """Runs the program in a folder of its own."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def run_cli(self, *arguments):
        return subprocess.run([CLI, *map(str, arguments)], cwd=self.folder, capture_output=True, text=True)

    def cli(self, *arguments):
        """The JSON result of a command that must succeed."""
        run = self.run_cli(*arguments, "--json")
        self.assertEqual(run.returncode, 0, run.stderr)
        return json.loads(run.stdout)

    def assert_refused(self, status, cause, *arguments):
        before = {path: path.read_bytes() for path in self.folder.iterdir() if path.is_file()}
        run = self.run_cli(*arguments)
        self.assertEqual((run.returncode, run.stdout), (status, ""), run.stderr)
        self.assertIn(cause, run.stderr)
        self.assertEqual(
            {path: path.read_bytes() for path in self.folder.iterdir() if path.is_file()}, before
        )

    def assert_close(self, actual, expected, relative):
        self.assertAlmostEqual(actual, expected, delta=relative * abs(expected))

    def write(self, name, text):
        (self.folder / name).write_text(text)
        return name

    def write_layout(self, xs, ys):
        return self.write(
            "layout.csv", "x,y\n" + "".join(f"{x!r},{y!r}\n" for x, y in zip(xs, ys, strict=True))
        )

    def load(self, name):
        return json.loads((self.folder / name).read_text())
