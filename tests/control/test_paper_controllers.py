"""The paper's controllers on hand-written snapshots. The figures are worked by hand."""

from dataclasses import replace

import pytest

from snapshots import THREE_ROADS, coming, decided, lane, snapshot, standing
from sumo_slowfast.control.catalogue import parse_controller

SWITCH_S = 6  # 3 s of yellow, 2 s of all-red and 1 s to start up.
PAPER = ["one-phase", "two-phase", "hybrid", "queue", "stop-price"]


def decide(name, *lanes, **fields):
    return decided(parse_controller(name).build(), snapshot(lanes, **fields))


@pytest.mark.parametrize("name", PAPER)
def test_slower_is_faster_for_a_platoon_against_one_car_but_not_the_reverse(name):
    held = decide(name, lane(0, coming([3, 5, 7], 0)), lane(1, standing(1, 1)))
    assert held[:2] == (0, "extend")
    assert held.goals[1] < held.goals[0] and held.saved_veh_s > 0
    ended = decide(name, lane(0, coming([12], 0)), lane(1, standing(8, 1)))
    assert ended[:2] == (1, "goal")
    assert ended.goals[1] >= ended.goals[0]


@pytest.mark.parametrize("name", PAPER)
def test_a_green_whose_queue_is_leaving_is_clearing(name):
    decision = decide(name, lane(0, standing(6, 0)), lane(1, standing(1, 1)))
    assert (decision.stage, decision.reason, decision.saved_veh_s) == (0, "clear", None)


def test_the_stop_price_waits_for_a_car_that_delay_alone_would_stop():
    lanes = lane(0, coming([8], 0)), lane(1, standing(2, 1))
    assert decide("one-phase", *lanes).stage == 1
    assert decide("stop-price:price_factor=0", *lanes) == decide("one-phase", *lanes)
    assert decide("stop-price", *lanes).stage == 0


def test_the_stop_price_follows_the_roads_speed():
    """A restart costs 1.5 s, and the time lost in accelerating at 2 m/s2."""
    lanes = [lane(link, rate_vps=0.0) for link in (0, 1)]
    lanes[1] = lanes[1]._replace(approach=replace(lanes[1].approach, speed_mps=22.0))
    prices_s = parse_controller("stop-price").build().prices_s(snapshot(lanes))
    assert prices_s == pytest.approx([1.5 + 14 / 4, 1.5 + 22 / 4], abs=0.001)


def test_one_phase_refuses_the_side_road_only_after_its_share_of_a_fixed_plan():
    """The shortest cycle is 12 / (1 - 0.6) = 30 s. Of 90 s, the side road has 18 + 24 / 4."""
    main = lane(0, coming([1, 3, 5, 7, 9, 11, 13, 15, 17, 19], 0), 0.2)
    lanes = *[main] * 3, lane(1, standing(8, 1), 0.1)
    assert decide("one-phase", *lanes, stage=1, green_s=20)[:2] == (1, "stabilise")
    assert decide("one-phase", *lanes, stage=1, green_s=26)[:2] == (0, "goal")
    assert decide("two-phase", *lanes, stage=1, green_s=20)[:2] == (1, "clear")


def test_the_queue_variant_shares_one_weight_among_a_roads_lanes():
    state = snapshot([lane(0), lane(0), lane(0), lane(1)])
    *wide, narrow = parse_controller("queue").build().lane_weights(state)
    assert sum(wide) == pytest.approx(narrow)


def test_the_textbook_refuses_the_side_road_outright():
    lanes = [*[lane(0, standing(2, 0), 0.2)] * 3, lane(1, standing(8, 1), 0.1)]
    assert decide("one-phase:textbook=true", *lanes).reason == "no green"


@pytest.mark.parametrize("name", ["one-phase", "two-phase", "stop-price"])
def test_a_pedestrian_who_has_waited_long_ends_any_green(name):
    lanes = lane(0, standing(9, 0), 0.2), lane(1, standing(1, 1), 0.01, is_crossing=True)
    for waited_s, stage in ((20, 0), (75, 1)):
        state = snapshot(lanes)._replace(waiting={1: waited_s})
        assert decided(parse_controller(name).build(), state).stage == stage


@pytest.mark.parametrize("name", ["one-phase", "two-phase"])
def test_the_textbook_decides_once_and_neither_rests_nor_skips(name):
    controller = parse_controller(f"{name}:textbook=true").build()
    busy = lane(0, rate_vps=0.15), lane(1, standing(6, 1), 0.15)
    opening = controller.decide(snapshot(busy))
    assert opening.stage == 1
    empty = lane(0, rate_vps=0.15), lane(1, rate_vps=0.15)
    stages = [controller.decide(snapshot(empty, stage=1, green_s=s)).stage for s in range(5, 60)]
    assert 5 + stages.index(0) == pytest.approx(opening.remaining_s, abs=0.5)


@pytest.mark.parametrize("speed_mps", [0.0, 5.0])
def test_the_textbook_green_is_the_clearing_time_of_those_who_stand_or_move_up(speed_mps):
    queue = [it._replace(speed_mps=speed_mps) for it in standing(6, 1)]
    decision = decide("one-phase:textbook=true", lane(0, rate_vps=0.3), lane(1, queue, 0.1))
    assert decision.reason == "clear"
    assert decision.remaining_s == pytest.approx((6 + 0.1 * SWITCH_S) / (0.5 - 0.1) + 1)


def test_keep_order_takes_the_next_wanted_stage_not_the_longest_queue():
    lanes = lane(0), lane(1, standing(1, 1)), lane(2, standing(9, 2))
    for keep_order, stage in ((False, 2), (True, 1)):
        assert decide("two-phase", *lanes, light=THREE_ROADS, keep_order=keep_order).stage == stage
