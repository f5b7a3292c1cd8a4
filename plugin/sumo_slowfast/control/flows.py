"""How much traffic goes from each light to the next, inferred from the rates at both.

The roads between lights: how much each lane holds, and whose traffic it receives.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from math import inf
from typing import NamedTuple

from sumo_slowfast.sensing.layout import Feed, Layout
from sumo_slowfast.sensing.snapshot import Snapshot


class Flow(NamedTuple):
    """Traffic from a link of one light to an approach of the next."""

    light: str
    feed: Feed
    flow_vps: float
    fraction: float
    """Of all that the link lets through."""


def link_rates_vps(snapshot: Snapshot) -> dict[int, float]:
    """The mean arrival rate on each of a light's links."""
    rates_vps: dict[int, float] = defaultdict(float)
    for lane in snapshot.lanes:
        for link, rate_vps in zip(lane.approach.links, lane.arrival_rates_vps, strict=True):
            rates_vps[link] += rate_vps
    return rates_vps


def infer_flows(snapshots: Mapping[str, Snapshot]) -> list[Flow]:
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
                flows.append(Flow(name, feed, flow_vps, fraction))
                offered_vps[feed.light, feed.approach] += flow_vps
    # What a lane does not get has turned off on the way.
    kept = {lane: min(1.0, lanes_vps[lane] / offered) for lane, offered in offered_vps.items()}
    return [
        Flow(name, feed, flow_vps * (share := kept[feed.light, feed.approach]), fraction * share)
        for name, feed, flow_vps, fraction in flows
    ]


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
    """Lanes are known by their light and their place in its layout."""

    def __init__(self, layouts: Iterable[Layout]) -> None:
        by_id = {layout.light.id: layout for layout in layouts}
        self.storage_m = {name: [inf] * len(it.approaches) for name, it in by_id.items()}
        """By lane, the length of queue that reaches back into another light's junction."""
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
                lengths_m = self.storage_m[feed.light]
                lengths_m[feed.approach] = min(lengths_m[feed.approach], length_m)
                stretches = by_id[feed.light].approaches[feed.approach].stretches
                exits = layout.exits.get(feed.link)
                if exits and any(it.lane == exits[0].lane for it in stretches):
                    receiver = Receiver(feed.light, feed.approach)
                    self.receivers[name].setdefault(feed.link, receiver)
                    self.feeders[receiver].append(Feeder(name, feed.link, lane_of[feed.link]))
