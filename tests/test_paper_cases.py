"""The theory against problems solved by brute force. PAPER_CASES names another file of them."""

import json
import math
import os
from pathlib import Path

import pytest

from sumo_slowfast import theory
from sumo_slowfast.theory import Strategy

CASES_FILE = Path(os.environ.get("PAPER_CASES") or Path(__file__).parent / "data/paper_cases.json")
CASES = json.loads(CASES_FILE.read_text(encoding="utf-8-sig"))["cases"]

EXACT = {"regime", "served", "strategy", "extended"}
STRATEGY_NAMES = {
    Strategy.NO_GREEN: "i",
    Strategy.PARTIAL: "partial",
    Strategy.CLEAR: "ii",
    Strategy.EXTEND: "iii",
}


def approach_of(road, stop=None):
    price_veh = 0.0
    if stop:
        price_veh = theory.stop_price_veh(
            road["A"],
            reaction_s=stop["t_react"],
            speed_mps=stop["v_free"],
            accel_mps2=stop["accel"],
            jam_density_vpm=stop["rho_jam"],
        )
    return theory.Approach(road["A"], road["Q"], road["I"], road.get("n0", 0.0), price_veh)


def approaches_of(given):
    return [approach_of(road, given.get("stop")) for road in given["approaches"]]


def describe_decision(decision):
    return {
        "served": decision.served,
        "strategy": STRATEGY_NAMES[decision.strategy],
        "green": decision.green_s,
        "G": decision.goal_veh,
    }


def describe_plan(plan, given):
    return {
        "cycle": plan.cycle_s,
        "greens": list(plan.greens_s) if plan.cycle_s < math.inf else None,
        "G": plan.mean_queue_veh,
        "regime": plan.regime,
        "extended": [j for j, how in enumerate(plan.strategies) if how is Strategy.EXTEND],
        "throughput": plan.throughput_vps,
        "leftover": list(plan.leftover_veh),
        **{f"sigma{j}": green / sum(given["taus"]) for j, green in enumerate(plan.greens_s, 1)},
    }


def clearing(given):
    approach = approach_of(given["approach"])
    return {"clearing_time": theory.clearing_time_s(approach, given["tau_before"])}


def min_cycle(given):
    return describe_plan(theory.shortest_plan(approaches_of(given), sum(given["taus"])), given)


def one_phase(given, weigh=list):
    approaches = weigh(approaches_of(given))
    window = approaches, given["served"], given["tau_before"], given["tau_after"]
    clearing_s = theory.clearing_time_s(approaches[given["served"]], given["tau_before"])
    return describe_decision(theory.one_phase_green(*window)) | {
        "clearing_time": clearing_s,
        "G_zero": theory.one_phase_goal_veh(*window, 0.0),
        "G_clear": theory.one_phase_goal_veh(*window, clearing_s),
        "stop_prices": [approach.stop_price_veh for approach in approaches],
    }


def next_phase(given):
    tau = given["tau"]
    return describe_decision(theory.next_phase(approaches_of(given), given["previous"], tau, tau))


def periodic(given):
    return describe_plan(theory.one_phase_plan(approaches_of(given), given["taus"]), given)


def two_phase(given):
    plan = theory.two_phase_plan(
        approaches_of(given), sum(given["taus"]), max_cycle_s=given["max_cycle"] or math.inf
    )
    return describe_plan(plan, given)


def hybrid(given):
    plan = theory.hybrid_plan(approaches_of(given), sum(given["taus"]))
    return describe_plan(plan, given) | {"G_regime1": min_cycle(given)["G"]}


def discounted(given):
    schedule = [(step["green"], step["duration"]) for step in given["schedule"]]
    goal_veh = theory.discounted_goal_veh(
        approaches_of(given), schedule, 1 / given["lambda"], horizon_s=given["horizon"]
    )
    return {"G": goal_veh}


SOLVERS = {
    "clearing": clearing,
    "min_cycle": min_cycle,
    "one_phase": one_phase,
    "queue_variant": lambda given: one_phase(given, theory.queue_variant),
    "next_phase": next_phase,
    "periodic": periodic,
    "two_phase": two_phase,
    "over_capacity": two_phase,
    "hybrid": hybrid,
    "discounted": discounted,
}


def agrees(got, expected, tolerance):
    if expected is None:
        return got is None or got == math.inf
    if isinstance(expected, list):
        return all(agrees(*pair, tolerance) for pair in zip(got, expected, strict=True))
    return abs(got - expected) <= tolerance["abs"] + tolerance["rel"] * abs(expected)


@pytest.mark.parametrize("case", CASES, ids=[case["id"] for case in CASES])
def test_case(case):
    answer = SOLVERS[case["kind"]](case["input"])
    assert case["expected"]
    for key, expected in case["expected"].items():
        if key in EXACT:
            assert answer[key] == expected, key
        else:
            assert agrees(answer[key], expected, case["tolerance"]), (key, answer[key], expected)
