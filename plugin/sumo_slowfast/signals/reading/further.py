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
"""No further stage is added to a light that has this many stages."""


class _Signal(NamedTuple):
    """A group, with letters that let its traffic go."""

    group: SignalGroup
    letters: str

    @property
    def value(self) -> int:
        return sum(service_of(self.letters))

    def is_served_by(self, state: str) -> bool:
        """Whether a state serves the group at least as well."""
        return _dominates(self.group.letters(state), self.letters)


def further_states(cycle: Cycle, stages: Sequence[str]) -> list[str]:
    """Choose the further stages that serve the most vehicle links and add to every other stage."""
    signals = sorted(
        dict.fromkeys(it for state in cycle.states for it in _signals(cycle, state)),
        key=lambda it: (it.group.is_crossing, -it.value),
    )
    fits = _compatible(cycle, signals, stages)
    flows = [it for it in signals if not it.group.is_crossing and it.letters[0] in GREEN]
    pairs = ((one, other) for one, other in combinations(flows, 2) if other in fits[one])
    grown = dict.fromkeys(_grown(cycle, set(pair), fits) for pair in pairs)
    sound = [state for state in grown if _keeps_open(cycle, state)]
    candidates = [a for a in sound if not any(a != b and _dominates(b, a) for b in sound)]
    chosen: list[str] = []

    def gain(state: str) -> int:
        """Score a state: its service, times the least that it adds to any stage so far."""
        own = [it for it in flows if it.letters == it.group.letters(state)]
        added = (sum(it.value for it in own if not it.is_served_by(s)) for s in (*stages, *chosen))
        return min(added) * sum(it.value for it in own)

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
    """Find which signals may show together. Foes need the very letters that the program pairs."""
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


def _grown(cycle: Cycle, chosen: set[_Signal], fits: dict[_Signal, set[_Signal]]) -> str:
    """Add every signal that fits beside the chosen ones, best first, and return their state."""
    for signal, partners in fits.items():
        if chosen <= partners:
            chosen.add(signal)
    letters = list(cycle.states[0])
    for group in cycle.groups:
        shown = next((it.letters for it in chosen if it.group == group), "r" * len(group.links))
        for link, letter in zip(group.links, shown, strict=True):
            letters[link] = letter
    return "".join(letters)


def _keeps_open(cycle: Cycle, state: str) -> bool:
    """Whether a state keeps open each link that the program does, always or behind a green."""
    for link, letter in enumerate(state):
        if letter == "r" and all(it[link] != "r" for it in cycle.states):
            return False
    return all(
        service_of(state)[line.link] is not Service.CLOSED
        or any(it[link] in GREEN and it[line.link] not in GREEN + YELLOW for it in cycle.states)
        for link in greens(state)
        for line in cycle.geometry[link].feeds
    )
