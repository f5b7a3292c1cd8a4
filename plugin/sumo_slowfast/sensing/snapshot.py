"""What a controller may know: only what the light's sensors could know now.

What every way of sensing has in common.

Adds those who make themselves known, pedestrians and transit, to an estimate of the rest.
"""

from collections.abc import Mapping, Sequence, Set
from types import MappingProxyType
from typing import NamedTuple, Protocol, TypeVar

from sumo_slowfast.sensing.layout import ApproachLane, Layout, Stretch
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.phases import Display
from sumo_slowfast.traffic.driving import HALTING_MPS, JAM_SPACING_M, ROAD_USERS, RoadUser


class Vehicle(NamedTuple):
    """A vehicle or pedestrian on its way to the stop line, seen or inferred."""

    distance_m: float
    speed_mps: float
    link: int
    """The signal that it will obey: an index into a stage's state."""
    share: float = 1.0
    """How much of a vehicle this is; an estimate may hold half of one."""
    weight: float = 1.0
    """What a second of its delay counts, against a car's."""
    dwell_s: float = 0.0
    """Time that it will still spend at a stop before the line."""

    @property
    def kind(self) -> RoadUser:
        """Its class, as far as the sensors can tell."""
        return KINDS[type(self)]


# The class is a subtype and no further field, since users' programs may unpack a vehicle.
class Truck(Vehicle):
    __slots__ = ()


class Bus(Vehicle):
    __slots__ = ()


class Tram(Vehicle):
    __slots__ = ()


class Bicycle(Vehicle):
    __slots__ = ()


class Pedestrian(Vehicle):
    __slots__ = ()


KINDS = dict(zip((Vehicle, Truck, Bus, Tram, Bicycle, Pedestrian), ROAD_USERS, strict=True))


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


class Jam(NamedTuple):
    """Standing traffic on the road beyond the junction."""

    queue: float
    """Vehicles that stand there."""
    room: float
    """How many more fit behind them."""


class Traffic(NamedTuple):
    """An estimator's picture of one light."""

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
    waiting: Mapping[int, float] = MappingProxyType({})
    """The links at which somebody waits, or may wait unseen, with the seconds spent at red."""
    inside: Mapping[int, int] = MappingProxyType({})
    """By link, the vehicles that stand inside the junction."""
    overruled: str | None = None
    """What overrode the last decision, such as "max red"; None if it was followed."""
    is_due: bool = True
    """Whether the light wants a decision now: its change and its minimum green are over."""
    max_greens_s: Sequence[float] = ()
    """The maximum green of each stage. If empty, that of `limits` holds for all."""
    max_reds_s: Sequence[float] = ()
    """The longest wait at each link, likewise."""

    @property
    def light(self) -> Light:
        """The light's stages and change times."""
        return self.layout.light


Reading = TypeVar("Reading", contravariant=True)


class Estimator(Protocol[Reading]):
    """Turns one light's raw readings into its picture of the traffic."""

    def update(self, reading: Reading, time_s: float, display: Display) -> Traffic:
        """The traffic now, given what the sensors read and what the light shows."""
        ...


def jam_on(stretch: Stretch, queue: float, vehicles: float) -> Jam:
    """A queue on one stretch of an exit, with `vehicles` on all the exit up to its far end."""
    return Jam(queue, max(0.0, (stretch.offset_m + stretch.length_m) / JAM_SPACING_M - vehicles))


_SAME_VEHICLE_M = 30.0
"""The detectors count a bus too, and a virtual car this near is taken for it."""


def with_announcements(rest: Traffic, known: Traffic) -> Traffic:
    """From the estimate of the anonymous traffic, and that of those who were heard."""
    lanes = [_joined(*pair) for pair in zip(rest.lanes, known.lanes, strict=True)]
    return Traffic(lanes, rest.waiting | known.waiting, rest.jams)


def _joined(rest: Lane, known: Lane) -> Lane:
    if known.approach.is_crossing:
        return known
    if not known.vehicles:
        return rest
    vehicles = list(rest.vehicles)
    for each in known.vehicles:
        _remove_double(vehicles, each)
    return rest._replace(vehicles=sorted([*vehicles, *known.vehicles]))


def _remove_double(vehicles: list[Vehicle], known: Vehicle) -> None:
    apart = [(abs(each.distance_m - known.distance_m), at) for at, each in enumerate(vehicles)]
    if apart and min(apart)[0] < _SAME_VEHICLE_M:
        del vehicles[min(apart)[1]]
