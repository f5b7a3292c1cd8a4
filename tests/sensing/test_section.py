"""A lane with two loops, of whose counted cars some have left by another lane."""

from collections import defaultdict
from types import SimpleNamespace

from snapshots import SPEED_MPS, lane
from sumo_slowfast.sensing.inferred.detector import Detector
from sumo_slowfast.sensing.inferred.section import CountedRoad, Section
from sumo_slowfast.sensing.inferred.stop_line import StopLine, Turn
from sumo_slowfast.signals.model.phases import Service


def test_a_queue_that_was_counted_too_long_fades_and_does_not_slow_the_learned_discharge():
    line = StopLine(lane(0).approach, {0: Turn(1, SPEED_MPS)})
    road = CountedRoad(line, Section("stop", "advance", 200.0), defaultdict(Detector))
    road.queue_up(20)
    road.stop.update(0.0, 1.0, 1.0)
    road.update({}, 1.0, SimpleNamespace(service=[Service.CLOSED], open_s=[0.0]))
    for second in range(1, 17):  # Three real cars leave, two seconds apart.
        road.stop.update(0.5 + (second % 2 if second < 7 else second - 6), 1.0, 1.0)
        seen = road.update({}, 1.0, SimpleNamespace(service=[Service.PROTECTED], open_s=[second]))
    assert seen.queue < 0.5
    assert seen.headway_s < 2.1  # Timing the whole green would give over 2.3 s.
