"""Fixed-time programs that SUMO runs by itself, made of a light's stages and its safe changes."""

import xml.etree.ElementTree as ET
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from sumo_slowfast.signals.model.change import Change, plan_change
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.phases import cyclic_pairs


@dataclass(frozen=True)
class FixedPlan:
    """A fixed-time plan for one light."""

    light: Light
    greens_s: Sequence[float]
    """One for each place in `order`."""
    offset_s: float = 0.0
    """The first green begins when the time, modulo the cycle, equals this."""
    order: Sequence[int] | None = None
    """The stages of one cycle; None means the order of the existing plan."""


def static_programs(
    plans: Iterable[FixedPlan], step_s: float = 1.0, program_id: str = "tuned"
) -> str:
    """The text of an additional file that runs these plans."""
    root = ET.Element("additional")
    for plan in plans:
        light, order = plan.light, plan.order or plan.light.cycle
        logic = ET.SubElement(root, "tlLogic", id=light.id, type="static", programID=program_id)
        logic.set("offset", _number(plan.offset_s))
        changes = _changes(light, order, step_s)
        for stage, green_s, change in zip(order, plan.greens_s, changes, strict=True):
            phases = [(light.stages[stage].state, green_s), *as_phases(change.states, step_s)]
            for state, duration_s in phases:
                ET.SubElement(logic, "phase", duration=_number(duration_s), state=state)
    ET.indent(root, "    ")
    return ET.tostring(root, encoding="unicode") + "\n"


def least_greens_s(
    light: Light, limits: Limits, order: Sequence[int] | None = None, step_s: float = 1.0
) -> list[float]:
    """The shortest safe green at each place of a cycle."""
    order = order or light.cycle
    changes = _changes(light, order, step_s)
    settled = (changes[place - 1].settle_before([it]) for place, it in enumerate(changes))
    return [
        max(light.least_green_s(stage, limits), steps * step_s)
        for stage, steps in zip(order, settled, strict=True)
    ]


def as_phases(states: Iterable[str], step_s: float) -> list[tuple[str, float]]:
    """Join one state for each step into phases: a state and its duration."""
    return [(state, len(list(run)) * step_s) for state, run in groupby(states)]


def _changes(light: Light, order: Sequence[int], step_s: float) -> list[Change]:
    """The change that follows each place of a cycle."""
    pairs = cyclic_pairs([light.stages[stage].state for stage in order])
    return [plan_change(light.rules, shown, target, step_s) for shown, target in pairs]


def _number(seconds: float) -> str:
    return f"{seconds:.3f}".rstrip("0").rstrip(".")
