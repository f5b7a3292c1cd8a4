"""Run a generated grid in plain SUMO."""

import xml.etree.ElementTree as ET
from dataclasses import dataclass

from sumo_slowfast.scenarios.binaries import run_binary


@dataclass
class PlainRun:
    trips: list[ET.Element]
    walks: list[ET.Element]
    demand: dict[str, tuple[float, str]]  # id -> (due time, edges)
    statistics: ET.Element
    warnings: str


def run_plain(config, folder, *options, seed=1):
    folder.mkdir(exist_ok=True)
    outputs = ["tripinfo-output", "vehroute-output", "statistic-output", "error-log"]
    arguments = [f"--{name}={folder / name}.xml" for name in outputs]
    arguments += ["--tripinfo-output.write-undeparted", "--vehroute-output.intended-depart"]
    arguments += ["--collision.check-junctions", f"--seed={seed}"]
    run_binary("sumo", ["-c", str(config), *arguments, *options])
    trips, routes, statistics = (ET.parse(folder / f"{name}.xml").getroot() for name in outputs[:3])
    return PlainRun(
        trips.findall("tripinfo"),
        trips.findall("personinfo"),
        {one.get("id"): (float(one.get("depart")), one[0].get("edges")) for one in routes},
        statistics,
        (folder / "error-log.xml").read_text(),
    )
