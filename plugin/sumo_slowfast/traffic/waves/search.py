"""The search for a green wave: sketch a plan for each of many cycles, then refine the best ones.

A sketch takes its splits from each light alone and its offsets from `_synchronise`. Refining is a
local search, which moves a light's offset, or seconds between its stages, while the cost falls.
"""

import math
from collections.abc import Iterable
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_slowfast.traffic import Floats, Ints
from sumo_slowfast.traffic.compiled import compiled
from sumo_slowfast.traffic.driving import MAX_CYCLE_S
from sumo_slowfast.traffic.waves.model import Reach, State, Tables, reach_of, tabulate, update
from sumo_slowfast.traffic.waves.problem import Network, Wave

Phasors = NDArray[np.complex128]

_MIN_CYCLE_S = 16
_CYCLE_RATIO = 1.07  # between one cycle that is tried and the next
_COARSE_STRIDE = 4  # After an earlier wave, only every fourth cycle is tried at first,
_NEAR_SHARE = 0.15  # and then those within this share of a promising one.
_FINALISTS = 3
_EVENNESS = (0.4, 0.8)
_CLEAR_GAIN = 0.05  # Another wave must save this share of the cost, as changing disturbs traffic.
_LEAST_GAIN = 1e-6
_POWER_ROUNDS = 200
_UNIT_ROUNDS = 30
_GOLDEN_ANGLE = 2.399963  # gives starting angles that share no symmetry with any network
_cost = attrgetter("cost")


def find_wave(network: Network, previous: Wave | None = None, now_s: float = 0.0) -> Wave:
    """Return the best plan found. The same arguments always give the same plan.

    A `previous` plan for the same lights is adjusted, unless a fresh one is clearly better. That
    one is then shifted so that at `now_s` the lights are as near as can be to where they were.
    """
    search = Search(network)
    cycles_s = search.cycles_s()
    sketches = {s: search.sketch(s) for s in cycles_s[:: _COARSE_STRIDE if previous else 1]}
    if previous:
        # Flows change slowly, so only the last cycle and the best coarse one get a close look.
        centres_s = previous.cycle_s, min(sketches.values(), key=_cost).cycle_s
        near_s = [s for s in cycles_s if any(abs(s - at) <= _NEAR_SHARE * at for at in centres_s)]
        sketches |= {s: search.sketch(s) for s in near_s if s not in sketches}
    fresh = min(map(search.polish, sorted(sketches.values(), key=_cost)[:_FINALISTS]), key=_cost)
    if previous is None:
        return search.describe(fresh)
    if resumed := search.resume(previous):
        adjusted = search.refine(resumed)
        if fresh.cost >= (1 - _CLEAR_GAIN) * adjusted.cost:
            return search.describe(adjusted)
    return search.describe(search.align(fresh, previous, now_s))


class Candidate(NamedTuple):
    """A plan in the course of the search."""

    cycle_s: int
    greens_s: Ints
    offsets_s: Ints
    cost: float = math.inf


class Search:
    """The steps of a search on one network. A greater `depth` is slower and more exact."""

    def __init__(self, network: Network, depth: int = 1) -> None:
        self._tables = tables = tabulate(network)
        self._own = reach_of(network, 0)
        self._reach = reach_of(network, depth)
        self._lights = len(network.signals)
        self._light_of_stage = np.repeat(np.arange(self._lights), np.diff(tables.first_stage))
        self._least_s = self._cycles_of(tables.stages["min_green_s"])
        self._flows_vps = self._sum_by_light(tables.streams["flow_vps"])

    def cycles_s(self) -> list[int]:
        """Cycles worth trying, from the shortest that every light can run."""
        cycles_s = [int(self._least_s.max(initial=_MIN_CYCLE_S))]
        while cycles_s[-1] < MAX_CYCLE_S:
            longer_s = max(cycles_s[-1] + 1, round(cycles_s[-1] * _CYCLE_RATIO))
            cycles_s.append(min(longer_s, MAX_CYCLE_S))
        return cycles_s

    def sketch(self, cycle_s: int, evenness: float = 0.0) -> Candidate:
        """Splits as if each light stood alone, and offsets by synchronisation.

        `evenness` draws the splits that share of the way towards equal ones. A platoon needs as
        long a green at every light along its way, which no light sees on its own.
        """
        tables, light = self._tables, self._light_of_stage
        spare_s = cycle_s - self._least_s
        if (spare_s < 0).any():
            raise ValueError(f"a cycle of {cycle_s} s is too short for these lights")
        even_s = (spare_s / np.diff(tables.first_stage))[light]
        offsets_s = np.zeros(self._lights, np.int64)
        state = self._state(Candidate(cycle_s, self._greens(even_s), offsets_s))
        for step_s in (max(1, cycle_s // 12), 1):
            _climb(tables, state, self._own, step_s, False)
        if evenness:
            alone_s = state.greens_s - tables.stages["min_green_s"]
            state.greens_s[:] = self._greens(evenness * even_s + (1 - evenness) * alone_s)
            update(tables, state, self._own.streams, False)
        state.offsets_s[:] = _synchronise(tables, state)
        return self._settle(state)

    def polish(self, sketch: Candidate) -> Candidate:
        """Refine a sketch, or a more even one with its cycle if that is better."""
        evener = (self.sketch(sketch.cycle_s, evenness) for evenness in _EVENNESS)
        return self.refine(min(sketch, *evener, key=_cost))

    def refine(self, start: Candidate, steps_s: Iterable[int] = (2, 1, 1)) -> Candidate:
        """Search locally. Moves are judged on nearby streams, so keep the best whole plan met."""
        state = self._state(start)
        best = self._settle(state, rounds=4)
        for step_s in steps_s:
            if _climb(self._tables, state, self._reach, step_s, True):
                best = min(best, self._settle(state), key=_cost)
        return best

    def resume(self, wave: Wave) -> Candidate | None:
        """A finished plan as a starting point; None if it does not fit these lights."""
        stages = self._tables.stages
        if list(map(len, wave.greens_s)) != np.diff(self._tables.first_stage).tolist():
            return None
        greens_s = np.array([green for greens in wave.greens_s for green in greens], np.int64)
        cycles_s = self._cycles_of(greens_s)
        if (cycles_s != wave.cycle_s).any() or (greens_s < stages["min_green_s"]).any():
            return None
        return Candidate(wave.cycle_s, greens_s, np.array(wave.offsets_s, np.int64))

    def align(self, plan: Candidate, previous: Wave, now_s: float) -> Candidate:
        """Shift all offsets alike, to continue from `previous` at the busiest lights."""
        if len(previous.offsets_s) != self._lights:
            return plan
        was = (now_s - np.array(previous.offsets_s)) / previous.cycle_s
        ahead = (now_s - plan.offsets_s) / plan.cycle_s - was
        angle = np.angle(((self._flows_vps + 1e-9) * np.exp(2j * np.pi * ahead)).sum())
        offsets_s = (plan.offsets_s + round(angle / (2 * np.pi) * plan.cycle_s)) % plan.cycle_s
        return plan._replace(offsets_s=offsets_s)

    def describe(self, plan: Candidate) -> Wave:
        """Turn a candidate into a `Wave`, with the delays that the model expects."""
        tables, state = self._tables, self._state(plan)
        flows_vps = np.maximum(self._flows_vps, 1e-12)
        update(tables, state, self._own.streams, False)
        uncoordinated_s = self._sum_by_light(state.costs) / flows_vps
        cost = self._settle(state, rounds=6).cost
        greens_s = plan.greens_s.tolist()
        return Wave(
            cycle_s=plan.cycle_s,
            greens_s=tuple(tuple(greens_s[a:b]) for a, b in pairwise(tables.first_stage)),
            offsets_s=tuple(plan.offsets_s.tolist()),
            cost=cost,
            delay_s=tuple((self._sum_by_light(state.costs) / flows_vps).tolist()),
            uncoordinated_delay_s=tuple(uncoordinated_s.tolist()),
            stream_delay_s=tuple((state.costs / (tables.streams["flow_vps"] + 1e-12)).tolist()),
        )

    def _greens(self, above_minimum_s: Floats) -> Ints:
        """Add whole seconds to the minimum greens. Rounding a running total keeps each sum."""
        whole_s = np.diff(np.rint(above_minimum_s.cumsum()), prepend=0).astype(np.int64)
        greens_s: Ints = self._tables.stages["min_green_s"] + whole_s
        return greens_s

    def _state(self, plan: Candidate) -> State:
        """Copy a plan into a state with even traffic, which has yet to settle."""
        streams, cycle_s = len(self._tables.streams), plan.cycle_s
        traffic = np.ones((streams, cycle_s)), np.zeros(streams), np.zeros((2, cycle_s))
        return State(plan.greens_s.copy(), plan.offsets_s % cycle_s, *traffic)

    def _settle(self, state: State, rounds: int = 3) -> Candidate:
        """Carry platoons through the whole network, and return the plan with its cost."""
        forwards = np.arange(len(self._tables.streams))
        backwards = forwards[::-1].copy()
        for turn in range(rounds):
            cost = update(self._tables, state, backwards if turn % 2 else forwards, True)
        cycle_s = state.departures.shape[1]
        return Candidate(cycle_s, state.greens_s.copy(), state.offsets_s.copy(), cost)

    def _cycles_of(self, greens_s: Ints) -> Floats:
        lengths_s = greens_s + self._tables.stages["change_s"]
        return np.bincount(self._light_of_stage, lengths_s, self._lights).astype(np.float64)

    def _sum_by_light(self, values: Floats) -> Floats:
        return np.bincount(self._tables.streams["light"], values, self._lights).astype(np.float64)


@compiled
def _climb(tables: Tables, state: State, reach: Reach, step_s: int, platoons: bool) -> int:
    """Visit each light once, with moves of `step_s`; return how many were kept.

    Offsets matter, and are moved, only with `platoons`.
    """
    greens_s, offsets_s = state.greens_s, state.offsets_s
    cycle_s = state.departures.shape[1]
    kept = np.int64(0)
    for light in range(len(offsets_s)):
        streams = reach.streams[reach.first[light] : reach.first[light + 1]]
        first, end = tables.first_stage[light], tables.first_stage[light + 1]
        best = update(tables, state, streams, platoons)
        for giver in range(first, end):
            for taker in range(first, end):
                # With `turn`, the stages outside the pair move instead of those between them.
                for turn in range(2 if platoons else 1):
                    if giver != taker:
                        moved_s, shift_s = step_s, turn * (step_s if giver < taker else -step_s)
                    elif platoons and giver == first:
                        moved_s, shift_s = 0, step_s if turn else -step_s
                    else:
                        continue
                    while greens_s[giver] - moved_s >= tables.stages[giver].min_green_s:
                        offset_s = offsets_s[light]
                        greens_s[giver] -= moved_s
                        greens_s[taker] += moved_s
                        offsets_s[light] = (offset_s + shift_s) % cycle_s
                        cost = update(tables, state, streams, platoons)
                        if not cost < best - _LEAST_GAIN:
                            greens_s[giver] += moved_s
                            greens_s[taker] -= moved_s
                            offsets_s[light] = offset_s
                            break
                        best = cost
                        kept += 1
        update(tables, state, streams, platoons)
    return int(kept)


def _synchronise(tables: Tables, state: State) -> Ints:
    """Find first offsets for all lights, from departures computed with every offset at zero.

    A platoon should reach the next light just as that discharges, which is a wish for a difference
    of two offsets. As complex numbers the wishes form a Hermitian matrix, whose leading eigenvector
    is the best compromise around all the network's loops (angular synchronisation).
    """
    streams, feeds = tables.streams, tables.feeds
    lights, cycle_s = len(state.offsets_s), state.departures.shape[1]
    frequency = 2 * np.pi / cycle_s
    pulse = (state.departures * np.exp(1j * frequency * np.arange(cycle_s))).mean(axis=1)
    target = np.repeat(np.arange(len(streams)), streams["feeds"])
    travel = np.exp(1j * frequency * feeds["lag_s"]) / (
        1 - 1j * frequency * streams["spread_s"][target]
    )
    wish = feeds["flow_vps"] * pulse[feeds["source"]] * travel * pulse[target].conj()

    upstream, downstream = streams["light"][feeds["source"]], streams["light"][target]
    cells = np.concatenate((downstream * lights + upstream, upstream * lights + downstream))
    cells, cell_of = np.unique(cells, return_inverse=True)
    matrix = np.zeros(len(cells), np.complex128)
    np.add.at(matrix, cell_of, np.concatenate((wish, wish.conj())))
    rows, columns = np.divmod(cells, lights)
    matrix[rows == columns] = 0
    matrix /= np.bincount(rows, np.abs(matrix), lights)[rows] + 1e-12

    phasors = np.exp(1j * _GOLDEN_ANGLE * np.arange(lights) ** 2)
    _iterate(np.searchsorted(rows, np.arange(lights + 1)), columns, matrix, phasors)
    offsets_s: Ints = np.rint(np.angle(phasors) / frequency).astype(np.int64) % cycle_s
    return offsets_s


@compiled
def _iterate(first: Ints, columns: Ints, matrix: Phasors, phasors: Phasors) -> None:
    """Power iteration in place; the last rounds give every light the same weight."""
    for turn in range(_POWER_ROUNDS + _UNIT_ROUNDS):
        for light in range(len(phasors)):
            pull = 0j
            for cell in range(first[light], first[light + 1]):
                pull += matrix[cell] * phasors[columns[cell]]
            if turn < _POWER_ROUNDS:
                phasors[light] = pull
            elif pull != 0:
                phasors[light] = pull * (1 / abs(pull))
