"""How vehicles drive up to a stop line and away from it. The figures are SUMO's default car's.

The classes of road user that the model tells apart. The figures are SUMO's defaults.

The figures from which generated scenarios get their fixed plans.
"""

import math
from math import inf, sqrt
from typing import NamedTuple

JAM_SPACING_M = 7.5
"""Road taken by a standing car: its length and its gap."""
HALTING_MPS = 0.1
"""Below this speed SUMO counts a vehicle as standing."""
QUEUEING_MPS = 3.0
"""A slower vehicle is in a queue, though it may be moving up."""
CREEPING_MPS = 2.0

FULL_ACCELERATION_MPS2 = 2.6
DAWDLING_MPS = 0.65
"""What a driver falls short of the speed that was possible, in each second."""
ACCELERATION_MPS2 = 2.0
"""What a car achieves, dawdling included."""
BRAKING_MPS2 = 4.5
TIME_GAP_S = 1.0

USUAL_HEADWAY_S = 1.9
"""Between cars that leave a queue."""
YELLOW_USED_S = 1.0
"""A vehicle this near the line cannot stop for a yellow, so it needs no more green."""
STALL_S = 4.0
"""A vehicle that has stood this long at its green is held up by something else."""
WALKING_SPEED_MPS = 1.3


def travel_s(distance_m: float, speed_mps: float, limit_mps: float) -> float:
    """The earliest time at the stop line, accelerating up to the limit."""
    if speed_mps >= limit_mps:
        return distance_m / speed_mps
    gain_s = (limit_mps - speed_mps) / ACCELERATION_MPS2
    gain_m = (limit_mps + speed_mps) / 2 * gain_s
    if distance_m >= gain_m:
        return gain_s + (distance_m - gain_m) / limit_mps
    final_mps = sqrt(speed_mps**2 + 2 * ACCELERATION_MPS2 * max(distance_m, 0.0))
    return (final_mps - speed_mps) / ACCELERATION_MPS2


class RoadUser(NamedTuple):
    """What the model knows of a class."""

    name: str
    car_units: float
    """How much green one takes, against a car."""
    spacing_m: float
    """The road that one takes in a queue."""
    top_speed_mps: float = inf


CAR = RoadUser("car", 1.0, JAM_SPACING_M)
TRUCK = RoadUser("truck", 2.0, 9.6)
BUS = RoadUser("bus", 2.0, 14.5)
TRAM = RoadUser("tram", 3.0, 24.5)
BICYCLE = RoadUser("bicycle", 0.5, 2.1, 5.3)
PEDESTRIAN = RoadUser("pedestrian", 0.0, 0.0, WALKING_SPEED_MPS)
ROAD_USERS = (CAR, TRUCK, BUS, TRAM, BICYCLE, PEDESTRIAN)

_OF_VEHICLE_CLASS = {
    "truck": TRUCK,
    "trailer": TRUCK,
    "coach": TRUCK,
    "bus": BUS,
    "tram": TRAM,
    "bicycle": BICYCLE,
}


def road_user(vehicle_class: str) -> RoadUser:
    """The model's class for one of SUMO's."""
    return _OF_VEHICLE_CLASS.get(vehicle_class, CAR)


# Measured in SUMO with its default car at 50 km/h; docs/networks.md gives the method.
SATURATION_FLOW_VPH = 1850
LOST_TIME_S = 6.0  # for each stage, with the shortest yellow and the all-red

MIN_YELLOW_S = 3
ALL_RED_S = 2
GREEN_LOST_S = LOST_TIME_S - MIN_YELLOW_S - ALL_RED_S  # green less effective green
MIN_GREEN_S = 5
MAX_CYCLE_S = 120
_REACTION_S = 1.0
_BRAKING_MPS2 = 3.5


def yellow_for_s(speed_mps: float) -> int:
    """Long enough for a driver who cannot stop to reach the stop line."""
    return max(MIN_YELLOW_S, math.ceil(_REACTION_S + speed_mps / (2 * _BRAKING_MPS2)))
