"""The interlock's rules where the sensors miss somebody, on opposing right and left turns."""

from dataclasses import dataclass, field
from unittest.mock import Mock

import pytest

from sumo_slowfast.sensing.snapshot import Traffic
from sumo_slowfast.signals.model.locks import Half, Lock, Storage
from sumo_slowfast.signals.sequencing.interlock import Interlock
from sumo_slowfast.simulation.sensors.storage import StorageWatch

RIGHT, LEFT, OPPOSING_RIGHT, OPPOSING_LEFT = LINKS = range(4)
PLACES = [Storage("A", frozenset({link}), (f":A_{link}",)) for link in LINKS]
BOX = Lock("", (Half(*PLACES[:2]), Half(*PLACES[2:])))
WEAVE = Lock("", (Half(PLACES[RIGHT], PLACES[RIGHT]), Half(*[PLACES[OPPOSING_LEFT]] * 2)))


@dataclass
class Watch:
    sees_vehicles: bool
    green: set = field(default_factory=set)
    inside: set = field(default_factory=set)
    coming: set = field(default_factory=set)
    short: set = field(default_factory=set)
    held_s: dict = field(default_factory=dict)
    barred: tuple = ()

    def open_s(self, link):
        return 1.0 if link in self.green else None

    def coming_m(self, link, open_s):
        return 7.5 * (link in self.coming)

    def may_surprise(self, link, open_s):
        return not self.sees_vehicles or link in self.short

    def stored_m(self, storage):
        return 7.5 * len(storage.links & self.inside)


def barred(lock, watch, green_s):
    return Interlock("A", [lock], {"A": watch}).barred(dict.fromkeys(LINKS, green_s))


def test_without_a_camera_opposing_turns_do_not_begin_their_minimum_greens_together():
    assert barred(BOX, Watch(False), green_s=5) in ({RIGHT}, {OPPOSING_RIGHT})


def test_they_then_run_together_until_the_detectors_warn():
    assert not barred(BOX, Watch(False, green=set(LINKS)), green_s=1)
    warned = Watch(False, green=set(LINKS), inside={LEFT, OPPOSING_LEFT})
    # Both stop, since either's yellow may still let somebody in.
    assert barred(BOX, warned, green_s=1) == {RIGHT, OPPOSING_RIGHT}


@pytest.mark.parametrize("has_weaver", [False, True])
def test_a_ring_through_a_lane_change_only_holds_traffic_while_somebody_must_change(has_weaver):
    one, other = WEAVE.halves
    ring = Lock("", (one, other._replace(only_with=PLACES[LEFT])))
    watch = Watch(True, coming={RIGHT}, inside={OPPOSING_LEFT, *[LEFT] * has_weaver})
    assert barred(ring, watch, green_s=5) == ({RIGHT} if has_weaver else set())


def test_a_camera_vouches_for_an_empty_approach_only_if_it_sees_far_enough():
    assert not barred(WEAVE, Watch(True, coming={RIGHT}), green_s=5)
    assert barred(WEAVE, Watch(True, coming={RIGHT}, short={OPPOSING_LEFT}), 5) == {OPPOSING_LEFT}


@pytest.mark.parametrize(("sees_vehicles", "held_s"), [(True, 1), (False, 4)])
def test_only_a_camera_can_tell_that_nobody_is_held_any_more(sees_vehicles, held_s):
    sumo = Mock(**{"simulation.getDeltaT.return_value": 1.0})
    watch = StorageWatch(sumo, Mock(barred={LEFT}), sees_vehicles)
    for waiting in ({LEFT}, {LEFT}, (), {LEFT}):
        watch.update(Traffic((), frozenset(waiting), {}))
    assert watch.held_s == {LEFT: held_s}
