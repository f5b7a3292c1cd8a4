"""From a scenario's files and SUMO's record to the verdict on a run."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sumo_slowfast.audit.limits import LimitsInForce, UserLimits, overlong_greens, overlong_red
from sumo_slowfast.audit.network import Layout, Network
from sumo_slowfast.audit.programs import Program, Programs
from sumo_slowfast.audit.record import KINDS, History, Switch, Violation, Wait, read_states
from sumo_slowfast.audit.rules import Finding, Rules, findings
from sumo_slowfast.audit.switching import Monitor
from sumo_slowfast.audit.xmlfiles import Attributes, read_elements

EXAMPLES_OF_EACH_KIND = 3
_OFF = "off"
_NO_LIMITS = UserLimits()


@dataclass(frozen=True)
class Site:
    """A light as the files describe it."""

    id: str
    layout: Layout
    programs: Mapping[str, Program]
    existing: str
    """The program that runs at the start. It is the measure for any that is not in the files."""
    _rules: dict[str, Rules | None] = field(default_factory=dict, init=False, repr=False)

    def rules(self, name: str) -> Rules | None:
        """Return the rules of a program, or None if it is unknown or has no phases."""
        if name not in self._rules:
            program = self.programs.get(name)
            self._rules[name] = Rules(self.layout, program) if program and program.phases else None
        return self._rules[name]


def read_sites(files: Iterable[Path], programs: Mapping[str, str]) -> list[Site]:
    """The lights that `programs` names, from the network file and then the additional files."""
    network, texts = Network(), Programs()

    def visit_both(tag: str, values: Attributes) -> None:
        network.visit(tag, values)
        texts.visit(tag, values)

    for index, path in enumerate(files):
        read_elements(path, texts.visit if index else visit_both)
    return [Site(k, network.layout(k), texts.of(k), name) for k, name in programs.items()]


def plan_findings(files: Iterable[Path], programs: Mapping[str, str]) -> dict[str, list[Finding]]:
    """What is wrong with each light's program as it is written. The arguments are `audit`'s."""
    return {
        site.id: findings(rules) if (rules := site.rules(site.existing)) else []
        for site in read_sites(files, programs)
    }


def audit(
    record: Path,
    files: Iterable[Path],
    programs: Mapping[str, str],
    waits: Mapping[str, Sequence[Wait]],
    limits: UserLimits = _NO_LIMITS,
    *,
    step_s: float,
    end_s: float,
) -> dict[str, Any]:
    """The verdict on a run, ready for JSON.

    `record` is the output of `SaveTLSSwitchStates`. `files` are the network and then the additional
    files, and `programs` names the lights to audit, each with the program that it has at the start.
    A program in the files is judged by itself. Whatever else is shown is judged by the program that
    it stands in for, so a baseline's or a tuned plan's file must not be among them.
    """
    states = read_states(record)
    counts: Counter[str] = Counter(dict.fromkeys(KINDS, 0))
    examples = []
    longest_red_s = 0.0
    for site in read_sites(files, programs):
        if site.id not in states:
            raise ValueError(f"{record.name} has no record of light {site.id}")
        violations, red_s = audit_light(
            site, states[site.id], waits.get(site.id, ()), limits, step_s=step_s, end_s=end_s
        )
        longest_red_s = max(longest_red_s, red_s)
        for violation in violations:
            counts[violation.kind] += 1
            if counts[violation.kind] <= EXAMPLES_OF_EACH_KIND:
                examples.append({"light": site.id, **violation._asdict()})
    return {
        "clean": not counts.total(),
        "violations": dict(counts),
        "longest_red_s": round(longest_red_s, 2),
        "examples": examples,
    }


def audit_light(
    site: Site,
    switches: Sequence[Switch],
    waits: Sequence[Wait],
    user: UserLimits = _NO_LIMITS,
    *,
    step_s: float,
    end_s: float,
) -> tuple[list[Violation], float]:
    """One light's violations, and its longest red with somebody waiting."""
    history = History(switches, end_s)
    reds = [red for wait in waits for red in history.parts(wait, green=False)]
    violations = []
    for name, shown, until_s in _periods(site, history.switches, end_s):
        if name == _OFF:
            continue
        if (rules := site.rules(name)) is None:
            detail = f"its program {name!r} is in none of the scenario's files"
            violations.append(Violation("unchecked", shown[0].time_s, 0, detail))
            continue
        limits = LimitsInForce(site.id, rules, user)
        violations += Monitor(rules, limits, step_s).check(shown, name)
        begun = [red for red in reds if shown[0].time_s <= red.from_s < until_s]
        begun = [red for red in begun if red.link in rules.layout]
        for red in begun:
            violations += overlong_red(red, rules, limits, step_s)
        within = [red._replace(to_s=min(red.to_s, until_s)) for red in begun]
        violations += overlong_greens(within, history, rules, limits, name, step_s)
    return violations, max((red.to_s - red.from_s for red in reds), default=0.0)


def _periods(
    site: Site, switches: Sequence[Switch], end_s: float
) -> Iterator[tuple[str, list[Switch], float]]:
    """Split the record where a timetable changes the program. Yield its name, switches and end."""
    name, shown = site.existing, list[Switch]()
    for switch in switches:
        if switch.program != name and (switch.program in site.programs or switch.program == _OFF):
            if shown:
                yield name, shown, switch.time_s
            name, shown = switch.program, []
        shown.append(switch)
    yield name, shown, end_s
