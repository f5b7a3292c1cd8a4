"""A traffic light as plain data.

A *link* is one letter of the light's state, known by its index. It may drive several
*connections*, each from one lane to another. A *signal group* is links that always switch together,
and a *stage* is signal groups that have green together.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from sumo_slowfast.signals.model.change import Change, plan_changes, whole_steps
from sumo_slowfast.signals.model.groups import LinkRules, SignalGroup, with_yellow
from sumo_slowfast.signals.model.limits import (
    DEFAULT_MAX_GREEN_S,
    DEFAULT_MAX_RED_S,
    DEFAULT_MIN_GREEN_S,
    MIN_WALK_S,
    Bounds,
    Limits,
)
from sumo_slowfast.signals.model.locks import Lock
from sumo_slowfast.signals.model.phases import Service, cyclic_pairs, greens, service_of

SHORT_YELLOW_NOTE = "is too short for the speed limit"


@dataclass(frozen=True)
class Connection:
    """One way through the junction, and the link whose signal it obeys."""

    link: int
    from_lane: str
    to_lane: str
    via_lane: str
    """The first lane inside the junction; empty for a crossing or a net with no such lanes."""
    is_crossing: bool
    """Pedestrians use it: `from_lane` is a walking area and `to_lane` the crossing."""
    stop_offset_m: float = 0.0
    """How far short of the lane's end cars must wait, as before a bike box."""


@dataclass(frozen=True)
class Stage:
    """A state that a controller may ask for and hold."""

    state: str
    """SUMO's letters: `G` protected, `g` permissive, `s` stop and then go, `r` red."""
    min_green_s: float
    """The program's declared minimum; 0 where it declares none."""
    program_green_s: float
    """Its green time in the existing plan, summed over all the phases that show it."""
    max_green_s: float | None = None
    """The program's `maxDur`, where it declares one and its type applies it."""
    phase: int | None = None
    """The phase at which the existing plan can resume from this stage, if there is one."""
    successors: tuple[int, ...] = ()
    """The stages that follow it in the program."""
    is_further: bool = False
    """The program never shows it, but shows each pair of its signal groups together."""

    @cached_property
    def service(self) -> tuple[Service, ...]:
        """How it serves each link."""
        return service_of(self.state)

    @cached_property
    def served(self) -> frozenset[int]:
        """The links that have green, protected or permissive."""
        return greens(self.state)

    @cached_property
    def protected(self) -> frozenset[int]:
        """The links that have green and give way to nobody."""
        return frozenset(k for k, each in enumerate(self.service) if each is Service.PROTECTED)


class ExistingPlan(NamedTuple):
    """One usual cycle of a light's program. A stage that it shows twice has two entries."""

    showings: tuple[tuple[int, float], ...]
    """Each stage in turn, with its green time at that place in the cycle."""
    cycle_s: float
    """The greens, and the light's safe changes between them."""


@dataclass(frozen=True, eq=False)
class Light:
    """What a light's existing plan and the network say about it."""

    id: str
    connections: tuple[Connection, ...]
    stages: tuple[Stage, ...]
    """The program's, in its order, and then any further ones."""
    notes: tuple[str, ...] = ()
    """What the user should be told, such as a yellow that had to be supplied."""
    rules: tuple[LinkRules, ...] = ()
    """One for each link."""
    cycle: tuple[int, ...] = ()
    """The stages of the program's usual cycle, in order. A stage may come twice."""
    cycle_greens_s: tuple[float, ...] = ()
    program_states: frozenset[str] = frozenset()
    """Every state that the program shows."""
    program: str = ""
    """The id of the program that was running."""
    other_programs: tuple[str, ...] = ()
    """Programs that a timetable may switch to, and that these rules do not describe."""
    program_type: str = "static"
    """That of the existing plan: "static", "actuated", "delay_based" or "NEMA"."""
    groups: tuple[SignalGroup, ...] = ()
    """In the order of their first links. A link that never changes is in none."""
    has_conditions: bool = False
    """The program switches by rules of its own, or for chosen types of vehicle."""
    step_s: float = 1.0
    """The simulation's step length, to which `change_s` is rounded up."""
    declared_detectors: Mapping[tuple[bool, str], Mapping[str, str]] = field(default_factory=dict)
    """The attributes of the scenario's detectors, keyed by (is a lane area detector, id)."""
    locks: tuple[Lock, ...] = ()
    """The circular waits that its links can feed."""

    @cached_property
    def program_stages(self) -> tuple[Stage, ...]:
        """The stages that the program shows. They come first in `stages`."""
        return tuple(stage for stage in self.stages if not stage.is_further)

    @cached_property
    def change_s(self) -> tuple[tuple[float, ...], ...]:
        """`change_s[a][b]`: seconds from leaving stage `a` until stage `b` shows in full."""
        rows = self.changes(self.step_s)
        return tuple(tuple(round(len(it.states) * self.step_s, 3) for it in row) for row in rows)

    @cached_property
    def stages_serving(self) -> list[list[int]]:
        """By link, the stages in which it has green."""
        links, stages = range(len(self.rules)), list(enumerate(self.stages))
        return [[number for number, stage in stages if link in stage.served] for link in links]

    def existing_plan(self) -> ExistingPlan:
        """Return the existing plan's sequence of stages, their green times and its cycle length."""
        showings = tuple(zip(self.cycle, self.cycle_greens_s, strict=True))
        changes_s = sum(self.change_s[a][b] for a, b in cyclic_pairs(self.cycle))
        return ExistingPlan(showings, sum(self.cycle_greens_s) + changes_s)

    def under(self, limits: Limits) -> "Light":
        """Return the light with the stages and rules that apply under these limits."""
        light = self.with_yellow(limits.yellow_s)
        stages = self.stages if limits.allows_further_stages else self.program_stages
        if any(rule.released_by_s for rule in self.rules):
            rules = tuple(self._with_minimum_release(rule, limits) for rule in light.rules)
            return replace(light, stages=stages, rules=rules)
        return light if stages == self.stages else replace(light, stages=stages)

    def with_yellow(self, yellow_s: float | None) -> "Light":
        """Return the light with the user's yellow, and a note if drivers cannot stop within it."""
        if yellow_s is None:
            return self
        notes, needed_s = self.notes, max(it.needed_yellow_s for it in self.rules)
        if (shown_s := self._in_steps_s(yellow_s)) < needed_s:
            note = f"a yellow of {shown_s:g} s {SHORT_YELLOW_NOTE}, which needs {needed_s:g} s"
            notes = tuple(dict.fromkeys([*notes, note]))
        rules = tuple(with_yellow(it, yellow_s) for it in self.rules)
        return replace(self, rules=rules, notes=notes)

    def yellow_change_s(self, yellow_s: float | None) -> float:
        """By how much the user's yellow is longer than the light's longest; negative if shorter."""
        own_s = max((it.yellow_s for it in self.rules if not it.is_crossing), default=0.0)
        return round(self._in_steps_s(yellow_s or own_s) - self._in_steps_s(own_s), 3)

    def least_green_s(self, stage: int, limits: Limits) -> float:
        """The minimum green of a stage under these limits."""
        shown = self.stages[stage]
        least_s = max(DEFAULT_MIN_GREEN_S, shown.min_green_s)
        if shown.is_further:  # No link gets less than it could in the program's stages.
            donors = self._donors(shown)
            least_s = max(min(self.least_green_s(k, limits) for k in each) for each in donors)
        least_s = min(least_s, limits.of_stage(stage).max_green_s or least_s)
        least_s = self._user_bounds(stage, limits).min_green_s or least_s
        has_pedestrians = any(self.rules[link].is_crossing for link in shown.served)
        return max(least_s, MIN_WALK_S) if has_pedestrians else least_s

    def most_green_s(self, stage: int, limits: Limits) -> float:
        """The maximum green of a stage under these limits, counted while somebody else waits."""
        shown = self.stages[stage]
        most_s = self._user_bounds(stage, limits).max_green_s or shown.max_green_s
        if most_s is None and shown.is_further:
            donors = self._donors(shown)
            most_s = min(max(self.most_green_s(k, limits) for k in each) for each in donors)
            most_s = min(most_s, limits.of_stage(stage).max_green_s or DEFAULT_MAX_GREEN_S)
        return max(most_s or DEFAULT_MAX_GREEN_S, self.least_green_s(stage, limits))

    def longest_green_s(self, link: int, limits: Limits) -> float | None:
        """The maximum that the program declares for one link, unless the user's replaces it."""
        declared_s, serving = self.rules[link].max_green_s, self.stages_serving[link]
        if declared_s is None or any(limits.of_stage(k).max_green_s for k in serving):
            return None
        return max([declared_s, *(self.least_green_s(stage, limits) for stage in serving)])

    def longest_red_s(self, link: int, limits: Limits) -> float:
        """The maximum red at a link: the strictest limit among the stages that serve it."""
        waits_s = (it or DEFAULT_MAX_RED_S for it in self._user_waits_s(link, limits))
        return min(waits_s, default=limits.max_red_s)

    def is_red_set_by_user(self, link: int, limits: Limits) -> bool:
        """Whether a link's maximum red is the user's, rather than the default."""
        return self.longest_red_s(link, limits) in self._user_waits_s(link, limits)

    def changes(self, step_s: float) -> list[list[Change]]:
        """The change from each stage to each other one."""
        return plan_changes(self.rules, tuple(stage.state for stage in self.stages), step_s)

    def opens_s(self, before: int, after: int) -> list[float | None]:
        """By link, the whole seconds into a change for which it is closed; None if it never is."""
        return [
            max((at for at, service in enumerate(services[:-1]) if not service), default=None)
            for services in self._services(before, after)
        ]

    def closes_s(self, before: int, after: int) -> list[float | None]:
        """By link, the whole seconds into a change for which it stays open; None if throughout."""
        return [
            next((max(0, at - 1) for at, service in enumerate(services) if not service), None)
            for services in self._services(before, after)
        ]

    def gives_way_to(self, stage: int, link: int) -> frozenset[int]:
        """The links in whose gaps a link's traffic must go during a stage."""
        shown, rules = self.stages[stage], self.rules[link]
        if link in shown.protected or not shown.service[link]:
            return frozenset()
        equals = {foe for foe in rules.yields_to if link not in self.rules[foe].yields_to}
        return rules.foes & (shown.protected | (shown.served & equals))

    def _in_steps_s(self, seconds: float) -> float:
        return round(whole_steps(seconds, self.step_s) * self.step_s, 3)

    def _services(self, before: int, after: int) -> Iterator[tuple[Service, ...]]:
        """By link, its service in one stage, at each second of the change, and in the other."""
        between = self.changes(step_s=1.0)[before][after].states
        states = (self.stages[before].state, *between, self.stages[after].state)
        return zip(*map(service_of, states), strict=True)

    def _donors(self, further: Stage) -> Iterator[list[int]]:
        """For each group of a further stage, yield the program's stages that lend it limits."""
        for link in (it.links[0] for it in self.groups if it.links[0] in further.served):
            serving = [k for k in self.stages_serving[link] if not self.stages[k].is_further]
            as_well = [k for k in serving if self.stages[k].service[link] >= further.service[link]]
            yield as_well or serving

    def _user_bounds(self, stage: int, limits: Limits) -> Bounds:
        """Return the user's bounds on a stage. A further one gets the light's from its donors."""
        given = limits.of_stage(stage)
        if not self.stages[stage].is_further:
            return given
        pairs = zip(given, limits.whole_light, strict=True)
        return Bounds(*(None if own == general else own for own, general in pairs))

    def _user_waits_s(self, link: int, limits: Limits) -> Iterator[float | None]:
        """Yield the limit on waiting from each stage that serves a link; None for the default."""
        for stage in self.stages_serving[link]:
            given, on_foot = self._user_bounds(stage, limits), self.rules[link].is_crossing
            wait_s = (on_foot and given.max_pedestrian_wait_s) or given.max_red_s
            if wait_s or not self.stages[stage].is_further:
                yield wait_s

    def _with_minimum_release(self, rule: LinkRules, limits: Limits) -> LinkRules:
        """Lengthen the green that empties each second stop line to its minimum green."""
        released_by_s = {
            link: max(s, min(self.least_green_s(k, limits) for k in self.stages_serving[link]))
            for link, s in rule.released_by_s.items()
        }
        return replace(rule, released_by_s=released_by_s)
