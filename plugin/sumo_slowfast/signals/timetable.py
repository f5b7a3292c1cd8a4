"""A light's changes and limits in whole steps, and the look-ahead that keeps the maximum red."""

from collections.abc import Mapping

from sumo_slowfast.errors import InputError
from sumo_slowfast.signals.change import Change, plan_change, plan_changes, whole_steps
from sumo_slowfast.signals.light import Light
from sumo_slowfast.signals.limits import DEFAULT_MAX_RED_S, Limits
from sumo_slowfast.signals.phases import greens, shortest_path

NEVER = 1 << 60
STALE_S = 3.0
"""Somebody may have waited this long before the sequencer hears of it."""
LONGEST_HOLD_S = 4.0
"""Time for two turners to leave the junction. One who stays longer is stuck behind a full exit."""


class Timetable:
    """What follows from a light, the limits and the step length. All times are in steps."""

    def __init__(self, light: Light, limits: Limits, step_s: float) -> None:
        self._light, self._step_s, self._keep_order = light, step_s, limits.keep_order
        self._greens = [greens(stage.state) for stage in light.stages]
        self._successors = [stage.successors for stage in light.stages]
        self._changes = plan_changes(light.rules, tuple(s.state for s in light.stages), step_s)
        served = frozenset().union(*self._greens)
        self.reds = [served - shown for shown in self._greens]
        self.min_green = [
            max(1, whole_steps(light.least_green_s(stage, limits), step_s))
            for stage in range(len(light.stages))
        ]
        self.max_green = int(limits.max_green_s / step_s + 1e-6)
        self.max_red = int(limits.max_red_s / step_s + 1e-6)
        self.longest_hold = whole_steps(LONGEST_HOLD_S, step_s)
        self.stale = whole_steps(STALE_S, step_s)
        self.own_cycle = min(self.max_red, whole_steps(_own_cycle_s(light), step_s))
        stages = range(len(light.stages))
        visits = [max(self._visit(a, b)[1] for a in stages if a != b) for b in stages]
        self.longest_round = (sum(visits) + max(visits)) * (len(visits) if self._keep_order else 1)
        if self.longest_round > self.max_red:
            self._fit_round(limits)

    def change(self, stage: int, target: int) -> Change:
        """The way from one stage to another."""
        return self._changes[stage][target]

    def take_over(self, shown: str) -> tuple[int, Change]:
        """The stage that is nearest to whatever is showing, and the way there."""
        states = [stage.state for stage in self._light.stages]
        min_green_s = min(self.min_green) * self._step_s
        ending = {link for link, letter in enumerate(shown) if letter == "y"}
        coming = greens(shown) | {link for link, letter in enumerate(shown) if letter == "u"}
        stage = min(
            range(len(states)),
            key=lambda k: (
                states[k] != shown,
                len(coming - self._greens[k]),
                len(ending & self._greens[k]),
            ),
        )
        change = plan_change(
            self._light.rules,
            shown,
            states[stage],
            self._step_s,
            taking_over=True,
            min_green_s=min_green_s,
        )
        return stage, change

    def first_move(self, stage: int, goal: int) -> int:
        """The next stage on the way to `goal`."""
        if self._keep_order and stage != goal:
            return shortest_path(self._successors, stage, goal)[0]
        return goal

    def rescue(self, stage: int, due: Mapping[int, int]) -> tuple[int, int]:
        """Serve the longest wait first: the stage to go to, and the last step to leave for it.

        `due` gives the step since which somebody has waited at each red link.
        """
        queue = sorted(due, key=lambda link: (due[link], link))
        first, leave_by, elapsed = None, NEVER, 0
        while queue:
            target = self._next_for(stage, queue)
            first = target if first is None else first
            opens, ends = self._visit(stage, target)
            for link in self._greens[target].intersection(queue):
                leave_by = min(leave_by, due[link] + self.max_red - elapsed - opens)
                queue.remove(link)
            stage, elapsed = target, elapsed + ends
        return stage if first is None else first, leave_by

    def has_time_for(self, stage: int, target: int, due: Mapping[int, int], now: int) -> bool:
        """Whether a visit to `target` leaves time to serve everybody who waits."""
        opens, ends = self._visit(stage, target)
        rest = {link: since for link, since in due.items() if link in self.reds[target]}
        if any(now + opens > due[link] + self.max_red for link in due.keys() - rest.keys()):
            return False
        return now + ends <= self.rescue(target, rest)[1]

    def _fit_round(self, limits: Limits) -> None:
        """Shorten the holds until all can be served in time, or refuse the user's limits."""
        while (red := self._red_when_all_wait()) + self.stale > self.max_red and self.longest_hold:
            self.longest_hold -= 1
        is_users = limits.min_green_s is not None or limits.max_red_s < DEFAULT_MAX_RED_S
        if red > self.max_red and is_users:
            raise InputError(
                f"max_red_s must be at least {red * self._step_s:g} s, which light "
                f"{self._light.id} needs to give every link its minimum green, "
                f"not {limits.max_red_s:g}"
            )

    def _red_when_all_wait(self) -> int:
        """The longest way from a stage, through all that it holds at red, and back."""
        longest = 0
        for stage, reds in enumerate(self.reds):
            due = dict.fromkeys(reds, 0)
            first = self._next_for(stage, sorted(due)) if due else stage
            due |= dict.fromkeys(self.reds[first] - reds, 1)
            opens, ends = self._visit(stage, first)
            rest = {link: since for link, since in due.items() if link in self.reds[first]}
            longest = max(longest, opens, ends + 1 + self.max_red - self.rescue(first, rest)[1])
        return longest

    def _next_for(self, stage: int, queue: list[int]) -> int:
        """A move towards the head of the queue that later arrivals cannot make longer."""
        serving = [k for k, shown in enumerate(self._greens) if queue[0] in shown]
        if self._keep_order:
            return min((shortest_path(self._successors, stage, k) for k in serving), key=len)[0]
        return min(
            serving,
            key=lambda k: (self.min_green[k], [link in self.reds[k] for link in queue]),
        )

    def _visit(self, stage: int, target: int) -> tuple[int, int]:
        """At worst, the steps until `target` shows and until it may be left again."""
        change = self._changes[stage][target]
        opens = len(change.states) + (self.longest_hold if change.turners else 0)
        return opens, opens + max(self.min_green[target], change.settle_steps)


def _own_cycle_s(light: Light) -> float:
    changes = zip(light.cycle, light.cycle[1:] + light.cycle[:1], strict=True)
    greens_s = sum(light.stages[stage].program_green_s for stage in set(light.cycle))
    return greens_s + sum(light.change_s[a][b] for a, b in changes)
