"""Queue arithmetic: how much road a queue takes, and the rules for when a road is full.

The rules differ on purpose, since each suits what its user can sense and what it does next.
"""

JAM_SPACING_M = 7.5
"""The road that a standing car takes: the length and minimum gap of SUMO's default car."""
QUEUE_GAP_M = 25.0
"""A slow vehicle with more free road than this ahead of it is not part of a light's queue."""
ROOM_TO_ENTER_M = 80.0
"""The free road that SUMO needs to insert a vehicle at speed: its stopping distance."""

_CROWDED_SHARE = 0.4
_SPILLBACK_TAIL_SHARE = 0.7
_NEARLY_FULL_ROOM_VEH = 8


def storage_veh(length_m: float) -> float:
    """The number of cars that can stand on a lane of this length."""
    return length_m / JAM_SPACING_M


def queue_length_m(vehicles: float, lanes: int = 1) -> float:
    """The length of a standing queue of cars, spread evenly over the lanes."""
    return vehicles * JAM_SPACING_M / lanes


def spills_back(queue_veh: float, tail_m: float, length_m: float) -> bool:
    """Whether a queue ends near the start of its road, and is more than a car at a side street."""
    is_long = queue_veh * JAM_SPACING_M > _CROWDED_SHARE * length_m
    return is_long and tail_m > _SPILLBACK_TAIL_SHARE * length_m


def lane_is_full(queue_m: float, storage_m: float) -> bool:
    """Whether a lane has a queue, and no room for another car behind it."""
    return queue_m > 0 and queue_m > storage_m - JAM_SPACING_M


def exit_is_full(room_veh: float) -> bool:
    """Whether the road beyond a junction has no room for another car."""
    return room_veh < 1


def exit_is_nearly_full(room_veh: float) -> bool:
    """Whether the road beyond a junction has too little room for one green's traffic."""
    return room_veh < _NEARLY_FULL_ROOM_VEH


def blocks_entry(tail_m: float, entry_m: float) -> bool:
    """Whether a queue keeps vehicles from entering the network `entry_m` before the stop line."""
    return tail_m > 0 and tail_m >= entry_m - min(ROOM_TO_ENTER_M, entry_m / 2)
