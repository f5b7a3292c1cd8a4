"""Directions, turns and signal groups in an engineer's words."""

import pytest

from signal_samples import scenario_of, surveyed
from sumo_slowfast.network.names import StreetNames, bound, described, turn_name


@pytest.mark.parametrize(
    ("shape", "four", "eight"),
    [
        ([(0, 0), (-1, 100)], "northbound", "northbound"),
        ([(0, 0), (60, -50)], "eastbound", "southeastbound"),
        ([(100, 0), (3, 0), (0, -4)], "westbound", "westbound"),  # The last bend does not count.
    ],
)
def test_an_approach_is_named_for_its_direction_of_travel(shape, four, eight):
    assert (bound(shape), bound(shape, points=8)) == (four, eight)


def test_turns():
    assert list(map(turn_name, "Lsrt")) == ["left", "through", "right", "U-turn"]


def words(name, links):
    light = surveyed(name).lights[0]
    return described(StreetNames(scenario_of(name).net_file).ways(light), links)


def test_a_second_stop_line_is_named_for_its_approach_and_trams_for_their_track():
    assert words("left_waiting_area", [17]) == ["EC westbound: left at the second stop line"]
    (phrase,) = words("tram_on_call", [9])
    assert phrase.startswith("TC ") and ", trams: " in phrase
