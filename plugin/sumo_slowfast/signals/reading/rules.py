"""Measure each link's rules in a program: its yellow, its intergreens and its clearances."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from sumo_slowfast.signals.model.groups import LinkRules, SignalGroup
from sumo_slowfast.signals.model.limits import DEFAULT_MIN_GREEN_S
from sumo_slowfast.signals.model.phases import GREEN, RED_YELLOW, YELLOW, greens, rank
from sumo_slowfast.signals.reading.cycle import Cycle
from sumo_slowfast.signals.reading.yellows import computed_yellow_s

WALKING_SPEED_MPS = 1.2
CLEARING_SPEED_MPS = 10.0
"""The speed of the last vehicle to enter on yellow."""
CYCLING_SPEED_MPS = 4.0
LONGEST_ALL_RED_S = 5.0
"""A longer all-red serves some purpose of its own, and is not the light's usual margin."""

_Start = tuple[SignalGroup, bool]
"""The start of a group's green (False) or of its protection (True)."""
_Intergreens = dict[SignalGroup, tuple[float, float]]
"""By conflicting group: the seconds until its green, and until its protection, may start."""


class _Gap(NamedTuple):
    """The program's least time from the end of one group's green to the start of another's."""

    soonest_s: float
    straight_s: float | None
    """The same, counting only direct changes from one to the other; None if there are none."""
    is_clearance: bool
    is_apart: bool
    """The program never shows the two greens together."""
    to_foe: bool


def read_rules(cycle: Cycle) -> tuple[LinkRules, ...]:
    """Return the rules of every link."""
    rules = [
        LinkRules(it.foes, it.yields_to, it.crossing_m > 0, frozenset([link]), letter)
        for link, (it, letter) in enumerate(zip(cycle.geometry, cycle.states[0], strict=True))
    ]
    gaps = {group: _gaps(cycle, group) for group in cycle.groups}
    all_red_s = _least_all_red_s(cycle, gaps)
    for group in cycle.groups:
        first, yellows_s = group.links[0], _yellows_s(cycle, group)
        intergreens_s = _intergreens_s(cycle, group, gaps[group], all_red_s)
        red_yellows = (cycle.run(first, place, RED_YELLOW) for place in range(len(cycle.states)))
        red_yellow_s = max(it.elapsed_s for it in red_yellows)
        is_supplied = max(yellows_s) > 0 and not cycle.yellows_s(first)
        give_way_s = _give_way_s(cycle, group, intergreens_s)
        outlasted_s = _internal_clearances_s(cycle, group)
        released_by_s = _releases_s(cycle, group)
        for link in group.links:
            own = cycle.geometry[link]
            is_driven = own.is_used and not group.is_crossing
            is_released = all(it.link in released_by_s for it in own.feeds if it.is_in_junction)
            rules[link] = replace(
                rules[link],
                group=frozenset(group.links),
                best_green=max((state[link] for state in cycle.states), key=rank),
                oncoming=_oncoming(cycle, link),
                must_clear=is_released and not group.is_crossing,
                max_green_s=cycle.program.times_of(link).max_green_s,
                yellow_s=max(yellows_s),
                shortest_yellow_s=min(yellows_s),
                needed_yellow_s=computed_yellow_s(own.speed_mps) if is_driven else 0.0,
                yellow_supplied=is_supplied and own.is_used and bool(cycle.falls(link)),
                red_yellow_s=red_yellow_s,
                intergreen_s={k: s for other, (s, _) in intergreens_s.items() for k in other.links},
                to_protected_s={k: s for it, (_, s) in intergreens_s.items() for k in it.links},
                gives_way_unwarned=bool(cycle.falls(link, 1)),
                give_way_s=give_way_s,
                outlasted_s=outlasted_s,
                released_by_s=released_by_s,
            )
    return tuple(rules)


def _intergreens_s(
    cycle: Cycle, group: SignalGroup, gaps: Mapping[_Start, _Gap], all_red_s: float
) -> _Intergreens:
    """Use the program's own time where it makes a change directly, and calculate the others."""
    declared_s = cycle.program.times_of(group.links[0]).clearance_s
    yellow_s = _yellow_s(cycle, group)
    clearing_s = _clearing_s(cycle, group, yellow_s, [it for it in gaps.values() if it.to_foe])
    # Whatever keeps it from groups that are no foes, such as a single lane, may hold for them all.
    to_others_s = _straight_s(gap for gap in gaps.values() if not gap.to_foe)
    apart_s = 0.0 if group.is_crossing else min(to_others_s, default=0.0)

    def seconds(other: SignalGroup, to_protection: bool) -> float:
        is_foe = cycle.are_foes(group, other)
        needed_s = max(clearing_s, _cycling_s(cycle, group, other)) if is_foe else apart_s
        due_s = max(yellow_s + all_red_s, needed_s)
        if declared_s is not None:
            due_s = declared_s
        elif gap := gaps.get((other, to_protection)):
            due_s = min(gap.soonest_s, due_s if gap.straight_s is None else gap.straight_s)
        return max(due_s, yellow_s) if is_foe else due_s

    conflicts = _conflicts(cycle, group)
    return {it: (seconds(it, False), seconds(it, it in cycle.promotable)) for it in conflicts}


def _conflicts(cycle: Cycle, group: SignalGroup) -> list[SignalGroup]:
    others = (other for other in cycle.groups if other != group)
    return [it for it in others if cycle.are_foes(group, it) or not cycle.shows_together(group, it)]


def _gaps(cycle: Cycle, group: SignalGroup) -> dict[_Start, _Gap]:
    link, states, conflicts = group.links[0], cycle.states, _conflicts(cycle, group)
    found: dict[_Start, list[_Gap]] = defaultdict(list)
    for end in cycle.falls(link):
        supplied_s = 0.0 if states[end][link] in YELLOW else _yellow_s(cycle, group)
        beside = [state for state in states if state[link] == states[end - 1][link]]
        for place, elapsed_s, is_direct, is_clearance in cycle.onward(end):
            for other, to_protection in _starts(cycle, conflicts, place):
                seconds, is_foe = elapsed_s + supplied_s, cycle.are_foes(group, other)
                # Between groups whose paths never meet, only pure clearance is meant for safety.
                straight_s = seconds if is_clearance or (is_direct and is_foe) else None
                is_apart = all(other.letters(states[place]) != other.letters(it) for it in beside)
                gap = _Gap(seconds, straight_s, is_clearance, is_apart, is_foe)
                found[other, to_protection].append(gap)
            if states[place][link] in GREEN:
                break
    return {start: _least(gaps) for start, gaps in found.items()}


def _least(gaps: list[_Gap]) -> _Gap:
    # A change to a green that may also run beside the ending one says least about what is safe.
    gaps = [gap for gap in gaps if gap.is_apart] or gaps
    return gaps[0]._replace(
        soonest_s=min(gap.soonest_s for gap in gaps),
        straight_s=min(_straight_s(gaps), default=None),
        is_clearance=any(gap.is_clearance for gap in gaps),
    )


def _starts(cycle: Cycle, groups: list[SignalGroup], place: int) -> Iterator[_Start]:
    for group in groups:
        before, now = (rank(cycle.states[at][group.links[0]]) for at in (place - 1, place))
        if now and not before:
            yield group, False
        if now == 2 > before and group in cycle.promotable:
            yield group, True


def _straight_s(gaps: Iterable[_Gap]) -> list[float]:
    return [gap.straight_s for gap in gaps if gap.straight_s is not None]


def _least_all_red_s(cycle: Cycle, gaps: Mapping[SignalGroup, Mapping[_Start, _Gap]]) -> float:
    """Return the margin that the program always leaves after a yellow, or its shortest all-red."""
    margins_s = [
        gap.soonest_s - min(cycle.yellows_s(group.links[0]), default=_yellow_s(cycle, group))
        for group, row in gaps.items()
        for gap in row.values()
        if gap.to_foe and gap.is_clearance and gap.is_apart and not group.is_crossing
    ]
    shown_s = [seconds for seconds in cycle.all_reds_s() if seconds <= LONGEST_ALL_RED_S]
    return max(min(margins_s, default=0.0), min(shown_s, default=0.0))


def _cycling_s(cycle: Cycle, group: SignalGroup, foe: SignalGroup) -> float:
    """Return the intergreen of a bicycle signal: a second to stop, and the ride past the foe."""
    rides = [cycle.geometry[link].cycling_m for link in group.links]
    rides_m = [ride_m for ride in rides for link, ride_m in ride if link in foe.links]
    return math.ceil(1 + max(rides_m) / CYCLING_SPEED_MPS) if rides_m else 0.0


def _clearing_s(cycle: Cycle, group: SignalGroup, yellow_s: float, to_foes: list[_Gap]) -> float:
    """The time for the last pedestrian or vehicle to leave, within what the program allows them."""
    links = [cycle.geometry[link] for link in group.links if cycle.geometry[link].is_used]
    if group.is_crossing:
        least_s = ample_s = max(it.crossing_m for it in links) / WALKING_SPEED_MPS
    else:
        least_s = max((it.path_m / it.speed_mps for it in links), default=0.0)
        slowly_s = max((it.path_m / CLEARING_SPEED_MPS for it in links), default=0.0)
        ample_s = yellow_s + max(least_s, slowly_s)
    allowed_s = _straight_s(to_foes) or [0.0]
    seconds = max(min(allowed_s), min(math.ceil(ample_s), max(allowed_s)))
    return seconds if any(gap.is_clearance for gap in to_foes) else max(seconds, math.ceil(least_s))


def _yellow_s(cycle: Cycle, group: SignalGroup) -> float:
    return max(_yellows_s(cycle, group))


def _yellows_s(cycle: Cycle, group: SignalGroup) -> list[float]:
    """List the program's yellows, or else the computed ones."""
    links = (cycle.geometry[link] for link in group.links if not group.is_crossing)
    supplied_s = [computed_yellow_s(it.speed_mps) for it in links if it.is_used]
    return [float(it) for it in cycle.yellows_s(group.links[0]) or supplied_s or [0]]


def _give_way_s(cycle: Cycle, group: SignalGroup, intergreens_s: _Intergreens) -> dict[int, float]:
    """Time each conflicting start from the loss of protection, at most by the intergreen."""
    moments = [it for start in cycle.falls(group.links[0], 1) for it in cycle.onward(start)]
    gaps_s: dict[int, float] = {}
    for other, both_s in intergreens_s.items():
        shown_s = (it.elapsed_s for it in moments if cycle.rises(other.links[0], it.place))
        gaps_s |= dict.fromkeys(other.links, min([max(both_s), *shown_s]))
    return gaps_s


def _internal_clearances_s(cycle: Cycle, group: SignalGroup) -> dict[int, float]:
    """The program's least lag of each inner green that ends in the same change as this one."""
    lines = {line.link for link in group.links for line in cycle.geometry[link].feeds}
    clearances_s: dict[int, float] = {}
    for inner in (it for it in cycle.groups if lines.intersection(it.links)):
        link = inner.links[0]
        ends = [
            cycle.run(link, end, GREEN)
            for end in cycle.falls(group.links[0])
            if link in greens(cycle.states[end - 1]) | greens(cycle.states[end])
        ]
        if any(end.is_direct for end in ends) and (lag_s := min(end.elapsed_s for end in ends)):
            clearances_s |= dict.fromkeys(inner.links, lag_s)
    return clearances_s


def _releases_s(cycle: Cycle, group: SignalGroup) -> dict[int, float]:
    """Find the second stop lines that the program always opens before a foe, and their greens."""
    releases_s: dict[int, float] = {}
    for link in group.links:
        own = cycle.geometry[link]
        lines = {line.link for line in own.feeds if line.is_in_junction}
        for inner in (it for it in cycle.groups if lines.intersection(it.links)):
            first = inner.links[0]
            if all(_opens_first(cycle, first, own.foes, end) for end in cycle.falls(link)):
                declared_s = min(it.min_s or 0.0 for it in cycle.phases if it.state[first] in GREEN)
                by_link_s = (cycle.program.times_of(each).min_green_s for each in inner.links)
                green_s = max(DEFAULT_MIN_GREEN_S, declared_s, *by_link_s)
                releases_s |= dict.fromkeys(inner.links, green_s)
    return releases_s


def _opens_first(cycle: Cycle, link: int, others: frozenset[int], start: int) -> bool:
    """Whether a link has green, from `start` on, no later than any of the others begins."""
    for moment in cycle.onward(start):
        if cycle.states[moment.place][link] in GREEN:
            return True
        if any(cycle.rises(other, moment.place) for other in others):
            break
    return False


def _oncoming(cycle: Cycle, link: int) -> frozenset[int]:
    geometry, own = cycle.geometry, cycle.geometry[link]
    if own.crossing_m:
        return frozenset()
    flows = {
        foe
        for state in cycle.states
        if rank(state[link]) == 1
        for foe in (own.foes & greens(state)) - own.same_road - cycle.crossings
        if rank(state[foe]) == 2 or link not in geometry[foe].yields_to
    }
    for end in cycle.falls(link):
        if rank(cycle.states[end - 1][link]) == 1:
            # A flow that outlasts the turn in the program itself may go on doing so.
            flows -= greens(cycle.states[end]) & greens(cycle.states[end - 1])
    return frozenset(flows - cycle.always_green)
