"""Vehicles' paths along one street, from a finished run played again.

Recording them in every run would cost far more than the report is worth. The same seed under the
same signal states repeats a run exactly, and SUMO's record of the arrivals proves that it did.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.audit import read_states
from sumo_slowfast.scenarios.options import TRIPS_NAME
from sumo_slowfast.scenarios.scenario import CONFIG_NAME, load_scenario
from sumo_slowfast.simulation.connection import SET_THROUGH_TRACI, Sumo
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.options import SIGNALS_NAME, read_output

SAMPLE_S = 1.0
_ROUNDING_S = 0.006  # SUMO writes times with two decimals


class Sighting(NamedTuple):
    """Where a vehicle's front was, along the street."""

    time_s: float
    position_m: float


class Diverged(Exception):
    """The run did not repeat, as when a controller has set more than signals."""


def trajectories(
    folder: Path, seed: int, starts_m: Mapping[str, float], from_s: float, to_s: float
) -> dict[str, list[Sighting]]:
    """Return each vehicle's path in a run. `starts_m` says where each edge of the street begins."""
    folder = folder.absolute()  # SUMO runs in a folder of its own.
    scenario = load_scenario(folder / CONFIG_NAME).setting({"device.emissions.probability": "0"})
    if "collision.stoptime" not in scenario.options:  # Without it, a collision is only counted.
        scenario = scenario.setting({"collision.check-junctions": "false"})
    paths: dict[str, list[Sighting]] = defaultdict(list)
    arrivals_s: dict[str, float] = {}
    next_sample_s = from_s
    with opened(scenario, seed) as sumo:
        for time_s in _steps(sumo, folder / SIGNALS_NAME, to_s):
            arrivals_s |= dict.fromkeys(sumo.simulation.getArrivedIDList(), time_s)
            if time_s > next_sample_s - _ROUNDING_S:
                next_sample_s = time_s + SAMPLE_S
                for edge, start_m in starts_m.items():
                    for vehicle in sumo.edge.getLastStepVehicleIDs(edge):
                        position_m = start_m + sumo.vehicle.getLanePosition(vehicle)
                        paths[vehicle].append(Sighting(time_s, position_m))
    _require_same_arrivals(arrivals_s, folder / TRIPS_NAME)
    return paths


def departures_s(folder: Path) -> list[float]:
    """When the vehicles of a run entered the network."""
    trips = read_output(folder / TRIPS_NAME, "tripinfo")
    return [time_s for trip in trips if (time_s := float(trip.attrib["depart"])) >= 0]


def _steps(sumo: Sumo, signals_file: Path, to_s: float) -> Iterator[float]:
    """Simulate under the recorded states, and give the time by which SUMO names each step."""
    pending = sorted(_commands(signals_file), key=lambda command: command[0], reverse=True)
    while (time_s := sumo.simulation.getTime()) < to_s:
        while pending and pending[-1][0] < time_s + _ROUNDING_S:
            sumo.trafficlight.setRedYellowGreenState(*pending.pop()[1:])
        sumo.simulationStep()
        yield time_s


def _commands(signals_file: Path) -> Iterator[tuple[float, str, str]]:
    """Yield each light's states from its take-over on. SUMO's own programs repeat themselves."""
    for light, switches in read_states(signals_file).items():
        taken = False
        for switch in switches:
            if taken := taken or switch.program == SET_THROUGH_TRACI:
                yield switch.time_s, light, switch.state


def _require_same_arrivals(arrivals_s: Mapping[str, float], trips_file: Path) -> None:
    unchecked = dict(arrivals_s)
    for trip in (each.attrib for each in read_output(trips_file, "tripinfo")):
        replayed_s = unchecked.pop(trip["id"], None)
        if replayed_s is not None and abs(float(trip["arrival"]) - replayed_s) > _ROUNDING_S:
            raise Diverged(f"vehicle {trip['id']} arrived at another time")
        if not unchecked:
            return
