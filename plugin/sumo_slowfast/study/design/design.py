"""What a study runs: entries, times demand scales, times seeds. Checked before any of it."""

import sys
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from sumo_slowfast.control.baselines import BASELINES, EXISTING
from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.scenarios.scenario import SCALE_LIMITS
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.design.entries import Entry, Sweep, count_entries, entries_of
from sumo_slowfast.study.design.rehearsal import rehearse

MAX_SEEDS = 1000
MAX_RUNS = 10_000
MAX_JOBS = 1024
MAX_SEED = 2**31 - 1  # SUMO reads it as a 32-bit integer
MAX_WARM_UP_S = 7 * 24 * 3600
DEFAULT_SEEDS = 3


@dataclass(frozen=True)
class Design:
    """A study's choices, apart from its scenario."""

    controllers: tuple[str | Entry, ...]
    """As typed, or the entry of an instance."""
    seeds: int = DEFAULT_SEEDS
    first_seed: int = 1
    scales: tuple[float, ...] = (1.0,)
    baseline: str | None = None
    options: RunOptions = field(default_factory=RunOptions)
    sweep: Sweep = field(default_factory=dict)
    scenarios: int = 1
    """How many share it, and so its limit on runs."""
    limits_path: str | None = None
    """Where `options.limits` was read, for the command that repeats the study."""
    fresh: bool = False
    """Make every run again."""

    def __post_init__(self) -> None:
        require_within("--seeds", self.seeds, 1, MAX_SEEDS)
        require_within("--seed", self.first_seed, 0, MAX_SEED - self.seeds + 1)
        require_within("--warm-up", self.options.warm_up_s, 0, MAX_WARM_UP_S)
        for scale in self.scales:
            require_within("--scale", scale, *SCALE_LIMITS)
        if str(Path.cwd()) not in sys.path:  # A user's controller is looked for there too.
            sys.path.append(str(Path.cwd()))
        if any(text.startswith("__main__.") for text in self.typed):
            raise InputError(
                "runs cannot import a controller from __main__; "
                "pass an instance of it, or move it to a module"
            )
        texts = [it for it in self.controllers if isinstance(it, str)]
        rehearse(texts, self.sweep, self.options.timeout_s, MAX_RUNS)
        entries = count_entries(self.controllers, self.sweep)
        runs = self.scenarios * entries * len(self.scales) * self.seeds
        if runs > MAX_RUNS:
            raise InputError(f"{runs} runs are past the limit of {MAX_RUNS} in one study; split it")
        _require_distinct("--controller", self.typed)
        _require_distinct("--scale", self.scales)
        for key, values in self.sweep.items():
            _require_distinct(f"--sweep {key}", values)
        _require_distinct("--controller", self.names)
        _ = self.reference

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        return tuple(entries_of(self.controllers, self.sweep))

    @property
    def typed(self) -> list[str]:
        return [it if isinstance(it, str) else it.text for it in self.controllers]

    @property
    def names(self) -> list[str]:
        return [entry.name for entry in self.entries]

    @property
    def seed_values(self) -> range:
        return range(self.first_seed, self.first_seed + self.seeds)

    @cached_property
    def reference(self) -> str:
        """The baseline's name: the entry asked for, else the existing plan, else the first."""
        existing = [entry.name for entry in self.entries if entry.is_existing_plan]
        if self.baseline is None:
            return (existing or self.names)[0]
        found = [
            entry.name
            for way in ("name", "text", "series")
            for entry in self.entries
            if getattr(entry, way) == self.baseline
        ]
        if BASELINES.get(self.baseline) is EXISTING:
            found += existing
        if not found:
            choices = ", ".join(self.names)
            raise InputError(f"the baseline {self.baseline!r} is not run; choose from {choices}")
        return found[0]

    @property
    def persons_per_vehicle(self) -> dict[str, float]:
        """One load for each class in all runs: the one that the controllers set, if they agree."""
        agreed = {}
        for name in ("bus_weight", "tram_weight"):
            given = {it.spec.settings[name] for it in self.entries if name in it.spec.settings}
            if len(given) == 1:
                agreed[name] = given.pop()
        return SensingSettings(**agreed).class_weights


def _require_distinct(name: str, values: Sequence[Hashable]) -> None:
    if not values:
        raise InputError(f"{name} needs at least one value")
    for value, count in Counter(values).items():
        if count > 1:
            raise InputError(f"{name} names {value} twice")
