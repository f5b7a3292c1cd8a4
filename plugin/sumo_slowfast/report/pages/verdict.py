"""The study's answer in words, with its losses and doubts."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from sumo_slowfast.control.catalogue import EXISTING, TUNED
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.report.wording import demand, interval, percent, verdict_words
from sumo_slowfast.study.analysis.caveats import listed
from sumo_slowfast.study.analysis.statistics import summarise
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.summary import (
    BASELINE_GRIDLOCK,
    BETTER,
    GRIDLOCK,
    ONE_SEED,
    UNCLEAR,
    WORSE,
    Change,
    Summary,
)

_OTHER_SCORES = {
    "lights_delay_per_person_s": "delay per person at the lights",
    "delay_p95_s": "95th-percentile delay",
    "stops": "stops",
    "co2_g": "CO₂",
    "delay_per_person_s": "delay per person",
    "pedestrian_delay_s": "pedestrians' delay",
}
_INCIDENTS = {
    "longest_wait_s": ("the longest wait", " s"),
    "collisions": ("collisions", ""),
    "emergency_stops": ("emergency stops", ""),
    "emergency_braking": ("emergency braking", ""),
}
_GROUPS = {
    BETTER: "Also better than {}",
    UNCLEAR: "No clear difference from {}",
    WORSE: "Worse than {}",
    ONE_SEED: "Against {}, on one seed",
    GRIDLOCK: "Gridlock, which counts as a loss",
}
_MOST_SCALES = 8


class Verdict(NamedTuple):
    """The report's headline, and the points that qualify it."""

    sentence: str
    points: list[str]


def verdict(results: Results) -> Verdict:
    """Judge the entry with the least delay, at the scale nearest to 1."""
    if not results.runs:
        return Verdict("No run finished, so there is no result.", [])
    focus = Focus(results)
    at = "" if results.settings.scales == [1] else f" at {demand(focus.scale)}"
    sentence = f"On {results.scenario.name}{at}, {_finding(focus)}"
    if not focus.rivals:
        return Verdict(f"{sentence}.", list(_identical(focus)))
    best = focus.rivals[0]
    points = [
        *_whole_trips(focus, best),
        *_against_tuned(focus),
        *_losses(best, focus.baseline),
        *_others(focus),
        *_identical(focus),
        *_other_scales(focus, best.controller),
    ]
    return Verdict(f"{sentence}{_reservation(results, best)}.", points)


def at_lights(focus: Focus, row: Summary) -> str:
    """Return an entry's verdict for the table of the delay at the lights."""
    results, name, change = focus.results, row.controller, focus.change(row)
    if name == results.settings.baseline and results.is_existing_plan(name) and not row.locked_up:
        return "baseline: existing plan"
    if row.scale == focus.scale and name in focus.identical:
        return "identical"
    return verdict_words(row, results) if change.mean is None else change.words


def _finding(focus: Focus) -> str:
    baseline = focus.results.settings.baseline
    if focus.baseline and focus.rivals:
        return _judged(focus, focus.rivals[0], baseline)
    row = focus.baseline or focus.rivals[0]
    found = "ended in gridlock" if row.locked_up else f"had {_delay(focus, row)}"
    if focus.identical:
        return f"{row.controller} {found}, and every other entry ran exactly as it did"
    lacking = "no other controller has a result" if focus.baseline else f"{baseline} failed"
    return f"{row.controller} {found}; {lacking}, so nothing is compared"


def _whole_trips(focus: Focus, row: Summary) -> Iterator[str]:
    """Give the change in the whole network, since a gain at the lights may be a loss elsewhere."""
    if focus.at_lights and focus.baseline and row.delay_change.mean_pct is not None:
        found = _compared(row.controller, row.delay_change, focus.baseline.controller, "delay")
        yield f"Over whole trips, with every vehicle in the network, {found}."


def _reservation(results: Results, row: Summary) -> str:
    """Qualify the headline if the gain is not the controller's own, or is not safe."""
    if results.runs_with_errors(row):
        return ", but it raised an error and left lights to their existing plans"
    return ", but its safety audit is not clean" if row.audit_violations else ""


def _judged(focus: Focus, row: Summary, baseline: str) -> str:
    name, change = row.controller, focus.change(row)
    if change.verdict == GRIDLOCK:
        return f"{name} ended in gridlock, which counts as a loss"
    if change.verdict == BASELINE_GRIDLOCK:
        return f"{baseline} ended in gridlock and {name} did not; it had {_delay(focus, row)}"
    if change.mean_pct is None:
        return f"{name} had {_delay(focus, row)}, which cannot be compared with {baseline}"
    return _compared(name, change, baseline, f"delay{_where(focus)}")


def _compared(name: str, change: Change, baseline: str, what: str) -> str:
    mean_pct = change.mean_pct or 0.0
    found = f"{name} had {_size(mean_pct)} {'less' if mean_pct < 0 else 'more'} {what}"
    found += f" than {baseline}"
    low, high = change.low_pct, change.high_pct
    if low is None or high is None:
        return f"{found} on a single seed, which cannot tell a real difference from chance"
    if change.verdict == UNCLEAR:
        found = f"{name} showed no clear difference in {what} from {baseline}"
        ends = interval(change)
    else:
        ends = " to ".join(_size(end) for end in sorted([abs(low), abs(high)]))
    return f"{found} (95% interval {ends}, {change.pairs} paired seeds)"


def _against_tuned(focus: Focus) -> Iterator[str]:
    """Compare with the tuned plan, or say that none was tried: an untuned one is easy to beat."""
    results = focus.results
    tuned = [name for name in focus.ranked() if results.baseline_of(name) is TUNED]
    rivals = [row.controller for row in focus.rivals]
    others = [name for name in rivals if name not in tuned]
    existing = next(filter(results.is_existing_plan, results.settings.controllers), "")
    retimed = [name for name in tuned if name in rivals and name not in focus.same_as(existing)]
    if others and retimed:
        (row,) = summarise(results.runs, others[:1], [focus.scale], retimed[0])
        yield f"Against the tuned fixed plan, {_judged(focus, row, retimed[0])}."
    elif (
        others
        and not tuned
        and results.is_existing_plan(results.settings.baseline)
        and EXISTING not in map(results.baseline_of, others)
    ):
        yield "No retimed fixed plan was tried. It may be harder to beat than the existing one."


def _losses(row: Summary, baseline: Summary | None) -> Iterator[str]:
    """Say in which scores an entry does worse than the baseline."""
    if baseline is None or row.delay_change.mean is None:
        return
    worse = [
        f"{words} ({percent(change.mean_pct)})"
        for key, words in _OTHER_SCORES.items()
        if (change := row.change.get(key)) and change.verdict != UNCLEAR
        if (change.mean_pct or 0) > 0
    ]
    worse += [
        f"{name} delay ({own.delay_s:.1f} s against {other.delay_s:.1f} s)"
        for name, own in row.classes.items()
        if len(row.classes) > 1 and (other := baseline.classes.get(name))
        if round(own.delay_s, 1) > round(other.delay_s, 1)
    ]
    worse += [
        f"{words} ({getattr(row, key):.0f}{unit} against {getattr(baseline, key):.0f}{unit})"
        for key, (words, unit) in _INCIDENTS.items()
        if round(getattr(row, key)) > round(getattr(baseline, key)) and row.runs <= baseline.runs
    ]
    if worse:
        yield f"{row.controller} did worse than {baseline.controller} in {', '.join(worse)}."


def _others(focus: Focus) -> Iterator[str]:
    groups = defaultdict(list)
    for row in focus.rivals[1:]:
        change = focus.change(row)
        size = "" if change.mean_pct is None else f" ({percent(change.mean_pct)})"
        groups[change.verdict].append(row.controller + size)
    for kind, heading in _GROUPS.items():
        if groups[kind]:
            yield f"{heading.format(focus.results.settings.baseline)}: {listed(groups[kind])}."


def _identical(focus: Focus) -> Iterator[str]:
    if focus.identical:
        baseline = focus.results.settings.baseline
        yield f"Exactly the same as {baseline}, and so not drawn: {listed(focus.identical)}."


def _other_scales(focus: Focus, name: str) -> Iterator[str]:
    """Judge the same entry at other demands. Picking a winner anew at each would flatter it."""
    rows = [it for it in focus.results.summary if it.controller == name and it.scale != focus.scale]
    rows.sort(key=lambda row: row.scale)
    if len(rows) > _MOST_SCALES:
        rows = [rows[k * (len(rows) - 1) // (_MOST_SCALES - 1)] for k in range(_MOST_SCALES)]
    for row in rows:
        yield f"At {demand(row.scale)}, {_judged(focus, row, focus.results.settings.baseline)}."


def _delay(focus: Focus, row: Summary) -> str:
    return f"a mean delay{_where(focus)} of {focus.delay_s(row):.1f} s per vehicle"


def _where(focus: Focus) -> str:
    if not focus.at_lights:
        return ""
    run = focus.results.runs[0]
    chosen = "chosen " * ("it was not chosen" in run.left_alone.values())
    return f" at the {chosen}light" if run.lights == 1 else f" at the {run.lights} {chosen}lights"


def _size(change_pct: float) -> str:
    return percent(change_pct).lstrip("+-")
