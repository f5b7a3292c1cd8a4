"""Word what a reader must know before trusting a study's figures: titles, warnings and notes.

An entry's title replaces its name where that would mislead: no plan is called fixed or tuned
unless it is.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from math import inf
from pathlib import Path
from statistics import fmean

from sumo_slowfast.control.catalogue import EXISTING, TUNED
from sumo_slowfast.files.xml import read_elements
from sumo_slowfast.scenarios.options import TRIPS_NAME
from sumo_slowfast.signals.model.light import SHORT_YELLOW_NOTE
from sumo_slowfast.study.analysis.gate import Gate
from sumo_slowfast.study.analysis.places import site_name
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import FailedRun, RunKey, RunResult
from sumo_slowfast.study.store.summary import BASELINE_GRIDLOCK, CAUSES, GRIDLOCK, Summary

_TYPE_WORDS = {"delay_based": "delay-based"}
_INCIDENTS = ("collisions", "teleports", "emergency_stops")
_MAX_LISTED = 5
_MAX_UNFINISHED = 0.05  # of a run's trips; more gets a warning
_MAX_LENGTH_CHANGE = 0.05  # of the baseline's mean trip length; more gets a warning
_WORD = r"""(?:[^\s\\/'"=:,]|\b'\b)+"""
_FOLDERS = re.compile(
    rf"""(?<![^\s'"`=,(\[]) (?:[A-Za-z]:|~)? [\\/]+  # The root of an absolute path,
    (?: (?: (?![^\s\\/]*\.[a-z]+,?\s) {_WORD} ,?\ (?!--?\w) ){{0,4}} {_WORD} [\\/]+ )+  # folders,
    (?={_WORD})  # and a last name. A folder may have spaces, but not after a file or before a flag.
    """,
    re.VERBOSE,
)

_ByName = Mapping[str, Sequence[RunResult]]


def without_folders(text: str) -> str:
    """Cut every absolute path down to its last name, for whatever is handed on to others."""
    return _FOLDERS.sub("", text)


def gate_of(results: Results, row: Summary) -> Gate:
    """Return the gate between an entry and the study's baseline."""
    baseline = results.settings.baseline
    return Gate(results.runs_of(row.controller, row.scale), results.runs_of(baseline, row.scale))


def may_win(results: Results, row: Summary) -> bool:
    """Whether an entry's delay may be set against that of entries other than the baseline."""
    return results.is_whole(row) and set(gate_of(results, row).objections) <= {BASELINE_GRIDLOCK}


def judged_anew(results: Results) -> Results:
    """Put a stored study's changes to the gate, which the release that stored them may not have."""
    summary = [replace(it, change=gate_of(results, it).judged(it.change)) for it in results.summary]
    found = _objections(titled(results, keep_tuned=True))
    warnings = [*(it for it in found if it not in results.warnings), *results.warnings]
    return replace(results, summary=summary, warnings=warnings)


def responsive_types(results: Results, name: str) -> str:
    """Say how an existing plan responds to traffic: "actuated", "partly NEMA", or "" if not."""
    if results.baseline_of(name) is not EXISTING:
        return ""
    own = (run for run in results.runs if run.controller == name)
    types = {kind for run in own for kind in run.program_types or ()}
    words = " and ".join(_TYPE_WORDS.get(kind, kind) for kind in sorted(types - {"static"}))
    return f"partly {words}" if words and "static" in types else words


def title_of(results: Results, name: str) -> str:
    """Return the entry's name for a reader. A label that the user gave stays as it is."""
    entry, types = results.entry(name), responsive_types(results, name)
    if name == entry.text and name in results.untuned:
        return f"existing{name.removeprefix(TUNED.name)} (tuning found no gain)"
    if not types or name != entry.text:
        return name
    settings = name.partition(":")[2]
    plan = (settings or name) if entry.plan else "existing" + f":{settings}" * bool(settings)
    return f"{plan} ({types})"


def common_title(studies: Sequence[Results], name: str) -> str:
    """Return a title for the entry that is true on all of these scenarios."""
    titles = {title_of(each, name) for each in studies}
    if len(titles) > 1 and studies[0].baseline_of(name) is EXISTING:
        return min(titles - {name}).rpartition(" (")[0]
    return titles.pop() if len(titles) == 1 else name


def titled(results: Results, *, keep_tuned: bool = False) -> Results:
    """Put titles in place of the entries' names. With `keep_tuned`, `fixed-tuned` stays."""
    settings = results.settings
    titles = {
        name: name if keep_tuned and name in results.untuned else title_of(results, name)
        for name in settings.controllers
    }
    if len(set(titles.values())) < len(titles):
        titles = {name: name for name in titles}
    short = [without_folders(title) for title in titles.values()]
    for index, (name, title) in enumerate(zip(titles, short, strict=True)):
        titles[name] = title + f" ({short[:index].count(title) + 1})" * (short.count(title) > 1)
    if list(titles) == list(titles.values()):
        return results
    return replace(
        results,
        untuned={titles[name] for name in results.untuned},
        settings=replace(
            settings,
            controllers={titles[name]: it for name, it in settings.controllers.items()},
            entries={title: results.entry(name) for name, title in titles.items()},
            baseline=titles[settings.baseline],
        ),
        summary=[replace(it, controller=titles[it.controller]) for it in results.summary],
        failed=[replace(it, controller=titles[it.controller]) for it in results.failed],
        runs=[replace(it, controller=titles[it.controller]) for it in results.runs],
    )


def warnings_for(results: Results) -> list[str]:
    """List the reasons to doubt the figures, the gravest first."""
    runs, failed = results.runs, results.failed
    several_scales = len({run.scale for run in (*runs, *failed)}) > 1

    def name(run: RunKey) -> str:
        return run.controller + (f" at scale {run.scale:g}" if several_scales else "")

    def having(test: Callable[[RunResult], object]) -> str:
        return listed(name(run) for run in runs if test(run))

    by_name = defaultdict(list)
    for run in runs:
        by_name[name(run)].append(run)
    changed = {k: it for k, it in by_name.items() if not results.is_existing_plan(it[0].controller)}
    found = [*_failed(failed, name), *_handed_back(by_name), *_gridlocked(by_name, results)]
    found += [*_unsafe(changed), *_objections(results), *_more_incidents(by_name, results)]
    usual_s = max((it.yellow_change_s for it in _baseline_runs(results).values()), default=inf)
    doubts = {
        "The baseline had a shorter yellow than {}, which favours it.": having(
            lambda run: run.yellow_change_s > usual_s
        ),
        f"The yellow of {{}} {SHORT_YELLOW_NOTE}, and unsafe on a street.": having(
            lambda run: any(SHORT_YELLOW_NOTE in " ".join(it) for it in run.light_notes.values())
        ),
        "SUMO teleported vehicles under {}, which hides delay; to forbid it, add "
        "`-- --time-to-teleport -1`.": having(lambda run: run.teleports),
        f"Over {_MAX_UNFINISHED:.0%} of the trips were unfinished under {{}}. They count with "
        "their delay and emissions so far, so both are understated.": having(
            lambda run: run.arrived < (1 - _MAX_UNFINISHED) * run.vehicles
        ),
        "Pedestrians were jammed under {}; SUMO lets them cross at red, which hides delay.": having(
            lambda run: run.pedestrians_jammed
        ),
        "Vehicles were removed under {}, by a calibrator, a controller or one of SUMO's options. "
        "They count only with their delay until then.": having(lambda run: run.removed_vehicles),
        "SUMO kept no record of some vehicles under {}; they are missing from the scores.": having(
            lambda run: run.unrecorded_vehicles
        ),
    }
    return found + [text.format(names) for text, names in doubts.items() if names]


def notes_for(results: Results) -> list[str]:
    """List what the reader should know about the lights and the overridden options."""
    runs, overridden = results.runs, results.scenario.overridden
    left_alone, remarks = defaultdict(list), defaultdict(list)
    for run in runs:
        for light, reason in run.left_alone.items():
            left_alone[reason].append(light)
        for light, notes in run.light_notes.items():
            for note in notes:
                remarks[note].append(light)
    found = [
        f"Light {listed(lights)} was left alone, because {reason}."
        for reason, lights in left_alone.items()
    ]
    found += [f"Light {listed(lights)}: {note.rstrip('.')}." for note, lights in remarks.items()]
    found += [
        f"The plan of {name} responds to traffic: its programs are {types}."
        for name in results.settings.controllers
        if (types := responsive_types(results, name)) and types not in name
    ]
    existing = [run for run in runs if results.is_existing_plan(run.controller)]
    found += _unsafe({"the existing plan": existing})
    if overridden:
        found.append(f"For fair scores, every run overrides SUMO's {', '.join(overridden)}.")
    return found


def length_warnings(results: Results) -> Iterator[str]:
    """Warn once of each network on which the same trips differ in length from the baseline's."""
    baseline, lengths_m = results.settings.baseline, cache(_lengths_m)
    seen, references = {results.entry(baseline).net_file}, _baseline_runs(results)
    for run in results.runs:
        net_file = results.entry(run.controller).net_file
        if net_file in seen or not (reference := references.get((run.scale, run.seed))):
            continue
        seen.add(net_file)
        own, usual = (lengths_m(results.folder / it.dir) for it in (run, reference))
        if both := own.keys() & usual.keys():
            own_m, usual_m = (fmean(each[vehicle] for vehicle in both) for each in (own, usual))
            if abs(own_m - usual_m) > _MAX_LENGTH_CHANGE * usual_m:
                yield (
                    f"The same trips are {own_m:.0f} m long on the network of {run.controller}, "
                    f"and {usual_m:.0f} m under {baseline}. That alone changes travel time, CO2, "
                    "fuel and the delay of whole trips. If both come from `build`, give them the "
                    "same --approach-m."
                )


def listed(names: Iterable[str]) -> str:
    """Join the first few distinct names with commas, and count the rest."""
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - _MAX_LISTED} more" if len(distinct) > _MAX_LISTED else ""
    return ", ".join(distinct[:_MAX_LISTED]) + more


def _baseline_runs(results: Results) -> dict[tuple[float, int], RunResult]:
    baseline = results.settings.baseline
    return {(run.scale, run.seed): run for run in results.runs if run.controller == baseline}


def _objections(results: Results) -> Iterator[str]:
    """Say why entries show no gain. Gridlock has a warning of its own."""
    baseline, names = results.settings.baseline, defaultdict(list)
    for row in results.summary:
        at = f" at scale {row.scale:g}" * (len(results.settings.scales) > 1)
        for objection in gate_of(results, row).objections[:1] if row.change else ():
            names[objection].append(row.controller + at)
    for objection, each in names.items():
        if objection not in (GRIDLOCK, BASELINE_GRIDLOCK):
            who, cause = "each" if each[1:] else "it", CAUSES[objection].format(baseline)
            yield f"No gain is claimed for {listed(each)}: {who} {cause}."


def _failed(failed: Sequence[FailedRun], name: Callable[[RunKey], str]) -> Iterator[str]:
    seeds = defaultdict(list)
    for run in failed:
        seeds[name(run), run.cause].append(str(run.seed))
    for (controller, cause), each in seeds.items():
        yield f"FAILED: {controller}, seed {listed(each)}, is missing from the statistics: {cause}"


def _handed_back(by_name: _ByName) -> Iterator[str]:
    for controller, runs in by_name.items():
        if errors := {light: it for run in runs for light, it in run.controller_errors.items()}:
            yield (
                f"CONTROLLER ERROR: {controller} raised an error, so light {listed(errors)} went "
                f"back to its existing plan, and the scores are partly that plan's: "
                f"{next(iter(errors.values()))}"
            )


def _unsafe(by_name: _ByName) -> Iterator[str]:
    for controller, runs in by_name.items():
        if unsafe := [run for run in runs if not run.audit.clean]:
            counts = sum((Counter(run.audit.violations) for run in unsafe), Counter[str]())
            broken = ", ".join(f"{kind.replace('_', ' ')}: {n}" for kind, n in counts.items())
            seed, example = unsafe[-1].seed, unsafe[-1].audit.examples[0]
            yield (
                f"The audit of {controller} is not clean ({broken}). For instance: seed {seed}, "
                f"light {example.light} at {example.time_s:g} s, "
                f"{example.kind.replace('_', ' ')}: {example.detail}."
            )


def _more_incidents(by_name: _ByName, results: Results) -> Iterator[str]:
    """Warn of more incidents than the baseline had, over the seeds that both have finished."""
    baseline, references = results.settings.baseline, _baseline_runs(results)
    for controller, runs in by_name.items():
        pairs = [(run, it) for run in runs if (it := references.get((run.scale, run.seed)))]
        more = []
        for kind in _INCIDENTS:
            own, usual = (sum(getattr(pair[side], kind) for pair in pairs) for side in (0, 1))
            if own > usual:
                more.append(f"{kind.replace('_', ' ')} ({own} against {usual})")
        if more:
            yield f"Under {controller} there were more {' and '.join(more)} than under {baseline}."


def _gridlocked(by_name: _ByName, results: Results) -> Iterator[str]:
    sites = results.scenario.corridor.sites if results.scenario.corridor else []
    for controller, runs in by_name.items():
        if locked := [run for run in runs if run.locked_up]:
            edges = locked[0].locked_up_edges
            near = [site_name(it) for it in sites if any(e.startswith(f"{it.id}.") for e in edges)]
            where = f"near {listed(near)}" if near else f"on edge {listed(edges)}"
            yield (
                f"GRIDLOCK: {controller} ended in gridlock with seed "
                f"{listed(str(run.seed) for run in locked)}, which counts as a loss. With seed "
                f"{locked[0].seed}, vehicles have stood {where} "
                f"since {locked[0].locked_up_since_s:g} s."
            )


def _lengths_m(folder: Path) -> dict[str, float]:
    trips = (each.attrib for each in read_elements(folder / TRIPS_NAME, "tripinfo"))
    return {str(it["id"]): float(it["routeLength"]) for it in trips if float(it["arrival"]) >= 0}
