"""The traffic on one lane, from what its detectors show."""

from collections import defaultdict
from dataclasses import replace
from types import SimpleNamespace

import pytest

from snapshots import SPEED_MPS, lane
from sumo_slowfast.sensing.inferred.detector import Detector, Inflow
from sumo_slowfast.sensing.inferred.section import CountedRoad, Section
from sumo_slowfast.sensing.inferred.stop_line import StopLine, Turn
from sumo_slowfast.signals.model.phases import Service


def test_a_queue_that_was_counted_too_long_fades_and_does_not_slow_the_learned_discharge():
    line = StopLine(lane(0).approach, {0: Turn(1, SPEED_MPS)})
    road = CountedRoad(line, Section("stop", "advance", 200.0), defaultdict(Detector))
    road.queue.confirm(20)
    road.stop.update(0.0, 1.0, 1.0)
    road.update({}, 1.0, SimpleNamespace(service=[Service.CLOSED], open_s=[0.0]))
    for second in range(1, 17):  # Three real cars leave, two seconds apart.
        road.stop.update(0.5 + (second % 2 if second < 7 else second - 6), 1.0, 1.0)
        seen = road.update({}, 1.0, SimpleNamespace(service=[Service.PROTECTED], open_s=[second]))
    assert seen.queue < 0.5
    assert seen.headway_s < 2.1  # Timing the whole green would give over 2.3 s.


def test_a_queue_grows_beyond_a_short_zone_at_the_line():
    line = StopLine(lane(0).approach, {0: Turn(1, SPEED_MPS)})
    section = Section("exit", None, 200.0, zone=("count", 15.2))
    road = CountedRoad(line, section, defaultdict(Detector))
    road.inflow = Inflow({}, 0.1)
    for _ in range(80):
        road.stop.update(0.0, 1.0, 1.0)
        seen = road.update({"count": 2}, 1.0, SimpleNamespace(service=[Service.CLOSED], open_s=[0]))
    assert seen.queue == pytest.approx(2 + 0.1 * 80, abs=1)
    assert seen.approach.sight_m == 0


def shared_lane():
    """A lane for through traffic, link 0, and for a turn, link 1."""
    approach = replace(lane(0).approach, links=(0, 1))
    line = StopLine(approach, {0: Turn(1, SPEED_MPS), 1: Turn(0.25, SPEED_MPS)})
    return CountedRoad(line, Section("stop", None, 200.0), defaultdict(Detector))


def test_a_turn_that_has_stalled_the_lane_is_remembered_through_the_red():
    road = shared_lane()
    green, red = [Service.PROTECTED, Service.PERMISSIVE], [Service.CLOSED] * 2
    links = []
    for service, open_s in [(red, 0), *((green, it) for it in range(1, 9)), (red, 0)]:
        road.stop.update(0.0, 1.0, 1.0)
        seen = road.update({}, 1.0, SimpleNamespace(service=service, open_s=[open_s] * 2))
        links.append(seen.vehicles[0].link)
    assert (links[0], links[-1]) == (0, 1)


def show_red(road, idle_times_s):
    for second, idle_s in enumerate(idle_times_s, 1):
        road.stop.update(idle_s, 1.0, 1.0)
        red = SimpleNamespace(service=[Service.CLOSED, Service.AFTER_STOP], open_s=[0, second])
        seen = road.update({}, 1.0, red)
    return seen


def test_a_car_that_waits_through_a_long_red_is_no_stuck_detector():
    road = shared_lane()
    show_red(road, [0.0] * 100)
    assert not road.stop.has_failed


def test_right_turns_on_red_do_not_make_the_whole_lane_seem_to_turn():
    road = shared_lane()
    for cycle in range(60):  # In one red of four, a car turns before the first one that waits.
        turns = [0.0, 0.5] * (cycle % 4 == 0)
        seen = show_red(road, [*turns, *[0.0] * 20])
        for second in range(1, 11):
            road.stop.update(0.5 * (second % 2), 1.0, 1.0)
            road.update(
                {}, 1.0, SimpleNamespace(service=[Service.PROTECTED] * 2, open_s=[second] * 2)
            )
    through_vps, right_vps = seen.arrival_rates_vps
    assert right_vps / (through_vps + right_vps) == pytest.approx(15 / 75, abs=0.05)
