"""A junction's movements as arrows, coloured by level of service.

The SVG is written directly: matplotlib would need minutes and megabytes for a city's junctions.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from html import escape

from sumo_slowfast.report.figures.drawing import INK, label
from sumo_slowfast.simulation.survey.junctions import CROSSING
from sumo_slowfast.study.analysis.movements import Row
from sumo_slowfast.study.analysis.places import JUNCTION, MOVEMENT

LEVEL_COLOURS = {
    "A": ("#1b6aa5", "#fff"),
    "B": ("#6fb3dd", INK),
    "C": ("#a6d6c0", INK),
    "D": ("#f2cf5b", INK),
    "E": ("#ec8a33", INK),
    "F": ("#a82416", "#fff"),
}
"""The fill, and the ink that can be read on it. Blue to red holds under colour blindness."""

# In SVG units: a panel's side, the step between panels, and the height of a title.
_SIDE, _APART, _TITLE = 250, 280, 22
# Distances from the middle of the junction, and across a road.
_KERB, _BEND, _TAIL, _BADGE, _FIGURE, _END = 27, 58, 82, 90, 110, 122
_ROAD, _LANE = 58, 17
_SAME_ARM_DEG = 28
_MOST_ON_ARM = 5
_TURN_DEG = {"left": -90, "right": 90, "U-turn": -150}
Point = tuple[float, float]


def diagram(panels: Mapping[str, Sequence[Row]]) -> str:
    """Draw one junction side by side for several entries, from each entry's rows for it."""
    width, height = _APART * len(panels), _SIDE + _TITLE
    drawn = "".join(
        f'<g transform="translate({_APART * index + _APART // 2} {_SIDE // 2 + _TITLE})">'
        f"{''.join(_panel(title, rows))}</g>"
        for index, (title, rows) in enumerate(panels.items())
    )
    return (
        f'<svg viewBox="0 0 {width} {height}" width="{width}" role="img" font-size="10" '
        f'font-family="sans-serif" text-anchor="middle" fill="{INK}">{drawn}</svg>'
    )


def standalone(svg: str) -> str:
    """Add the namespace that a diagram needs as a file of its own."""
    return svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)


def _panel(title: str, all_rows: Sequence[Row]) -> Iterator[str]:
    whole = next((row for row in all_rows if row.place.kind == JUNCTION), None)
    rows = [row for row in all_rows if row.place.kind == MOVEMENT]
    total = f": {whole.figures.delay_s:.1f} s" if whole and whole.los else ""
    heading = escape(label(title, 28)) + total
    yield f'<text y="{-_SIDE // 2 - 7}" font-size="12" font-weight="bold">{heading}</text>'
    driven = [row for row in rows if row.place.turn != CROSSING]
    arms = _arms(driven)
    exits_deg = [(row.place.sites[0].exit_heading_deg + 180) % 360 for row in driven]
    roads_deg = list(arms)
    for heading_deg in (*exits_deg, *(row.place.sites[0].heading_deg for row in rows)):
        if all(_apart_deg(heading_deg, each) > _SAME_ARM_DEG for each in roads_deg):
            roads_deg.append(heading_deg)
    roads = "".join(f"M0 0L{_at(each, _END)}" for each in roads_deg)
    yield f'<circle r="{_ROAD // 2}" fill="#eef0f2"/>'
    yield f'<path d="{roads}" stroke="#eef0f2" stroke-width="{_ROAD}"/>'
    yield from _street_names(arms)
    yield '<g fill="none" stroke-width="4" stroke-linejoin="round" stroke-linecap="round">'
    marks = []
    for heading_deg, members in arms.items():
        for index, row in enumerate(members):
            aside = _LANE * (index - (len(members) - 1) / 2)
            yield _arrow(row, heading_deg, aside)
            marks.append(_badge(row, _xy(heading_deg, _BADGE, aside)))
            marks.append(_delay(row, _xy(heading_deg, _FIGURE, aside)))
    for row in rows:
        if row.place.turn == CROSSING and row.los:
            arm_deg = min(roads_deg, key=lambda it: _apart_deg(it, row.place.sites[0].heading_deg))
            ends = f"M{_at(arm_deg, _KERB + 4, -22)}L{_at(arm_deg, _KERB + 4, 22)}"
            dashes = 'stroke-width="7" stroke-dasharray="3" stroke-linecap="butt"'
            yield f'<path d="{ends}" stroke="{LEVEL_COLOURS[row.los][0]}" {dashes}/>'
            marks.append(_badge(row, _xy(arm_deg, _KERB + 4), 6))
    yield "</g>"
    yield from marks
    if whole:
        yield _badge(whole, (0, 0), 14)


def _arms(rows: Sequence[Row]) -> dict[float, list[Row]]:
    """Group movements by heading, left to right. Approaches of a joined light may share one."""
    arms: dict[float, list[Row]] = {}
    for row in sorted(rows, key=lambda row: -row.figures.vehicles):
        own_deg = row.place.sites[0].heading_deg
        near = (each for each in arms if _apart_deg(each, own_deg) <= _SAME_ARM_DEG)
        arms.setdefault(next(near, own_deg), []).append(row)
    return {
        heading_deg: sorted(each[:_MOST_ON_ARM], key=lambda row: _TURN_DEG.get(row.place.turn, 0))
        for heading_deg, each in arms.items()
    }


def _street_names(arms: Mapping[float, Sequence[Row]]) -> Iterator[str]:
    """Write each street's name once, along the kerb of its busiest arm."""
    named = {""}
    for heading_deg, rows in arms.items():
        if (street := rows[0].place.street) not in named:
            named.add(street)
            aside = max(_ROAD, _LANE * len(rows)) / 2 + 7
            turned = f"translate({_at(heading_deg, 80, aside)})rotate({heading_deg % 180 - 90:.0f})"
            name = escape(label(street, 18))
            yield f'<text transform="{turned}" y="3" font-size="9" fill="#566170">{name}</text>'


def _arrow(row: Row, heading_deg: float, aside: float) -> str:
    bend_x, bend_y = _xy(heading_deg, _BEND, aside)
    out_deg = heading_deg + _TURN_DEG.get(row.place.turn, 0) * 0.7
    length = 17 if out_deg == heading_deg else 14
    tip, left, right = (
        f"{bend_x + x:.0f} {bend_y + y:.0f}"
        for x, y in (_xy(out_deg, -length), *(_xy(out_deg, 5 - length, it) for it in (-4, 4)))
    )
    path = f"M{_at(heading_deg, _TAIL, aside)}L{bend_x:.0f} {bend_y:.0f} {tip}M{left} {tip} {right}"
    thin = ' stroke-width="1.5"' * row.few
    return f'<path d="{path}" stroke="{LEVEL_COLOURS[row.los or "A"][0]}"{thin}/>'


def _badge(row: Row, point: Point, radius: int = 8) -> str:
    if row.los is None:
        return ""
    (x, y), (fill, ink) = point, LEVEL_COLOURS[row.los]
    size = "" if radius == 8 else f' font-size="{radius * 1.3:.0f}"'
    return (
        f'<circle cx="{x:.0f}" cy="{y:.0f}" r="{radius}" fill="{fill}"/>'
        f'<text x="{x:.0f}" y="{y + radius * 0.45:.0f}" fill="{ink}"{size}>{row.los}</text>'
    )


def _delay(row: Row, point: Point) -> str:
    text = f"{row.figures.delay_s or 0:.0f}"
    size = ' font-size="8"' * (len(text) > 2)
    return f'<text x="{point[0]:.0f}" y="{point[1] + 3.5:.0f}"{size}>{text}</text>'


def _xy(heading_deg: float, back: float, right: float = 0.0) -> Point:
    """Locate a point `back` from the middle and to the `right` of traffic on this heading."""
    east, north = math.sin(math.radians(heading_deg)), math.cos(math.radians(heading_deg))
    return right * north - back * east, right * east + back * north


def _at(heading_deg: float, back: float, right: float = 0.0) -> str:
    x, y = _xy(heading_deg, back, right)
    return f"{x:.0f} {y:.0f}"


def _apart_deg(one_deg: float, other_deg: float) -> float:
    return abs((one_deg - other_deg + 180) % 360 - 180)
