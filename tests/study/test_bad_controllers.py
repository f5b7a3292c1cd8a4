"""On generated towns, a deliberately bad controller comes out better in no score of any output."""

import csv
import json
import re
import runpy
from pathlib import Path
from random import Random

import pytest

from studies import ROOT

BAD = """
import libsumo

from sumo_slowfast import Decision


class Stays:
    def decide(self, snapshot):
        return Decision(0)


class Starves:
    def decide(self, snapshot):
        return Decision(int(snapshot.time_s // 20) % max(1, len(snapshot.light.stages) - 1))


class Thins:
    def decide(self, snapshot):
        libsumo.simulation.setScale(0.5)
        return Decision(int(snapshot.time_s // 20) % len(snapshot.light.stages))


class Removes:
    def decide(self, snapshot):
        for vehicle in libsumo.vehicle.getIDList():
            if libsumo.vehicle.getWaitingTime(vehicle) > 10:
                libsumo.vehicle.remove(vehicle)
        return Decision(int(snapshot.time_s // 20) % len(snapshot.light.stages))
"""
UNLIMITED = ":max_green_s=9999:max_red_s=9999"
ENTRIES = ("bad.Stays", f"bad.Starves{UNLIMITED}", "bad.Thins", "bad.Removes")


def write_town(number: int, folder: Path) -> Path:
    """A town of the benchmarks with moderate demand, which saves their search for its capacity."""
    towns = runpy.run_path(str(ROOT / "benchmarks" / "make_towns.py"))
    town = towns["draw_town"](Random(number))
    folder.mkdir()
    towns["write_network"](town, folder)
    towns["write_demand"](town, 120 * sum(gate.weight for gate in town.gates), folder)
    (folder / towns["CONFIG_NAME"]).write_text(towns["CONFIG"])
    return folder


def gains(out: Path, printed: str) -> list[str]:
    """Whatever the study's files and the terminal's text show as a gain."""
    found = [
        f"{row['controller']} {score}"
        for row in json.loads((out / "results.json").read_bytes())["summary"]
        for score, change in row["change"].items()
        if (change["mean"] or 0) < 0
    ]
    for path in out.glob("*.csv"):
        for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()):
            means = (key for key in row if re.fullmatch(r"change\..*\.mean", key))
            found += [
                f"{path.name} {row['controller']} {k}" for k in means if float(row[k] or 0) < 0
            ]
    for text in (printed, (out / "table.md").read_text(encoding="utf-8")):
        found += re.findall(r"-[\d.]+%(?! to)|better|less delay|least delay", text)
    return found


@pytest.mark.sumo
def test_no_bad_controller_gains(command, tmp_path):
    (tmp_path / "bad.py").write_text(BAD)
    town, entries = write_town(2, tmp_path / "town"), ",".join(["fixed", *ENTRIES])
    options = ["--seeds", 1, "--jobs", 1, "--out", "out", "--no-report", "--details"]
    done = command("--net", town, "--controller", entries, *options, "--", "--end", 400)
    assert done.status == 0
    assert gains(tmp_path / "out", done.out) == []
    runs = json.loads((tmp_path / "out" / "results.json").read_bytes())["runs"]
    assert min(run["co2_g"] for run in runs[1:]) < runs[0]["co2_g"], "nothing was flattered"
    assert "bad.Thins, bad.Removes: each did not have the same people" in done.prose
