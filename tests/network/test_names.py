"""Directions, turns and signal groups in an engineer's words."""

import pytest

from signal_samples import AWKWARD, JUNCTIONS, scenario_of, surveyed
from sumo_slowfast.network.graph import edge_of, heading_deg
from sumo_slowfast.network.names import (
    Bearing,
    StreetNames,
    bound,
    described,
    directions,
    turn_name,
)
from sumo_slowfast.report.figures.streets import Streets
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.survey.junctions import read_sites
from sumo_slowfast.study.analysis.places import MOVEMENT, places


@pytest.mark.parametrize(
    ("shape", "four", "eight"),
    [
        ([(0, 0), (-1, 100)], "northbound", "northbound"),
        ([(0, 0), (60, -50)], "eastbound", "southeastbound"),
        ([(100, 0), (3, 0), (0, -4)], "westbound", "westbound"),  # The last bend does not count.
    ],
)
def test_an_approach_is_named_for_its_direction_of_travel(shape, four, eight):
    own = Bearing("own", "", heading_deg(shape), False)
    alike = [Bearing("a", "Elm St", 0, False), Bearing("b", "Elm St", 40, False)]
    assert bound(shape) == directions([own])["own"] == four
    assert directions([own, *alike])["own"] == eight


def test_turns():
    assert list(map(turn_name, "Lsrt")) == ["left", "through", "right", "U-turn"]


def words(name, links):
    light = surveyed(name).lights[0]
    return described(StreetNames(scenario_of(name).net_file).ways(light), links)


@pytest.mark.sumo
def test_a_second_stop_line_is_named_for_its_approach_and_trams_for_their_track():
    assert words("left_waiting_area", [17]) == ["EC westbound: left at the second stop line"]
    (phrase,) = words("tram_on_call", [9])
    assert phrase.startswith("TC ") and ", trams: " in phrase


@pytest.mark.sumo
def test_a_diagonal_track_and_a_mid_block_crossing_are_named_as_they_lie():
    assert words("tram_on_call", [9]) == ["TC northeastbound, trams: through"]
    assert words("push_button", [2]) == ["pedestrians across CW, west side"]


WITHOUT_LIGHTS_TO_CONTROL = ("mesosim", "no_lights", "two_lane_meter")
NETWORKS = sorted(
    path.parent.name
    for folder in (AWKWARD, JUNCTIONS)
    for path in folder.glob("*/scenario.sumocfg")
    if path.parent.name not in WITHOUT_LIGHTS_TO_CONTROL
)


@pytest.mark.sumo
@pytest.mark.parametrize("name", NETWORKS)
def test_inspect_the_results_and_the_figures_give_the_same_directions(name):
    scenario, lights = scenario_of(name), surveyed(name).lights
    with opened(scenario) as sumo:
        found = places(read_sites(sumo, lights))
    in_results = {it.from_edge: it.direction for it in found if it.kind == MOVEMENT}
    names, streets = StreetNames(scenario.net_file), Streets(scenario.net_file)
    for light in lights:
        in_figures = streets.movements(light.id)
        for connection, way in zip(light.connections, names.ways(light), strict=True):
            if connection.is_crossing:
                assert way.direction == f"{in_results[edge_of(connection.to_lane)]} side"
            elif not way.is_second_line:
                assert way.direction == in_results[edge_of(connection.from_lane)]
                assert way.direction in [road.split()[-1] for road, _ in in_figures[way.link]]
