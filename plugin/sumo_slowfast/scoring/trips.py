"""Trips, walks and edge totals from SUMO's output files, and totals of delay by class."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.scenarios.options import TRIPS_NAME
from sumo_slowfast.simulation.options import EDGES_NAME, read_output
from sumo_slowfast.traffic.driving import road_user

PEDESTRIAN = "pedestrian"


class Trip(NamedTuple):
    """One vehicle's trip, or one person's walks. Delay is time loss plus waiting to enter."""

    due_s: float
    delay_s: float
    arrived: bool
    wait_s: float = 0.0
    stops: int = 0
    co2_g: float = 0.0
    fuel_g: float = 0.0
    vehicle_type: str = ""
    vehicle: str = ""
    arrival_s: float = -1.0
    travel_s: float = 0.0
    removed: bool = False


@dataclass
class Users:
    """Totals for one class. Each user counts once, with the delay at all chosen lights."""

    count: int = 0
    delay_s: float = 0.0
    occupied: int = 0
    """The vehicles in which the scenario put persons."""
    occupied_delay_s: float = 0.0
    riders: float = 0.0
    riders_delay_s: float = 0.0

    def add(self, delay_s: float, riders: float = 0.0, riders_delay_s: float = 0.0) -> None:
        self.count += 1
        self.delay_s += delay_s
        if riders:
            self.occupied += 1
            self.occupied_delay_s += delay_s
            self.riders += riders
            self.riders_delay_s += riders_delay_s


def read_edges(folder: Path) -> dict[str, tuple[float, int]]:
    """The time lost on each edge in a run, and the vehicles that used it."""
    return {
        edge.attrib["id"]: (
            float(edge.get("timeLoss", 0)),
            int(edge.get("entered", 0)) + int(edge.get("departed", 0)),
        )
        for edge in read_output(folder / EDGES_NAME, "edge")
    }


def mean_queue_veh(folder: Path, approaches: Collection[str], duration_s: float) -> float:
    """The mean number of vehicles that stood on these edges, scheduled stops apart."""
    edges = (it.attrib for it in read_output(folder / EDGES_NAME, "edge"))
    standing_s = {edge["id"]: float(edge.get("waitingTime", 0)) for edge in edges}
    return math.fsum(standing_s.get(edge, 0.0) for edge in approaches) / duration_s


def read_trips(
    folder: Path,
    end_s: float,
    never_due: Collection[str] = (),
    walking_lost_s: Mapping[str, float] | None = None,
) -> tuple[list[Trip], list[Trip]]:
    """The vehicles and the pedestrians of the run in this folder.

    `walking_lost_s` is what each person has lost on a walk that the end of the run cut short.
    """
    trips, walks = [], []
    for record in read_output(folder / TRIPS_NAME, "tripinfo", "personinfo"):
        if record.tag == "tripinfo":
            trip = _trip(record, end_s)
            if not (trip.vehicle in never_due and trip.delay_s):
                trips.append(trip)
        elif walk := _walk(record, (walking_lost_s or {}).get(record.attrib["id"], 0.0)):
            walks.append(walk)
    return trips, walks


def vehicles_at_lights(users: Mapping[str, Users]) -> tuple[int, float | None]:
    """Return how many vehicles met a chosen light, and their mean delay there."""
    vehicles = [each for name, each in users.items() if name != PEDESTRIAN]
    count = sum(each.count for each in vehicles)
    return count, sum(each.delay_s for each in vehicles) / count if count else None


def delay_per_person_s(users: Mapping[str, Users], loads: Mapping[str, float]) -> float | None:
    """Mean delay of riders and pedestrians. `loads` stand in for a class that carries nobody.

    Where the scenario fills some vehicles of a class, the others hold only their driver.
    """
    persons = delay_s = 0.0
    for name, each in users.items():
        load = 1.0 if each.occupied else loads.get(road_user(name).name, 1.0)
        persons += each.riders + load * (each.count - each.occupied)
        delay_s += each.riders_delay_s + load * (each.delay_s - each.occupied_delay_s)
    return delay_s / persons if persons else None


def _trip(record: ET.Element, end_s: float) -> Trip:
    values = record.attrib
    depart_s, depart_delay_s = float(values["depart"]), float(values["departDelay"])
    arrival_s = float(values["arrival"])
    removed = arrival_s >= 0 and bool(values.get("vaporized"))
    emissions = record.find("emissions")
    emitted_mg = {} if emissions is None else emissions.attrib
    return Trip(
        due_s=(depart_s if depart_s >= 0 else end_s) - depart_delay_s,
        delay_s=float(values["timeLoss"]) + depart_delay_s,
        arrived=arrival_s >= 0 and not removed,
        wait_s=float(values["waitingTime"]) + depart_delay_s,
        stops=int(values["waitingCount"]),
        co2_g=float(emitted_mg.get("CO2_abs", 0)) / 1000,
        fuel_g=float(emitted_mg.get("fuel_abs", 0)) / 1000,
        vehicle_type=values["vType"],
        vehicle=values["id"],
        arrival_s=arrival_s,
        travel_s=float(values["duration"]) + depart_delay_s,
        removed=removed,
    )


def _walk(record: ET.Element, lost_s: float) -> Trip | None:
    """All walks of one person. SUMO gives an unfinished walk no time loss, but its waiting."""
    begun = [walk.attrib for walk in record.findall("walk") if float(walk.attrib["depart"]) >= 0]
    if not begun:
        return None
    finished = [float(walk["arrival"]) >= 0 for walk in begun]
    delay_s = sum(
        float(walk["timeLoss"]) if done else max(lost_s, float(walk["waitingTime"]))
        for walk, done in zip(begun, finished, strict=True)
    )
    return Trip(float(record.attrib["depart"]), delay_s, all(finished), vehicle=record.attrib["id"])
