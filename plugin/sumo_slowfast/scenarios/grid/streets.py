"""Where the streets of a grid run and where they meet."""

from dataclasses import dataclass
from itertools import accumulate, cycle, islice
from typing import NamedTuple

from sumo_slowfast.scenarios.generated import LANE_WIDTH_M
from sumo_slowfast.scenarios.grid.spec import Grid

BIKE_LANE_WIDTH_M = 1.6
SIDEWALK_WIDTH_M = 3.0

# With transit, these give each axis a bus line and a bike lane in both directions.
_EW_SERVICES = ("bus", "bike", "bike", "bus")
_NS_SERVICES = ("bike", "bus", "bus", "bike")


class Node(NamedTuple):
    id: str
    x_m: float
    y_m: float


@dataclass(frozen=True, eq=False)
class Street:
    """A one-way street across the grid. Its edge k runs from `nodes[k]` to `nodes[k + 1]`."""

    id: str
    heading: tuple[int, int]  # (1, 0) is east, (0, 1) north
    nodes: tuple[Node, ...]
    car_lanes: int
    flow_vph: float  # over all its lanes, before the profile
    profile: tuple[float, ...]
    has_sidewalks: bool
    has_bike_lane: bool
    has_bus_line: bool

    @property
    def edges(self) -> list[str]:
        return [self.edge(k) for k in range(len(self.nodes) - 1)]

    def edge(self, k: int) -> str:
        return f"{self.id}.{k}"

    def left_sidewalk(self, k: int) -> str:
        """SUMO has sidewalks only on the right, so the left one is an edge that runs backwards."""
        return f"-{self.edge(k)}"

    @property
    def car_lane_indices(self) -> range:
        """SUMO counts lanes from the right: the sidewalk, the bike lane, then the cars."""
        first = self.has_sidewalks + self.has_bike_lane
        return range(first, first + self.car_lanes)

    @property
    def roadway_m(self) -> float:
        return self.car_lanes * LANE_WIDTH_M + self.has_bike_lane * BIKE_LANE_WIDTH_M

    @property
    def width_m(self) -> float:
        return self.roadway_m + self.has_sidewalks * 2 * SIDEWALK_WIDTH_M

    def turns_right_into(self, other: "Street") -> bool:
        return other.heading == (self.heading[1], -self.heading[0])


class Arm(NamedTuple):
    """One street's way through a junction."""

    street: Street
    position: int  # of the junction in the street's nodes

    @property
    def entry(self) -> str:
        return self.street.edge(self.position - 1)

    @property
    def exit(self) -> str:
        return self.street.edge(self.position)


class Layout(NamedTuple):
    xs_m: list[float]  # the west rim, each north-south street, the east rim
    ys_m: list[float]
    ew: list[Street]
    ns: list[Street]
    junctions: dict[Node, tuple[Arm, Arm]]  # the east-west arm first

    @property
    def streets(self) -> list[Street]:
        return self.ew + self.ns


def lay_out(grid: Grid) -> Layout:
    columns, rows = grid.size
    xs_m = _positions_m(columns, grid.block_ew_m, grid.approach_m)
    ys_m = _positions_m(rows, grid.block_ns_m, grid.approach_m)
    nodes = [[Node(f"x{i}y{j}", x, y) for i, x in enumerate(xs_m)] for j, y in enumerate(ys_m)]
    ew = [_street(grid, "ew", j, nodes[j + 1]) for j in range(rows)]
    ns = [_street(grid, "ns", i, [row[i + 1] for row in nodes]) for i in range(columns)]
    ew_arms, ns_arms = _arms(ew), _arms(ns)
    return Layout(xs_m, ys_m, ew, ns, {node: (arm, ns_arms[node]) for node, arm in ew_arms.items()})


def _positions_m(count: int, blocks_m: tuple[float, ...], approach_m: float) -> list[float]:
    return list(accumulate([0.0, approach_m, *islice(cycle(blocks_m), count - 1), approach_m]))


def _street(grid: Grid, axis: str, index: int, nodes: list[Node]) -> Street:
    sign = -1 if index % 2 else 1
    heading, lanes, flow_vph, profile, services = {
        "ew": ((sign, 0), grid.lanes_ew, grid.flow_ew_vph, grid.profile_ew, _EW_SERVICES),
        "ns": ((0, sign), grid.lanes_ns, grid.flow_ns_vph, grid.profile_ns, _NS_SERVICES),
    }[axis]
    car_lanes = lanes[index % len(lanes)]
    service = services[index % len(services)] if grid.transit else None
    return Street(
        id=f"{axis}{index + 1}",
        heading=heading,
        nodes=tuple(nodes[::sign]),
        car_lanes=car_lanes,
        flow_vph=flow_vph * car_lanes,
        profile=profile,
        has_sidewalks=grid.transit,
        has_bike_lane=service == "bike",
        has_bus_line=service == "bus",
    )


def _arms(streets: list[Street]) -> dict[Node, Arm]:
    return {node: Arm(it, k) for it in streets for k, node in enumerate(it.nodes[1:-1], start=1)}
