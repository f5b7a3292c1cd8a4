"""The compiled search against trying every plan, simulated here in plain Python."""

import math
import random

import numpy as np
import pytest

from sumo_slowfast.control.horizon.cost import (
    FORECAST_S,
    FULL_STOP_S,
    LONG_WAIT_PRICE,
    least_cost,
    queue_sums,
)
from sumo_slowfast.control.horizon.planner import SLOTS
from sumo_slowfast.control.horizon.search import CHANGE_COST, change_bounds, search
from sumo_slowfast.traffic.discharge import ARRIVAL, FIRST_DEPARTURE_S, START_UP_HEADWAY_S, Lanes
from sumo_slowfast.traffic.driving import YELLOW_USED_S
from sumo_slowfast.traffic.junction import CHANGE, KEPT, LINK, Junction

CHANGE_S, MIN_GREEN_S, LONGEST_GREEN_S, HORIZON_S = 3, 3, 13, 70


def random_case(seed):
    """Each stage's links, and each lane's vehicles as (time, link, weight, stop cost)."""
    rng = random.Random(seed)
    stages = [{link} for link in range(rng.choice([2, 3]))]
    if len(stages) == 3 and rng.random() < 0.5:
        stages[0].add(1)  # A link that two stages share.
    lanes = [[] for _ in stages]
    for _ in range(5):
        lane = rng.randrange(len(lanes))
        link = lane if rng.random() < 0.8 else rng.randrange(len(stages))
        lanes[lane].append((rng.uniform(0, 8), link, rng.choice([1, 1, 3]), rng.choice([0, 4])))
    return stages, [sorted(lane) for lane in lanes]


def leaving_cost(vehicle, departs_s):
    time_s, _, weight, stop_cost = vehicle
    waited_s = FORECAST_S * (1 - math.exp(-departs_s / FORECAST_S))
    return weight * waited_s + stop_cost * min(1, (departs_s - time_s) / FULL_STOP_S)


def exhaustive(stages, lanes, frees_s, stage=0, before=0, left_s=0, greens=0):
    """The least cost over every order of stages and every whole-second length of their greens."""
    least_s = left_s + CHANGE_S + MIN_GREEN_S if greens else 0
    best = math.inf
    for end_s in range(least_s, least_s + LONGEST_GREEN_S):
        cost, rest, frees = 0.0, [list(lane) for lane in lanes], list(frees_s)
        for index, lane in enumerate(rest):
            start_up_s = 0.0
            while lane and lane[0][1] in stages[stage]:
                opens_s = (
                    left_s
                    if lane[0][1] in stages[before]
                    else left_s + CHANGE_S + FIRST_DEPARTURE_S
                )
                departs_s = max(lane[0][0], frees[index], opens_s)
                if departs_s > frees[index]:
                    start_up_s = START_UP_HEADWAY_S if opens_s > lane[0][0] else 0.0
                if departs_s > end_s + YELLOW_USED_S:
                    break
                cost += leaving_cost(lane.pop(0), departs_s)
                frees[index], start_up_s = departs_s + 2 + start_up_s, start_up_s / 2
        if not any(rest):
            return min(best, cost)
        if rest == lanes and greens:
            continue  # A green that serves nobody only loses time.
        for other in set(range(len(stages))) - {stage}:
            later = exhaustive(stages, rest, frees, other, stage, end_s, greens + 1)
            best = min(best, cost + CHANGE_COST + later)
    return best


def searched(stages, lanes, slots, places, straying=None):
    links = range(len(stages))
    opens_s = [[[KEPT if k in a & b else CHANGE_S for k in links] for b in stages] for a in stages]
    changes = np.zeros(np.shape(opens_s), CHANGE)
    changes["opens_s"] = opens_s
    junction = Junction(
        np.array([[float(link in stage) for link in links] for stage in stages]),
        np.full((len(stages), len(stages), 1), -1),
        np.zeros(len(stages), LINK),
        changes,
        np.full((len(stages), len(stages)), CHANGE_S),
        np.full(len(stages), MIN_GREEN_S),
        np.full(len(stages), 1000),
    )
    rows = [
        (time, link, 2, 1, weight, stop, math.inf, math.inf, time)
        for it in lanes
        for time, link, weight, stop in it
    ]
    first = np.cumsum([0, *map(len, lanes)])
    expected = Lanes(np.array(rows, ARRIVAL), first, np.zeros(len(lanes)), np.zeros(len(stages)))
    straying = np.zeros((len(stages), len(slots) + 1)) if straying is None else straying
    return search(junction, change_bounds(junction), expected, straying, 0, 1000, slots, places)


def test_the_search_finds_the_best_plan_and_the_quick_one_nearly():
    excess = []
    for seed in range(25):
        stages, lanes = random_case(seed)
        least = exhaustive(stages, lanes, [0.0] * len(lanes))
        plan = searched(stages, lanes, np.arange(HORIZON_S), places=20)
        assert plan.cost == pytest.approx(least, abs=0.03), seed
        vehicles = [vehicle for lane in lanes for vehicle in lane]
        assert sum(map(leaving_cost, vehicles, plan.departs_s)) == pytest.approx(least, abs=0.06)
        excess.append(searched(stages, lanes, SLOTS, places=1).cost / least - 1)
    assert np.mean(excess) < 0.01


def test_a_queue_that_is_costed_at_once_costs_what_its_vehicles_do():
    rng = random.Random(1)
    for _ in range(50):
        rows = [
            (time_s, 0, rng.uniform(0, 4), 1, rng.uniform(0.5, 4), 3, patient_s, math.inf, time_s)
            for _lane in range(2)
            for time_s in sorted(rng.uniform(0, 60) for _ in range(20))
            for patient_s in [time_s + 9 if rng.random() < 0.1 else math.inf]
        ]
        arrivals, start = np.array(rows, ARRIVAL), rng.randrange(40)
        end, opens_s = 20 if start < 20 else 40, rng.choice([0.0, 5.5, 30.2, 1000.0])
        expected, free_s = 0.0, opens_s
        for time_s, link, headway_s, _, weight, stop_cost, patient_s, *_ in rows[start:end]:
            departs_s = max(time_s, free_s)
            expected += leaving_cost((time_s, link, weight, stop_cost), departs_s)
            expected += LONG_WAIT_PRICE * max(0, departs_s - patient_s)
            free_s = departs_s + headway_s
        sums = queue_sums(arrivals, np.array([0, 20, 40]))
        assert least_cost(arrivals, sums, start, end, opens_s) == pytest.approx(expected, abs=0.01)


def test_slower_is_faster_for_a_platoon():
    waiting = [(1.0, 1, 1, 0)]
    platoon = [(4.0 + 2 * place, 0, 1, 4) for place in range(4)]
    assert searched([{0}, {1}], [platoon, waiting], SLOTS, 1).hold_s == 9
    assert searched([{0}, {1}], [[(20.0, 0, 1, 4)], waiting], SLOTS, 1).hold_s == 0


def test_an_empty_junction_follows_the_wave():
    prices = np.zeros((2, len(SLOTS) + 1))
    prices[0, 8:], prices[1, 1:8] = 1, 1
    plan = searched([{0}, {1}], [[], []], SLOTS, 1, prices.cumsum(axis=1))
    assert (plan.hold_s, plan.next_stage) == (7, 1)
