"""How many vehicles a road holds, and when a queue has outgrown it."""

from sumo_slowfast.traffic.driving import JAM_SPACING_M

_TAIL_SHARE, _FILLED_SHARE = 0.7, 0.4


def storage_veh(length_m: float) -> float:
    """The cars that can stand on a lane."""
    return length_m / JAM_SPACING_M


def fills(vehicles: float, length_m: float) -> bool:
    """Whether so many vehicles take up a good part of a road."""
    return vehicles * JAM_SPACING_M > _FILLED_SHARE * length_m


def spills_back(queue_veh: float, tail_m: float, length_m: float) -> bool:
    """Whether a queue ends near the start of its road, and is no single car at a side street."""
    return tail_m > _TAIL_SHARE * length_m and queue_veh * JAM_SPACING_M > _FILLED_SHARE * length_m
