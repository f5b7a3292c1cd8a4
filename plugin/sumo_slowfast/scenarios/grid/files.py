"""Write a grid's files, with the Eixample's chamfered blocks and a first view for sumo-gui."""

import xml.etree.ElementTree as ET
from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path

from sumo_slowfast.files.folders import write_keeping_earlier
from sumo_slowfast.files.xml import document, element
from sumo_slowfast.scenarios.generated import config_xml
from sumo_slowfast.scenarios.grid import demand
from sumo_slowfast.scenarios.grid.network import network_xml
from sumo_slowfast.scenarios.grid.spec import Grid
from sumo_slowfast.scenarios.grid.streets import Layout, Street, lay_out

_INPUTS = {
    "net-file": "streets.net.xml",
    "route-files": "demand.rou.xml",
    "additional-files": "city.add.xml",
    "gui-settings-file": "view.xml",
}
_PAVEMENT_M = 5.0
_BLOCK_CHAMFER_M = 15.0
_BUILDING_DEPTH_M = 24.0
_PAVEMENT = "#e9e2d4"
_ROOFS = ("#c9805c", "#d6986f", "#bf7556", "#d18c68", "#dba57e")
_COURTYARD = "#a9b98b"
_VIEW_MARGIN_M = 40
_SMALLEST_VIEW_M = 250
_STEP_DELAY_MS = 100  # about ten times as fast as life

_Span = tuple[float, float]


def write_grid(grid: Grid, folder: Path, tell: Callable[[str], None] = lambda _: None) -> Path:
    """Write the scenario, and return its `.sumocfg`, which takes the folder's name."""
    config = folder / f"{folder.resolve().name}.sumocfg"
    write_keeping_earlier(folder, grid_files(grid, config.name), tell)
    return config


def grid_files(grid: Grid, config_name: str) -> dict[str, str]:
    """The text of each file of the scenario, by name."""
    layout = lay_out(grid)
    routes = demand.spread_routes(layout, grid.turn_share)
    stops = (stop for street in layout.streets for stop in demand.bus_stops(street))
    return {
        config_name: config_xml(_INPUTS, grid.duration_s),
        _INPUTS["net-file"]: network_xml(layout, demand.design_flows_vph(routes), grid.speed_mps),
        _INPUTS["route-files"]: demand.demand_xml(grid, layout, routes),
        _INPUTS["additional-files"]: document("additional", *stops, *_blocks(layout)),
        _INPUTS["gui-settings-file"]: _view_xml(layout),
    }


def _blocks(layout: Layout) -> Iterator[ET.Element]:
    """A ring of houses round a courtyard, between each four streets."""
    columns, rows = _spans_m(layout.xs_m, layout.ns), _spans_m(layout.ys_m, layout.ew)
    for (i, x_m), (j, y_m) in product(enumerate(columns), enumerate(rows)):
        roof = _ROOFS[(i * i + 3 * j + i * j) % len(_ROOFS)]
        yield _octagon(f"block-{i}-{j}", x_m, y_m, _BLOCK_CHAMFER_M, roof, layer=-2)
        inner_x_m, inner_y_m = _shrink(x_m, _BUILDING_DEPTH_M), _shrink(y_m, _BUILDING_DEPTH_M)
        if min(high - low for low, high in (inner_x_m, inner_y_m)) > _BLOCK_CHAMFER_M:
            yield _octagon(f"court-{i}-{j}", inner_x_m, inner_y_m, 5, _COURTYARD, layer=-1)


def _view_xml(layout: Layout) -> str:
    """Frame the lights rather than the roads that lead in, so that cars are large enough to see."""
    scheme = element(
        "scheme",
        element("background", backgroundColor=_PAVEMENT),
        element("vehicles", vehicleQuality=1, vehicle_minSize=0, vehicle_exaggeration=1.4),
        element("persons", personQuality=1, person_minSize=0, person_exaggeration=3),
        name="eixample",
    )
    zoom = min(
        at_m[-1] / min(at_m[-1], max(_SMALLEST_VIEW_M, at_m[-2] - at_m[1] + 2 * _VIEW_MARGIN_M))
        for at_m in (layout.xs_m, layout.ys_m)
    )
    x_m, y_m = layout.xs_m[-1] / 2, layout.ys_m[-1] / 2
    viewport = element("viewport", x=x_m, y=y_m, zoom=round(100 * zoom))
    return document("viewsettings", scheme, viewport, element("delay", value=_STEP_DELAY_MS))


def _spans_m(positions_m: list[float], streets: list[Street]) -> list[_Span]:
    """Where each block begins and ends along one axis, between these streets."""
    margins_m = [0, *(street.width_m / 2 + _PAVEMENT_M for street in streets), 0]
    return [
        (positions_m[k] + margins_m[k], positions_m[k + 1] - margins_m[k + 1])
        for k in range(len(streets) + 1)
    ]


def _shrink(span_m: _Span, by_m: float) -> _Span:
    return span_m[0] + by_m, span_m[1] - by_m


def _octagon(
    name: str, x_m: _Span, y_m: _Span, cut_m: float, colour: str, layer: int
) -> ET.Element:
    (west, east), (south, north) = x_m, y_m
    (left, right), (low, high) = _shrink(x_m, cut_m), _shrink(y_m, cut_m)
    xs = (left, right, east, east, right, left, west, west)
    ys = (south, south, low, high, north, north, high, low)
    shape = " ".join(f"{x:.1f},{y:.1f}" for x, y in zip(xs, ys, strict=True))
    return element("poly", id=name, color=colour, fill="true", layer=layer, shape=shape)
