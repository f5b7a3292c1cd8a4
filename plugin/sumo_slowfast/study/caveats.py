"""What a reader must know before trusting a study's figures, in sentences."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from sumo_slowfast.study.job import Row

UNFINISHED_SHARE = 0.05
"""With more trips unfinished than this, a comparison is called doubtful."""
OWN_PROGRAMS = "fixed"
_NAMED = 5


def warnings_for(runs: Sequence[Row], failed: Sequence[Row]) -> list[str]:
    """The gravest first."""
    several_scales = len({run["scale"] for run in (*runs, *failed)}) > 1

    def name(run: Row) -> str:
        return str(run["controller"]) + (f" at scale {run['scale']:g}" if several_scales else "")

    def having(test: Callable[[Row], object]) -> str:
        return listed(name(run) for run in runs if test(run))

    found = [*_failed(failed, name), *_handed_back(runs, name), *_locked_up(runs, name)]
    found += _unsafe([run for run in runs if run["controller"] != OWN_PROGRAMS], name)
    doubts = {
        "SUMO teleported vehicles under {}, which hides delay; to forbid it, add "
        "`-- --time-to-teleport -1`.": having(lambda run: run["teleports"]),
        f"Over {UNFINISHED_SHARE:.0%} of the trips were unfinished under {{}}. They count with "
        "their delay and emissions so far, so both are understated.": having(
            lambda run: run["arrived"] < (1 - UNFINISHED_SHARE) * run["vehicles"]
        ),
        "Pedestrians were jammed under {}; SUMO lets them cross at red, which hides delay.": having(
            lambda run: run["pedestrians_jammed"]
        ),
        "SUMO kept no record of some vehicles under {}; they are missing from the scores.": having(
            lambda run: run["unrecorded_vehicles"]
        ),
    }
    return found + [text.format(names) for text, names in doubts.items() if names]


def notes_for(runs: Sequence[Row], overridden: Mapping[str, str]) -> list[str]:
    """What was done to the scenario, and what was not."""
    left_alone, remarks = defaultdict(list), defaultdict(list)
    for run in runs:
        for light, reason in run["left_alone"].items():
            left_alone[reason].append(light)
        for light, notes in run["light_notes"].items():
            for note in notes:
                remarks[note].append(light)
    found = [f"Left alone: {listed(lights)} ({reason})." for reason, lights in left_alone.items()]
    found += [f"Light {listed(lights)}: {note.rstrip('.')}." for note, lights in remarks.items()]
    own = [run for run in runs if run["controller"] == OWN_PROGRAMS]
    found += _unsafe(own, lambda _: "the scenario's own programs")
    if overridden:
        found.append(f"Options overridden in every run: {', '.join(overridden)}.")
    return found


def _failed(failed: Sequence[Row], name: Callable[[Row], str]) -> Iterator[str]:
    seeds = defaultdict(list)
    for run in failed:
        seeds[name(run), run["cause"]].append(str(run["seed"]))
    for (controller, cause), each in seeds.items():
        yield f"FAILED: {controller}, seed {listed(each)}, is missing from the statistics: {cause}"


def _handed_back(runs: Sequence[Row], name: Callable[[Row], str]) -> Iterator[str]:
    errors: dict[str, dict[str, str]] = defaultdict(dict)
    for run in runs:
        errors[name(run)] |= run["controller_errors"]
    for controller, lights in errors.items():
        if lights:
            yield (
                f"CONTROLLER ERROR: {controller} raised an error, so light {listed(lights)} went "
                f"back to its own program, and the scores are partly that program's: "
                f"{next(iter(lights.values()))}"
            )


def _unsafe(runs: Sequence[Row], name: Callable[[Row], str]) -> Iterator[str]:
    kinds: dict[str, Counter[str]] = defaultdict(Counter)
    examples = {}
    for run in runs:
        if not run["audit"]["clean"]:
            kinds[name(run)] += Counter(run["audit"]["violations"])
            examples[name(run)] = {"seed": run["seed"], **run["audit"]["examples"][0]}
    for controller, counts in kinds.items():
        broken = ", ".join(f"{kind.replace('_', ' ')}: {count}" for kind, count in counts.items())
        example = "seed {seed}, light {light} at {time_s:g} s, {kind}: {detail}"
        yield (
            f"The audit of {controller} is not clean ({broken}). For instance: "
            f"{example.format_map(examples[controller])}."
        )


def _locked_up(runs: Sequence[Row], name: Callable[[Row], str]) -> Iterator[str]:
    locked = defaultdict(list)
    for run in runs:
        if run["locked_up"]:
            locked[name(run)].append(run)
    for controller, each in locked.items():
        yield (
            f"LOCKED UP: {controller}, seed {listed(str(run['seed']) for run in each)}, counts "
            f"as a loss. With seed {each[0]['seed']} nothing moved after "
            f"{each[0]['locked_up_since_s']:g} s, on edge {listed(each[0]['locked_up_edges'])}."
        )


def listed(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - _NAMED} more" if len(distinct) > _NAMED else ""
    return ", ".join(distinct[:_NAMED]) + more
