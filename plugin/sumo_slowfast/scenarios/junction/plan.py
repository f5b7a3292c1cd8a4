"""A fixed plan: stages, their times, and the phases of the SUMO program that shows them."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.generated import CORNER_RADIUS_M
from sumo_slowfast.scenarios.junction.layout import APPROACHES, Layout, Movement, opposite
from sumo_slowfast.traffic.driving import ALL_RED_S, yellow_for_s

_VEHICLE_M = 5
_ENTERING_S = 1  # from its green until the next stream reaches the paths that it crosses


@dataclass(frozen=True)
class Stage:
    protected: frozenset[Movement]
    permitted: frozenset[Movement]  # These give way.

    @property
    def movements(self) -> frozenset[Movement]:
        return self.protected | self.permitted

    def ending_before(self, following: "Stage") -> frozenset[Movement]:
        """The movements that get a yellow; a turn that loses its protection is one."""
        return (self.protected - following.protected) | (self.permitted - following.movements)


@dataclass(frozen=True)
class Step:
    """A stage with its green, and the change to the next one."""

    stage: Stage
    green_s: float
    yellow_s: float
    all_red_s: float

    @property
    def intergreen_s(self) -> float:
        return self.yellow_s + self.all_red_s


Plan = tuple[Step, ...]


def cycle_s(plan: Plan) -> float:
    return sum(step.green_s + step.intergreen_s for step in plan)


def with_following(plan: Plan) -> Iterator[tuple[Step, Stage]]:
    return zip(plan, (step.stage for step in (*plan[1:], plan[0])), strict=True)


def stage_of(layout: Layout, movements: Iterable[Movement]) -> Stage:
    """The stage in which these movements are green. Refuse two that cannot share one."""
    shown = frozenset(movements)
    for one, other in combinations(sorted(shown), 2):
        may_share = layout.gives_way(one, other) or layout.gives_way(other, one)
        if layout.conflict(one, other) and not may_share:
            raise InputError(f"--stages: {one} and {other} conflict, and cannot share a stage")
    permitted = frozenset(it for it in shown if any(layout.gives_way(it, foe) for foe in shown))
    return Stage(shown - permitted, permitted)


def change_s(layout: Layout, stage: Stage, following: Stage) -> tuple[float, float]:
    """The yellow to stop in and the all-red to clear in, for the approach that needs the most."""
    approaches = {movement.approach for movement in stage.ending_before(following)}
    return (
        max((yellow_for_s(layout.speed_mps(it)) for it in approaches), default=0),
        max((_all_red_s(layout, it) for it in approaches), default=0),
    )


def phases(plan: Plan, links: list[Movement]) -> Iterator[tuple[float, str]]:
    """The duration and the state of each phase."""
    for step, following in with_following(plan):
        stage, ending = step.stage, step.stage.ending_before(following)
        green = {**dict.fromkeys(stage.protected, "G"), **dict.fromkeys(stage.permitted, "g")}
        yellow, red = (green | dict.fromkeys(ending, letter) for letter in "yr")
        for time_s, shown in (step.green_s, green), (step.yellow_s, yellow), (step.all_red_s, red):
            yield time_s, "".join(shown.get(movement, "r") for movement in links)


def _all_red_s(layout: Layout, approach: str) -> int:
    crossed = [arm for arm in APPROACHES if arm not in (approach, opposite(approach))]
    distance_m = max(map(layout.width_m, crossed)) + CORNER_RADIUS_M + _VEHICLE_M
    return max(ALL_RED_S, math.ceil(distance_m / layout.speed_mps(approach) - _ENTERING_S))
