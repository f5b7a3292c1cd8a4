"""The traffic that is assumed on a lane with no detector."""

import pytest

from signal_samples import light_of
from snapshots import SPEED_MPS, lane
from sumo_slowfast.sensing.inferred.loops import RecallRoad
from sumo_slowfast.sensing.inferred.stop_line import StopLine, Turn


@pytest.mark.parametrize("link", [0, 1, 2])
def test_the_assumed_flow_is_the_same_if_a_green_is_split_in_two(link):
    def flows_vps(program):
        light = light_of(program, [(0, 1), (0, 2), (1, 2)])
        road = RecallRoad(StopLine(lane(link).approach, {link: Turn(1, SPEED_MPS)}), light, [])
        return road._flow_vps, road._least_vps

    # Both have cycles of 82 s, with greens of 38, 18 and 14 s.
    twice = "Grr:22 yrr:3 rGr:18 ryr:3 Grr:16 yrr:3 rrG:14 rry:3"
    assert flows_vps(twice) == flows_vps("Grr:38 yrr:4 rGr:18 ryr:4 rrG:14 rry:4")
