import xml.etree.ElementTree as ET
from functools import cache
from statistics import mean

import pytest

from grid_runs import run_plain
from sumo_slowfast.scenarios.grid.files import grid_files
from sumo_slowfast.scenarios.grid.spec import PRESETS
from sumo_slowfast.scenarios.inputs import bundled_folder, bundled_names


@pytest.fixture(scope="module")
def existing_plan(tmp_path_factory):
    @cache
    def run(name):
        return run_plain(bundled_folder(name) / f"{name}.sumocfg", tmp_path_factory.mktemp(name))

    return run


def test_each_bundled_network_has_a_preset():
    assert sorted(bundled_names()) == sorted(PRESETS)


@pytest.mark.sumo
@pytest.mark.parametrize("name", PRESETS)
def test_the_shipped_files_are_what_the_generator_makes(name):
    for file_name, text in grid_files(PRESETS[name], f"{name}.sumocfg").items():
        same = (bundled_folder(name) / file_name).read_text(encoding="utf-8") == text
        assert same, file_name


@pytest.mark.sumo
@pytest.mark.parametrize("name", PRESETS)
def test_the_existing_plan_gets_everybody_through_safely(name, existing_plan):
    run = existing_plan(name)
    assert run.warnings == ""
    assert set(run.statistics.find("safety").attrib.values()) == {"0"}
    assert min(float(trip.get("arrival")) for trip in run.trips) > 0


@pytest.mark.sumo
def test_barcelona_has_its_flows_and_turning_share(existing_plan):
    routes = [edges.split() for _, edges in existing_plan("barcelona").demand.values()]
    for axis, lane_flow_vph in (("ew", 400), ("ns", 300)):
        entered = sum(route[0].startswith(axis) for route in routes)
        assert entered == pytest.approx(5 * 2 * lane_flow_vph / 2, rel=0.07)
    turned = [route[k][:2] != route[k + 1][:2] for route in routes for k in range(len(route) - 1)]
    assert mean(turned) == pytest.approx(0.15, abs=0.015)


@pytest.mark.sumo
def test_the_rush_overloads_changes_direction_and_recovers(existing_plan):
    run = existing_plan("barcelona-rush")
    periods = [[t for t in run.trips if run.demand[t.get("id")][0] // 300 == k] for k in range(6)]
    delays_s = [
        mean(float(trip.get("timeLoss")) + float(trip.get("departDelay")) for trip in trips)
        for trips in periods
    ]
    assert max(delays_s) > 4 * delays_s[0]
    assert delays_s[-1] < max(delays_s) / 2
    ew_shares = [mean(t.get("departLane").startswith("ew") for t in trips) for trips in periods]
    assert ew_shares[2] > 0.6 > 0.45 > ew_shares[3]


@pytest.mark.sumo
def test_transit_has_buses_that_dwell_bikes_and_pedestrians_who_cross(existing_plan):
    run = existing_plan("barcelona-transit")
    assert {trip.get("vType") for trip in run.trips} == {"car", "bus", "bike"}
    dwells_s = {float(trip.get("stopTime")) for trip in run.trips if trip.get("vType") == "bus"}
    assert dwells_s == {3 * 20}
    lengths_m = [float(person.find("walk").get("routeLength")) for person in run.walks]
    assert len(lengths_m) == pytest.approx(25 * 2 * 2 * 20 / 2, rel=0.1)
    assert 30 < min(lengths_m) < max(lengths_m) < 70


def test_a_slow_pedestrian_clears_each_crossing_before_the_next_green():
    net = ET.parse(bundled_folder("barcelona-transit") / "streets.net.xml").getroot()
    lengths_m = {
        edge.get("id"): float(edge[0].get("length"))
        for edge in net.findall("edge[@function='crossing']")
    }
    links = [link for link in net.findall("connection[@tl]") if link.get("to") in lengths_m]
    assert len(links) == 25 * 2
    for link in links:
        phases = net.find(f"tlLogic[@id='{link.get('tl')}']")
        states = [p.get("state") for p in phases for _ in range(int(p.get("duration")))] * 2
        letters = "".join(state[int(link.get("linkIndex"))] for state in states)
        walk_ends = letters.index("Gr") + 1
        next_green = next(
            t
            for t in range(walk_ends, len(states))
            if "G" in states[t] and "G" not in states[t - 1]
        )
        assert (next_green - walk_ends) * 1.0 >= lengths_m[link.get("to")]
