"""The roads between lights: what each holds, and how much traffic takes it."""

from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from math import inf
from typing import NamedTuple

from sumo_slowfast.sensing.layout import Feed, Layout
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.traffic.driving import BICYCLE


class LinkFlow(NamedTuple):
    """Traffic from a link of one light to an approach of the next."""

    light: str
    feed: Feed
    flow_vps: float
    fraction: float
    """Its share of the link's traffic."""


class Receiver(NamedTuple):
    """The lane of the next light on which a link's traffic queues."""

    light: str
    lane: int


class Feeder(NamedTuple):
    """A link whose traffic can queue on a lane of the next light, and the lane that it leaves."""

    light: str
    link: int
    lane: int


class RoadsBetween:
    """Which link feeds which lane. A lane is known by its light and its index in the layout."""

    def __init__(self, *layouts: Layout) -> None:
        by_id = {layout.light.id: layout for layout in layouts}
        self.storage_m = {name: [inf] * len(it.approaches) for name, it in by_id.items()}
        """By lane, the length of a queue of motor vehicles that reaches the light before."""
        self.receivers: dict[str, dict[int, Receiver]] = {name: {} for name in by_id}
        """By link, where its exit leads to a stop line with no fork on the way."""
        self.feeders: dict[Receiver, list[Feeder]] = defaultdict(list)
        for name, layout in by_id.items():
            lane_of = {k: at for at, lane in enumerate(layout.approaches) for k in lane.links}
            for feed in layout.feeds:
                if feed.light not in by_id:
                    continue
                path = layout.paths.get(feed.link)
                length_m = max(1.0, feed.distance_m - (path.length_m if path else 0.0))
                lane = by_id[feed.light].approaches[feed.approach]
                if lane.users is not BICYCLE:
                    lengths_m = self.storage_m[feed.light]
                    lengths_m[feed.approach] = min(lengths_m[feed.approach], length_m)
                exits = layout.exits.get(feed.link)
                if exits and any(it.lane == exits[0].lane for it in lane.stretches):
                    receiver = Receiver(feed.light, feed.approach)
                    self.receivers[name].setdefault(feed.link, receiver)
                    self.feeders[receiver].append(Feeder(name, feed.link, lane_of[feed.link]))


roads_between = lru_cache(maxsize=1)(RoadsBetween)
"""The guard and the controller ask for the same layouts, and share the result."""


def link_rates_vps(snapshot: Snapshot) -> dict[int, float]:
    """The mean arrival rate on each of a light's links."""
    rates_vps: dict[int, float] = defaultdict(float)
    for lane in snapshot.lanes:
        for link, rate_vps in zip(lane.approach.links, lane.arrival_rates_vps, strict=True):
            rates_vps[link] += rate_vps
    return rates_vps


def infer_flows(snapshots: Mapping[str, Snapshot]) -> list[LinkFlow]:
    """Share each link's traffic among the lanes it can reach, in proportion to what those get.

    No vehicle is followed from light to light, so this works with any kind of sensing.
    """
    lanes_vps = {
        (name, index): sum(lane.arrival_rates_vps)
        for name, snapshot in snapshots.items()
        for index, lane in enumerate(snapshot.lanes)
    }
    flows = []
    offered_vps: dict[tuple[str, int], float] = defaultdict(float)
    for name, snapshot in snapshots.items():
        rates_vps = link_rates_vps(snapshot)
        feeds = [it for it in snapshot.layout.feeds if lanes_vps.get((it.light, it.approach))]
        reached_vps: dict[int, float] = defaultdict(float)
        for feed in feeds:
            reached_vps[feed.link] += lanes_vps[feed.light, feed.approach]
        for feed in feeds:
            fraction = lanes_vps[feed.light, feed.approach] / reached_vps[feed.link]
            if flow_vps := rates_vps[feed.link] * fraction:
                flows.append(LinkFlow(name, feed, flow_vps, fraction))
                offered_vps[feed.light, feed.approach] += flow_vps
    # What a lane does not get has turned off on the way.
    for at, (name, feed, flow_vps, fraction) in enumerate(flows):
        lane = feed.light, feed.approach
        kept = min(1.0, lanes_vps[lane] / offered_vps[lane])
        flows[at] = LinkFlow(name, feed, flow_vps * kept, fraction * kept)
    return flows
