"""Each kind of lock forms in SUMO without the interlock, and not with it."""

import libsumo
import pytest

import sumo_slowfast
from audited_runs import WHIMSICAL, audited
from sumo_slowfast.scenarios.binaries import run_binary
from sumo_slowfast.simulation.survey import lights as surveying

pytestmark = pytest.mark.sumo

# Main Street runs from W over A and B to E. Side streets cross it from a to c, and from b to d.
PLACES = {"W": (-120, 0), "A": (0, 0), "a": (0, 120), "c": (0, -120)}
PLACES_BEYOND = {"B": (0, 0), "E": (120, 0), "b": (0, 120), "d": (0, -120)}
STREETS = ("WA", "AB", "BE", "aA", "Ac", "bB", "Bd")
CASES = {
    "weave": (24, 2, [], ["cABb", "aABd"]),
    "ring": (24, 1, [], ["WABb", "EBAc", "WABE", "EBAW"]),
    "box": (150, 1, ["--sidewalks.guess", "--crossings.guess"], ["WAa", "WAc", "BAa", "BAc"]),
}
"""The distance from A to B, the lanes, netconvert's options, and the routes."""


def build(folder, case):
    apart_m, lanes, options, routes = CASES[case]
    places = PLACES | {name: (x + apart_m, y) for name, (x, y) in PLACES_BEYOND.items()}
    nodes = [f'<node id="{name}" x="{x}" y="{y}"/>' for name, (x, y) in places.items()]
    edges = [
        f'<edge id="{a}{b}" from="{a}" to="{b}" numLanes="{lanes if street == "AB" else 1}"/>'
        for street in STREETS
        for a, b in (street, street[::-1])
    ]
    flows = [
        f'<flow id="{it}" from="{it[:2]}" to="{it[-2:]}" end="240" probability="0.12"/>'
        for it in routes
    ]
    if "--crossings.guess" in options:
        flows += [
            f'<personFlow id="{a}{b}" end="240" probability="0.1" departPos="100">'
            f'<walk from="{a}A" to="A{b}" arrivalPos="10"/></personFlow>'
            for a, b in ("WB", "BW")
        ]
    for name, lines in {"nodes": nodes, "edges": edges, "routes": flows}.items():
        (folder / f"{name}.xml").write_text(f"<{name}>{''.join(lines)}</{name}>")
    files = ["-n", "nodes.xml", "-e", "edges.xml", "-o", "net.net.xml"]
    run_binary("netconvert", [*files, "--tls.set=A,B", "--no-turnarounds", *options], folder)
    (folder / "run.sumocfg").write_text(
        '<configuration><net-file value="net.net.xml"/><route-files value="routes.xml"/>'
        '<end value="900"/><time-to-teleport value="-1"/></configuration>'
    )
    return folder / "run.sumocfg"


def clears(config, sensing, seed):
    libsumo.start(["sumo", "-c", str(config), f"--seed={seed}", "-W", "--no-step-log"])
    try:
        lights = sumo_slowfast.attach(libsumo, f"max-pressure:guard=false:sensing={sensing}")
        while libsumo.simulation.getMinExpectedNumber() and libsumo.simulation.getTime() < 900:
            libsumo.simulationStep()
            lights.step()
        return not libsumo.simulation.getMinExpectedNumber()
    finally:
        libsumo.close()


@pytest.mark.parametrize("case", CASES)
def test_the_streets_lock_without_the_interlock(case, tmp_path, monkeypatch):
    monkeypatch.setattr(surveying, "find_locks", lambda *_: [])
    config = build(tmp_path, case)
    assert not all(clears(config, "vehicles", seed) for seed in (1, 2, 3))


@pytest.mark.parametrize("sensing", ["vehicles", "occupancy"])
@pytest.mark.parametrize("case", CASES)
def test_everybody_gets_through_with_it(case, sensing, tmp_path):
    config = build(tmp_path, case)
    assert all(clears(config, sensing, seed) for seed in (1, 2, 3))


def test_the_audit_is_clean_whatever_a_controller_asks(tmp_path):
    assert audited(build(tmp_path, "weave"), WHIMSICAL).audit.clean
