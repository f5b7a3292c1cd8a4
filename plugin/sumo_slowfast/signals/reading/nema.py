"""A NEMA controller's two rings, rewritten as an ordinary program."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise, product

from sumo_slowfast.signals.model.phases import GREEN, LinkTimes, Phase, Program, Uncontrollable

Place = tuple[int, int]
"""The position of each ring within one side of a barrier."""


@dataclass(frozen=True)
class NemaPhase:
    """One of NEMA's numbered phases."""

    state: str
    min_s: float
    max_s: float
    yellow_s: float
    red_s: float


def nema_program(phases: Mapping[str, NemaPhase], settings: Mapping[str, str]) -> Program:
    """Write out every pair of phases that may run together, each with its yellow and red."""
    coordinated = _names(settings.get("coordinatePhases", ""))
    barriers = _names(settings.get("barrierPhases", ""))
    barriers += _names(settings.get("barrier2Phases", "")) or coordinated
    first, second = (
        _sides([name for name in _names(settings.get(ring, "")) if name in phases], barriers)
        for ring in ("ring1", "ring2")
    )
    if not first or len(first) != len(second):
        raise Uncontrollable("its NEMA rings do not meet at the same barriers")
    is_coordinated = settings.get("coordinate-mode", "").lower() in ("true", "1", "yes", "on")
    resting = coordinated or _names(settings.get("barrier2Phases", "")) if is_coordinated else []
    sides = [_pairs(one, other) for one, other in zip(first, second, strict=True)]
    blocks = {
        (side, place): _block([phases[name] for name in pair], rests=bool(set(pair) & set(resting)))
        for side, pairs in enumerate(sides)
        for place, pair in pairs.items()
    }
    starts = dict(zip(blocks, accumulate(map(len, blocks.values()), initial=0), strict=False))
    for (side, place), block in blocks.items():
        beyond = (side + 1) % len(sides)
        ahead = [(side, it) for it in _moves(place, list(sides[side]))]
        following = ahead or [(beyond, min(sides[beyond]))]  # The rings cross a barrier together.
        block[-1] = replace(block[-1], next=tuple(starts[each] for each in following))
    lines = tuple(phase for block in blocks.values() for phase in block)
    used = {name: phases[name] for pairs in sides for pair in pairs.values() for name in pair}
    links = range(len(lines[0].state))
    return Program(
        lines, "NEMA", tuple(_link_times(link, used, [*resting, *barriers]) for link in links)
    )


def _names(text: str) -> list[str]:
    return text.replace(",", " ").split()


def _sides(ring: list[str], barriers: list[str]) -> list[list[str]]:
    sides: list[list[str]] = [[]]
    for name in dict.fromkeys(ring):
        sides[-1].append(name)
        if name in barriers:
            sides.append([])
    left_over = sides.pop()
    if sides:
        sides[-1] += left_over
    return sides


def _pairs(first: list[str], second: list[str]) -> dict[Place, tuple[str, str]]:
    """Pair the rings' phases. One that is in both rings, or has no partner, runs alone."""
    shared = set(first) & set(second)
    places = {
        (at, other_at): (one, other)
        for (at, one), (other_at, other) in product(enumerate(first), enumerate(second))
    }
    pairs = {at: it for at, it in places.items() if it[0] == it[1] or shared.isdisjoint(it)}
    for place, pair in places.items():
        for name in pair:
            if place not in pairs and not any(name in each for each in pairs.values()):
                pairs[place] = (name, name)
    return dict(sorted(pairs.items()))


def _moves(place: Place, places: list[Place]) -> list[Place]:
    """List the places that can follow: both rings move on, or one of them does."""
    one, other = place
    steps = [(one + 1, other + 1), (one + 1, other), (one, other + 1)]
    return [it for it in steps if it in places] or [it for it in places if it > place][:1]


def _block(pair: Sequence[NemaPhase], rests: bool) -> list[Phase]:
    """A pair's green, yellow and red. A coordinated phase `rests` beyond its maximum."""
    min_s = max(phase.min_s for phase in pair)
    max_s = max(min_s, *(phase.max_s for phase in pair))
    green = Phase(_overlay([it.state for it in pair]), max_s, min_s, math.inf if rests else max_s)
    lines = [replace(green, is_stage=True)]
    moments = {0.0} | {it.yellow_s for it in pair} | {it.yellow_s + it.red_s for it in pair}
    for start_s, end_s in pairwise(sorted(moments)):
        states = [
            "".join(("y" if start_s < it.yellow_s else "r") if c in GREEN else c for c in it.state)
            for it in pair
        ]
        lines.append(Phase(_overlay(states), end_s - start_s))
    return lines


def _link_times(link: int, phases: Mapping[str, NemaPhase], resting: list[str]) -> LinkTimes:
    """Find a link's times. A `resting` phase has no maximum, as it may wait for the other ring."""
    own = {name: phase for name, phase in phases.items() if phase.state[link] in GREEN}
    # The green of an overlap lasts through several phases.
    maxima_s = [it.max_s for name, it in own.items() if len(own) == 1 and name not in resting]
    clearance_s = max((it.yellow_s + it.red_s for it in own.values() if it.yellow_s), default=None)
    return LinkTimes(max_green_s=min(maxima_s, default=None), clearance_s=clearance_s)


def _overlay(states: Sequence[str]) -> str:
    """Combine states, taking the most permissive letter for each link."""
    return "".join(max(letters, key="rusyogOG".find) for letters in zip(*states, strict=True))
