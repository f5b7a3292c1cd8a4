"""The report's results by movement: each junction's diagram and tables, and who loses."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sumo_slowfast.files.tables import records_csv
from sumo_slowfast.report.figures.diagram import diagram, standalone
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.simulation.survey.junctions import CROSSING
from sumo_slowfast.study.analysis.movements import ClassRow, Row
from sumo_slowfast.study.analysis.places import APPROACH, JUNCTION, MOVEMENT
from sumo_slowfast.study.analysis.tables import flat_row
from sumo_slowfast.study.store.summary import ONE_SEED, UNCLEAR, WORSE

_MOST_TABLES = 30
_MOST_DRAWN_ARROWS = 13_000
"""With its letter and figure an arrow takes about 250 bytes, and the page is to stay under 5 MB."""
_MOST_ROWS = 12
_CLASS_WORDS = {
    "passenger": "Cars",
    "bus": "Buses",
    "delivery": "Vans",
    "emergency": "Emergency vehicles",
    "coach": "Coaches",
    "rail": "Trains",
    "rail_urban": "Urban trains",
    "rail_electric": "Electric trains",
    "unknown": "Unknown class",
}


class Junction(NamedTuple):
    """A light as the report shows it."""

    light: str
    name: str
    svg: str
    rows: list[Row]
    """The movements in the diagram."""
    tables: dict[str, list[Row]]
    """By entry: each approach and then its movements, the whole, and the crossings."""

    def files(self, number: int) -> dict[str, str]:
        """Return the diagram and its data. `number` keeps similar ids' file names apart."""
        stem = f"junction-{number}-{re.sub(r'[^A-Za-z0-9_-]+', '_', self.light)[:40]}"
        data = records_csv(map(flat_row, self.rows))
        return {f"{stem}.svg": standalone(self.svg), f"{stem}.csv": data}


class Losers(NamedTuple):
    """The movements, crossings and classes of road user that lose under one entry."""

    controller: str
    verdicts: dict[str, int]
    """How many movements and crossings are better, worse and unclear, where seeds can tell."""
    compared: int
    longer: int
    """How many have a longer mean delay, clearly or not."""
    rows: list[Row]
    """The worst of those: first the clear losses, and last those with few vehicles."""
    unchanged: list[Row]
    """The busy ones among the rest that show no clear gain, from the least gain."""
    overflowing: list[Row]
    """The movements whose queue outgrows its storage, which under the baseline it did not."""
    classes: list[ClassRow]


def junctions(focus: Focus) -> tuple[list[Junction], int]:
    """Return the junctions that fit on the page, most time lost first, and the count of all."""
    found, names = focus.results.by_movement, focus.featured()
    by_light: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for row in (*found.movements, *found.approaches, *found.junctions):
        if row.scale == focus.scale and row.controller in names:
            by_light[row.place.light][row.controller].append(row)
    lights = sorted(by_light, key=lambda light: -_lost_s(by_light[light], names))
    if len(lights) * (len(names) - 1) > _MOST_TABLES:
        names = names[:2]
    shown, arrows = [], 0
    for index, light in enumerate(lights):
        entries = {name: by_light[light][name] for name in names if name in by_light[light]}
        drawn = [row for rows in entries.values() for row in _of_kind(rows, MOVEMENT)]
        if not drawn or (arrows := arrows + len(drawn) + 3 * len(entries)) > _MOST_DRAWN_ARROWS:
            continue
        tabled = [name for name in entries if name != names[0]] or list(entries)
        tables = {name: list(_table(entries[name])) for name in tabled if index < _MOST_TABLES}
        shown.append(Junction(light, drawn[0].place.junction, diagram(entries), drawn, tables))
    return shown, len(lights)


def wholes(focus: Focus) -> dict[str, list[Row]]:
    """List a corridor's junctions under each featured rival, along its main street."""
    record, names = focus.results.scenario.corridor, focus.featured()
    if not (record and record.streets):
        return {}
    order = {it: k for k, it in enumerate(record.streets[0].sites)}
    rows = [it for it in focus.results.by_movement.junctions if it.scale == focus.scale]
    rows.sort(key=lambda it: order.get(it.place.light, len(order)))
    return {name: [it for it in rows if it.controller == name] for name in names[1:] or names}


def losers(focus: Focus) -> list[Losers]:
    """Find who loses under each featured entry that could be compared with the baseline."""
    found = (_losers(focus, name) for name in focus.featured())
    return [each for each in found if each.compared]


def class_words(name: str) -> str:
    """Name one of SUMO's vehicle classes for a reader."""
    return _CLASS_WORDS.get(name) or f"{name.replace('_', ' ').capitalize()}s"


def _of_kind(rows: Sequence[Row], kind: str) -> list[Row]:
    return [row for row in rows if row.place.kind == kind]


def _lost_s(entries: dict[str, list[Row]], names: Sequence[str]) -> float:
    rows = next(entries[name] for name in names if name in entries)
    return sum(it.figures.vehicles * (it.figures.delay_s or 0) for it in _of_kind(rows, MOVEMENT))


def _table(rows: Sequence[Row]) -> Iterator[Row]:
    movements = _of_kind(rows, MOVEMENT)
    for approach in _of_kind(rows, APPROACH):
        own = [row for row in movements if row.place.from_edge == approach.place.from_edge]
        yield from own if len(own) == 1 else (approach, *own)
    yield from _of_kind(rows, JUNCTION)
    yield from (row for row in movements if row.place.turn == CROSSING)


def _losers(focus: Focus, name: str) -> Losers:
    found, entry = focus.results.by_movement, (name, focus.scale)
    rows = [
        row
        for row in found.movements
        if (row.controller, row.scale) == entry and row.delay_change.mean is not None
    ]
    longer = [row for row in rows if round(_loss_s(row), 1) > 0]
    longer.sort(key=lambda it: (it.few, it.delay_change.verdict != WORSE, -_loss_s(it)))
    unclear = (row for row in rows if row.delay_change.verdict == UNCLEAR and not row.few)
    unchanged = [row for row in unclear if round(_loss_s(row), 1) <= 0]
    return Losers(
        controller=name,
        verdicts=Counter(it for row in rows if (it := row.delay_change.verdict) != ONE_SEED),
        compared=len(rows),
        longer=len(longer),
        rows=longer[:_MOST_ROWS],
        unchanged=sorted(unchanged, key=_loss_s, reverse=True),
        overflowing=[row for row in rows if row.overflows and not (row.overflowed or row.few)],
        classes=[row for row in found.classes if (row.controller, row.scale) == entry],
    )


def _loss_s(row: Row) -> float:
    return row.delay_change.mean or 0.0
