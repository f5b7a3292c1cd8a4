"""What must happen when a link's green begins or ends. A signal group's links share their times."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from sumo_slowfast.signals.model.groups import SignalGroup
from sumo_slowfast.signals.model.limits import DEFAULT_MIN_GREEN_S
from sumo_slowfast.signals.model.phases import GREEN, Program, greens, rank
from sumo_slowfast.signals.reading.cycle import Cycle
from sumo_slowfast.signals.reading.intergreens import intergreen_matrix

Row = dict[SignalGroup, float]


@dataclass(frozen=True, eq=False)
class LinkRules:
    """One link's rules. Times are by the other link, and empty if this one never changes."""

    foes: frozenset[int]
    """Links whose paths cross its own. Others conflict because the program keeps them apart."""
    yields_to: frozenset[int]
    """The foes that have the right of way when both show the same green."""
    is_crossing: bool
    group: frozenset[int]
    """The links that switch with it, itself included."""
    best_green: str
    """Its letter when it is served best."""
    oncoming: frozenset[int] = frozenset()
    """Flows it gives way to, which must not outlast its permissive green."""
    must_clear: bool = False
    """It is for vehicles, and has no second stop line at which they are meant to be left."""
    max_green_s: float | None = None
    """The longest green that the program declares for it, however many stages that spans."""
    yellow_s: float = 0.0
    """The longest that the program gives it, or the one supplied; 0 for pedestrians."""
    yellow_supplied: bool = False
    red_yellow_s: float = 0.0
    intergreen_s: dict[int, float] = field(default_factory=dict)
    """From the end of its green to the start of each conflicting one."""
    to_protected_s: dict[int, float] = field(default_factory=dict)
    """Likewise to the start of each one's protection."""
    gives_way_unwarned: bool = False
    """The program takes it from protected to permissive without a yellow between."""
    give_way_s: dict[int, float] = field(default_factory=dict)
    """From losing its protection, while it stays green, to the start of each foe."""
    outlasted_s: dict[int, float] = field(default_factory=dict)
    """Internal clearance: how long the greens at its inner stop lines go on after its own."""
    released_by_s: dict[int, float] = field(default_factory=dict)
    """The green that each second stop line needs before this link's foes may start."""


def read_rules(cycle: Cycle, program: Program) -> tuple[LinkRules, ...]:
    """The rules of every link."""
    yellows_s = {group: _yellow_s(cycle, group) for group in cycle.groups}
    matrix = intergreen_matrix(cycle, program, yellows_s)
    rules = {}
    for group in cycle.groups:
        first = group.links[0]
        row = {other: it.to_green_s for other, it in matrix[group].items()}
        to_protected = {other: it.to_protected_s for other, it in matrix[group].items()}
        is_supplied = yellows_s[group] > 0 and not cycle.yellows_s(first)
        red_yellows = (cycle.run(first, place, "u") for place in range(len(cycle.states)))
        red_yellow_s = max(it.elapsed_s for it in red_yellows)
        give_way_s = _by_link(
            _give_way_s(cycle, group, {k: max(it) for k, it in matrix[group].items()})
        )
        outlasted_s = _by_link(_internal_clearances_s(cycle, group))
        released_by_s = _by_link(_releases_s(cycle, program, group))
        for link in group.links:
            own = cycle.geometry[link]
            rules[link] = LinkRules(
                own.foes,
                own.yields_to,
                group.is_crossing,
                frozenset(group.links),
                max((state[link] for state in cycle.states), key=rank),
                oncoming=_oncoming(cycle, link),
                must_clear=not group.is_crossing
                and all(it.link in released_by_s for it in own.feeds if it.is_in_junction),
                max_green_s=program.times_of(link).max_green_s,
                yellow_s=yellows_s[group],
                yellow_supplied=is_supplied and own.is_used and bool(cycle.falls(link)),
                red_yellow_s=red_yellow_s,
                intergreen_s=_by_link(row),
                to_protected_s=_by_link(to_protected),
                gives_way_unwarned=bool(cycle.falls(link, 1)),
                give_way_s=give_way_s,
                outlasted_s=outlasted_s,
                released_by_s=released_by_s,
            )
    return tuple(
        rules.get(link)
        or LinkRules(it.foes, it.yields_to, it.crossing_m > 0, frozenset([link]), letter)
        for link, (it, letter) in enumerate(zip(cycle.geometry, cycle.states[0], strict=True))
    )


def _by_link(row: Mapping[SignalGroup, float]) -> dict[int, float]:
    return {link: seconds for group, seconds in row.items() for link in group.links}


def _yellow_s(cycle: Cycle, group: SignalGroup) -> float:
    """Where the program has none: 1.4 s to react, and the braking distance at 4.5 m/s2."""
    links = (cycle.geometry[link] for link in group.links if not group.is_crossing)
    supplied_s = [max(3, math.ceil(1.4 + it.speed_mps / (2 * 4.5))) for it in links if it.is_used]
    return float(max(cycle.yellows_s(group.links[0]) or supplied_s or [0]))


def _give_way_s(cycle: Cycle, group: SignalGroup, intergreens_s: Row) -> Row:
    gaps_s = dict(intergreens_s)
    for start in cycle.falls(group.links[0], 1):
        for moment in cycle.onward(start):
            for other, gap_s in gaps_s.items():
                if cycle.rises(other.links[0], moment.place):
                    gaps_s[other] = min(gap_s, moment.elapsed_s)
    return gaps_s


def _internal_clearances_s(cycle: Cycle, group: SignalGroup) -> Row:
    """The program's least lag of each inner green that ends in the same change as this one."""
    lines = {line.link for link in group.links for line in cycle.geometry[link].feeds}
    clearances_s = {}
    for inner in (it for it in cycle.groups if lines.intersection(it.links)):
        link = inner.links[0]
        ends = [
            cycle.run(link, end, GREEN)
            for end in cycle.falls(group.links[0])
            if link in greens(cycle.states[end - 1]) | greens(cycle.states[end])
        ]
        if any(end.is_direct for end in ends) and (lag_s := min(end.elapsed_s for end in ends)):
            clearances_s[inner] = lag_s
    return clearances_s


def _releases_s(cycle: Cycle, program: Program, group: SignalGroup) -> Row:
    """The second stop lines that the program never leaves closed on those who wait there."""
    releases_s = {}
    for link in group.links:
        own = cycle.geometry[link]
        lines = {line.link for line in own.feeds if line.is_in_junction}
        for inner in (it for it in cycle.groups if lines.intersection(it.links)):
            first = inner.links[0]
            if all(_opens_first(cycle, first, own.foes, end) for end in cycle.falls(link)):
                declared_s = min(it.min_s or 0.0 for it in cycle.phases if it.state[first] in GREEN)
                by_link_s = (program.times_of(each).min_green_s for each in inner.links)
                releases_s[inner] = max(DEFAULT_MIN_GREEN_S, declared_s, *by_link_s)
    return releases_s


def _opens_first(cycle: Cycle, link: int, others: frozenset[int], start: int) -> bool:
    """Whether a link has green, from `start` on, no later than any of the others begins."""
    for moment in cycle.onward(start):
        if cycle.states[moment.place][link] in GREEN:
            return True
        if any(cycle.rises(other, moment.place) for other in others):
            break
    return False


def _oncoming(cycle: Cycle, link: int) -> frozenset[int]:
    geometry, own = cycle.geometry, cycle.geometry[link]
    if own.crossing_m:
        return frozenset()
    flows = {
        foe
        for state in cycle.states
        if rank(state[link]) == 1
        for foe in (own.foes & greens(state)) - own.same_road - cycle.crossings
        if rank(state[foe]) == 2 or link not in geometry[foe].yields_to
    }
    for end in cycle.falls(link):
        if rank(cycle.states[end - 1][link]) == 1:
            # The program's own choice.
            flows -= greens(cycle.states[end]) & greens(cycle.states[end - 1])
    return frozenset(flows - cycle.always_green)
