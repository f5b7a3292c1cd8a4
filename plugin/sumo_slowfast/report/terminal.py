"""Plain text for a terminal or a pipe."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

_GAP = "  "
_ROOM_FOR_COLUMNS = 64  # a name that would leave less gets a line of its own


class Column(NamedTuple):
    """A heading and a cell for each row. Numbers stand to the right, words to the left."""

    heading: str
    cells: Sequence[str]
    words: bool = False

    @property
    def width(self) -> int:
        return max(len(text) for text in (self.heading, *self.cells))


def printable(text: str) -> str:
    """One line in which nothing from a user's files can steer the terminal."""
    return "".join(
        letter if letter.isprintable() else letter.encode("unicode_escape").decode()
        for letter in text
    )


def grid(title: str, names: Sequence[str], columns: Sequence[Column], width: int) -> Iterator[str]:
    """The lines of a table. Columns that do not fit go on in another one below."""
    fitting = [name for name in names if len(name) <= width - _ROOM_FOR_COLUMNS]
    name_width = max(map(len, [title, *fitting]))
    for block in _blocks(columns, width - name_width):
        rows = zip(*([column.heading, *column.cells] for column in block), strict=True)
        yield ""
        for name, cells in zip([title, *names], rows, strict=True):
            if len(name) > name_width:
                yield name
            aligned = [
                cell.ljust(column.width) if column.words else cell.rjust(column.width)
                for cell, column in zip(cells, block, strict=True)
            ]
            shown = name if len(name) <= name_width else ""
            yield _GAP.join([shown.ljust(name_width), *aligned]).rstrip()


def _blocks(columns: Sequence[Column], room: int) -> list[list[Column]]:
    blocks: list[list[Column]] = [[]]
    for column in columns:
        needed = sum(len(_GAP) + each.width for each in (*blocks[-1], column))
        if blocks[-1] and needed > room:
            blocks.append([])
        blocks[-1].append(column)
    return blocks
