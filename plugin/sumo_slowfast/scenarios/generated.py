"""What generated grids and junctions share: networks, programs, flows and configurations."""

import re
import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Iterable, Mapping
from pathlib import Path

from sumo_slowfast.files.xml import document, element
from sumo_slowfast.scenarios.binaries import run_binary

LANE_WIDTH_M = 3.2  # SUMO's default
CORNER_RADIUS_M = 8
RUN_UP_M = 200  # behind the longest queue or pocket, to choose a lane and to brake
ARRIVALS = ("random", "even")
LEAST_FLOW_VPH = 0.01  # anything less is none: its period could overflow SUMO's clock
# The run outlasts the demand so that the last trips finish. It still has an end, because with
# teleporting off a gridlock would keep plain SUMO running for ever.
_DRAIN_S = 600
_NETCONVERT = ("--no-turnarounds", "--offset.disable-normalization", "--xml-validation=never")
_ROOT_TAGS = {"node": "nodes", "edge": "edges", "connection": "connections", "tllogic": "tlLogics"}


def build_network(parts: Iterable[ET.Element], options: Mapping[str, str]) -> str:
    """Have netconvert make a `.net.xml` of nodes, edges, connections, crossings and programs."""
    files: dict[str, list[ET.Element]] = {kind: [] for kind in _ROOT_TAGS}
    for part in parts:
        kind = "connection" if part.tag == "crossing" else part.tag.lower()
        files["tllogic" if kind == "connection" and part.get("tl") else kind].append(part)
    chosen = {**options, **{f"{kind}-files": kind for kind in files}, "output-file": "net.xml"}
    arguments = [*_NETCONVERT, *(f"--{name}={value}" for name, value in chosen.items())]
    with tempfile.TemporaryDirectory() as scratch:
        for kind, children in files.items():
            Path(scratch, kind).write_text(document(_ROOT_TAGS[kind], *children), encoding="utf-8")
        run_binary("netconvert", arguments, Path(scratch))
        network = Path(scratch, "net.xml").read_text(encoding="utf-8")
    # The header comment holds the time of day, and the text must be the same each time.
    return re.sub(r"<!--.*?-->\s*", "", network, count=1, flags=re.DOTALL)


def connection(start: str, lane: int, end: str, to_lane: int, **more: str | float) -> ET.Element:
    return element("connection", from_=start, to=end, fromLane=lane, toLane=to_lane, **more)


def program(light: str, name: str, phases: Iterable[tuple[float, str]]) -> ET.Element:
    """A fixed program from each phase's duration and state. A phase of no length is left out."""
    lines = (element("phase", duration=time_s, state=state) for time_s, state in phases if time_s)
    return element("tlLogic", *lines, id=light, type="static", programID=name, offset=0)


def config_xml(options: Mapping[str, str | int], demand_end_s: int) -> str:
    """A `.sumocfg` with these options, an end and no teleporting."""
    chosen = {**options, "end": demand_end_s + _DRAIN_S, "time-to-teleport": -1}
    return document("configuration", *(element(name, value=v) for name, v in chosen.items()))


def headway(arrivals: str, per_hour: float) -> str:
    """A flow's `period`: Poisson arrivals, or even ones."""
    if arrivals == "random":
        return f"exp({per_hour / 3600:.6g})"
    return f"{3600 / per_hour:.3f}"
