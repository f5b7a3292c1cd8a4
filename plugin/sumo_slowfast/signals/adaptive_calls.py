"""When an actuated stage is called and extended, in SUMO's language of switching conditions.

Of a loop, `w:` is the time for which a vehicle has been on it, and 0 if it is free.
Of a link, `g:` is the time since its green began and `p:` counts the pedestrians who wait.

No condition may read a lane area detector. SUMO finds one only by catching the error of looking for
a loop, and its Windows build has the debugger write a stack trace for every error.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from sumo_slowfast.signals.adaptive_stages import lane_links, protected_turns, turn_stages
from sumo_slowfast.signals.light import Light

BLOCKED_S = 3.0
"""A vehicle that stands this long at the line, in a lane that is partly red, waits for that red."""
TURN_WAIT_S = 4.0
"""A queue that stands this long behind a permissive turn calls the stage that protects it."""
JAMMED_S = 15.0
"""A lane that stands this long at its green no longer extends it."""


class LaneDetectors(NamedTuple):
    """The ids of a lane's loops. A zone is a row of them."""

    stop_line: str
    """A loop under the first vehicle of a queue."""
    call: Sequence[str]
    """A zone in which a vehicle asks for its green."""
    extension: Sequence[str]
    """A zone in which a vehicle keeps its green."""


class Switch(NamedTuple):
    """When to leave one place of the cycle for another."""

    place: int
    early: str
    """The condition before the maximum green."""
    final: str
    """The condition from then on."""


class Calls:
    """The switching conditions of one light."""

    def __init__(
        self, light: Light, order: Sequence[int], detectors: Mapping[str, LaneDetectors]
    ) -> None:
        self._light, self._order = light, order
        self._lanes = [(links, detectors[lane]) for lane, links in lane_links(light).items()]
        self._crossings = {each.link for each in light.connections if each.is_crossing}
        self._parents = turn_stages(light)

    def switches(self, place: int) -> list[Switch]:
        """The first stage in turn that is called comes next, once the green has found a gap."""
        shown, switches = self._order[place], []
        passed: list[str] = []
        seen = {shown}
        for turn in range(1, len(self._order)):
            other = (place + turn) % len(self._order)
            target = self._order[other]
            if target not in seen and (called := self._called(shown, target)):
                waits = _any([*passed, self._extended(shown, target)])
                switches.append(Switch(other, f"{called} and !{waits or 0}", called))
                passed.append(called)
            seen.add(target)
        return switches

    def _called(self, shown: int, target: int) -> str:
        if target in self._parents:
            return self._turn_called(target) if shown == self._parents[target] else ""
        now, then = self._light.stages[shown].served, self._light.stages[target].served
        terms = [f"p:{link}" for link in sorted(self._crossings & then - now)]
        for links, detectors in self._lanes:
            if not self._serves_best(target, links):
                continue
            if links.isdisjoint(now):
                terms.append(_is_occupied(detectors.call))
            elif links & then - now:
                terms.append(_stands(detectors.stop_line, BLOCKED_S))
                # It may stand short of the line.
                terms.extend(_stands(loop, JAMMED_S) for loop in detectors.call)
            elif turns := links & protected_turns(self._light, target, shown):
                terms.append(_is_jammed(detectors, turns))
        return _any(terms)

    def _turn_called(self, stage: int) -> str:
        turns = protected_turns(self._light, stage, self._parents[stage])
        return _any(
            _stands(detectors.stop_line, TURN_WAIT_S)
            for links, detectors in self._lanes
            if links & turns
        )

    def _serves_best(self, stage: int, links: frozenset[int]) -> bool:
        """A detector cannot tell where a vehicle is going, so it calls for all of its links."""
        served = links & self._light.stages[stage].served
        wider = (served < links & self._light.stages[it].served for it in self._order)
        return bool(served) and not any(wider)

    def _extended(self, shown: int, target: int) -> str:
        """Only lanes that the change would stop can put it off."""
        now, then = self._light.stages[shown].served, self._light.stages[target].served
        turns: frozenset[int] = frozenset()
        if shown in self._parents:
            turns = protected_turns(self._light, shown, self._parents[shown])
        terms = []
        for links, detectors in self._lanes:
            if links & turns if turns else links & now - then:
                blocked = _stands(detectors.stop_line, BLOCKED_S)
                stands = _is_jammed(detectors, links) if links <= now else blocked
                terms.append(f"({_is_occupied(detectors.extension)} and !{stands})")
        return _any(terms)


def _is_occupied(zone: Sequence[str]) -> str:
    """Not by `a:`, which holds for another step after a vehicle has changed lanes."""
    return _any(f"w:{loop}" for loop in zone)


def _stands(detector: str, seconds: float) -> str:
    return f"(w:{detector} >= {seconds:g})"


def _is_jammed(detectors: LaneDetectors, links: frozenset[int]) -> str:
    return f"({_stands(detectors.stop_line, JAMMED_S)} and (g:{min(links)} >= {JAMMED_S:g}))"


def _any(terms: Iterable[str]) -> str:
    """In pairs, because SUMO's time for a plain list grows with the square of its length."""
    given = list(filter(None, terms))
    if len(given) < 2:
        return "".join(given)
    half = len(given) // 2
    return f"({_any(given[:half])} or {_any(given[half:])})"
