"""The conflict and intergreen matrix of a light's signal groups, measured in its program."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from sumo_slowfast.signals.model.groups import SignalGroup
from sumo_slowfast.signals.model.phases import GREEN, YELLOW, Program, rank
from sumo_slowfast.signals.reading.cycle import Cycle

WALKING_SPEED_MPS = 1.2
CLEARING_SPEED_MPS = 10.0
"""That of the last vehicle to enter on yellow."""
CYCLING_SPEED_MPS = 4.0
LONGEST_ALL_RED_S = 5.0
"""A longer one serves some purpose of its own, and is not the light's usual margin."""


class Intergreen(NamedTuple):
    """The time from the end of one group's green until a conflicting group may start."""

    to_green_s: float
    to_protected_s: float
    """Differs only for a group that has both a permissive and a protected green."""


class _Gap(NamedTuple):
    """The program's least time from the end of one group's green to the start of another's."""

    soonest_s: float
    straight_s: float | None
    """Where it changes straight from one to the other."""
    is_bare: bool
    is_apart: bool
    """The program never shows the two greens together."""


class _Start(NamedTuple):
    """The beginning of a group's green, or else of its protection."""

    group: SignalGroup
    of_protection: bool


_Gaps = dict[_Start, _Gap]


def intergreen_matrix(
    cycle: Cycle, program: Program, yellows_s: Mapping[SignalGroup, float]
) -> dict[SignalGroup, dict[SignalGroup, Intergreen]]:
    """For each group, its intergreen to each group that conflicts with it."""
    gaps = {group: _gaps(cycle, group, yellows_s[group]) for group in cycle.groups}
    all_red_s = _least_all_red_s(cycle, gaps, yellows_s)
    return {
        group: _row(cycle, program, group, gaps[group], yellows_s[group], all_red_s)
        for group in cycle.groups
    }


def _row(
    cycle: Cycle,
    program: Program,
    group: SignalGroup,
    gaps: _Gaps,
    yellow_s: float,
    all_red_s: float,
) -> dict[SignalGroup, Intergreen]:
    declared_s = program.times_of(group.links[0]).clearance_s
    to_foes, to_others = _by_kind(cycle, group, gaps)
    clearing_s = _clearing_s(cycle, group, yellow_s, to_foes)
    # Whatever keeps it from others, such as a single lane, may hold for all of them.
    apart_s = 0.0 if group.is_crossing else min(_straight_s(to_others), default=0.0)

    def seconds(start: _Start) -> float:
        is_foe = cycle.are_foes(group, start.group)
        due_s = max(yellow_s + all_red_s, clearing_s if is_foe else apart_s)
        if is_foe:
            due_s = max(due_s, _cycling_s(cycle, group, start.group))
        if declared_s is not None:
            due_s = declared_s
        elif gap := gaps.get(start):
            due_s = min(gap.soonest_s, due_s if gap.straight_s is None else gap.straight_s)
        return max(due_s, yellow_s) if is_foe else due_s

    return {
        other: Intergreen(
            seconds(_Start(other, False)), seconds(_Start(other, other in cycle.promotable))
        )
        for other in _conflicts(cycle, group)
    }


def _conflicts(cycle: Cycle, group: SignalGroup) -> list[SignalGroup]:
    return [
        other
        for other in cycle.groups
        if other != group
        and (cycle.are_foes(group, other) or not cycle.shows_together(group, other))
    ]


def _gaps(cycle: Cycle, group: SignalGroup, yellow_s: float) -> _Gaps:
    link, states, conflicts = group.links[0], cycle.states, _conflicts(cycle, group)
    found: dict[_Start, dict[bool, list[_Gap]]] = defaultdict(lambda: defaultdict(list))
    for end in cycle.falls(link):
        supplied_s = 0.0 if states[end][link] in YELLOW else yellow_s
        beside = [state for state in states if state[link] == states[end - 1][link]]
        for moment in cycle.onward(end):
            state, seconds = states[moment.place], moment.elapsed_s + supplied_s
            for start in _starts(cycle, conflicts, moment.place):
                other = start.group
                # Between groups whose paths never meet, only a bare gap can be meant for safety.
                is_straight = moment.is_bare or (moment.is_direct and cycle.are_foes(group, other))
                is_apart = all(other.letters(state) != other.letters(it) for it in beside)
                gap = _Gap(seconds, seconds if is_straight else None, moment.is_bare, is_apart)
                found[start][is_apart].append(gap)
            if state[link] in GREEN:
                break
    # A change to a green that may also run beside this one says least about what is safe.
    return {start: _least(gaps[True] or gaps[False]) for start, gaps in found.items()}


def _starts(cycle: Cycle, groups: list[SignalGroup], place: int) -> Iterator[_Start]:
    for group in groups:
        before, now = (rank(cycle.states[at][group.links[0]]) for at in (place - 1, place))
        if now and not before:
            yield _Start(group, of_protection=False)
        if now == 2 > before and group in cycle.promotable:
            yield _Start(group, of_protection=True)


def _least(gaps: list[_Gap]) -> _Gap:
    return _Gap(
        min(gap.soonest_s for gap in gaps),
        min(_straight_s(gaps), default=None),
        any(gap.is_bare for gap in gaps),
        gaps[0].is_apart,
    )


def _straight_s(gaps: list[_Gap]) -> list[float]:
    return [gap.straight_s for gap in gaps if gap.straight_s is not None]


def _by_kind(cycle: Cycle, group: SignalGroup, gaps: _Gaps) -> tuple[list[_Gap], list[_Gap]]:
    """A group's gaps to its foes, and to those that only the program keeps apart from it."""
    to_foes = [gap for start, gap in gaps.items() if cycle.are_foes(group, start.group)]
    return to_foes, [gap for start, gap in gaps.items() if not cycle.are_foes(group, start.group)]


def _least_all_red_s(
    cycle: Cycle,
    gaps: Mapping[SignalGroup, _Gaps],
    yellows_s: Mapping[SignalGroup, float],
) -> float:
    """What the program always leaves after a yellow, or else the shortest all-red that it shows."""
    margins_s = [
        gap.soonest_s - min(cycle.yellows_s(group.links[0]), default=yellows_s[group])
        for group, row in gaps.items()
        if not group.is_crossing
        for gap in _by_kind(cycle, group, row)[0]
        if gap.is_bare and gap.is_apart
    ]
    shown_s = [seconds for seconds in cycle.all_reds_s() if seconds <= LONGEST_ALL_RED_S]
    return max(min(margins_s, default=0.0), min(shown_s, default=0.0))


def _cycling_s(cycle: Cycle, group: SignalGroup, foe: SignalGroup) -> float:
    """For cyclists with a signal of their own: a second to stop, and the ride past a foe."""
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
    return seconds if any(gap.is_bare for gap in to_foes) else max(seconds, math.ceil(least_s))
