"""What a study runs: entries, times demand scales, times seeds. It is checked before any run."""

import os
import pickle
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from sumo_slowfast.control.catalogue import BASELINES, EXISTING
from sumo_slowfast.control.notation import Notation
from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.files.processes import child, python_command
from sumo_slowfast.scenarios.scenario import SCALE_LIMITS
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.design.classes import UNIMPORTABLE
from sumo_slowfast.study.design.entries import Entry, Sweep, check_sweep, count_entries, entries_of
from sumo_slowfast.study.running import hanging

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
    """The text of each controller, or the entry of an instance."""
    seeds: int = DEFAULT_SEEDS
    first_seed: int = 1
    scales: tuple[float, ...] = (1.0,)
    baseline: str | None = None
    options: RunOptions = field(default_factory=RunOptions)
    sweep: Sweep = field(default_factory=dict)
    scenarios: int = 1
    """How many scenarios run this design. All their runs count towards `MAX_RUNS`."""
    limits_path: str | None = None
    """Where `options.limits` was read, for the command that repeats the study."""
    fresh: bool = False
    """Make every run again."""
    with_report: bool = False
    """Whether the caller writes a report, which can then take the place of an earlier one."""

    def __post_init__(self) -> None:
        require_within("--seeds", self.seeds, 1, MAX_SEEDS)
        require_within("--seed", self.first_seed, 0, MAX_SEED - self.seeds + 1)
        require_within("--warm-up", self.options.warm_up_s, 0, MAX_WARM_UP_S)
        for scale in self.scales:
            require_within("--scale", scale, *SCALE_LIMITS)
        if str(Path.cwd()) not in sys.path:  # A user's controller is looked for there too.
            sys.path.append(str(Path.cwd()))
        named = (it for it in self.parsed if isinstance(it, Notation) and "." in it.name)
        if own := [it for it in named if not it.name.startswith(UNIMPORTABLE)]:
            _try_loading(own, self.sweep, self.options.timeout_s)
        entries = sum(count_entries(it, self.sweep) for it in self.parsed)
        runs = self.scenarios * entries * len(self.scales) * self.seeds
        if runs > MAX_RUNS:
            raise InputError(f"{runs} runs are past the limit of {MAX_RUNS} in one study; split it")
        _require_distinct("--controller", [it.text for it in self.parsed])
        _require_distinct("--scale", self.scales)
        for key, values in self.sweep.items():
            _require_distinct(f"--sweep {key}", values)
        _require_distinct("--controller", self.names)
        _ = self.reference

    @cached_property
    def parsed(self) -> list[Notation | Entry]:
        return [Notation.parse(it) if isinstance(it, str) else it for it in self.controllers]

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        if self.sweep:
            check_sweep(self.parsed, self.sweep)
        return tuple(entry for it in self.parsed for entry in entries_of(it, self.sweep))

    @property
    def names(self) -> list[str]:
        return [entry.name for entry in self.entries]

    @property
    def seed_values(self) -> range:
        return range(self.first_seed, self.first_seed + self.seeds)

    @cached_property
    def reference(self) -> str:
        """The baseline's name: the entry asked for, else the existing plan, else the first."""
        unchanged = (it for it in self.entries if not (it.plan or it.net))
        existing = [it.name for it in unchanged if it.spec.baseline is EXISTING]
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
        """The persons in a vehicle of each class: what the controllers set, if they agree."""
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


def _try_loading(controllers: list[Notation], sweep: Sweep, timeout_s: float) -> None:
    """Refuse a user's controller whose import or `__init__` hangs, exits or waits for input.

    A child process loads it first, since that can be ended. Other faults show when this one does.
    """
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        order, log_file, refusal = (Path(folder, name) for name in ("order", "log", "refusal"))
        order.write_bytes(pickle.dumps((controllers, dict(sweep), timeout_s, refusal)))
        command = python_command(f"{__name__}._load_in_child", str(order))
        with (
            log_file.open("wb") as log,
            child(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log) as process,
        ):
            process.wait()
        if refusal.exists():
            raise InputError(refusal.read_text(encoding="utf-8"))
        if process.returncode and (cause := hanging.where_it_hung(log_file, timeout_s)):
            raise InputError(cause)


def _load_in_child(order: str) -> None:
    controllers, sweep, timeout_s, refusal = pickle.loads(Path(order).read_bytes())
    hanging.refuse_keyboard()
    watchdog = hanging.Watchdog(timeout_s)
    try:
        for each in controllers:
            watchdog.restart()
            with suppress(InputError):
                if count_entries(each, sweep) <= MAX_RUNS:
                    watchdog.restart()
                    for _ in entries_of(each, sweep):
                        watchdog.restart()
    except (hanging.WaitsForKeyboard, SystemExit) as error:
        exits = f"the controller calls sys.exit() while it loads, at {hanging.raised_at(error)}"
        cause = exits if isinstance(error, SystemExit) else str(error)
        refusal.write_text(cause, encoding="utf-8", errors="replace")
    finally:
        os._exit(0)  # A thread that a controller has started must not keep this process alive.
