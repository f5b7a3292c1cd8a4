"""How road users drive up to a stop line and away from it, and the signal times that suit them.

Unless another source is named, the figures are those of SUMO's default vehicle types.
"""

from math import ceil, inf, sqrt
from typing import NamedTuple

from sumo_slowfast.traffic import queues

HALTING_MPS = 0.1
"""Below this speed SUMO counts a vehicle as standing."""
CREEPING_MPS = 2.0
"""A slower vehicle has not yet pulled away."""
QUEUEING_MPS = 3.0
"""A slower vehicle is in a queue, though it may be moving up."""
WALKING_SPEED_MPS = 1.3

FULL_ACCELERATION_MPS2 = 2.6
DAWDLING_MPS = 0.65
"""How far a driver falls short of the possible speed, in each second."""
ACCELERATION_MPS2 = 2.0
"""What a car achieves, dawdling included."""
BRAKING_MPS2 = 4.5
TIME_GAP_S = 1.0
YELLOW_USED_S = 1.0
"""A vehicle this near the line cannot stop for a yellow, so it needs no more green."""
STALL_S = 4.0
"""A vehicle that has stood this long at its green is held up by something else."""

# The saturation flow of one lane. The four figures measure different things.
SATURATION_FLOW_VPH = 1850
"""Through cars per hour of effective green, measured at 50 km/h in greens of 12 s and 42 s."""
TURN_SATURATION_FLOW_VPH = 1700
"""Turning cars per hour of effective green, fitted as docs/junctions.md describes."""
SATURATION_VPS = 0.47
"""Cars per second of displayed green, so net of lost time. The tuner's model starts from it."""
USUAL_HEADWAY_S = 1.9
"""Seconds between cars that leave a queue. Estimators assume it until they have measured a lane."""

# The fixed plans of generated scenarios.
LOST_TIME_S = 6.0
"""Per stage, with the shortest yellow and the all-red. Measured with `SATURATION_FLOW_VPH`."""
MIN_YELLOW_S = 3
ALL_RED_S = 2
GREEN_LOST_S = LOST_TIME_S - MIN_YELLOW_S - ALL_RED_S
"""Displayed green less effective green."""
MIN_GREEN_S = 5
MAX_CYCLE_S = 120
_REACTION_S = 1.0
_COMFORTABLE_BRAKING_MPS2 = 3.5


class RoadUser(NamedTuple):
    """A class of vehicle, or pedestrians."""

    name: str
    car_units: float
    """The green time that one takes, relative to a car."""
    spacing_m: float
    """The road that one takes in a queue."""
    top_speed_mps: float = inf


CAR = RoadUser("car", 1.0, queues.JAM_SPACING_M)
TRUCK = RoadUser("truck", 2.0, 9.6)
BUS = RoadUser("bus", 2.0, 14.5)
TRAM = RoadUser("tram", 3.0, 24.5)
BICYCLE = RoadUser("bicycle", 0.5, 2.1, 5.3)
PEDESTRIAN = RoadUser("pedestrian", 0.0, 0.0, WALKING_SPEED_MPS)
ROAD_USERS = (CAR, TRUCK, BUS, TRAM, BICYCLE, PEDESTRIAN)

_VEHICLE_CLASSES = {
    CAR: "passenger private taxi hov vip evehicle delivery emergency authority army motorcycle "
    "moped custom1 custom2 ignoring",
    TRUCK: "truck trailer coach container ship aircraft",
    BUS: "bus",
    TRAM: "tram rail_urban subway rail rail_electric rail_fast cable_car",
    BICYCLE: "bicycle scooter wheelchair pedestrian drone",
}
OF_VEHICLE_CLASS = {name: it for it, names in _VEHICLE_CLASSES.items() for name in names.split()}
"""Every vehicle class that SUMO has."""


def road_user(vehicle_class: str) -> RoadUser:
    """The model's class for one of SUMO's vehicle classes."""
    return OF_VEHICLE_CLASS.get(vehicle_class, CAR)


def travel_s(distance_m: float, speed_mps: float, limit_mps: float) -> float:
    """The least time to the stop line, accelerating up to the speed limit."""
    if speed_mps >= limit_mps:
        return distance_m / speed_mps
    gain_s = (limit_mps - speed_mps) / ACCELERATION_MPS2
    gain_m = (limit_mps + speed_mps) / 2 * gain_s
    if distance_m >= gain_m:
        return gain_s + (distance_m - gain_m) / limit_mps
    final_mps = sqrt(speed_mps**2 + 2 * ACCELERATION_MPS2 * max(distance_m, 0.0))
    return (final_mps - speed_mps) / ACCELERATION_MPS2


def yellow_for_s(speed_mps: float) -> int:
    """A yellow long enough for a driver who cannot stop to reach the stop line."""
    return max(MIN_YELLOW_S, ceil(_REACTION_S + speed_mps / (2 * _COMFORTABLE_BRAKING_MPS2)))
