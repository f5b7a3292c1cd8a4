"""The search for a green wave among ring-and-barrier controllers, whose phases may end early.

Here a signal's stages are its phases. The platoon model sees what they come to in an average
cycle, second by second, with the time that actuated phases leave going to those that follow.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, pairwise, permutations, product
from typing import NamedTuple

import numpy as np

from sumo_slowfast.traffic import Floats, Ints
from sumo_slowfast.traffic.waves.model import update
from sumo_slowfast.traffic.waves.problem import Network, Signal, Stream, Wave
from sumo_slowfast.traffic.waves.search import Candidate, Search

_START_UP_S = 2.0
_SHARPNESS = 4  # of the bend from the green that a mean queue needs to the green that it may have
_MOST_STRETCH = 2  # No queue needs more than this multiple of the mean green.
_LEAST_GAIN = 1e-4


class Actuation(NamedTuple):
    """How a phase answers to traffic."""

    shortest_s: float  # once it has begun; infinite if it always lasts until its force-off
    extension_s: float
    is_recalled: bool


class Rings(NamedTuple):
    """A controller. A phase is known by its place in `signal` and `phases`."""

    signal: Signal
    phases: Sequence[Actuation]
    barriers: Sequence[Sequence[Sequence[int]]]
    """The phases of each ring between two barriers. The coordinated ones come last."""
    has_fixed_force_offs: bool
    repeats: int = 1
    """How many of its own cycles it runs in one of the network's."""

    def lengths_s(self, greens_s: Sequence[float]) -> list[float]:
        """The time from each barrier to the next."""
        splits_s = np.add(greens_s, self.signal.change_s)
        return [max(sum(splits_s[it] for it in ring) for ring in side) for side in self.barriers]

    def fitted(self, wanted_s: Sequence[float], cycle_s: int) -> list[int]:
        """Whole greens near to these, with which all rings meet at the barriers in this cycle."""
        greens_s = [round(it) for it in self.signal.min_green_s]
        lengths_s, aims_s = self.lengths_s(greens_s), self.lengths_s(wanted_s)
        stretch = cycle_s / sum(aims_s)
        while sum(lengths_s) < cycle_s:
            lengths_s[np.argmax(np.multiply(aims_s, stretch) - lengths_s)] += 1
        for side, length_s in zip(self.barriers, lengths_s, strict=True):
            for ring in side:
                while sum(greens_s[it] + self.signal.change_s[it] for it in ring) < length_s:
                    greens_s[max(ring, key=lambda it: stretch * wanted_s[it] - greens_s[it])] += 1
        return greens_s

    def moves(self) -> Iterator[Ints]:
        """Each way to move a second within a ring, or across a barrier in all rings at once."""
        within = (permutations(zip(ring), 2) for side in self.barriers for ring in side)
        across = (product(product(*a), product(*b)) for a, b in permutations(self.barriers, 2))
        for givers, takers in chain(*within, *across):
            move = np.zeros(len(self.phases), np.int64)
            move[list(givers)], move[list(takers)] = -1, 1
            yield move

    def shown(self, greens_s: Sequence[int], needs: Sequence[Sequence[float]]) -> Floats:
        """Each phase's mean start, its mean green, and the green that it could have had.

        `needs` has the vehicles that call each phase in a cycle, and the green that they take.
        """
        shown, barrier_s, latest_s = np.zeros((len(greens_s), 3)), 0.0, 0.0
        for side in self.barriers:
            ends_s = []
            for ring in side:
                at_s, force_off_s = barrier_s, latest_s
                for place in ring:
                    phase, change_s = self.phases[place], self.signal.change_s[place]
                    force_off_s += greens_s[place]
                    is_fixed = self.has_fixed_force_offs or math.isinf(phase.shortest_s)
                    most_s = force_off_s - at_s if is_fixed else greens_s[place]
                    calls, busy_s = needs[place]
                    chance = 1 if phase.is_recalled else -math.expm1(-calls - 1e-9)
                    need_s = _START_UP_S + busy_s / chance + phase.extension_s
                    mean_s = (need_s**-_SHARPNESS + most_s**-_SHARPNESS) ** (-1 / _SHARPNESS)
                    mean_s = min(max(mean_s, phase.shortest_s), most_s)
                    shown[place] = at_s, mean_s, most_s
                    at_s += chance * (mean_s + change_s)
                    force_off_s += change_s
                ends_s.append(at_s)
            barrier_s, latest_s = max(ends_s), force_off_s
            for ring, end_s in zip(side, ends_s, strict=True):  # It waits for the other ring.
                shown[ring[-1], 1] += barrier_s - end_s
        return shown


class RingSearch(Search):
    """The steps of `Search`, for a network whose streams have a service for each phase."""

    def __init__(self, network: Network, controllers: Sequence[Rings], depth: int = 1) -> None:
        self._controllers = controllers
        self._cycle = cache(lambda cycle_s: _Cycle(network, controllers, cycle_s, depth))

    def sketch(self, cycle_s: int, evenness: float = 0.0) -> Candidate:
        """Actuated phases start from their minimums, and so get only the time that pays."""
        greens_s = [
            it.fitted([min(one.shortest_s, cycle_s) for one in it.phases], cycle_s // it.repeats)
            for it in self._controllers
        ]
        plan = Candidate(cycle_s, np.concatenate(greens_s), np.zeros(len(greens_s), np.int64))
        cycle = self._cycle(cycle_s)
        for step_s in (8, 4, 2, 1):
            plan = cycle.resplit(plan, step_s, platoons=False)
        return cycle.sketch(cycle_s)._replace(greens_s=plan.greens_s)

    def polish(self, sketch: Candidate) -> Candidate:
        cycle, leaps_s = self._cycle(sketch.cycle_s), [sketch.cycle_s // k for k in range(2, 12)]
        return cycle.refine(cycle.showing(sketch), leaps_s)._replace(greens_s=sketch.greens_s)

    def refine(self, start: Candidate, steps_s: Iterable[int] = (2, 1, 1)) -> Candidate:
        for step_s in steps_s:
            start = self._cycle(start.cycle_s).resplit(start, step_s, platoons=True)
        return start

    def resume(self, wave: Wave) -> Candidate:
        once_s = [wave.greens_s[k][: len(it.phases)] for k, it in enumerate(self._controllers)]
        return Candidate(wave.cycle_s, np.concatenate(once_s), np.array(wave.offsets_s))

    def describe(self, plan: Candidate) -> Wave:
        cycle = self._cycle(plan.cycle_s)
        pairs = zip(cycle.phases_of, self._controllers, strict=True)
        greens_s = tuple(tuple(plan.greens_s[own].tolist()) * it.repeats for own, it in pairs)
        return cycle.describe(cycle.showing(plan))._replace(greens_s=greens_s)


class _Cycle(Search):
    """The network at one cycle length. Every second is a stage, so `Search` moves only offsets."""

    def __init__(
        self, network: Network, controllers: Sequence[Rings], cycle_s: int, depth: int
    ) -> None:
        seconds = [Signal((1,) * cycle_s, (0,) * cycle_s)] * len(controllers)
        streams = [it._replace(service=(max(it.service),) * cycle_s) for it in network.streams]
        super().__init__(Network(seconds, streams, network.feeds), depth)
        self._controllers, self._seconds = controllers, np.arange(cycle_s)
        firsts = np.cumsum([0, *(len(it.phases) for it in controllers)])
        self.phases_of = [slice(*ends) for ends in pairwise(firsts)]
        self._streams = np.split(self._own.streams, self._own.first[1:-1])
        self._rates_vps, self._needs = [], []
        for rings, indices in zip(controllers, self._streams, strict=True):
            own, phases = [network.streams[it] for it in indices], len(rings.phases)
            rates_vps = [np.multiply(it.service[:phases], it.saturation_vps) for it in own]
            self._rates_vps.append(np.reshape(rates_vps, (-1, phases, 1)))
            self._needs.append([_need(own, k, cycle_s // rings.repeats) for k in range(phases)])

    def showing(self, plan: Candidate) -> Candidate:
        """Give the streams the capacities of a plan, and return that plan in stages of a second."""
        for light, phases in enumerate(self.phases_of):
            self._show(light, plan.greens_s[phases])
        return plan._replace(greens_s=np.ones(len(self._tables.stages), np.int64))

    def resplit(self, plan: Candidate, step_s: int, platoons: bool) -> Candidate:
        """Visit each light once, and move its splits and its offset while the cost falls."""
        state, greens_s = self._state(self.showing(plan)), plan.greens_s.copy()
        self._settle(state)
        reach = self._reach if platoons else self._own
        shifts_s = (0, step_s, -step_s) if platoons else (0,)
        for light, rings in enumerate(self._controllers):
            streams = reach.streams[reach.first[light] : reach.first[light + 1]]
            own_s, offset_s = greens_s[self.phases_of[light]], state.offsets_s[light]
            best = update(self._tables, state, streams, platoons)
            for move, shift_s in product([0 * own_s, *rings.moves()], shifts_s):
                while ((moved_s := own_s + step_s * move) >= rings.signal.min_green_s).all():
                    self._show(light, moved_s)
                    state.offsets_s[light] = (offset_s + shift_s) % plan.cycle_s
                    cost = update(self._tables, state, streams, platoons)
                    if not cost < best - _LEAST_GAIN:
                        break
                    best, own_s[:], offset_s = cost, moved_s, state.offsets_s[light]
            self._show(light, own_s)
            state.offsets_s[light] = offset_s
            update(self._tables, state, streams, platoons)
        return self._settle(state)._replace(greens_s=greens_s)

    def _show(self, light: int, greens_s: Ints) -> None:
        """Set a light's capacities. A stream extends the phase that serves it best.

        There, green that it could have had adds to its capacity. In any other phase it gives way,
        to traffic that is the denser, the shorter that phase is.
        """
        rings = self._controllers[light]
        shown = rings.shown(greens_s.tolist(), self._needs[light])
        cycle_s = len(self._seconds) // rings.repeats
        start_s, mean_s, most_s = shown.T[:, :, None]
        since_s = (self._seconds + 1 - start_s) % cycle_s
        green = np.minimum(since_s, mean_s + 1 - since_s).clip(0, 1)
        best_vps = self._rates_vps[light].max(axis=1, keepdims=True)
        share = (self._rates_vps[light] / (best_vps + 1e-300)) ** (cycle_s / mean_s)
        share = np.where(share < 1, share, (most_s / mean_s).clip(1, _MOST_STRETCH))
        self._tables.capacity_vps[self._streams[light]] = (best_vps * share * green).max(axis=1)


def _need(streams: Sequence[Stream], place: int, cycle_s: int) -> tuple[float, float]:
    """The vehicles in a cycle whom a phase serves best, and the green of its busiest stream."""
    own = [it for it in streams if 0 < it.service[place] == max(it.service)]
    loads = (it.flow_vps / it.saturation_vps / it.service[place] for it in own)
    return cycle_s * sum(it.flow_vps for it in own), cycle_s * max(loads, default=0)
