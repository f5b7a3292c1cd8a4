"""The one interface that every controller implements."""

from typing import NamedTuple, Protocol

from sumo_slowfast.sensing.snapshot import Snapshot


class Decision(NamedTuple):
    """The stage that a controller wants now. Naming the one that shows holds it."""

    stage: int
    reason: str = ""
    """A word or two for the run's record."""
    remaining_s: float | None = None
    """How much longer the controller expects to hold the green, if it knows."""


class Controller(Protocol):
    """One instance serves all lights of a run; `snapshot.light.id` tells them apart."""

    def decide(self, snapshot: Snapshot) -> Decision:
        """Called once a second for each light that is free to change."""
        ...
