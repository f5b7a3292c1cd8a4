"""The state machine that turns a controller's wishes into safe signal states."""

from collections.abc import Collection, Mapping
from types import MappingProxyType

from sumo_slowfast.signals.model.change import Change, plan_by_link, whole_steps
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.phases import greens, without
from sumo_slowfast.signals.sequencing.deadlines import NEVER, STALE_S, LinkGreens, fitted
from sumo_slowfast.signals.sequencing.interlock import Interlock
from sumo_slowfast.signals.sequencing.waits import Holds, Waits

_INTERLOCK_INTERVAL_S = 1.0


class Sequencer:
    """Sets one light's state at every simulation step. It counts whole steps, never seconds."""

    stage: int
    """The stage that is showing, or being changed to."""
    free: bool
    """The coming step may begin a change: the last one is done and the minimum green is over."""
    limit: str | None
    """Why the last step overrode the wish: "max green", "max red", "order" or "interlock"."""
    watched: Collection[int]
    """The links whose vehicles in the junction the coming `step` needs counted in `inside`."""
    interlock: Interlock | None = None
    """Set for a light whose movements can lock each other."""
    barred: frozenset[int] = frozenset()
    """The links of the stage that the interlock holds at red."""
    _state: str
    _last: tuple[str, int] = ("", NEVER)
    """The state that the interlock last altered, and the step at which its maximum green ends."""
    _change: Change
    _full_at: int
    _shown_before: int
    """The steps for which the stage had shown before the interlock last altered it."""

    def __init__(
        self,
        light: Light,
        limits: Limits,
        step_s: float,
        shown_state: str,
        stale_s: float = STALE_S,
    ) -> None:
        """Somebody may have waited for `stale_s` before `step` is told of it."""
        self._table = fitted(light, limits, step_s, stale_s)
        self.light = self._table.light
        """The light with only those stages that the limits allow."""
        self.limits = self._table.limits
        """The limits in force. `keep_order` is set where nothing else keeps the maximum red."""
        self.limit = None
        self._step_s = step_s
        self._now = self._interlock_at = self._steady_at = 0
        self._waits = Waits(self._table, step_s)
        self._link_greens = LinkGreens(self._table)
        self._holds = Holds(step_s)
        self._begin(*self._table.take_over(shown_state))
        self._look_ahead()

    @property
    def green_s(self) -> float:
        """How long the stage has shown in full; negative during a change."""
        return (self._now - self._full_at + self._shown_before) * self._step_s

    @property
    def is_settled(self) -> bool:
        """The stage is free, and no intergreen from the last change could be cut short."""
        return self._now >= self._settled_at

    def min_green_s(self, stage: int) -> float:
        """The least time for which a stage is shown."""
        return self._table.min_green[stage] * self._step_s

    def max_green_s(self, stage: int) -> float:
        """The longest for which a stage is shown while somebody else waits."""
        table, served = self._table, self.light.stages[stage].served
        by_link = (steps for link, steps in table.link_max_green.items() if link in served)
        return min([table.max_green[stage], *by_link]) * self._step_s

    def max_red_s(self, link: int) -> float:
        """The longest for which somebody waits at a link's red."""
        return self._table.max_red[link] * self._step_s

    def waited_s(self, waiting: Collection[int]) -> dict[int, float]:
        """For each of these links, how long its red has kept somebody waiting; 0 at green."""
        now, since = self._now, self._waits.since(waiting)
        return {link: (now - since.get(link, now)) * self._step_s for link in waiting}

    def open_s(self, link: int) -> float | None:
        """How long a link's green must still last: 0 in its yellow, and None at red."""
        if link in greens(self._state):
            left_s = (self._full_at + self._least - self._now) * self._step_s
            return max(left_s, _INTERLOCK_INTERVAL_S)
        left_s = (self._change.ends.get(link, -NEVER) - self._position()) * self._step_s
        return max(left_s, 0.0) if left_s + self.light.rules[link].yellow_s > 0 else None

    def step(
        self,
        wanted: int,
        waiting: Collection[int],
        inside: Mapping[int, int] = MappingProxyType({}),
    ) -> str:
        """The state for the coming step.

        `waiting` are the links at which somebody waits; `inside` counts by link the vehicles that
        are in the way in the junction.
        """
        self.limit = None
        if (heard := frozenset(waiting)) != self._waits.heard:
            self._waits.hear(heard, self._now, self._settled_at)
            self._review_at = 0
        is_due = self.interlock is not None and self._now >= max(self._interlock_at, self._full_at)
        if self.free and (is_due or wanted != self.stage or self._now >= self._review_at):
            self._decide(wanted)
        elif is_due and self.barred:
            self._keep_apart(self.stage)
        if self._now < self._full_at or self.watched:
            state = self._changing(inside)
            self._now += 1
            self._look_ahead()
            return state
        self._now += 1
        self.free = self._is_free()
        return self._state

    def hand_back(self, stages: Collection[int]) -> str | None:
        """Call in place of `step` to reach one of `stages`, from which a program can resume.

        Returns the state for the coming step, or None once that stage has had its minimum green.
        """
        self.interlock, self._review_at = None, 0
        if self.stage in stages:
            return None if self.is_settled and not self.barred else self.step(self.stage, ())
        return self.step(min(stages, key=self.light.change_s[self.stage].__getitem__), ())

    def _decide(self, wanted: int) -> None:
        table, stage = self._table, self.stage
        if not 0 <= wanted < len(self.light.stages):
            raise ValueError(f"light {self.light.id} has no stage {wanted}")
        if self.interlock:
            calls = self._waits.since(set(self.interlock.calls())).keys() & self._waits.heard
            served = [len(calls & it.served) for it in self.light.stages]
            if calls - self.barred and not served[wanted]:
                wanted, self.limit = served.index(max(served)), "interlock"
        choice = table.first_move(stage, wanted)
        if choice != wanted:
            self.limit = "order"
        if choice != stage and self._now < self._ready_at(choice):
            choice = stage
        if since := self._waits.since():
            choice = self._within_limits(choice, since)
        else:
            self._review_at = NEVER
        if choice != stage and self._now < self._ready_at(choice):
            choice = stage
        if self.interlock or self.barred:
            self._keep_apart(choice)
        elif choice != stage:
            self._begin(choice, table.changes[stage][choice])

    def _keep_apart(self, target: int) -> None:
        """Change to a stage, or within the one that shows, with the interlock's links at red."""
        table, now, stays = self._table, self._now, target == self.stage
        self._interlock_at = now + whole_steps(_INTERLOCK_INTERVAL_S, self._step_s)
        unsafe = self._to_bar(target)
        barred = self._bearable(target, unsafe & self.light.stages[target].served)
        state = without(self.light.stages[target].state, barred)
        if state == self._state and self.limit in ("max green", "max red"):
            barred = self._in_turn(target, barred, at_least=1)
            state = without(self.light.stages[target].state, barred)
        if stays and not (barred != self.barred if self.free else barred < self.barred):
            return
        change = table.changes[self.stage][target]
        if unsafe or self.barred:
            change = plan_by_link(self.light.rules, self._state, state, self._step_s, unsafe)
        if now < self._full_at + self._change.settle_before([change]):
            return
        goes_on = stays or state == self._state
        shown = now + len(change.states) - self._full_at + self._shown_before
        if self._change.states:
            self._steady_at = self._full_at
        self._last = self._state, self._steady_at + table.max_green[self.stage]
        self._begin(target, change, barred)
        alike = (k for k, it in enumerate(self.light.stages) if k == target or it.state == state)
        self._state, self._least = state, max(table.min_green[k] for k in alike)
        if goes_on:
            self._shown_before, self._least = shown, self._least * bool(change.starts)

    def _to_bar(self, target: int) -> frozenset[int]:
        """The links that the interlock wants at red in a stage, or in the change to it."""
        if not self.interlock:
            return frozenset()
        table, served = self._table, self.light.stages[target].served
        green_s = table.visits[self.stage][target][1] * self._step_s
        if target == self.stage:  # Only a change binds its greens for longer than a moment.
            barred = self.interlock.barred({k: self.open_s(k) or green_s for k in served})
            if barred == self.barred:
                return barred
            green_s = table.longest_change * self._step_s if barred > self.barred else green_s
        ends = table.changes[self.stage][target].ends
        late_s = {k: ends[k] * self._step_s for k in greens(self._state) if ends.get(k)}
        return self.interlock.barred(late_s | dict.fromkeys(served, green_s)) & table.switched

    def _bearable(self, target: int, barred: frozenset[int]) -> frozenset[int]:
        """As much of the interlock's wish as the maximum red leaves time for."""
        if target == self.stage and self.interlock:
            has_time = barred != self.barred and self._can_show(target, barred)
            return barred if has_time else self.barred
        return self._in_turn(target, barred)

    def _in_turn(self, target: int, barred: frozenset[int], at_least: int = 0) -> frozenset[int]:
        """Release the longest waits one by one, until the rest can wait for another turn."""
        since = self._waits.since(barred & self._waits.heard)
        for released, link in enumerate(sorted(since, key=since.__getitem__)):
            if released < at_least or not self._can_show(target, barred):
                barred -= {link}
        return barred

    def _can_show(self, stage: int, barred: frozenset[int]) -> bool:
        """Whether the limits leave time for a showing of a stage with these links at red."""
        table, since = self._table, self._waits.since()
        due = table.due({k: at for k, at in since.items() if k in table.reds[stage] | barred})
        by_link = self._link_greens.leave_by(stage, stage, self._link_greens.deadlines(since))
        leave_by = min(table.most_urgent(stage, due)[1] - table.longest_change, by_link)
        return self._now + table.visits[self.stage][stage][1] <= leave_by

    def _ready_at(self, target: int) -> int:
        """When a change may begin without cutting short an intergreen from the last one."""
        onward = self._table.changes[self.stage][target]
        return self._full_at + self._change.settle_before([onward])

    def _within_limits(self, choice: int, since: dict[int, int]) -> int:
        table, stage, now = self._table, self.stage, self._now
        began = self._full_at - self._shown_before
        green_ends = max(min(since.values()), began) + table.max_green[stage]
        if ends_by := self._link_greens.deadlines(since):
            green_ends = min(green_ends, self._link_greens.leave_by(stage, stage, ends_by))
            if choice != stage and now > self._link_greens.leave_by(stage, choice, ends_by):
                self.limit = "max green"
                way_out = self._link_greens.way_out(stage, choice, since, now)
                choice = way_out if now >= green_ends else stage
            elif choice == stage and now >= green_ends:
                self.limit = "max green"
                choice = self._link_greens.way_out(stage, choice, since, now)
        # A forced change, too, should be able to wait for a turning vehicle inside.
        shown = self.light.stages[stage]
        spare = self._holds.shortest if shown.served > shown.protected else 0
        spare += table.longest_change if self.interlock else 0
        due = {link: step - spare for link, step in table.due(since).items()}
        surely_safe_until = min(due.values()) - table.longest_tour
        if now < surely_safe_until and (choice != stage or now < green_ends):
            self._review_at = min(green_ends, surely_safe_until)
            return choice
        urgent, leave_by = table.most_urgent(stage, due)
        if choice == stage:
            self._review_at = min(green_ends, leave_by)
            if now < self._review_at:
                return stage
            self.limit = "max green" if now >= green_ends else "max red"
        elif choice == urgent or self._has_time_for(choice, due):
            return choice
        else:
            self.limit = "max red"
        if now > self._link_greens.leave_by(stage, urgent, ends_by):
            way_out = self._link_greens.way_out(stage, urgent, since, now)
            if self._has_time_for(way_out, table.due(since)):
                return way_out
        return urgent

    def _has_time_for(self, target: int, due: Mapping[int, int]) -> bool:
        opens, ends = self._table.visits[self.stage][target]
        return self._table.has_time_for(target, due, self._now + opens, self._now + ends)

    def _begin(self, stage: int, change: Change, barred: frozenset[int] = frozenset()) -> None:
        table, now = self._table, self._now
        self._due_before = table.due(self._waits.since())
        self._ends_by = self._link_greens.deadlines(self._waits.since())
        self.stage, self.barred = stage, barred
        self._shown_before, self._least = 0, table.min_green[stage]
        self._state = self.light.stages[stage].state
        self._change = change
        self._full_at, self._settled_at = (now + steps for steps in table.visit(change, stage))
        self._waits.begin(stage, table.reds[stage] | barred, now)
        self._link_greens.begin(stage, change, now)
        self._holds.restart()
        self._review_at = 0
        self.watched = frozenset()

    def _changing(self, inside: Mapping[int, int]) -> str:
        position = self._position()
        is_wanted = self.watched and self._holds.wants_step(self.watched, inside)
        if is_wanted and self._can_spare_a_step():
            self._full_at += 1
            self._settled_at += 1
            return self._change.holds[position].state
        return self._change.states[position] if self._now < self._full_at else self._state

    def _can_spare_a_step(self) -> bool:
        """Whether one more step of hold keeps the maximum red and the maximum greens."""
        table, position, ends = self._table, self._position(), self._change.ends
        if self._change.holds[position].state == self._last[0] and self._now >= self._last[1]:
            return False
        for link, by in self._ends_by.items():
            left = ends[link] - position if link in ends else self._settled_at - self._now
            if left > 0 and self._now + left >= by:
                return False
        due = self._due_before | table.due(self._waits.since())
        return table.has_time_for(self.stage, due, self._full_at + 1, self._settled_at + 1)

    def _position(self) -> int:
        return len(self._change.states) + self._now - self._full_at

    def _look_ahead(self) -> None:
        hold = self._change.holds.get(self._position())
        self.watched = hold.links if hold else frozenset()
        self.free = self._is_free()

    def _is_free(self) -> bool:
        return self._now >= self._full_at + self._least
