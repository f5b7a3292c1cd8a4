"""Who is on some lanes, found by whichever way takes fewer questions."""

from collections.abc import Sequence
from itertools import chain, compress, repeat

import numpy as np

from sumo_slowfast.simulation.connection import Sumo, direct
from sumo_slowfast.traffic.arrays import Ints

_LANES_PER_VEHICLE = 1.2
"""Asking where a vehicle is takes as long as asking about so many lanes."""


class Census:
    """Asks each lane for its vehicles, or each vehicle for its lane."""

    def __init__(self, sumo: Sumo, lanes: Sequence[str]) -> None:
        self._sumo, self._lanes = sumo, lanes
        self._places = {lane: place for place, lane in enumerate(lanes)}
        self._names_on = direct(sumo.lane.getLastStepVehicleIDs)
        self._lane_of = direct(sumo.vehicle.getLaneID)

    def take(self) -> tuple[Sequence[str], Ints]:
        """The vehicles in no certain order, and each one's lane as a place in `lanes`."""
        # `vehicle.getIDCount` would list them all.
        vehicles = int(self._sumo.simulation.getParameter("", "stats.vehicles.running"))
        if _LANES_PER_VEHICLE * vehicles < len(self._lanes):
            return self._by_vehicle()
        return self.by_lane()

    def by_lane(self) -> tuple[Sequence[str], Ints]:
        """The same, with no question about any vehicle."""
        names = list(map(self._names_on, self._lanes))
        lanes = np.arange(len(names)).repeat(np.fromiter(map(len, names), np.int64, len(names)))
        return list(chain.from_iterable(names)), lanes

    def _by_vehicle(self) -> tuple[Sequence[str], Ints]:
        names = self._sumo.vehicle.getIDList()
        places = map(self._places.get, map(self._lane_of, names), repeat(-1))
        lanes = np.fromiter(places, np.int64, len(names))
        is_watched = lanes >= 0
        return list(compress(names, is_watched.tolist())), lanes[is_watched]
