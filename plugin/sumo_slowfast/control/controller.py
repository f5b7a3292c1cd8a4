"""The one interface that every controller implements."""

from collections.abc import Mapping
from numbers import Real
from typing import NamedTuple, Protocol

import numpy as np

from sumo_slowfast.sensing.snapshot import Snapshot

GOAL = "goal"
"""The reason for a change of stage that a controller's own goal has asked for."""


class Decision(NamedTuple):
    """The stage that a controller wants now. Naming the one that shows holds it."""

    stage: int
    reason: str = ""
    """A word or two for the run's record."""
    remaining_s: float | None = None
    """How much longer the controller expects to hold the green, if it knows."""
    saved_veh_s: float | None = None
    """The delay that it expects to save by extending the green, if it knows."""
    goals: tuple[float, float] | None = None
    """The paper's goal, a mean queue in vehicles, for ending now and for the best later end."""


class Controller(Protocol):
    """One instance serves all lights of a run; `snapshot.light.id` tells them apart.

    Two more methods are called if present: `observe(snapshots)` with all lights before any of them
    is decided, and `reset()` when an attached simulation loads a state.
    """

    def decide(self, snapshot: Snapshot) -> Decision:
        """Called once a second for each light that is free to change."""
        ...


class Clocked:
    """The base of a controller that is asked at fixed intervals, as a learning agent is.

    It is then asked about every light, free to change or not, and each decision stands until the
    next: a light that becomes free in between follows it.
    """

    interval_s: float
    needs_rates: bool = True
    """Whether it may use arrival rates. If not, cameras need not be read between decisions."""

    def finish(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Called with all lights after the last step of a run."""


def checked(decision: object, snapshot: Snapshot) -> Decision:
    """Return the result of `decide` in plain types. Raise if the light cannot follow it."""
    if not isinstance(decision, Decision):
        raise TypeError(f"decide() must return a Decision, not {decision!r}")
    stage, reason, remaining_s = decision[:3]
    if type(stage) is not int:
        if not (isinstance(stage, Real | np.bool_) and float(stage).is_integer()):
            raise TypeError(f"a stage must be a whole number, not {stage!r}")
        decision = decision._replace(stage=int(stage))
    if not 0 <= stage < len(snapshot.min_greens_s):
        raise ValueError(f"the light has no stage {stage}")
    if not (isinstance(reason, str) and (reason.isascii() or _is_unicode(reason))):
        raise TypeError(f"a reason must be text, not {reason!r}")
    if remaining_s is not None and type(remaining_s) is not float:
        if not isinstance(remaining_s, Real):
            raise TypeError(f"remaining_s must be a number or None, not {remaining_s!r}")
        decision = decision._replace(remaining_s=float(remaining_s))
    return decision


def _is_unicode(text: str) -> bool:
    """Whether the text can be written to a file, which half a surrogate pair cannot."""
    return text.encode(errors="replace").decode() == text
