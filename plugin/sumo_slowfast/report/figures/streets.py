"""The network as the report shows it: its busiest street, and a map of time won and lost."""

import math
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.figure import Figure
from numpy.typing import NDArray

from sumo_slowfast.network.graph import STRAIGHT, LaneLink, Point, edge_of, is_inner
from sumo_slowfast.network.names import bound, directions_at, junction_name, turn_name
from sumo_slowfast.network.netfiles import read_map
from sumo_slowfast.report.figures.drawing import FAINT, INK, VERMILION, WIDTH_IN, label, panels
from sumo_slowfast.report.wording import METRIC, Units
from sumo_slowfast.scoring.trips import read_edges
from sumo_slowfast.study.store.runs import RunResult

_MOST_LIGHTS = 8
_LONGEST_M = 2500.0
_BEFORE_M, _BEYOND_M = 250.0, 80.0
"""How much of a street is shown before its first light and beyond its last."""
_MOST_VECTOR_EDGES = 1000
_AROUND_LIGHTS_M = 350.0
_MOST_NAMED_LIGHTS = 12
_FULL_COLOUR_QUANTILE = 0.98
BEHIND = {"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 1}
_CHANGE = ["#08417a", "#4b9fd5", "#d5d8dc", "#f0a24a", "#a33d00"]
_AMOUNT = ["#d5d8dc", "#f0a24a", VERMILION, "#5e2300"]


class Signal(NamedTuple):
    """A chosen light on the map."""

    name: str
    point: Point


class StopLine(NamedTuple):
    """Where a street meets a light, and the links that let it go on."""

    light: str
    links: tuple[int, ...]
    edge: str
    position_m: float
    point: Point
    name: str = ""
    """Of the street that crosses here."""


@dataclass(frozen=True)
class Street:
    """Edges that follow each other."""

    starts_m: dict[str, float]
    """Where each edge begins, in the order of travel."""
    length_m: float
    stop_lines: list[StopLine]
    name: str = ""

    @property
    def frame_m(self) -> tuple[float, float]:
        """The stretch that shows the lights and their queues."""
        first, last = self.stop_lines[0], self.stop_lines[-1]
        return max(0, first.position_m - _BEFORE_M), min(self.length_m, last.position_m + _BEYOND_M)


class Streets:
    """A network file's roads and lights."""

    def __init__(self, net_file: Path, left_alone: Collection[str] = ()) -> None:
        self._map, self._left_alone = read_map(net_file), left_alone
        self._signals = {
            (way.from_lane, way.to_lane): (light, way.link)
            for light, ways in self._map.connections.items()
            for way in ways
            if way.link >= 0
        }
        self._directions: dict[str, str] = {}
        for ways in self._map.connections.values():
            self._directions |= directions_at(self._map, ways)
        roads = set(self._map.roads)
        self._links = {
            edge: [it for it in self._map.links_from(edge) if edge_of(it.to_lane) in roads]
            for edge in self._map.roads
        }

    def shapes(self) -> dict[str, list[Point]]:
        """The middle line of each edge, from the middle of one junction to that of the next."""
        net, shapes = self._map, {}
        for edge in net.roads:
            ends = net.position[net.start_junction[edge]], net.position[net.end_junction[edge]]
            shapes[edge] = [it for it, _ in groupby([ends[0], *net.middle_line(edge), ends[1]])]
        return shapes

    def names(self, with_ids: bool = True) -> dict[str, str]:
        """Each edge for a reader: "Main St eastbound", or else its id."""
        unnamed = "edge {}" if with_ids else "roads with no name"
        streets = self._map.street
        return {it: self._road(it) if streets[it] else unnamed.format(it) for it in self._map.roads}

    def junction(self, light: str) -> str:
        """The streets that meet at a light, or else its id."""
        edges = (edge_of(way.from_lane) for way in self._map.connections[light])
        return junction_name((self._map.street[edge] for edge in edges), light)

    def signals(self) -> list[Signal]:
        """The chosen lights, from the one where most streets meet."""
        net, found = self._map, []
        for light, ways in net.connections.items():
            if light not in self._left_alone:
                junctions = (net.end_junction[edge_of(way.from_lane)] for way in ways)
                xs, ys = zip(*(net.position[it] for it in junctions), strict=True)
                middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
                found.append(Signal(self.junction(light), middle))
        return sorted(found, key=lambda signal: -signal.name.count(" / "))

    def movements(self, light: str) -> dict[int, list[tuple[str, str]]]:
        """For each link of a light, the roads that it serves and the turns taken from them."""
        found = defaultdict(list)
        for way in self._map.connections[light]:
            edge, turn = edge_of(way.from_lane), turn_name(self._map.direction(way))
            found[way.link].append(
                ("", "pedestrians") if is_inner(edge) else (self._road(edge), turn)
            )
        return found

    def busiest(self, vehicles: Mapping[str, int]) -> Street | None:
        """The street on which most vehicles meet a chosen light. None where none meets one."""
        left_alone = self._left_alone
        chosen = {
            edge_of(lane)
            for (lane, _), (light, _) in self._signals.items()
            if light not in left_alone
        }

        def preference(link: LaneLink) -> tuple[bool, bool, int]:
            """Straight on where traffic goes that way, else the busiest turn."""
            used = vehicles.get(edge_of(link.to_lane), 0)
            return used > 0, link.direction == STRAIGHT, used

        def meetings(edges: list[str]) -> int:
            return sum(vehicles.get(edge, 0) for edge in edges[:-1] if edge in chosen)

        onward = {
            edge: edge_of(max(ways, key=preference).to_lane)
            for edge, links in self._links.items()
            if (ways := [it for it in links if not it.turns_round])
        }
        candidates = (self._follow(edge, onward, chosen) for edge in onward if edge in chosen)
        edges = max(candidates, key=meetings, default=[])
        if not meetings(edges):
            return None
        backward = {onward[it]: it for it in sorted(onward, key=lambda it: vehicles.get(it, 0))}
        run_up_m = self._length_m(edges[0])
        while run_up_m < _BEFORE_M and (before := backward.get(edges[0])) and before not in edges:
            edges.insert(0, before)
            run_up_m += self._length_m(before)
        return self._street(edges)

    def _road(self, edge: str) -> str:
        return f"{self._map.street[edge]} {self._direction(edge)}".strip()

    def _direction(self, edge: str) -> str:
        return self._directions.get(edge) or bound(self._map.middle_line(edge))

    def _length_m(self, edge: str) -> float:
        return self._map.length_m[self._map.lanes[edge][0]]

    def _follow(self, first: str, onward: Mapping[str, str], chosen: Collection[str]) -> list[str]:
        """From a light's approach to the edge after the last chosen light within reach."""
        edges, kept, lights, length_m = [first], 0, 0, 0.0
        while (edge := onward.get(edges[-1])) and edge not in edges:
            if edges[-1] in chosen:
                kept, lights = len(edges) + 1, lights + 1
            edges.append(edge)
            length_m += self._length_m(edge)
            if lights == _MOST_LIGHTS or length_m > _LONGEST_M:
                break
        return edges[:kept]

    def _street(self, edges: list[str]) -> Street:
        net, starts_m, stop_lines = self._map, {edges[0]: 0.0}, []
        for edge, after in pairwise(edges):
            end_m, junction = starts_m[edge] + self._length_m(edge), net.end_junction[edge]
            ways = [it[:2] for it in self._links[edge] if edge_of(it.to_lane) == after]
            ways = [it for it in ways if it in self._signals]
            if ways := [it for it in ways if net.allows(it[0], "passenger")] or ways:
                lights, links = zip(*(self._signals[it] for it in ways), strict=True)
                meeting = {net.street[it] for it in net.incoming_edges[junction]}
                across = min(meeting - {net.street[edge], net.street[after], ""}, default="")
                stop_lines.append(
                    StopLine(lights[0], links, edge, end_m, net.position[junction], across)
                )
            starts_m[after] = end_m + math.dist(
                net.middle_line(edge)[-1], net.middle_line(after)[0]
            )
        names = ", ".join(dict.fromkeys(filter(None, (net.street[edge] for edge in edges))))
        name = f"{names or 'the busiest street'}, {self._direction(edges[-2])}"
        return Street(starts_m, starts_m[edges[-1]] + self._length_m(edges[-1]), stop_lines, name)


def lost_minutes(folder: Path, runs: Sequence[RunResult]) -> dict[str, float]:
    """The vehicle-minutes lost on each edge, as the mean of these runs."""
    minutes: dict[str, float] = defaultdict(float)
    for run in runs:
        for edge, (lost_s, _) in read_edges(folder / run.dir).items():
            minutes[edge] += lost_s / 60 / len(runs)
    return dict(minutes)


def changes(own: Mapping[str, float], baseline: Mapping[str, float]) -> dict[str, float]:
    """The difference on each edge, from the largest gain to the largest loss."""
    found = {edge: own.get(edge, 0) - baseline.get(edge, 0) for edge in {**own, **baseline}}
    return dict(sorted(found.items(), key=lambda item: item[1]))


def edge_map(
    shapes: Mapping[str, Sequence[Point]],
    minutes: Mapping[str, Mapping[str, float]],
    lights: Sequence[Signal],
    *,
    signed: bool,
    unit: Units = METRIC,
) -> Figure:
    """One map for each entry of `minutes`, under its title, all on one colour scale."""
    low, high = _frame(shapes, lights)
    shapes = {edge: shape for edge, shape in shapes.items() if _meets(shape, low, high)}
    span_m = float(max(*(high - low), 1))
    width_m, height_m = high - low + 0.12 * span_m
    panel_in = WIDTH_IN / len(minutes)
    height_in = min(panel_in * height_m / width_m, 5.2)
    figure, all_axes = panels(1, len(minutes), height_in + 1.1)
    line_pt = float(np.clip(42 / math.sqrt(len(shapes)), 0.6, 4))
    aside_m = 0.55 * line_pt / 72 * height_m / height_in
    lines = {edge: _to_the_right(shape, aside_m) for edge, shape in shapes.items()}
    colours = _colours([it[edge] for it in minutes.values() for edge in it.keys() & shapes], signed)
    rasterized = len(shapes) > _MOST_VECTOR_EDGES
    for axes, (title, values) in zip(all_axes, minutes.items(), strict=True):
        unused = [line for edge, line in lines.items() if edge not in values]
        used = sorted(lines.keys() & values.keys(), key=lambda edge: (abs(values[edge]), edge))
        shades = colours.to_rgba(np.array([values[edge] for edge in used]))
        for drawn in (
            LineCollection(unused, colors=FAINT, linewidths=line_pt / 3),
            LineCollection([lines[edge] for edge in used], colors=shades, linewidths=line_pt),
        ):
            drawn.set_rasterized(rasterized)
            axes.add_collection(drawn)
        _mark(axes, lights, line_pt, span_m)
        axes.set_xlim(low[0] - 0.06 * span_m, high[0] + 0.06 * span_m)
        axes.set_ylim(low[1] - 0.09 * span_m, high[1] + 0.03 * span_m)
        axes.set_aspect("equal")
        axes.set_axis_off()
        axes.set_title(label(title, 48), loc="center")
    scale_bar(all_axes[0], low[0], low[1] - 0.06 * span_m, span_m, unit)
    bar = figure.colorbar(
        colours,
        ax=all_axes,
        location="bottom",
        shrink=0.5,
        aspect=40,
        pad=0.02,
        extend="both" if signed else "max",
    )
    what = "vehicle-minutes per edge and run"
    bar.set_label(f"← time won | time lost →\n({what})" if signed else f"Time lost ({what})")
    return figure


def _frame(
    shapes: Mapping[str, Sequence[Point]], lights: Sequence[Signal]
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The corners of the map: around the chosen lights, and no further than the network goes."""
    points = np.concatenate([np.asarray(shape) for shape in shapes.values()])
    low, high = points.min(axis=0), points.max(axis=0)
    if lights:
        places = np.array([light.point for light in lights])
        low = np.maximum(low, places.min(axis=0) - _AROUND_LIGHTS_M)
        high = np.minimum(high, places.max(axis=0) + _AROUND_LIGHTS_M)
    return low, high


def _meets(shape: Sequence[Point], low: NDArray[np.float64], high: NDArray[np.float64]) -> bool:
    xs, ys = zip(*shape, strict=True)
    return bool(
        max(xs) >= low[0] and min(xs) <= high[0] and max(ys) >= low[1] and min(ys) <= high[1]
    )


def _mark(axes: Axes, lights: Sequence[Signal], line_pt: float, span_m: float) -> None:
    xs, ys = ([light.point[axis] for light in lights] for axis in (0, 1))
    axes.plot(xs, ys, "o", color=INK, markerfacecolor="white", markersize=1.5 + line_pt)
    named: list[Signal] = []
    for light in lights if len(lights) <= _MOST_NAMED_LIGHTS else ():
        if any(math.dist(light.point, each.point) < span_m / 8 for each in named):
            continue
        named.append(light)
        name = "\n".join(label(part, 24) for part in light.name.split(" / ")[:2])
        axes.annotate(
            name, light.point, (6, 6), textcoords="offset points", size=7.5, bbox=BEHIND
        ).set_in_layout(False)


def _colours(values: Sequence[float], signed: bool) -> ScalarMappable:
    """A colour scale that ends at a high quantile, so that one edge cannot wash out the rest."""
    most = float(np.quantile(np.abs(values or [0]), _FULL_COLOUR_QUANTILE)) or 1.0
    shades = LinearSegmentedColormap.from_list("time", _CHANGE if signed else _AMOUNT)
    return ScalarMappable(Normalize(-most if signed else 0, most), shades)


def _to_the_right(shape: Sequence[Point], aside_m: float) -> NDArray[np.float64]:
    """Shift a line aside, so that both directions of a road can be seen at any scale."""
    line = np.asarray(shape, dtype=np.float64)
    along_x, along_y = line[-1] - line[0]
    share = aside_m / (math.hypot(along_x, along_y) or 1)
    return line + np.array([along_y * share, -along_x * share], dtype=np.float64)


def scale_bar(axes: Axes, x: float, y: float, span_m: float, unit: Units) -> None:
    longest = span_m * unit.per_m / 4
    decade = 10 ** math.floor(math.log10(longest))
    length = max(step * decade for step in (1, 2, 5) if step * decade <= longest)
    length_m = length / unit.per_m
    axes.plot((x, x + length_m), (y, y), "|-", color=INK, linewidth=1)
    axes.text(x + length_m + span_m / 60, y, f"{length:g} {unit.length}", va="center")
