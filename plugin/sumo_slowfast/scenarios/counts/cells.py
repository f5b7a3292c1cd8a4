"""Read a CSV file or a workbook as rows of cells that know their address."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice
from pathlib import Path

import xlrd  # type: ignore[import-untyped]
from openpyxl import load_workbook
from openpyxl.utils import get_column_letter

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.records import decode_text

MAX_FILE_MB = 20
MAX_UNPACKED_MB = 100
MAX_ROWS = 100_000
MAX_CELLS = 2_000_000
MAX_COLUMNS = 200
_DELIMITERS = ",;\t|"
_XLS_START = b"\xd0\xcf\x11\xe0"  # An encrypted .xlsx starts so too.
_XLSX_START = b"PK\x03\x04"
_QUOTED_LETTERS = 40
_DASH = re.compile(r"[-\u2013\u2014]+")
_PLAIN = re.compile(r"\+?\d{1,9}([.,]\d+)?([eE][+-]?\d{1,2})?")
_GROUPED = re.compile(r"[1-9]\d{0,2}([., '\u2019])\d{3}(?:\1\d{3})?(?!\1)([.,]\d+)?")


@dataclass(frozen=True)
class Cell:
    value: object  # text, or a workbook's number or time
    row: int
    column: int
    sheet: str

    @cached_property
    def text(self) -> str:
        """The value without stray spaces, or the marks that make a spreadsheet keep it as text."""
        text = "" if self.value is None else " ".join(str(self.value).split())
        text = text[:-2] if text.endswith(".0") and text[:-2].isdigit() else text
        return text.removeprefix('="').removeprefix("'").strip('" \ufeff\u200b\x1a')

    @cached_property
    def number(self) -> float | None:
        """The count in the cell, if any. A dash is zero, and 1,050 or 1.050 is 1050."""
        text = self.text
        if _DASH.fullmatch(text):
            return 0
        if isinstance(self.value, str) and (grouped := _GROUPED.fullmatch(text)):
            text = text.replace(grouped[1], "")
        return float(text.replace(",", ".")) if _PLAIN.fullmatch(text) else None

    @property
    def place(self) -> str:
        address = f"cell {get_column_letter(self.column)}{self.row}"
        return f"{address} of sheet {self.sheet!r}" if self.sheet else address

    def refusal(self, cause: str) -> InputError:
        content = repr(self.text[:_QUOTED_LETTERS]) if self.text else "empty"
        return InputError(f"{self.place} ({content}): {cause}")


Row = Sequence[Cell]
Table = list[Row]  # of equal length, and none empty
_Values = list[Sequence[object]]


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
    try:
        read = {_XLS_START: _xls, _XLSX_START: _xlsx}.get(content[:4])
        sheets = read(content) if read else {"": _csv(content, is_heading)}
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise.
        cause = f"no readable .xlsx or CSV file: {error}"
        if content.startswith(_XLS_START):
            cause = "a damaged or encrypted workbook; save it as .xlsx or CSV"
        raise InputError(f"{str(path)!r} is {cause}") from error
    return {name: _table(rows, name) for name, rows in sheets.items()}


def _csv(content: bytes, is_heading: Callable[[str], bool]) -> _Values:
    if (text := decode_text(content)) is None:
        raise ValueError("it is no text in UTF-8, UTF-16 or Windows-1252")

    def split(delimiter: str) -> _Values:
        lines = io.StringIO(text, newline=None)
        return _limited(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))

    def headings(rows: _Values) -> int:
        return sum(map(is_heading, {str(value) for row in rows for value in row}))

    return max(map(split, _DELIMITERS), key=headings)


def _xls(content: bytes) -> dict[str, _Values]:
    def value(cell: xlrd.sheet.Cell) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
            return moment if cell.value >= 2 else moment.time()
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO())
    visible = [sheet for sheet in book.sheets() if not sheet.visibility]
    return {it.name: _limited(list(map(value, row)) for row in it.get_rows()) for it in visible}


def _xlsx(content: bytes) -> dict[str, _Values]:
    """Each cell's saved result, or its formula if it has none. Empty text is a result."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MB * 2**20:
            raise InputError(f"the workbook unpacks to more than the limit of {MAX_UNPACKED_MB} MB")
    sheets = {}
    with warnings.catch_warnings(action="ignore"):  # about styles and extensions
        books = (load_workbook(io.BytesIO(content), True, data_only=it) for it in (True, False))
        for saved, typed in zip(*(book.worksheets for book in books), strict=True):
            if saved.sheet_state == "visible":
                saved.reset_dimensions()  # Some programs store wrong ones.
                typed.reset_dimensions()
                sheets[saved.title] = _limited(
                    [
                        formula if it.value is None and it.data_type != "str" else it.value
                        for it, formula in zip(*rows, strict=True)
                    ]
                    for rows in zip(saved.rows, typed.values, strict=True)
                )
    return sheets


def _limited(rows: Iterable[Sequence[object]]) -> _Values:
    rows = iter(rows)
    kept = list(islice(rows, MAX_ROWS))
    beyond = chain(*(row[MAX_COLUMNS:] for row in kept), chain.from_iterable(rows))
    if any(value not in ("", None) for value in beyond):
        raise InputError(f"a sheet is past the limit of {MAX_ROWS} rows and {MAX_COLUMNS} columns")
    return [row[:MAX_COLUMNS] for row in kept]


def _table(rows: _Values, sheet: str) -> Table:
    used = {n: row for n, row in enumerate(rows, 1) if any(it not in ("", None) for it in row)}
    width = max(map(len, used.values()), default=0)
    if width * len(used) > MAX_CELLS:
        raise InputError(f"a sheet is past the limit of {MAX_CELLS} cells")
    padded = (
        [Cell(row[k] if k < len(row) else None, number, k + 1, sheet) for k in range(width)]
        for number, row in used.items()
    )
    return [row for row in padded if any(cell.text for cell in row)]
