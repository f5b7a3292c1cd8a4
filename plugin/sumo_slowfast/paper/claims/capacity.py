"""The paper's two constants, saturation flow and switching time, as SUMO's cars give them."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import NamedTuple

from sumo_slowfast.paper.claims.lab import WARM_UP_S, Lab, estimate
from sumo_slowfast.paper.methods import Junction
from sumo_slowfast.paper.tables import Estimate
from sumo_slowfast.scenarios.grid.spec import PRESETS, Grid
from sumo_slowfast.scenarios.grid.streets import lay_out
from sumo_slowfast.scoring.trips import read_trips
from sumo_slowfast.theory import Approach

NETS = ("crossing", "arterial")
ROADS = ("ew", "ns")
"""The paper's road 1 and road 2, which are also the light's stages 0 and 1."""
_SHORT_S, _LONG_S = 12, 42
_YELLOW_S, _ALL_RED_S = 3, 2
_SATURATING_VPH = 1200


class Site(NamedTuple):
    """A bundled junction, with what was measured on each of its two roads."""

    net: str
    discharges_vps: tuple[float, ...]
    switches_s: tuple[float, ...]

    @property
    def k(self) -> float:
        """Capacity of road 1 over that of road 2."""
        return PRESETS[self.net].lanes_ew[0] * self.discharges_vps[0] / self.discharges_vps[1]

    def grid(self, flows_vph: tuple[float, float], arrivals: str) -> Grid:
        """The scenario with these flows into each lane."""
        ew_vph, ns_vph = flows_vph
        return replace(PRESETS[self.net], flow_ew_vph=ew_vph, flow_ns_vph=ns_vph, arrivals=arrivals)

    def junction(self, flows_vph: tuple[float, float]) -> Junction:
        """The same in the paper's model."""
        lanes = PRESETS[self.net].lanes_ew[0], 1
        roads = zip(flows_vph, self.discharges_vps, lanes, strict=True)
        return Junction([Approach(vph / 3600, *rest) for vph, *rest in roads], self.switches_s)


@dataclass(frozen=True)
class Capacity:
    """Of one road."""

    net: str
    road: str
    discharge_vph: Estimate
    switch_s: Estimate


def measure(lab: Lab, net: str) -> list[Capacity]:
    """A row for each road, from the cars that it serves in short and in long saturated greens."""
    short, long = (_cars_per_green(lab, net, green_s) for green_s in (_SHORT_S, _LONG_S))
    rows = []
    for road in ROADS:
        pairs = list(zip(short[road], long[road], strict=True))
        rates_vps = [(many - few) / (_LONG_S - _SHORT_S) for few, many in pairs]
        # Whatever of a green and the change after it is not discharge at that rate is lost.
        share_s = _SHORT_S + _YELLOW_S + _ALL_RED_S
        lost_s = [share_s - few / rate for (few, _), rate in zip(pairs, rates_vps, strict=True)]
        discharge = estimate([3600 * rate for rate in rates_vps])
        rows.append(Capacity(net, road, discharge, estimate(lost_s)))
    return rows


def site_of(rows: list[Capacity]) -> Site:
    """From what `measure` gave."""
    discharges_vps = tuple(row.discharge_vph.mean / 3600 for row in rows)
    return Site(rows[0].net, discharges_vps, tuple(row.switch_s.mean for row in rows))


def road_of(vehicle: str) -> str:
    """From a vehicle's id, such as `car-ew1-0.17`."""
    return vehicle.split("-")[1][:2]


def _cars_per_green(lab: Lab, net: str, green_s: int) -> dict[str, list[float]]:
    """For each road, the cars of one lane on each seed."""
    grid = replace(PRESETS[net], flow_ew_vph=_SATURATING_VPH, flow_ns_vph=_SATURATING_VPH)
    lanes = dict(zip(ROADS, (street.car_lanes for street in lay_out(grid).streets), strict=True))
    cycle_s = 2 * (green_s + _YELLOW_S + _ALL_RED_S)
    cycles = (lab.duration_s - WARM_UP_S) // cycle_s
    with lab.study(grid, ["fixed"], _equal_greens(green_s, lanes["ew"])) as results:
        counts = [
            Counter(
                road_of(trip.vehicle)
                for trip in read_trips(results.folder / run.dir, run.end_s)[0]
                if 0 <= trip.arrival_s - WARM_UP_S < cycles * cycle_s
            )
            for run in results.runs
        ]
    return {road: [each[road] / cycles / lanes[road] for each in counts] for road in ROADS}


def _equal_greens(green_s: int, main_lanes: int) -> str:
    # Each road has a straight link for each lane, and one that turns.
    greens = ("G" * (main_lanes + 1) + "rr", "r" * (main_lanes + 1) + "GG")
    phases = "".join(
        f'<phase duration="{duration_s}" state="{green.replace("G", letter)}"/>'
        for green in greens
        for duration_s, letter in ((green_s, "G"), (_YELLOW_S, "y"), (_ALL_RED_S, "r"))
    )
    program = f'<tlLogic id="x1y1" type="static" programID="equal">{phases}</tlLogic>'
    return f"<additional>{program}</additional>"
