"""A corridor's sites, roads and traffic, in metres and seconds. One junction is the smallest."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from sumo_slowfast.scenarios.corridor.timing import Timing
from sumo_slowfast.scenarios.junction.layout import Movement

Point = tuple[float, float]
Volumes = Mapping[str, Mapping[Movement, float]]
"""Vehicles an hour, by site. A site that is missing was not counted: traffic goes straight on."""


@dataclass(frozen=True)
class Road:
    """One direction of a street. It has no site at an end where it enters or leaves the model."""

    id: str
    start: str | None
    end: str | None
    direction: str
    points: tuple[Point, ...]  # along the middle of the street
    length_m: float  # from the centre of one junction to that of the next
    speed_mps: float
    street: str
    median_m: float  # half the strip that holds the turning lanes, so that through lanes line up
    pockets_m: tuple[float | None, ...] = ()  # by lane from the kerb; None runs the whole way
    median_lanes: int = 0


class Mix(NamedTuple):
    """What a movement's traffic is made of, and how an hour of it peaks."""

    truck_share: float = 0
    bus_share: float = 0
    peak_hour_factor: float = 1


@dataclass(frozen=True)
class Turn:
    """A movement that has a lane, be it a turn or straight on."""

    site: str
    movement: Movement
    from_road: str
    to_road: str
    lanes: tuple[int, ...]  # from the kerb
    waits_inside: bool = False  # for a gap in oncoming traffic
    protected: tuple[int, ...] = ()  # phases
    permitted: tuple[int, ...] = ()
    on_red: bool = False
    mix: Mix = field(default_factory=Mix)

    @property
    def phases(self) -> tuple[int, ...]:
        return self.protected + self.permitted

    def flow_vph(self, volumes: Volumes) -> float:
        return volumes.get(self.site, {}).get(self.movement, 0)


class Crosswalk(NamedTuple):
    roads: tuple[str, ...]  # the one that leaves on its arm, and any that arrives
    phases: tuple[int]
    people_per_h: float


class Detector(NamedTuple):
    road: str
    lane: int
    setback_m: float
    length_m: float


@dataclass(frozen=True)
class Site:
    id: str
    light: str  # One controller may run several sites.
    point: Point
    stop_line_m: float  # from the centre
    turns: tuple[Turn, ...]  # approach by approach, each from the kerb
    crosswalks: tuple[Crosswalk, ...] = ()
    detectors: tuple[Detector, ...] = ()


@dataclass(frozen=True)
class Corridor:
    sites: Mapping[str, Site]
    roads: Mapping[str, Road]
    timings: Mapping[str, Timing] = field(default_factory=dict)  # by light
    is_metric: bool = True  # in the units that its engineer uses
    left_hand: bool = False
    driver: Mapping[str, float] = field(default_factory=dict)  # what differs from SUMO's own

    @cached_property
    def turns(self) -> list[Turn]:
        return [turn for site in self.sites.values() for turn in site.turns]

    @cached_property
    def straight_on(self) -> dict[str, Turn]:
        """The through movement at the end of each road that has one."""
        return {it.from_road: it for it in self.turns if it.movement.turn == "T"}

    @cached_property
    def sites_of(self) -> dict[str, list[Site]]:
        """The sites of each light."""
        sites: dict[str, list[Site]] = {}
        for site in self.sites.values():
            sites.setdefault(site.light, []).append(site)
        return sites

    def links(self, light: str) -> Iterator[tuple[Site, Turn | Crosswalk, int]]:
        """What each letter of a light's state is for: a movement's lane, or a crosswalk."""
        for site in self.sites_of[light]:
            yield from ((site, turn, lane) for turn in site.turns for lane in turn.lanes)
        for site in self.sites_of[light]:
            yield from ((site, crosswalk, 0) for crosswalk in site.crosswalks)

    def links_of(self, light: str, phase: int) -> list[int]:
        """The links of a light that have green in a phase."""
        return [k for k, (_, way, _) in enumerate(self.links(light)) if phase in way.phases]

    def driven_m(self, road: Road) -> float:
        """A road's length outside the junctions."""
        inside_m = sum(self.sites[it].stop_line_m for it in (road.start, road.end) if it)
        return max(road.length_m - inside_m, 10)


class Interval(NamedTuple):
    begin_s: int
    end_s: int
    volumes: Volumes
    mixes: Mapping[Turn, Mix] = {}  # where counts say more than the turn does

    def mix(self, turn: Turn) -> Mix:
        return self.mixes.get(turn, turn.mix)


class Demand(NamedTuple):
    """A period's traffic. The warm-up comes before the first interval, and has its volumes."""

    name: str  # safe as a file's name
    intervals: list[Interval]
    warm_up_s: int = 0

    @property
    def begin_s(self) -> int:
        return self.intervals[0].begin_s - self.warm_up_s

    @property
    def end_s(self) -> int:
        return self.intervals[-1].end_s

    @property
    def volumes(self) -> Volumes:
        """The mean over the intervals."""
        mean: dict[str, dict[Movement, float]] = {}
        for begin_s, end_s, volumes, _ in self.intervals:
            share = (end_s - begin_s) / (self.end_s - self.intervals[0].begin_s)
            for site, flows_vph in volumes.items():
                sums = mean.setdefault(site, {})
                sums |= {it: sums.get(it, 0) + share * flow for it, flow in flows_vph.items()}
        return mean
