"""Put a grid's files together and write them."""

from pathlib import Path

from sumo_slowfast.files.folders import write_files
from sumo_slowfast.files.xml import config_xml, document
from sumo_slowfast.scenarios.grid.demand import (
    Route,
    bus_stops,
    car_definitions,
    car_flows,
    design_flows_vph,
    spread_routes,
    transit_flows,
    transit_types,
)
from sumo_slowfast.scenarios.grid.network import blocks, network_xml, view_xml
from sumo_slowfast.scenarios.grid.plan import plan_junction
from sumo_slowfast.scenarios.grid.spec import Grid
from sumo_slowfast.scenarios.grid.streets import Layout, Street, lay_out

_NETWORK = "streets.net.xml"
_DEMAND = "demand.rou.xml"
_CITY = "city.add.xml"
_VIEW = "view.xml"
_INPUTS = {
    "net-file": _NETWORK,
    "route-files": _DEMAND,
    "additional-files": _CITY,
    "gui-settings-file": _VIEW,
}


def write_grid(grid: Grid, folder: Path) -> Path:
    """Write the scenario, and return its `.sumocfg`, which takes the folder's name."""
    config = folder / f"{folder.resolve().name}.sumocfg"
    write_files(folder, grid_files(grid, config.name))
    return config


def grid_files(grid: Grid, config_name: str) -> dict[str, str]:
    """The text of each file of the scenario, by name."""
    layout = lay_out(grid)
    routes = spread_routes(layout, grid.turn_share)
    flows_vph = design_flows_vph(routes)
    plans = {
        node: plan_junction(arms, flows_vph, grid.speed_mps)
        for node, arms in layout.junctions.items()
    }
    stops = (stop for street in layout.streets for stop in bus_stops(street))
    return {
        config_name: config_xml(_INPUTS, grid.duration_s),
        _NETWORK: network_xml(layout, plans, grid.speed_mps),
        _DEMAND: _demand_xml(grid, layout, routes),
        _CITY: document("additional", *stops, *blocks(layout)),
        _VIEW: view_xml(layout),
    }


def _demand_xml(grid: Grid, layout: Layout, routes: dict[Street, list[Route]]) -> str:
    definitions = list(car_definitions(routes))
    flows = [flow for street in layout.streets for flow in car_flows(grid, street, routes[street])]
    if grid.transit:
        definitions += transit_types()
        flows += transit_flows(grid, layout)
    # SUMO ignores a flow that begins before the one above it.
    flows.sort(key=lambda flow: float(flow.attrib["begin"]))
    return document("routes", *definitions, *flows)
