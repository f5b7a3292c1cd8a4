"""A CSV file or a workbook as rows of cells that know where they stand."""

import codecs
import csv
import io
import warnings
import zipfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from openpyxl import load_workbook
from openpyxl.utils import get_column_letter

from sumo_slowfast.errors import InputError

MAX_FILE_MB = 5
MAX_UNPACKED_MB = 20
MAX_ROWS = 2000
MAX_COLUMNS = 200
_DELIMITERS = ",;\t|"
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
_QUOTED_LETTERS = 40


@dataclass(frozen=True)
class Cell:
    value: object  # text, or a workbook's number or time
    row: int
    column: int
    sheet: str

    @property
    def text(self) -> str:
        """Without stray spaces, or the marks that keep a spreadsheet from converting it."""
        text = "" if self.value is None else " ".join(str(self.value).split())
        return text.removeprefix('="').removeprefix("'").strip('" \ufeff\u200b\x1a')

    @property
    def place(self) -> str:
        address = f"cell {get_column_letter(self.column)}{self.row}"
        return f"{address} of sheet {self.sheet!r}" if self.sheet else address

    def refusal(self, cause: str) -> InputError:
        content = repr(self.text[:_QUOTED_LETTERS]) if self.text else "empty"
        return InputError(f"{self.place} ({content}): {cause}")


Row = Sequence[Cell]
Table = list[Row]  # of equal length, and none empty


def read_tables(path: Path, is_heading: Callable[[str], bool]) -> dict[str, Table]:
    """A workbook's visible sheets by name, or a CSV file's table under an empty name.

    A CSV file's delimiter is the one that sets the most headings apart.
    """
    try:
        with path.open("rb") as file:
            content = file.read(MAX_FILE_MB * 2**20 + 1)
    except OSError as error:
        raise InputError(f"cannot read {str(path)!r}: {error.strerror}") from error
    if len(content) > MAX_FILE_MB * 2**20:
        raise InputError(f"{str(path)!r} is larger than the limit of {MAX_FILE_MB} MB")
    if content.startswith(_OLD_WORKBOOK):
        raise InputError(f"{str(path)!r} is an old or encrypted workbook; save it as .xlsx or CSV")
    try:
        sheets = _workbook(content) if content.startswith(b"PK\x03") else _csv(content, is_heading)
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise.
        raise InputError(f"{str(path)!r} is no readable .xlsx or CSV file: {error}") from error
    return {name: _table(rows, name) for name, rows in sheets.items()}


def transposed(table: Table) -> Table:
    return [column for column in zip(*table, strict=True) if any(cell.text for cell in column)]


_Values = list[Sequence[object]]


def _csv(content: bytes, is_heading: Callable[[str], bool]) -> dict[str, _Values]:
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        text = content.decode("cp1252")  # Excel's plain "CSV"

    def split(delimiter: str) -> _Values:
        lines = io.StringIO(text, newline=None)
        return _limited(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))

    def headings(rows: _Values) -> int:
        return sum(map(is_heading, {str(value) for row in rows for value in row}))

    return {"": max(map(split, _DELIMITERS), key=headings)}


def _workbook(content: bytes) -> dict[str, _Values]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MB * 2**20:
            raise InputError(f"the workbook unpacks to more than the limit of {MAX_UNPACKED_MB} MB")
    results, formulas = (_sheets(content, computed) for computed in (True, False))
    # A formula that was never computed must not pass for an empty cell.
    return {
        name: [
            [formula if value is None else value for value, formula in zip(*pair, strict=True)]
            for pair in zip(rows, formulas[name], strict=True)
        ]
        for name, rows in results.items()
    }


def _sheets(content: bytes, computed: bool) -> dict[str, _Values]:
    with warnings.catch_warnings(action="ignore"):  # about styles and extensions
        book = load_workbook(io.BytesIO(content), read_only=True, data_only=computed)
        visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        for sheet in visible:
            sheet.reset_dimensions()  # Some programs store wrong ones.
        return {sheet.title: _limited(sheet.values) for sheet in visible}


def _limited(rows: Iterable[Sequence[object]]) -> _Values:
    rows = iter(rows)
    kept = list(islice(rows, MAX_ROWS))
    if any(any(row[MAX_COLUMNS:]) for row in kept) or any(map(any, rows)):
        raise InputError(f"a sheet is past the limit of {MAX_ROWS} rows and {MAX_COLUMNS} columns")
    return [row[:MAX_COLUMNS] for row in kept]


def _table(rows: _Values, sheet: str) -> Table:
    width = max(map(len, rows), default=0)
    padded = (
        [Cell(row[k] if k < len(row) else None, number, k + 1, sheet) for k in range(width)]
        for number, row in enumerate(rows, start=1)
    )
    return [row for row in padded if any(cell.text for cell in row)]
