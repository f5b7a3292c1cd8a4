"""The input and output of a search for green waves, and how measured flows become that input."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import ceil, exp, inf
from typing import NamedTuple, TypeVar

from sumo_slowfast.traffic.queues import storage_veh

Key = TypeVar("Key", int, str)

_DISPERSAL_S = 60.0  # the travel time after which 1/e of a flow is still in platoons
_LEAST_STORAGE_VEH = 3.0


class Signal(NamedTuple):
    """A light's stages in the order of the cycle. Times are rounded up to whole seconds."""

    min_green_s: tuple[float, ...]
    change_s: tuple[float, ...]
    """From the end of each stage's green to the start of the next one's."""


class Stream(NamedTuple):
    """A lane, or a group of lanes, that queues at one light."""

    light: int
    flow_vps: float
    saturation_vps: float
    service: tuple[float, ...]
    """The share of the saturation flow that each stage lets through: 1 protected, 0 red."""
    storage_veh: float = inf
    """How many vehicles can queue before they block the junction upstream."""


class Platoon(NamedTuple):
    """Traffic that goes from one stream to another. What no feed explains arrives evenly."""

    source: int
    target: int
    flow_vps: float
    travel_s: float
    """From stop line to stop line at the speed limit."""


class Network(NamedTuple):
    """Lights and their traffic. A light or a stream is identified by its index here."""

    signals: Sequence[Signal]
    streams: Sequence[Stream]
    feeds: Sequence[Platoon] = ()


class Wave(NamedTuple):
    """A fixed-time plan with a common cycle, and what the model expects of it."""

    cycle_s: int
    greens_s: tuple[tuple[int, ...], ...]
    """By light, then by stage."""
    offsets_s: tuple[int, ...]
    """A light's first stage begins whenever `time % cycle_s` equals its offset."""
    cost: float = inf
    """Seconds lost per second in the whole network, with the prices of stops and spillback."""
    delay_s: tuple[float, ...] = ()
    """That cost at each light, per vehicle that passes it."""
    uncoordinated_delay_s: tuple[float, ...] = ()
    """`delay_s` if vehicles arrived evenly, as they do on average with no common cycle."""
    stream_delay_s: tuple[float, ...] = ()
    """The cost of each stream, per vehicle."""

    def green_starts_s(self, network: Network, light: int) -> tuple[int, ...]:
        """The values of `time % cycle_s` at which each stage of a light begins."""
        stages = zip(self.greens_s[light], network.signals[light].change_s, strict=True)
        lengths_s = [green_s + ceil(change_s) for green_s, change_s in stages]
        starts_s = accumulate(lengths_s[:-1], initial=self.offsets_s[light])
        return tuple(start_s % self.cycle_s for start_s in starts_s)


class MeasuredLane(NamedTuple):
    """A lane at a stop line."""

    light: int
    road: str
    rates_vps: Mapping[int, float]
    """By link."""
    saturation_vps: float


class Transfer(NamedTuple):
    """Traffic from a link of one light to a lane of the next."""

    light: int
    link: int
    lane: int
    """An index into the measured lanes."""
    flow_vps: float
    distance_m: float
    travel_s: float


@dataclass
class _LaneGroup:
    """The links of one road that have the same greens, which the model takes as one stream."""

    index: int
    flow_vps: float = 0.0
    saturation_vps: float = 0.0
    storage_veh: float = 0.0


def platoon_vps(flow_vps: float, travel_s: float) -> float:
    """The part of a flow that still travels in platoons when it reaches the next light."""
    return flow_vps * exp(-travel_s / _DISPERSAL_S)


def subnetworks(lights: Iterable[Key], ties: Iterable[tuple[Key, Key]]) -> list[tuple[Key, ...]]:
    """Return the connected components of the graph whose edges are `ties`."""
    group_of = {light: {light} for light in lights}
    for a, b in ties:
        if group_of[a] is not group_of[b]:
            joined = group_of[a] | group_of[b]
            group_of.update(dict.fromkeys(joined, joined))
    return [tuple(sorted(group)) for light, group in group_of.items() if light == min(group)]


def measured_network(
    signals: Sequence[Signal],
    services: Sequence[Sequence[Sequence[float]]],
    lanes: Sequence[MeasuredLane],
    transfers: Sequence[Transfer],
) -> Network:
    """Build the model's network from the flows that the lights measure on their own lanes.

    `services[light][link]` is the share of the saturation flow that each stage lets through.
    """
    lengths_m: dict[int, float] = {}
    for each in transfers:
        lengths_m[each.lane] = min(lengths_m.get(each.lane, inf), each.distance_m)
    groups: dict[tuple[int, str, tuple[float, ...]], _LaneGroup] = {}
    stream_of: dict[tuple[int, int], int] = {}
    parts_of: dict[int, list[tuple[int, float]]] = defaultdict(list)
    for index, lane in enumerate(lanes):
        for link, rate_vps in lane.rates_vps.items():
            service = tuple(services[lane.light][link])
            if rate_vps and any(service):
                key = lane.light, lane.road, service
                group = groups.setdefault(key, _LaneGroup(len(groups)))
                part = rate_vps / sum(lane.rates_vps.values())
                group.flow_vps += rate_vps
                group.saturation_vps += part * lane.saturation_vps
                group.storage_veh += part * storage_veh(lengths_m.get(index, inf))
                stream_of[lane.light, link] = group.index
                parts_of[index].append((group.index, part))
    streams = [
        Stream(
            light, it.flow_vps, it.saturation_vps, service, max(it.storage_veh, _LEAST_STORAGE_VEH)
        )
        for (light, _, service), it in groups.items()
    ]
    flows_vps: dict[tuple[int, int], float] = defaultdict(float)
    en_route_veh: dict[tuple[int, int], float] = defaultdict(float)
    for each in transfers:
        if (source := stream_of.get((each.light, each.link))) is not None:
            for target, part in parts_of.get(each.lane, ()):
                flows_vps[source, target] += each.flow_vps * part
                en_route_veh[source, target] += each.flow_vps * part * each.travel_s
    feeds = [Platoon(*pair, it, en_route_veh[pair] / it) for pair, it in flows_vps.items() if it]
    return Network(signals, streams, feeds)
