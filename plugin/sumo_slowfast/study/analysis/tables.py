"""Build a study's flat tables, for spreadsheets and data frames: summaries and movements."""

from collections.abc import Callable, Iterable, Sequence

from sumo_slowfast.files.tables import FlatRow, aligned, records_csv
from sumo_slowfast.simulation.survey.junctions import CROSSING
from sumo_slowfast.study.analysis.movements import COMPARED, NOT_COMPARED, ByMovement, Row
from sumo_slowfast.study.store.results import Results

MOVEMENTS_CSV, APPROACHES_CSV, JUNCTIONS_CSV = "movements.csv", "approaches.csv", "junctions.csv"
_FIRST_COLUMNS = ("controller", "scale", "light", "from_edge", "to_edge", "street", "turn")
_MOVEMENT_COLUMNS = ("to_edge", "to_street", "turn")
_APPROACH_COLUMNS = ("from_edge", "street", "direction", "storage_m", "overflows")
_DIGITS = {"saturation": 2, "stops": 2, "arrivals_on_green": 2}  # Other figures get one.


def by_scenario(
    studies: Iterable[Results], rows_of: Callable[[Results], list[FlatRow]]
) -> list[FlatRow]:
    """Join the rows of several studies, each with its scenario's name in front."""
    return aligned({"scenario": it.scenario.name} | row for it in studies for row in rows_of(it))


def summary_rows(studies: Sequence[Results]) -> list[FlatRow]:
    """Return a row for each scenario, entry and scale."""
    return by_scenario(studies, _summary_rows)


def summary_csv(studies: Sequence[Results]) -> str:
    """Return the text of `summary.csv`."""
    return records_csv(summary_rows(studies), ["scenario", "controller", "scale"])


def flat_tables(found: ByMovement) -> dict[str, list[FlatRow]]:
    """Return the tables by file name. A movement has its approach's and junction's delay too."""
    totals = {
        (row.controller, row.scale, row.place.light, row.place.from_edge): row
        for row in (*found.approaches, *found.junctions)
    }
    movements = [flat_row(row) for row in found.movements]
    for flat, row in zip(movements, found.movements, strict=True):
        for name, edge in (("approach", row.place.from_edge), ("junction", "")):
            key = row.controller, row.scale, row.place.light, edge
            total = None if row.place.turn == CROSSING else totals.get(key)
            flat[f"{name}_delay_s"] = total and _rounded(total.figures.delay_s, 1)
            flat[f"{name}_los"] = total and total.los
    not_of_junction = (*_MOVEMENT_COLUMNS, *_APPROACH_COLUMNS)
    return {
        MOVEMENTS_CSV: movements,
        APPROACHES_CSV: [flat_row(row, _MOVEMENT_COLUMNS) for row in found.approaches],
        JUNCTIONS_CSV: [flat_row(row, not_of_junction) for row in found.junctions],
    }


def movement_files(found: ByMovement) -> dict[str, str]:
    """Return the text of each of `flat_tables`, by its file name."""
    return {name: records_csv(rows, _FIRST_COLUMNS) for name, rows in flat_tables(found).items()}


def flat_row(row: Row, without: Sequence[str] = ()) -> FlatRow:
    """Flatten and round the results of a movement, an approach or a junction."""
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


def _summary_rows(results: Results) -> list[FlatRow]:
    return [
        flat | {"runs_with_errors": results.runs_with_errors(row)}
        for flat, row in zip(results.flat(results.summary), results.summary, strict=True)
    ]


def _rounded(value: float | None, digits: int) -> float | None:
    return None if value is None else round(value, digits)
