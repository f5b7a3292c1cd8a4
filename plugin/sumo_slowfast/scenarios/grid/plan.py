"""A junction's links and its existing plan, with Webster's cycle length and splits."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from sumo_slowfast.scenarios.grid.streets import Arm
from sumo_slowfast.traffic.driving import (
    ALL_RED_S,
    GREEN_LOST_S,
    MAX_CYCLE_S,
    MIN_GREEN_S,
    SATURATION_FLOW_VPH,
    yellow_for_s,
)

MIN_WALK_S = 7
_SLOW_WALK_MPS = 1.0


@dataclass(frozen=True)
class Link:
    """A way for vehicles from one lane to another."""

    from_edge: str
    from_lane: int
    to_edge: str
    to_lane: int
    stage: int
    yields: bool = False


@dataclass(frozen=True)
class Crossing:
    over_edge: str
    stage: int


@dataclass(frozen=True)
class Phase:
    duration_s: int
    state: str  # a letter for each link, then for each crossing


@dataclass(frozen=True)
class JunctionProgram:
    links: list[Link]
    crossings: list[Crossing]
    phases: list[Phase]


def plan_junction(
    arms: tuple[Arm, Arm], flows_vph: dict[str, float], speed_mps: float
) -> JunctionProgram:
    """Two stages, east-west first.

    Pedestrians go with the traffic beside them, over the arm by which the other street comes in.
    Nobody turns into that arm: on the other one, SUMO's turning cars hit a pedestrian now and then.
    """
    pairs = list(enumerate((arms, arms[::-1])))
    links = [link for stage, (arm, other) in pairs for link in _links(arm, other, stage)]
    crossings = [
        Crossing(other.entry, stage) for stage, (arm, other) in pairs if arm.street.has_sidewalks
    ]
    yellow_s = yellow_for_s(speed_mps)
    intergreen_s = yellow_s + ALL_RED_S
    clearances_s = [_clearance_s(other, intergreen_s) for _, (_, other) in pairs]
    shortest_s = MIN_WALK_S if crossings else MIN_GREEN_S
    greens_s = webster_greens_s(
        [flows_vph[arm.entry] / arm.street.car_lanes / SATURATION_FLOW_VPH for arm in arms],
        intergreen_s,
        [shortest_s + clearance_s for clearance_s in clearances_s],
    )

    def phase(duration_s: int, stage: int, vehicles: str, pedestrians: str) -> Phase:
        yielding = vehicles.lower()
        state = [
            (yielding if it.yields else vehicles) if it.stage == stage else "r" for it in links
        ]
        state += [pedestrians if crossing.stage == stage else "r" for crossing in crossings]
        return Phase(duration_s, "".join(state))

    phases = []
    for stage, (green_s, clearance_s) in enumerate(zip(greens_s, clearances_s, strict=True)):
        phases += [
            phase(green_s - clearance_s, stage, "G", "G"),
            phase(clearance_s, stage, "G", "r"),
            phase(yellow_s, stage, "y", "r"),
            phase(ALL_RED_S, stage, "r", "r"),
        ]
    return JunctionProgram(links, crossings, [phase for phase in phases if phase.duration_s > 0])


def webster_greens_s(
    flow_ratios: list[float], intergreen_s: int, min_greens_s: list[int]
) -> list[int]:
    """The green of each stage, from its flow ratio: flow over saturation flow."""
    stage_lost_s = GREEN_LOST_S + intergreen_s
    lost_s = len(flow_ratios) * stage_lost_s
    total = sum(flow_ratios)
    cycle_s = min(MAX_CYCLE_S, (1.5 * lost_s + 5) / (1 - total)) if total < 1 else MAX_CYCLE_S
    effective_s = [(cycle_s - lost_s) * ratio / total if total else 0 for ratio in flow_ratios]
    return [
        max(shortest_s, round(green_s + stage_lost_s - intergreen_s))
        for green_s, shortest_s in zip(effective_s, min_greens_s, strict=True)
    ]


def _links(arm: Arm, other: Arm, stage: int) -> Iterator[Link]:
    street = arm.street
    if street.has_bike_lane:
        bike_lane = street.car_lane_indices[0] - 1
        yield Link(arm.entry, bike_lane, arm.exit, bike_lane, stage)
    for lane in street.car_lane_indices:
        yield Link(arm.entry, lane, arm.exit, lane, stage)
    right = street.turns_right_into(other.street)
    side = 0 if right else -1
    from_lane, to_lane = street.car_lane_indices[side], other.street.car_lane_indices[side]
    # Bikes keep to the right, so only right turns cross their path.
    yield Link(arm.entry, from_lane, other.exit, to_lane, stage, right and street.has_bike_lane)


def _clearance_s(crossed: Arm, intergreen_s: int) -> int:
    """How long before the yellow the walk must end, for a slow pedestrian to reach the far kerb."""
    if not crossed.street.has_sidewalks:
        return 0
    return max(0, math.ceil(crossed.street.roadway_m / _SLOW_WALK_MPS) - intergreen_s)
