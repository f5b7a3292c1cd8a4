"""The roads around a light: where its traffic comes from and where it goes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from sumo_slowfast.network.graph import edge_of
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.traffic.driving import BUS, CAR, TRAM, RoadUser
from sumo_slowfast.traffic.junction import Path


class Stretch(NamedTuple):
    """One lane of a road that leads to a stop line or away from one."""

    lane: str
    length_m: float
    offset_m: float
    """From the junction to the nearer end of this lane."""


class Placement(NamedTuple):
    """A detector of the scenario's own, by its distances from the end of an approach's lane."""

    name: str
    lane: str
    near_m: float
    far_m: float
    is_zone: bool
    """True for a lane-area detector, False for an induction loop."""


@dataclass(frozen=True)
class ApproachLane:
    """A lane at the stop line with the road that leads to it, or a pedestrian crossing."""

    lane: str
    links: tuple[int, ...]
    speed_mps: float
    stretches: tuple[Stretch, ...]
    """Nearest first, up to the sensing range or the light before. For a crossing, its two kerbs."""
    reach_m: float
    """How far upstream the stretches can be sensed."""
    is_crossing: bool = False
    is_entry: bool = False
    """The road comes from outside the network, so its queue can block nobody else."""
    users: RoadUser = CAR
    """The class that it is kept for, such as bicycles on a bike lane."""
    stop_offset_m: float = 0.0
    """How far short of the lane's end its stop line lies. A snapshot measures from that line."""
    detectors: tuple[Placement, ...] = ()
    """Those on its main road, nearest first."""
    sight_m: float = inf
    """In a snapshot, how far back detectors tell of single vehicles, if less than `reach_m`."""

    @property
    def can_block(self) -> bool:
        """Whether its queue can stand in the way of other traffic."""
        return not (self.is_entry or self.is_crossing)

    @property
    def road(self) -> str:
        """The id of the edge that the lane belongs to."""
        return edge_of(self.lane)


class Feed(NamedTuple):
    """A way from one link to an approach of the next light."""

    link: int
    light: str
    approach: int
    distance_m: float
    travel_s: float
    """From stop line to stop line, at the speed limits."""


@dataclass(frozen=True, eq=False)
class Layout:
    """All that is fixed about a light's surroundings."""

    light: Light
    approaches: tuple[ApproachLane, ...]
    exits: dict[int, tuple[Stretch, ...]]
    """For each vehicle link, the road beyond the junction, up to where it forks."""
    feeds: tuple[Feed, ...]
    paths: Mapping[int, Path] = field(default_factory=dict)
    """By link."""

    @property
    def favours_transit(self) -> bool:
        """Whether the existing plan responds to traffic, and can tell transit from the rest."""
        has_own_lane = any(lane.users in (BUS, TRAM) for lane in self.approaches)
        return self.light.program_type != "static" and (has_own_lane or self.light.has_conditions)


class Numbering:
    """Numbers the lanes and links of all lights consecutively, so that one array holds them all.

    A *light* is an index into `layouts`, a *lane* an approach, and a *turn* one link of a lane.
    """

    def __init__(self, layouts: Sequence[Layout]) -> None:
        self.layouts = layouts
        self.approaches = [each for layout in layouts for each in layout.approaches]
        self.lanes_of = _slices([len(it.approaches) for it in layouts])
        self.links_of = _slices([len(it.light.rules) for it in layouts])
        self.turns_of = _slices([len(it.links) for it in self.approaches])
        """By lane. The other two are by light."""
        self.link_count = sum(len(it.light.rules) for it in layouts)
        turns = [
            (lane, links.start + link)
            for layout, lanes, links in zip(layouts, self.lanes_of, self.links_of, strict=True)
            for lane, approach in enumerate(layout.approaches, lanes.start)
            for link in approach.links
        ]
        self.lane_of_turn, self.link_of_turn = np.array(turns, np.int64).reshape(-1, 2).T.copy()
        self.is_road = np.array([not it.is_crossing for it in self.approaches], bool)

    def turn(self, light: int, approach: int, link: int) -> int:
        """The number of a turn, from the light's own indices of its approach and link."""
        lane: int = self.lanes_of[light].start + approach
        first: int = self.turns_of[lane].start
        return first + self.approaches[lane].links.index(link)


def _slices(lengths: Sequence[int]) -> list[slice]:
    return [slice(*ends) for ends in pairwise(accumulate(lengths, initial=0))]
