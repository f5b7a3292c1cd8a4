"""Further stages: signal groups that the program shows together pair by pair, but never at once."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from sumo_slowfast.signals.model.groups import SignalGroup
from sumo_slowfast.signals.model.phases import GREEN, YELLOW, Service, greens, rank, service_of
from sumo_slowfast.signals.reading.cycle import Cycle

MOST_FURTHER_STAGES = 4
"""One for each approach of a crossroads. A search over stages slows with each one."""
MOST_STAGES = 10
"""None is added beyond this number."""


class _Signal(NamedTuple):
    """A group, with letters that let its traffic go."""

    group: SignalGroup
    letters: str

    @property
    def worth(self) -> int:
        return sum(service_of(self.letters))

    def is_within(self, state: str) -> bool:
        """Whether a state serves the group at least as well."""
        return _dominates(self.group.letters(state), self.letters)


def further_states(cycle: Cycle, stages: Sequence[str]) -> list[str]:
    """Those that serve the most vehicles together, of the ones that add to every other stage."""
    signals = sorted(
        dict.fromkeys(it for state in cycle.states for it in _signals(cycle, state)),
        key=lambda it: (it.group.is_crossing, -it.worth),
    )
    fits = _compatible(cycle, signals, stages)
    flows = [it for it in signals if not it.group.is_crossing and it.letters[0] in GREEN]
    pairs = ((one, other) for one, other in combinations(flows, 2) if other in fits[one])
    grown = dict.fromkeys(_grown(cycle, pair, signals, fits) for pair in pairs)
    sound = [state for state in grown if _is_sound(cycle, state)]
    candidates = [a for a in sound if not any(a != b and _dominates(b, a) for b in sound)]
    chosen: list[str] = []

    def gain(state: str) -> int:
        """What it serves, times the least that it adds to any stage so far."""
        own = [it for it in flows if it.letters == it.group.letters(state)]
        added = (sum(it.worth for it in own if not it.is_within(s)) for s in (*stages, *chosen))
        return min(added) * sum(it.worth for it in own)

    for _ in range(min(MOST_FURTHER_STAGES, MOST_STAGES - len(stages))):
        best = max(candidates, key=gain, default=None)
        if best is None or not gain(best):
            break
        chosen.append(best)
    return chosen


def _signals(cycle: Cycle, state: str) -> list[_Signal]:
    return [_Signal(group, group.letters(state)) for group in cycle.groups if group.service(state)]


def _dominates(state: str, other: str) -> bool:
    return all(a >= b for a, b in zip(service_of(state), service_of(other), strict=True))


def _compatible(
    cycle: Cycle, signals: Sequence[_Signal], stages: Sequence[str]
) -> dict[_Signal, set[_Signal]]:
    """Foes need the very letters that the program shows together; others, any greens."""
    fits: dict[_Signal, set[_Signal]] = {signal: set() for signal in signals}
    for state in dict.fromkeys(cycle.states):
        # Protected foes may overlap for a moment in a change, which makes them no stage.
        for one, other in combinations(_signals(cycle, state), 2):
            if state in stages or not _clash(cycle, one, other, state):
                fits[one].add(other)
                fits[other].add(one)
    for one, other in combinations(signals, 2):
        a, b = one.group, other.group
        if a != b and not cycle.are_foes(a, b) and cycle.shows_together(a, b):
            fits[one].add(other)
            fits[other].add(one)
    return fits


def _clash(cycle: Cycle, one: _Signal, other: _Signal, state: str) -> bool:
    return any(
        rank(state[link]) == rank(state[foe]) == 2
        for link in one.group.links
        for foe in cycle.geometry[link].foes.intersection(other.group.links)
    )


def _grown(
    cycle: Cycle,
    pair: tuple[_Signal, _Signal],
    signals: Sequence[_Signal],
    fits: dict[_Signal, set[_Signal]],
) -> str:
    """The state of these two, and of all else that fits beside them."""
    chosen = set(pair)
    for signal in signals:
        if chosen <= fits[signal]:
            chosen.add(signal)
    letters = list(cycle.states[0])
    for group in cycle.groups:
        shown = next((it.letters for it in chosen if it.group == group), "r" * len(group.links))
        for link, letter in zip(group.links, shown, strict=True):
            letters[link] = letter
    return "".join(letters)


def _is_sound(cycle: Cycle, state: str) -> bool:
    """It closes no link that the program leaves open, at all times or behind a green."""
    for link, letter in enumerate(state):
        if letter == "r" and all(it[link] != "r" for it in cycle.states):
            return False
    return all(
        service_of(state)[line.link] is not Service.CLOSED
        or any(it[link] in GREEN and it[line.link] not in GREEN + YELLOW for it in cycle.states)
        for link in greens(state)
        for line in cycle.geometry[link].feeds
    )
