import math
import random

import numpy as np
import pytest

from brute_force import random_approaches
from sumo_slowfast.theory import Approach, advance, one_phase_green, one_phase_plan, stop_price_veh


def last_cycles(roads, switches_s, cycles):
    """The greens of the last 20 cycles of a plain run."""
    greens_s = []
    for turn in range(cycles * len(roads)):
        served = turn % len(roads)
        after_s = switches_s[(served + 1) % len(roads)]
        greens_s.append(one_phase_green(roads, served, switches_s[served], after_s).green_s)
        roads = advance(advance(roads, None, switches_s[served]), served, greens_s[-1])
    return np.reshape(greens_s, (cycles, -1))[-20:]


def test_a_plain_run_ends_in_the_plan():
    rng = random.Random(1)
    regimes = set()
    for _ in range(70):
        count = rng.choice([2, 2, 3])
        roads = random_approaches(rng, count, priced=rng.random() < 0.6, bounded=rng.random() < 0.2)
        switches_s = [rng.uniform(2, 7)] * count
        plan = one_phase_plan(roads, switches_s)
        for greens_s in last_cycles(roads, switches_s, 120):
            assert plan.greens_s == pytest.approx(greens_s, rel=1e-5)
        regimes.add(plan.regime)
    assert regimes >= {0, 2, 3, 4}


@pytest.mark.parametrize(
    ("ratio", "u1", "u2"), [(1, 0.1, 0.3), (3, 0.05, 0.5), (1, 0.3, 0.69), (1, 0.4, 0.5999)]
)
def test_regime_2_solves_the_papers_quadratic_however_near_capacity(ratio, u1, u2):
    square = ratio * (1 - u1) ** 2 * (1 - u2) - u1 * u2**2
    sigma1 = max(np.roots([square, -u1 * u2 * (1 + u2), -u1 * u2]))
    sigma2 = sigma1 * (1 - u1) / u1 - 1
    plan = one_phase_plan([Approach(u1 / 2, 0.5, ratio), Approach(u2 / 2, 0.5)], [5, 5])
    assert plan.regime == 2
    assert plan.greens_s == pytest.approx((10 * sigma1, 10 * sigma2))


def test_both_roads_just_clear_on_the_curve():
    assert one_phase_plan([Approach(0.15, 0.5)] * 2, [4, 4]).regime == 1


def test_a_stop_price_serves_a_starved_road_only_at_first():
    roads = [Approach(0.105, 0.5, 3), Approach(0.2, 0.5)]
    roads = [road._replace(stop_price_veh=stop_price_veh(road.arrival_vps)) for road in roads]
    assert one_phase_green(roads, 1, 2, 2).green_s > 0
    plan = one_phase_plan(roads, [2, 2])
    assert (plan.regime, plan.delay_s) == (0, math.inf)
    assert plan.greens_s == pytest.approx(last_cycles(roads, [2, 2], 60)[-1])


def test_there_is_no_plan_exactly_when_unequal_switches_make_the_rule_oscillate():
    rng = random.Random(2)
    oscillating = 0
    for _ in range(40):
        u1 = rng.uniform(0.02, 0.8)
        roads = [Approach(u1 / 2, 0.5), Approach(rng.uniform(0.02, 0.85 - u1) / 2, 0.5)]
        plan = one_phase_plan(roads, [2, 6])
        run = last_cycles(roads, [2, 6], 120)
        assert (plan is None) == (np.ptp(run, axis=0).max() > 1e-3)
        if plan:
            assert plan.greens_s == pytest.approx(run[-1], abs=1e-3)
        oscillating += plan is None
    assert 3 <= oscillating <= 20


def test_equal_roads_over_capacity_are_both_refused():
    assert one_phase_plan([Approach(0.3, 0.5)] * 2, [4, 4]).greens_s == (0, 0)


def test_the_only_road_in_use_keeps_its_green():
    assert one_phase_plan([Approach(0.2, 0.5), Approach(0, 0.5)], [4, 4]).greens_s == (math.inf, 0)
