"""Programs for SUMO's actuated and delay-based controllers, from a light's stages and changes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement

from sumo_slowfast.signals.model.change import plan_change
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.writing.fixed import as_phases

ACTUATED_STRETCH = 1.5
"""The usual rule for a maximum green: half as much again as a fixed plan gives."""
DELAY_BASED_STRETCH = 1.0
"""That controller cannot tell a blocked queue from a moving one, and runs to its maximum."""
SHORTEST_MAX_GREEN_S = 20.0
BLOCKED_S = 3.0
"""A vehicle that stands this long at the line, in a lane that is partly red, waits for that red."""
TURN_WAIT_S = 4.0
"""A queue that stands this long behind a permissive turn calls the stage that protects it."""
JAMMED_S = 15.0
"""A lane that stands this long at its green no longer extends it."""
_RED_MARGIN_S = 2.0


class LaneDetectors(NamedTuple):
    """The ids of a lane's loops. A zone is a row of them."""

    stop_line: str
    """A loop under the first vehicle of a queue."""
    call: Sequence[str]
    """A zone in which a vehicle asks for its green."""
    extension: Sequence[str]
    """A zone in which a vehicle keeps its green."""


def actuated_program(
    light: Light, detectors: Mapping[str, LaneDetectors], limits: Limits, step_s: float
) -> Element:
    """A fully actuated program. `detectors` has an entry for each lane that carries vehicles.

    The stages come first. Each lists the changes that may follow it, and last itself, so that it
    rests in green while nobody calls.
    """
    order = _lagging_order(light)
    logic = _logic(light, "actuated")
    maxima_s = max_greens_s(light, order, limits, ACTUATED_STRETCH)
    greens = [_green(light, it, limits, max_s) for it, max_s in zip(order, maxima_s, strict=True)]
    logic.extend(greens)
    conditions = _Conditions(light, order, detectors)
    for place, green in enumerate(greens):
        following = []
        for other, early, final in conditions.switches(place):
            phases = _change(light, order[place], order[other], limits, step_s)
            # The conditions need a phase to stand on, even if the change takes no time.
            phases = phases or [_phase(light.stages[order[other]].state, step_s)]
            phases[0].attrib.update(earlyTarget=early, finalTarget=final)
            phases[-1].set("next", str(other))
            following.append(len(logic))
            logic.extend(phases)
        green.set("next", " ".join(map(str, [*following, place])))
    # Without these two, SUMO would lay loops of its own and warn of lanes that it cannot use.
    _set(logic, {lane: each.stop_line for lane, each in detectors.items()})
    _set(logic, {"jam-threshold": f"{JAMMED_S:g}"})
    return logic


def delay_based_program(
    light: Light, zones: Mapping[str, str], limits: Limits, step_s: float
) -> Element:
    """A delay-based program, with each lane's detector. SUMO can skip none of its phases."""
    order = order_without_skipping(light)
    logic = _logic(light, "delay_based")
    for place, max_s in enumerate(max_greens_s(light, order, limits, DELAY_BASED_STRETCH)):
        stage, green = light.stages[order[place]], _green(light, order[place], limits, max_s)
        if not set(stage.state) & set("Gg"):
            green.set("minDur", f"{max_s:g}")  # SUMO never extends a stage of dark signals.
        logic.append(green)
        logic.extend(_change(light, order[place], order[(place + 1) % len(order)], limits, step_s))
    # A green that outlasts its maximum could keep pedestrians waiting for ever.
    may_rest = not any(each.is_crossing for each in light.connections)
    _set(logic, {**zones, "extendMaxDur": str(may_rest).lower()})
    return logic


def without_spare_stages(light: Light, limits: Limits) -> Light:
    """The light with a shorter cycle, if its stages are too many to get useful maximum greens.

    A stage is spare if each of its lanes is served as well in another, whose green is no shorter.
    """
    plan, stages = light.existing_plan(), light.stages
    added_s = sum(max(0.0, SHORTEST_MAX_GREEN_S - green_s) for _, green_s in plan.showings)
    if plan.cycle_s + added_s - SHORTEST_MAX_GREEN_S <= limits.max_red_s:
        return light
    crossings = ({it.link} for it in light.connections if it.is_crossing)
    lanes = [*_lane_links(light).values(), *crossings]
    kept = {stage: stages[stage] for stage in light.cycle}
    for number, stage in sorted(kept.items(), key=lambda it: (it[1].program_green_s, -it[0])):
        others = [it for it in kept.values() if it.program_green_s >= stage.program_green_s]
        others.remove(stage)
        if all(
            any(all(it.service[link] >= stage.service[link] for link in links) for it in others)
            for links in lanes
            if links & stage.served
        ):
            del kept[number]
    cycle, greens_s = zip(*(it for it in plan.showings if it[0] in kept), strict=True)
    return replace(light, cycle=cycle, cycle_greens_s=greens_s)


def turn_stages(light: Light) -> dict[int, int]:
    """Map each stage that only protects turns to its parent, which serves all its links too."""
    stages, parents = light.stages, {}
    for stage in dict.fromkeys(light.cycle):
        wider = [it for it in light.cycle if stages[stage].served < stages[it].served]
        if wider:
            parent = max(wider, key=lambda it: len(stages[it].served))
            if _protected_turns(light, stage, parent):
                parents[stage] = parent
    return parents


def order_without_skipping(light: Light) -> list[int]:
    """The program's cycle, less the turn stages whose turns have no lane of their own.

    In a shared lane, the first vehicle that does not turn wastes the rest of such a stage.
    """
    lanes = _lane_links(light).values()
    wasted = {
        stage
        for stage, parent in turn_stages(light).items()
        if not any(
            links <= light.stages[stage].served and links & _protected_turns(light, stage, parent)
            for links in lanes
        )
    }
    return _without_repeats([stage for stage in light.cycle if stage not in wasted])


def max_greens_s(light: Light, order: Sequence[int], limits: Limits, stretch: float) -> list[float]:
    """The maximum at each place: the declared one, or `stretch` times the existing green.

    All are cut back in proportion where a cycle of maxima would break the maximum red.
    """
    least_s = [light.least_green_s(stage, limits) for stage in order]
    lanes, spare_s = _lane_links(light).values(), []
    for stage, min_s in zip(order, least_s, strict=True):
        shown_s = (green_s for it, green_s in light.existing_plan().showings if it == stage)
        existing_s = max(shown_s, default=light.stages[stage].program_green_s)
        usual_s = max(SHORTEST_MAX_GREEN_S, stretch * existing_s)
        declared_s = limits.of_stage(stage).max_green_s or light.stages[stage].max_green_s
        max_s = min(declared_s or usual_s, light.most_green_s(stage, limits))
        has_vehicles = any(links & light.stages[stage].served for links in lanes)
        spare_s.append(max(0.0, max_s - min_s) if has_vehicles else 0.0)
    changes_s = sum(max(light.change_s[other][stage] for other in order) for stage in order)
    share = 1.0
    for stage, own_min_s, own_spare_s in zip(order, least_s, spare_s, strict=True):
        red_s = min(light.longest_red_s(link, limits) for link in light.stages[stage].served)
        room_s = red_s - _RED_MARGIN_S - changes_s - (sum(least_s) - own_min_s)
        if (others_s := sum(spare_s) - own_spare_s) > 0:
            share = min(share, max(0.0, room_s) / others_s)
    return [min_s + int(share * it) for min_s, it in zip(least_s, spare_s, strict=True)]


def _lane_links(light: Light) -> dict[str, frozenset[int]]:
    """The links of each lane that carries vehicles to a stop line."""
    links: dict[str, frozenset[int]] = {}
    for each in light.connections:
        if not each.is_crossing:
            links[each.from_lane] = links.get(each.from_lane, frozenset()) | {each.link}
    return links


def _protected_turns(light: Light, stage: int, parent: int) -> frozenset[int]:
    """The links that give way to fewer others in a stage than in its parent."""
    return frozenset(
        link
        for link in light.stages[stage].served
        if light.gives_way_to(stage, link) < light.gives_way_to(parent, link)
    )


def _lagging_order(light: Light) -> list[int]:
    """The program's cycle, with each turn stage after the permissive green that shows its need."""
    parents, order = turn_stages(light), []
    for stage in _without_repeats([it for it in light.cycle if it not in parents]):
        order += [stage, *(turn for turn, parent in parents.items() if parent == stage)]
    return order


def _without_repeats(cycle: Sequence[int]) -> list[int]:
    """A cycle in which no stage follows itself."""
    order = [stage for stage, _ in groupby(cycle)]
    return order[:-1] if len(order) > 1 and order[0] == order[-1] else order


class _Conditions:
    """When a light's stages are called and extended, in SUMO's language of switching conditions.

    For a loop, `w:` is the time for which a vehicle has been on it, and 0 if it is free.
    For a link, `g:` is the time since its green began and `p:` counts the pedestrians who wait.
    No condition may read a lane area detector. SUMO finds one only by catching the error of looking
    for a loop, and its Windows build has the debugger write a stack trace for every error.
    """

    def __init__(
        self, light: Light, order: Sequence[int], detectors: Mapping[str, LaneDetectors]
    ) -> None:
        self._light, self._order = light, order
        self._lanes = [(links, detectors[lane]) for lane, links in _lane_links(light).items()]
        self._crossings = {each.link for each in light.connections if each.is_crossing}
        self._parents = turn_stages(light)

    def switches(self, place: int) -> Iterator[tuple[int, str, str]]:
        """Yield each place that may follow, with its conditions before and at the maximum green.

        The first stage in turn that is called comes next, once the green has found a gap.
        """
        shown = self._order[place]
        passed: list[str] = []
        seen = {shown}
        for other in (*range(place + 1, len(self._order)), *range(place)):
            target = self._order[other]
            if target not in seen and (called := self._called(shown, target)):
                waits = _any([*passed, self._extended(shown, target)])
                yield other, f"{called} and !{waits or 0}", called
                passed.append(called)
            seen.add(target)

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
            elif turns := links & _protected_turns(self._light, target, shown):
                terms.append(_is_jammed(detectors, turns))
        return _any(terms)

    def _turn_called(self, stage: int) -> str:
        turns = _protected_turns(self._light, stage, self._parents[stage])
        return _any(
            _stands(detectors.stop_line, TURN_WAIT_S)
            for links, detectors in self._lanes
            if links & turns
        )

    def _serves_best(self, stage: int, links: frozenset[int]) -> bool:
        """Whether no stage serves more of a lane's links. A detector cannot tell them apart."""
        served = links & self._light.stages[stage].served
        wider = (served < links & self._light.stages[it].served for it in self._order)
        return bool(served) and not any(wider)

    def _extended(self, shown: int, target: int) -> str:
        """Return the condition that extends a green: traffic on a lane that the change stops."""
        now, then = self._light.stages[shown].served, self._light.stages[target].served
        turns: frozenset[int] = frozenset()
        if shown in self._parents:
            turns = _protected_turns(self._light, shown, self._parents[shown])
        terms = []
        for links, detectors in self._lanes:
            if links & turns if turns else links & now - then:
                blocked = _stands(detectors.stop_line, BLOCKED_S)
                stands = _is_jammed(detectors, links) if links <= now else blocked
                terms.append(f"({_is_occupied(detectors.extension)} and !{stands})")
        return _any(terms)


def _is_occupied(zone: Sequence[str]) -> str:
    """Test a zone by `w:`, since `a:` holds for another step after a vehicle has changed lanes."""
    return _any(f"w:{loop}" for loop in zone)


def _stands(detector: str, seconds: float) -> str:
    return f"(w:{detector} >= {seconds:g})"


def _is_jammed(detectors: LaneDetectors, links: frozenset[int]) -> str:
    return f"({_stands(detectors.stop_line, JAMMED_S)} and (g:{min(links)} >= {JAMMED_S:g}))"


def _any(terms: Iterable[str]) -> str:
    """Join terms by `or` in nested pairs, since SUMO takes quadratic time for a flat list."""
    given = list(filter(None, terms))
    if len(given) < 2:
        return "".join(given)
    half = len(given) // 2
    return f"({_any(given[:half])} or {_any(given[half:])})"


def _logic(light: Light, kind: str) -> Element:
    return Element("tlLogic", id=light.id, type=kind, programID=f"slowfast-{kind}", offset="begin")


def _green(light: Light, stage: int, limits: Limits, max_s: float) -> Element:
    min_s = light.least_green_s(stage, limits)
    return _phase(light.stages[stage].state, min_s, minDur=f"{min_s:g}", maxDur=f"{max_s:g}")


def _change(light: Light, before: int, after: int, limits: Limits, step_s: float) -> list[Element]:
    """The phases between two stages, with any green that an intergreen needs beyond the minimum."""
    target = light.stages[after].state
    change = plan_change(light.rules, light.stages[before].state, target, step_s)
    settle_steps = max(change.still_closed.values(), default=0)
    unsettled = settle_steps - int(light.least_green_s(after, limits) / step_s)
    return [_phase(*it) for it in as_phases([*change.states, *[target] * unsettled], step_s)]


def _phase(state: str, duration_s: float, **attributes: str) -> Element:
    return Element("phase", {"duration": f"{duration_s:g}", "state": state, **attributes})


def _set(logic: Element, settings: Mapping[str, str]) -> None:
    for key, value in settings.items():
        SubElement(logic, "param", key=key, value=value)
