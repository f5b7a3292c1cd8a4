"""A study's result files: making them, and reading them again.

What a study records of how it was set up: its scenario, its entries and its settings.
"""

import csv
import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from sumo_slowfast.control.baselines import EXISTING, Baseline, baseline_of
from sumo_slowfast.errors import InputError
from sumo_slowfast.files.records import (
    Unrecorded,
    as_json,
    described,
    from_json,
    stored_as,
    stored_if_any,
)
from sumo_slowfast.files.tables import csv_text, unguarded
from sumo_slowfast.simulation.options import DECISIONS_NAME
from sumo_slowfast.study.analysis.movements import ByMovement, by_movement
from sumo_slowfast.study.store.runs import FailedRun, RunKey, RunResult, Summary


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


@dataclass(frozen=True, kw_only=True)
class EntryRecord:
    """An entry that is more than a controller on the study's scenario."""

    text: str
    controller: str
    series: str
    swept: dict[str, Any] = field(default_factory=dict)
    plan: str | None = None
    net: str | None = None
    net_file: str
    """From a run's folder."""
    inputs: list[InputHash] = field(default_factory=list)
    """The files that the study's scenario lacks."""


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The study's choices, and each controller's settings with their defaults."""

    controllers: dict[str, dict[str, Any]]
    entries: dict[str, EntryRecord] = field(default_factory=dict, metadata=stored_if_any())
    controller_sources: dict[str, str]
    baseline: str
    seeds: list[int]
    scales: list[float]
    warm_up_s: float
    only: list[str]
    exclude: list[str] = field(metadata=stored_as("except"))
    limits: dict[str, Any] = field(default_factory=dict, metadata=stored_if_any())
    backend: str
    persons_per_vehicle: dict[str, float]


FlatRow = dict[str, Any]
"""A run or a summary for users' tables, with nested keys joined by dots: `classes.bus.delay_s`."""


def _with_no_entries(record: dict[str, Any]) -> dict[str, Any]:
    """In format 1 a name tells all about an entry, which in format 2 is one with no record."""
    return record


MIGRATIONS: list[Callable[[dict[str, Any]], dict[str, Any]]] = [_with_no_entries]
"""The first turns a record of format 1 into format 2, and so on. A key that moves or changes its
meaning needs one. A new key needs only `stored.added_later`."""
RESULTS_FORMAT = 1 + len(MIGRATIONS)
RESULTS_NAME = "results.json"
RUNS_NAME = "runs.csv"
REPORT_NAME = "report.html"
# Keyed by light, these would give a table a column for each.
_KEPT_WHOLE = ("left_alone", "light_notes", "controller_errors")
_KEYS = ("controller", "seed", "scale")
# A user's setting may be called like a score.
_TAKEN = {
    "scenario",
    *(each.name for kind in (RunResult, FailedRun, Summary) for each in fields(kind)),
}


class Decided(NamedTuple):
    """A line of `decisions.csv`."""

    time_s: float
    light: str
    stage: int
    reason: str


@dataclass(frozen=True, kw_only=True)
class Results:
    """The content of `results.json`, and the folder from which its paths start."""

    folder: Path = field(default=Path(), metadata=stored_as(None))
    unrecorded: Unrecorded = field(default_factory=set, metadata=stored_as(None))
    """What the release that stored the study did not record yet."""
    command: str
    versions: dict[str, str]
    scenario: ScenarioRecord
    settings: Settings
    warnings: list[str]
    notes: list[str]
    summary: list[Summary]
    failed: list[FailedRun]
    runs: list[RunResult]

    @property
    def net_file(self) -> Path:
        """The copy of the network that the baseline's runs used."""
        own = (run for run in self.runs if run.controller == self.settings.baseline)
        return self.net_file_of(next(own, self.runs[0]))

    def net_file_of(self, run: RunKey) -> Path:
        """The copy of the network that a run used."""
        return self.folder / run.dir / self.entry(run.controller).net_file

    def entry(self, name: str) -> EntryRecord:
        """What an entry stands for. Its name may be a label, which tells nothing."""
        return self.settings.entries.get(name) or EntryRecord(
            text=name,
            controller=name.partition(":")[0].strip(),
            series=name,
            net_file=self.scenario.options["net-file"],
        )

    def baseline_of(self, name: str) -> Baseline | None:
        """None if the plugin ran the entry's lights."""
        return baseline_of(self.entry(name).controller)

    def is_existing_plan(self, name: str) -> bool:
        """Whether the entry is the scenario as it stands."""
        entry = self.entry(name)
        return self.baseline_of(name) is EXISTING and not (entry.plan or entry.net)

    @cached_property
    def by_movement(self) -> ByMovement:
        """Read from the runs' folders. It is empty for runs that have no such record."""
        return by_movement(self.folder, self.runs, self.settings.baseline)

    @cached_property
    def swept(self) -> list[str]:
        """The settings that were swept."""
        return list({key: None for it in self.settings.entries.values() for key in it.swept})

    @property
    def omissions(self) -> list[str]:
        """A sentence on what an older study lacks, if it lacks anything."""
        what = ", ".join(described(self.unrecorded))
        return (
            [f"Left out, as the release that stored this study did not record it: {what}."]
            if what
            else []
        )

    def runs_of(self, controller: str, scale: float = 1.0) -> list[RunResult]:
        """In the order of their seeds."""
        return [run for run in self.runs if (run.controller, run.scale) == (controller, scale)]

    def runs_with_errors(self, row: Summary) -> int:
        """Those in which the controller raised an error, and so left lights to their plans."""
        return sum(bool(run.controller_errors) for run in self.runs_of(row.controller, row.scale))

    def is_whole(self, row: Summary) -> bool:
        """Whether the entry ran every seed to its end, with no gridlock and no error."""
        is_complete = row.runs == len(self.settings.seeds)
        return is_complete and not (row.locked_up or self.runs_with_errors(row))

    def decisions(self, run: RunKey) -> Iterator[Decided]:
        """There are none where SUMO ran the lights."""
        path = self.folder / run.dir / DECISIONS_NAME
        if path.is_file():
            with path.open(encoding="utf-8", newline="") as file:
                for row in csv.DictReader(file):
                    light, reason = unguarded(row["light"]), unguarded(row["reason"])
                    yield Decided(float(row["time_s"]), light, int(row["stage"]), reason)

    def flat(self, records: Sequence[RunKey | Summary]) -> list[FlatRow]:
        """Rows that all have the same keys, and none for what was not recorded."""
        rows = []
        for each in records:
            row = dict(_leaves(as_json(each, self.unrecorded), ""))
            swept = self.entry(each.controller).swept
            columns = {
                f"setting.{key}" if key in _TAKEN else key: swept.get(key) for key in self.swept
            }
            rows.append({key: row[key] for key in _KEYS if key in row} | columns | row)
        return aligned(rows)

    def files(self) -> dict[str, str]:
        """The text of `results.json` and `runs.csv`."""
        # What needs nothing of a later format is written so that the first release reads it too.
        needed = RESULTS_FORMAT if self.settings.entries else 1
        record = {"format": needed, **as_json(self, self.unrecorded)}
        return {
            RESULTS_NAME: json.dumps(record, indent=1) + "\n",
            RUNS_NAME: rows_csv(self.flat(self.runs), _KEYS),
        }


def aligned(rows: Sequence[FlatRow]) -> list[FlatRow]:
    """The rows with every key that any of them has."""
    keys = dict.fromkeys(key for row in rows for key in row)
    return [{key: row.get(key) for key in keys} for row in rows]


def rows_csv(rows: Sequence[FlatRow], empty_header: Sequence[str]) -> str:
    """Aligned rows as a table."""
    cells = ([_cell(value) for value in row.values()] for row in rows)
    return csv_text(list(rows[0]) if rows else empty_header, cells)


def load_results(folder: Path) -> Results:
    """Read the results of a study from its `--out` folder, whichever release stored them."""
    path = folder / RESULTS_NAME
    unrecorded: Unrecorded = set()
    try:
        results = from_json(Results, _migrated(json.loads(path.read_bytes())), unrecorded)
    except (FileNotFoundError, NotADirectoryError):
        raise InputError(
            f"{str(folder)!r} holds no {RESULTS_NAME}; give the --out folder of a finished study"
        ) from None
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read the results in {str(path)!r}: {error}") from None
    return replace(results, folder=folder, unrecorded=unrecorded)


def _migrated(record: Any) -> Any:
    stored = record.get("format") if isinstance(record, dict) else None
    if not isinstance(stored, int) or stored < 1:
        raise ValueError("sumo-slowfast did not write them")
    if stored > RESULTS_FORMAT:
        raise ValueError(f"format {stored} is from a newer release; upgrade sumo-slowfast")
    for migrate in MIGRATIONS[stored - 1 :]:
        record = migrate(record)
    return record


def _leaves(row: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for key, value in row.items():
        if isinstance(value, dict) and key not in _KEPT_WHOLE:
            yield from _leaves(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def _cell(value: object) -> object:
    if isinstance(value, dict | list):
        return json.dumps(value, ensure_ascii=False) if value else ""
    return value
