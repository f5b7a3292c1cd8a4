"""The timing sheet of a ring-and-barrier controller, whose rows are its phases."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from sumo_slowfast.network.names import StreetNames, described
from sumo_slowfast.scenarios.corridor.timing import Phase, Reference, Timing
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.tuning.sheet import AMBER, GREEN, RED, GroupTimes, LightSheet, Span, Times
from sumo_slowfast.tuning.synchro import Synchro, links_of

_MOMENTS = {
    Reference.LAST_GREEN: ("the start of green", "later"),
    Reference.YELLOW: ("the start of yellow", "earlier"),
    Reference.SPLIT_END: ("the end of the all-red", "earlier"),
    Reference.FIRST_GREEN: ("the start of green", "earlier"),
    Reference.DONT_WALK: ("the start of flashing don't walk", "earlier"),
}


def phase_sheet(
    synchro: Synchro, light: Light, streets: StreetNames, new: Timing | None
) -> LightSheet:
    """Second 0 of the diagrams is the controller's own reference point."""
    corridor, junction = synchro.corridor, streets.junction(light)
    old, ways = corridor.timings[light.id], streets.ways(light, unnamed="unnamed street")
    links, names = [links_of(corridor, light.id, number) for number in old.phases], []
    for phase, its_links in zip(old.phases.values(), links, strict=True):
        walk = f"walk {phase.walk_s:g} s, flashing don't walk {phase.dont_walk_s:g} s"
        words = described(ways, its_links) or ["no traffic"]
        names.append("; ".join(words + [walk] * bool(phase.walk_s + phase.dont_walk_s)))
    times, changes = (_times(old), _times(new) if new else None), list(_changes(old, new or old))
    return LightSheet(light, junction, names, links, *times, changes, old.control.name.lower())


def _times(timing: Timing) -> Times:
    cycle_s, spans = timing.cycle_s, {}
    for number, phase in timing.phases.items():
        from_s = round(timing.starts_s[number] - timing.offset_s, 2) % cycle_s
        yellow_from_s = round(from_s + phase.max_green_s, 2) % cycle_s
        spans[number] = Span(from_s, phase.max_green_s), Span(yellow_from_s, phase.yellow_s)
    ends_s = (at for both in spans.values() for it in both for at in (it.from_s, sum(it)))
    parts_s = list(pairwise(sorted({0, cycle_s, *(round(at % cycle_s, 2) for at in ends_s)})))
    groups = []
    for number, (green, yellow) in spans.items():
        phase, since_s = timing.phases[number], ((a + b) / 2 - green.from_s for a, b in parts_s)
        ended = (
            sum(it % cycle_s > green.length_s + k for k in (0, phase.yellow_s)) for it in since_s
        )
        aspects = tuple((GREEN, AMBER, RED)[it] for it in ended)
        gaps_s = dict.fromkeys(_following(timing, phase), phase.yellow_s + phase.all_red_s)
        groups.append(GroupTimes(str(number), aspects, [green], [yellow], gaps_s, phase.split_s))
    times = Times(tuple(b - a for a, b in parts_s), None, groups)
    if not timing.keeps_cycle:
        return times
    (moment, which), numbers = _MOMENTS[timing.referenced_to], sorted({*timing.reference_phases})
    phases = f"phase {' or '.join(map(str, numbers))}" + f", whichever is {which}" * len(
        numbers[1:]
    )
    return replace(times, offset_s=timing.offset_s, reference=f"{moment} of {phases}")


def _following(timing: Timing, phase: Phase) -> list[str]:
    """The next phase of its ring, or else the first ones beyond the barrier."""
    sides = timing.barriers
    at, ring = next((k, it) for k, side in enumerate(sides) for it in side if phase in it)
    onward = ring[ring.index(phase) + 1 :][:1] or [it[0] for it in sides[(at + 1) % len(sides)]]
    return [str(it.number) for it in onward]


def _changes(old: Timing, new: Timing) -> Iterator[str]:
    figures = {"cycle length": (old.cycle_s, new.cycle_s), "offset": (old.offset_s, new.offset_s)}
    for a, b in zip(old.phases.values(), new.phases.values(), strict=True):
        figures[f"split of phase {a.number}"] = a.split_s, b.split_s
        figures[f"minimum green of phase {a.number}"] = a.min_green_s, b.min_green_s
    yield from (f"{k} from {a:g} to {b:g} s" for k, (a, b) in figures.items() if round(a - b, 2))
