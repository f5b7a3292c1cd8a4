"""A study's result files: making them, and reading them again."""

import csv
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.spreadsheet import csv_text, unguarded
from sumo_slowfast.simulation.options import DECISIONS_NAME
from sumo_slowfast.study.job import Row

RESULTS_FORMAT = 1
RESULTS_NAME = "results.json"
RUNS_NAME = "runs.csv"
REPORT_NAME = "report.html"
# Keyed by light, these would give a table a column for each.
_KEPT_WHOLE = ("left_alone", "light_notes", "controller_errors")


@dataclass(frozen=True)
class Results:
    """The content of `results.json`, and the folder from which its paths start."""

    folder: Path
    command: str
    versions: dict[str, str]
    scenario: dict[str, Any]
    settings: dict[str, Any]
    warnings: list[str]
    notes: list[str]
    summary: list[Row]
    failed: list[Row]
    runs: list[Row]

    @property
    def net_file(self) -> Path:
        """The copy of the network that the runs used."""
        return self.folder / str(self.runs[0]["dir"]) / str(self.scenario["options"]["net-file"])

    def decisions(self, run: Row) -> Iterator[tuple[float, str, int, str]]:
        """Time, light, stage and reason of each decision; none where SUMO ran the lights."""
        path = self.folder / run["dir"] / DECISIONS_NAME
        if path.is_file():
            with path.open(encoding="utf-8", newline="") as file:
                for row in csv.DictReader(file):
                    light, reason = unguarded(row["light"]), unguarded(row["reason"])
                    yield float(row["time_s"]), light, int(row["stage"]), reason

    def files(self) -> dict[str, str]:
        """The text of `results.json` and `runs.csv`."""
        record = {field.name: getattr(self, field.name) for field in fields(self)[1:]}
        rows = flattened(self.runs)
        header = list(rows[0]) if rows else ["controller", "seed", "scale"]
        return {
            RESULTS_NAME: json.dumps({"format": RESULTS_FORMAT, **record}, indent=1) + "\n",
            RUNS_NAME: csv_text(header, ([_cell(value) for value in row.values()] for row in rows)),
        }


def load_results(folder: Path) -> Results:
    """Read the results of a study from its `--out` folder."""
    path = folder / RESULTS_NAME
    try:
        record = json.loads(path.read_bytes())
        if record["format"] != RESULTS_FORMAT:
            raise InputError(f"format {record['format']} is not format {RESULTS_FORMAT}")
        return Results(folder, *(record[field.name] for field in fields(Results)[1:]))
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise InputError(f"cannot read the results in {str(path)!r}: {error}") from None


def flattened(rows: Sequence[Row]) -> list[Row]:
    """Rows that all have the same keys, nested ones joined with dots: `classes.bus.delay_s`."""
    flat = [dict(_leaves(row, "")) for row in rows]
    keys = dict.fromkeys(key for row in flat for key in row)
    return [{key: row.get(key) for key in keys} for row in flat]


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
