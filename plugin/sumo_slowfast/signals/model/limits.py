"""The timing limits under which every controller works."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sumo_slowfast.errors import InputError, require_between

DEFAULT_MIN_GREEN_S = 5.0
DEFAULT_MAX_GREEN_S = 90.0
DEFAULT_MAX_RED_S = 120.0
MIN_WALK_S = 5.0
"""Pedestrians need this long to see their green and step off, whatever the vehicles' minimum."""
CONTROLLER_DEFAULTS = {
    "min_green_s": None,
    "max_green_s": DEFAULT_MAX_GREEN_S,
    "max_red_s": DEFAULT_MAX_RED_S,
    "keep_order": False,
}
"""The limits that a controller takes as settings. The keys of saved plans hash exactly these."""
SHORTEST_YELLOW_S = 3.0
_YELLOW_LIMITS_S = (0.1, 15.0)
_UNSET: Any = None  # `Limits` replaces it on construction, once it has noted what was given.


class Bounds(NamedTuple):
    """What the user has set for a stage. None leaves a limit to the program, or to its default."""

    min_green_s: float | None = None
    max_green_s: float | None = None
    max_red_s: float | None = None
    max_pedestrian_wait_s: float | None = None


def require_limit(name: str, value: object) -> None:
    """Refuse an invalid setting: `keep_order` is true or false, any other a time above 0."""
    if name == "keep_order":
        if not isinstance(value, bool):
            raise InputError(f"keep_order must be true or false, not {value!r}")
    elif isinstance(value, bool) or not isinstance(value, int | float) or not 0 < value < math.inf:
        raise InputError(f"{name} must be a number of seconds above 0, not {value!r}")


@dataclass(frozen=True)
class Limits:
    """The limits at one light. `Light` tells what they come to for each stage and link."""

    min_green_s: float | None = None
    """None means 5 s, or the stage's own minimum where that is longer."""
    max_green_s: float = _UNSET
    """Counted while somebody else waits."""
    max_red_s: float = _UNSET
    """Counted while somebody waits at that red."""
    keep_order: bool = False
    min_cycle_s: float | None = None
    max_cycle_s: float | None = None
    """The bounds on the cycle length of a tuned plan, where the user has set them."""
    yellow_s: float | None = None
    """The yellow of every change, in place of the program's."""
    textbook: bool = False
    whole_light: Bounds = _UNSET
    """What the user has set for all stages. A value counts even if it equals the default."""
    by_stage: Mapping[int, Bounds] = field(default_factory=dict, hash=False)
    """For the stages that have settings of their own, with the light's filled in."""

    def __post_init__(self) -> None:
        if self.whole_light is _UNSET:
            vars(self)["whole_light"] = Bounds(self.min_green_s, self.max_green_s, self.max_red_s)
        vars(self).update({k: v for k, v in CONTROLLER_DEFAULTS.items() if vars(self)[k] is _UNSET})
        least_s = DEFAULT_MIN_GREEN_S if self.min_green_s is None else self.min_green_s
        require_limit("min_green_s", least_s)
        require_limit("max_green_s", self.max_green_s)
        require_limit("max_red_s", self.max_red_s)
        require_limit("keep_order", self.keep_order)
        if self.yellow_s is not None:
            require_between("yellow_s", self.yellow_s, *_YELLOW_LIMITS_S)
        if self.max_green_s < least_s:
            raise InputError(
                f"max_green_s must be at least the minimum green of {least_s:g} s, "
                f"not {self.max_green_s:g}"
            )
        if self.max_red_s < (red_s := least_s + 2 * SHORTEST_YELLOW_S):
            raise InputError(
                f"max_red_s must be at least {red_s:g} s (one minimum green and two yellows), "
                f"not {self.max_red_s:g}"
            )

    @property
    def allows_further_stages(self) -> bool:
        """Whether stages that the program never shows may be used."""
        return not (self.keep_order or self.textbook)

    def of_stage(self, stage: int) -> Bounds:
        """What the user has set for a stage."""
        return self.by_stage.get(stage, self.whole_light)
