"""Traffic that meets the count of every movement, although neighbours' counts do not balance."""

import random
import xml.etree.ElementTree as ET
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from sumo_slowfast.files.xml import element
from sumo_slowfast.scenarios.corridor.model import Corridor, Demand, Interval, Mix, Turn, Volumes
from sumo_slowfast.scenarios.corridor.network import Edges, edges_of, sidewalks
from sumo_slowfast.scenarios.generated import LEAST_FLOW_VPH, headway

_WALK_M = 4  # on each side of a crosswalk
_QUARTER_S = 900
_Route = tuple[str, ...]  # roads


class Balance(NamedTuple):
    """The vehicles an hour that sites send into a road, and those counted at its end."""

    sent_vph: float
    counted_vph: float

    @property
    def added_vph(self) -> float:
        return max(0, self.counted_vph - self.sent_vph)

    @property
    def removed_vph(self) -> float:
        return max(0, self.sent_vph - self.counted_vph)


def balances(corridor: Corridor, volumes: Volumes) -> dict[str, Balance]:
    """For each road that ends at a site."""
    sent_vph, counted_vph = defaultdict[str, float](float), defaultdict[str, float](float)
    for turn in corridor.turns:
        sent_vph[_onward(corridor, volumes, turn)[-1]] += turn.flow_vph(volumes)
        counted_vph[turn.from_road] += turn.flow_vph(volumes)
    return {road: Balance(sent_vph[road], flow) for road, flow in counted_vph.items()}


def traffic(corridor: Corridor, demand: Demand, arrivals: str) -> Iterator[ET.Element]:
    """The content of a period's route file."""
    edges, driver = edges_of(corridor), corridor.driver
    yield element("vType", id="car", vClass="passenger", **driver)
    mixes = {_type(mix): mix for it in demand.intervals for mix in map(it.mix, corridor.turns)}
    shares = {name: _shares(mix) for name, mix in sorted(mixes.items()) if name != "car"}
    for kind in sorted({kind for it in shares.values() for kind in it} - {"car"}):
        yield element("vType", id=kind, vClass=kind, **driver)
    for name, it in shares.items():
        chances = " ".join(f"{share:g}" for share in it.values())
        yield element("vTypeDistribution", id=name, vTypes=" ".join(it), probabilities=chances)
    yield from _pedestrians(corridor, demand, edges, arrivals)
    for number, interval in enumerate(demand.intervals):
        hours, minutes = divmod(interval.begin_s // 60, 60)
        suffix, flows = f"-{hours % 24:02}{minutes:02}" * (len(demand.intervals) > 1), []
        for turn, (entering_vph, routes) in _routes(corridor, interval.volumes).items():
            name, mix = f"{turn.from_road}{turn.movement.turn}{suffix}", interval.mix(turn)
            ends = {"from": edges[turn.from_road][0].id, "to": edges[turn.to_road][0].id}
            if set(routes) != {(turn.from_road, turn.to_road)}:
                ends = {"route": name}
                choices = (
                    element("route", id=f"{name}.{k}", edges=_edge_list(it, edges), probability=n)
                    for k, (it, n) in enumerate(routes.items())
                )
                yield element("routeDistribution", *choices, id=name)
            flows += [
                element(
                    "flow",
                    id=name + part,
                    type=_type(mix),
                    **ends,
                    begin=begin_s if number or part else demand.begin_s,
                    end=end_s,
                    period=headway(arrivals, rate_vph),
                    departLane="best",
                    departSpeed="max",
                )
                for part, begin_s, end_s, rate_vph in _peaked(interval, entering_vph, mix)
                if rate_vph >= LEAST_FLOW_VPH
            ]
        yield from sorted(flows, key=lambda flow: int(flow.attrib["begin"]))


def _peaked(interval: Interval, mean_vph: float, mix: Mix) -> list[tuple[str, int, int, float]]:
    """Each part of an interval with its flow. An hour peaks in its second quarter."""
    begin_s, end_s, *_ = interval
    if mix.peak_hour_factor == 1 or end_s - begin_s != 4 * _QUARTER_S:
        return [("", begin_s, end_s, mean_vph)]
    # Whole vehicles, so that evenly spaced ones still add up to the count.
    peak = min(mean_vph, round(mean_vph / mix.peak_hour_factor / 4))
    early = round((mean_vph - peak) / 3)
    return [
        ("", begin_s, begin_s + _QUARTER_S, 4 * early),
        ("-peak", begin_s + _QUARTER_S, begin_s + 2 * _QUARTER_S, 4 * peak),
        ("-late", begin_s + 2 * _QUARTER_S, end_s, 2 * (mean_vph - peak - early)),
    ]


def _routes(corridor: Corridor, volumes: Volumes) -> dict[Turn, tuple[float, Counter[_Route]]]:
    """The flow that enters just before each movement, and the routes that it takes.

    Each road has a shuffled pack with a card for every vehicle of an hour that is sent into it:
    the movement that it makes next, or none if it leaves. Drawing the cards meets every count,
    with no more routes than there are vehicles.
    """
    balance, chance = balances(corridor, volumes), random.Random(0)
    packs: dict[str, list[Turn | None]] = {
        road: [None] * round(it.removed_vph) for road, it in balance.items()
    }
    entering_vph = {}
    for turn in corridor.turns:
        if flow := turn.flow_vph(volumes):
            road = balance[turn.from_road]
            entering_vph[turn] = flow * (road.added_vph / road.counted_vph)
            packs[turn.from_road] += [turn] * round(flow - entering_vph[turn])
    for pack in packs.values():
        chance.shuffle(pack)
    starts = {turn: flow for turn, flow in entering_vph.items() if flow >= LEAST_FLOW_VPH}
    vehicles = [turn for turn, flow in starts.items() for _ in range(max(1, round(flow)))]
    routes: dict[Turn, Counter[_Route]] = {turn: Counter() for turn in starts}
    for first in chance.sample(vehicles, len(vehicles)):
        roads = [first.from_road, *_onward(corridor, volumes, first)]
        while packs.get(roads[-1]) and (card := packs[roads[-1]].pop()):
            roads += _onward(corridor, volumes, card)
        routes[first][tuple(roads)] += 1
    return {turn: (flow, routes[turn]) for turn, flow in starts.items()}


def _onward(corridor: Corridor, volumes: Volumes, turn: Turn) -> list[str]:
    """The roads after a movement, straight through any sites that were not counted."""
    roads = [turn.to_road]
    while (ahead := corridor.straight_on.get(roads[-1])) and ahead.site not in volumes:
        if ahead.to_road in roads or not ahead.phases:
            break
        roads.append(ahead.to_road)
    return roads


def _edge_list(route: _Route, edges: Edges) -> str:
    """A vehicle that leaves between two sites does so before the next one's pockets."""
    driven = [edge for road in route[:-1] for edge in edges[road]]
    return " ".join(edge.id for edge in (*driven, edges[route[-1]][0]))


def _type(mix: Mix) -> str:
    buses = f"bus{100 * mix.bus_share:g}" if mix.bus_share else ""
    return f"heavy{100 * mix.truck_share:g}{buses}" if mix.truck_share or buses else "car"


def _shares(mix: Mix) -> dict[str, float]:
    heavy = {"truck": mix.truck_share, "bus": mix.bus_share}
    shares = {"car": round(1 - sum(heavy.values()), 6), **heavy}
    return {kind: share for kind, share in shares.items() if share > 0}


def _pedestrians(
    corridor: Corridor, demand: Demand, edges: Edges, arrivals: str
) -> Iterator[ET.Element]:
    """Half of a crosswalk's people go each way."""
    for site in corridor.sites.values():
        for number, crosswalk in enumerate(site.crosswalks):
            ends = list(zip(sidewalks(crosswalk, edges), (_WALK_M, -_WALK_M), strict=True))
            for way, ((start, start_m), (end, end_m)) in zip("ab", (ends, ends[::-1]), strict=True):
                yield element(
                    "personFlow",
                    element("walk", from_=start, to=end, arrivalPos=end_m),
                    id=f"{site.id}.walk{number}{way}",
                    begin=demand.begin_s,
                    end=demand.end_s,
                    period=headway(arrivals, crosswalk.people_per_h / 2),
                    departPos=start_m,
                )
