"""The study's answer in words, with its losses and doubts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from sumo_slowfast.control.catalogue import EXISTING, RECOMMENDED, RUN_BY_PLUGIN, TUNED
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.report.wording import demand, interval, percent
from sumo_slowfast.study.analysis.caveats import listed
from sumo_slowfast.study.analysis.statistics import summarise
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.summary import (
    BETTER,
    CAUSES,
    GRIDLOCK,
    ONE_SEED,
    UNCLEAR,
    WORSE,
    Change,
    Summary,
)

_OTHER_SCORES = {
    "lights_delay_s": "delay at the lights",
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
    ONE_SEED: "Compared with {} on a single seed, so possibly by chance",
    GRIDLOCK: "Gridlock, which counts as a loss",
}
_MOST_SCALES = 8
_MOST_NAMED = 3


def conclusion(results: Results) -> list[str]:
    """Answer in a few sentences, for the terminal and the report, at the scale nearest to 1."""
    if not results.runs:
        return ["No run finished, so there is no result."]
    focus, baseline = Focus(results), results.settings.baseline
    at = "" if results.settings.scales == [1] else f" at {demand(focus.scale)}"
    if not (focus.baseline and focus.rivals):
        return [f"On {results.scenario.name}{at}, {_alone(focus)}."]
    leaders, tuned = _leaders(focus), _tuned(focus)
    found = [f"On {results.scenario.name}{at}, {_findings(results, leaders, baseline)}."]
    if tuned and (rows := _against(focus, leaders, tuned)):
        found.append(f"Against the tuned plan, {_findings(results, rows, tuned)}.")
    if other := _challenger(focus):
        sentence = _findings(results, [other], baseline)
        for row in _against(focus, [other], tuned) if tuned else ():
            if (change_pct := row.delay_change.mean_pct) is not None:
                is_unclear = row.delay_change.verdict == UNCLEAR
                sentence += f" and {_amount(change_pct)} than {tuned}{' (not clear)' * is_unclear}"
        is_best = other is focus.rivals[0] and (other.delay_change.mean or 0) < 0
        found.append(
            f"{'With the least delay of all' if is_best else 'Besides these'}, {sentence}."
        )
    for opening, row in _in_question(focus).items():
        found.append(f"{opening} {_findings(results, [row], baseline)}.")
    if rows := [row for row in focus.textbook[:_MOST_NAMED] if row not in leaders]:
        found.append(f"In the paper's textbook form, {_findings(results, rows, baseline)}.")
    return found


def points(results: Results) -> list[str]:
    """List what qualifies the conclusion: losses, the other entries, and other demands."""
    if not results.runs:
        return []
    focus = Focus(results)
    if not (focus.baseline and focus.rivals):
        return list(_identical(focus))
    named = [*_leaders(focus), *filter(None, [_challenger(focus)]), *_in_question(focus).values()]
    return [
        *_not_retimed(focus),
        *(point for row in named for point in losses(row, focus.baseline)),
        *_others(focus, [*named, *focus.textbook[:_MOST_NAMED]]),
        *_identical(focus),
        *_other_scales(focus, min(named, key=focus.rivals.index).controller),
    ]


def _leaders(focus: Focus) -> list[Summary]:
    return focus.papers or focus.rivals[:1]


def _challenger(focus: Focus) -> Summary | None:
    """Return the best entry if it does not lead, or else our extension, beside the paper's."""
    baseline_of, entry = focus.results.baseline_of, focus.results.entry
    rest = [it for it in focus.rivals if baseline_of(it.controller) is not TUNED]
    ours = [it for it in rest if entry(it.controller).controller == RECOMMENDED]
    return next((it for it in (*rest[:1], *ours[:1]) if it not in _leaders(focus)), None)


def _in_question(focus: Focus) -> dict[str, Summary]:
    """Return a built scenario's best new plan and the user's best controller, if still unnamed."""
    results, best = focus.results, {}
    for row in reversed(focus.rivals):
        name = row.controller
        if results.scenario.corridor and focus.is_retimed(name):
            best["With new timings alone,"] = row
        elif not (results.baseline_of(name) or results.entry(name).controller in RUN_BY_PLUGIN):
            best["Your own"] = row
    return {k: it for k, it in best.items() if it not in (*_leaders(focus), _challenger(focus))}


def _tuned(focus: Focus) -> str | None:
    """Name the best tuned plan that differs from the baseline and from the existing plan."""
    results = focus.results
    existing = next(filter(results.is_existing_plan, results.settings.controllers), "")
    names = (it.controller for it in focus.rivals if it.controller not in focus.same_as(existing))
    return next((name for name in names if results.baseline_of(name) is TUNED), None)


def _against(focus: Focus, rows: Sequence[Summary], other: str) -> list[Summary]:
    """Compare entries with one that is not the baseline, but for those that have already lost."""
    names = [row.controller for row in rows if row.controller != other and not row.withheld()]
    return summarise(focus.results.runs, names, [focus.scale], other)


def _alone(focus: Focus) -> str:
    row, baseline = focus.baseline or focus.rivals[0], focus.results.settings.baseline
    found = f"had a mean delay of {row.delay_s:.1f} s per vehicle"
    found = f"{row.controller} {'ended in gridlock' if row.locked_up else found}"
    if focus.identical:
        return f"{found}, and every other entry ran exactly as it did"
    lacking = "no other controller has a result" if focus.baseline else f"{baseline} failed"
    return f"{found}; {lacking}, so nothing is compared"


def _findings(results: Results, rows: Sequence[Summary], baseline: str) -> str:
    """Say how entries fared against another, and whether that is clear."""
    changes, refused = {}, []
    for row in rows:
        name, change, entry = row.controller, row.delay_change, results.entry(row.controller)
        if entry.controller == RECOMMENDED and baseline == results.settings.baseline:
            name += " (our extension of the paper)" * name.startswith(RECOMMENDED)  # Or a label.
        if change.mean_pct is not None:
            changes[name] = change
        else:
            cause = CAUSES.get(change.verdict, "cannot be compared with {}").format(baseline)
            refused.append(f"{name} {cause}" + ", so no gain is claimed" * (not row.locked_up))
    return "; ".join([_compared(changes, baseline), *refused] if changes else refused)


def _compared(changes: dict[str, Change], baseline: str) -> str:
    (name, change), *rest = changes.items()
    parts = [f"{name} had {_amount(change.mean_pct)} delay than {baseline}"]
    parts += [f"{other} {_amount(it.mean_pct)}" for other, it in rest]
    found = " and ".join(filter(None, [", ".join(parts[:-1]), parts[-1]]))
    seeds = f"{change.pairs} paired seeds"
    unclear = [other for other, it in changes.items() if it.verdict in (UNCLEAR, ONE_SEED)]
    if all(it.verdict == ONE_SEED for it in changes.values()):
        return f"{found} on a single seed, which cannot tell a real difference from chance"
    if rest and 0 < len(unclear) < len(changes):
        return f"{found}; over {seeds} that is clear, except for {' and '.join(unclear)}"
    if rest:
        return f"{found}; over {seeds}, {'none' if unclear else 'each'} of these is clear"
    if unclear and (change.mean_pct or 0) > 0:
        found += ", which may be chance"
    elif unclear:
        found = f"{name} showed no clear difference in delay from {baseline}"
    return f"{found} (95% interval {interval(change)}, {seeds})"


def _not_retimed(focus: Focus) -> Iterator[str]:
    """Say if no tuned plan was tried, since an untuned one is easy to beat."""
    results = focus.results
    kinds = [results.baseline_of(row.controller) for row in focus.rivals]
    is_tried = TUNED in map(results.baseline_of, focus.ranked()) or EXISTING in kinds
    if results.is_existing_plan(results.settings.baseline) and not is_tried:
        yield "No retimed fixed plan was tried. It may be harder to beat than the existing one."


def losses(row: Summary, baseline: Summary) -> Iterator[str]:
    """Say in which scores an entry does worse than the baseline."""
    if row.delay_change.mean is None:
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


def _others(focus: Focus, named: Sequence[Summary]) -> Iterator[str]:
    groups = defaultdict(list)
    for row in (row for row in focus.rivals if row not in named):
        change = row.delay_change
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
        found = _findings(focus.results, [row], focus.results.settings.baseline)
        yield f"At {demand(row.scale)}, {found}."


def _amount(change_pct: float | None) -> str:
    return f"{percent(change_pct).lstrip('+-')} {'less' if (change_pct or 0) < 0 else 'more'}"
