"""Lane groups: which movements queue together, and how well each stage serves them."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.traffic.driving import SATURATION_VPS, road_user
from sumo_slowfast.traffic.junction import share_left
from sumo_slowfast.traffic.queues import storage_veh
from sumo_slowfast.traffic.waves.problem import Network, Platoon, Signal, Stream, platoon_vps

_USUAL_PLATOON_VEH = 10
_LANE_CHOICE_ROUNDS = 20


class Movement(NamedTuple):
    """From one road to another."""

    from_edge: str
    to_edge: str


class ClassifiedMovement(NamedTuple):
    """The vehicles of one class that make a movement."""

    movement: Movement
    vehicle_class: str


class Way(NamedTuple):
    """A lane from which a movement can be made, and the link whose signal it obeys."""

    light: int
    link: int
    lane: str
    classes: frozenset[str]
    """The vehicle classes that may use it; empty for all."""
    length_m: float
    """The length of its first lane inside the junction."""


@dataclass
class Leg:
    """Sums over the vehicles that drove from one movement to the next."""

    vehicles: int = 0
    distance_m: float = 0.0
    travel_s: float = 0.0
    """The travel time at the speed limits."""


@dataclass
class Counts:
    """Classified turning counts, and the legs that join one light's to the next one's."""

    period_s: float
    """Dividing a count by this gives its flow."""
    vehicles: Counter[ClassifiedMovement] = field(default_factory=Counter)
    legs: dict[tuple[ClassifiedMovement, ClassifiedMovement], Leg] = field(
        default_factory=lambda: defaultdict(Leg)
    )


@dataclass(eq=False)
class _Group:
    """The lanes of one approach that see the same signals."""

    light: int
    edge: str
    lanes: list[str] = field(default_factory=list)
    link_vps: dict[int, float] = field(default_factory=lambda: defaultdict(float))


_Shares = dict[ClassifiedMovement, dict[_Group, float]]


class LaneGroups:
    """A stream for each lane group that carries traffic, with a service for every stage."""

    def __init__(
        self,
        lights: Sequence[Light],
        ways: Mapping[Movement, Sequence[Way]],
        counts: Counts,
        factors: Mapping[str, float],
    ) -> None:
        """`factors` multiply the saturation flow, by edge."""
        self.factors = factors
        shares = _choose_lanes(_group_lanes(lights, ways), ways, counts)
        groups = list(dict.fromkeys(group for each in shares.values() for group in each))
        self.edges = [group.edge for group in groups]
        self._platoons_into, storage_m = _connect(groups, shares, counts)
        self.of_light: list[list[int]] = [[] for _ in lights]
        link_vps: list[dict[int, float]] = [defaultdict(float) for _ in lights]
        for place, group in enumerate(groups):
            self.of_light[group.light].append(place)
            for link, flow_vps in group.link_vps.items():
                link_vps[group.light][link] += flow_vps
        self.streams = [
            Stream(
                group.light,
                sum(group.link_vps.values()),
                SATURATION_VPS * len(group.lanes) * factors.get(group.edge, 1.0),
                _services(lights[group.light], group, link_vps[group.light]),
                storage_veh(len(group.lanes) * storage_m[place]),
            )
            for place, group in enumerate(groups)
        ]

    def subnetwork(self, orders: Mapping[int, Sequence[int]], signals: Sequence[Signal]) -> Network:
        """These lights with these orders of stages, and their streams as `of_light` lists them."""
        streams, new_index = [], dict[int, int]()
        for place, (light, order) in enumerate(orders.items()):
            for index in self.of_light[light]:
                stream, new_index[index] = self.streams[index], len(new_index)
                service = tuple(stream.service[stage] for stage in order)
                streams.append(stream._replace(light=place, service=service))
        platoons = [
            platoon._replace(source=new_index[platoon.source], target=target)
            for index, target in new_index.items()
            for platoon in self._platoons_into[index]
            if platoon.source in new_index
        ]
        return Network(signals, streams, platoons)

    def platoons_vps(self) -> dict[tuple[int, int], float]:
        """The flow from one light to another, less what has dispersed on the way."""
        flow_vps: dict[tuple[int, int], float] = defaultdict(float)
        for each in (platoon for platoons in self._platoons_into for platoon in platoons):
            source, target = self.streams[each.source].light, self.streams[each.target].light
            if source != target:
                flow_vps[source, target] += platoon_vps(each.flow_vps, each.travel_s)
        return dict(flow_vps)


def _group_lanes(
    lights: Sequence[Light], ways: Mapping[Movement, Sequence[Way]]
) -> dict[str, _Group]:
    by_lane = defaultdict(list)
    for movement, its_ways in ways.items():
        for way in its_ways:
            by_lane[movement.from_edge, way.lane].append(way)
    groups: dict[object, _Group] = {}
    group_of = {}
    for (edge, lane), lane_ways in by_lane.items():
        light, classes = lane_ways[0].light, lane_ways[0].classes
        stages = lights[light].stages
        signals = frozenset(tuple(stage.service[way.link] for stage in stages) for way in lane_ways)
        group_of[lane] = groups.setdefault((edge, signals, classes), _Group(light, edge))
        group_of[lane].lanes.append(lane)
    return group_of


def _choose_lanes(
    group_of: Mapping[str, _Group], ways: Mapping[Movement, Sequence[Way]], counts: Counts
) -> _Shares:
    """Share each movement out among its lane groups, as drivers do: towards equal loads."""
    links: dict[ClassifiedMovement, dict[_Group, int]] = {}
    flows_vps = {}
    for movement, count in sorted(counts.vehicles.items()):
        every = ways[movement.movement]
        usable = [it for it in every if not it.classes or movement.vehicle_class in it.classes]
        links[movement] = {group_of[way.lane]: way.link for way in usable or every}
        flows_vps[movement] = count * road_user(movement.vehicle_class).car_units / counts.period_s
    shares = {movement: dict.fromkeys(each, 1 / len(each)) for movement, each in links.items()}
    for _ in range(_LANE_CHOICE_ROUNDS):
        load_vps: dict[_Group, float] = defaultdict(float)
        for movement, each in shares.items():
            for group, share in each.items():
                load_vps[group] += share * flows_vps[movement] / len(group.lanes)
        for movement, each in shares.items():
            appeal = {group: share / load_vps[group] for group, share in each.items()}
            shares[movement] = {g: value / sum(appeal.values()) for g, value in appeal.items()}
    for movement, each in shares.items():
        for group, share in each.items():
            group.link_vps[links[movement][group]] += share * flows_vps[movement]
    return shares


def _connect(
    groups: Sequence[_Group], shares: _Shares, counts: Counts
) -> tuple[list[list[Platoon]], list[float]]:
    """By group: the platoons that reach it, and its distance from the light that feeds it most."""
    index = {group: place for place, group in enumerate(groups)}
    sums: dict[tuple[int, int], list[float]] = defaultdict(lambda: [0.0, 0.0, 0.0])
    for (before, after), leg in counts.legs.items():
        for (source, a), (target, b) in product(shares[before].items(), shares[after].items()):
            total = sums[index[source], index[target]]
            for place, value in enumerate((leg.vehicles, leg.travel_s, leg.distance_m)):
                total[place] += value * a * b * road_user(after.vehicle_class).car_units
    platoons: list[list[Platoon]] = [[] for _ in groups]
    storage_m = [math.inf] * len(groups)
    for ends, (cars, travel_s, distance_m) in sorted(sums.items(), key=lambda item: item[1]):
        if cars >= 1:
            platoon = Platoon(*ends, cars / counts.period_s, travel_s / cars)
            platoons[platoon.target].append(platoon)
            storage_m[platoon.target] = distance_m / cars
    return platoons, storage_m


def _services(light: Light, group: _Group, link_vps: Mapping[int, float]) -> tuple[float, ...]:
    """The share of the saturation flow in each stage. A vehicle at red blocks those behind it."""
    total_vps = sum(group.link_vps.values())
    services = []
    for stage in range(len(light.stages)):
        moving = headway = 0.0
        for link, flow_vps in group.link_vps.items():
            if service := share_left(light, stage, link, link_vps):
                moving += flow_vps / total_vps
                headway += flow_vps / total_vps / service
        passing_veh = sum(moving**place for place in range(1, _USUAL_PLATOON_VEH + 1))
        services.append(moving and moving / headway * passing_veh / _USUAL_PLATOON_VEH)
    return tuple(services)
