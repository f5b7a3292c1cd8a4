"""Plain text for a terminal or a pipe.

Tables for a manuscript, as LaTeX and as Markdown. Users' text stays text in both.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rich.cells import cell_len

_GAP = "  "
_ROOM_FOR_COLUMNS = 64  # a name that would leave less gets a line of its own


class Column(NamedTuple):
    """A heading and a cell for each row. Numbers stand to the right, words to the left."""

    heading: str
    cells: Sequence[str]
    words: bool = False

    @property
    def width(self) -> int:
        return max(map(cell_len, (self.heading, *self.cells)))


def printable(text: str) -> str:
    """One line in which nothing from a user's files can steer the terminal."""
    return "".join(
        letter if letter.isprintable() else letter.encode("unicode_escape").decode()
        for letter in text
    )


def grid(title: str, names: Sequence[str], columns: Sequence[Column], width: int) -> Iterator[str]:
    """The lines of a table. Columns that do not fit go on in another one below.

    rich's `Table` would cut or fold such columns, and costs each command 50 ms of CPU time.
    """
    fitting = [name for name in names if cell_len(name) <= width - _ROOM_FOR_COLUMNS]
    name_width = max(map(cell_len, [title, *fitting]))
    for block in _blocks(columns, width - name_width):
        rows = zip(*([column.heading, *column.cells] for column in block), strict=True)
        yield ""
        for name, cells in zip([title, *names], rows, strict=True):
            if cell_len(name) > name_width:
                yield name
            aligned = [
                _padded(cell, column.width, left=column.words)
                for cell, column in zip(cells, block, strict=True)
            ]
            shown = name if cell_len(name) <= name_width else ""
            yield _GAP.join([_padded(shown, name_width, left=True), *aligned]).rstrip()


def _padded(text: str, width: int, *, left: bool) -> str:
    """By cells of the terminal, of which a letter such as 東 takes two."""
    padding = " " * (width - cell_len(text))
    return text + padding if left else padding + text


def _blocks(columns: Sequence[Column], room: int) -> list[list[Column]]:
    blocks: list[list[Column]] = [[]]
    for column in columns:
        needed = sum(len(_GAP) + each.width for each in (*blocks[-1], column))
        if blocks[-1] and needed > room:
            blocks.append([])
        blocks[-1].append(column)
    return blocks


_LATEX = str.maketrans(
    {
        **{sign: f"\\{sign}" for sign in "&%$#_{}"},
        # At the start of a row, the first three would be read as part of the line break before it.
        **{sign: f"{{{sign}}}" for sign in "[]*`"},
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': "''",
        "±": r"$\pm$",
        "₂": r"$_2$",
    }
)
_MARKDOWN = str.maketrans(
    {sign: f"\\{sign}" for sign in "\\`*_[]|~$#@"} | {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
)


class Table(NamedTuple):
    """Plain text in rows and columns. The first column names the rows."""

    caption: str
    columns: Sequence[Column]

    @property
    def rows(self) -> list[tuple[str, ...]]:
        """The headings, and then the cells."""
        return list(zip(*([it.heading, *it.cells] for it in self.columns), strict=True))


def latex(tables: Sequence[Table]) -> str:
    """For `\\input`. They need no package."""
    return "\n".join(map(_latex, tables))


def markdown(tables: Sequence[Table]) -> str:
    """With pipes, as GitHub and Pandoc read them."""
    return "\n".join(map(_markdown, tables))


def _latex(table: Table) -> str:
    def escaped(text: str) -> str:
        return re.sub(r"(?<!\S)-(?=\d)", "$-$", printable(text).translate(_LATEX))

    header, *rows = (" & ".join(map(escaped, row)) + r" \\" for row in table.rows)
    alignment = "".join("l" if column.words else "r" for column in table.columns)
    lines = [
        r"\begin{table}",
        r"\centering\small",
        rf"\caption{{{escaped(table.caption)}}}",
        rf"\begin{{tabular}}{{{alignment}}}",
        *(r"\hline", header, r"\hline", *rows, r"\hline"),
        r"\end{tabular}",
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"


def _markdown(table: Table) -> str:
    def escaped(text: str) -> str:
        return printable(text).translate(_MARKDOWN)

    header, *rows = (list(map(escaped, row)) for row in table.rows)
    rule = [":--" if column.words else "--:" for column in table.columns]
    lines = (f"| {' | '.join(cells)} |\n" for cells in (header, rule, *rows))
    return f"Table: {escaped(table.caption)}\n\n{''.join(lines)}"
