"""A timing sheet's figures: each signal group's times under the existing plan and a new one."""

import xml.etree.ElementTree as ET
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby
from typing import NamedTuple

from sumo_slowfast.network.names import StreetNames, described, group_labels
from sumo_slowfast.signals.model.groups import SignalGroup
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.phases import YELLOW, Phase, Service
from sumo_slowfast.signals.writing.fixed import FixedPlan, static_programs
from sumo_slowfast.simulation.survey.inventory import Inventory, WrittenCycle
from sumo_slowfast.tuning.timing import runs

GREEN, PERMISSIVE, AMBER, RED_YELLOW, RED = "green", "permissive", "yellow", "red-yellow", "red"
_GO = GREEN, PERMISSIVE


class Span(NamedTuple):
    """A time within the cycle. It may run on into the next one."""

    from_s: float
    length_s: float


@dataclass(frozen=True)
class GroupTimes:
    """One signal group in one plan."""

    label: str
    bars: list[tuple[str, Span]]
    """Each aspect that it shows, from second 0 to the end of the cycle."""
    greens: list[Span]
    yellows: list[Span]
    intergreens_s: dict[str, float]
    """To each conflicting group that starts next, by that group's label."""
    split_s: float | None = None
    """Of a phase of a ring-and-barrier controller."""


@dataclass(frozen=True)
class Times:
    """One light in one plan."""

    cycle_s: float
    offset_s: float | None
    """None where the plan responds to traffic, and so keeps no time of its own."""
    groups: list[GroupTimes]
    reference: str = ""
    """What happens at second 0, to which the offset refers."""


@dataclass(frozen=True)
class LightSheet:
    """One light's part of the sheet."""

    light: Light
    junction: str
    group_names: list[str]
    group_links: Sequence[Sequence[int]]
    old: Times
    new: Times | None
    """None if it keeps the existing plan."""
    changes: list[str]
    control: str = ""
    """The kind of a ring-and-barrier controller, whose groups are its phases."""


def timing_sheet(inventory: Inventory, names: StreetNames, plan: str) -> list[LightSheet]:
    """Make the sheet from the text of the plan's file, so that it shows what SUMO will run."""
    planned, sheets = _cycles(plan), []
    for light in inventory.lights:
        ways, new = names.ways(light), planned.get(light.id)
        group_names = ["; ".join(described(ways, it.links)) or "unused" for it in light.groups]
        old, times = _times(light, _existing(inventory, light)), new and _times(light, new)
        named = names.junction(light), group_names, [it.links for it in light.groups]
        sheets.append(LightSheet(light, *named, old, times, list(_changes(old, times or old))))
    return sheets


def bars(shown: Iterable[tuple[str, float]]) -> list[tuple[str, Span]]:
    """Lay aspects of these lengths end to end, with those that are alike as one."""
    found, from_s = [], 0.0
    for aspect, same in groupby((it for it in shown if it[1] > 0), lambda it: it[0]):
        found.append((aspect, Span(from_s, sum(length_s for _, length_s in same))))
        from_s = sum(found[-1][1])
    return found


def _changes(old: Times, new: Times) -> Iterator[str]:
    """Name the changes that bear on safety, or on what drivers expect."""
    for a, b in zip(old.groups, new.groups, strict=True):
        before, after = (
            " and ".join(sorted({f"{it.length_s:g}" for it in group.yellows})) or "0"
            for group in (a, b)
        )
        if before != after:
            yield f"yellow of group {a.label} from {before} to {after} s"
        before, after = (", ".join(it.intergreens_s) or "none" for it in (a, b))
        if before != after:
            yield f"group {a.label} is followed by {after} instead of {before}"
        for label, gap_s in b.intergreens_s.items():
            if (old_s := a.intergreens_s.get(label, gap_s)) != gap_s:
                yield f"intergreen between {a.label} and {label} from {old_s:g} to {gap_s:g} s"


def _times(light: Light, cycle: WrittenCycle) -> Times:
    """Measure each signal group's greens, yellows and intergreens in a program's phases."""
    durations_s = tuple(phase.duration_s for phase in cycle.phases)
    shown = [tuple(_aspect(group, it.state) for it in cycle.phases) for group in light.groups]
    greens = [_spans(aspects, _GO, durations_s) for aspects in shown]
    groups, labels = [], group_labels(light)
    for group, label, aspects, own in zip(light.groups, labels, shown, greens, strict=True):
        conflicts = light.rules[group.links[0]].intergreen_s
        others = {k: greens[k] for k, it in enumerate(light.groups) if it.links[0] in conflicts}
        intergreens_s: dict[str, float] = {}
        for number, gap_s in sorted(_intergreens_s(own, others, sum(durations_s))):
            intergreens_s.setdefault(labels[number], gap_s)  # The shortest comes first.
        yellows = _spans(aspects, (AMBER,), durations_s)
        shows = bars(zip(aspects, durations_s, strict=True))
        groups.append(GroupTimes(label, shows, own, yellows, intergreens_s))
    first = [it.label for it in groups if it.bars[0][0] in _GO and it.bars[-1][0] not in _GO]
    reference = f"the start of green of group {first[0]}" if first else "second 0 of the diagram"
    return Times(round(sum(durations_s), 3), cycle.offset_s, groups, reference)


def _existing(inventory: Inventory, light: Light) -> WrittenCycle:
    if light.program_type != "NEMA":
        return inventory.programs[light.id]
    # Its phases run side by side in two rings, so they are laid out as the stages that they make.
    plan = FixedPlan(light, light.cycle_greens_s)
    return _cycles(static_programs([plan], inventory.step_s))[light.id]._replace(offset_s=None)


def _cycles(plan: str) -> dict[str, WrittenCycle]:
    return {
        logic.attrib["id"]: WrittenCycle(
            tuple(Phase(it.attrib["state"], float(it.attrib["duration"])) for it in logic),
            float(logic.attrib["offset"]),
        )
        for logic in ET.fromstring(plan).iter("tlLogic")
    }


def _aspect(group: SignalGroup, state: str) -> str:
    service, letters = group.service(state), set(group.letters(state))
    if service in (Service.PROTECTED, Service.PERMISSIVE):
        return GREEN if service is Service.PROTECTED else PERMISSIVE
    return AMBER if letters & set(YELLOW) else RED_YELLOW if "u" in letters else RED


def _spans(
    aspects: Sequence[str], wanted: Sequence[str], durations_s: Sequence[float]
) -> list[Span]:
    places = {place for place, aspect in enumerate(aspects) if aspect in wanted}
    starts_s = list(accumulate(durations_s, initial=0.0))
    is_constant = len(places) == len(aspects)
    return [
        Span(round(starts_s[run[0]], 3), round(sum(durations_s[place] for place in run), 3))
        for run in ([tuple(sorted(places))] if is_constant else runs(places, len(aspects)))
    ]


def _intergreens_s(
    own: Sequence[Span], others: dict[int, list[Span]], cycle_s: float
) -> Iterator[tuple[int, float]]:
    """Yield (group, intergreen) for the conflicting greens that directly follow an own one."""

    def after(end_s: float, time_s: float) -> float:
        return round((time_s - end_s + 1e-6) % cycle_s, 3)

    for end_s in (green.from_s + green.length_s for green in own):
        following = [
            (number, after(end_s, green.from_s), green.length_s)
            for number, greens in others.items()
            for green in greens
        ]
        ends_s = [gap_s + length_s for _, gap_s, length_s in following]
        until_s = min([*ends_s, *(after(end_s, green.from_s) for green in own)])
        yield from ((number, gap_s) for number, gap_s, _ in following if gap_s < until_s)
