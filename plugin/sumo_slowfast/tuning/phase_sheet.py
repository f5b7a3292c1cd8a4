"""The timing sheet of a ring-and-barrier controller, whose rows are its phases."""

from collections.abc import Iterator
from itertools import pairwise

from sumo_slowfast.network.names import StreetNames, described
from sumo_slowfast.scenarios.corridor.timing import Phase, Reference, Timing
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.tuning.sheet import AMBER, GREEN, RED, GroupTimes, LightSheet, Span, Times, bars
from sumo_slowfast.tuning.synchro import Synchro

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
    links, names = [corridor.links_of(light.id, number) for number in old.phases], []
    for phase, its_links in zip(old.phases.values(), links, strict=True):
        walk = f"walk {phase.walk_s:g} s, flashing don't walk {phase.dont_walk_s:g} s"
        words = described(ways, its_links) or ["no traffic"]
        names.append("; ".join(words + [walk] * bool(phase.walk_s + phase.dont_walk_s)))
    times, changes = (_times(old), _times(new) if new else None), list(_changes(old, new or old))
    return LightSheet(light, junction, names, links, *times, changes, old.control.name.lower())


def _times(timing: Timing) -> Times:
    cycle_s, groups = timing.cycle_s, []
    for number, phase in timing.phases.items():
        green = Span(
            round(timing.starts_s[number] - timing.offset_s, 2) % cycle_s, phase.max_green_s
        )
        yellow = Span(round(sum(green), 2) % cycle_s, phase.yellow_s)
        # Two cycles' aspects, cut off at the start and the end of the second.
        ends_s = [green.from_s + it for it in (0, green.length_s, green.length_s + phase.yellow_s)]
        cuts_s = [min(max(it + k * cycle_s, 0), cycle_s) for k in (-1, 0) for it in ends_s]
        lengths_s = (round(b - a, 2) for a, b in pairwise([*cuts_s, cycle_s]))
        shows = bars(zip((GREEN, AMBER, RED) * 2, lengths_s, strict=True))
        gaps_s = dict.fromkeys(_following(timing, phase), phase.yellow_s + phase.all_red_s)
        groups.append(GroupTimes(str(number), shows, [green], [yellow], gaps_s, phase.split_s))
    (moment, which), numbers = _MOMENTS[timing.referenced_to], sorted({*timing.reference_phases})
    reference = f"{moment} of phase {' or '.join(map(str, numbers))}"
    reference += f", whichever is {which}" * (len(numbers) > 1)
    return Times(cycle_s, timing.offset_s if timing.keeps_cycle else None, groups, reference)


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
