"""Find vehicles that wait for each other in a circle, before a teleport can break it."""

from collections.abc import Iterator
from functools import cache

from sumo_slowfast.simulation.connection import Sumo, lane_links

_SETTLED_S = 10.0  # A vehicle that has stood for less may only be moving up.
_ACROSS_JUNCTION_M = 50.0
_URGENT = 1 << 8
_SIDES = ((1, 1 << 1, (0b100, 0b110)), (-1, 1 << 2, (0b101, 0b111)))
"""TraCI's codes for left and right: the direction, the wish, and the blockers behind and ahead."""


def circular_wait(sumo: Sumo, waits_s: dict[str, float], stuck_s: float) -> list[str]:
    """A vehicle that has stood for `stuck_s` and in the end waits for itself, and those between."""

    @cache
    def awaited(vehicle: str) -> list[str]:
        others = (it for it in _in_the_way(sumo, vehicle) if it != vehicle)
        return [it for it in others if waits_s.get(it, 0.0) >= _SETTLED_S]

    for first in (vehicle for vehicle, waited_s in waits_s.items() if waited_s >= stuck_s):
        reached, ahead = dict[str, None](), list(awaited(first))
        while ahead:
            if (vehicle := ahead.pop()) not in reached:
                reached[vehicle] = None
                ahead += awaited(vehicle)
        if first in reached:
            return list(reached)
    return []


def _in_the_way(sumo: Sumo, vehicle: str) -> Iterator[str]:
    """Who must move before it can: its leader, or else those across its path or lane change."""
    api, lane = sumo.vehicle, sumo.vehicle.getLaneID(vehicle)

    def room_behind_m(other: str) -> float:
        is_inside = api.getLaneID(other).startswith(":")
        return -1.0 if is_inside else api.getLanePosition(other) - api.getLength(other)

    leader, gap_m = api.getLeader(vehicle, _ACROSS_JUNCTION_M) or ("", 0.0)
    if leader and gap_m <= _ACROSS_JUNCTION_M:
        # Beyond a junction, a leader holds it up only by leaving it no room there.
        needed_m = api.getLength(vehicle) + 2 * api.getMinGap(vehicle)
        if api.getLaneID(leader) == lane or min(gap_m, room_behind_m(leader)) < needed_m:
            yield leader
            return
    conflicts = api.getJunctionFoes(vehicle, _ACROSS_JUNCTION_M)
    foes = [foe for foe, own_m, foes_m, *_ in conflicts if foes_m < 0 <= own_m]  # There first.
    if lane.startswith(":"):  # Where SUMO names none.
        for crossed in sumo.lane.getInternalFoes(lane_links(sumo, lane)[0].via_lane or lane):
            foes += sumo.lane.getLastStepVehicleIDs(crossed)
            for link in lane_links(sumo, crossed):
                foes += sumo.lane.getLastStepVehicleIDs(link.to_lane)[:1]
    yield from (foe for foe in foes if room_behind_m(foe) < 0)
    for side, wish, blockers in _SIDES:
        if (state := api.getLaneChangeState(vehicle, side)[0]) & _URGENT and state & wish:
            yield from (it for mode in blockers for it, _ in api.getNeighbors(vehicle, mode))
