"""Saves that are cut short by a kill or by a full disk."""

import os
import random
import resource
import subprocess
import time

from leeward_cli import CLI, CliTest


class FaultsTest(CliTest):
    def setUp(self):
        super().setUp()
        # Large enough for a save to take a while.
        wind = "".join(f" {60 + 4 * sector} 80 200" for sector in range(12))
        points = [f"P {50 * x} {50 * y} 0 100 8 2 400 12{wind}\n" for x in range(120) for y in range(120)]
        self.write("grid.rsf", "".join(points))
        self.command = [CLI, "new", "--wind", "grid.rsf", "-o", "farm.leeward", "--set"]
        self.versions = [self.saved_as(name) for name in ("new", "old")]

    def saved_as(self, name):
        self.cli(*self.command[1:], f"name={name}")
        return (self.folder / "farm.leeward").read_bytes()

    def drafts(self):
        return [name for name in os.listdir(self.folder) if name.endswith(".tmp")]

    def test_a_kill_during_a_save_leaves_the_old_file_or_the_new(self):
        delays, caught = random.Random(1), 0
        for _ in range(200):
            quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
            with subprocess.Popen([*self.command, "name=new"], cwd=self.folder, **quiet) as run:
                while run.poll() is None and not self.is_writing():
                    time.sleep(0.0001)
                time.sleep(delays.uniform(0, 0.004) * (caught % 2))
                run.kill()
            self.assertIn((self.folder / "farm.leeward").read_bytes(), self.versions)
            (self.folder / "farm.leeward").write_bytes(self.versions[1])
            caught += len(self.drafts())
            for name in self.drafts():
                (self.folder / name).unlink()
            if caught >= 4:
                return
        self.fail("No kill came during a save.")

    def is_writing(self):
        try:
            return any((self.folder / name).stat().st_size > 0 for name in self.drafts())
        except FileNotFoundError:
            return False

    def assert_old_file_stands(self, run):
        self.assertEqual(run.returncode, 1, run.stderr)
        self.assertIn("Cannot write", run.stderr)
        self.assertEqual((self.folder / "farm.leeward").read_bytes(), self.versions[1])
        self.assertEqual(self.drafts(), [])

    def test_a_save_that_runs_out_of_room_at_any_point_changes_nothing(self):
        for room in (0, 4096, len(self.versions[0]) - 1):

            def limit(room=room):
                resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

            # Given a folder for it, ThreadSanitizer writes a file before the program starts.
            cramped = {"preexec_fn": limit, "env": os.environ | {"TMPDIR": str(self.folder / "absent")}}
            run = subprocess.run(
                [*self.command, "name=new"], cwd=self.folder, capture_output=True, text=True, **cramped
            )
            self.assert_old_file_stands(run)

    def test_a_save_to_a_full_disk_changes_nothing(self):
        # A small disk that only this process sees. What is left on it is copied out afterward.
        script = f"""
            mkdir disk && mount -t tmpfs -o size={len(self.versions[0]) * 3 // 2} none disk || exit 77
            cp farm.leeward disk && ln -s ../grid.rsf disk && cd disk
            "$@"; status=$?
            rm grid.rsf && cp -r . .. && exit $status"""
        command = [
            "unshare",
            "--map-root-user",
            "--mount",
            "sh",
            "-c",
            script,
            "sh",
            *self.command,
            "name=new",
        ]
        run = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        if run.returncode == 77 or run.stderr.startswith("unshare:"):
            self.skipTest("This system allows no private mounts.")
        self.assertIn("No space left", run.stderr)
        self.assert_old_file_stands(run)
