"""The search for the order and length of greens: dynamic programming with a bound.

A *node* is a plan up to the moment at which it leaves one stage for another. Nodes that change to
the same stage at about the same time compete for a few places, judged by their cost so far plus the
least that the vehicles still there could cost. Given places enough, the search is exact.
"""

from typing import Any, NamedTuple

import numpy as np

from sumo_slowfast.control.horizon.cost import least_cost, leaving_cost, queue_sums
from sumo_slowfast.traffic import Floats, Ints, Records
from sumo_slowfast.traffic.compiled import compiled, inlined
from sumo_slowfast.traffic.discharge import (
    FIRST_DEPARTURE_S,
    NEVER_S,
    Lanes,
    discharge,
    green_needed_s,
    new_departures,
    ready_s,
)
from sumo_slowfast.traffic.junction import Junction

CHANGE_COST = 0.01
"""Breaks ties against needless changes."""
_NODE = np.dtype(
    [
        ("bound", "f8"),
        ("cost", "f8"),
        ("left_s", "i8"),
        ("before", "i8"),
        ("stage", "i8"),
        ("parent", "i8"),
    ]
)
_ROOT = 0
_Tree = tuple[Records, Ints, Floats]


class Schedule(NamedTuple):
    """The best plan's first move, its cost, and when it lets each vehicle go."""

    hold_s: int
    next_stage: int
    cost: float
    departs_s: Floats
    """Infinite for those who are still there at the horizon."""


def change_bounds(junction: Junction) -> tuple[Floats, Ints]:
    """By stage and link, two least times from the stage's end, over all stages that may follow.

    They are until a red link can flow again, and until a link that is being closed stops flowing.
    """
    changes, is_served = junction.changes, junction.slowness > 0
    flows_s = np.maximum(changes["opens_s"], 0.0) + FIRST_DEPARTURE_S
    regains_s = flows_s.min(axis=1, where=is_served, initial=1000.0)
    lingers_s = changes["closes_s"].min(axis=1, where=~is_served, initial=np.inf)
    return regains_s, np.nan_to_num(lingers_s, posinf=0).astype(np.int64)


@compiled
def search(
    junction: Junction,
    bounds: tuple[Floats, Ints],
    lanes: Lanes,
    straying: Floats,
    stage: int,
    longest_s: int,
    slots: Ints,
    places: int,
) -> Schedule:
    """The best plan from a stage that is free to end, and may go on for `longest_s`.

    `bounds` come from `change_bounds`. `slots` has an item for each second up to the horizon.
    Seconds that share a value count as the same time, and have `places` nodes for each stage.
    """
    slowness, _, _, changes, change_s, min_green_s, max_green_s = junction
    arrivals, first = lanes.arrivals, lanes.first
    stages, lane_count, horizon_s = len(min_green_s), len(first) - 1, len(slots)
    per_slot = stages * places
    nodes = np.zeros(1 + (slots[-1] + 2) * per_slot, _NODE)
    for index in range(1, len(nodes)):
        nodes[index].bound = np.inf
    nodes[_ROOT].stage = nodes[_ROOT].before = stage
    # For each node and lane: its first vehicle still there, and when the line is free for that one.
    heads = np.empty((len(nodes), lane_count), np.int64)
    frees_s = np.zeros((len(nodes), lane_count))
    for lane in range(lane_count):  # To assign a whole row would take seconds longer to compile.
        heads[_ROOT, lane], frees_s[_ROOT, lane] = first[lane], lanes.stalled_s[lane]
    sums, (regains_s, lingers_s) = queue_sums(arrivals, first), bounds
    departures, ends = new_departures(junction, lanes), np.empty(horizon_s + 1, np.bool_)
    line_s, gap_s = departures.line_s, departures.gap_s
    # In each lane: the first vehicle that is not yet through the junction, and the first that
    # has not crossed the line when the change under consideration has closed its link.
    head, free_s = np.empty(lane_count, np.int64), np.empty(lane_count)
    next_head, next_free_s = np.empty(lane_count, np.int64), np.empty(lane_count)
    best_cost, best = np.inf, _ROOT

    for index in range(len(nodes)):
        node = nodes[index]
        if node.bound >= best_cost:
            continue
        shown, cost = node.stage, node.cost
        least_s, most_s = 0, longest_s
        if index != _ROOT:
            full_s = node.left_s + change_s[node.before, shown]
            least_s, most_s = full_s + min_green_s[shown], full_s + max_green_s[shown]
        least_s = min(least_s, horizon_s)
        for lane in range(lane_count):
            head[lane], free_s[lane] = heads[index, lane], frees_s[index, lane]
        discharge(junction, lanes, node.before, shown, node.left_s, head, free_s, departures)
        if index == _ROOT:
            free_s[:] = 0.0  # A lane is stuck for this green only.
        _mark_ends(lanes, head, line_s, lingers_s[shown], straying[shown], least_s, slots, ends)
        ends[1] |= index == _ROOT  # So that waiting a second competes with leaving now.
        most_s = max(least_s, min(most_s, horizon_s))
        ends[most_s] = ends[horizon_s] = True
        earliest_slot = (index - 1) // per_slot + 1
        is_over = False
        for end_s in range(least_s, horizon_s + 1):
            if is_over or not ends[end_s]:
                continue
            for lane in range(lane_count):
                at = head[lane]
                while at < first[lane + 1] and green_needed_s(gap_s[at]) <= end_s:
                    arrival = arrivals[at]
                    cost += leaving_cost(arrival, gap_s[at])
                    free_s[lane] = line_s[at] + arrival.headway_s * slowness[shown, arrival.link]
                    at += 1
                head[lane] = at
                # The maximum green counts only while somebody waits at a red.
                if end_s >= most_s and at < first[lane + 1] and line_s[at] == NEVER_S:
                    is_over |= arrivals[at].time_s <= max(2, end_s - max_green_s[shown])
            for following in range(stages):
                if (following == shown) != (end_s == horizon_s):
                    continue  # At the horizon a plan just ends; before it, it changes.
                spent = cost + straying[shown, end_s] - straying[shown, node.left_s]
                may_end_s = horizon_s
                if following == shown:
                    if index != _ROOT:
                        may_end_s = max(horizon_s, full_s + min_green_s[shown])
                elif _is_worth_showing(junction, lanes, head, straying, shown, following, end_s):
                    spent += CHANGE_COST
                    may_end_s = end_s + change_s[shown, following] + min_green_s[following]
                else:
                    continue
                ahead = 0.0
                for lane in range(lane_count):
                    at, end, from_s = head[lane], first[lane + 1], free_s[lane]
                    while at < end:
                        arrival = arrivals[at]
                        change = changes[shown, following, arrival.link]
                        if green_needed_s(line_s[at]) > end_s + change.closes_s:
                            break
                        through_s = max(line_s[at], min(gap_s[at], end_s + change.frees_s))
                        spent += leaving_cost(arrival, through_s)
                        from_s = through_s + arrival.headway_s * slowness[shown, arrival.link]
                        at += 1
                    next_head[lane], next_free_s[lane] = at, from_s
                    if at < end:
                        link = arrivals[at].link
                        if slowness[following, link]:
                            green_s = ready_s(changes[shown, following, link].opens_s, end_s)
                        else:
                            green_s = may_end_s + regains_s[following, link]
                        ahead += least_cost(arrivals, sums, at, end, max(green_s, from_s))
                bound = spent + ahead
                if bound >= best_cost:
                    continue
                if following == shown:
                    best_cost, best = bound, index
                    continue
                start = 1 + max(slots[end_s], earliest_slot) * per_slot + following * places
                place = _worst_place(nodes, start, places)
                if place < len(nodes) and bound < nodes[place].bound:
                    child = nodes[place]
                    child.bound, child.cost, child.left_s = bound, spent, end_s
                    child.before, child.stage, child.parent = shown, following, index
                    for lane in range(lane_count):
                        heads[place, lane] = next_head[lane]
                        frees_s[place, lane] = next_free_s[lane]

    return _read_back(junction, lanes, (nodes, heads, frees_s), best, best_cost, horizon_s)


@inlined
def _mark_ends(
    lanes: Lanes,
    head: Ints,
    line_s: Floats,
    lingers_s: Ints,
    straying: Floats,
    least_s: int,
    slots: Ints,
    ends: Any,
) -> None:
    """A green is worth ending only at its minimum, behind a vehicle, or with the wave's green."""
    horizon_s = len(slots)
    ends[:] = False
    for lane in range(len(head)):
        for at in range(head[lane], lanes.first[lane + 1]):
            needed_s = green_needed_s(line_s[at]) - lingers_s[lanes.arrivals[at].link]
            if needed_s >= horizon_s:
                break
            ends[max(needed_s, 0)] = True
    last_slot = -1
    for end_s in range(horizon_s - 1, least_s, -1):
        if straying[end_s + 1] > straying[end_s] == straying[end_s - 1]:
            ends[end_s] = True
        if ends[end_s]:  # Of those in one slot, the last has served the most.
            ends[end_s] = slots[end_s] != last_slot
            last_slot = slots[end_s]
    ends[least_s] = True


@inlined
def _is_worth_showing(
    junction: Junction,
    lanes: Lanes,
    head: Ints,
    straying: Floats,
    shown: int,
    other: int,
    end_s: int,
) -> bool:
    """Whether another stage serves some lane's first vehicle better, or is the wave's."""
    slowness = junction.slowness
    for lane in range(len(head)):
        if head[lane] < lanes.first[lane + 1]:
            link = lanes.arrivals[head[lane]].link
            if slowness[other, link] and not 0 < slowness[shown, link] <= slowness[other, link]:
                return True
            if junction.foes[shown, link, 0] >= 0 and not slowness[other, link]:
                return True  # The end of its green lets it through.
    soon_s = min(end_s + 5, straying.shape[1] - 1)
    stay = straying[shown, soon_s] - straying[shown, end_s]
    return bool(straying[other, soon_s] - straying[other, end_s] < stay - 1e-9)


@inlined
def _worst_place(nodes: Records, start: int, places: int) -> int:
    worst = start
    for place in range(start + 1, min(start + places, len(nodes))):
        if nodes[place].bound > nodes[worst].bound:
            worst = place
    return worst


@compiled
def _read_back(
    junction: Junction, lanes: Lanes, tree: _Tree, index: int, cost: float, horizon_s: int
) -> Schedule:
    """Walk from the best plan's last node to the root."""
    nodes, heads, frees_s = tree
    planned_s, departures = np.full(len(lanes.arrivals), np.inf), new_departures(junction, lanes)
    end_s, next_stage = horizon_s, nodes[index].stage
    while True:
        node, head, free_s = nodes[index], heads[index], frees_s[index]
        discharge(junction, lanes, node.before, node.stage, node.left_s, head, free_s, departures)
        for lane in range(len(head)):
            for at in range(head[lane], lanes.first[lane + 1]):
                change = junction.changes[node.stage, next_stage, lanes.arrivals[at].link]
                line_s, gap_s = departures.line_s[at], departures.gap_s[at]
                if green_needed_s(line_s) > end_s + change.closes_s:
                    break
                planned_s[at] = max(line_s, min(gap_s, end_s + change.frees_s))
        if index == _ROOT:
            return Schedule(end_s, next_stage, cost, planned_s)
        end_s, next_stage, index = node.left_s, node.stage, node.parent
