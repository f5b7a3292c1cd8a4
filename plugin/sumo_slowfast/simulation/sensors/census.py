"""Which lanes have vehicles, so that no sensor need ask about the empty ones."""

from collections.abc import Sequence

from sumo_slowfast.simulation.connection import Sumo, direct

_LANES_PER_VEHICLE = 1.5
"""Asking where a vehicle is takes as long as asking about so many lanes."""


class Census:
    """When many lights are read at once, it can be quicker to ask each vehicle than each lane."""

    def __init__(self, sumo: Sumo) -> None:
        self.watched = 0
        """Each camera adds the number of lanes that it asks about."""
        self._sumo, self._lane_of = sumo, direct(sumo.vehicle.getLaneID)
        self._busy: set[str] | None = None

    def take(self, share: float) -> None:
        """Call before reading this share of the lights, and `drop` before SUMO goes on."""
        if not self.watched:  # Only cameras may follow every vehicle.
            return
        # `vehicle.getIDCount` would list them all.
        vehicles = int(self._sumo.simulation.getParameter("", "stats.vehicles.running"))
        if _LANES_PER_VEHICLE * vehicles < share * self.watched:
            self._busy = set(map(self._lane_of, self._sumo.vehicle.getIDList()))

    def drop(self) -> None:
        self._busy = None

    def maybe_busy(self, lanes: Sequence[str]) -> Sequence[str]:
        """Those that are not known to be empty, in their order. This asks SUMO nothing."""
        return lanes if self._busy is None else list(filter(self._busy.__contains__, lanes))
