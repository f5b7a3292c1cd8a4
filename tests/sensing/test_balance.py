"""Counts in and out are squared, whatever came between the loops."""

import random

import pytest

from sumo_slowfast.sensing.inferred.detector import Detector, inflows

WINDOW_S = 1000.0


def counted(total):
    loop = Detector()
    loop.total = total
    return loop


def expected(inflow):
    seen = sum(loop.total * share for loop, share in inflow.shares.items())
    return seen + inflow.unseen_vps * WINDOW_S


def test_vehicles_that_change_lane_are_borrowed_from_the_neighbour():
    right, left = counted(300), counted(100)
    _, gaining = inflows([right, left], [200, 200], WINDOW_S)
    assert gaining.shares == pytest.approx({right: 1 / 3, left: 1}, abs=0.01)
    assert gaining.unseen_vps == 0


def test_a_dead_upstream_loop_leaves_a_steady_stream():
    (inflow,) = inflows([counted(0)], [150], WINDOW_S)
    assert inflow.unseen_vps == 0.15


def test_a_failed_stop_loop_gets_those_who_left_nowhere_else():
    _, failed = inflows([counted(300), counted(100)], [250, None], WINDOW_S)
    assert expected(failed) == pytest.approx(150, abs=1)


def test_as_many_are_expected_as_leave():
    chance = random.Random(1)
    for _ in range(200):
        loops = [counted(chance.uniform(0, 400)), counted(chance.uniform(0, 400)), None]
        upstream = chance.choices(loops, k=3)
        leaving = [chance.uniform(0, 300) for _ in upstream]
        found = inflows(upstream, leaving, WINDOW_S)
        # Shares under a twentieth are left out.
        assert [expected(each) for each in found] == pytest.approx(leaving, abs=0.05 * 800)
        assert all(share <= 1 + 1e-9 for each in found for share in each.shares.values())
