"""Arrival and discharge rates, learned from what a light has seen."""

import math

from sumo_slowfast.traffic.driving import USUAL_HEADWAY_S

ARRIVAL_MEMORY_S = 240.0
"""Long enough to span several cycles, short enough to follow a rush hour."""
_LONGEST_HEADWAY_S = 5.0
"""A lane that is slower than this is obstructed, which is no lasting trait."""
_PRIOR_VEHICLES = 20.0
_DISCHARGE_MEMORY_VEHICLES = 300.0
_SHORTEST_WINDOW_S = 10.0
RATE_INTERVAL_S = 10.0
"""The arrival rates are updated no more often than this, to save work."""


class ArrivalRates:
    """Exponential moving means of the arrivals on each link of a lane."""

    def __init__(self, links: int) -> None:
        self.rates_vps = [0.0] * links
        self.pending = [0.0] * links
        """Add arrivals here, by link. A negative count undoes an arrival."""
        self._pending_s = 0.0
        self._means_vps = [0.0] * links
        self._window_s = _SHORTEST_WINDOW_S

    def advance(self, elapsed_s: float) -> None:
        """Let time pass, and fold the pending arrivals into the rates if that is due."""
        self._pending_s += elapsed_s
        if self._pending_s < RATE_INTERVAL_S:
            return
        # A plain mean at first, so that the rates do not creep up from zero for minutes.
        self._window_s = window_s = min(self._window_s + self._pending_s, ARRIVAL_MEMORY_S)
        kept = max(0.0, 1.0 - self._pending_s / window_s)
        pairs = zip(self._means_vps, self.pending, strict=True)
        self._means_vps = [mean * kept + new / window_s for mean, new in pairs]
        self.rates_vps = [mean if mean > 0 else 0.0 for mean in self._means_vps]
        self.pending = [0.0] * len(self.pending)
        self._pending_s = 0.0


class DischargeRate:
    """Vehicles that left a lane for each second in which its queue was free to flow."""

    def __init__(self) -> None:
        self._vehicles = _PRIOR_VEHICLES
        self._time_s = _PRIOR_VEHICLES * USUAL_HEADWAY_S
        self.rate_vps = 1 / USUAL_HEADWAY_S

    def update(self, vehicles: float, elapsed_s: float) -> None:
        """Add a span of saturated green and the vehicles that left in it."""
        kept = math.exp(-elapsed_s / (USUAL_HEADWAY_S * _DISCHARGE_MEMORY_VEHICLES))
        self._vehicles = self._vehicles * kept + vehicles
        self._time_s = self._time_s * kept + elapsed_s
        self.rate_vps = max(self._vehicles / self._time_s, 1 / _LONGEST_HEADWAY_S)
