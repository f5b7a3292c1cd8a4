"""The cost: discounted delay, a price for each stop, and one for straying from the green wave."""

from typing import Any

import numpy as np

from sumo_slowfast.traffic import Floats, Ints, Records
from sumo_slowfast.traffic.compiled import compiled, inlined

FORECAST_S = 90.0
"""The paper's 1/lambda: the span over which arrivals can be foreseen."""
FULL_STOP_S = 4.0
"""A vehicle delayed by less only slows down, and pays that part of the stop price."""
LONG_WAIT_PRICE = 10.0
"""For each second of a red that is nearing its maximum, so that a lone car is not left to it."""
LATE_PRICE = 50.0
"""For each second past the maximum red. The sequencer would overrule such a plan."""
WAVE_FADE_S = 30.0
_DISCOUNTS = np.exp(-np.arange(2048) / FORECAST_S)
_UNHINDERED, _AHEAD_S, _STOPS_FROM_S, _UNDISCOUNT, _FULL, _DISCOUNTED = range(6)
"""The rows of `queue_sums`."""


@inlined
def leaving_cost(arrival: Any, departs_s: float) -> float:
    """What it costs to let a vehicle go at some time, up to a constant that no plan changes."""
    waited_s = FORECAST_S * (1 - _discount(departs_s))
    stopped = min(1.0, (departs_s - arrival.time_s) * (1 / FULL_STOP_S))
    late_s = max(0.0, departs_s - arrival.due_s)
    long_s = max(0.0, departs_s - arrival.patient_s)
    cost: float = arrival.weight * waited_s + arrival.stop_cost * stopped
    cost += LONG_WAIT_PRICE * long_s + LATE_PRICE * late_s
    return cost


@inlined
def least_cost(arrivals: Records, sums: Floats, first: int, end: int, free_s: float) -> float:
    """The cost of a lane's remaining vehicles if it had green for good from `free_s`.

    This is most of the search's work, so a row of vehicles that all stop is costed at once.
    """
    cost, index = 0.0, first
    while index < end:
        if arrivals[index].time_s >= free_s:
            return cost + float(sums[_UNHINDERED, index])
        lane_free_s, beyond = free_s - sums[_AHEAD_S, index], index
        while beyond < end and sums[_STOPS_FROM_S, beyond] <= lane_free_s:
            beyond += 1
        if beyond == index:
            cost += leaving_cost(arrivals[index], free_s)
            beyond += 1
        else:
            discount = _discount(free_s) * sums[_UNDISCOUNT, index]
            cost += sums[_FULL, beyond] - sums[_FULL, index]
            cost -= discount * (sums[_DISCOUNTED, beyond] - sums[_DISCOUNTED, index])
        index, free_s = beyond, lane_free_s + sums[_AHEAD_S, beyond]
    return cost


@compiled
def queue_sums(arrivals: Records, first: Ints) -> Floats:
    """What `least_cost` needs of each vehicle, were its lane to leave nose to tail from time 0.

    That is when it would leave, how much later the lane must start for it to stop, running sums of
    the two terms of its cost if it does, and the cost of it and those behind if nothing held it up.
    """
    sums = np.zeros((6, len(arrivals) + 1))
    for lane in range(len(first) - 1):
        ahead_s, end = 0.0, first[lane + 1]
        for index in range(first[lane], end):
            arrival, discount = arrivals[index], np.exp(-ahead_s / FORECAST_S)
            is_plain = min(arrival.patient_s, arrival.due_s) == np.inf
            stops_from_s = arrival.time_s + FULL_STOP_S - ahead_s if is_plain else np.inf
            sums[_AHEAD_S, index], sums[_STOPS_FROM_S, index] = ahead_s, stops_from_s
            sums[_UNDISCOUNT, index] = 1 / discount
            endless = FORECAST_S * arrival.weight
            sums[_FULL, index + 1] = sums[_FULL, index] + endless + arrival.stop_cost
            sums[_DISCOUNTED, index + 1] = sums[_DISCOUNTED, index] + endless * discount
            ahead_s += arrival.headway_s
        for index in range(end - 1, first[lane] - 1, -1):
            arrival = arrivals[index]
            behind = least_cost(arrivals, sums, index + 1, end, arrival.time_s + arrival.headway_s)
            sums[_UNHINDERED, index] = leaving_cost(arrival, arrival.time_s) + behind
    return sums


@inlined
def _discount(time_s: float) -> float:
    """exp(-time_s / FORECAST_S), from a table and two terms of its series."""
    time_s = min(time_s, len(_DISCOUNTS) - 1.0)
    rest = (time_s - int(time_s)) * (1 / FORECAST_S)
    return float(_DISCOUNTS[int(time_s)] * (1 - rest * (1 - rest / 2)))


@compiled
def straying_costs(prices: Floats, now_s: int, horizon_s: int) -> Floats:
    """[stage, t]: the cost of showing a stage for the next t seconds, from prices over a cycle."""
    stages, cycle_s = prices.shape
    costs = np.zeros((stages, horizon_s + 1))
    weight, fade = 1.0, np.exp(-1 / WAVE_FADE_S)
    for second in range(horizon_s):
        place = (now_s + second) % cycle_s
        for stage in range(stages):
            costs[stage, second + 1] = costs[stage, second] + weight * prices[stage, place]
        weight *= fade
    return costs
