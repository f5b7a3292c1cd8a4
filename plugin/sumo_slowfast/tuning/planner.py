"""Make plans on the platoon model: which stages, which cycles, and which lights share one.

Two textbook plans, which time each light on its own, serve as further starting points.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from operator import attrgetter
from typing import NamedTuple

from sumo_slowfast.theory import Approach, two_phase_plan
from sumo_slowfast.traffic.driving import SATURATION_VPS
from sumo_slowfast.traffic.waves.problem import Network, Platoon, Stream, subnetworks
from sumo_slowfast.traffic.waves.search import Search
from sumo_slowfast.traffic.webster import optimum_cycle_s
from sumo_slowfast.tuning.signal_system import FlowModel
from sumo_slowfast.tuning.timing import Order, Timing, Timings

_CYCLES_S = (16, 19, 22, 25, 28, 31, 34, 37, 40, 43, 46, 50, 54, 58, 63, 68, 74, 80, 88, 96, 108)
_LONG_CYCLES_S = (120, 135, 150, 170, 200, 240)  # past 120 s, only where the limits allow them
# No wave makes up for a cycle at which the lights, each on its own, do this much worse.
_HOPELESS = 1.7
_FINALISTS = 3
_DEPTH = 2
# The model takes two greens for one long one when it works out the overflow.
_DOUBLING_PRICE = 1.1  # for serving the stages twice in a cycle
_DOUBLING_FROM_S = 50
# The model does not see that neighbours on different cycles block each other now and then.
_PARTING_PRICE = 1.03
_NO_WAVE_PRICE = 2.0  # for a group of lights with no common cycle, so that it is divided
_HEADROOM = 1.25  # The paper's traffic is perfectly smooth. Random arrivals need this much room.
_cost = attrgetter("cost")


class Proposal(NamedTuple):
    """Timings for some lights, and what they cost in the model."""

    cost: float
    timings: dict[int, Timing]


class Planner:
    """Makes plans from a ranking of each light's stage orders at each cycle length."""

    def __init__(self, model: FlowModel, *, existing_orders: bool = False) -> None:
        self.model, self._timers = model, model.system.timers
        self._orders = [timer.orders[: 1 if existing_orders else None] for timer in self._timers]
        cycles_s = {*_CYCLES_S, *_LONG_CYCLES_S, *(timer.max_cycle_s for timer in self._timers)}
        for timer in self._timers:  # Each light needs one that it can run.
            if cycles_s.isdisjoint(allowed_s := timer.cycles_s(timer.orders[0])):
                cycles_s.add(allowed_s[0])
        ranked = {cycle_s: self._rank_orders(cycle_s) for cycle_s in sorted(cycles_s)}
        self._alone = {cycle_s: each for cycle_s, each in ranked.items() if any(each)}
        self._platoons_vps = model.platoons_vps()
        self._wave = cache(self._find_wave)

    def alone(self) -> Timings:
        """Every light on its own best cycle."""
        return _plan(map(self._on_its_own, range(len(self._timers))))

    def common(self) -> Timings:
        """One cycle for all lights that traffic connects."""
        return _plan(map(self._wave, subnetworks(range(len(self._timers)), self._platoons_vps)))

    def grouped(self) -> Timings:
        """A common cycle for each group of lights that gains by one."""
        return _plan(self._divide(range(len(self._timers)), self._platoons_vps))

    def rivals(self, light: int, cycle_s: int) -> list[Timing]:
        """A light's timings near this cycle, one for each order, best first."""
        nearest_s = min(self._alone, key=lambda each_s: abs(each_s - cycle_s))
        return [proposal.timings[light] for proposal in self._alone[nearest_s][light]]

    def _rank_orders(self, cycle_s: int) -> list[list[Proposal]]:
        """For each light on its own, its stage orders at this cycle length, best first."""
        entries = [
            (light, order * times, _DOUBLING_PRICE ** (times - 1))
            for light, orders in enumerate(self._orders)
            for order in orders
            for times in ((1, 2) if cycle_s >= _DOUBLING_FROM_S and len(order) > 1 else (1,))
            if cycle_s in self._timers[light].cycles_s(order * times)
            if times == 1 or self._may_double(light, order, cycle_s)
        ]
        ranked: list[list[Proposal]] = [[] for _ in self._timers]
        if not entries:
            return ranked
        networks = [self.model.network({light: order}) for light, order, _ in entries]
        search = self.model.system.search(_side_by_side(networks), [it[0] for it in entries])
        wave = search.describe(search.refine(search.sketch(cycle_s), steps_s=(2, 1)))
        for place, (light, order, price) in enumerate(entries):
            cost = wave.delay_s[place] * sum(stream.flow_vps for stream in networks[place].streams)
            timing = self._timers[light].timing(order, wave.greens_s[place])
            ranked[light].append(Proposal(cost * price, {light: timing}))
        return [sorted(proposals, key=_cost) for proposals in ranked]

    def _may_double(self, light: int, order: Order, cycle_s: int) -> bool:
        """Whether the stages may run twice in a cycle. Each half must keep the minimum cycle."""
        timer = self._timers[light]
        return cycle_s >= 2 * (timer.limits.min_cycle_s or 0) and timer.allows(order * 2)

    def _on_its_own(self, light: int) -> Proposal:
        return min((p for ranked in self._alone.values() for p in ranked[light][:1]), key=_cost)

    def _divide(
        self, lights: Collection[int], ties: Mapping[tuple[int, int], float]
    ) -> list[Proposal]:
        """Give each group one wave, or split it at its weakest platoon flows if that costs less."""
        proposals = []
        for group in subnetworks(lights, ties):
            whole = self._wave(group)
            inner = sorted(filter(set(group).issuperset, ties), key=ties.__getitem__)
            stronger = {tie: ties[tie] for tie in inner[len(inner) // 3 + 1 :]}
            parts = self._divide(group, stronger) if inner else [whole]
            proposals += parts if _PARTING_PRICE * sum(map(_cost, parts)) < whole.cost else [whole]
        return proposals

    def _find_wave(self, group: tuple[int, ...]) -> Proposal:
        if len(group) == 1:
            return self._on_its_own(group[0])
        costs = {
            cycle_s: sum(ranked[light][0].cost for light in group)
            for cycle_s, ranked in self._alone.items()
            if all(ranked[light] for light in group)
        }
        if not costs:  # Their limits leave these lights no common cycle length.
            apart = [self._on_its_own(light) for light in group]
            timings = {light: timing for each in apart for light, timing in each.timings.items()}
            return Proposal(_NO_WAVE_PRICE * sum(map(_cost, apart)), timings)
        searches: dict[tuple[Order, ...], Search] = {}
        sketches = []
        for cycle_s in (s for s, cost in costs.items() if cost <= _HOPELESS * min(costs.values())):
            orders = tuple(self.rivals(light, cycle_s)[0].order for light in group)
            if orders not in searches:
                network = self.model.network(dict(zip(group, orders, strict=True)))
                searches[orders] = self.model.system.search(network, group, _DEPTH)
            sketches.append((orders, searches[orders].sketch(cycle_s)))
        sketches.sort(key=lambda entry: entry[1].cost)
        proposals = []
        for orders, sketch in sketches[:_FINALISTS]:
            search = searches[orders]
            wave = search.describe(search.refine(search.polish(sketch), steps_s=(4, 2, 1)))
            timings = {
                light: self._timers[light].timing(order, wave.greens_s[i], wave.offsets_s[i])
                for i, (light, order) in enumerate(zip(group, orders, strict=True))
            }
            proposals.append(Proposal(wave.cost, timings))
        return min(proposals, key=_cost)


def webster(model: FlowModel) -> Timings:
    """Webster's cycle, with greens in proportion to the critical flow ratios."""
    timings = []
    for light, timer in enumerate(model.system.timers):
        order, ratios = timer.light.cycle, _critical_ratios(model, light)
        cycle_s = optimum_cycle_s(sum(timer.signal(order).change_s), ratios)
        timings.append(timer.timing(order, ratios, cycle_s=cycle_s))
    return tuple(timings)


def paper(model: FlowModel) -> Timings:
    """Helbing and Mazloumian's optimum of flow and delay, for any number of stages."""
    timings = []
    for light, timer in enumerate(model.system.timers):
        order = timer.light.cycle
        least_s, changes_s = timer.signal(order)
        approaches = [
            Approach(_HEADROOM * ratio * SATURATION_VPS, SATURATION_VPS, min_green_s=min_s)
            for ratio, min_s in zip(_critical_ratios(model, light), least_s, strict=True)
        ]
        lost_s = max(sum(changes_s), 1.0)
        plan = two_phase_plan(approaches, lost_s, max_cycle_s=max(timer.max_cycle_s, lost_s + 1))
        timings.append(timer.timing(order, plan.greens_s))
    return tuple(timings)


def _side_by_side(networks: Sequence[Network]) -> Network:
    """Join networks of one light each, so that a single search times them all."""
    streams: list[Stream] = []
    platoons: list[Platoon] = []
    for light, network in enumerate(networks):
        first = len(streams)
        streams += [stream._replace(light=light) for stream in network.streams]
        platoons += [
            each._replace(source=each.source + first, target=each.target + first)
            for each in network.feeds
        ]
    return Network([network.signals[0] for network in networks], streams, platoons)


def _plan(proposals: Iterable[Proposal]) -> Timings:
    timings = {light: timing for each in proposals for light, timing in each.timings.items()}
    return tuple(timings[light] for light in sorted(timings))


def _critical_ratios(model: FlowModel, light: int) -> list[float]:
    """Each stage's greatest flow ratio. A stream loads the stages as far as they serve it."""
    order = model.system.timers[light].light.cycle
    ratios = [0.0] * len(order)
    for stream in model.network({light: order}).streams:
        if spread := sum(service**2 for service in stream.service):
            load = stream.flow_vps / stream.saturation_vps / spread
            ratios = [max(r, load * s) for r, s in zip(ratios, stream.service, strict=True)]
    return ratios
