"""Fixed-time programs that SUMO runs by itself, made of a light's stages and its safe changes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from xml.etree import ElementTree

from sumo_slowfast.signals.model.change import Change, plan_change
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits

_DEFAULT_LIMITS = Limits()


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
    root = ElementTree.Element("additional")
    for plan in plans:
        logic = _logic(plan.light, plan.order or plan.light.cycle, plan.greens_s, step_s)
        logic.attrib.update(type="static", programID=program_id, offset=_number(plan.offset_s))
        root.append(logic)
    return _text(root)


def least_greens_s(
    light: Light,
    limits: Limits = _DEFAULT_LIMITS,
    order: Sequence[int] | None = None,
    step_s: float = 1.0,
) -> list[float]:
    """The shortest safe green at each place of a cycle."""
    order = order or light.cycle
    changes = _changes(light, order, step_s)
    settled = (changes[place - 1].settle_before([it]) for place, it in enumerate(changes))
    return [
        max(light.least_green_s(stage, limits), steps * step_s)
        for stage, steps in zip(order, settled, strict=True)
    ]


def _changes(light: Light, order: Sequence[int], step_s: float) -> list[Change]:
    """The change that follows each place of a cycle."""
    states = [light.stages[stage].state for stage in order]
    pairs = zip(states, states[1:] + states[:1], strict=True)
    return [plan_change(light.rules, shown, target, step_s) for shown, target in pairs]


def _logic(
    light: Light, order: Sequence[int], greens_s: Sequence[float], step_s: float
) -> ElementTree.Element:
    logic = ElementTree.Element("tlLogic", id=light.id)
    for stage, green_s, change in zip(order, greens_s, _changes(light, order, step_s), strict=True):
        ElementTree.SubElement(
            logic, "phase", duration=_number(green_s), state=light.stages[stage].state
        )
        for state, run in groupby(change.states):
            duration = _number(len(list(run)) * step_s)
            ElementTree.SubElement(logic, "phase", duration=duration, state=state)
    return logic


def _number(seconds: float) -> str:
    return f"{seconds:.3f}".rstrip("0").rstrip(".")


def _text(root: ElementTree.Element) -> str:
    ElementTree.indent(root, "    ")
    return ElementTree.tostring(root, encoding="unicode") + "\n"
