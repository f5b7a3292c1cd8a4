"""The one interface that every controller implements."""

import inspect
from collections.abc import Callable, Mapping
from numbers import Real
from typing import Any, NamedTuple, Protocol, cast

import numpy as np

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


class Clocked:
    """The base of a controller that is asked at fixed intervals, as a learning agent is.

    It is then asked about every light, free to change or not, and each decision stands until the
    next: a light that becomes free in between follows it.
    """

    interval_s: float
    needs_rates: bool = True
    """Whether it may use arrival rates. If not, a camera need not count between two questions."""

    def finish(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Is shown the lights once more, after the last step of a run."""


Observer = Callable[[Mapping[str, Snapshot]], None]


def observer_of(controller: Controller) -> Observer | None:
    """A controller's `observe(snapshots)`, which sees all lights before any of them is decided.

    A method of that name that takes one `snapshot`, or several arguments, is a private helper.
    """
    arguments = _arguments(method := getattr(controller, "observe", None), {})
    return None if arguments is None or "snapshot" in arguments else cast(Observer, method)


def resetter_of(controller: Controller | None) -> Callable[[], object] | None:
    """A controller's `reset()`. A method of that name that needs arguments is a private helper."""
    method = getattr(controller, "reset", None)
    return None if _arguments(method) is None else method


def _arguments(method: Any, *values: object) -> Mapping[str, object] | None:
    """The values by the names of the method's parameters, or None if it cannot take them."""
    try:
        return inspect.signature(method).bind(*values).arguments
    except (TypeError, ValueError):
        return None


def checked(decision: object, snapshot: Snapshot) -> Decision:
    """What `decide` returned, in plain types, if it is a decision that the light can follow."""
    if not isinstance(decision, Decision):
        raise TypeError(f"decide() must return a Decision, not {decision!r}")
    stage, reason, remaining_s = decision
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
    """A `str` can hold half a surrogate pair, which no file can."""
    return text.encode(errors="replace").decode() == text
