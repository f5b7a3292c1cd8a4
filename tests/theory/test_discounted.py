import random

import numpy as np
import pytest

from brute_force import random_approaches
from sumo_slowfast.theory import discounted_goal_veh

STEPS_A_SECOND = 500


def stepped_goal(roads, schedule, forecast_s):
    greens = [-1 if served is None else served for served, _ in schedule]
    green = np.repeat(greens, [span_s * STEPS_A_SECOND for _, span_s in schedule])
    green = green[: 3 * forecast_s * STEPS_A_SECOND]
    weight = np.exp(-np.arange(len(green)) / STEPS_A_SECOND / forecast_s) / forecast_s
    total = 0.0
    for index, road in enumerate(roads):
        net_vps = road.arrival_vps - road.discharge_vps * (green == index)
        free = road.queue_veh + np.cumsum(net_vps) / STEPS_A_SECOND
        queue = free - np.minimum(np.minimum.accumulate(free), 0)
        total += road.lanes * weight @ (queue + road.stop_price_veh * (queue > 0))
    return total / STEPS_A_SECOND


def test_the_goal_equals_a_fine_integration():
    rng = random.Random(1)
    for _ in range(20):
        roads = random_approaches(rng, 3, load=2, priced=True)
        roads[2] = roads[2]._replace(arrival_vps=rng.choice([0, roads[2].discharge_vps, 0.1]))
        schedule = [(rng.choice([None, 0, 1, 2]), rng.randint(6, 25)) for _ in range(10)]
        expected = stepped_goal(roads, schedule, 20)
        assert discounted_goal_veh(roads, schedule, 20) == pytest.approx(expected, rel=1e-3)
