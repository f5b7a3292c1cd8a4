"""One light's fixed timing, and the timings that its safety rules and its limits allow."""

import math
from collections.abc import Collection, Iterator, Sequence
from functools import cache, cached_property
from itertools import combinations, takewhile
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.writing.fixed import FixedPlan, least_greens_s
from sumo_slowfast.traffic.driving import MAX_CYCLE_S
from sumo_slowfast.traffic.waves.problem import Signal

Order = tuple[int, ...]
"""The stages of one cycle."""

_MOST_DROPPED_STAGES = 4
_MOST_SHORT_ORDERS = 6
_LONGEST_CYCLE_S = 600  # whatever the limits allow, as the model steps through each second of it


class Timing(NamedTuple):
    """One light's plan in whole seconds. Its first green begins at `offset_s` in each cycle."""

    order: Order
    greens_s: tuple[int, ...]
    cycle_s: int
    offset_s: int


Timings = tuple[Timing, ...]
"""A plan: one timing for each light that is tuned."""


class Cap(NamedTuple):
    """An upper bound, `greens_s`, on the sum of the greens at some places of a stage order."""

    places: tuple[int, ...]
    greens_s: int
    users_wait_s: float | None = None
    """The longest wait that it stands for, if the user has set that."""

    def room_s(self, greens_s: Sequence[float]) -> float:
        return self.greens_s - sum(greens_s[place] for place in self.places)


class Timer:
    """Makes every timing of one light, so that none can break its limits."""

    keeps_cycle = True

    def __init__(self, light: Light, limits: Limits, step_s: float) -> None:
        self.light, self.limits = light.under(limits), limits
        self._step_s = step_s
        self._least_cycle_s = math.ceil(limits.min_cycle_s or 0)
        most_s = limits.max_cycle_s or max(MAX_CYCLE_S, self._least_cycle_s)
        self.max_cycle_s = math.floor(min(most_s, _LONGEST_CYCLE_S))
        self.signal, self.caps = cache(self._signal), cache(self._caps)
        self.cycles_s = cache(self._cycles_s)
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
        return self._min_cycle_s(order) <= self.max_cycle_s and not self._impossibility(order)

    def timing(
        self, order: Order, greens_s: Sequence[float], offset_s: float = 0, cycle_s: float = 0
    ) -> Timing:
        """The allowed timing nearest to these greens, stretched to `cycle_s` if that is given."""
        lost_s = round(sum(self.signal(order).change_s))
        wanted_s = max(round(cycle_s or sum(greens_s) + lost_s), self._least_cycle_s)
        given_s = self._share_out(order, greens_s, min(wanted_s, self.max_cycle_s) - lost_s)
        if sum(given_s) + lost_s < self._least_cycle_s:  # These splits ran into the limits early.
            given_s = self._share_out(order, [1] * len(order), self._least_cycle_s - lost_s)
        cycle_s = sum(given_s) + lost_s
        return Timing(order, tuple(given_s), cycle_s, round(offset_s) % cycle_s)

    def plan(self, timing: Timing) -> FixedPlan:
        """The timing as SUMO is to run it. What rounding added to a change is shown as green."""
        exact_s = self._changes_s(timing.order)
        places = zip(timing.greens_s, rounded_up(exact_s), exact_s, strict=True)
        greens_s = [green_s + whole_s - change_s for green_s, whole_s, change_s in places]
        return FixedPlan(self.light, greens_s, timing.offset_s, timing.order)

    def services(self, by_stage: tuple[float, ...]) -> tuple[float, ...]:
        """A stream's service in each of the parts that this light's orders are made of."""
        return by_stage

    def pedestrian_waits_s(self, timing: Timing) -> list[float]:
        """For each crossing, the mean wait of pedestrians who arrive evenly over the cycle."""
        crossings = sorted({each.link for each in self.light.connections if each.is_crossing})
        waits_s = []
        for link in crossings:
            reds = self._reds(link, timing.order)
            reds_s = [changes_s + sum(timing.greens_s[i] for i in run) for run, changes_s in reds]
            waits_s.append(sum(red_s**2 for red_s in reds_s) / (2 * timing.cycle_s))
        return waits_s

    def _signal(self, order: Order) -> Signal:
        """Minimum greens and change times, rounded up to whole seconds."""
        least_s = least_greens_s(self.light, self.limits, order, self._step_s)
        return Signal(rounded_up(least_s), rounded_up(self._changes_s(order)))

    def _min_cycle_s(self, order: Order) -> int:
        return round(sum(map(sum, self.signal(order))))

    def _cycles_s(self, order: Order) -> range:
        """The cycle lengths that an order can be given."""
        ends = [self.timing(order, [1] * len(order), 0, it) for it in (1, self.max_cycle_s)]
        return range(ends[0].cycle_s, ends[1].cycle_s + 1)

    def _share_out(self, order: Order, weights: Sequence[float], total_s: int) -> list[int]:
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

    def _caps(self, order: Order) -> list[Cap]:
        """Turn the maximum greens and the longest waits into caps on the greens of an order."""
        light, limits, exact_s = self.light, self.limits, self._changes_s(order)
        changes_s, caps = rounded_up(exact_s), []
        for place, stage in enumerate(order):
            added_s = changes_s[place] - exact_s[place]  # It is shown as green.
            caps.append(Cap((place,), math.floor(light.most_green_s(stage, limits) - added_s)))
        for link in range(len(light.rules)):
            wait_s = light.longest_red_s(link, limits)
            users_wait_s = wait_s if light.is_red_set_by_user(link, limits) else None
            for run, around_s in self._reds(link, order):
                caps.append(Cap(run, math.floor(wait_s - around_s), users_wait_s))
            if green_s := light.longest_green_s(link, limits):
                for run in runs(self._served(link, order), len(order)):
                    caps.append(Cap(run, math.floor(green_s - sum(changes_s[i] for i in run[:-1]))))
        return list(dict.fromkeys(caps))

    def _reds(self, link: int, order: Order) -> Iterator[tuple[tuple[int, ...], float]]:
        """Yield each red of a link: its places in the order, and the changes in and around it.

        The changes at both ends count in full, which errs on the safe side.
        """
        changes_s = self.signal(order).change_s
        for run in runs(set(range(len(order))) - self._served(link, order), len(order)):
            yield run, changes_s[run[0] - 1] + sum(changes_s[place] for place in run)

    def _served(self, link: int, order: Order) -> set[int]:
        return {at for at, stage in enumerate(order) if link in self.light.stages[stage].served}

    def _impossibility(self, order: Order) -> str | None:
        """Say why no timing of an order keeps to the user's limits, or return None if one does."""
        least_s, most_s = self._min_cycle_s(order), self.limits.max_cycle_s
        if most_s and most_s < least_s:
            return f"max_cycle_s is {most_s:g}, but minimum greens and intergreens need {least_s} s"
        for cap in self.caps(order):
            if cap.users_wait_s and (room_s := cap.room_s(self.signal(order).min_green_s)) < 0:
                return (
                    f"no fixed plan keeps a longest wait of {cap.users_wait_s:g} s; its minimum "
                    f"greens and intergreens need {math.floor(cap.users_wait_s) - room_s:g} s"
                )
        wanted_s = self._least_cycle_s
        if wanted_s and (longest_s := self.cycles_s(order).stop - 1) < wanted_s:
            return f"min_cycle_s is {wanted_s}, but its other limits allow {longest_s} s"
        return None

    def _changes_s(self, order: Order) -> list[float]:
        following = (*order[1:], order[0])
        return [self.light.change_s[a][b] for a, b in zip(order, following, strict=True)]

    def _shorter_orders(self) -> Iterator[Order]:
        """Orders that leave stages out, yet give green to every link that the program does."""
        existing = self.light.cycle
        served = [stage.served for stage in self.light.stages]
        needed = frozenset().union(*(served[stage] for stage in existing))
        for length in range(max(1, len(existing) - _MOST_DROPPED_STAGES), len(existing)):
            for order in combinations(existing, length):
                repeats = length > 1 and any(order[i - 1] == order[i] for i in range(length))
                if not repeats and frozenset().union(*(served[s] for s in order)) == needed:
                    yield order


def runs(places: Collection[int], length: int) -> Iterator[tuple[int, ...]]:
    """The unbroken stretches of these places in a cycle. There are none if they fill it."""
    for first in sorted(places):
        if (first - 1) % length not in places:
            onward = ((first + step) % length for step in range(length))
            yield tuple(takewhile(places.__contains__, onward))


def rounded_up(times_s: Sequence[float]) -> tuple[int, ...]:
    return tuple(math.ceil(time_s - 1e-6) for time_s in times_s)
