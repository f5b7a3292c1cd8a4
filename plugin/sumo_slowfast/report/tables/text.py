"""Lay out tables as plain text, LaTeX and Markdown. A user's text stays text in all three."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rich.cells import cell_len

from sumo_slowfast.study.analysis.caveats import without_folders

_GAP = "  "
_ROOM_FOR_COLUMNS = 64  # A name that would leave less gets a line of its own.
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


class Column(NamedTuple):
    """A heading and a cell for each row. Numbers stand to the right, words to the left."""

    heading: str
    cells: Sequence[str]
    words: bool = False

    @property
    def width(self) -> int:
        return max(map(cell_len, (self.heading, *self.cells)))


class Table(NamedTuple):
    """Plain text in rows and columns. The first column names the rows."""

    caption: str
    columns: Sequence[Column]

    @property
    def rows(self) -> list[tuple[str, ...]]:
        """The headings, and then the cells."""
        return list(zip(*([it.heading, *it.cells] for it in self.columns), strict=True))

    def lines(self, width: int) -> Iterator[str]:
        """Lay the table out for a terminal, without its caption."""
        names, *rest = (it._replace(heading=printable(it.heading)) for it in self.columns)
        return grid(names.heading, [printable(name) for name in names.cells], rest, width)

    def latex(self) -> str:
        """Return the table as LaTeX that needs no package."""
        header, *rows = (" & ".join(map(_latex_text, row)) + r" \\" for row in self.rows)
        alignment = "".join("l" if column.words else "r" for column in self.columns)
        lines = [
            r"\begin{table}",
            r"\centering\small",
            rf"\caption{{{_latex_text(self.caption)}}}",
            rf"\begin{{tabular}}{{{alignment}}}",
            *(r"\hline", header, r"\hline", *rows, r"\hline"),
            r"\end{tabular}",
            r"\end{table}",
        ]
        return "\n".join(lines) + "\n"

    def markdown(self) -> str:
        """Return the table with pipes, as GitHub and Pandoc read it."""
        header, *rows = (list(map(_markdown_text, row)) for row in self.rows)
        rule = [":--" if column.words else "--:" for column in self.columns]
        lines = (f"| {' | '.join(cells)} |\n" for cells in (header, rule, *rows))
        return f"Table: {_markdown_text(self.caption)}\n\n{''.join(lines)}"


def printable(text: str) -> str:
    """Escape control characters, so that nothing from a user's files can steer the terminal."""
    return "".join(it if it.isprintable() else it.encode("unicode_escape").decode() for it in text)


def wrapped(text: str, width: int, indent: str = "  ") -> list[str]:
    """Break a sentence into printable lines, and keep names and ids whole."""
    wrapper = textwrap.TextWrapper(
        width, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )
    return wrapper.wrap(printable(text))


def grid(title: str, names: Sequence[str], columns: Sequence[Column], width: int) -> Iterator[str]:
    """Yield the lines of a table. Columns that do not fit go on in another one below.

    rich's `Table` would cut or fold such columns, and costs each command 50 ms of CPU time.
    """
    fitting = [name for name in names if cell_len(name) <= width - _ROOM_FOR_COLUMNS]
    name_width = max(map(cell_len, [title, *fitting]))
    for block in _blocks(columns, width - name_width):
        yield ""
        for name, cells in zip([title, *names], Table("", block).rows, strict=True):
            if cell_len(name) > name_width:
                yield name
            aligned = [
                _padded(cell, column.width, left=column.words)
                for cell, column in zip(cells, block, strict=True)
            ]
            shown = name if cell_len(name) <= name_width else ""
            yield _GAP.join([_padded(shown, name_width, left=True), *aligned]).rstrip()


def _padded(text: str, width: int, *, left: bool) -> str:
    """Pad to a number of terminal cells, of which a letter such as 東 takes two."""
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


def _latex_text(text: str) -> str:
    return re.sub(r"(?<!\S)-(?=\d)", "$-$", printable(without_folders(text)).translate(_LATEX))


def _markdown_text(text: str) -> str:
    return printable(without_folders(text)).translate(_MARKDOWN)
