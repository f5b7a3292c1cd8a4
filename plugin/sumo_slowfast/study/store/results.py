"""A study's results and settings: write `results.json` and `runs.csv`, and read them again."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, fields, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from sumo_slowfast.control.catalogue import BASELINES, EXISTING, TUNED, Baseline
from sumo_slowfast.control.notation import name_in
from sumo_slowfast.errors import InputError
from sumo_slowfast.files.records import Number, from_json, read_record
from sumo_slowfast.files.tables import FlatRow, aligned, records_csv
from sumo_slowfast.scenarios.corridor.record import Record
from sumo_slowfast.scoring.decisions import read_decisions
from sumo_slowfast.study.analysis.movements import ByMovement, by_movement
from sumo_slowfast.study.store.runs import ADDED_LATER, FailedRun, RunKey, RunResult
from sumo_slowfast.study.store.summary import Summary

RESULTS_FORMAT = 2
"""Format 1 is the same without `settings.entries`."""
RESULTS_NAME = "results.json"
RUNS_NAME = "runs.csv"
REPORT_NAME = "report.html"
_KEY_COLUMNS = ("controller", "seed", "scale")
# These are keyed by light, so flattening them would give a table a column for each light.
_NOT_FLATTENED = ("left_alone", "light_notes", "controller_errors")
# A swept setting that has the name of another column gets a prefix.
_TAKEN = {"scenario", *(it.name for kind in (RunResult, FailedRun, Summary) for it in fields(kind))}


@dataclass(frozen=True)
class InputHash:
    """One of the scenario's files."""

    name: str
    sha256: str


@dataclass(frozen=True)
class ScenarioRecord:
    """The scenario as it was run."""

    name: str
    sha256: str
    inputs: list[InputHash]
    options: dict[str, str]
    overridden: dict[str, str]
    corridor: Record | None = None
    """What the scenario stands for, if `build` made it."""


@dataclass(frozen=True, kw_only=True)
class EntryRecord:
    """An entry that has a label, a plan, a network or a swept value, or is an instance."""

    text: str
    controller: str
    series: str
    swept: dict[str, Any] = field(default_factory=dict)
    plan: str | None = None
    net: str | None = None
    net_file: str
    """The network's path, relative to a run's folder."""
    inputs: list[InputHash] = field(default_factory=list)
    """The files that the study's scenario lacks."""


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The study's choices, and each controller's settings with their defaults."""

    controllers: dict[str, dict[str, Any]]
    entries: dict[str, EntryRecord] = field(default_factory=dict)
    controller_sources: dict[str, str]
    baseline: str
    seeds: list[int]
    scales: list[Number]
    warm_up_s: Number
    only: list[str]
    exclude: list[str]
    """Stored as `except`."""
    limits: dict[str, Any] = field(default_factory=dict)
    backend: str
    persons_per_vehicle: dict[str, Number]


class Decided(NamedTuple):
    """A line of `decisions.csv`."""

    time_s: float
    light: str
    stage: int
    reason: str


@dataclass(frozen=True, kw_only=True)
class Results:
    """The content of `results.json`. The fields that have a default are not stored in it."""

    folder: Path = Path()
    unrecorded: set[str] = field(default_factory=set)
    """The fields of runs and summaries that the release which stored the study did not have."""
    untuned: set[str] = field(default_factory=set)
    """The entries of `fixed-tuned` that kept the existing plan at every scale."""
    command: str
    versions: dict[str, str]
    scenario: ScenarioRecord
    settings: Settings
    warnings: list[str]
    notes: list[str]
    summary: list[Summary]
    failed: list[FailedRun]
    runs: list[RunResult]

    def net_file_of(self, run: RunKey) -> Path:
        """Return the copy of the network that a run used."""
        return self.folder / run.dir / self.entry(run.controller).net_file

    def entry(self, name: str) -> EntryRecord:
        """Return what an entry runs. One without a record is just the controller that it names."""
        return self.settings.entries.get(name) or EntryRecord(
            text=name,
            controller=name_in(name),
            series=name,
            net_file=self.scenario.options["net-file"],
        )

    def baseline_of(self, name: str) -> Baseline | None:
        """Return the entry's baseline, or None if the plugin ran its lights."""
        return BASELINES.get(self.entry(name).controller)

    def is_existing_plan(self, name: str) -> bool:
        """Whether the entry is the scenario as it stands."""
        entry = self.entry(name)
        return self.baseline_of(name) is EXISTING and not (entry.plan or entry.net)

    @cached_property
    def by_movement(self) -> ByMovement:
        """The results by movement, read from those of the runs' folders that have them."""
        return by_movement(self.folder, self.runs, self.settings.baseline)

    @cached_property
    def swept(self) -> list[str]:
        """The settings that were swept."""
        return list({key: None for it in self.settings.entries.values() for key in it.swept})

    @property
    def omissions(self) -> list[str]:
        """A sentence on what an older study lacks, if it lacks anything."""
        what = ", ".join(sorted(it for it, keys in ADDED_LATER.items() if keys & self.unrecorded))
        sentence = f"Left out, as the release that stored this study did not record it: {what}."
        return [sentence] if what else []

    def runs_of(self, controller: str, scale: float = 1.0) -> list[RunResult]:
        """Return an entry's runs at one scale, in the order of their seeds."""
        return [run for run in self.runs if (run.controller, run.scale) == (controller, scale)]

    def runs_with_errors(self, row: Summary) -> int:
        """Count the runs in which the controller raised, and so left lights to their plans."""
        return sum(bool(run.controller_errors) for run in self.runs_of(row.controller, row.scale))

    def is_whole(self, row: Summary) -> bool:
        """Whether the entry ran every seed to its end, with no gridlock and no error."""
        is_complete = row.runs == len(self.settings.seeds)
        return is_complete and not (row.locked_up or self.runs_with_errors(row))

    def decisions(self, run: RunKey) -> Iterator[Decided]:
        """Read a run's decisions. There are none where SUMO ran the lights."""
        for row in read_decisions(self.folder / run.dir):
            yield Decided(float(row["time_s"]), row["light"], int(row["stage"]), row["reason"])

    def flat(self, records: Sequence[RunKey | Summary]) -> list[FlatRow]:
        """Flatten runs or summaries into table rows, with a column for each swept setting."""
        rows = []
        for each in records:
            row = dict(_leaves(self._recorded(asdict(each)), ""))
            swept = self.entry(each.controller).swept
            columns = {
                f"setting.{key}" if key in _TAKEN else key: swept.get(key) for key in self.swept
            }
            rows.append({key: row[key] for key in _KEY_COLUMNS if key in row} | columns | row)
        return aligned(rows)

    def files(self) -> dict[str, str]:
        """Return the text of `results.json` and `runs.csv`, by name."""
        # A study without `entries` is written as format 1, so that the first release reads it too.
        record = {"format": RESULTS_FORMAT if self.settings.entries else 1, **asdict(self)}
        del record["folder"], record["unrecorded"], record["untuned"]
        if not self.scenario.corridor:
            del record["scenario"]["corridor"]
        record["settings"] = {
            "except" if key == "exclude" else key: value
            for key, value in record["settings"].items()
            if value or key not in ("entries", "limits")
        }
        for key in ("summary", "runs"):
            record[key] = [self._recorded(row) for row in record[key]]
        return {
            RESULTS_NAME: json.dumps(record, indent=1) + "\n",
            RUNS_NAME: records_csv(self.flat(self.runs), _KEY_COLUMNS),
        }

    def _recorded(self, row: Mapping[str, Any]) -> dict[str, Any]:
        return {key: value for key, value in row.items() if key not in self.unrecorded}


def untuned_note(name: str, scales: Sequence[float]) -> str:
    """Word the note that tuning kept the existing plan. `results.json` has no other record."""
    listed = ", ".join(f"{scale:g}" for scale in scales)
    return f"Tuning found no gain at scale {listed}, so {name} runs the existing plan there."


def load_results(folder: Path) -> Results:
    """Read the results of a study from its `--out` folder, whichever release stored them."""
    path = folder / RESULTS_NAME
    try:
        record = read_record(path, RESULTS_FORMAT)
        if isinstance(settings := record.get("settings"), dict):
            settings["exclude"] = settings.get("except")
        results = from_json(Results, record)
    except (FileNotFoundError, NotADirectoryError):
        raise InputError(
            f"{str(folder)!r} holds no {RESULTS_NAME}; give the --out folder of a finished study"
        ) from None
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read the results in {str(path)!r}: {error}") from None
    rows = [(Summary, it) for it in record["summary"]] + [(RunResult, it) for it in record["runs"]]
    absent = {it.name for kind, row in rows for it in fields(kind) if it.name not in row}
    absent &= set().union(*ADDED_LATER.values())
    untuned = {name for name in results.settings.controllers if _is_noted_untuned(results, name)}
    return replace(results, folder=folder, unrecorded=absent, untuned=untuned)


def _is_noted_untuned(results: Results, name: str) -> bool:
    # The first release left the entry's settings out of the note.
    others = results.settings.controllers.keys() - {name}
    names = {name, results.entry(name).text, TUNED.name} - others
    notes = (untuned_note(each, results.settings.scales) for each in names)
    return results.baseline_of(name) is TUNED and any(note in results.notes for note in notes)


def _leaves(row: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for key, value in row.items():
        if isinstance(value, dict) and key not in _NOT_FLATTENED:
            yield from _leaves(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
