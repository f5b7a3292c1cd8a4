"""With constant arrivals, the goal on predicted arrivals has the optimum of the closed forms.

The kernel counts whole seconds. So every problem is slowed down `SLOW` times, which changes no
goal, and its traffic comes in small parts of vehicles.
"""

import random

import numpy as np
import pytest

from sumo_slowfast import theory
from sumo_slowfast.control.paper import goal, optimum
from sumo_slowfast.theory.plan import plan_of
from sumo_slowfast.traffic.discharge import ARRIVAL, FIRST_DEPARTURE_S, Lanes
from sumo_slowfast.traffic.junction import CHANGE, KEPT, LINK, Junction
from test_paper_cases import CASES, approaches_of

SLOW = 10
FORECAST_S = 200 * SLOW
PART_S = 2


def outlook(roads, served, before_s, after_s):
    """A light with a stage for each road. The green of `served` flows from `before_s` on."""
    count, change_s = len(roads), round(after_s * SLOW)
    changes = np.zeros((count, count, count), CHANGE)
    changes["opens_s"] = change_s + 1 - FIRST_DEPARTURE_S  # A green flows for 1 s of its yellow.
    changes["opens_s"][range(count), range(count)] = KEPT
    foes, greens_s = np.full((count, count, 1), -1), np.zeros(count, np.int64)
    times_s = np.full((count, count), change_s), greens_s, greens_s + FORECAST_S
    junction = Junction(np.eye(count), foes, np.zeros(count, LINK), changes, *times_s)
    rows, first = [], [0]
    for link, road in enumerate(roads):
        due_s = np.arange(PART_S / 2, FORECAST_S, PART_S)
        parts = [(0.0, road.queue_veh / 200)] * 200
        parts += [(time_s, road.arrival_vps * PART_S / SLOW) for time_s in due_s]
        # With a share of 0, a queue loses no time in starting up, as in the paper.
        rows += [
            (at_s, link, SLOW * veh / road.discharge_vps, 0, veh * road.lanes, 0, 0, 0, at_s)
            for at_s, veh in parts
        ]
        first.append(len(rows))
    lanes = Lanes(
        np.array(rows, ARRIVAL),
        np.array(first),
        np.full(count, before_s * SLOW * 1.0),
        np.zeros(count),
    )
    prices_s = np.array([SLOW * it.stop_price_veh / it.arrival_vps for it in roads])
    lingers_s, shares_s = np.zeros((count, count), np.int64), np.full(count, 1.0 * FORECAST_S)
    return goal.outlook.py_func(junction, lanes, served, lingers_s, shares_s, prices_s)


def one_phase_optimum(roads, served, before_s, after_s):
    """The best green and its goal, over the paper's window."""
    it, following = outlook(roads, served, before_s, after_s), (served + 1) % len(roads)
    # The paper prices the red roads, whatever the green, and the window's own stops.
    road, others = roads[served], roads[:served] + roads[served + 1 :]
    at_red_veh = sum(each.lanes * each.stop_price_veh for each in others)
    past_veh_s = -road.lanes * road.stop_price_veh * after_s * SLOW
    ends_s = range(round(before_s * SLOW) - 1, round((before_s + 90) * SLOW))
    goals = [optimum.goals(it, 1, end_s, following, past_veh_s, 0.0)[0] for end_s in ends_s]
    return np.argmin(goals) / SLOW, min(goals) + at_red_veh


@pytest.mark.parametrize(
    "case",
    [it for it in CASES if it["kind"] in ("one_phase", "queue_variant")],
    ids=lambda it: it["id"],
)
def test_one_phase_solves_the_brute_force_cases(case):
    given, expected = case["input"], case["expected"]
    roads = approaches_of(given)
    roads = theory.queue_variant(roads) if case["kind"] == "queue_variant" else roads
    green_s, goal_veh = one_phase_optimum(
        roads, given["served"], given["tau_before"], given["tau_after"]
    )
    assert goal_veh == pytest.approx(expected["G"], rel=0.005)
    assert green_s == pytest.approx(expected["green"], abs=2)  # Some optima are very flat.


@pytest.mark.parametrize("seed", range(12))
def test_one_phase_finds_the_closed_form(seed):
    rng = random.Random(seed)
    roads = [
        theory.Approach(
            rate,
            0.5,
            rng.randint(1, 3),
            rng.uniform(0, 8),
            seed % 2 * theory.stop_price_veh(rate),
            max_green_s=90,
        )
        for rate in [rng.uniform(0.05, 0.25) for _ in range(rng.randint(2, 4))]
    ]
    window = roads, 0, rng.randint(3, 7), rng.randint(3, 7)
    green_s, goal_veh = one_phase_optimum(*window)
    least_veh = theory.one_phase_green(*window).goal_veh
    # Those who only slow down pay a part of the stop price here, and all of it in the paper.
    assert goal_veh == pytest.approx(least_veh, rel=0.015 if seed % 2 else 0.005)
    assert theory.one_phase_goal_veh(*window, green_s) == pytest.approx(least_veh, rel=0.002)


def two_phase_greens_s(roads, switch_s):
    """The greens that two roads settle into, if each is chosen as it begins."""
    greens_s = [10.0, 10.0]
    for turn in range(10):
        served, other = turn % 2, 1 - turn % 2
        reds_s = {served: greens_s[other] + 2 * switch_s, other: switch_s}
        now = [it._replace(queue_veh=it.arrival_vps * reds_s[at]) for at, it in enumerate(roads)]
        it = outlook(now, served, 0.0, switch_s)
        _, due_s = goal.clearing_s(it, it.lanes.first[:-1], served, 0.0, it.running.line_s)
        ends_s = np.arange(due_s, due_s + 60 * SLOW, 3)
        end_s, *_ = optimum.best_end(it, 2, other, ends_s, 0.0, 0.0)
        greens_s[served] = (end_s + 1) / SLOW
    return greens_s


def two_road_problems():
    for case in CASES:
        if (
            case["kind"] == "two_phase"
            and len(case["input"]["taus"]) == 2
            and not case["input"]["max_cycle"]
        ):
            yield approaches_of(case["input"]), sum(case["input"]["taus"]) / 2
    for rng in map(random.Random, range(6)):
        yield (
            [
                theory.Approach(rng.uniform(0.02, most), 0.5, rng.randint(1, 3))
                for most in (0.25, 0.1)
            ],
            rng.randint(3, 7),
        )


@pytest.mark.parametrize(("roads", "switch_s"), list(two_road_problems()))
def test_two_phases_settle_into_the_closed_forms_cycle(roads, switch_s):
    """The window misses the clearing after it, so an extension is a little too long."""
    best, greens_s = theory.two_phase_plan(roads, 2 * switch_s), two_phase_greens_s(roads, switch_s)
    found = plan_of(roads, [green_s + 0.1 for green_s in greens_s], 2 * switch_s)
    assert found.mean_queue_veh == pytest.approx(best.mean_queue_veh, rel=0.02)
    assert greens_s == pytest.approx(best.greens_s, abs=1.2, rel=0.2)
