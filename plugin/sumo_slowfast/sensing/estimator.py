"""What every way of sensing has in common."""

from collections.abc import Sequence
from typing import Any, Protocol

from sumo_slowfast.sensing.layout import JAM_SPACING_M, Stretch
from sumo_slowfast.sensing.snapshot import Jam, Traffic

GO = "Ggs"
"""The letters at which a vehicle may pass."""


class Estimator(Protocol):
    """Turns one light's raw readings into its picture of the traffic."""

    def update(self, reading: Any, time_s: float, go_s: Sequence[float], state: str) -> Traffic:
        """`go_s` says for each link how long it has let vehicles pass: 0 on yellow and red."""
        ...


def jam_on(stretch: Stretch, queue: float, vehicles: float) -> Jam:
    """A queue on one stretch of an exit, with `vehicles` on all the exit up to its far end."""
    return Jam(queue, max(0.0, (stretch.offset_m + stretch.length_m) / JAM_SPACING_M - vehicles))
