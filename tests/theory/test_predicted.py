"""The goal for predicted arrivals, against sums worked by hand."""

from math import exp

import pytest

from sumo_slowfast.theory.discounted import (
    HORIZON_S,
    Stream,
    Timing,
    paying_extension_s,
    predicted_goal,
)

TIMING = Timing(overrun_s=1, switch_s=5, min_green_s=5)


def stream(*seconds):
    return Stream([float(seconds.count(second)) for second in range(HORIZON_S)], 1.0)


@pytest.mark.parametrize("extension_s", [0, 7])
def test_one_waiting_vehicle_costs_its_discounted_wait_and_its_stop(extension_s):
    wait = sum(exp(-second / 40) for second in range(extension_s + 1 + 5))
    goal = predicted_goal(stream(), stream(0), TIMING, 3.0, extension_s)
    assert goal == pytest.approx(wait + 3.0)


def test_a_green_waits_for_a_platoon_but_not_for_a_straggler():
    queue = stream(0, 0, 0, 0)
    assert paying_extension_s(stream(5, 5, 6, 6, 7, 7), queue, TIMING, 0.0, 30) == 7
    assert paying_extension_s(stream(7), queue, TIMING, 0.0, 30) == 0


def test_the_price_of_a_stop_tips_the_balance():
    near, queue = stream(4), stream(0, 0, 0, 0)
    assert paying_extension_s(near, queue, TIMING, 0.0, 30) == 0
    assert paying_extension_s(near, queue, TIMING, 10.0, 30) == 4


def test_no_extension_goes_far_beyond_the_rules_green():
    assert paying_extension_s(stream(9, 9, 10, 10, 11), stream(0), TIMING, 0.0, 4) == 0
