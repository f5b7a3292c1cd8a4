"""What a light can sense, and whose time counts."""

from dataclasses import dataclass

from sumo_slowfast.errors import InputError

SENSING_MODES = ("vehicles", "occupancy")
PRIORITIES = ("none", "transit")
RANGE_LIMITS_M = (10.0, 1000.0)


@dataclass(frozen=True)
class SensingSettings:
    """Settings that every controller run by the plugin takes."""

    sensing: str = "vehicles"
    range_m: float = 200.0
    priority: str = "none"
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

    @property
    def class_weights(self) -> dict[str, float]:
        """Persons in a vehicle, by SUMO vehicle class; any other class counts as one."""
        return {"bus": self.bus_weight, "tram": self.tram_weight}


def require_between(name: str, value: float, least: float, most: float) -> None:
    """Refuse a setting that is out of range, or not a number at all."""
    if not least <= value <= most:
        raise InputError(f"{name}={value:g} is out of range; choose from {least:g} to {most:g}")
