"""Capacity as the run showed it: the rate at which queues left, times the green that was given.

A measured rate covers giving way, shared lanes, heavy vehicles and blocked exits with no model.
"""

import math
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Sequence
from itertools import chain, filterfalse

from sumo_slowfast.audit.record import Switch
from sumo_slowfast.signals.model.phases import Service, service_of
from sumo_slowfast.simulation.recording.followed import Passage
from sumo_slowfast.simulation.survey.junctions import Site
from sumo_slowfast.traffic.driving import USUAL_HEADWAY_S

_ASSUMED_VEHICLES = 3
"""So many at the usual headway are added to the measurement, which then holds with no queues."""
_EARLY_S = 1.0  # The time of leaving is interpolated, and may fall just before the green.


class Greens:
    """The times in which any of some links had green, protected or permissive."""

    def __init__(self, switches: Sequence[Switch], links: Collection[int], end_s: float) -> None:
        self.starts_s: list[float] = []
        self.ends_s: list[float] = []
        self._switches, self._service = (
            switches,
            {
                state: max(service_of(state)[link] for link in links)
                for state in {switch.state for switch in switches}
            },
        )
        was_green = False
        for switch in switches:
            if (self._service[switch.state] >= Service.PERMISSIVE) != was_green:
                was_green = not was_green
                (self.starts_s if was_green else self.ends_s).append(switch.time_s)
        if was_green:
            self.ends_s.append(end_s)

    def __contains__(self, time_s: float) -> bool:
        return bisect_right(self.starts_s, time_s) > bisect_right(self.ends_s, time_s)

    def is_turn_on_red(self, left_s: float) -> bool:
        """Whether a vehicle that left then did so after a stop, outside any green."""
        shown = bisect_right(self._switches, left_s + _EARLY_S, key=lambda it: it.time_s) - 1
        return shown >= 0 and self._service[self._switches[shown].state] is Service.AFTER_STOP

    def next_start_s(self, time_s: float) -> float:
        """When the first green from then on begins."""
        index = bisect_left(self.starts_s, time_s)
        return self.starts_s[index] if index < len(self.starts_s) else math.inf

    def within(self, from_s: float, to_s: float) -> range:
        """The numbers of the greens that began and ended between these times."""
        return range(bisect_left(self.starts_s, from_s), bisect_left(self.ends_s, to_s))

    def total_s(self, from_s: float, to_s: float) -> float:
        """All the green between these times."""
        spans = zip(self.starts_s, self.ends_s, strict=True)
        return sum(max(0.0, min(end_s, to_s) - max(start_s, from_s)) for start_s, end_s in spans)


class Leavers:
    """When a movement's vehicles left, and when each queued one joined and left the queue."""

    def __init__(self) -> None:
        self.left_s, self.joined_s, self.until_s = array("d"), array("d"), array("d")

    def add(self, passage: Passage) -> None:
        if passage.left_s is not None:
            self.left_s.append(passage.left_s)
        if passage.joined_s is not None:
            self.joined_s.append(passage.joined_s)
            self.until_s.append(math.inf if passage.left_s is None else passage.left_s)


def lane_groups(sites: Sequence[Site], indices: Iterable[int]) -> list[list[int]]:
    """These movements, with those that share a lane put together."""
    groups: list[list[int]] = []
    for index in indices:
        lanes = set(sites[index].lanes)
        sharing = [it for it in groups if any(lanes.intersection(sites[k].lanes) for k in it)]
        groups = [it for it in groups if it not in sharing]
        groups.append([index, *(k for it in sharing for k in it)])
    return groups


def saturation_flow_vps(movements: Sequence[Leavers], greens: Greens, lanes: int) -> float:
    """Measure the flow from the start of each green until the last queued vehicle has left.

    Turns on red take no green, so the flow is raised by their share.
    """
    starts_s, ends_s = greens.starts_s, greens.ends_s
    busy: dict[int, list[float]] = {}
    queued = (zip(it.joined_s, it.until_s, strict=True) for it in movements)
    for joined_s, until_s in chain.from_iterable(queued):
        first = bisect_right(ends_s, joined_s)
        for green in range(first, bisect_right(starts_s, until_s + _EARLY_S, first)):
            span = busy.setdefault(green, [joined_s, until_s])
            if joined_s < span[0]:
                span[0] = joined_s
            if until_s > span[1]:
                span[1] = until_s
    all_s = sorted(chain.from_iterable(it.left_s for it in movements))
    left_s = list(filterfalse(greens.is_turn_on_red, all_s))
    vehicles, busy_s = float(_ASSUMED_VEHICLES), _ASSUMED_VEHICLES * USUAL_HEADWAY_S / lanes
    for green, (joined_s, until_s) in busy.items():
        from_s = max(starts_s[green], joined_s)
        if green + 1 < len(starts_s):
            until_s = min(until_s, starts_s[green + 1] - _EARLY_S)
        served = bisect_right(left_s, until_s) - bisect_left(left_s, from_s - _EARLY_S)
        # A lane with nobody in it serves nobody, so a short queue says nothing of its rate.
        if served >= 2 * lanes or until_s - from_s > 2 * USUAL_HEADWAY_S * max(1, served):
            vehicles += served
            busy_s += max(0.0, min(until_s, ends_s[green]) - from_s)
    return vehicles / busy_s * max(1, len(all_s)) / max(1, len(left_s))
