"""The safety audit: SUMO's own record of the states, held against each light's rules.

It shares the rules with the sequencer, but none of the code that plans or times a change.
"""

import math
import re
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from sys import intern
from typing import Any, NamedTuple

from sumo_slowfast.signals.light import Light
from sumo_slowfast.signals.limits import Limits
from sumo_slowfast.signals.phases import GREEN, greens
from sumo_slowfast.signals.switch_checks import SwitchChecks, Violation

KINDS = (
    "yellow",
    "intergreen",
    "conflicting_greens",
    "yellow_trap",
    "min_green",
    "max_green",
    "max_red",
)
EXAMPLES_OF_EACH_KIND = 3
# SUMO escapes no id or phase name in this file, so one with `&` in it would stop an XML parser.
_SWITCH = re.compile(r'<tlsState time="(.*?)" id="(.*?)" programID="(.*?)" .*?state="(.*?)"')


class Switch(NamedTuple):
    """A state, from the moment it appears."""

    time_s: float
    state: str
    program: str = ""


class Wait(NamedTuple):
    """A time throughout which somebody stood at a link's stop line or kerb."""

    link: int
    from_s: float
    to_s: float


def read_states(path: Path) -> dict[str, list[Switch]]:
    """Each light's switches, from the output of `SaveTLSSwitchStates`."""
    switches = defaultdict(list)
    with path.open(encoding="utf-8", errors="replace") as file:
        for line in file:
            for time_s, light, program, state in _SWITCH.findall(line):
                switches[light].append(Switch(float(time_s), intern(state), intern(program)))
    return dict(switches)


def audit(
    signals_file: Path,
    lights: Iterable[Light],
    waits: Mapping[str, Sequence[Wait]],
    limits: Limits,
    *,
    step_s: float,
    end_s: float,
) -> dict[str, Any]:
    """The verdict on a run, ready for JSON."""
    states = read_states(signals_file)
    counts: Counter[str] = Counter(dict.fromkeys(KINDS, 0))
    examples = []
    longest_red_s = 0.0
    for light in lights:
        if light.id not in states:
            raise ValueError(f"{signals_file.name} has no record of light {light.id}")
        violations, red_s = audit_light(
            light, states[light.id], waits.get(light.id, ()), limits, step_s=step_s, end_s=end_s
        )
        longest_red_s = max(longest_red_s, red_s)
        for violation in violations:
            counts[violation.kind] += 1
            if counts[violation.kind] <= EXAMPLES_OF_EACH_KIND:
                examples.append({"light": light.id, **violation._asdict()})
    return {
        "clean": not counts.total(),
        "violations": dict(counts),
        "longest_red_s": round(longest_red_s, 2),
        "examples": examples,
    }


def audit_light(
    light: Light,
    switches: Sequence[Switch],
    waits: Sequence[Wait],
    limits: Limits,
    *,
    step_s: float,
    end_s: float,
) -> tuple[list[Violation], float]:
    """One light's violations, and its longest red with somebody waiting."""
    record = _Record(switches, end_s)
    checks = SwitchChecks(light, limits, step_s)
    for switch in switches:
        if switch.program in light.other_programs:
            checks.forget()
        else:
            checks.show(switch.time_s, switch.state)
    violations = checks.violations
    served = frozenset().union(*(greens(stage.state) for stage in light.stages))
    waits = [wait for wait in waits if wait.link in served]
    violations += _overlong_greens(light, record, waits, limits, step_s)
    longest_red_s = 0.0
    for wait in waits:
        for from_s, to_s in record.reds(wait):
            longest_red_s = max(longest_red_s, red_s := to_s - from_s)
            if red_s > limits.max_red_s + step_s:
                detail = f"somebody waited {red_s:g} s at red; the limit is {limits.max_red_s:g} s"
                violations.append(Violation("max_red", from_s, wait.link, detail))
    return violations, longest_red_s


class _Record:
    """A light's states over time."""

    def __init__(self, switches: Sequence[Switch], end_s: float) -> None:
        changes = [s for k, s in enumerate(switches) if not k or s.state != switches[k - 1].state]
        self.states = [switch.state for switch in changes]
        self.times_s = [*(switch.time_s for switch in changes), end_s]

    def spans_at_red(self, wait: Wait) -> Iterator[tuple[int, float, float]]:
        """The states that held the waiter back, each with the part of the wait that it covers."""
        for index in range(max(0, bisect_right(self.times_s, wait.from_s) - 1), len(self.states)):
            if self.times_s[index] >= wait.to_s:
                return
            if self.states[index][wait.link] not in GREEN:
                from_s, to_s = self.times_s[index : index + 2]
                yield index, max(from_s, wait.from_s), min(to_s, wait.to_s)

    def reds(self, wait: Wait) -> list[tuple[float, float]]:
        """The unbroken parts of a wait during which its link had no green."""
        reds: list[tuple[float, float]] = []
        for _, from_s, to_s in self.spans_at_red(wait):
            reds.append((reds.pop()[0] if reds and reds[-1][1] == from_s else from_s, to_s))
        return reds


def _overlong_greens(
    light: Light, record: _Record, waits: Sequence[Wait], limits: Limits, step_s: float
) -> list[Violation]:
    allowed_s = {
        stage.state: max(limits.max_green_s, light.least_green_s(index, limits))
        for index, stage in enumerate(light.stages)
    }
    found = {}
    for wait in waits:
        if wait.to_s - wait.from_s > limits.max_green_s:
            for index, from_s, to_s in record.spans_at_red(wait):
                limit_s = allowed_s.get(record.states[index], math.inf)
                if to_s - from_s > limit_s + step_s:
                    detail = (
                        f"a stage kept it waiting {to_s - from_s:g} s; the limit is {limit_s:g} s"
                    )
                    found[index] = Violation("max_green", from_s, wait.link, detail)
    return list(found.values())
