"""Ring-and-barrier controllers as the tuner's lights. Only cycles, splits and offsets change."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import permutations

import numpy as np

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.corridor import timing as controller
from sumo_slowfast.scenarios.corridor.model import Corridor, Turn
from sumo_slowfast.scenarios.corridor.timing import Control, Phase, Recall
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.phases import Service
from sumo_slowfast.simulation.survey.inventory import Inventory
from sumo_slowfast.traffic.driving import MAX_CYCLE_S
from sumo_slowfast.traffic.waves.problem import Network, Signal
from sumo_slowfast.traffic.waves.rings import Actuation, Rings, RingSearch
from sumo_slowfast.traffic.waves.search import Search
from sumo_slowfast.tuning.signal_system import SignalSystem, ways_of
from sumo_slowfast.tuning.synchro import Synchro
from sumo_slowfast.tuning.timing import Order, Timer, Timing, Timings, rounded_up


class RingTimer(Timer):
    """Makes the timings of one controller. Its order is its phases, from the side street's on.

    An order that has them twice stands for a half cycle, and both halves are alike.
    """

    def __init__(self, light: Light, limits: Limits, synchro: Synchro) -> None:
        self.light, self.limits, corridor = light, limits, synchro.corridor
        self._old = old = corridor.timings[light.id]
        self.keeps_cycle = old.keeps_cycle
        sides, main = old.with_barriers(old.barriers), old.phases[old.reference_phases[0]]
        cut = 1 + [any(main in ring for ring in side) for side in sides].index(True)
        sides = sides[cut:] + sides[:cut]
        floor_s = limits.whole_light.min_green_s or 0
        phases = [it for side in sides for ring in side for it in ring]
        self._phases = [replace(it, min_green_s=max(it.min_green_s, floor_s)) for it in phases]
        self.orders = [tuple(range(len(phases)))]
        self._stages = [self._stages_of(corridor, it.number) for it in phases]
        crosswalks = (it for site in corridor.sites_of[light.id] for it in site.crosswalks)
        self._walks = [phases.index(old.phases[it.phases[0]]) for it in crosswalks]
        is_counted = all(it.id in synchro.volumes for it in corridor.sites_of[light.id])
        least_s = [
            self._least_green_s(it, is_counted and bool(corridor.links_of(light.id, it.number)))
            for it in self._phases
        ]
        # In SUMO, a coordinated phase and all that follow it in its ring run to their force-offs.
        held = [it for ring in sides[-1] for it in ring[-1 - self._is_reference(ring[0]) :]]
        self.rings = Rings(
            Signal(rounded_up(least_s), rounded_up([it.yellow_s + it.all_red_s for it in phases])),
            [self._actuation(a, b in held) for a, b in zip(self._phases, phases, strict=True)],
            [[list(map(phases.index, ring)) for ring in side] for side in sides],
            any(it.inhibits_max for it in phases if it not in held),
        )
        allowed_s = self._cycle_range()
        self.signal, self.cycles_s = cache(self._signal), cache(self._cycles_s)
        self._least_cycle_s, self.max_cycle_s = allowed_s[0], allowed_s[-1]

    @property
    def existing(self) -> Timing:
        old, greens_s = self._old, [it.max_green_s for it in self._phases]
        first_s = old.starts_s[self._phases[0].number]
        return self.timing(self.orders[0], greens_s, first_s, old.keeps_cycle * old.cycle_s)

    @property
    def breaks_limits(self) -> bool:
        cycle_s, least_s = self._old.cycle_s, self.limits.min_cycle_s or 0
        is_raised = any(it != self._old.phases[it.number] for it in self._phases)
        return is_raised or not least_s <= cycle_s <= self.max_cycle_s + cycle_s % 1

    def allows(self, order: Order) -> bool:
        return self.keeps_cycle or order in self.orders

    def timing(
        self, order: Order, greens_s: Sequence[float], offset_s: float = 0, cycle_s: float = 0
    ) -> Timing:
        repeats = self.repeats(order)
        mean_s = np.reshape(greens_s, (repeats, -1)).mean(axis=0).tolist()
        wanted_s = round(cycle_s / repeats or sum(self.rings.lengths_s(mean_s)))
        cycle_s = repeats * min(max(wanted_s, self._least_cycle_s), self.max_cycle_s // repeats)
        given_s = tuple(self.rings.fitted(mean_s, cycle_s // repeats))
        return Timing(order, given_s * repeats, cycle_s, round(offset_s) % cycle_s)

    def repeats(self, order: Sequence[float]) -> int:
        return len(order) // len(self._phases)

    def settings(self, timing: Timing) -> controller.Timing:
        """What is entered in the controller: whole splits, and an offset from its own reference."""
        splits_s = map(sum, zip(timing.greens_s, self.rings.signal.change_s, strict=False))
        phases = dict(self._old.phases) | {
            it.number: replace(it, max_green_s=round(split_s - it.yellow_s - it.all_red_s, 2))
            for it, split_s in zip(self._phases, splits_s, strict=True)
        }
        new = replace(
            self._old, cycle_s=timing.cycle_s // self.repeats(timing.order), phases=phases
        )
        shift_s = timing.offset_s - new.starts_s[self._phases[0].number]
        offset_s = round(new.offset_s + shift_s) % new.cycle_s
        return replace(new, offset_s=offset_s) if self.keeps_cycle else new

    def services(self, by_stage: tuple[float, ...]) -> tuple[float, ...]:
        """A phase serves a stream as well as the worst of the stages that it is part of."""
        services = [min((by_stage[it] for it in stages), default=0) for stages in self._stages]
        for alone, ring in (it for side in self.rings.barriers for it in permutations(side, 2)):
            for place in ring if len(alone) < len(ring) else ():  # `alone` is in all their stages.
                services[place] *= services[place] > services[alone[0]]
        return tuple(services)

    def pedestrian_waits_s(self, timing: Timing) -> list[float]:
        cycle_s = timing.cycle_s / self.repeats(timing.order)
        return [(cycle_s - timing.greens_s[it]) ** 2 / (2 * cycle_s) for it in self._walks]

    def _signal(self, order: Order) -> Signal:
        return Signal(*(tuple(it) * self.repeats(order) for it in self.rings.signal))

    def _cycles_s(self, order: Order) -> range:
        return range(
            self.repeats(order) * self._least_cycle_s, self.max_cycle_s + 1, self.repeats(order)
        )

    def _stages_of(self, corridor: Corridor, phase: int) -> list[int]:
        """Of the stages that serve a phase's links, those that protect most of what it protects."""
        links, ways = corridor.links_of(self.light.id, phase), list(corridor.links(self.light.id))
        own = [k for k in links if isinstance(it := ways[k][1], Turn) and phase in it.protected]
        protected = {
            number: sum(stage.service[k] is Service.PROTECTED for k in own)
            for number, stage in enumerate(self.light.stages)
            if stage.served.issuperset(links)
        }
        return [it for it in protected if protected[it] == max(protected.values())]

    def _is_reference(self, phase: Phase) -> bool:
        return phase.number in self._old.reference_phases

    def _least_green_s(self, phase: Phase, is_known: bool) -> float:
        """A phase whose traffic is not known, such as a tram's, keeps the green that it has."""
        kept_s = (
            0 if is_known or (self.keeps_cycle and self._is_reference(phase)) else phase.max_green_s
        )
        return max(phase.min_green_s, phase.walk_s + phase.dont_walk_s, kept_s, 1)

    def _actuation(self, phase: Phase, is_held: bool) -> Actuation:
        if is_held or phase.recall is Recall.MAXIMUM or self._old.control is Control.PRETIMED:
            return Actuation(math.inf, 0, is_recalled=True)
        is_walked = phase.always_walks or self._phases.index(phase) in self._walks
        return Actuation(phase.shortest_green_s, phase.extension_s, bool(phase.recall) or is_walked)

    def _cycle_range(self) -> range:
        limits, given, where = self.limits, self.limits.whole_light, f"light {self.light.id}"
        if given.max_green_s or limits.by_stage:
            raise InputError(
                f"limits of {where}: a ring-and-barrier plan can keep neither max_green_s nor the "
                "limits of a stage; leave them out"
            )
        needed_s = sum(self.rings.lengths_s(self.rings.signal.min_green_s))
        least_s = math.ceil(max(needed_s, limits.min_cycle_s or 0))
        most_s = limits.max_cycle_s or max(MAX_CYCLE_S, self._old.cycle_s, least_s)
        for wait_s in filter(None, (given.max_red_s, given.max_pedestrian_wait_s)):
            most_s = min(most_s, wait_s + min(it.min_green_s for it in self._phases))
        if most_s < least_s:
            raise InputError(
                f"limits of {where}: they allow a cycle length of {most_s:g} s, but with minimum "
                f"greens, clearances and pedestrian times it needs {least_s} s"
            )
        return range(least_s, math.floor(most_s) + 1)


@dataclass(frozen=True)
class RingSystem(SignalSystem):
    """The controllers of a Synchro file."""

    timers: tuple[RingTimer, ...]
    synchro: Synchro
    has_stages = False

    @classmethod
    def read(
        cls, inventory: Inventory, limits_for: Callable[[Light], Limits], synchro: Synchro
    ) -> "RingSystem":
        timers = tuple(RingTimer(it, limits_for(it), synchro) for it in inventory.lights)
        existing = tuple(it.existing for it in timers)
        return cls(inventory, timers, existing, ways_of(inventory, inventory.lights), synchro)

    @property
    def must_change(self) -> bool:
        return any(it.breaks_limits for it in self.timers)

    def programs(self, timings: Timings, program_id: str) -> str:
        settings = {a.light.id: a.settings(b) for a, b in zip(self.timers, timings, strict=True)}
        return self.synchro.programs(settings, program_id)

    def search(self, network: Network, lights: Sequence[int], depth: int = 1) -> Search:
        pairs = zip((self.timers[it] for it in lights), network.signals, strict=True)
        rings = [it.rings._replace(repeats=it.repeats(signal.change_s)) for it, signal in pairs]
        return RingSearch(network, rings, depth)
