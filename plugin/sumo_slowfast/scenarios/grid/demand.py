"""The cars of a grid, as flows from which SUMO draws vehicles with its seed."""

import xml.etree.ElementTree as ET
from collections.abc import Iterator

from sumo_slowfast.scenarios.grid.layout import Street
from sumo_slowfast.scenarios.grid.markup import element
from sumo_slowfast.scenarios.grid.routes import Route
from sumo_slowfast.scenarios.grid.spec import Grid

_LEAST_FLOW_VPH = 0.01  # anything less is none: its period could overflow SUMO's clock
_COLOUR_BY_HEADING = {(1, 0): "#ffd23f", (-1, 0): "#ff8fc7", (0, 1): "#4fd1ff", (0, -1): "#ffffff"}


def car_definitions(routes: dict[Street, list[Route]]) -> Iterator[ET.Element]:
    yield element("vType", id="car", vClass="passenger")
    for street, its_routes in routes.items():
        members = (
            element("route", id=f"{street.id}-{n}", edges=" ".join(r.edges), probability=r.share)
            for n, r in enumerate(its_routes)
        )
        yield element("routeDistribution", *members, id=street.id)


def car_flows(grid: Grid, street: Street) -> Iterator[ET.Element]:
    periods = len(street.profile)
    for period, factor in enumerate(street.profile):
        if street.flow_vph * factor >= _LEAST_FLOW_VPH:
            yield element(
                "flow",
                id=f"car-{street.id}-{period}",
                type="car",
                route=street.id,
                begin=grid.duration_s * period // periods,
                end=grid.duration_s * (period + 1) // periods,
                period=headway(grid, street.flow_vph * factor),
                departLane="best",
                departSpeed="max",
                color=_COLOUR_BY_HEADING[street.heading],
            )


def headway(grid: Grid, per_hour: float) -> str:
    """A flow's `period`: Poisson arrivals, or even ones."""
    if grid.arrivals == "random":
        return f"exp({per_hour / 3600:.6g})"
    return f"{3600 / per_hour:.3f}"
