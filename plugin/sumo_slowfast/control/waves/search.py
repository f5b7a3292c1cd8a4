"""The search: sketch a wave for each of many cycles, then refine the most promising ones."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from sumo_slowfast.control.waves.climb import climb
from sumo_slowfast.control.waves.model import State, new_state, settle, update
from sumo_slowfast.control.waves.problem import Network, Wave
from sumo_slowfast.control.waves.synchronise import synchronise
from sumo_slowfast.control.waves.tables import Floats, Ints, reach_of, tabulate

MAX_CYCLE_S = 120
_CYCLE_RATIO = 1.1
_FINALISTS = 2
# Changing over to another wave disturbs traffic, so it has to save this share of the cost.
_CLEAR_GAIN = 0.05


def find_wave(network: Network, previous: Wave | None = None, now_s: float = 0.0) -> Wave:
    """The best plan found. The same arguments always give the same plan.

    A `previous` plan for the same lights is adjusted, unless a fresh one is clearly better. That
    one is then shifted so that at `now_s` the lights are as near as can be to where they were.
    """
    search = Search(network)
    sketches = sorted(map(search.sketch, search.cycles_s()), key=_cost)
    fresh = min(map(search.refine, sketches[:_FINALISTS]), key=_cost)
    if previous is None:
        return search.describe(fresh)
    adjusted = search.resume(previous)
    if adjusted is not None:
        adjusted = search.refine(adjusted)
        if fresh.cost >= (1 - _CLEAR_GAIN) * adjusted.cost:
            return search.describe(adjusted)
    return search.describe(search.align(fresh, previous, now_s))


@dataclass(frozen=True)
class Candidate:
    """A plan in the course of the search."""

    cycle_s: int
    greens_s: Ints
    offsets_s: Ints
    cost: float


def _cost(candidate: Candidate) -> float:
    return candidate.cost


class Search:
    """The steps of a search on one network. A greater `depth` is slower and more exact."""

    def __init__(self, network: Network, depth: int = 1) -> None:
        self._tables = tables = tabulate(network)
        self._own = reach_of(network, 0)
        self._reach = reach_of(network, depth)
        self._lights = len(network.signals)
        self._light_of_stage = np.repeat(np.arange(self._lights), np.diff(tables.first_stage))
        self._least_s = self._by_light(tables.stages["min_green_s"] + tables.stages["change_s"])
        self._flows_vps = self._over_streams(tables.streams["flow_vps"])

    def cycles_s(self, ratio: float = _CYCLE_RATIO) -> list[int]:
        """Cycles worth trying, from the shortest that every light can run."""
        cycles_s = [int(self._least_s.max(initial=1))]
        while cycles_s[-1] < MAX_CYCLE_S:
            longer_s = max(cycles_s[-1] + 1, round(cycles_s[-1] * ratio))
            cycles_s.append(min(longer_s, MAX_CYCLE_S))
        return cycles_s

    def sketch(self, cycle_s: int) -> Candidate:
        """Splits as if each light stood alone, and offsets by synchronisation."""
        tables = self._tables
        state = new_state(tables, cycle_s, self._even_greens(cycle_s), np.zeros(self._lights, int))
        for step_s in (cycle_s // 12, 1):
            climb(tables, state, self._own, max(1, step_s), False)
        state.offsets_s[:] = synchronise(tables, state)
        return self._candidate(state)

    def refine(self, start: Candidate, steps_s: Iterable[int] = (2, 1, 1)) -> Candidate:
        """Climb from a plan. Moves are judged nearby, so the best whole plan met is returned."""
        state = self._state(start)
        best = self._candidate(state, rounds=4)
        for step_s in steps_s:
            if climb(self._tables, state, self._reach, step_s, True):
                best = min(best, self._candidate(state), key=_cost)
        return best

    def resume(self, wave: Wave) -> Candidate | None:
        """A finished plan as a starting point; None if it does not fit these lights."""
        stages = self._tables.stages
        if list(map(len, wave.greens_s)) != np.diff(self._tables.first_stage).tolist():
            return None
        greens_s = np.array([green for greens in wave.greens_s for green in greens], np.int64)
        cycles_s = self._by_light(greens_s + stages["change_s"])
        if (cycles_s != wave.cycle_s).any() or (greens_s < stages["min_green_s"]).any():
            return None
        return Candidate(wave.cycle_s, greens_s, np.array(wave.offsets_s, np.int64), math.inf)

    def align(self, plan: Candidate, previous: Wave, now_s: float) -> Candidate:
        """Shift all offsets alike, to continue from `previous` at the busiest lights."""
        if len(previous.offsets_s) != self._lights:
            return plan
        was = (now_s - np.array(previous.offsets_s)) / previous.cycle_s
        ahead = (now_s - plan.offsets_s) / plan.cycle_s - was
        angle = np.angle(((self._flows_vps + 1e-9) * np.exp(2j * np.pi * ahead)).sum())
        offsets_s = (plan.offsets_s + round(angle / (2 * np.pi) * plan.cycle_s)) % plan.cycle_s
        return Candidate(plan.cycle_s, plan.greens_s, offsets_s, plan.cost)

    def describe(self, plan: Candidate) -> Wave:
        """The plan in the caller's terms, with its delays."""
        tables, state = self._tables, self._state(plan)
        flows_vps = np.maximum(self._flows_vps, 1e-12)
        update(tables, state, self._own.streams, False)
        uncoordinated_s = self._over_streams(state.costs) / flows_vps
        cost = settle(tables, state, rounds=6)
        greens_s = plan.greens_s.tolist()
        return Wave(
            cycle_s=plan.cycle_s,
            greens_s=tuple(tuple(greens_s[a:b]) for a, b in pairwise(tables.first_stage)),
            offsets_s=tuple(plan.offsets_s.tolist()),
            cost=cost,
            delay_s=tuple((self._over_streams(state.costs) / flows_vps).tolist()),
            uncoordinated_delay_s=tuple(uncoordinated_s.tolist()),
        )

    def _even_greens(self, cycle_s: int) -> Ints:
        first_stage, light = self._tables.first_stage, self._light_of_stage
        spare_s = cycle_s - self._least_s.astype(np.int64)
        if (spare_s < 0).any():
            raise ValueError(f"a cycle of {cycle_s} s is too short for these lights")
        share_s, rest_s = np.divmod(spare_s, np.diff(first_stage))
        extra_s = share_s[light] + (np.arange(len(light)) - first_stage[light] < rest_s[light])
        greens_s: Ints = self._tables.stages["min_green_s"] + extra_s
        return greens_s

    def _state(self, plan: Candidate) -> State:
        return new_state(self._tables, plan.cycle_s, plan.greens_s, plan.offsets_s)

    def _candidate(self, state: State, rounds: int = 3) -> Candidate:
        cost = settle(self._tables, state, rounds)
        cycle_s = state.departures.shape[1]
        return Candidate(cycle_s, state.greens_s.copy(), state.offsets_s.copy(), cost)

    def _by_light(self, by_stage: Ints) -> Floats:
        return np.bincount(self._light_of_stage, by_stage, self._lights).astype(np.float64)

    def _over_streams(self, values: Floats) -> Floats:
        return np.bincount(self._tables.streams["light"], values, self._lights).astype(np.float64)
