"""The controllers and baselines by name: check their settings, and build them."""

import importlib
import inspect
import random
import sys
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, cast

from sumo_slowfast.control.controller import Controller
from sumo_slowfast.control.notation import Notation, name_in
from sumo_slowfast.errors import InputError, require_between
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.signals.model.limits import (
    CONTROLLER_DEFAULTS,
    DEFAULT_MAX_GREEN_S,
    Limits,
    require_limit,
)
from sumo_slowfast.signals.model.limits_file import LIGHT_KEYS

# Paths rather than classes, so that only the one in use is imported.
RUN_BY_PLUGIN = {
    "max-pressure": "sumo_slowfast.control.rules.max_pressure.MaxPressure",
    "self-control": "sumo_slowfast.control.rules.self_control.SelfControl",
    "one-phase": "sumo_slowfast.control.paper.one_phase.OnePhase",
    "two-phase": "sumo_slowfast.control.paper.two_phase.TwoPhase",
    "stop-price": "sumo_slowfast.control.paper.one_phase.StopPrice",
    "queue": "sumo_slowfast.control.paper.one_phase.QueueVariant",
    "hybrid": "sumo_slowfast.control.paper.two_phase.Hybrid",
    "clear-then-extend": "sumo_slowfast.control.rules.clear_then_extend.ClearThenExtend",
    "horizon": "sumo_slowfast.control.horizon.Horizon",
}
RECOMMENDED = "horizon"
DEFAULT_COMPARISON = ("fixed", "fixed-tuned", "one-phase", "two-phase", "stop-price", "horizon")

_UNGUARDED = ("clear-then-extend",)
_TRUTH = {"true": True, "false": False}
_ADAPTIVE_DEFAULTS = {"min_green_s": None, "yellow_s": None}
_BASELINE_RANGES = {"min_green_s": (0, DEFAULT_MAX_GREEN_S), "budget_s": (1, 86400)}


@dataclass(frozen=True)
class Baseline:
    """A signal program that SUMO runs itself, while the plugin only watches."""

    name: str
    defaults: Mapping[str, Any] = field(default_factory=dict)
    tuned: bool = False
    """Whether it adds a fixed plan, which is tuned to the demand before the runs."""
    logic: Literal["actuated", "delay_based"] | None = None
    """The type of the SUMO programs that it adds to the scenario, if it adds any."""

    @property
    def is_existing_plan(self) -> bool:
        return not self.tuned and self.logic is None


EXISTING = Baseline("fixed")
TUNED = Baseline("fixed-tuned", {"min_green_s": None, "budget_s": 150.0}, tuned=True)
BASELINES = {
    EXISTING.name: EXISTING,
    TUNED.name: TUNED,
    "actuated": Baseline("actuated", _ADAPTIVE_DEFAULTS, logic="actuated"),
    "delay-based": Baseline("delay-based", _ADAPTIVE_DEFAULTS, logic="delay_based"),
    "existing": EXISTING,
}


@dataclass(frozen=True)
class ControllerSpec:
    """A controller as the user asked for it, checked and ready to be built in any process."""

    text: str
    name: str
    settings: dict[str, Any]
    """Only the settings that the user gave."""
    ready_made: Controller | None = None
    """The instance, if the user passed one rather than a name."""
    is_remote: bool = False
    """The instance only relays the decisions of another process, which cannot reach SUMO."""

    @property
    def baseline(self) -> Baseline | None:
        """The baseline that it names, or None if the plugin runs the lights."""
        return BASELINES.get(self.name) if self.ready_made is None else None

    @property
    def run_by_sumo(self) -> bool:
        return self.baseline is not None

    @property
    def is_guarded(self) -> bool:
        """Whether the gridlock guard may overrule it. A textbook rule is unguarded by default."""
        if self.run_by_sumo or self._has_own_guard:
            return False
        is_built_in = self.ready_made is None and self.name in RUN_BY_PLUGIN
        usual = is_built_in and self.name not in _UNGUARDED and not self.settings.get("textbook")
        return bool(self.settings.get("guard", usual))

    @property
    def _has_own_guard(self) -> bool:
        return self.ready_made is None and "guard" in _defaults(_load_class(self.name))

    @property
    def limits(self) -> Limits:
        if "max_pedestrian_wait_s" in self.settings:
            require_limit("max_pedestrian_wait_s", self.settings["max_pedestrian_wait_s"])
        given = {k: it for k, it in self.settings.items() if k in CONTROLLER_DEFAULTS}
        return Limits(**given, yellow_s=self.settings.get("yellow_s"))

    @property
    def sensing(self) -> SensingSettings:
        return SensingSettings.from_given(self._settings_for(SensingSettings))

    def build(self) -> Controller:
        """Make a fresh controller for one run."""
        if self.ready_made is not None:
            return self.ready_made
        kind = _load_class(self.name)
        seed = {"seed": 1} if "seed" in _defaults(kind) else {}  # A run puts in its own.
        try:
            return kind(**seed | self._settings_for(kind))
        except Exception as error:  # A user's class can refuse its settings in any way.
            if self.name in RUN_BY_PLUGIN:
                raise
            raise InputError(f"cannot build {self.text!r}: {error!r}") from error

    def describe(self) -> dict[str, Any]:
        """Return every setting in force, defaults included, as plain values."""
        defaults = settings_of(self.name) if self.ready_made is None else _common_settings()
        settings = {key: it for key, it in defaults.items() if key != "seed"} | self.settings
        if not (self.run_by_sumo or self._has_own_guard):
            settings["guard"] = self.is_guarded
        plain = (bool, int, float, str, type(None))
        return {key: it if isinstance(it, plain) else repr(it) for key, it in settings.items()}

    def _settings_for(self, kind: Callable[..., Any]) -> dict[str, Any]:
        return {key: self.settings[key] for key in _defaults(kind) if key in self.settings}


def parse_controller(text: str) -> ControllerSpec:
    """Read `name:setting=value:...`, where the name is a built-in one or a `module.Class`."""
    return check_controller(Notation.parse(text))


def check_controller(notation: Notation, also: Collection[str] = ()) -> ControllerSpec:
    """Convert and check the settings. `also` are further keys to offer for an unknown one."""
    text, name, given = notation
    defaults = settings_of(name)
    spec = ControllerSpec(text, name, _convert_all(given, defaults, name, also))
    for key, default in defaults.items():
        if default is inspect.Parameter.empty and key not in {*given, "seed"}:
            raise InputError(f"{name} needs a setting: write {name}:{key}=VALUE")
    for key, bounds in _BASELINE_RANGES.items():
        if spec.baseline and key in spec.settings:
            require_between(key, spec.settings[key], *bounds)
    # Building them checks their values, now rather than in the middle of a study.
    _ = spec.limits, spec.sensing, spec.baseline or spec.build()
    return spec


def wrap_controller(
    controller: Controller, settings: dict[str, Any], name: str = ""
) -> ControllerSpec:
    """Check a user's instance, and the settings that all take. Its class is the default name."""
    if inspect.isclass(controller) or not hasattr(controller, "decide"):
        raise InputError(
            f"a controller is a name, or an object with a method decide(), but not {controller!r}"
        )
    name = name or type(controller).__name__
    given = {key: str(value) for key, value in settings.items()}
    spec = ControllerSpec(name, name, _convert_all(given, _common_settings(), name), controller)
    _ = spec.limits, spec.sensing
    return spec


def settings_of(name: str) -> dict[str, Any]:
    """Return the settings that a controller takes, with their defaults."""
    if name in BASELINES:
        return dict(BASELINES[name].defaults)
    return _common_settings() | _defaults(_load_class(name))


def baseline_of(text: str) -> Baseline | None:
    """Return the baseline that a controller's text names, or None if the plugin runs it."""
    return BASELINES.get(name_in(text))


def is_own(spec: ControllerSpec) -> bool:
    """Whether the controller is the user's, rather than a built-in one."""
    return spec.ready_made is not None or not (spec.run_by_sumo or spec.name in RUN_BY_PLUGIN)


def seeded(spec: ControllerSpec, seed: int) -> ControllerSpec:
    """Make a user's controller repeatable: seed the generators, and any `seed` left unset."""
    if not is_own(spec):
        return spec
    seed_generators(seed)
    return replace(spec, settings={"seed": seed} | spec.settings)


def seed_generators(seed: int) -> None:
    """Seed the generators of random numbers that a whole process shares."""
    import numpy

    random.seed(seed)
    numpy.random.seed(seed)
    if torch := sys.modules.get("torch"):
        torch.manual_seed(seed)


def _common_settings() -> dict[str, Any]:
    others = {"max_pedestrian_wait_s": None, "yellow_s": None, "guard": False}
    return CONTROLLER_DEFAULTS | others | _defaults(SensingSettings)


def _load_class(name: str) -> Callable[..., Controller]:
    module_name, dot, class_name = RUN_BY_PLUGIN.get(name, name).rpartition(".")
    if not (dot and module_name and class_name):
        choices = ", ".join([*BASELINES, *RUN_BY_PLUGIN])
        raise InputError(f"unknown controller {name!r}; choose from {choices}, or a module.Class")
    try:
        kind = getattr(importlib.import_module(module_name), class_name)
    except Exception as error:  # A user's module can fail in any way.
        if name in RUN_BY_PLUGIN:
            raise
        raise InputError(f"cannot load controller {name!r}: {error}") from error
    if not (inspect.isclass(kind) and hasattr(kind, "decide")):
        raise InputError(f"controller {name!r} must be a class with a method decide(snapshot)")
    return cast(Callable[..., Controller], kind)


def _defaults(kind: Callable[..., Any]) -> dict[str, Any]:
    return {
        each.name: each.default
        for each in inspect.signature(kind).parameters.values()
        if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)
    }


def _convert_all(
    given: dict[str, str], defaults: dict[str, Any], owner: str, also: Collection[str] = ()
) -> dict[str, Any]:
    for key in given:
        if not defaults:
            others = f" other than {', '.join(also)}" if also else ""
            raise InputError(f"{owner} takes no settings{others}, but got {key!r}")
        if key not in defaults:
            choices = ", ".join(sorted({*defaults, *also}))
            raise InputError(f"unknown setting {key!r} for {owner}; choose from {choices}")
    return {key: _convert(key, text, defaults[key], owner) for key, text in given.items()}


def _convert(key: str, text: str, default: Any, owner: str) -> Any:
    """A setting takes the type of its default; one without is a number if it looks like one."""
    if isinstance(default, str):
        return text
    if isinstance(default, bool):
        if text.lower() not in _TRUTH:
            raise InputError(f"{key}={text} is not valid; choose from true, false")
        return _TRUTH[text.lower()]
    try:
        whole = not isinstance(default, float) and text.lstrip("+-").isdigit()
        return int(text) if whole else float(text)
    except ValueError:
        is_time = owner in RUN_BY_PLUGIN and key.endswith("_s")
        if is_time or key in (*LIGHT_KEYS, "yellow_s") or isinstance(default, int | float):
            raise InputError(f"{key}={text} is not valid; give a number") from None
        return _TRUTH.get(text.lower(), text)
