"""The audit's checks on each switch of a light."""

import math
from itertools import combinations
from typing import NamedTuple

from sumo_slowfast.signals.light import Light
from sumo_slowfast.signals.limits import Limits
from sumo_slowfast.signals.phases import GREEN, YELLOW, greens, rank

_LONG_AGO = -math.inf


class Violation(NamedTuple):
    """A broken rule."""

    kind: str
    time_s: float
    link: int
    detail: str


class _Difference(NamedTuple):
    """What a switch between two given states does, whenever it happens."""

    begun: list[int]
    ended: list[int]
    gave_way: list[int]
    stopped: list[int]
    """Links that reach red, from green or from yellow."""
    gaps: list[tuple[int, int, float]]
    """A link that has lost its green or its protection, one that rises, and the gap due."""
    faults: list[tuple[str, int, str]]


class SwitchChecks:
    """Fed a light's states in order, collects the violations. The past is taken to be lawful."""

    def __init__(self, light: Light, limits: Limits, step_s: float) -> None:
        self.violations: list[Violation] = []
        self._light, self._step_s = light, step_s
        self._least_s = {
            stage.state: light.least_green_s(index, limits)
            for index, stage in enumerate(light.stages)
        }
        self._link_least_s = [
            min((s for state, s in self._least_s.items() if state[link] in GREEN), default=0.0)
            for link in range(len(light.rules))
        ]
        self._differences: dict[tuple[str, str], _Difference] = {}
        self.forget()

    def forget(self) -> None:
        """Start afresh with the next state."""
        self._state, self._state_since_s = "", _LONG_AGO
        self._began_s = [_LONG_AGO] * len(self._light.rules)
        self._fell_s = self._began_s.copy()
        self._stages_shown: list[tuple[str, float, float]] = []

    def show(self, time_s: float, state: str) -> None:
        """Check the switch to `state`."""
        state = state[: len(self._light.rules)]
        before, self._state = self._state, state
        if state == before:
            return
        if not before:
            self.violations += [
                Violation(k, time_s, link, d) for k, link, d in self._clashes(state)
            ]
            return
        if (before, state) not in self._differences:
            self._differences[before, state] = self._difference(before, state)
        self._check(time_s, self._differences[before, state])
        self._check_stage(before, state, time_s)
        self._state_since_s = time_s

    def _check(self, now_s: float, difference: _Difference) -> None:
        self.violations += [Violation(k, now_s, link, d) for k, link, d in difference.faults]
        for link in difference.ended:
            green_s = now_s - self._began_s[link]
            self._require("min_green", now_s, link, green_s, self._link_least_s[link])
        for link in difference.ended + difference.gave_way:
            self._fell_s[link] = now_s
        for link in difference.stopped:
            yellow_s = now_s - self._fell_s[link]
            self._require("yellow", now_s, link, yellow_s, self._light.rules[link].least_yellow_s)
        for fallen, link, due_s in difference.gaps:
            if (gap_s := now_s - self._fell_s[fallen]) < due_s:
                self._require("intergreen", now_s, link, gap_s, due_s, f" after link {fallen}")
        for link in difference.begun:
            self._began_s[link], self._fell_s[link] = now_s, _LONG_AGO

    def _check_stage(self, before: str, state: str, now_s: float) -> None:
        """A stage's own minimum. A change may pass through a stage that adds nothing to it."""
        shown = self._stages_shown
        if before in self._least_s:
            shown.append((before, now_s, now_s - self._state_since_s))
        if state not in self._least_s or not shown:
            return
        stage, left_s, green_s = shown[-1]
        earlier = shown[-2][0] if len(shown) > 1 else stage
        for link, letter in enumerate(stage):
            if rank(letter) > max(rank(earlier[link]), rank(state[link])):
                # Where a link's own green was too short, that has been counted.
                if not self._is_short(
                    self._fell_s[link] - self._began_s[link], self._link_least_s[link]
                ):
                    self._require("min_green", left_s, link, green_s, self._least_s[stage])
                return

    def _is_short(self, seconds: float, due_s: float) -> bool:
        # SUMO switches only at whole steps, so even its own program may round a time down.
        return seconds < math.floor(due_s / self._step_s + 1e-6) * self._step_s - 0.011

    def _require(
        self, kind: str, now_s: float, link: int, seconds: float, due_s: float, context: str = ""
    ) -> None:
        if seconds < due_s and self._is_short(seconds, due_s):
            detail = f"{round(seconds, 2):g} s{context}, where {due_s:g} s are due"
            self.violations.append(Violation(kind, now_s, link, detail))

    def _difference(self, before: str, state: str) -> _Difference:
        rules, links = self._light.rules, range(len(state))
        was, now = greens(before), greens(state)
        gaps = [
            (other, link, due_s[link])
            for link in links
            if rank(state[link]) > rank(before[link])
            for other in links
            if rank(state[other]) < 2
            and link
            in (due_s := rules[other].give_way_s if other in now else rules[other].intergreen_s)
            and (other in was or other not in now)
        ]
        faults = self._clashes(state)
        for link in sorted(was - now):
            if rank(before[link]) == 1 and (flows := rules[link].oncoming & was & now):
                faults.append(("yellow_trap", link, f"oncoming link {min(flows)} keeps its green"))
        moving = GREEN + YELLOW
        return _Difference(
            begun=sorted(now - was),
            ended=sorted(was - now),
            gave_way=[link for link in was & now if rank(state[link]) < rank(before[link])],
            stopped=[
                link for link in links if before[link] in moving and state[link] not in moving
            ],
            gaps=gaps,
            faults=faults,
        )

    def _clashes(self, state: str) -> list[tuple[str, int, str]]:
        """Pairs of greens that the light's own program never shows; for foes, never so boldly."""
        own_states = self._light.program_states
        if state in own_states:
            return []
        clashes = []
        for one, other in combinations(sorted(greens(state)), 2):
            foes = other in self._light.rules[one].foes
            least = (rank(state[one]), rank(state[other])) if foes else (1, 1)
            if not any(rank(s[one]) >= least[0] and rank(s[other]) >= least[1] for s in own_states):
                clashes.append(("conflicting_greens", one, f"green together with link {other}"))
        return clashes
