"""One light's fixed timing, and the timings that its safety rules and its limits allow.

A light's maximum greens and longest waits, as caps on the greens of a fixed cycle.
"""

import math
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import combinations, takewhile
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import DEFAULT_MAX_RED_S, LightLimits, Limits
from sumo_slowfast.signals.writing.fixed import FixedPlan, least_greens_s
from sumo_slowfast.traffic.waves.problem import Signal
from sumo_slowfast.traffic.waves.search import MAX_CYCLE_S


class Cap(NamedTuple):
    """The greens at some places of a cycle may add up to no more than `greens_s`."""

    places: tuple[int, ...]
    greens_s: int
    users_wait_s: float | None = None
    """The longest wait that it stands for, if the user has set that."""

    def room_s(self, greens_s: Sequence[float]) -> float:
        return self.greens_s - sum(greens_s[place] for place in self.places)


class Red(NamedTuple):
    """The places of a cycle for which a link stays closed, and the changes around them."""

    places: tuple[int, ...]
    changes_s: float
    """Those on both sides count in full, which errs on the safe side."""


def find_caps(
    light: Light, limits: Limits, order: Sequence[int], exact_changes_s: Sequence[float]
) -> Iterator[Cap]:
    """For a cycle whose changes are rounded up to whole seconds, the rest being shown as green."""
    changes_s = whole(exact_changes_s)
    for place, stage in enumerate(order):
        added_s = changes_s[place] - exact_changes_s[place]
        yield Cap((place,), math.floor(light.most_green_s(stage, limits) - added_s))
    for link in range(len(light.rules)):
        wait_s = light.longest_red_s(link, limits)
        for red in reds(light, link, order, changes_s):
            is_users = wait_s != DEFAULT_MAX_RED_S
            yield Cap(red.places, math.floor(wait_s - red.changes_s), wait_s if is_users else None)
        if green_s := light.longest_green_s(link, limits):
            for run in runs(_served(light, link, order), len(order)):
                yield Cap(run, math.floor(green_s - sum(changes_s[place] for place in run[:-1])))


def reds(light: Light, link: int, order: Sequence[int], changes_s: Sequence[float]) -> list[Red]:
    """A link's reds in one cycle."""
    closed = set(range(len(order))) - _served(light, link, order)
    return [
        Red(run, changes_s[run[0] - 1] + sum(changes_s[place] for place in run))
        for run in runs(closed, len(order))
    ]


def runs(places: Collection[int], length: int) -> Iterator[tuple[int, ...]]:
    """The unbroken stretches of these places in a cycle. There are none if they fill it."""
    for first in sorted(places):
        if (first - 1) % length not in places:
            onward = ((first + step) % length for step in range(length))
            yield tuple(takewhile(places.__contains__, onward))


def whole(times_s: Sequence[float]) -> tuple[int, ...]:
    """Rounded up to whole seconds."""
    return tuple(math.ceil(time_s - 1e-6) for time_s in times_s)


def _served(light: Light, link: int, order: Sequence[int]) -> set[int]:
    return {place for place, stage in enumerate(order) if link in light.stages[stage].served}


Order = tuple[int, ...]
"""The stages of one cycle."""

_MOST_DROPPED = 4
_MOST_SHORT_ORDERS = 6
LONGEST_CYCLE_S = 600
"""Whatever a limits file allows. The model works through a cycle second by second."""


class Timing(NamedTuple):
    """Whole seconds. The first green begins when the time, modulo the cycle, is the offset."""

    order: Order
    greens_s: tuple[int, ...]
    cycle_s: int
    offset_s: int


Timings = tuple[Timing, ...]
"""A plan: one timing for each light that is tuned."""


class Timer:
    """Makes every timing of one light, so that none can break its limits."""

    def __init__(self, light: Light, limits: LightLimits, step_s: float) -> None:
        self.light, self.limits = light.under(limits), limits
        self._step_s = step_s
        self._least_cycle_s = math.ceil(limits.min_cycle_s or 0)
        most_s = limits.max_cycle_s or max(MAX_CYCLE_S, self._least_cycle_s)
        self.max_cycle_s = math.floor(min(most_s, LONGEST_CYCLE_S))
        self._signals: dict[Order, Signal] = {}
        self._caps: dict[Order, list[Cap]] = {}
        self._cycles_s: dict[Order, range] = {}
        if cause := self._impossibility(light.cycle):
            raise InputError(f"limits of light {light.id}: {cause}")

    @cached_property
    def orders(self) -> list[Order]:
        """The program's order; then, unless it must be kept, shorter and reversed ones."""
        existing = self.light.cycle
        if self.limits.keep_order:
            return [existing]
        shorter = sorted(dict.fromkeys(self._shorter_orders()), key=len)[:_MOST_SHORT_ORDERS]
        forwards = [existing, *shorter]
        orders = dict.fromkeys([*forwards, *((order[0], *order[:0:-1]) for order in forwards)])
        return [order for order in orders if order == existing or self.allows(order)]

    def allows(self, order: Order) -> bool:
        """Whether some timing of this order keeps to the limits."""
        return self.min_cycle_s(order) <= self.max_cycle_s and not self._impossibility(order)

    def signal(self, order: Order) -> Signal:
        """Minimum greens and change times, rounded up to whole seconds."""
        if order not in self._signals:
            least_s = least_greens_s(self.light, self.limits, order, self._step_s)
            self._signals[order] = Signal(whole(least_s), whole(self._changes_s(order)))
        return self._signals[order]

    def min_cycle_s(self, order: Order) -> int:
        """The cycle with every green at its minimum."""
        return round(sum(map(sum, self.signal(order))))

    def cycles_s(self, order: Order) -> range:
        """The cycle lengths that an order can be given."""
        if order not in self._cycles_s:
            ends = [self.timing(order, [1] * len(order), 0, it) for it in (1, self.max_cycle_s)]
            self._cycles_s[order] = range(ends[0].cycle_s, ends[1].cycle_s + 1)
        return self._cycles_s[order]

    def timing(
        self, order: Order, greens_s: Sequence[float], offset_s: float = 0, cycle_s: float = 0
    ) -> Timing:
        """The allowed timing nearest to these greens, stretched to `cycle_s` if that is given."""
        lost_s = round(sum(self.signal(order).change_s))
        wanted_s = max(round(cycle_s or sum(greens_s) + lost_s), self._least_cycle_s)
        given_s = self._shared(order, greens_s, min(wanted_s, self.max_cycle_s) - lost_s)
        if sum(given_s) + lost_s < self._least_cycle_s:  # These splits ran into the limits early.
            given_s = self._shared(order, [1] * len(order), self._least_cycle_s - lost_s)
        cycle_s = sum(given_s) + lost_s
        return Timing(order, tuple(given_s), cycle_s, round(offset_s) % cycle_s)

    def plan(self, timing: Timing) -> FixedPlan:
        """The timing as SUMO is to run it. What rounding added to a change is shown as green."""
        exact_s = self._changes_s(timing.order)
        places = zip(timing.greens_s, whole(exact_s), exact_s, strict=True)
        greens_s = [green_s + whole_s - change_s for green_s, whole_s, change_s in places]
        return FixedPlan(self.light, greens_s, timing.offset_s, timing.order)

    def pedestrian_waits_s(self, timing: Timing) -> list[float]:
        """For each crossing, the mean wait of those who come at any moment alike."""
        changes_s = self.signal(timing.order).change_s
        return [
            sum(
                (red.changes_s + sum(timing.greens_s[place] for place in red.places)) ** 2
                for red in reds(self.light, link, timing.order, changes_s)
            )
            / (2 * timing.cycle_s)
            for link in sorted({each.link for each in self.light.connections if each.is_crossing})
        ]

    def _shared(self, order: Order, weights: Sequence[float], total_s: int) -> list[int]:
        """Hand out seconds, each to the green that is furthest behind and may still grow."""
        given_s = [round(least) for least in self.signal(order).min_green_s]
        wanted_s = [each * max(total_s, sum(given_s)) / max(sum(weights), 1e-9) for each in weights]
        caps = [cap for cap in self.caps(order) if cap.greens_s < total_s]
        while sum(given_s) < total_s:
            full = {place for cap in caps if cap.room_s(given_s) < 1 for place in cap.places}
            if not (growing := [place for place in range(len(order)) if place not in full]):
                break
            given_s[max(growing, key=lambda place: wanted_s[place] - given_s[place])] += 1
        return given_s

    def caps(self, order: Order) -> list[Cap]:
        """What the maximum greens and the longest waits come to."""
        if order not in self._caps:
            found = find_caps(self.light, self.limits, order, self._changes_s(order))
            self._caps[order] = list(dict.fromkeys(found))
        return self._caps[order]

    def _impossibility(self, order: Order) -> str | None:
        """Why no timing of an order keeps to what the user has set."""
        least_s, most_s = self.min_cycle_s(order), self.limits.max_cycle_s
        if most_s and most_s < least_s:
            return f"max_cycle_s is {most_s:g}, but minimum greens and intergreens need {least_s} s"
        for cap in self.caps(order):
            if cap.users_wait_s and (room_s := cap.room_s(self.signal(order).min_green_s)) < 0:
                return (
                    f"no fixed plan keeps a longest wait of {cap.users_wait_s:g} s; its minimum "
                    f"greens and intergreens need {math.floor(cap.users_wait_s) - room_s:g} s"
                )
        if (
            self._least_cycle_s
            and (longest_s := self.cycles_s(order).stop - 1) < self._least_cycle_s
        ):
            return f"min_cycle_s is {self._least_cycle_s}, but its other limits allow {longest_s} s"
        return None

    def _changes_s(self, order: Order) -> list[float]:
        following = (*order[1:], order[0])
        return [self.light.change_s[a][b] for a, b in zip(order, following, strict=True)]

    def _shorter_orders(self) -> Iterator[Order]:
        """Orders that leave stages out, yet give green to every link that the program does."""
        existing = self.light.cycle
        served = [stage.served for stage in self.light.stages]
        needed = frozenset().union(*(served[stage] for stage in existing))
        for length in range(max(1, len(existing) - _MOST_DROPPED), len(existing)):
            for order in combinations(existing, length):
                repeats = length > 1 and any(order[i - 1] == order[i] for i in range(length))
                if not repeats and frozenset().union(*(served[s] for s in order)) == needed:
                    yield order
