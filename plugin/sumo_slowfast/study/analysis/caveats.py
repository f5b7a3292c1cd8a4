"""What a reader must know before trusting a study's figures, in sentences.

Entries' names for a reader: no plan is called fixed or tuned unless it is.

Whether an entry's own network makes trips so much longer or shorter that its scores mislead.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from statistics import fmean

from sumo_slowfast.audit.xmlfiles import Attributes, read_elements
from sumo_slowfast.control.baselines import EXISTING, TUNED
from sumo_slowfast.scenarios.options import TRIPS_NAME
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import FailedRun, RunKey, RunResult

_TYPE_WORDS = {"delay_based": "delay-based"}


def responsive_types(results: Results, name: str) -> str:
    """Such as "actuated" or "partly NEMA", for a plan that SUMO runs as given. Else nothing."""
    if results.baseline_of(name) is not EXISTING:
        return ""
    own = (run for run in results.runs if run.controller == name)
    types = {kind for run in own for kind in run.program_types or ()}
    words = " and ".join(_TYPE_WORDS.get(kind, kind) for kind in sorted(types - {"static"}))
    return f"partly {words}" if words and "static" in types else words


def untuned_note(name: str, scales: Sequence[float]) -> str:
    """The note, and the only record, that tuning kept the existing plan."""
    listed = ", ".join(f"{scale:g}" for scale in scales)
    return f"Tuning found no gain at scale {listed}, so {name} runs the existing plan there."


def title_of(results: Results, name: str) -> str:
    """A label stays as it is."""
    entry, types = results.entry(name), responsive_types(results, name)
    if name == entry.text and is_untuned(results, name):
        return f"existing{name.removeprefix(TUNED.name)} (tuning found no gain)"
    if not types or name != entry.text:
        return name
    settings = name.partition(":")[2]
    return f"{settings if entry.plan else 'existing' + f':{settings}' * bool(settings)} ({types})"


def common_title(studies: Sequence[Results], name: str) -> str:
    """A title that holds on all of these scenarios."""
    titles = {title_of(each, name) for each in studies}
    if len(titles) > 1 and studies[0].baseline_of(name) is EXISTING:
        return min(titles - {name}).rpartition(" (")[0]
    return titles.pop() if len(titles) == 1 else name


def is_untuned(results: Results, name: str) -> bool:
    """Whether the entry is a `fixed-tuned` that kept the existing plan at every scale."""
    # The first release left the entry's settings out of the note.
    names = {name, results.entry(name).text, TUNED.name} - (
        results.settings.controllers.keys() - {name}
    )
    notes = (untuned_note(each, results.settings.scales) for each in names)
    return results.baseline_of(name) is TUNED and any(note in results.notes for note in notes)


def titled(results: Results, *, keep_tuned: bool = False) -> Results:
    """The same results with titles in place of names, if asked except for those of tuned plans."""
    settings = results.settings
    titles = {
        name: name if keep_tuned and is_untuned(results, name) else title_of(results, name)
        for name in settings.controllers
    }
    if len(set(titles.values())) < len(titles) or list(titles) == list(titles.values()):
        return results
    return replace(
        results,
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


UNFINISHED_SHARE = 0.05
"""With more trips unfinished than this, a comparison is called doubtful."""
_NAMED = 5
_INCIDENTS = ("collisions", "teleports", "emergency_stops")


def warnings_for(results: Results) -> list[str]:
    """The gravest first."""
    runs, failed = results.runs, results.failed
    several_scales = len({run.scale for run in (*runs, *failed)}) > 1

    def name(run: RunKey) -> str:
        return run.controller + (f" at scale {run.scale:g}" if several_scales else "")

    def having(test: Callable[[RunResult], object]) -> str:
        return listed(name(run) for run in runs if test(run))

    found = [*_failed(failed, name), *_handed_back(runs, name), *_gridlocked(runs, name)]
    found += _unsafe([run for run in runs if not results.is_existing_plan(run.controller)], name)
    found += _more_incidents(runs, results.settings.baseline, name)
    doubts = {
        "SUMO teleported vehicles under {}, which hides delay; to forbid it, add "
        "`-- --time-to-teleport -1`.": having(lambda run: run.teleports),
        f"Over {UNFINISHED_SHARE:.0%} of the trips were unfinished under {{}}. They count with "
        "their delay and emissions so far, so both are understated.": having(
            lambda run: run.arrived < (1 - UNFINISHED_SHARE) * run.vehicles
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
    """What was done to the scenario, and what was not."""
    runs, overridden = results.runs, results.scenario.overridden
    left_alone, remarks = defaultdict(list), defaultdict(list)
    for run in runs:
        for light, reason in run.left_alone.items():
            left_alone[reason].append(light)
        for light, notes in run.light_notes.items():
            for note in notes:
                remarks[note].append(light)
    found = [f"Left alone: {listed(lights)} ({reason})." for reason, lights in left_alone.items()]
    found += [f"Light {listed(lights)}: {note.rstrip('.')}." for note, lights in remarks.items()]
    found += [
        f"The plan of {name} responds to traffic: its programs are {types}."
        for name in results.settings.controllers
        if (types := responsive_types(results, name)) and types not in name
    ]
    existing = [run for run in runs if results.is_existing_plan(run.controller)]
    found += _unsafe(existing, lambda _: "the existing plan")
    if overridden:
        found.append(f"Options overridden in every run: {', '.join(overridden)}.")
    return found


def _failed(failed: Sequence[FailedRun], name: Callable[[RunKey], str]) -> Iterator[str]:
    seeds = defaultdict(list)
    for run in failed:
        seeds[name(run), run.cause].append(str(run.seed))
    for (controller, cause), each in seeds.items():
        yield f"FAILED: {controller}, seed {listed(each)}, is missing from the statistics: {cause}"


def _handed_back(runs: Sequence[RunResult], name: Callable[[RunKey], str]) -> Iterator[str]:
    errors: dict[str, dict[str, str]] = defaultdict(dict)
    for run in runs:
        errors[name(run)] |= run.controller_errors
    for controller, lights in errors.items():
        if lights:
            yield (
                f"CONTROLLER ERROR: {controller} raised an error, so light {listed(lights)} went "
                f"back to its existing plan, and the scores are partly that plan's: "
                f"{next(iter(lights.values()))}"
            )


def _unsafe(runs: Sequence[RunResult], name: Callable[[RunKey], str]) -> Iterator[str]:
    kinds: dict[str, Counter[str]] = defaultdict(Counter)
    examples = {}
    for run in runs:
        if not run.audit.clean:
            kinds[name(run)] += Counter(run.audit.violations)
            examples[name(run)] = run.seed, run.audit.examples[0]
    for controller, counts in kinds.items():
        broken = ", ".join(f"{kind.replace('_', ' ')}: {count}" for kind, count in counts.items())
        seed, example = examples[controller]
        yield (
            f"The audit of {controller} is not clean ({broken}). For instance: seed {seed}, "
            f"light {example.light} at {example.time_s:g} s, "
            f"{example.kind.replace('_', ' ')}: {example.detail}."
        )


def _more_incidents(
    runs: Sequence[RunResult], baseline: str, name: Callable[[RunKey], str]
) -> Iterator[str]:
    """Totals over the seeds that a controller and the baseline have both finished."""
    references = {(run.scale, run.seed): run for run in runs if run.controller == baseline}
    pairs = defaultdict(list)
    for run in runs:
        if reference := references.get((run.scale, run.seed)):
            pairs[name(run)].append((run, reference))
    for controller, paired in pairs.items():
        more = []
        for kind in _INCIDENTS:
            own, usual = (sum(getattr(pair[side], kind) for pair in paired) for side in (0, 1))
            if own > usual:
                more.append(f"{kind.replace('_', ' ')} ({own} against {usual})")
        if more:
            yield f"Under {controller} there were more {' and '.join(more)} than under {baseline}."


def _gridlocked(runs: Sequence[RunResult], name: Callable[[RunKey], str]) -> Iterator[str]:
    locked = defaultdict(list)
    for run in runs:
        if run.locked_up:
            locked[name(run)].append(run)
    for controller, each in locked.items():
        yield (
            f"GRIDLOCK: {controller}, seed {listed(str(run.seed) for run in each)}, counts "
            f"as a loss. With seed {each[0].seed}, vehicles have stood on edge "
            f"{listed(each[0].locked_up_edges)} since {each[0].locked_up_since_s:g} s."
        )


def listed(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - _NAMED} more" if len(distinct) > _NAMED else ""
    return ", ".join(distinct[:_NAMED]) + more


_TOLERATED_SHARE = 0.05


def length_warnings(results: Results) -> Iterator[str]:
    """Once for each network, from the vehicles that arrived in both runs of one seed."""
    baseline, lengths_m = results.settings.baseline, cache(_lengths_m)
    references = {(run.scale, run.seed): run for run in results.runs if run.controller == baseline}
    seen = {results.entry(baseline).net_file}
    for run in results.runs:
        net_file = results.entry(run.controller).net_file
        if net_file in seen or not (reference := references.get((run.scale, run.seed))):
            continue
        seen.add(net_file)
        own, usual = (lengths_m(results.folder / it.dir) for it in (run, reference))
        if both := own.keys() & usual.keys():
            own_m, usual_m = (fmean(each[vehicle] for vehicle in both) for each in (own, usual))
            if abs(own_m - usual_m) > _TOLERATED_SHARE * usual_m:
                yield (
                    f"The same trips are {own_m:.0f} m long on the network of {run.controller}, "
                    f"and {usual_m:.0f} m under {baseline}. That alone changes travel time, CO2, "
                    "fuel and the delay of whole trips. If both come from `build`, give them the "
                    "same --approach-m."
                )


def _lengths_m(folder: Path) -> dict[str, float]:
    found = {}

    def visit(tag: str, values: Attributes) -> None:
        if tag == "tripinfo" and float(values["arrival"]) >= 0:
            found[values["id"]] = float(values["routeLength"])

    read_elements(folder / TRIPS_NAME, visit)
    return found
