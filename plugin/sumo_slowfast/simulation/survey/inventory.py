"""A scenario's lights, roads and times as plain data, for work that goes on without SUMO."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from sumo_slowfast.network.graph import edge_of, is_inner
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.phases import Phase, usual_cycle
from sumo_slowfast.simulation.connection import Sumo, program_logics, vehicle_classes
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.survey.lights import survey
from sumo_slowfast.simulation.survey.roads import read_graph

_LEAST_SPEED_MPS = 0.1


class WrittenCycle(NamedTuple):
    """A program's usual cycle, which begins when the time modulo its length is the offset."""

    phases: tuple[Phase, ...]
    offset_s: float | None
    """None for a program that responds to traffic."""


@dataclass(frozen=True)
class Inventory:
    """What SUMO knows of a scenario before its first step."""

    lights: tuple[Light, ...]
    left_alone: dict[str, str]
    first_green_s: dict[str, float]
    """By light: a time at which the existing plan begins the first stage of its cycle."""
    programs: dict[str, WrittenCycle]
    """By light: the existing plan as it is written."""
    lane_classes: dict[str, frozenset[str]]
    """By lane that ends at a light: the vehicle classes that may use it; empty for all."""
    lane_length_m: dict[str, float]
    edge_length_m: dict[str, float]
    edge_speed_mps: dict[str, float]
    """Both leave out the edges inside junctions."""
    vehicle_classes: dict[str, str]
    """By vehicle type."""
    begin_s: float
    end_s: float | None
    step_s: float


def read_inventory(
    scenario: Scenario, only: Collection[str] = (), exclude: Collection[str] = ()
) -> Inventory:
    """Load the scenario once. The lights are chosen as for `survey`."""
    with opened(scenario) as sumo:
        found, graph = survey(sumo, only, exclude), read_graph(sumo)
        lights = found.lights
        signalled = {each.from_lane for light in lights for each in light.connections}
        length_m = dict(graph.length_m)
        road_lanes = [lane for lane in length_m if not is_inner(lane)]
        speed_mps: dict[str, float] = defaultdict(lambda: _LEAST_SPEED_MPS)
        for lane in road_lanes:
            speed_mps[edge_of(lane)] = max(speed_mps[edge_of(lane)], graph.limit_mps[lane])
        end_s = sumo.simulation.getEndTime()
        return Inventory(
            lights=lights,
            left_alone=found.left_alone,
            first_green_s={light.id: _first_green_s(sumo, light) for light in lights},
            programs={light.id: _cycle(sumo, light) for light in lights},
            lane_classes={lane: frozenset(graph.allowed[lane]) for lane in signalled},
            lane_length_m=length_m,
            edge_length_m={edge_of(lane): length_m[lane] for lane in road_lanes},
            edge_speed_mps=dict(speed_mps),
            vehicle_classes=vehicle_classes(sumo),
            begin_s=sumo.simulation.getTime(),
            end_s=end_s if end_s >= 0 else None,
            step_s=sumo.simulation.getDeltaT(),
        )


def _cycle(sumo: Sumo, light: Light) -> WrittenCycle:
    written = program_logics(sumo, light.id)[light.program].phases
    phases = [Phase(it.state, it.duration, next=tuple(it.next)) for it in written]
    cycle, showing = usual_cycle(phases), sumo.trafficlight.getPhase(light.id)
    durations_s, offset_s = [phases[index].duration_s for index in cycle], None
    if light.program_type == "static" and showing in cycle:
        elapsed_s = sum(durations_s[: cycle.index(showing) + 1])
        offset_s = round(
            (sumo.trafficlight.getNextSwitch(light.id) - elapsed_s) % sum(durations_s), 3
        )
    return WrittenCycle(tuple(phases[index] for index in cycle), offset_s)


def _first_green_s(sumo: Sumo, light: Light) -> float:
    durations_s = [phase.duration for phase in program_logics(sumo, light.id)[light.program].phases]
    following = sumo.trafficlight.getPhase(light.id) + 1
    until_first = ((light.stages[light.cycle[0]].phase or 0) - following) % len(durations_s)
    between_s = sum((durations_s * 2)[following:][:until_first])
    return sumo.trafficlight.getNextSwitch(light.id) + between_s
