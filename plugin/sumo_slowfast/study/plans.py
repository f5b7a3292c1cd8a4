"""Where `fixed-tuned` gets its plan."""

from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.simulation.options import RunOptions


def has_plan(scenario: Scenario, scale: float, options: RunOptions) -> bool:
    return False


def plan_for(scenario: Scenario, scale: float, options: RunOptions, jobs: int | None) -> str:
    raise NotImplementedError
