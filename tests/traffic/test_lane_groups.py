"""Lane groups from plain data, on cases that have a simple answer."""

import math
from collections import Counter
from types import SimpleNamespace

import pytest

from sumo_slowfast.signals.model.light import Light, Stage
from sumo_slowfast.traffic.driving import SATURATION_VPS
from sumo_slowfast.traffic.lane_groups import (
    ClassifiedMovement,
    Counts,
    LaneGroups,
    Leg,
    Movement,
    Way,
)

THROUGH, LEFT, OPPOSING = Movement("w", "e"), Movement("w", "n"), Movement("x", "y")


def light(*states, foes=()):
    """Link 1 gives way to `foes`."""
    rules = [
        SimpleNamespace(foes=frozenset(foes if k == 1 else ()), yields_to=frozenset())
        for k in range(len(states[0]))
    ]
    return Light("A", (), tuple(Stage(state, 0, 30) for state in states), (), rules=tuple(rules))


def way(link, lane, light=0):
    return Way(light, link, lane, frozenset(), 0.0)


def cars(movement):
    return ClassifiedMovement(movement, "passenger")


def hourly(flows_vph):
    return Counts(3600, Counter({cars(movement): vph for movement, vph in flows_vph.items()}))


def test_lanes_with_the_same_signals_are_one_group_and_a_bus_counts_double():
    counts = hourly({THROUGH: 700})
    counts.vehicles[ClassifiedMovement(THROUGH, "bus")] = 10
    ways = {THROUGH: [way(0, "w_0"), way(1, "w_1")]}
    (stream,) = LaneGroups([light("GG", "rr")], ways, counts, {"w": 0.9}).streams
    assert stream.flow_vps == pytest.approx(720 / 3600)
    assert stream.saturation_vps == pytest.approx(2 * 0.9 * SATURATION_VPS)
    assert stream.service == pytest.approx((1, 0))


def test_through_traffic_evens_out_the_lanes_and_a_red_turn_blocks_the_shared_one():
    ways = {THROUGH: [way(0, "w_0"), way(1, "w_1")], LEFT: [way(2, "w_1")]}
    groups = LaneGroups([light("GGG", "GGr")], ways, hourly({THROUGH: 600, LEFT: 200}), {})
    exclusive, shared = groups.streams
    assert [exclusive.flow_vps, shared.flow_vps] == pytest.approx([400 / 3600] * 2, rel=1e-3)
    assert exclusive.service == pytest.approx((1, 1))
    # With every second vehicle turning, one of a platoon of ten passes on average.
    assert shared.service == pytest.approx((1, 0.1), rel=0.01)


@pytest.mark.parametrize(
    ("opposing_vph", "permissive", "on_red"),
    [(360, math.exp(-0.7), 0.4 * math.exp(-0.7)), (1800, 0.15, 0.4 * math.exp(-3.5))],
)
def test_a_turn_gives_way_only_to_a_flow_that_has_green(opposing_vph, permissive, on_red):
    ways = {OPPOSING: [way(0, "x_0")], LEFT: [way(1, "w_0")]}
    lights = [light("Gg", "Gs", "rg", "Gr", foes=[0])]
    turn, _ = LaneGroups(lights, ways, hourly({LEFT: 100, OPPOSING: opposing_vph}), {}).streams
    assert turn.service == pytest.approx((permissive, on_red, 1, 0))


def test_storage_reaches_back_to_the_light_upstream():
    onward = Movement("e", "f")
    counts = hourly({THROUGH: 360, onward: 360})
    counts.legs[cars(THROUGH), cars(onward)] = Leg(360, 360 * 150.0, 360 * 12.0)
    ways = {THROUGH: [way(0, "w_0")], onward: [way(0, "e_0", light=1)]}
    groups = LaneGroups([light("G", "r")] * 2, ways, counts, {})
    storage_veh = {stream.light: stream.storage_veh for stream in groups.streams}
    assert storage_veh == {0: math.inf, 1: 20}
    assert groups.platoons_vps() == {(0, 1): pytest.approx(0.1 * math.exp(-12 / 60))}
