"""A light's changes and limits in whole steps, and the look-ahead that keeps its maxima."""

import random
from collections.abc import Iterator, Mapping
from dataclasses import replace

from sumo_slowfast.errors import InputError
from sumo_slowfast.signals.model.change import Change, plan_change, whole_steps
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import DEFAULT_MAX_RED_S, Limits
from sumo_slowfast.signals.model.phases import YELLOW, greens, shortest_path

NEVER = 1 << 60
STALE_S = 3.0
"""Somebody may have waited this long before the sequencer hears of it."""
_ARRIVAL_ORDERS = 24
"""How many random orders of arrival `worst_wait` tries, since there are too many to try all."""


class Deadlines:
    """A light's minima, maxima and change times under given limits. All times are in steps."""

    def __init__(self, light: Light, limits: Limits, step_s: float, stale_s: float) -> None:
        self.light = light = light.under(limits)
        self.limits, self._step_s = limits, step_s
        stages, links = range(len(light.stages)), range(len(light.rules))
        self._greens = [stage.served for stage in light.stages]
        self._successors = [stage.successors for stage in light.stages]
        self.changes = light.changes(step_s)
        served = frozenset().union(*self._greens)
        self.reds = [served - shown for shown in self._greens]
        self.switched = frozenset().union(*self.reds)
        self.longest_change = max(len(it.states) for row in self.changes for it in row)
        self.min_green = [
            max(1, whole_steps(light.least_green_s(stage, limits), step_s)) for stage in stages
        ]
        self.max_green = [self._steps_within(light.most_green_s(k, limits)) for k in stages]
        self.link_max_green = {
            link: self._steps_within(seconds)
            for link in self.switched
            if (seconds := light.longest_green_s(link, limits)) is not None
        }
        self.max_red = [self._steps_within(light.longest_red_s(link, limits)) for link in links]
        self.stale = whole_steps(stale_s, step_s)
        self.existing_cycle = whole_steps(light.existing_plan().cycle_s, step_s)
        self.visits = [[self.visit(it, k) for k, it in enumerate(row)] for row in self.changes]
        visits = [max(self.visits[a][b][1] for a in stages if a != b) for b in stages]
        self.longest_tour = (sum(visits) + max(visits)) * (len(visits) if limits.keep_order else 1)
        strictest = min(self.max_red[link] for link in served)
        # A newcomer with a stricter limit may have to be served out of turn.
        self._planned_red = [max(red - max(visits), strictest) for red in self.max_red]
        self.always_has_time = self.longest_tour + self.stale <= strictest

    def visit(self, change: Change, target: int) -> tuple[int, int]:
        """The steps until a change's target shows, and until it may be left again."""
        onward = (it for stage, it in enumerate(self.changes[target]) if stage != target)
        opens = len(change.states)
        return opens, opens + max(self.min_green[target], change.settle_before(onward))

    def take_over(self, shown: str) -> tuple[int, Change]:
        """Return the stage nearest to the state that is showing, and the change to it."""
        states = [stage.state for stage in self.light.stages]
        ending = {link for link, letter in enumerate(shown) if letter in YELLOW}
        coming = greens(shown) | {link for link, letter in enumerate(shown) if letter == "u"}
        stage = min(
            range(len(states)),
            key=lambda k: (
                states[k] != shown,
                self.light.stages[k].is_further,
                len(coming - self._greens[k]),
                len(ending & self._greens[k]),
            ),
        )
        least = [
            min((self.min_green[k] for k in self.light.stages_serving[link]), default=0)
            for link in greens(shown) - self._greens[stage]
        ]
        min_green_s = max([min(self.min_green), *least]) * self._step_s
        return stage, plan_change(self.light.rules, shown, states[stage], self._step_s, min_green_s)

    def first_move(self, stage: int, goal: int) -> int:
        """The next stage on the way to `goal`."""
        if self.limits.keep_order and stage != goal:
            return shortest_path(self._successors, stage, goal)[0]
        return goal

    def due(self, since: Mapping[int, int]) -> dict[int, int]:
        """Given the step at which each link's wait began, return the step by which it must open."""
        return {link: step + self._planned_red[link] for link, step in since.items()}

    def most_urgent(self, stage: int, due: Mapping[int, int]) -> tuple[int, int]:
        """Return the next stage for the most urgent wait, and the last step to leave for it."""
        tour = list(self._tour(stage, sorted(due, key=lambda link: (due[link], link))))
        deadlines = [due[link] - opens for _, opens, links in tour for link in links]
        return tour[0][0] if tour else stage, min(deadlines, default=NEVER)

    def has_time_for(self, target: int, due: Mapping[int, int], opens: int, ends: int) -> bool:
        """Whether all who wait are served in time if `target` shows between these two steps."""
        rest = {link: step for link, step in due.items() if link in self.reds[target]}
        if any(opens > due[link] for link in due.keys() - rest.keys()):
            return False
        return ends <= self.most_urgent(target, rest)[1]

    def worst_wait(self) -> tuple[int, int]:
        """With demand everywhere: the link that is served latest for its limit, and its red."""
        reds, chance = dict.fromkeys(self.switched, 0), random.Random(0)
        for stage, held in enumerate(self.reds):
            for _ in range(_ARRIVAL_ORDERS if held else 0):
                queue = chance.sample(sorted(held), len(held))
                queue += sorted(self.reds[self._next_for(stage, queue)] - held)
                for _, opens, links in self._tour(stage, queue):
                    reds.update({link: max(opens, reds[link]) for link in links})
        return max(reds.items(), key=lambda it: it[1] - self.max_red[it[0]], default=(0, 0))

    def _tour(self, stage: int, queue: list[int]) -> Iterator[tuple[int, int, frozenset[int]]]:
        """Serve links in this order: each stage, the steps until it shows, and whom it serves."""
        elapsed = 0
        while queue:
            target = self._next_for(stage, queue)
            opens, ends = self.visits[stage][target]
            served = self._greens[target].intersection(queue)
            yield target, elapsed + opens, served
            queue = [link for link in queue if link not in served]
            stage, elapsed = target, elapsed + ends

    def _next_for(self, stage: int, queue: list[int]) -> int:
        """Choose the next stage for the queue's first link, so that no later arrival delays it."""
        serving = self.light.stages_serving[queue[0]]
        if self.limits.keep_order:
            path = min((shortest_path(self._successors, stage, k) for k in serving), key=len)
            return path[0] if path else stage  # The interlock holds that link.
        return min(
            (k for k in serving if not self.light.stages[k].is_further),
            key=lambda k: (self.min_green[k], [link in self.reds[k] for link in queue]),
        )

    def _steps_within(self, seconds: float) -> int:
        return int(seconds / self._step_s + 1e-6)


class LinkGreens:
    """Enforces the maximum greens that a program declares by link, across stages. In steps."""

    def __init__(self, table: Deadlines) -> None:
        self._table = table
        self._began: dict[int, int] = {}

    def begin(self, stage: int, change: Change, now: int) -> None:
        """Call as a change to `stage` begins."""
        self._began = {
            link: self._began.get(link, now + change.starts.get(link, 0))
            for link in self._table.link_max_green.keys() - self._table.reds[stage]
        }

    def deadlines(self, since: Mapping[int, int]) -> dict[int, int]:
        """Return when each green must end, given the step at which each link's wait began."""
        deadlines = {}
        for link, began in self._began.items():
            conflicts = self._table.light.rules[link].intergreen_s
            if waits := [step for other, step in since.items() if other in conflicts]:
                deadlines[link] = max(began, min(waits)) + self._table.link_max_green[link]
        return deadlines

    def leave_by(self, stage: int, target: int, deadlines: Mapping[int, int]) -> int:
        """Return the last step to begin a change to `target`, or any change if it is `stage`."""
        left = (by - self._green_left(stage, target, link) for link, by in deadlines.items())
        return min(left, default=NEVER)

    def way_out(self, stage: int, wanted: int, since: Mapping[int, int], now: int) -> int:
        """Of the stages that end these greens in time, the one most like the one wanted."""
        stages, deadlines = self._table.light.stages, self.deadlines(since)
        others = {self._table.first_move(stage, k) for k in range(len(stages)) if k != stage}
        wished = stages[wanted].served - stages[stage].served

        def misfit(target: int) -> tuple[int, int, int, int]:
            served = stages[target].served
            late = [k for k, by in deadlines.items() if now > self.leave_by(stage, target, {k: by})]
            oldest = min((since[link] for link in served & since.keys()), default=NEVER)
            return len(served.intersection(late)), len(late), len(wished - served), oldest

        return min(sorted(others), key=misfit)

    def _green_left(self, stage: int, target: int, link: int) -> int:
        """The longest that a link may have to stay green once a change to `target` begins."""
        table = self._table
        if link not in table.light.stages[target].served:
            return table.changes[stage][target].ends[link]
        ends = (it.ends.get(link, 0) for it in table.changes[target])
        return (0 if target == stage else table.visits[stage][target][1]) + max(ends)


def fitted(light: Light, limits: Limits, step_s: float, stale_s: float = STALE_S) -> Deadlines:
    """Return deadlines that keep the maximum red. Refuse a user's limits that prevent it."""
    table = Deadlines(light, limits, step_s, stale_s)
    if table.always_has_time:
        return table
    link, red = table.worst_wait()
    excess = red - table.max_red[link]
    if excess + table.stale > 0 and not limits.keep_order:
        # A program may have quick changes only in its own order.
        in_order = Deadlines(light, replace(limits, keep_order=True), step_s, stale_s)
        its_link, its_red = in_order.worst_wait()
        if its_red - in_order.max_red[its_link] < min(excess, 1):
            return in_order
    given = [limits.of_stage(stage) for stage in range(len(light.stages))]
    limit_s = light.longest_red_s(link, limits)
    is_strict = limit_s <= DEFAULT_MAX_RED_S and light.is_red_set_by_user(link, limits)
    if excess > 0 and (is_strict or any(it.min_green_s for it in given)):
        on_foot = light.rules[link].is_crossing and any(it.max_pedestrian_wait_s for it in given)
        raise InputError(
            f"{'max_pedestrian_wait_s' if on_foot else 'max_red_s'} must be at least "
            f"{red * step_s:g} s, which light {light.id} needs to give every link its minimum "
            f"green, not {limit_s:g}"
        )
    return table


def unkept_red_note(light: Light) -> list[str]:
    """A note, if the program's own times leave no way to keep the default maximum red."""
    table = fitted(light, Limits(), light.step_s)
    link, red = (0, 0) if table.always_has_time else table.worst_wait()
    if red <= table.max_red[link]:
        return []
    return [
        f"its minimum greens and intergreens make a red last up to {red * light.step_s:g} s when "
        f"everybody waits, so a max_red_s of {DEFAULT_MAX_RED_S:g} cannot always be kept"
    ]
