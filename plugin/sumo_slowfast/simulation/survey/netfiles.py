"""What TraCI hides about lights, read from the scenario's network and additional files.

`sumolib.net.readNet` drops stop offsets, NEMA's yellow and red times, WAUTs and includes. On a
grid of 400 lights it also takes over three times as long as this reader, and five times the memory.
"""

import gzip
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote
from xml.parsers import expat

from sumo_slowfast.simulation.connection import Sumo

Attributes = dict[str, str]
LanePair = tuple[str, str]


@dataclass
class NetFacts:
    """Declared phases, timetables and the right of way."""

    phases: dict[tuple[str, str], list[Attributes]] = field(default_factory=dict)
    """By light and program."""
    conditions: dict[tuple[str, str], Attributes] = field(default_factory=dict)
    """Likewise: the text of each named condition."""
    detectors: dict[tuple[bool, str], Attributes] = field(default_factory=dict)
    """As declared, by whether it is a lane-area detector and by its id."""
    timetabled: set[str] = field(default_factory=set)
    """Lights whose program a WAUT switches."""
    requests: dict[LanePair, tuple[str, int, Attributes]] = field(default_factory=dict)
    """For each signalled connection: its junction, its index there and its row of foes."""
    stop_offsets_m: dict[str, float] = field(default_factory=dict)
    """Those that hold for cars, by the lane or the edge that declares them."""


def read_net_facts(sumo: Sumo) -> NetFacts:
    """Read the running scenario's files. Those that cannot be read are left out."""
    reader = _Reader()
    folder = Path(sumo.simulation.getOption("configuration-file")).parent
    for option in ("net-file", "additional-files"):
        for name in filter(None, sumo.simulation.getOption(option).split(",")):
            names = (name.strip(), unquote(name.strip()))
            candidates = [base / text for base in (Path(), folder) for text in names]
            if path := next(filter(Path.is_file, candidates), None):
                reader.read(path)
    return reader.finish()


class _Reader:
    def __init__(self) -> None:
        self._facts = NetFacts()
        self._paths: list[Path] = []
        self._phases: list[Attributes] = []
        self._conditions: Attributes = {}
        self._rows: dict[int, Attributes] = {}
        self._junctions: list[tuple[str, list[str], dict[int, Attributes]]] = []
        self._road = ""
        self._functions: dict[str, str] = {}
        self._exits: dict[str, list[str]] = defaultdict(list)

    def read(self, path: Path) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._element
        self._paths.append(path)
        try:
            with path.open("rb") as file:
                zipped = file.peek(2)[:2] == b"\x1f\x8b"
                parser.ParseFile(gzip.GzipFile(fileobj=file) if zipped else file)
        except (OSError, EOFError, ValueError, expat.ExpatError):
            pass  # The survey falls back on what TraCI shows, and says so.
        self._paths.pop()

    def _element(self, tag: str, values: Attributes) -> None:
        if tag in ("edge", "lane"):
            self._road = values.get("id", "")
        if tag == "connection" and "fromLane" in values:
            self._connection(values)
        elif tag == "request":
            self._rows[int(values["index"])] = values
        elif tag == "edge" and values.get("function") in ("crossing", "walkingarea"):
            self._functions[values["id"]] = values["function"]
        elif tag == "junction" and values.get("type") != "internal":
            self._rows = {}
            self._junctions.append((values["id"], values.get("incLanes", "").split(), self._rows))
        elif tag == "tlLogic":
            key = (values["id"], values.get("programID", "<unknown>"))
            self._phases = self._facts.phases.setdefault(key, [])
            self._conditions = self._facts.conditions.setdefault(key, {})
        elif tag in ("condition", "assignment"):
            name = values.get("id", "")
            # One that is assigned to is no constant.
            is_constant = tag == "condition" and name not in self._conditions
            self._conditions[name] = values.get("value", "") if is_constant else ""
        elif tag == "phase":
            self._phases.append(values)
        elif tag == "stopOffset" and _holds_for_cars(values):
            self._facts.stop_offsets_m[self._road] = float(values.get("value", 0))
        elif tag in ("inductionLoop", "e1Detector", "laneAreaDetector", "e2Detector"):
            is_area = tag in ("laneAreaDetector", "e2Detector")
            self._facts.detectors[is_area, values.get("id", "")] = values
        elif tag == "wautJunction":
            self._facts.timetabled.add(values["junctionID"])
        elif tag == "include":
            path = (self._paths[-1].parent / values.get("href", "")).resolve()
            if path not in self._paths:
                self.read(path)

    def _connection(self, values: Attributes) -> None:
        source, target = self._functions.get(values["from"]), self._functions.get(values["to"])
        # Walking along the pavement takes no part in a junction's right of way.
        if target != "walkingarea" and (source != "walkingarea" or target == "crossing"):
            lane = f"{values['from']}_{values['fromLane']}"
            self._exits[lane].append(f"{values['to']}_{values['toLane']}")

    def finish(self) -> NetFacts:
        for junction, lanes, rows in self._junctions:
            pairs = [(lane, to_lane) for lane in lanes for to_lane in self._exits.get(lane, ())]
            if len(pairs) == len(rows):
                for index, pair in enumerate(pairs):
                    self._facts.requests[pair] = (junction, index, rows[index])
        return self._facts


def _holds_for_cars(values: Attributes) -> bool:
    cars = {"passenger", "all"}
    named, excepted = values.get("vClasses", "all").split(), values.get("exceptions", "").split()
    return not cars.isdisjoint(named) and cars.isdisjoint(excepted)
