"""Real files from other programs, against the readings that come with them."""

import csv
import math

from leeward_cli import SHARED, CliTest, require_shared

FILES = SHARED / "files"


def setUpModule():
    require_shared()


def expected_facts(folder):
    facts = {}
    with open(FILES / "EXPECTED.tsv", newline="") as table:
        for row in csv.DictReader(table, delimiter="\t"):
            if row["file"].startswith(folder):
                facts.setdefault(FILES / row["file"], {})[row["fact"]] = row["value"]
    assert facts, folder
    return facts.items()


class SamplesTest(CliTest):
    def check(self, facts, found):
        """To the last digit that each fact is given with."""
        for fact, value in found.items():
            decimals = len(facts[fact].partition(".")[2])
            self.assertAlmostEqual(
                value, float(facts[fact]), delta=10**-decimals if decimals else 1e-6, msg=fact
            )

    def project_with(self, *flags):
        self.cli("new", "-o", "p.leeward", *flags)
        return self.load("p.leeward")

    def test_wind_climates(self):
        for path, facts in expected_facts("tab/"):
            with self.subTest(path.name):
                summary, rose = self.cli("inspect", path), self.project_with("--wind", path)["wind"]["rose"]
                shares = [sum(row) for row in rose["probability"]]
                found = {fact: summary[fact] for fact in ("sectors", "height_m", "mean_speed_ms")}
                found["speed_bins"] = len(rose["speeds_ms"])
                found["first_upper_edge_ms"] = 2 * rose["speeds_ms"][0]
                found["direction_offset_deg"] = rose["directions_deg"][0]
                found["sector_percent_sum"] = 100 * sum(shares)
                found["dominant_sector_deg"] = rose["directions_deg"][shares.index(max(shares))]
                self.check(facts, found)

    def test_turbines(self):
        for path, facts in expected_facts("wtg/"):
            with self.subTest(path.name):
                summary, (turbine,) = (
                    self.cli("inspect", path),
                    self.project_with("--turbine", path)["turbine_types"],
                )
                speeds, densities = (
                    turbine["power"]["speeds_ms"],
                    [table.split()[0] for table in summary["tables"]],
                )
                found = {fact: summary[fact] for fact in ("rotor_diameter_m", "rated_power_kw")}
                found["suggested_heights_m"] = summary["hub_height_m"]
                found["tables"], found["distinct_densities"] = len(densities), len(set(densities))
                found["first_table_density"] = float(densities[0])
                found["ref_density"] = turbine["air_density_kg_m3"]
                found["points"], found["cut_in_ms"], found["cut_out_ms"] = len(speeds), speeds[0], speeds[-1]
                found["power_at_8ms_kw"] = turbine["power"]["power_kw"][speeds.index(8)]
                self.check(facts, found)

    def test_resource_grids(self):
        for path, facts in expected_facts("wrg/"):
            with self.subTest(path.name):
                summary, rose = self.cli("inspect", path), self.project_with("--wind", path)["wind"]["rose"]
                found = {"sectors": summary["sectors"], "height_m": summary["height_m"]}
                found["points"] = summary.get("points", 1)
                found["all_points_mean_speed_ms"] = summary["mean_speed_ms"]
                if rose["kind"] == "grid":
                    found["first_x"], found["first_y"] = rose["nodes"][0]
                    first = [rose["sectors"][at : at + 3] for at in range(0, 3 * rose["sector_count"], 3)]
                    found["first_point_mean_speed_ms"] = sum(
                        f * a * math.gamma(1 + 1 / k) for f, a, k in first
                    )
                self.check(facts, found)

    def test_ground_areas(self):
        for path, facts in expected_facts("boundary/"):
            with self.subTest(path.name):
                area = float(facts["area_km2"])
                self.assertAlmostEqual(self.cli("inspect", path)["area_km2"], area, delta=1e-4 * max(area, 1))

    def test_layouts(self):
        for path, facts in expected_facts("layout/"):
            summary = self.cli("inspect", path)
            self.assertEqual((summary["kind"], summary["turbines"]), ("layout", int(facts["turbines"])), path)

    def test_files_in_different_systems_line_up(self):
        boundary, layout = FILES / "boundary/hawaii_boundary.shp", FILES / "layout/windfarmer_hawaii.txt"
        project = self.project_with("--boundary", boundary, "--layout", layout, "--crs", "EPSG:32605")
        self.assertEqual((project["site"]["crs"], project["layout"][0]["id"]), ("EPSG:32605", "T01"))
        violations = self.cli("evaluate", "p.leeward")["violations"]
        self.assertEqual([violation for violation in violations if violation["kind"] == "boundary"], [])

    def test_features_are_chosen_by_name(self):
        kml = FILES / "boundary/hopp_layout_example.kml"
        flags = (
            "--boundary",
            kml,
            "--feature",
            "Site Boundary*",
            "--exclusions",
            kml,
            "--feature",
            "*exclusion*",
        )
        site = self.project_with(*flags)["site"]
        self.assertEqual((len(site["regions"]), len(site["exclusions"])), (1, 52))

    def test_time_series(self):
        for name, skipped, column, height in (
            ("brightwind_campbell_scientific_demo_data1.csv", 4, 4, 80),
            ("brightwind_windographer_demo_data1.txt", 13, 1, 80),
            ("open-meteo-56.20N8.54E86m.csv", 4, 1, 100),
            ("windtoolkit_2012_100m.srw", 5, 2, 100),
        ):
            with self.subTest(name):
                lines = (FILES / "timeseries" / name).read_text().splitlines()[skipped:]
                speeds = [float(line.replace("\t", ",").split(",")[column]) for line in lines if line.strip()]
                summary = self.cli("inspect", FILES / "timeseries" / name)
                self.assertEqual((summary["records"], summary["height_m"]), (len(speeds), height))
                self.assert_close(summary["mean_speed_ms"], sum(speeds) / len(speeds), 1e-6)

    def test_rose_tables(self):
        def weibull_mean(row):
            return row["sector_probability"] * row["weibull_a"] * math.gamma(1 + 1 / row["weibull_k"])

        for name, sectors, mean_of in (
            ("floris_wind_rose.csv", 72, lambda row: row["ws"] * row["freq_val"]),
            ("weibull_sectors_12.csv", 12, weibull_mean),
        ):
            with open(FILES / "windrose" / name, newline="") as table:
                mean = sum(
                    mean_of({key: float(cell) for key, cell in row.items()}) for row in csv.DictReader(table)
                )
            summary = self.cli("inspect", FILES / "windrose" / name)
            self.assertEqual(summary["sectors"], sectors)
            self.assert_close(summary["mean_speed_ms"], mean, 2e-5)

    def test_power_curves(self):
        for name, rated_kw, diameter in (
            ("DOE_GE_1.5MW_77.csv", 1500, 77),
            ("IEA_Reference_15MW_240.csv", 15000, 240),
            ("NREL-5MW-D126-H90.csv", 5000, 126),
        ):
            summary = self.cli("inspect", FILES / "powercurve" / name)
            self.assert_close(summary["rated_power_kw"], rated_kw, 0.01)
            self.assertEqual(summary["rotor_diameter_m"], diameter)

    def test_windio_systems(self):
        systems = sorted((FILES / "windio/wind_energy_system").glob("*.yaml"))
        self.assertEqual(len(systems), 6)
        for path in systems:
            with self.subTest(path.name):
                made = self.cli("new", "--from", path, "-o", "p.leeward")
                self.assertIn(made["turbines"], (16, 25, 81))
                self.assertGreater(self.cli("evaluate", "p.leeward")["aep_mwh"], 0)
                if "timeseries" in path.name:
                    for unmodeled in ("SelfSimilarityDeficit2020", "Jimenez", "STF2005", "z0"):
                        self.assertIn(unmodeled, " ".join(made["warnings"]))

    def test_netcdf_resources_read_as_their_yaml_twins(self):
        for name in ("GriddedResource", "UniformResource", "UniformWeibullResource", "WTResource"):
            with self.subTest(name):
                twins = [
                    FILES / f"windio/plant_energy_resource/{name}{ending}.yaml" for ending in ("", "_nc")
                ]
                plain, included = (self.cli("inspect", twin) for twin in twins)
                self.assertEqual(plain.get("points"), included.get("points"))
                self.assert_close(included["mean_speed_ms"], plain["mean_speed_ms"], 1e-6)
