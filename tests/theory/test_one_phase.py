import math
import random

import pytest

from brute_force import least_window_goal, random_approaches, window_goal
from sumo_slowfast.theory import (
    Approach,
    Strategy,
    next_phase,
    one_phase_goal_veh,
    one_phase_green,
    queue_variant,
)


def random_windows(seed, count):
    rng = random.Random(seed)
    for _ in range(count):
        roads = random_approaches(
            rng, rng.randint(2, 4), load=1.6, priced=rng.random() < 0.5, bounded=rng.random() < 0.4
        )
        before_s = rng.uniform(0, 8)
        yield roads, rng.randrange(len(roads)), before_s, rng.choice([before_s, rng.uniform(0, 9)])


def test_no_green_beats_the_chosen_one():
    seen = set()
    for window in random_windows(seed=1, count=500):
        decision = one_phase_green(*window)
        road = window[0][window[1]]
        assert road.min_green_s <= decision.green_s <= road.max_green_s
        assert decision.goal_veh == pytest.approx(window_goal(*window, decision.green_s))
        assert decision.goal_veh == pytest.approx(least_window_goal(*window))
        seen.add(decision.strategy)
    assert seen == set(Strategy)


def test_the_goal_is_the_mean_cost_for_any_green():
    for window in random_windows(seed=2, count=60):
        for green_s in (0, 0.7, 9, 200):
            expected = window_goal(*window, green_s)
            assert one_phase_goal_veh(*window, green_s) == pytest.approx(expected)


def test_the_next_phase_has_the_least_goal_of_the_others():
    for roads, previous, *switches_s in random_windows(seed=3, count=60):
        others = [index for index in range(len(roads)) if index != previous]
        goals = {index: least_window_goal(roads, index, *switches_s) for index in others}
        decision = next_phase(roads, previous, *switches_s)
        assert decision.goal_veh == pytest.approx(min(goals.values()))
        assert decision.goal_veh == pytest.approx(goals[decision.served])


def test_equal_approaches_take_turns():
    roads = [Approach(0.05, 0.5, queue_veh=4)] * 3
    assert [next_phase(roads, last, 4, 4).served for last in (None, 0, 1, 2)] == [0, 1, 2, 0]


def test_a_flat_goal_gets_no_green():
    roads = [Approach(0.1, 0.5, queue_veh=7), Approach(0.4, 0.5)]
    assert one_phase_green(roads, 0, 4, 4).strategy is Strategy.NO_GREEN


def test_green_is_endless_or_capped_when_nobody_else_arrives():
    served, parked = Approach(0.1, 0.5, queue_veh=3), Approach(0, 0.5, queue_veh=2)
    assert one_phase_green([served, parked], 0, 4, 4) == (0, Strategy.EXTEND, math.inf, 2)
    capped = one_phase_green([served._replace(max_green_s=60), parked], 0, 4, 4)
    assert capped.green_s == 60
    assert capped.goal_veh == pytest.approx(window_goal([served, parked], 0, 4, 4, 60))


@pytest.mark.parametrize("arrival_vps", [0.5, 0.7])
def test_an_overloaded_approach_gets_only_its_minimum(arrival_vps):
    roads = [Approach(arrival_vps, 0.5, queue_veh=30, min_green_s=5), Approach(0.1, 0.5)]
    assert one_phase_green(roads, 0, 4, 4)[1:3] == (Strategy.PARTIAL, 5)


def test_a_stop_price_is_paid_only_while_a_queue_stands():
    empty = Approach(0, 0.5, stop_price_veh=3)
    assert one_phase_green([empty, empty], 0, 4, 4) == (0, Strategy.NO_GREEN, 0, 0)
    roads = [empty._replace(queue_veh=2), Approach(0.1, 0.5), empty]
    assert one_phase_goal_veh(roads, 0, 4, 4, 9) == pytest.approx(window_goal(roads, 0, 4, 4, 9))


def test_the_queue_variant_refuses_a_road_only_over_capacity():
    rng = random.Random(4)
    for _ in range(300):
        roads = random_approaches(rng, 2, load=1.8)
        load = sum(road.arrival_vps / road.discharge_vps for road in roads)
        refused = one_phase_green(queue_variant(roads), 0, 4, 4).green_s == 0
        assert refused == (load >= 1)
