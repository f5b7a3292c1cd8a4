"""Puts a scenario's lights under SUMO's own controllers, unless the user has done so already."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Literal
from xml.etree import ElementTree

from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.signals.adaptive import actuated_program, delay_based_program
from sumo_slowfast.signals.light import Light
from sumo_slowfast.signals.limits import Limits
from sumo_slowfast.simulation.adaptive_detectors import lay_delay_zones, lay_loops
from sumo_slowfast.simulation.connection import Sumo, program_logics
from sumo_slowfast.simulation.launch import LOG_NAME
from sumo_slowfast.simulation.roads import read_layouts

Logic = Literal["actuated", "delay_based"]
LimitsFor = Callable[[Light], Limits]

_RANGE_M = 150.0
_DISPLAY_SETTINGS = {"show-detectors", "file", "freq"}
_WARNING = re.compile(r"^Warning: At actuated tlLogic '(.*)', (.*?)\.?$", re.MULTILINE)


def with_adaptive_programs(
    sumo: Sumo, scenario: Scenario, lights: Sequence[Light], logic: Logic, limits_for: LimitsFor
) -> Scenario:
    """The scenario with its lights under one of SUMO's controllers."""
    replaced = [it for it in lights if not _is_set_up(sumo, it, logic, limits_for(it))]
    programs = adaptive_file(sumo, replaced, logic, limits_for)
    return scenario.adding_programs("programs.add.xml", programs)


def kept_program_notes(
    sumo: Sumo, lights: Sequence[Light], logic: Logic | None, folder: Path
) -> dict[str, list[str]]:
    """For each light that starts a run on the user's own program, what the user should be told."""
    warnings, notes = detector_warnings(folder), {}
    for light in lights:
        if sumo.trafficlight.getProgram(light.id) == light.program:
            kept = [f"`{logic.replace('_', '-')}` keeps the settings that it has"] if logic else []
            notes[light.id] = kept + warnings.get(light.id, [])
    return notes


def adaptive_file(sumo: Sumo, lights: Sequence[Light], logic: Logic, limits_for: LimitsFor) -> str:
    """The text of an additional file with these lights' programs and detectors."""
    root, step_s = ElementTree.Element("additional"), sumo.simulation.getDeltaT()
    for number, layout in enumerate(read_layouts(sumo, lights, _RANGE_M).values()):
        limits = limits_for(layout.light)
        if logic == "actuated":
            detectors = lay_loops(sumo, layout, f"slowfast{number}", root)
            root.append(actuated_program(layout.light, detectors, limits, step_s))
        else:
            zones = lay_delay_zones(sumo, layout, f"slowfast{number}", root)
            root.append(delay_based_program(layout.light, zones, limits, step_s))
    ElementTree.indent(root, "    ")
    return ElementTree.tostring(root, encoding="unicode") + "\n"


def detector_warnings(folder: Path) -> dict[str, list[str]]:
    """By light, what the log of a run says is wrong with an actuated program's detectors."""
    found = defaultdict(list)
    log = (folder / LOG_NAME).read_text(encoding="utf-8", errors="replace")
    for light, warning in _WARNING.findall(log):
        found[light].append(f"SUMO warns that {warning}")
    return dict(found)


def _is_set_up(sumo: Sumo, light: Light, logic: Logic, limits: Limits) -> bool:
    """Whether the program is of this type and has settings or rules. Limits that are given win."""
    if light.program_type != logic or any(any(limits.of_stage(it)) for it in light.cycle):
        return False
    program = program_logics(sumo, light.id)[light.program]
    has_rules = any(len(it.next) > 1 or getattr(it, "earlyTarget", "") for it in program.phases)
    return has_rules or bool(set(program.subParameter) - _DISPLAY_SETTINGS)
