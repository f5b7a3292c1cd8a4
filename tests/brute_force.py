"""Answers to the theory's problems by integration and search, with none of its closed forms."""

import math

import numpy as np
from scipy.optimize import minimize

from sumo_slowfast.theory import Approach


def random_approaches(rng, count, *, load=0.9, priced=False, bounded=False):
    """Approaches whose utilisations add up to at most `load`, from very uneven to even."""
    shares = [rng.random() ** 2 + 0.01 for _ in range(count)]
    scale = load * rng.uniform(0.1, 1) / sum(shares)
    approaches = []
    for share in shares:
        discharge_vps = rng.uniform(0.4, 0.6)
        approaches.append(
            Approach(
                arrival_vps=share * scale * discharge_vps,
                discharge_vps=discharge_vps,
                lanes=rng.uniform(0.5, 3),
                queue_veh=rng.choice([0, rng.uniform(0, 15)]),
                stop_price_veh=rng.uniform(0, 4) if priced else 0.0,
                min_green_s=rng.choice([0, rng.uniform(1, 12)]) if bounded else 0.0,
                max_green_s=rng.uniform(15, 70) if bounded else math.inf,
            )
        )
    return approaches


def window_goal(approaches, served, before_s, after_s, greens_s):
    """The mean cost over the window, by trapezia; `greens_s` may be an array."""
    total = 0.0
    for index, road in enumerate(approaches):
        queue = np.full(np.shape(greens_s), float(road.queue_veh))
        on_green = road.arrival_vps - (road.discharge_vps if index == served else 0)
        stretches = (road.arrival_vps, before_s), (on_green, greens_s), (road.arrival_vps, after_s)
        for slope, span in stretches:
            standing = np.minimum(span, queue / -slope) if slope < 0 else span
            end = np.maximum(queue + slope * span, 0)
            height = (queue + end) / 2 + road.stop_price_veh * (queue + end > 0)
            total = total + road.lanes * height * standing
            queue = end
    return total / (before_s + greens_s + after_s)


def least_window_goal(approaches, served, before_s, after_s):
    """The least goal, by scanning all greens and then zooming in."""
    road = approaches[served]
    top_s = min(road.max_green_s, 1e5)
    greens_s = road.min_green_s + (top_s - road.min_green_s) * np.linspace(0, 1, 3000) ** 4
    for _ in range(4):
        goals = window_goal(approaches, served, before_s, after_s, greens_s)
        best = goals.argmin()
        around = greens_s[max(best - 1, 0)], greens_s[min(best + 1, len(greens_s) - 1)]
        greens_s = np.linspace(*around, 101)
    return goals.min()


def cycle_queue(approaches, greens_s, lost_s):
    """The mean queue of a cycle in which every queue clears: a triangle for each."""
    cycle_s = lost_s + sum(greens_s)
    total = 0.0
    for road, green_s in zip(approaches, greens_s, strict=True):
        red_s = cycle_s - green_s
        peak = road.arrival_vps * red_s
        total += road.lanes * peak * (red_s + peak / (road.discharge_vps - road.arrival_vps)) / 2
    return total / cycle_s


def least_cycle_queue(approaches, lost_s, max_cycle_s, backlog_veh):
    """The least mean queue by a general solver, or None where it finds no plan that serves all."""

    def slack(greens_s):
        cycle_s = lost_s + sum(greens_s)
        spare = [
            road.discharge_vps * green_s - road.arrival_vps * cycle_s - backlog
            for road, green_s, backlog in zip(approaches, greens_s, backlog_veh, strict=True)
        ]
        return [*spare, min(max_cycle_s, 1e5) - cycle_s]

    found = minimize(
        lambda greens_s: cycle_queue(approaches, greens_s, lost_s),
        [12.0] * len(approaches),
        method="SLSQP",
        bounds=[(road.min_green_s, road.max_green_s) for road in approaches],
        constraints={"type": "ineq", "fun": slack},
        options={"ftol": 1e-11, "maxiter": 80},
    )
    return found.fun if min(slack(found.x)) > -1e-6 else None
