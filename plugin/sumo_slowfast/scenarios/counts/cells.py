"""Read a CSV file or a workbook as rows of cells that know their address."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, islice, zip_longest
from pathlib import Path

from openpyxl import load_workbook
from openpyxl.utils import get_column_letter
from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.records import decode_text

MAX_FILE_MB = 5
MAX_UNPACKED_MB = 20
MAX_ROWS = 2000
MAX_COLUMNS = 200
_DELIMITERS = ",;\t|"
_XLS_START = b"\xd0\xcf\x11\xe0"  # An encrypted .xlsx starts so too.
_XLSX_START = b"PK\x03"
_QUOTED_LETTERS = 40
_DASH = re.compile(r"[-\u2013\u2014*]+")
_PLAIN = re.compile(r"\+?\d{1,9}([.,]\d+)?([eE][+-]?\d{1,2})?")
_GROUPED = re.compile(r"[1-9]\d{0,2}([., '\u2019])\d{3}(?:\1\d{3})?(?!\1)([.,]\d+)?")


@dataclass(frozen=True)
class Cell:
    value: object  # text, or a workbook's number or time
    row: int
    column: int
    sheet: str

    @property
    def text(self) -> str:
        """The value without stray spaces, or the marks that make a spreadsheet keep it as text."""
        text = "" if self.value is None else " ".join(str(self.value).split())
        return text.removeprefix('="').removeprefix("'").strip('" \ufeff\u200b\x1a')

    @property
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
        is_workbook = content.startswith((_XLS_START, _XLSX_START))
        sheets = _workbook(content) if is_workbook else {"": _csv(content, is_heading)}
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise.
        cause = f"no readable .xlsx or CSV file: {error}"
        if content.startswith(_XLS_START):
            cause = "an old or encrypted workbook; save it as .xlsx or CSV"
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


def _workbook(content: bytes) -> dict[str, _Values]:
    # calamine shows an error or an uncomputed formula as empty, so a column of them would vanish.
    formulas = _formulas(content) if content.startswith(_XLSX_START) else {}
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = {}
    for sheet in book.sheets_metadata:
        if (sheet.typ, sheet.visible) == (SheetTypeEnum.WorkSheet, SheetVisibleEnum.Visible):
            results = _limited(book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False))
            rows = zip_longest(results, formulas.get(sheet.name, []), fillvalue=())
            sheets[sheet.name] = _limited([_value(*it) for it in zip_longest(*row)] for row in rows)
    return sheets


def _formulas(content: bytes) -> dict[str, _Values]:
    """The visible sheets of an .xlsx file as they were typed, once their size is checked."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MB * 2**20:
            raise InputError(f"the workbook unpacks to more than the limit of {MAX_UNPACKED_MB} MB")
    with warnings.catch_warnings(action="ignore"):  # about styles and extensions
        book = load_workbook(io.BytesIO(content), read_only=True)
        visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        for sheet in visible:
            sheet.reset_dimensions()  # Some programs store wrong ones.
        return {sheet.title: _limited(sheet.values) for sheet in visible}


def _value(result: object, formula: object) -> object:
    """A cell's result, or else its formula. calamine gives 700 as 700.0, and midnight as a date."""
    if isinstance(result, float) and result.is_integer():
        return int(result)
    if type(result) is datetime.date:
        return datetime.datetime.combine(result, datetime.time())
    return formula if result in ("", None) else result


def _limited(rows: Iterable[Sequence[object]]) -> _Values:
    rows = iter(rows)
    kept = list(islice(rows, MAX_ROWS))
    beyond = chain(*(row[MAX_COLUMNS:] for row in kept), chain.from_iterable(rows))
    if any(value not in ("", None) for value in beyond):
        raise InputError(f"a sheet is past the limit of {MAX_ROWS} rows and {MAX_COLUMNS} columns")
    return [row[:MAX_COLUMNS] for row in kept]


def _table(rows: _Values, sheet: str) -> Table:
    width = max(map(len, rows), default=0)
    padded = (
        [Cell(row[k] if k < len(row) else None, number, k + 1, sheet) for k in range(width)]
        for number, row in enumerate(rows, start=1)
    )
    return [row for row in padded if any(cell.text for cell in row)]
