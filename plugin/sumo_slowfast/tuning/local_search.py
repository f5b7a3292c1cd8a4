"""Search by simulation. Every light tries a move in the same run, and is judged by its own area."""

import random
from collections import defaultdict
from collections.abc import Sequence

from sumo_slowfast.traffic.waves.problem import subnetworks
from sumo_slowfast.tuning.planner import Planner
from sumo_slowfast.tuning.timing import Timing, Timings
from sumo_slowfast.tuning.trials import Trial

_STRETCH_CHANCE = 0.3
_REORDER_CHANCE = 0.15
_SHIFT_CHANCE = 0.4
_RIVAL_ORDERS = 3
# How much of a neighbour's loss counts, relative to the share of its traffic that the two exchange.
_DOWNSTREAM_WEIGHT = 1.0
_UPSTREAM_WEIGHT = 0.5

Unit = tuple[int, ...]
"""Lights whose new timings are accepted or rejected together."""


class LocalSearch:
    """Varies plans, and puts the best parts of several together."""

    def __init__(self, planner: Planner, rng: random.Random) -> None:
        model = planner.model
        self._timers, self._planner, self._rng = model.system.timers, planner, rng
        self._ties = model.platoons_vps()
        self._light_of = {edge: model.streams[i].light for i, edge in enumerate(model.edges)}
        flows_vps = [sum(model.streams[i].flow_vps for i in its) for its in model.of_light]
        self._weights = [defaultdict(float, {light: 1.0}) for light in range(len(self._timers))]
        for (source, target), flow_vps in self._ties.items():
            self._weights[source][target] += _DOWNSTREAM_WEIGHT * flow_vps / flows_vps[target]
            self._weights[target][source] += _UPSTREAM_WEIGHT * flow_vps / flows_vps[source]

    def waves(self, plans: Sequence[Timings]) -> list[Unit]:
        """Group the neighbouring lights that share a cycle length in any of these plans."""
        ties = [(a, b) for a, b in self._ties if any(p[a].cycle_s == p[b].cycle_s for p in plans)]
        return subnetworks(range(len(self._timers)), ties)

    def vary(self, plan: Timings) -> tuple[list[Timings], list[Unit]]:
        """Return two plans that make opposite random moves, and the units that moved."""
        pairs: dict[int, Sequence[Timing]] = {}
        units: list[Unit] = []
        for wave in self.waves([plan]):
            if self._rng.random() < _STRETCH_CHANCE:
                cycle_s = plan[wave[0]].cycle_s
                step_s = self._step_s(cycle_s * (2 if len(wave) == 1 else 1))
                for light in wave:
                    pairs[light] = [self._stretch(light, plan[light], s) for s in (step_s, -step_s)]
                units.append(wave)
            else:
                pairs |= {light: self._move(light, plan[light], len(wave) > 1) for light in wave}
                units += [(light,) for light in wave]
        return [tuple(pairs[light][way] for light in sorted(pairs)) for way in (0, 1)], units

    def combine(self, trials: Sequence[Trial], units: Sequence[Unit]) -> Timings:
        """Take each unit's timings from the trial in which it and its neighbours lost least."""
        losses_s = [self._losses_s(trial) for trial in trials]
        timings: dict[int, Timing] = {}
        for unit in units:
            area: dict[int, float] = defaultdict(float)
            for light, weight in (item for each in unit for item in self._weights[each].items()):
                area[light] = min(1.0, area[light] + weight)
            scores = [sum(lost_s[light] * w for light, w in area.items()) for lost_s in losses_s]
            best = trials[scores.index(min(scores))].plan
            timings |= {light: best[light] for light in unit}
        return tuple(timings[light] for light in sorted(timings))

    def _losses_s(self, trial: Trial) -> list[float]:
        losses_s = [0.0] * len(self._timers)
        for edge, light in self._light_of.items():
            losses_s[light] += trial.measured.lost_s.get(edge, 0.0)
        if trial.pedestrians and trial.timings:
            # SUMO's record does not say where they crossed, so each crossing gets an equal share.
            waits_s = [it.pedestrian_waits_s(trial.plan[k]) for k, it in enumerate(self._timers)]
            share = trial.pedestrians / max(1, sum(map(len, waits_s)))
            losses_s = [it + share * sum(each) for it, each in zip(losses_s, waits_s, strict=True)]
        return losses_s

    def _step_s(self, cycle_s: int) -> int:
        return max(1, round(cycle_s * self._rng.uniform(0.02, 0.09)))

    def _stretch(self, light: int, timing: Timing, by_s: int) -> Timing:
        order, greens_s, cycle_s, offset_s = timing
        new_s = cycle_s + by_s
        return self._timers[light].timing(order, greens_s, offset_s / cycle_s * new_s, new_s)

    def _move(self, light: int, timing: Timing, in_wave: bool) -> list[Timing]:
        """Return two variants of a timing, with other stage orders, offsets or splits."""
        timer, rng = self._timers[light], self._rng
        order, greens_s, cycle_s, offset_s = timing
        rivals = [each for each in self._planner.rivals(light, cycle_s) if each.order != order]
        rivals = [each for each in rivals if cycle_s in timer.cycles_s(each.order)]
        if rivals and rng.random() < _REORDER_CHANCE:
            chosen = rng.choices(rivals[:_RIVAL_ORDERS], k=2)
            return [timer.timing(each.order, each.greens_s, offset_s, cycle_s) for each in chosen]
        step_s = self._step_s(cycle_s)
        if len(order) == 1 or (in_wave and rng.random() < _SHIFT_CHANCE):
            step_s += rng.randint(0, step_s)
            return [timer.timing(order, greens_s, offset_s + s) for s in (step_s, -step_s)]
        (giver,) = rng.choices(range(len(order)), greens_s)
        taker = rng.choice([place for place in range(len(order)) if place != giver])
        moved = []
        for by_s in (step_s, -step_s):
            wanted_s = list(greens_s)
            wanted_s[giver] -= by_s
            wanted_s[taker] += by_s
            # A light on its own may lengthen its cycle instead of going below a minimum.
            least_s = timer.signal(order).min_green_s
            allowed_s = wanted_s if in_wave else list(map(max, wanted_s, least_s))
            moved.append(timer.timing(order, allowed_s, offset_s, cycle_s * in_wave))
        return moved
