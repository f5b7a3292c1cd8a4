"""Runs one of the paper's goals at every light, and names what has decided."""

from collections import defaultdict
from dataclasses import dataclass, field
from math import inf
from typing import TYPE_CHECKING, Any

import numpy as np

from sumo_slowfast.control.controller import GOAL, Decision
from sumo_slowfast.control.demand import open_links
from sumo_slowfast.control.horizon.sites import Site, Sites
from sumo_slowfast.control.paper.optimum import plan
from sumo_slowfast.control.stabilisation import Stabiliser, fixed_green_s
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.traffic import Floats

if TYPE_CHECKING:
    from sumo_slowfast.control.paper.base import PaperController

SLACK = 3.0
"""The cycle in which greens have their shares, over the shortest that serves the traffic."""
REUSE_S = 3.0
"""A plan stands this long, unless its green is about to end."""
_MEANS_LIFE_S = 30.0
_STABILISE = "stabilise"


@dataclass
class _Memory:
    """What is kept of one light between plans."""

    means_at_s: float = -inf
    terms: tuple[Any, ...] = ()
    """The rule's windows, the links' shares of green and the lanes' stop prices."""
    patience_s: float = inf
    """No pedestrian who has waited less is taken to be critical."""
    past: Floats = field(default_factory=lambda: np.zeros(4))
    has_cleared: bool = False


class Planner(Sites):
    """Plans for all the lights of one run."""

    def __init__(self, rule: "PaperController") -> None:
        super().__init__(is_fair=rule.priority != "none")
        self._rule, self._always_clears = rule, rule.windows[-1] > 1
        self._windows = np.array(rule.windows + rule.checks)
        self._stabiliser = Stabiliser(SLACK, pedestrians_only=True)
        self._memories: dict[str, _Memory] = defaultdict(_Memory)

    def decide(self, snapshot: Snapshot) -> Decision:
        """Plan for a light that has been observed, unless its last plan still stands."""
        site = self._sites[snapshot.light.id]
        stage, reason, hold_s, saved_veh_s, goals = site.decision
        age_s = snapshot.time_s - site.planned_s
        if stage == snapshot.stage and hold_s and age_s < REUSE_S <= hold_s - age_s:
            return Decision(stage, reason, hold_s - age_s, saved_veh_s, goals)
        site.planned_s, site.decision = snapshot.time_s, self._replan(snapshot, site, age_s)
        return site.decision

    def _replan(self, snapshot: Snapshot, site: Site, age_s: float) -> Decision:
        stage, memory = snapshot.stage, self._memories[snapshot.light.id]
        if snapshot.time_s >= memory.means_at_s:
            self._take_means(snapshot, site, memory)
        was_stabilising, critical = site.decision.reason == _STABILISE, None
        if was_stabilising or max(snapshot.waiting.values(), default=0.0) > memory.patience_s:
            moving = open_links(snapshot.light.stages[stage], snapshot.jams)
            critical = self._stabiliser.first_in_line(snapshot, moving)
        vehicles, longest_s = site.read(snapshot)
        state = site.bounds[1], site.lanes, site.links, site.feeds, site.rows.start
        tables = tuple(site.junction), *state, *memory.terms, memory.past
        now = stage, round(snapshot.time_s), float(age_s), float(snapshot.green_s)
        rules = -1 if critical is None else critical, snapshot.limits.keep_order
        following, cleared_s, due_s, end_s, ending, later, window_s, phases = plan(
            tables, self._releases, vehicles, longest_s, *now, *rules
        )
        is_same_green = age_s <= snapshot.green_s
        memory.has_cleared = not cleared_s or (memory.has_cleared and is_same_green)
        if critical is not None:
            return Decision(stage if critical in moving else following, _STABILISE)
        if following == stage:
            return Decision(stage, "rest")
        goals = (ending, later) if window_s else None
        if not end_s:
            is_overruled = phases in self._rule.checks or (was_stabilising and is_same_green)
            reason = _STABILISE if is_overruled else GOAL
            return Decision(following, reason if longest_s > 0 else "max green", goals=goals)
        if later >= ending and not self._always_clears:
            return Decision(stage, _STABILISE, float(due_s), goals=goals)
        if not memory.has_cleared:
            return Decision(stage, "clear", float(end_s), goals=goals)
        saved_veh_s = round(max(0.0, ending - later) * window_s, 1)
        return Decision(stage, "extend", float(end_s), saved_veh_s, goals)

    def _take_means(self, snapshot: Snapshot, site: Site, memory: _Memory) -> None:
        """Work out all that follows from the mean rates."""
        rule, (load, cycle_s) = self._rule, self._stabiliser.fixed_plan(snapshot)
        shares_s = [fixed_green_s(snapshot, link, load, cycle_s) for link in range(len(site.links))]
        memory.terms = self._windows, np.array(shares_s), np.array(rule.prices_s(snapshot))
        memory.means_at_s = snapshot.time_s + _MEANS_LIFE_S
        if any(it.is_crossing for it in snapshot.layout.approaches):
            memory.patience_s = cycle_s / 2
        site.lanes["workload_weight"] = rule.lane_weights(snapshot)
