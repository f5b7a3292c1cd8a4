"""What a controller may know of one light: only what its sensors could know now."""

from collections.abc import Mapping, Sequence, Set
from typing import NamedTuple, Protocol, TypeVar

from sumo_slowfast.sensing.layout import ApproachLane, Layout, Stretch
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.phases import Display
from sumo_slowfast.traffic.driving import CAR, HALTING_MPS, RoadUser
from sumo_slowfast.traffic.queues import storage_veh

Reading = TypeVar("Reading", contravariant=True)
_SAME_VEHICLE_M = 30.0
"""Detectors count a bus too, so a virtual car this near an announced vehicle is taken for it."""


class Vehicle(NamedTuple):
    """A vehicle or pedestrian on its way to the stop line, seen or inferred."""

    distance_m: float
    speed_mps: float
    link: int
    """The signal that it will obey: an index into a stage's state."""
    share: float = 1.0
    """How much of a vehicle this is; an estimate may hold half of one."""
    weight: float = 1.0
    """What a second of its delay counts, relative to a car's."""
    dwell_s: float = 0.0
    """Time that it will still spend at a stop before the line."""
    kind: RoadUser = CAR
    """Its class, as far as the sensors can tell."""


class Lane(NamedTuple):
    """The traffic on one approach."""

    approach: ApproachLane
    vehicles: Sequence[Vehicle]
    """Nearest first. Parked vehicles, and those held up by one at a stop, are no demand."""
    arrival_rates_vps: Sequence[float]
    """The mean of the last minutes, for each of `approach.links`."""
    discharge_rate_vps: float
    """How fast a standing queue leaves on a protected green."""
    stalled_s: float
    """How long the first vehicle has stood at the line although its signal lets it go."""

    @property
    def queue(self) -> float:
        """Vehicles that stand."""
        return sum(each.share for each in self.vehicles if each.speed_mps < HALTING_MPS)

    @property
    def headway_s(self) -> float:
        """The time between two that leave a queue; 0 at a crossing, where all go at once."""
        return 0.0 if self.approach.is_crossing else 1 / self.discharge_rate_vps


class Jam(NamedTuple):
    """Standing traffic on the road beyond the junction."""

    queue: float
    """Vehicles that stand there."""
    room: float
    """How many more fit behind them."""


class Traffic(NamedTuple):
    """What an estimator reports of one light."""

    lanes: Sequence[Lane]
    """In the order of the layout's approaches."""
    waiting: Set[int]
    """Links at which somebody waits, or may wait unseen. The maximum red counts for these."""
    jams: Mapping[int, Jam]
    """By link. Links on whose exit nobody stands are left out."""
    inside: Mapping[int, int] | None = None
    """By link, the vehicles that stand inside the junction, if the sensor sees those as well."""


class Snapshot(NamedTuple):
    """One light at one moment."""

    time_s: float
    layout: Layout
    limits: Limits
    min_greens_s: Sequence[float]
    """The minimum green of each stage."""
    stage: int
    """The stage that is showing: an index into `light.stages`."""
    green_s: float
    """How long it has shown."""
    lanes: Sequence[Lane]
    jams: Mapping[int, Jam]
    """By link. Links on whose exit nobody stands are left out."""
    waiting: Mapping[int, float]
    """The links at which somebody waits, or may wait unseen, with the seconds spent at red."""
    inside: Mapping[int, int]
    """By link, the vehicles that stand inside the junction."""
    overruled: str | None
    """What overrode the last decision, such as "max red"; None if it was followed."""
    is_due: bool
    """Whether the light wants a decision now: its change and its minimum green are over."""
    max_greens_s: Sequence[float]
    """The maximum green of each stage."""
    max_reds_s: Sequence[float]
    """The longest wait at each link."""

    @property
    def light(self) -> Light:
        """The light's stages and change times."""
        return self.layout.light


class Estimator(Protocol[Reading]):
    """Turns one light's raw readings into an estimate of its traffic."""

    def update(self, reading: Reading, time_s: float, display: Display) -> Traffic:
        """The traffic now, given what the sensors read and what the light shows."""


def jam_on(stretch: Stretch, queue: float, vehicles: float) -> Jam:
    """A queue on one stretch of an exit, with `vehicles` between the junction and its far end."""
    return Jam(queue, max(0.0, storage_veh(stretch.offset_m + stretch.length_m) - vehicles))


def with_announcements(estimated: Traffic, announced: Traffic) -> Traffic:
    """Add the pedestrians and transit that announce themselves to an estimate of the rest."""
    lanes = [_joined(*pair) for pair in zip(estimated.lanes, announced.lanes, strict=True)]
    return Traffic(lanes, estimated.waiting | announced.waiting, estimated.jams)


def _joined(estimated: Lane, announced: Lane) -> Lane:
    if announced.approach.is_crossing:
        return announced
    if not announced.vehicles:
        return estimated
    vehicles = list(estimated.vehicles)
    for known in announced.vehicles:
        gaps_m = [abs(each.distance_m - known.distance_m) for each in vehicles]
        if gaps_m and min(gaps_m) < _SAME_VEHICLE_M:
            del vehicles[gaps_m.index(min(gaps_m))]
    return estimated._replace(vehicles=sorted([*vehicles, *announced.vehicles]))
