"""Find which column of a count sheet holds which movement."""

import re
from typing import NamedTuple

from sumo_slowfast.scenarios.counts.cells import Cell, Row, Table
from sumo_slowfast.scenarios.junction.layout import Movement, opposite

HEADER_ROWS = 4  # such as street, leg, direction and turn
TIME_HEADING = re.compile(r"time|start|begin|^from$|\bend|^to$|until|interval|hour", re.IGNORECASE)
NAME_HEADING = re.compile(r"period|peak|(?<!street )name|scenario", re.IGNORECASE)

_COMPASS = r"(?:north|south|east|west|[nsew])"
_BOUND = re.compile(rf"\b({_COMPASS}) ?(?:bound|b\b)|\b([nsew])b(?=[ultr])")
_ORIGIN = re.compile(rf"\bfrom (?:the )?({_COMPASS})\b|\b({_COMPASS}) (?:leg|arm|approach)\b")
_TURN_WORDS = {
    "U": "u|ut|uturns?|utrn",
    "L": "l|lt|lefts?",
    "T": "t|th|thru|through|straight(?: on| ahead)?|ahead",
    "R": "r|rt|rights?",
}
_FILLER = re.compile(
    r"\b(turn(s|ing)?|veh(icle)?s?|vph|per|h|hr|hour|vol(ume)?|flow|counts?|total|\d+ ?min)\b"
)
_NOT_VEHICLES = re.compile(
    r"\b([nsew]b)?(peds?|pedestrians?|crosswalk|bikes?|bicycles?|cyclists?)\b"
)
_SUMMARY = re.compile(r"\b([nsew]b)?((sub)?totals?|tot|sum|summe|all|app|phf|percent)\b|%|σ")  # noqa: RUF001
_LONGEST_HEADING = 100


class Meaning(NamedTuple):
    approach: str | None
    turn: str | None


class Header(NamedTuple):
    """What each column of a table holds. Columns are given by their index."""

    cells: Row  # the lowest heading of each column
    movements: dict[int, Movement]
    labels: list[int]  # periods, times and dates
    not_vehicles: list[int]
    unclear: list[int]  # unknown headings among the movements, whose numbers could be traffic
    beyond: list[int]  # unknown headings after the last movement


def meaning(text: str) -> Meaning:
    """The approach and the turn that a heading names, if any."""
    if not text or len(text) > _LONGEST_HEADING:
        return Meaning(None, None)
    words, approach = _words(text), None
    if match := _BOUND.search(words) or _ORIGIN.search(words):
        approach = f"{(match[1] or match[2])[0].upper()}B"
        approach = approach if match.re is _BOUND else opposite(approach)
        words = f"{words[: match.start()]} {words[match.end() :]}"
    rest = " ".join(_FILLER.sub("", words).split())
    turn = next((turn for turn, names in _TURN_WORDS.items() if re.fullmatch(names, rest)), None)
    return Meaning(approach, turn)


def is_label_heading(text: str) -> bool:
    """Whether it heads periods or times, and not a flow such as "Vehicles per hour"."""
    is_flow = is_summary(text) or re.search(r"veh|vol|flow|count|factor", text, re.IGNORECASE)
    return bool(TIME_HEADING.search(text) or NAME_HEADING.search(text)) and not is_flow


def is_summary(text: str) -> bool:
    """Whether a heading or a row's label announces totals or shares."""
    return bool(_SUMMARY.search(_words(text)))


def read_header(row: Row, above: Table) -> Header | None:
    """The header, if this row names turns. The rows `above` it may name their approaches."""
    meanings = [meaning(cell.text) for cell in row]
    turns = {k: it.turn for k, it in enumerate(meanings) if it.turn}
    if len(turns) < 2:
        return None
    approaches = [it.approach for it in meanings]
    if not any(approaches[k] for k in turns):
        upper = next((it for it in above[::-1] if any(meaning(c.text).approach for c in it)), None)
        if upper is None:
            return None
        approaches = _approaches_by_column(upper, turns)
        above = [it for it in above if sum(bool(cell.text) for cell in it) > 1]  # not titles
    else:
        above = []
    movements: dict[int, Movement] = {}
    for k, turn in turns.items():
        if (approach := approaches[k]) is None:
            raise row[k].refusal("no approach, such as NB or From South, goes with this turn")
        if (movement := Movement(approach, turn)) in movements.values():
            raise row[k].refusal(f"{movement} has two columns; keep one, with all vehicles")
        movements[k] = movement

    cells = [
        next((it[k] for it in (row, *above[::-1]) if it[k].text), row[k]) for k in range(len(row))
    ]
    first, last = min(movements), max(movements)
    others = [k for k in range(len(row)) if k not in movements]
    not_vehicles = [k for k in others if _NOT_VEHICLES.search(_words(cells[k].text))]
    others = [
        k for k in others if k not in not_vehicles and (k == 0 or not is_summary(cells[k].text))
    ]
    labels = [k for k in others if k < first and not meanings[k].approach]
    if not any(is_label_heading(cells[k].text) for k in labels):
        labels += [k for k in others if k > first and is_label_heading(cells[k].text)]
    unclear = [k for k in others if k not in labels and (k < last or meanings[k].approach)]
    beyond = [k for k in others if k not in labels and k not in unclear]
    return Header(cells, movements, labels, not_vehicles, unclear, beyond)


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
