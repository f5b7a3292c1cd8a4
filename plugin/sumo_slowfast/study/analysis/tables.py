"""The summaries of one or several scenarios as one table.

Results by movement as flat rows, for spreadsheets and data frames.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from sumo_slowfast.files.tables import csv_text
from sumo_slowfast.simulation.survey.junctions import CROSSING
from sumo_slowfast.study.analysis.movements import COMPARED, NOT_COMPARED, ByMovement, Row
from sumo_slowfast.study.store.results import FlatRow, Results, aligned, rows_csv


def by_scenario(
    studies: Iterable[Results], rows_of: Callable[[Results], list[FlatRow]]
) -> list[FlatRow]:
    """Each study's rows, with its scenario's name in front."""
    return aligned(
        [{"scenario": each.scenario.name} | row for each in studies for row in rows_of(each)]
    )


def summary_rows(studies: Sequence[Results]) -> list[FlatRow]:
    """A row for each scenario, entry and scale."""
    return by_scenario(studies, _summary_of)


def _summary_of(results: Results) -> list[FlatRow]:
    return [
        flat | {"runs_with_errors": results.runs_with_errors(row)}
        for flat, row in zip(results.flat(results.summary), results.summary, strict=True)
    ]


def summary_csv(studies: Sequence[Results]) -> str:
    """The text of `summary.csv`."""
    return rows_csv(summary_rows(studies), ["scenario", "controller", "scale"])


MOVEMENTS_CSV, APPROACHES_CSV, JUNCTIONS_CSV = "movements.csv", "approaches.csv", "junctions.csv"
_FIRST_COLUMNS = ("controller", "scale", "light", "from_edge", "to_edge", "street", "turn")
_DIGITS = {"saturation": 2, "stops": 2, "arrivals_on_green": 2}


def flat_tables(found: ByMovement) -> dict[str, list[dict[str, Any]]]:
    """By the name of their file. A movement's row also has its approach's and junction's delay."""
    wholes = {
        (row.controller, row.scale, row.place.light, row.place.from_edge): row
        for row in (*found.approaches, *found.junctions)
    }
    movements = []
    for row in found.movements:
        flat = _flat(row)
        for name, edge in (("approach", row.place.from_edge), ("junction", "")):
            whole = wholes.get((row.controller, row.scale, row.place.light, edge))
            whole = None if row.place.turn == CROSSING else whole
            flat[f"{name}_delay_s"] = whole and _rounded(whole.figures.delay_s, 1)
            flat[f"{name}_los"] = whole and whole.los
        movements.append(flat)
    of_movement = ("to_edge", "to_street", "turn")
    of_approach = (*of_movement, "from_edge", "street", "direction", "storage_m", "overflows")
    return {
        MOVEMENTS_CSV: movements,
        APPROACHES_CSV: [_flat(row, of_movement) for row in found.approaches],
        JUNCTIONS_CSV: [_flat(row, of_approach) for row in found.junctions],
    }


def movement_files(found: ByMovement) -> dict[str, str]:
    """The text of each file, by its name."""
    return {name: _text(rows) for name, rows in flat_tables(found).items()}


def rows_text(rows: Sequence[Row]) -> str:
    """Some movements as a table of their own."""
    return _text([_flat(row) for row in rows])


def _text(rows: Sequence[dict[str, Any]]) -> str:
    return csv_text(list(rows[0]) if rows else _FIRST_COLUMNS, (list(it.values()) for it in rows))


def _flat(row: Row, without: Sequence[str] = ()) -> dict[str, Any]:
    place = row.place
    figures = {
        name: _rounded(value, _DIGITS.get(name, 1)) for name, value in row.figures._asdict().items()
    }
    flat = {
        "controller": row.controller,
        "scale": row.scale,
        **{name: getattr(place, name) for name in _FIRST_COLUMNS[2:]},
        "street": place.street or place.from_edge,
        "flow_vph": figures.pop("flow_vph"),
        "delay_s": figures.pop("delay_s"),
        "los": row.los,
        "queue_p95_m": figures.pop("queue_p95_m"),
        "storage_m": place.storage_m,
        "overflows": row.overflows,
        **figures,
        "few_vehicles": row.few,
        "runs": row.runs,
        "junction": place.junction,
        "direction": place.direction,
        "to_street": place.to_street or place.to_edge,
    }
    for name in COMPARED:
        change, digits = row.change.get(name, NOT_COMPARED), _DIGITS.get(name, 1) + 1
        flat[f"change.{name}.verdict"] = change.verdict or None
        for part in ("mean", "low", "high", "mean_pct"):
            flat[f"change.{name}.{part}"] = _rounded(getattr(change, part), digits)
    flat["change.delay_s.pairs"] = row.delay_change.pairs or None
    return {name: value for name, value in flat.items() if name not in without}


def _rounded(value: float | None, digits: int) -> float | None:
    return None if value is None else round(value, digits)
