"""Reprojecting a project, and a local basemap under its maps."""

import contextlib
import sqlite3
import struct
import zlib

from leeward_cli import CliTest


def plain_tile():
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = struct.pack(">IIBBBBB", 256, 256, 8, 2, 0, 0, 0)
    pixels = zlib.compress((b"\0" + b"\x20\x90\x40" * 256) * 256)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", pixels) + chunk(b"IEND", b"")


class ReprojectTest(CliTest):
    def setUp(self):
        super().setUp()
        layout = self.write_layout([690000.0, 690600.0], [5987000.0, 5987000.0])
        self.cli("new", "-o", "p.leeward", "--layout", layout, "--crs", "EPSG:32633")

    def test_reproject_converts_and_set_only_relabels(self):
        # The same zone with its number before the easting.
        result = self.cli("reproject", "p.leeward", "-o", "q.leeward", "--crs", "EPSG:5650")
        self.assertAlmostEqual(self.load("q.leeward")["layout"][0]["x"], 33690000, delta=0.001)
        self.assertIn("net energy", " ".join(result["assumptions"]))

        arguments = ("--crs", "EPSG:5650", "--set", "site.crs=EPSG:5650")
        self.cli("reproject", "p.leeward", "-o", "r.leeward", *arguments)
        self.assertEqual(self.load("r.leeward")["layout"][0]["x"], 690000)

    def test_an_unsuitable_system_is_refused(self):
        self.assert_refused(
            1, "distorts distances", "reproject", "p.leeward", "-o", "q.leeward", "--crs", 3857
        )

    def test_a_map_shows_a_local_basemap_with_its_attribution(self):
        with contextlib.closing(sqlite3.connect(self.folder / "map.mbtiles")) as tiles, tiles:
            tiles.execute("create table metadata (name text, value text)")
            tiles.execute(
                "create table tiles (zoom_level int, tile_column int, tile_row int, tile_data blob)"
            )
            facts = {"name": "map", "format": "png", "attribution": "<a href='x'>&copy; The survey</a>"}
            tiles.executemany("insert into metadata values (?, ?)", facts.items())
            # Northwest Poland, with rows counted from the south.
            tiles.execute("insert into tiles values (6, 35, 43, ?)", [plain_tile()])
        self.cli("export", "p.leeward", "-o", "map.svg", "--basemap", "map.mbtiles")
        drawing = (self.folder / "map.svg").read_text()
        self.assertIn(">© The survey<", drawing)
        self.assertNotIn("does not cover", drawing)
        self.assert_refused(2, "--basemap", "export", "p.leeward", "-o", "a.csv", "--basemap", "map.mbtiles")
        self.assert_refused(1, "no such file", "export", "p.leeward", "-o", "a.png", "--basemap", "none.tif")
