"""Adds those who make themselves known, pedestrians and transit, to an estimate of the rest."""

from sumo_slowfast.sensing.snapshot import Lane, Traffic, Vehicle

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
