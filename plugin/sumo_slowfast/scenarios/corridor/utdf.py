"""The cells of a file in Synchro's Universal Traffic Data Format, kept for writing back."""

import csv
import io
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from stat import S_ISREG
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.records import decode_text
from sumo_slowfast.files.xml import read_chunks, reading

MAX_FILE_MB = 50
_SECTION = re.compile(rb"\[(network|nodes|links|lanes|timeplans|phases)\]", re.IGNORECASE)


class Place(NamedTuple):
    """Where a cell is. [Network] has no site, and [Nodes] no record."""

    section: str
    site: str
    record: str
    column: str = "DATA"

    def __str__(self) -> str:
        site = self.site and f"site {self.site}"
        column = "" if self.column == "DATA" else self.column
        return ", ".join(filter(None, [f"[{self.section}]", site, self.record, column]))


class Utdf:
    """A whole file. Records and columns are found by name, in any case."""

    def __init__(self, text: str) -> None:
        marked = re.search(r'RECORDNAME[" ]*([;\t|])', text, re.IGNORECASE)
        lines = io.StringIO(text.lstrip("\ufeff"), newline=None)
        self.rows = list(csv.reader(lines, delimiter=marked[1] if marked else ","))
        self._columns: dict[str, dict[str, int]] = {}
        self._records: dict[str, dict[str, dict[str, int]]] = {}
        section = ""
        for number, row in enumerate(self.rows):
            first, second, *_ = (cell.strip() for cell in [*row, "", ""])
            if re.fullmatch(r"\[\w+\]", first):
                section = first[1:-1].title()
            elif first.upper() in ("RECORDNAME", "INTID"):
                self._columns[section] = {it.strip().upper(): k for k, it in enumerate(row)}
            elif first and section in self._columns:
                keys = {"Network": ("", first), "Nodes": (first, "")}
                site, record = keys.get(section, (second, first))
                records = self._records.setdefault(section, {}).setdefault(site, {})
                if self.rows[records.setdefault(record.casefold(), number)] != row:
                    raise InputError(f"{Place(section, site, record)}: this row is given twice")

    def sites(self, section: str) -> list[str]:
        return [site for site in self._records.get(section, {}) if site]

    def columns(self, section: str) -> list[str]:
        return list(self._columns.get(section, {}))

    def at(self, section: str, site: str = "", column: str = "DATA") -> "Column":
        return Column(self, section, site, column)

    def find(self, place: Place) -> tuple[int, int] | None:
        """The indices of a cell's row and column, if the file has both."""
        row = self._records.get(place.section, {}).get(place.site, {}).get(place.record.casefold())
        column = self._columns.get(place.section, {}).get(place.column)
        return None if row is None or column is None else (row, column)

    def written(self, changes: Mapping[Place, str]) -> str:
        """The file's text with these cells changed. One that it has no row for is left out."""
        rows = [list(row) for row in self.rows]
        for place, text in changes.items():
            if found := self.find(place):
                row, column = rows[found[0]], found[1]
                row += [""] * (column + 1 - len(row))
                row[column] = text
        written = io.StringIO()
        csv.writer(written).writerows(rows)
        return written.getvalue()


@dataclass(frozen=True)
class Column:
    """The records of one site in one column, such as all about a movement or a phase."""

    file: Utdf
    section: str
    site: str
    name: str

    def text(self, record: str = "") -> str:
        found = self.file.find(Place(self.section, self.site, record, self.name))
        cells = self.file.rows[found[0]][found[1] : found[1] + 1] if found else []
        return " ".join("".join(cells).split())

    def number(
        self, record: str, default: float | None = None, least: float = 0, most: float = 1e5
    ) -> float:
        """A cell's number. Synchro puts a star before one that was typed over its own."""
        text = self.text(record)
        if not text and default is not None:
            return default
        is_plain = re.fullmatch(r"\*?[+-]?(\d+(\.\d*|,\d\d?)?|\.\d+)([eE][+-]?\d\d?)?", text)
        value = float(text.lstrip("*").replace(",", ".")) if is_plain else math.nan
        if not least <= value <= most:
            raise self.refusal(record, f"this must be a number from {least:g} to {most:g}")
        return value

    def whole(self, record: str, default: int | None, most: int, least: int = 0) -> int:
        if (value := self.number(record, default, least, most)) % 1:
            raise self.refusal(record, "this must be a whole number")
        return int(value)

    def refusal(self, record: str, cause: str) -> InputError:
        content = repr(self.text(record)[:40]) if self.text(record) else "empty"
        return InputError(
            f"{Place(self.section, self.site, record, self.name)} ({content}): {cause}"
        )


def is_utdf(path: Path) -> bool:
    """Whether a file, gzipped or not, begins as UTDF does."""
    with reading(path):
        head = next(read_chunks(path), b"") if S_ISREG(path.stat().st_mode) else b""
    return bool(_SECTION.search(head.replace(b"\0", b"")))


def read_utdf(path: Path) -> Utdf:
    content = bytearray()
    with reading(path):
        for chunk in read_chunks(path):
            content += chunk
            if len(content) > MAX_FILE_MB * 2**20:
                raise InputError(f"{str(path)!r} is larger than the limit of {MAX_FILE_MB} MB")
    if (text := decode_text(bytes(content))) is None:
        raise InputError(f"{str(path)!r} is no text in UTF-8, UTF-16 or Windows-1252")
    try:
        return Utdf(text)
    except csv.Error as error:
        raise InputError(f"{str(path)!r} is no readable CSV file: {error}") from None
