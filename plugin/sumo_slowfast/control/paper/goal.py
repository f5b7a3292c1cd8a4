"""The paper's goal on predicted arrivals: the mean queue over a window, with a price on stops.

A *plan* ends the running green at some second, and shows a chosen stage next. Further stages follow
as they are called for. A later green lasts until its queue has gone, or has had its share of the
cycle. The *window* ends with the change that follows the plan's first or second green.
"""

from collections.abc import Callable
from typing import Any, NamedTuple, cast

import numpy as np

from sumo_slowfast.traffic import Floats, Ints
from sumo_slowfast.traffic.compiled import compiled, inlined
from sumo_slowfast.traffic.discharge import (
    Departures,
    Lanes,
    discharge,
    green_needed_s,
    new_departures,
)
from sumo_slowfast.traffic.driving import STALL_S, YELLOW_USED_S
from sumo_slowfast.traffic.junction import LAST_FOE_S, Junction

whole = cast(Callable[[int], int], np.int64)
"""numba compiles a function once more for each constant that it is given, unless through this."""
FORECAST_S = 80
"""Arrivals are predicted so far ahead."""
_JOINS_WITHIN_S = 1.0
"""A vehicle that follows by more than its headway and this is no longer part of a queue."""
_BRAKES_S = 3.0
"""A vehicle calls for a green that would begin so long before it reaches the line."""
_FULL_STOP_S = 4.0
"""A vehicle delayed by less only slows down, and pays that part of the stop price."""


class Outlook(NamedTuple):
    """All that the goal knows of one light now, and the arrays in which it works."""

    junction: Junction
    lanes: Lanes
    stage: int
    lingers_s: Ints
    """[stage, link]: how long the link goes on flowing once the stage has been ended."""
    shares_s: Floats
    """By link, its green in a cycle that serves the mean flows."""
    prices_s: Floats
    """By lane, the price of a stop."""
    running: Departures
    """If the running green never ended."""
    later: Departures
    departs_s: Floats
    """By arrival, under the plan that was played last."""
    head: Ints
    free_s: Floats
    """By lane, the first vehicle still there, and when the line is free for it."""


@inlined
def outlook(
    junction: Junction,
    lanes: Lanes,
    stage: int,
    lingers_s: Ints,
    shares_s: Floats,
    prices_s: Floats,
) -> Outlook:
    """Prepare to judge plans for a light whose `stage` has green."""
    running, later = new_departures(junction, lanes), new_departures(junction, lanes)
    head = lanes.first[:-1].copy()
    discharge(junction, lanes, stage, stage, whole(0), head, lanes.stalled_s, running)
    work = running, later, np.empty(len(lanes.arrivals)), head, np.empty(len(head))
    return Outlook(junction, lanes, stage, lingers_s, shares_s, prices_s, *work)


@compiled
def goal_veh_s(it: Outlook, window_s: float, following: int) -> float:
    """The area under the queues from now to the window's end, for the plan that was played last.

    The price is paid for those whom the end of the running green stops. They are counted for one
    change longer than the window, in place of those whom the change before this green stopped.
    """
    arrivals, first, total = it.lanes.arrivals, it.lanes.first, 0.0
    priced_s = window_s + it.junction.change_s[it.stage, following]
    for lane, price_s in enumerate(it.prices_s):
        for at in range(first[lane], first[lane + 1]):
            arrival, departs_s = arrivals[at], it.departs_s[at]
            total += arrival.weight * max(0.0, min(departs_s, window_s) - arrival.queued_s)
            has_green = it.junction.slowness[it.stage, arrival.link] > 0
            if price_s and has_green and 0 < arrival.time_s < priced_s:
                moving = arrival.queued_s / arrival.time_s
                stopped = min(1.0, (departs_s - arrival.time_s) / _FULL_STOP_S)
                total += arrival.weight * price_s * moving * stopped
    return total


@compiled
def play(it: Outlook, phases: int, end_s: int, following: int, extra_s: int) -> float:
    """Fill in the departures under a plan, and return the end of its window of `phases`.

    The second green is extended by `extra_s`. With no `phases`, the plan fills the forecast.
    """
    junction, arrivals, first, head = it.junction, it.lanes.arrivals, it.lanes.first, it.head
    for lane in range(len(head)):
        head[lane], it.free_s[lane] = first[lane], 0.0
    it.departs_s[:] = np.inf
    shown, window_s, line_s, gap_s = it.stage, np.inf, it.running.line_s, it.running.gap_s
    for phase in range(1, FORECAST_S):
        for lane in range(len(head)):
            for at in range(head[lane], first[lane + 1]):
                closes_s = end_s + it.lingers_s[shown, arrivals[at].link]
                if green_needed_s(line_s[at]) > closes_s:
                    break
                it.departs_s[at] = max(line_s[at], min(gap_s[at], closes_s + LAST_FOE_S))
                head[lane], it.free_s[lane] = at + 1, it.departs_s[at] + arrivals[at].headway_s
        if phase > 1:
            following, most = it.stage, 0
            for other in range(len(junction.min_green_s)):
                count = calls(it, head, shown, other, end_s)
                if count > most:
                    following, most = other, count
        full_s = end_s + junction.change_s[shown, following]
        if phase == phases:
            window_s = full_s + YELLOW_USED_S
        # The second green is always played, since links may flow on through the change to it.
        if phase > 1 and (phase >= phases > 0 or end_s > FORECAST_S):
            break
        discharge(junction, it.lanes, shown, following, end_s, head, it.free_s, it.later)
        shown, line_s, gap_s = following, it.later.line_s, it.later.gap_s
        _, due_s = clearing_s(it, head, shown, float(full_s), line_s)
        end_s = max(due_s, full_s + junction.min_green_s[shown]) + extra_s * (phase == 1)
    return window_s


@compiled
def clearing_s(
    it: Outlook, head: Ints, stage: int, from_s: float, line_s: Floats
) -> tuple[int, int]:
    """When a green that begins at `from_s` has cleared its queues, and when it may end.

    The latter is the paper's flow constraint: each queue has gone, or has had its share.
    """
    cleared_s = due_s = 0
    for lane in range(len(head)):
        free_s = max(from_s, 0.0)
        for at in range(head[lane], it.lanes.first[lane + 1]):
            arrival = it.lanes.arrivals[at]
            joins = arrival.time_s <= free_s + _JOINS_WITHIN_S * arrival.share
            if not (is_queued(arrival) or joins) or line_s[at] > free_s + STALL_S:
                break
            free_s = line_s[at] + arrival.headway_s
            needed_s = green_needed_s(line_s[at]) - it.lingers_s[stage, arrival.link]
            cleared_s = max(cleared_s, needed_s)
            due_s = max(due_s, min(needed_s, int(from_s + it.shares_s[arrival.link])))
    return cleared_s, due_s


@compiled
def calls(it: Outlook, head: Ints, shown: int, other: int, end_s: int) -> int:
    """The lanes whose first vehicle is near, and is served better by `other` than by `shown`."""
    slowness, count = it.junction.slowness, 0
    for lane in range(len(head)):
        if head[lane] < it.lanes.first[lane + 1]:
            arrival = it.lanes.arrivals[head[lane]]
            now, then = slowness[shown, arrival.link], slowness[other, arrival.link]
            is_near = arrival.time_s <= end_s + it.junction.change_s[shown, other] + _BRAKES_S
            count += is_near and then > 0 and not 0 < now <= then
    return count


@inlined
def is_queued(arrival: Any) -> bool:
    """Whether a vehicle has less than half its free speed."""
    return bool(arrival.queued_s < arrival.time_s / 2)
