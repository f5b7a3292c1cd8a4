"""The baselines: signal programs that SUMO runs itself, while the plugin only watches."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from sumo_slowfast.errors import require_between
from sumo_slowfast.signals.model.limits import DEFAULT_MAX_GREEN_S

_RANGES = {"min_green_s": (0, DEFAULT_MAX_GREEN_S), "budget_s": (1, 86400)}


@dataclass(frozen=True)
class Baseline:
    """What a baseline is, and what it adds to the scenario."""

    name: str
    defaults: Mapping[str, Any] = field(default_factory=dict)
    """Its settings."""
    tuned: bool = False
    """It adds a fixed plan, which is tuned to the demand before the runs."""
    logic: Literal["actuated", "delay_based"] | None = None
    """It adds programs that put the lights under this controller of SUMO's."""

    @property
    def is_existing_plan(self) -> bool:
        """It adds nothing, so whatever the lights do is the scenario's doing."""
        return not self.tuned and self.logic is None

    def check(self, settings: Mapping[str, Any]) -> None:
        """Raise InputError for a setting that is out of range."""
        for key, (lowest, highest) in _RANGES.items():
            if key in settings:
                require_between(key, settings[key], lowest, highest)


EXISTING = Baseline("fixed")
TUNED = Baseline("fixed-tuned", {"min_green_s": None, "budget_s": 150.0}, tuned=True)
BASELINES = {
    baseline.name: baseline
    for baseline in (
        EXISTING,
        TUNED,
        Baseline("actuated", {"min_green_s": None}, logic="actuated"),
        Baseline("delay-based", {"min_green_s": None}, logic="delay_based"),
    )
} | {"existing": EXISTING}


def baseline_of(controller: str) -> Baseline | None:
    """The baseline that a name with any settings stands for. None if the plugin runs it."""
    return BASELINES.get(controller.partition(":")[0].strip())
