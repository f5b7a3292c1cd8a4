"""A run's scores, over everybody who was due to travel."""

import math
import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.options import STATISTICS_NAME
from sumo_slowfast.scoring.trips import Trip, read_trips
from sumo_slowfast.traffic.driving import road_user

_ROUNDING_S = 0.011  # SUMO writes times with two decimals


@dataclass(frozen=True)
class ClassScores:
    """The scores of one of SUMO's vehicle classes, in one run or as the mean of several."""

    vehicles: int | float
    delay_s: float


@dataclass(frozen=True)
class Scores:
    """The scores of one run. docs/reference.md defines each."""

    vehicles: int
    arrived: int
    delay_s: float
    delay_p95_s: float
    longest_wait_s: float
    stops: float
    co2_g: float
    fuel_g: float
    collisions: int
    emergency_stops: int
    emergency_braking: int
    teleports: int
    unrecorded_vehicles: int
    pedestrians: int
    pedestrians_arrived: int
    pedestrians_jammed: int
    pedestrian_delay_s: float | None
    classes: dict[str, ClassScores]
    travel_time_s: float | None
    waiting_time_s: float | None
    removed_vehicles: int | None
    """These three are None only in a study that an earlier release stored."""


def read_scores(
    folder: Path,
    end_s: float,
    counted_from_s: float,
    vehicle_classes: Mapping[str, str],
    arrived_earlier: int,
) -> Scores:
    """The scores of the run in `folder`, leaving out those due before `counted_from_s`."""
    trips, walks = read_trips(folder, end_s)
    return score_trips(folder, trips, walks, counted_from_s, vehicle_classes, arrived_earlier)


def score_trips(
    folder: Path,
    all_trips: Sequence[Trip],
    all_walks: Sequence[Trip],
    counted_from_s: float,
    vehicle_classes: Mapping[str, str],
    arrived_earlier: int,
    queued: Collection[str] = (),
) -> Scores:
    """Score the run in `folder` from trips that have already been read.

    `queued` are vehicles that were seen waiting to enter. One that is removed then has no record.
    """
    vanished = set(queued).difference(trip.vehicle for trip in all_trips)
    statistics = ET.parse(folder / STATISTICS_NAME).getroot()

    def count(tag: str, name: str) -> int:
        element = statistics.find(tag)
        return 0 if element is None else int(element.get(name, 0))

    due = count("vehicles", "inserted") + count("vehicles", "waiting") - arrived_earlier
    trips = [trip for trip in all_trips if is_counted(trip, counted_from_s)]
    walks = [walk for walk in all_walks if is_counted(walk, counted_from_s)]
    if not trips:
        cause = "after the warm-up" if all_trips else "between the scenario's begin and end"
        raise InputError(f"no vehicle is due to depart {cause}")
    delays_s = sorted(trip.delay_s for trip in trips)
    return Scores(
        vehicles=len(trips),
        arrived=sum(trip.arrived for trip in trips),
        delay_s=fmean(delays_s),
        delay_p95_s=percentile(delays_s, 0.95),
        longest_wait_s=max(trip.wait_s for trip in trips),
        stops=fmean(trip.stops for trip in trips),
        co2_g=fmean(trip.co2_g for trip in trips),
        fuel_g=fmean(trip.fuel_g for trip in trips),
        collisions=count("safety", "collisions"),
        emergency_stops=count("safety", "emergencyStops"),
        emergency_braking=count("safety", "emergencyBraking"),
        teleports=count("teleports", "total"),
        unrecorded_vehicles=max(0, due - len(all_trips)),
        pedestrians=len(walks),
        pedestrians_arrived=sum(walk.arrived for walk in walks),
        pedestrians_jammed=count("persons", "jammed"),
        pedestrian_delay_s=fmean(walk.delay_s for walk in walks) if walks else None,
        classes=_class_scores(trips, vehicle_classes),
        travel_time_s=fmean(trip.travel_s for trip in trips),
        waiting_time_s=fmean(trip.wait_s for trip in trips),
        removed_vehicles=sum(trip.removed for trip in trips) + len(vanished),
    )


def delay_per_person_s(scores: Scores, persons: Mapping[str, float]) -> float | None:
    """Mean delay of everybody who rides or walks; `persons` gives the load of a vehicle class."""
    groups = [
        (persons.get(road_user(name).name, 1.0) * each.vehicles, each.delay_s)
        for name, each in scores.classes.items()
    ]
    groups.append((scores.pedestrians, scores.pedestrian_delay_s or 0.0))
    everybody = sum(people for people, _ in groups)
    return sum(people * delay_s for people, delay_s in groups) / everybody if everybody else None


def is_counted(trip: Trip, counted_from_s: float) -> bool:
    """Whether a trip was due after the warm-up."""
    return trip.due_s > counted_from_s - _ROUNDING_S


def vehicle_class(vehicle_type: str, vehicle_classes: Mapping[str, str]) -> str:
    """Return a type's class. A vehicle changed on the way has its own type, "type@vehicle"."""
    names = (vehicle_type, vehicle_type.rpartition("@")[0])
    return next((vehicle_classes[name] for name in names if name in vehicle_classes), "unknown")


def percentile(ordered: Sequence[float], share: float) -> float:
    """Return a percentile, interpolated between ranks as numpy and spreadsheets do."""
    rank = share * (len(ordered) - 1)
    below, above = ordered[math.floor(rank)], ordered[math.ceil(rank)]
    return below + (above - below) * (rank % 1)


def _class_scores(
    trips: Sequence[Trip], vehicle_classes: Mapping[str, str]
) -> dict[str, ClassScores]:
    delays_s = defaultdict(list)
    for trip in trips:
        delays_s[vehicle_class(trip.vehicle_type, vehicle_classes)].append(trip.delay_s)
    return {name: ClassScores(len(each), fmean(each)) for name, each in sorted(delays_s.items())}
