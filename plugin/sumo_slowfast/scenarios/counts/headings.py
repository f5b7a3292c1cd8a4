"""Find what each column of a count sheet holds."""

import re
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from sumo_slowfast.scenarios.counts.cells import Cell, Row, Table
from sumo_slowfast.scenarios.counts.times import TIME_HEADING
from sumo_slowfast.scenarios.junction.layout import opposite

HEADER_ROWS = 4  # such as street, leg, direction and turn
UNASSIGNED = "unassigned"  # in place of an approach
NAME_HEADING = re.compile(r"period|peak|(?<!street )name|scenario", re.IGNORECASE)

_COMPASS = r"(?:north|south|east|west|[nsew])"
_BOUND = re.compile(rf"\b({_COMPASS}) ?(?:bound|b\b)|\b([nsew])b(?=[ultr])")
_ORIGIN = re.compile(rf"\bfrom (?:the )?({_COMPASS})\b|\b({_COMPASS}) (?:leg|arm|approach|appr)\b")
_TURN_WORDS = {
    "U": "u|ut|uturns?|utrn",
    "L": "l|lt|lefts?",
    "T": "t|th|thru|through|straight(?: on| ahead)?|ahead",
    "R": "r|rt|rights?",
}
_FILLER = re.compile(
    r"\b(turn(s|ing)?|veh(icle)?s?|vph|per|h|hr|hour|vol(ume)?|flow|counts?|total|\d+ ?min)\b"
)
_KINDS = {  # the first that fits
    "other": r"([nsew]b)?(peds?|pedestrians?|crosswalk|(bikes?|bicycles?|cyclists?)( on road)?)",
    "bus": r"bus(es)?|coach(es)?|psvs?",
    "car": r"cars?|autos?|passenger|lights?( goods)?|lgvs?|vans?|taxis?|motor(cycle|bike)s?",
    "truck": r"trucks?|lorry|lorries|heavy( goods)?|heavies|hg?vs?|ogv ?[12]?|mediums?"
    r"|articulated|single unit",
}
_CLASS = re.compile(rf"\b({'|'.join(_KINDS.values())})\b")
_ROLES = {
    "site": r"(int|site|location|intersection|junction|node|station|(\w+ )?device)"
    r"( ?(id|name|no|number|code))?|count id",
    "class": r"(veh(icle)? )?(class(ification)?|type|category)|mode|heavy vehicle",
    "phf": r"phf|peak (hour|hr) factor",
    "date": r".*(date|day).*",
    "record": r"recordname",
}
_SUMMARY = re.compile(r"\b([nsew]b)?((sub)?totals?|tot|sum|summe|all|app|phf|percent)\b|%|σ")  # noqa: RUF001
_LONGEST_HEADING = 100


class Meaning(NamedTuple):
    approach: str | None = None
    turn: str | None = None
    vehicle: str | None = None  # the class, in the sheet's words


class Header(NamedTuple):
    """What each column of a table holds. Columns are given by their index."""

    cells: Row  # the lowest heading of each column
    counts: dict[int, Meaning]  # What a heading leaves open, each row says.
    labels: list[int]  # periods, times, dates, sites and classes
    ways: list[int]  # where a row may name its approach and its turn
    unclear: list[int]  # unknown headings among the movements, whose numbers could be traffic
    beyond: list[int]  # unknown headings after the last movement

    def having(self, wanted: str) -> list[int]:
        return [k for k, cell in enumerate(self.cells) if role(cell.text) == wanted]


@lru_cache(maxsize=4096)
def meaning(text: str) -> Meaning:
    """The approach, the turn and the vehicle class that a heading names, if any."""
    if not text or len(text) > _LONGEST_HEADING:
        return Meaning()
    words, approach = _words(text), None
    if match := _BOUND.search(words) or _ORIGIN.search(words):
        approach = f"{(match[1] or match[2])[0].upper()}B"
        approach = approach if match.re is _BOUND else opposite(approach)
        words = f"{words[: match.start()]} {words[match.end() :]}"
    elif words.startswith(UNASSIGNED):
        approach, words = UNASSIGNED, words.removeprefix(UNASSIGNED)
    vehicle = " ".join(it[0] for it in _CLASS.finditer(words))
    rest = " ".join(_FILLER.sub("", _CLASS.sub("", words)).split())
    turn = next((turn for turn, names in _TURN_WORDS.items() if re.fullmatch(names, rest)), None)
    return Meaning(approach, turn, vehicle if vehicle and (turn or not rest) else None)


@lru_cache(maxsize=4096)
def kind_of(text: str) -> str | None:
    """Whether a class is a `car`, a `truck`, a `bus`, or some `other` that is no motor vehicle."""
    return next((it for it in _KINDS if re.search(rf"\b({_KINDS[it]})\b", _words(text))), None)


@lru_cache(maxsize=4096)
def role(text: str) -> str | None:
    """What a heading announces, other than counts, times and periods."""
    words = _words(text[:_LONGEST_HEADING])
    return next((it for it, names in _ROLES.items() if re.fullmatch(names, words)), None)


def is_label_heading(text: str) -> bool:
    """Whether it heads periods or times, and not a flow such as "Vehicles per hour"."""
    is_flow = is_summary(text) or re.search(r"veh|vol|flow|count|factor|per ", text, re.IGNORECASE)
    return bool(TIME_HEADING.search(text) or NAME_HEADING.search(text)) and not is_flow


@lru_cache(maxsize=4096)
def is_summary(text: str) -> bool:
    """Whether a heading or a row's label announces totals or shares."""
    return bool(_SUMMARY.search(_words(text)))


def read_header(row: Row, above: Table, below: Table) -> Header | None:
    """The header, if this row is one. Rows around it may name approaches and vehicle classes."""
    return _with_movements(row, above, below) or _over_movements(row, below)


def _with_movements(row: Row, above: Table, below: Table) -> Header | None:
    """A header with a column for each movement."""
    if sum(bool(meaning(cell.text).turn) for cell in row) < 2:
        return None
    if below and (classes := _classes(below[0])) and len(set(classes)) > 2:
        pairs = zip(_spread(row), below[0], strict=True)
        row = [
            replace(it, value=f"{over.text} {it.text}") if it.text else own
            for own, (over, it) in zip(row, pairs, strict=True)
        ]
    meanings = [meaning(cell.text) for cell in row]
    turns = {k: it.turn for k, it in enumerate(meanings) if it.turn}
    classes = next(filter(None, map(_classes, above[::-1])), [None] * len(row))
    approaches = [it.approach for it in meanings]
    if not any(approaches[k] for k in turns):
        upper = next((it for it in above[::-1] if any(meaning(c.text).approach for c in it)), None)
        if upper is None:
            return None
        approaches = _approaches_by_column(upper, turns)
        above = [it for it in above if sum(bool(cell.text) for cell in it) > 1]  # not titles
    else:
        above = []
    counts: dict[int, Meaning] = {}
    for k, turn in turns.items():
        column = Meaning(approaches[k], turn, meanings[k].vehicle or classes[k])
        if column.approach is None:
            raise row[k].refusal("no approach, such as NB or From South, goes with this turn")
        if column in counts.values() and column.approach != UNASSIGNED:
            raise row[k].refusal(f"{column.approach}{turn} has two columns; keep one")
        counts[k] = column

    cells = [
        next((it[k] for it in (row, *above[::-1]) if it[k].text), row[k]) for k in range(len(row))
    ]
    first, last = min(counts), max(counts)
    others = [k for k in range(len(row)) if k not in counts]
    for k in (k for k in others if k == 0 or not is_summary(cells[k].text)):
        if kind_of(cells[k].text) == "other":
            counts[k] = Meaning(vehicle="pedestrians")
        elif approaches[k] == UNASSIGNED and k >= first:
            counts[k] = Meaning(UNASSIGNED)
    others = [k for k in others if k not in counts and (k == 0 or not is_summary(cells[k].text))]
    others = [k for k in others if role(cells[k].text) != "phf"]
    labels = [k for k in others if (k < first and not meanings[k].approach) or role(cells[k].text)]
    if not any(is_label_heading(cells[k].text) for k in labels):
        labels += [k for k in others if k > first and is_label_heading(cells[k].text)]
    unclear = [k for k in others if k not in labels and (k < last or meanings[k].approach)]
    beyond = [k for k in others if k not in labels and k not in unclear]
    return Header(cells, counts, sorted(set(labels)), [], unclear, beyond)


def _over_movements(row: Row, below: Table) -> Header | None:
    """A header over rows that each name an approach or a movement."""
    if not below or any(it.number is not None or meaning(it.text).approach for it in row):
        return None
    labels = [k for k, it in enumerate(row) if is_label_heading(it.text) or role(it.text)]
    others = [k for k in range(len(row)) if k not in labels]
    named = [it for it in below if any(meaning(it[k].text).approach for k in others)]
    numbers = [k for k in others if any(it[k].number is not None for it in named)]
    if not numbers or all(it.number is None and it.text != "*" for it in below[0]):
        return None
    counts = {k: it for k in others if any(it := meaning(row[k].text))}
    if not any(it.turn or kind_of(it.vehicle or "") == "car" for it in counts.values()):
        volumes = [k for k in numbers if _FILLER.fullmatch(_words(row[k].text))] or numbers
        if not labels or len(volumes) != 1:
            return None
        counts = {volumes[0]: Meaning()}
    ways = [k for k in others if k not in counts and k not in numbers]
    labels = [k for k in labels if role(row[k].text) != "phf"]
    return Header(row, counts, labels, ways, [], []) if ways else None


def _classes(row: Row) -> list[str | None]:
    """Each column's vehicle class, if the row names classes and no approaches, turns or numbers."""
    meanings = [meaning(cell.text) for cell in _spread(row)]
    is_mixed = any(it.approach or it.turn for it in meanings) or any(it.number for it in row)
    return [] if is_mixed or not any(map(any, meanings)) else [it.vehicle for it in meanings]


def _spread(row: Row) -> Row:
    """The row with each heading also in the empty cells to its right, as if they were merged."""
    return list(accumulate(row[1:], lambda left, it: it if it.text else left, initial=row[0]))


def bare_compass_point(table: Table) -> Cell | None:
    """A heading such as "North", which could be where traffic comes from or where it heads."""
    pattern = re.compile(rf"{_COMPASS}( ?({'|'.join(_TURN_WORDS.values())}))?")
    return next((c for row in table for c in row if pattern.fullmatch(_words(c.text))), None)


def _approaches_by_column(upper: Row, turns: dict[int, str]) -> list[str | None]:
    """Each column's approach, from a row that names it once for several columns."""
    named = {k: meaning(cell.text).approach for k, cell in enumerate(upper) if cell.text}
    starts = [k for k, approach in named.items() if approach]
    # A name may stand over the middle of its columns. That is clear only if all have the same.
    shift = max(0, starts[0] - min(turns))
    if shift:
        order, size = list(turns.values()), len(turns) // len(starts)
        if order != order[:size] * len(starts):
            raise upper[starts[0]].refusal("put each approach above the first of its columns")
    return [
        named.get(max((start for start in named if start <= k + shift), default=-1))
        for k in range(len(upper))
    ]


def _words(text: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    return " ".join(re.findall(r"[^\W_]+|%", spaced.casefold()))
