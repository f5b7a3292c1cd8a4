"""Each kind of lock forms in SUMO without the interlock, and not with it."""

import libsumo
import pytest

import sumo_slowfast
from audited_runs import WHIMSICAL, audited
from sumo_slowfast.scenarios.binaries import run_binary
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.simulation.survey import lights as surveying
from sumo_slowfast.simulation.survey.inventory import read_inventory

pytestmark = pytest.mark.sumo

# Main Street runs from W over A and B to E. Side streets cross it from a to c, and from b to d.
PLACES = {"W": (-120, 0), "A": (0, 0), "a": (0, 120), "c": (0, -120)}
PLACES_BEYOND = {"B": (0, 0), "E": (120, 0), "b": (0, 120), "d": (0, -120)}
STREETS = ("WA", "AB", "BE", "aA", "Ac", "bB", "Bd")
TRUCKS = ("aAW", "cAB")
CASES = {
    "weave": (24, 2, [], ["cABb", "aABd"]),
    "ring": (24, 1, [], ["WABb", "EBAc", "WABE", "EBAW"]),
    "box": (
        150,
        3,
        ["--sidewalks.guess", "--crossings.guess", "--bikelanes.guess"],
        ["aAW", "aAB", "cAW", "cAB"],
    ),
}
"""The distance from A to B, Main Street's lanes, netconvert's options, and the routes."""


def build(folder, case):
    apart_m, lanes, options, routes = CASES[case]
    places = PLACES | {name: (x + apart_m, y) for name, (x, y) in PLACES_BEYOND.items()}
    nodes = [f'<node id="{name}" x="{x}" y="{y}"/>' for name, (x, y) in places.items()]
    edges = [
        f'<edge id="{a}{b}" from="{a}" to="{b}" numLanes="{lanes if street.isupper() else 1}"/>'
        for street in STREETS
        for a, b in (street, street[::-1])
    ]
    flows = ['<vType id="truck" vClass="truck"/>'] + [
        f'<flow id="{it}" from="{it[:2]}" to="{it[-2:]}" end="150" probability="0.12" '
        f'type="{"truck" if it in TRUCKS else "DEFAULT_VEHTYPE"}"/>'
        for it in routes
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


def clears(config, sensing):
    libsumo.start(["sumo", "-c", str(config), "--seed=1", "-W", "--no-step-log"])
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
    assert not clears(config, "vehicles")


@pytest.mark.parametrize("sensing", ["vehicles", "occupancy"])
@pytest.mark.parametrize("case", CASES)
def test_everybody_gets_through_with_it(case, sensing, tmp_path):
    config = build(tmp_path, case)
    assert clears(config, sensing)


def test_the_audit_is_clean_whatever_a_controller_asks(tmp_path):
    assert audited(build(tmp_path, "weave"), WHIMSICAL).audit.clean


def test_late_and_wrong_readings_do_not_reach_the_lights_own_rules(tmp_path):
    config, flaws = build(tmp_path, "weave"), ":latency_s=30:position_error_m=50"
    true, flawed = (audited(config, WHIMSICAL + it, "--end", 300) for it in ("", flaws))
    assert flawed.switches == true.switches and flawed.audit.clean


def test_a_ring_may_close_through_a_driver_who_needs_the_other_lane(tmp_path):
    # Main Street's through traffic crosses only the turn from the opposite inner lane. But the
    # kerb lane waits for that turn too, if its first driver must still change into the inner lane.
    light = read_inventory(load_scenario(build(tmp_path, "weave")), (), ()).lights[0]
    (through,) = (k.link for k in light.connections if (k.from_lane, k.to_lane) == ("WA_1", "AB_1"))
    halves = (lock.halves for lock in light.locks)
    found = [b for a, b in halves if "BA_0" in a.storage.lanes and through in b.blocker.links]
    assert found and all("BA_0" in it.only_with.lanes for it in found)
