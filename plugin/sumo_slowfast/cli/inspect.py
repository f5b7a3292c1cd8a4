"""Show each light's signal groups, stages, intergreens and limits, and the faults of its plan."""

import argparse
import shutil
import textwrap
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from sumo_slowfast.audit import Finding, plan_findings
from sumo_slowfast.cli.arguments import (
    add_light_arguments,
    add_limits_argument,
    add_scenario_arguments,
    require_net,
)
from sumo_slowfast.network.names import StreetNames, described, group_labels
from sumo_slowfast.report.tables.text import Column, grid, printable
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.sensing.inferred.installed import lanes_on_recall
from sumo_slowfast.sensing.layout import ApproachLane, Layout
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.signals.model.groups import LinkRules
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.signals.sequencing.deadlines import fitted
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.survey.lights import survey
from sumo_slowfast.simulation.survey.roads import read_layouts

_KINDS = {"static": "fixed-time", "delay_based": "delay-based"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the scenario, the choice of lights and their limits."""
    add_scenario_arguments(parser)
    add_light_arguments(parser)
    add_limits_argument(parser)


def run(args: argparse.Namespace) -> int:
    """Print what the plugin sees. No step is simulated, so a network alone will do."""
    require_net(args)
    limits = LimitsFile.of(args.limits)
    scenario = load_scenario(args.net, args.routes, args.sumo_args, needs_demand=False)
    with opened(scenario) as sumo:
        found = survey(sumo, args.only, args.exclude)
        limits.check(found.lights, found.left_alone)
        layouts = read_layouts(sumo, found.lights, SensingSettings().range_m)
        programs = {light.id: light.program for light in found.lights}
        findings = plan_findings(scenario.loaded_files(Path.cwd()), programs)
    names = StreetNames(scenario.net_file)
    width = max(40, shutil.get_terminal_size((100, 24)).columns) - 2
    lines = [f"Lights: {len(found.lights)} controlled, {len(found.left_alone)} left alone"]
    sheets = {it.id: _Sheet(it, limits.for_light(it), names, width) for it in found.lights}
    lines += _faults(findings, sheets)
    for light_id, sheet in sheets.items():
        body = sheet.lines(layouts[light_id], sheets)
        lines += ["", sheet.title, *(f"  {line}".rstrip() for line in body)]
    if found.left_alone:
        lines += ["", "Left alone"]
        lines += [f"  {light_id}: {reason}" for light_id, reason in found.left_alone.items()]
    print("\n".join(map(printable, lines)))
    return 0


def _faults(
    findings: Mapping[str, Sequence[Finding]], sheets: Mapping[str, "_Sheet"]
) -> Iterator[str]:
    """Each kind of fault once, by an example and with its lights. A single light's are all told."""
    kinds: dict[object, list[tuple[str, Finding]]] = defaultdict(list)
    for light_id in sheets:
        for it in findings[light_id]:
            kinds[it.kind if len(sheets) > 1 else it].append((light_id, it))
    for (light_id, example), *more in kinds.values():
        yield from ("", f"Fault: {example.detail}")
        yield from sheets[light_id].listed("       ", example.links)
        others = ", ".join(dict.fromkeys(name for name, _ in more))
        rest = f", and {len(more)} more of this kind at {others}; --only LIGHT lists them"
        yield from sheets[light_id].wrapped("       ", f"at light {light_id}{rest * bool(more)}")


class _Sheet:
    """One light in words and tables."""

    def __init__(self, light: Light, limits: Limits, names: StreetNames, width: int) -> None:
        table = fitted(light, limits, light.step_s)
        self._light, self._limits, self._width = table.light, limits, width
        self._keeps_order = table.limits.keep_order
        self._junction, self._ways = names.junction(light), names.ways(light)
        self._labels = group_labels(light)
        self._rules = [self._light.rules[group.links[0]] for group in light.groups]
        self.title = f"Light {light.id}: program {light.program}, {len(table.light.stages)} stages"

    def lines(self, layout: Layout, sheets: Mapping[str, "_Sheet"]) -> Iterator[str]:
        light = self._light
        if self._junction != light.id:
            yield from self.wrapped("Streets: ", self._junction)
        yield f"Existing plan: {_KINDS.get(light.program_type, light.program_type)}"
        yield from self.wrapped("Limits: ", self._limits_in_words())
        yield from (f"Note: {note}" for note in light.notes)
        yield from self._groups()
        yield from self._stages()
        yield from self._intergreens()
        yield from self._locks(sheets)
        yield from _lanes(layout, self._width)
        if links := [link for lane in lanes_on_recall(layout) for link in lane.links]:
            yield from ("", "On recall with sensing=installed, for lack of a detector:")
            yield from self.listed("  ", links)

    def _locks(self, sheets: Mapping[str, "_Sheet"]) -> Iterator[str]:
        pairs = dict.fromkeys(
            (lock.cause, tuple((it.storage.light, it.storage.links) for it in lock.halves))
            for lock in self._light.locks
        )
        for cause, halves in pairs:
            yield from ("", *self.wrapped("Kept apart, as ", f"{cause}:"))
            for light_id, links in halves:
                heading = f"  light {light_id}, links {_ranges(sorted(links))}: "
                yield from sheets[light_id].listed(heading, links)

    def _limits_in_words(self) -> str:
        bounds = (("at least", self._limits.min_cycle_s), ("at most", self._limits.max_cycle_s))
        cycle = " and ".join(f"{words} {_seconds(it)}" for words, it in bounds if it)
        order = "in the program's order" if self._keeps_order else "in any order"
        return f"stages run {order}" + (f"; a tuned cycle length is {cycle}" if cycle else "")

    def _groups(self) -> Iterator[str]:
        light, limits = self._light, self._limits
        yield ""
        for label, group in zip(self._labels, light.groups, strict=True):
            yield from self.listed(f"Group {label:<3}", group.links)
        grouped = {link for group in light.groups for link in group.links}
        for link in sorted({way.link for way in self._ways} - grouped):
            yield from self.listed(f"Link {link}, always {light.stages[0].state[link]}: ", [link])
        reds_s = [min(light.longest_red_s(k, limits) for k in it.links) for it in light.groups]
        remarks = [
            _remarks(rules, [light.longest_green_s(link, limits) for link in rules.group])
            for rules in self._rules
        ]
        columns = [
            Column("links", [_ranges(list(it.links)) for it in light.groups], words=True),
            Column("yellow", [_seconds(it.yellow_s) for it in self._rules]),
            Column("max red", list(map(_seconds, reds_s))),
            Column("", remarks, words=True),
        ]
        yield from grid("group", self._labels, columns, self._width)

    def _stages(self) -> Iterator[str]:
        light, limits = self._light, self._limits
        numbers = range(len(light.stages))
        labelled = list(zip(self._labels, light.groups, strict=True))
        yield ""
        for number, stage in enumerate(light.stages):
            served = [(label, it.links) for label, it in labelled if it.service(stage.state)]
            further = " (further stage)" if stage.is_further else ""
            yield f"Stage {number}{further}: groups {' '.join(label for label, _ in served)}"
            links = [link for _, its_links in served for link in its_links]
            for phrase in described(self._ways, links, stage):
                yield from self.wrapped("  ", phrase)
        existing = ["-" if it.is_further else _seconds(it.program_green_s) for it in light.stages]
        columns = [
            Column("state", [stage.state for stage in light.stages], words=True),
            Column("min green", [_seconds(light.least_green_s(k, limits)) for k in numbers]),
            Column("max green", [_seconds(light.most_green_s(k, limits)) for k in numbers]),
            Column("existing green", existing),
            *(
                Column(
                    f"to {b}", ["-" if a == b else _seconds(light.change_s[a][b]) for a in numbers]
                )
                for b in numbers
            ),
        ]
        yield from grid("stage", list(map(str, numbers)), columns, self._width)

    def _intergreens(self) -> Iterator[str]:
        columns = [
            Column(f"to {label}", [_intergreen(it, group.links[0]) for it in self._rules])
            for label, group in zip(self._labels, self._light.groups, strict=True)
        ]
        return grid("intergreen s", [f"from {it}" for it in self._labels], columns, self._width)

    def listed(self, heading: str, links: Collection[int]) -> Iterator[str]:
        for phrase in described(self._ways, links) or ["no connection"]:
            yield from self.wrapped(heading, phrase)
            heading = " " * len(heading)

    def wrapped(self, heading: str, text: str) -> list[str]:
        indent = " " * (len(heading) + 2)
        return textwrap.wrap(
            printable(text), self._width, initial_indent=heading, subsequent_indent=indent
        )


def _remarks(rules: LinkRules, maxima_s: Iterable[float | None]) -> str:
    max_s = min(filter(None, maxima_s), default=0.0)
    clearance_s = max(rules.outlasted_s.values(), default=0.0)
    remarks = {
        "pedestrians": rules.is_crossing,
        "yellow supplied": rules.yellow_supplied,
        f"red-yellow {_seconds(rules.red_yellow_s)}": rules.red_yellow_s,
        f"max green {_seconds(max_s)}": max_s,
        f"internal clearance {_seconds(clearance_s)}": clearance_s,
    }
    return ", ".join(text for text, holds in remarks.items() if holds)


def _intergreen(rules: LinkRules, link: int) -> str:
    """The intergreen to a link, as "3/5" if its permissive and protected greens differ in it."""
    if link not in rules.intergreen_s:
        return "-"
    times_s = dict.fromkeys((rules.intergreen_s[link], rules.to_protected_s[link]))
    return "/".join(f"{it:g}" for it in times_s)


def _lanes(layout: Layout, width: int) -> Iterator[str]:
    approaches = layout.approaches
    columns = [
        Column("links", [_ranges(sorted(each.links)) for each in approaches], words=True),
        Column("reach", ["-" if a.is_crossing else f"{a.reach_m:.0f} m" for a in approaches]),
        Column("installed detectors", [_detectors(each) for each in approaches], words=True),
        Column("also sensed", [_upstream(each) for each in approaches], words=True),
    ]
    return grid("sensed lane", [each.lane for each in approaches], columns, width)


def _detectors(approach: ApproachLane) -> str:
    if approach.is_crossing:
        return "push button"
    line_m = approach.stop_offset_m
    places = (
        f"zone {it.near_m - line_m:.0f} to {it.far_m - line_m:.0f} m"
        if it.is_zone
        else f"loop {it.far_m - line_m:.0f} m"
        for it in approach.detectors
    )
    return ", ".join(dict.fromkeys(places)) or "none"


def _upstream(approach: ApproachLane) -> str:
    lanes = (stretch.lane for stretch in approach.stretches if stretch.lane != approach.lane)
    return " ".join(lane for lane in lanes if approach.is_crossing or not lane.startswith(":"))


def _seconds(seconds: float) -> str:
    return f"{seconds:g} s"


def _ranges(links: list[int]) -> str:
    """Sorted numbers, written like 0-2,5."""
    firsts = [link for link in links if link - 1 not in links]
    lasts = [link for link in links if link + 1 not in links]
    return ",".join(f"{a}" if a == b else f"{a}-{b}" for a, b in zip(firsts, lasts, strict=True))
