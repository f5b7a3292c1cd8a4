"""The settings for sensing and for transit priority."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

from sumo_slowfast.errors import InputError, require_between
from sumo_slowfast.sensing.layout import Layout

SENSING_MODES = ("vehicles", "occupancy", "loops", "connected", "installed")
PRIORITIES = ("fair", "none", "transit")
RANGE_LIMITS_M = (10.0, 1000.0)
_MODES_OF_SETTING = {
    "share": ("connected",),
    "position_error_m": ("vehicles", "connected"),
    **dict.fromkeys(("miss_rate", "dead_share", "stuck_share"), ("loops", "installed")),
}


@dataclass(frozen=True)
class SensingSettings:
    """Settings that every controller run by the plugin takes."""

    sensing: str = "vehicles"
    range_m: float = 200.0
    share: float = 0.3
    """The share of vehicles that report."""
    miss_rate: float = 0.0
    """The chance that a loop overlooks a vehicle."""
    dead_share: float = 0.0
    """The share of loops that never show a vehicle."""
    stuck_share: float = 0.0
    """The share of loops that always show one."""
    latency_s: float = 0.0
    """The age of a reading when the controller gets it."""
    position_error_m: float = 0.0
    """The standard deviation of a sensed position."""
    priority: str = "fair"
    """`fair` favours transit only at lights whose existing plan does."""
    bus_weight: float = 40.0
    tram_weight: float = 100.0

    def __post_init__(self) -> None:
        for name, choices in (("sensing", SENSING_MODES), ("priority", PRIORITIES)):
            if getattr(self, name) not in choices:
                raise InputError(
                    f"unknown {name} {getattr(self, name)!r}; choose from {', '.join(choices)}"
                )
        require_between("range_m", self.range_m, *RANGE_LIMITS_M)
        require_between("bus_weight", self.bus_weight, 0, 1000)
        require_between("tram_weight", self.tram_weight, 0, 1000)
        require_between("latency_s", self.latency_s, 0, 60)
        require_between("position_error_m", self.position_error_m, 0, 100)
        require_between("share", self.share, 0.01, 1)
        for name in ("miss_rate", "dead_share", "stuck_share"):
            require_between(name, getattr(self, name), 0, 1)
        if self.dead_share + self.stuck_share > 1:
            raise InputError("dead_share and stuck_share may add up to 1 at most")

    @classmethod
    def from_given(cls, given: Mapping[str, Any]) -> Self:
        """The user's settings. One that would do nothing in the chosen mode is refused."""
        settings = cls(**given)
        for name, modes in _MODES_OF_SETTING.items():
            if name in given and settings.sensing not in modes:
                needed = " or ".join(modes)
                raise InputError(f"{name} needs sensing={needed}, not sensing={settings.sensing}")
        return settings

    @property
    def class_weights(self) -> dict[str, float]:
        """Persons in a vehicle, by SUMO vehicle class; any other class counts as one."""
        return {"bus": self.bus_weight, "tram": self.tram_weight}

    def transit_weights(self, layout: Layout) -> dict[str, float]:
        """The weights of the classes that have priority at a light, and announce themselves."""
        inherits = self.priority == "fair" and layout.favours_transit
        return self.class_weights if inherits or self.priority == "transit" else {}
