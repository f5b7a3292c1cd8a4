import math
import random

import pytest
from scipy.optimize import linprog

from brute_force import cycle_queue, least_cycle_queue, random_approaches
from sumo_slowfast.theory import (
    Approach,
    Strategy,
    clearing_time_s,
    hybrid_plan,
    one_phase_green,
    shortest_plan,
    two_phase_plan,
)

PLANNERS = [shortest_plan, two_phase_plan, hybrid_plan]


def random_problems(seed, count):
    rng = random.Random(seed)
    for _ in range(count):
        roads = random_approaches(rng, rng.randint(2, 4), bounded=rng.random() < 0.6)
        backlog_veh = [rng.choice([0, 0, rng.uniform(0, 4)]) for _ in roads]
        limits = {
            "max_cycle_s": rng.choice([rng.uniform(64, 90), math.inf]),
            "backlog_veh": backlog_veh,
        }
        yield roads, rng.uniform(6, 16), limits


def test_a_general_solver_finds_the_same_least_queue():
    outcomes = []
    for roads, lost_s, limits in random_problems(seed=1, count=90):
        plan = two_phase_plan(roads, lost_s, **limits)
        least = least_cycle_queue(roads, lost_s, **limits)
        assert plan.mean_queue_veh == pytest.approx(least or math.inf, rel=1e-5)
        outcomes.append(least and plan.cycle_s > shortest_plan(roads, lost_s, **limits).cycle_s)
    assert min(map(outcomes.count, (None, False, True))) >= 5


@pytest.mark.parametrize("planner", PLANNERS)
def test_plans_keep_every_limit(planner):
    for roads, lost_s, limits in random_problems(seed=2, count=500):
        plan = planner(roads, lost_s, **limits)
        assert plan.cycle_s == pytest.approx(lost_s + sum(plan.greens_s))
        assert plan.cycle_s <= limits["max_cycle_s"] + 1e-9
        for road, green_s in zip(roads, plan.greens_s, strict=True):
            assert road.min_green_s - 1e-9 <= green_s <= road.max_green_s + 1e-9


def test_the_hybrid_lies_between_the_optimum_and_plain_clearing():
    for roads, lost_s, limits in random_problems(seed=3, count=500):
        plain, best, hybrid = (plan(roads, lost_s, **limits).mean_queue_veh for plan in PLANNERS)
        assert best * (1 - 1e-9) <= hybrid <= plain


def extended_by_iteration(roads, extended, switch_s):
    """The greens at which one road follows the one-phase rule and the others just clear."""
    lost_s, greens_s = switch_s * len(roads), [0.0] * len(roads)
    for _ in range(150):
        for index, road in enumerate(roads):
            waited_s = lost_s - switch_s + sum(greens_s) - greens_s[index]
            road = road._replace(queue_veh=road.arrival_vps * waited_s)
            greens_s[index] = max(clearing_time_s(road, switch_s), road.min_green_s)
            if index == extended:
                now = [*roads[:index], road._replace(min_green_s=greens_s[index])]
                decision = one_phase_green(now + roads[index + 1 :], index, switch_s, switch_s)
                greens_s[index] = decision.green_s
        if sum(greens_s) > 1e6:
            break
    return greens_s


def test_the_hybrid_is_the_best_fixed_point_of_the_one_phase_rule():
    rng = random.Random(4)
    extensions = 0
    for _ in range(40):
        roads = random_approaches(rng, rng.randint(2, 3), load=0.7, bounded=rng.random() < 0.5)
        roads = [road._replace(max_green_s=math.inf) for road in roads]
        lost_s = 4 * len(roads)
        plans = [extended_by_iteration(roads, index, 4) for index in range(-1, len(roads))]
        best = min(plans, key=lambda greens_s: cycle_queue(roads, greens_s, lost_s))
        assert hybrid_plan(roads, lost_s).greens_s == pytest.approx(best, rel=1e-5)
        extensions += best != pytest.approx(plans[0])
    assert extensions >= 5


def test_the_hybrid_drops_an_extension_that_grows_without_end():
    roads = [Approach(0.2, 0.5, lanes=3), Approach(0.25, 0.5)]
    assert sum(extended_by_iteration(roads, 0, 4)) > 1e6
    assert hybrid_plan(roads, 8) == shortest_plan(roads, 8)


def test_over_capacity_no_split_serves_more():
    rng = random.Random(5)
    for _ in range(40):
        roads = [
            Approach(rng.uniform(0.25, 0.6), 0.5, rng.uniform(1, 3), min_green_s=rng.choice([0, 6]))
            for _ in range(rng.randint(2, 4))
        ]
        most = linprog(
            [-road.lanes * road.discharge_vps / 100 for road in roads],
            A_ub=[[1] * len(roads)],
            b_ub=[90],
            bounds=[(road.min_green_s, 200 * road.arrival_vps) for road in roads],
        )
        plan = two_phase_plan(roads, 10, max_cycle_s=100)
        assert plan.throughput_vps == pytest.approx(-most.fun)
        assert plan.delay_s == math.inf


def test_of_equal_roads_over_capacity_the_busier_one_clears():
    plan = two_phase_plan([Approach(0.2, 0.5), Approach(0.35, 0.5)], 10, max_cycle_s=100)
    assert plan.greens_s == pytest.approx((20, 70))
    assert plan.leftover_veh == pytest.approx((10, 0))


def test_a_backlog_drains_in_one_cycle():
    plan = shortest_plan([Approach(0.1, 0.5), Approach(0.15, 0.5)], 10, backlog_veh=[5, 0])
    assert plan.greens_s == pytest.approx((18, 12))
    assert plan.leftover_veh == (0, 0)


@pytest.mark.parametrize("planner", PLANNERS)
def test_over_capacity_with_no_limit_the_cycle_is_endless(planner):
    plan = planner([Approach(0.3, 0.5, lanes=2), Approach(0.3, 0.5)], 10)
    assert plan.cycle_s == plan.delay_s == math.inf
    assert plan.throughput_vps == pytest.approx(0.6 + 0.2)


@pytest.mark.parametrize("planner", [two_phase_plan, hybrid_plan])
def test_the_only_road_in_use_gets_all_that_is_allowed(planner):
    roads = [Approach(0, 0.5), Approach(0.2, 0.5)]
    assert planner(roads, 10, max_cycle_s=90).greens_s == (0, 80)
    endless = planner(roads, 10)
    assert endless.greens_s == (0, math.inf)
    assert (endless.strategies[1], endless.delay_s) == (Strategy.EXTEND, 0)


@pytest.mark.parametrize("planner", PLANNERS)
def test_an_empty_junction_gets_minimum_greens_even_past_the_maximum_cycle(planner):
    plan = planner([Approach(0, 0.5, min_green_s=8)] * 2, 10, max_cycle_s=20)
    assert (plan.greens_s, plan.delay_s) == ((8, 8), 0)
