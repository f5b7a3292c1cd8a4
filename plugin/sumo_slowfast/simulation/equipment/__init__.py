"""What a controller adds to a scenario before SUMO starts: programs, a plan, detectors."""

from functools import partial

from sumo_slowfast.control.catalogue import ControllerSpec
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.equipment.adaptive import with_adaptive_programs
from sumo_slowfast.simulation.equipment.loops import with_loops
from sumo_slowfast.simulation.survey.lights import Survey


def contributes(spec: ControllerSpec) -> bool:
    """Whether the controller adds anything. That takes a survey, and so one more start of SUMO."""
    return bool(spec.baseline and spec.baseline.logic) or spec.sensing.sensing == "loops"


def equipped(
    sumo: Sumo, scenario: Scenario, spec: ControllerSpec, survey: Survey, limits: LimitsFile
) -> Scenario:
    """The scenario with the controller's own additional files."""
    if spec.baseline and (logic := spec.baseline.logic):
        limits_for = partial(limits.for_light, settings=spec.settings)
        return with_adaptive_programs(sumo, scenario, survey.lights, logic, limits_for)
    if spec.sensing.sensing == "loops":
        return with_loops(sumo, scenario, survey.lights, spec.sensing.range_m)
    return scenario
