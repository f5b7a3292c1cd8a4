"""The numerical optimum of the paper's goal: which stage comes next, and when."""

from typing import Any

import numpy as np

from sumo_slowfast.control.horizon import forecast, weights
from sumo_slowfast.control.paper.goal import (
    FORECAST_S,
    Outlook,
    calls,
    clearing_s,
    goal_veh_s,
    is_queued,
    outlook,
    play,
    whole,
)
from sumo_slowfast.traffic import Floats, Ints
from sumo_slowfast.traffic.compiled import compiled, inlined
from sumo_slowfast.traffic.discharge import Lanes, green_needed_s
from sumo_slowfast.traffic.junction import Junction

SPANS_S = np.array([1, 2, 3, 4, 6, 8, 11, 15, 20, 26, 33])
"""One later end is tried up to each of these. The far ones are refined as they come nearer."""
EXTRAS_S = np.array([0, 4, 10, 19])
"""The extensions that are tried for the second green of a window."""
_STUCK_S = 8.0
"""A queue that cannot move for so long, as at a full exit, holds no green."""
_QUEUE, _CHANGE_VEH_S, _CHANGE_S, _GREEN_VEH_S = range(4)
"""The items of a light's `past`: the last queue seen, and the areas under it in this phase."""


@compiled
def plan(
    tables: tuple[Any, ...],
    releases: Floats,
    vehicles: Floats,
    longest_s: int,
    stage: int,
    now_s: int,
    elapsed_s: float,
    green_s: float,
    forced_link: int,
    keep_order: bool,
) -> tuple[int, int, int, int, float, float, float, int]:
    """Forecast, find the best plan, and publish it to the lights downstream.

    Returns the next stage, which is `stage` if none is called for; the seconds until the queues
    have gone, until the green may end, and until its best later end; the goals for ending now and
    then; the length of the window for ending then; and the phases in that window.
    """
    junction_tables, lingers_s, lanes, links, feeds, first_row = tables[:6]
    windows, shares_s, prices_s, past = tables[6:]
    junction = Junction(*junction_tables)
    unseen = forecast.unseen_arrivals(lanes, feeds, releases, now_s, whole(FORECAST_S))
    for index, lane in enumerate(lanes):
        if not lane.headway_s:
            unseen[index] = 0.0  # A pedestrian who may come calls for nothing.
    costs = weights.lane_weights(vehicles, lanes, elapsed_s)
    coming = forecast.forecast(vehicles, lanes, links, unseen, costs, 0.0, releases, now_s)
    own_releases = releases[first_row : first_row + len(links)]
    forecast.still_passing(own_releases, junction.links, now_s, coming.occupied_s)
    _remember(past, coming, elapsed_s, green_s)

    it = outlook(junction, coming, stage, lingers_s, shares_s, prices_s)
    cleared_s, due_s = clearing_s(it, coming.first[:-1], stage, -green_s, it.running.line_s)
    due_s = min(due_s, longest_s)
    following = _next_stage(it, due_s, forced_link, keep_order)
    end_s, extra_s, now, later, window_s, phases = FORECAST_S, 0, 0.0, 0.0, 0.0, whole(0)
    if following != stage:
        ends_s = _ends_s(it, due_s if windows[-1] > 1 else 0, longest_s)
        for phases in windows:
            past_veh_s, past_s = past[_GREEN_VEH_S], green_s
            if phases == 1:  # Two phases from the start of a green are a whole cycle already.
                past_veh_s, past_s = past_veh_s + past[_CHANGE_VEH_S], past_s + past[_CHANGE_S]
            best = best_end(it, phases, whole(following), ends_s, past_veh_s, past_s)
            end_s, extra_s, now, later, window_s = best
            if later >= now:
                break
            ends_s = np.full(1, end_s)
        end_s = max(due_s, end_s if later < now else 0)
    play(it, whole(0), whole(end_s), whole(following), whole(extra_s))
    forecast.publish(own_releases, coming, coming.arrivals["share"], it.departs_s, now_s)
    return following, cleared_s, due_s, end_s, now, later, window_s, phases


@compiled
def best_end(
    it: Outlook, phases: int, following: int, ends_s: Ints, past_veh_s: float, past_s: float
) -> tuple[int, int, float, float, float]:
    """The best of some later ends; its second green's extension; both goals; and its window.

    The window includes the part that has passed. One phase never sees what its extension costs
    the next, so there an end must beat ending now over the rest of the window too.
    """
    mean_now, rest_now, _, _ = goals(it, phases, whole(0), following, past_veh_s, past_s)
    best, most = (0, 0, 0.0, 0.0, 0.0), -np.inf
    for end_s in ends_s:
        mean, rest, window_s, extra_s = goals(it, phases, end_s, following, past_veh_s, past_s)
        option = end_s, extra_s, mean_now, mean, past_s + window_s
        if phases == 1 and mean < mean_now and rest >= rest_now:
            option = end_s, extra_s, rest_now, rest, window_s
        if option[2] - option[3] > most:
            best, most = option, option[2] - option[3]
    return best


@compiled
def goals(
    it: Outlook, phases: int, end_s: int, following: int, past_veh_s: float, past_s: float
) -> tuple[float, float, float, int]:
    """The goal for one end of the running green, with the best second green.

    Returns it over the whole window and over the rest of it, the length of that rest, and the
    second green's extension.
    """
    best, rest = (np.inf, 0.0, 0), np.inf
    for extra_s in EXTRAS_S[: len(EXTRAS_S) if phases > 1 else 1]:
        window_s = play(it, phases, end_s, following, extra_s)
        area = goal_veh_s(it, window_s, following)
        mean, rest = (past_veh_s + area) / (past_s + window_s), min(rest, area / window_s)
        if mean < best[0]:
            best = mean, window_s, extra_s
    return best[0], rest, best[1], best[2]


@inlined
def _ends_s(it: Outlook, from_s: int, longest_s: int) -> Ints:
    """The later ends worth trying: in each span, that behind the last vehicle to leave in it."""
    arrivals, first = it.lanes.arrivals, it.lanes.first
    ends_s, count = np.zeros(len(SPANS_S), np.int64), 0
    for span_s in SPANS_S:
        end_s = 0
        for lane in range(len(first) - 1):
            last_s = 0.0
            for at in range(first[lane], first[lane + 1]):
                arrival, line_s = arrivals[at], it.running.line_s[at]
                needed_s = green_needed_s(line_s) - it.lingers_s[it.stage, arrival.link]
                is_stuck = is_queued(arrival) and line_s > last_s + _STUCK_S
                if is_stuck or needed_s > min(from_s + span_s, longest_s):
                    break
                end_s, last_s = max(end_s, needed_s), line_s
        if end_s > (ends_s[count - 1] if count else 0):
            ends_s[count] = end_s
            count += 1
    return ends_s[:count]


@inlined
def _next_stage(it: Outlook, end_s: int, forced_link: int, keep_order: bool) -> int:
    """Of the stages that are called for, the one with the least goal up to the end of its phase."""
    junction, head, now = it.junction, it.lanes.first[:-1], whole(0)
    called = [
        other
        for other in range(len(junction.min_green_s))
        if other != it.stage
        and (
            junction.slowness[other, forced_link] > 0
            if forced_link >= 0
            else calls(it, head, it.stage, other, now) > 0
        )
    ]
    following, least = it.stage, np.inf
    for other in called:
        value = float(junction.change_s[it.stage, other])  # Out of order, a change is a detour.
        if len(called) > 1 and not keep_order:
            window_s = play(it, whole(2), end_s, other, now)
            value = goal_veh_s(it, window_s, other) / window_s
        if value < least:
            following, least = other, value
    return following


@inlined
def _remember(past: Floats, lanes: Lanes, elapsed_s: float, green_s: float) -> None:
    """Add the area under the queue since the last plan, which may be from before this green."""
    queue = 0.0
    for arrival in lanes.arrivals:
        queue += arrival.weight * (1 - arrival.queued_s / arrival.time_s if arrival.time_s else 1.0)
    mean = (past[_QUEUE] + queue) / 2
    if elapsed_s > green_s:
        past[_CHANGE_S], past[_GREEN_VEH_S] = elapsed_s - green_s, 0.0
        past[_CHANGE_VEH_S] = mean * past[_CHANGE_S]
    past[_QUEUE] = queue
    past[_GREEN_VEH_S] += mean * min(elapsed_s, green_s)
