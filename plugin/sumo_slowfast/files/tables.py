"""Write CSV tables in which a scenario's ids stay text when a spreadsheet opens them.

Text that could be taken for a formula gets an apostrophe in front. This uses the standard
library, since workers write tables too and importing pandas would slow every one of them.
"""

import csv
import io
import json
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

FlatRow = dict[str, Any]
"""A row by column name. Nested keys are joined by dots: `classes.bus.delay_s`."""

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")


def records_csv(records: Iterable[object], empty_header: Sequence[str] = (), **style: str) -> str:
    """Return dicts or dataclasses as a table, with a column for each key that any of them has.

    `empty_header` heads a table without rows. `style` is passed to `csv_rows`.
    """
    rows = aligned(it if isinstance(it, Mapping) else vars(it) for it in records)
    return csv_rows([rows[0] if rows else empty_header, *(row.values() for row in rows)], **style)


def csv_text(header: Sequence[str], rows: Iterable[Iterable[object]]) -> str:
    """Return a table whose rows list their cells in the order of the header."""
    return csv_rows([header, *rows])


def csv_rows(
    rows: Iterable[Iterable[object]], *, float_format: str = "", line_end: str = "\r\n"
) -> str:
    """Return lines of CSV. None is an empty cell, and a list or a dict is written as JSON."""
    text = io.StringIO()
    cells = ([_cell(value, float_format) for value in row] for row in rows)
    csv.writer(text, lineterminator=line_end).writerows(cells)
    return text.getvalue()


def aligned(records: Iterable[Mapping[str, Any]]) -> list[FlatRow]:
    """Give each record every key that any of them has, with None where it had no value."""
    rows = list(records)
    keys = dict.fromkeys(key for row in rows for key in row)
    return [{key: row.get(key) for key in keys} for row in rows]


def unguarded(cell: str) -> str:
    """Remove the apostrophe that kept a cell from being taken for a formula."""
    return cell.removeprefix("'")


def _cell(value: object, float_format: str) -> object:
    if isinstance(value, str):
        return f"'{value}" if value.startswith(_FORMULA_STARTS) else value
    if isinstance(value, (dict, list)):
        return json.dumps(value, ensure_ascii=False) if value else ""
    return format(value, float_format) if float_format and isinstance(value, float) else value
