"""The tuner's input, a `Request`, and its result, a `TunedPlan`."""

import hashlib
import json
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from sumo_slowfast.errors import InputError, require_within
from sumo_slowfast.files.xml import reading
from sumo_slowfast.scenarios.corridor.files import NETWORK_NAME
from sumo_slowfast.scenarios.corridor.record import Record, record_beside
from sumo_slowfast.scenarios.inputs import REWRITTEN_FROM_RUN, file_sha256
from sumo_slowfast.scenarios.options import SCORING_OPTIONS, is_output
from sumo_slowfast.scenarios.scenario import SCALE_LIMITS, Scenario
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import CONTROLLER_DEFAULTS, DEFAULT_MAX_RED_S, Limits
from sumo_slowfast.signals.model.limits_file import LimitsFile

PLAN_FORMAT = 1
DEFAULT_BUDGET_S = 150.0
MAX_BUDGET_S = 86_400.0
_MARK = "<!-- sumo-slowfast plan "
_STORED_NAMES = ("gains", "own_delay_s", "delay_s", "runs")  # of the figures, in a plan's file


@dataclass(frozen=True)
class Request:
    """All that a plan depends on."""

    scenario: Scenario
    scale: float = 1.0
    only: Collection[str] = ()
    exclude: Collection[str] = ()
    limits: Limits = field(default_factory=Limits)
    budget_s: float = DEFAULT_BUDGET_S
    """Nominal CPU time for simulation."""
    limits_file: LimitsFile = field(default_factory=LimitsFile)
    warm_up_s: float = 0.0

    def __post_init__(self) -> None:
        if not 0 < self.budget_s <= MAX_BUDGET_S:
            raise InputError(
                f"the budget must be above 0 and at most {MAX_BUDGET_S:g} s, not {self.budget_s:g}"
            )
        require_within("--scale", self.scale, *SCALE_LIMITS)
        if self.source and self.warm_up_s == self.source[0].warm_up_s:
            # It has the period's volumes. So `tune` and a comparison ask for the same plan.
            vars(self)["warm_up_s"] = 0.0

    @cached_property
    def source(self) -> tuple[Record, Path] | None:
        """The record and the UTDF file, if the scenario was built from one and keeps its roads."""
        config, net_file = self.scenario.config, self.scenario.net_file
        if config is None or net_file.resolve() != config.with_name(NETWORK_NAME).resolve():
            return None
        record = record_beside(config)
        return (record, config.parent / record.source) if record and record.source else None

    def limits_for(self, light: Light) -> Limits:
        """The limits in force at a light."""
        given = self.limits.whole_light._asdict() | {"keep_order": self.limits.keep_order or None}
        return self.limits_file.for_light(light, given)

    @property
    def key(self) -> str:
        """A hash of all that shapes the traffic. Options name their files by content."""
        options = {
            name: value.replace(REWRITTEN_FROM_RUN, "")
            for name, value in self.scenario.options.items()
            if not (name in SCORING_OPTIONS or is_output(name) or name == "gui-settings-file")
        }
        if options.pop("phemlight-path", None) and self.scenario.emission_folder:
            options["phemlight-path"] = self.scenario.emission_folder  # As saved plans have it.
        lights = [sorted(set(self.only)), sorted(set(self.exclude))]
        values = {name: getattr(self.limits, name) for name in CONTROLLER_DEFAULTS}
        limits = {name: None if it is None else float(it) for name, it in values.items()}
        parts = [PLAN_FORMAT, options, float(self.scale), lights, limits, float(self.budget_s)]
        # These two join only when given, so that the first release's plans keep their keys.
        if self.warm_up_s:
            parts.append(float(self.warm_up_s))
        if self.limits_file:
            parts.append(self.limits_file.tables)
        if at_default := self._set_to_default():
            parts.append(at_default)
        if self.source:  # Its pedestrian times are in no file of SUMO's.
            with reading(self.source[1]):
                parts.append(file_sha256(self.source[1]))
        return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()

    def _set_to_default(self) -> list[str]:
        """Name the limits that earlier releases took for unset, whose saved plans are wrong."""
        given, top = self.limits.whole_light, self.limits_file.tables
        names = [
            k for k in ("max_green_s", "max_red_s") if getattr(given, k) == CONTROLLER_DEFAULTS[k]
        ]
        lights = top.get("light", {}).values()
        tables = [top, *lights, *(it for light in lights for it in light.get("stage", {}).values())]
        waits = ("max_red_s", "max_pedestrian_wait_s")
        return names + [k for k in waits if any(it.get(k) == DEFAULT_MAX_RED_S for it in tables)]


@dataclass(frozen=True)
class TunedPlan:
    """A tuned plan, with the mean delays on the validation seeds if it was validated."""

    programs: str
    key: str
    """The key of the request that the plan answers."""
    gains: bool
    """Whether it beat the existing plan, which otherwise stays unless it breaks the limits."""
    existing_delay_s: float
    delay_s: float
    runs: int

    @property
    def changes_lights(self) -> bool:
        return "<tlLogic" in self.programs

    @property
    def text(self) -> str:
        """The additional file for SUMO. Its first line is a comment with the key and figures."""
        figures = self.gains, self.existing_delay_s, self.delay_s, self.runs
        facts = {
            "format": PLAN_FORMAT,
            "key": self.key,
            **dict(zip(_STORED_NAMES, figures, strict=True)),
            "sha256": hashlib.sha256(self.programs.encode()).hexdigest(),
        }
        return f"{_MARK}{json.dumps(facts)} -->\n{self.programs}"

    @classmethod
    def parse(cls, text: str, key: str) -> "TunedPlan | None":
        """Read `text` back. None unless it is whole, of this format, and made for this key."""
        first, _, programs = text.partition("\n")
        try:
            facts = json.loads(first.removeprefix(_MARK).removesuffix("-->"))
            plan = cls(programs, key, *(facts[name] for name in _STORED_NAMES))
        except (ValueError, KeyError, TypeError):
            return None
        return plan if plan.text == text else None
