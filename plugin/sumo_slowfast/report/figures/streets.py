"""The network as the report needs it, and its busiest street.

The map of where time was won and lost.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import sumolib
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.figure import Figure
from numpy.typing import NDArray

from sumo_slowfast.network.names import bound, junction_name, turn_name
from sumo_slowfast.report.figures.drawing import FAINT, INK, VERMILION, WIDTH_IN, label, panels
from sumo_slowfast.scoring.trips import read_edges
from sumo_slowfast.study.store.runs import RunResult

Point = tuple[float, float]

_MOST_LIGHTS = 8
_LONGEST_M = 2500.0
_BEFORE_M, _BEYOND_M = 250.0, 80.0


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
        self._left_alone = left_alone
        self._net = sumolib.net.readNet(
            str(net_file), withPedestrianConnections=True, withFoes=False, lxml=False
        )
        self._edges = [edge for edge in self._net.getEdges() if not edge.getFunction()]

    def shapes(self) -> dict[str, list[Point]]:
        """The middle line of each edge."""
        return {edge.getID(): edge.getShape(includeJunctions=True) for edge in self._edges}

    def names(self) -> dict[str, str]:
        """Each edge for a reader: "Main St eastbound", or else its id."""
        return {
            edge.getID(): _road(edge) if edge.getName() else f"edge {edge.getID()}"
            for edge in self._edges
        }

    def junction(self, light: str) -> str:
        """The streets that meet at a light, or else its id."""
        return junction_name((edge.getName() for edge in self._net.getTLS(light).getEdges()), light)

    def signals(self) -> list[Signal]:
        """The chosen lights, from the one where most streets meet."""
        found = []
        for light in self._net.getTrafficLights():
            points = [edge.getToNode().getCoord() for edge in light.getEdges()]
            if points and light.getID() not in self._left_alone:
                xs, ys = zip(*points, strict=True)
                middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
                found.append(Signal(self.junction(light.getID()), middle))
        return sorted(found, key=lambda signal: -signal.name.count(" / "))

    def movements(self, light: str) -> dict[int, list[tuple[str, str]]]:
        """For each link of a light, the roads that it serves and the turns taken from them."""
        found = defaultdict(list)
        for lane, to_lane, link in self._net.getTLS(light).getConnections():
            if lane.getEdge().getFunction():
                found[link].append(("", "pedestrians"))
            for way in lane.getOutgoing():
                if way.getToLane() is to_lane and not lane.getEdge().getFunction():
                    found[link].append((_road(lane.getEdge()), turn_name(way.getDirection())))
        return found

    def busiest(self, vehicles: Mapping[str, int]) -> Street | None:
        """The street on which most vehicles meet a chosen light. None where none meets one."""

        chosen = {edge for edge in self._edges if _lights(edge).difference(self._left_alone)}

        def meetings(edges: list[Any]) -> int:
            return sum(vehicles.get(edge.getID(), 0) for edge in edges[:-1] if edge in chosen)

        onward = {edge: after for edge in self._edges if (after := _onward(edge, vehicles))}
        candidates = (_follow(edge, onward, chosen) for edge in onward if edge in chosen)
        edges = max(candidates, key=meetings, default=[])
        if not meetings(edges):
            return None
        by_use = sorted(onward, key=lambda edge: vehicles.get(edge.getID(), 0))
        backward = {onward[edge]: edge for edge in by_use}
        run_up_m = edges[0].getLength()
        while run_up_m < _BEFORE_M and (before := backward.get(edges[0])) and before not in edges:
            edges.insert(0, before)
            run_up_m += before.getLength()
        return _street(edges)


def _ways(edge: Any) -> Iterator[Any]:
    for to_edge, ways in edge.getOutgoing().items():
        if not to_edge.getFunction():
            yield from ways


def _lights(edge: Any) -> set[str]:
    return {way.getTLSID() for way in _ways(edge) if way.getTLSID() and way.getTLLinkIndex() >= 0}


def _road(edge: Any) -> str:
    return f"{edge.getName()} {bound(edge.getShape())}".strip()


def _onward(edge: Any, vehicles: Mapping[str, int]) -> Any:
    """Straight on where traffic goes that way, else the busiest turn."""

    def preference(way: Any) -> tuple[bool, bool, int]:
        used = vehicles.get(way.getTo().getID(), 0)
        return used > 0, way.getDirection() == "s", used

    ways = [way for way in _ways(edge) if way.getDirection() not in "tT"]
    return max(ways, key=preference).getTo() if ways else None


def _follow(first: Any, onward: Mapping[Any, Any], chosen: Collection[Any]) -> list[Any]:
    """From a light's approach to the edge after the last chosen light within reach."""
    edges, kept, lights, length_m = [first], 0, 0, 0.0
    while (edge := onward.get(edges[-1])) and edge not in edges:
        if edges[-1] in chosen:
            kept, lights = len(edges) + 1, lights + 1
        edges.append(edge)
        length_m += edge.getLength()
        if lights == _MOST_LIGHTS or length_m > _LONGEST_M:
            break
    return edges[:kept]


def _street(edges: list[Any]) -> Street:
    starts_m, stop_lines, position_m = {}, [], 0.0
    for edge, after in zip(edges, [*edges[1:], None], strict=True):
        starts_m[edge.getID()] = position_m
        position_m += edge.getLength()
        if after is None:
            break
        ways = [way for way in edge.getOutgoing()[after] if way.getTLLinkIndex() >= 0]
        ways = [way for way in ways if way.getFromLane().allows("passenger")] or ways
        if ways:
            links = tuple(way.getTLLinkIndex() for way in ways)
            junction = edge.getToNode().getCoord()
            light = ways[0].getTLSID()
            meeting = {each.getName() for each in edge.getToNode().getIncoming()}
            across = min(meeting - {edge.getName(), after.getName(), ""}, default="")
            stop_lines.append(StopLine(light, links, edge.getID(), position_m, junction, across))
        position_m += math.dist(edge.getShape()[-1], after.getShape()[0])
    names = ", ".join(dict.fromkeys(edge.getName() for edge in edges if edge.getName()))
    name = f"{names or 'the busiest street'}, {bound(edges[max(0, len(edges) - 2)].getShape())}"
    return Street(starts_m, position_m, stop_lines, name)


_MOST_VECTOR_EDGES = 1000
_AROUND_LIGHTS_M = 350.0
_MOST_NAMED_LIGHTS = 12
_FULL_COLOUR_QUANTILE = 0.98
_CHANGE = ["#08417a", "#4b9fd5", "#d5d8dc", "#f0a24a", "#a33d00"]
_AMOUNT = ["#d5d8dc", "#f0a24a", VERMILION, "#5e2300"]


def lost_minutes(folder: Path, runs: Sequence[RunResult]) -> dict[str, float]:
    """The vehicle-minutes lost on each edge, as the mean of these runs."""
    minutes: dict[str, float] = defaultdict(float)
    for run in runs:
        for edge, (lost_s, _) in read_edges(folder / run.dir).items():
            minutes[edge] += lost_s / 60 / len(runs)
    return dict(minutes)


def changes(own: Mapping[str, float], baseline: Mapping[str, float]) -> dict[str, float]:
    """By edge, from the largest gain to the largest loss."""
    found = {edge: own.get(edge, 0) - baseline.get(edge, 0) for edge in {**own, **baseline}}
    return dict(sorted(found.items(), key=lambda item: item[1]))


def edge_map(
    shapes: Mapping[str, Sequence[Point]],
    minutes: Mapping[str, Mapping[str, float]],
    lights: Sequence[Signal],
    *,
    signed: bool,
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
    _scale_bar(all_axes[0], low[0], low[1] - 0.06 * span_m, span_m)
    bar = figure.colorbar(
        colours,
        ax=all_axes,
        location="bottom",
        shrink=0.5,
        aspect=40,
        pad=0.02,
        extend="both" if signed else "max",
    )
    unit = "vehicle-minutes per edge and run"
    bar.set_label(f"← time won | time lost →\n({unit})" if signed else f"Time lost ({unit})")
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
    behind = {"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 1}
    named: list[Signal] = []
    for light in lights if len(lights) <= _MOST_NAMED_LIGHTS else ():
        if any(math.dist(light.point, each.point) < span_m / 8 for each in named):
            continue
        named.append(light)
        name = "\n".join(label(part, 24) for part in light.name.split(" / ")[:2])
        axes.annotate(
            name, light.point, (6, 6), textcoords="offset points", size=7.5, bbox=behind
        ).set_in_layout(False)


def _colours(values: Sequence[float], signed: bool) -> ScalarMappable:
    """One extreme edge must not wash out all the others."""
    most = float(np.quantile(np.abs(values or [0]), _FULL_COLOUR_QUANTILE)) or 1.0
    shades = LinearSegmentedColormap.from_list("time", _CHANGE if signed else _AMOUNT)
    return ScalarMappable(Normalize(-most if signed else 0, most), shades)


def _to_the_right(shape: Sequence[Point], aside_m: float) -> NDArray[np.float64]:
    """Moved aside, so that both directions of a road can be seen at any scale."""
    line = np.asarray(shape, dtype=np.float64)
    along_x, along_y = line[-1] - line[0]
    share = aside_m / (math.hypot(along_x, along_y) or 1)
    return line + np.array([along_y * share, -along_x * share], dtype=np.float64)


def _scale_bar(axes: Axes, x: float, y: float, span_m: float) -> None:
    decade_m = 10 ** math.floor(math.log10(span_m / 4))
    length_m = max(step * decade_m for step in (1, 2, 5) if step * decade_m <= span_m / 4)
    axes.plot((x, x + length_m), (y, y), "|-", color=INK, linewidth=1)
    axes.text(x + length_m + span_m / 60, y, f"{length_m:g} m", va="center")
