"""What the experiments share: studies on generated grids, means with their intervals, and the
paper's two constants, saturation flow and switching time, as measured with SUMO's cars.
"""

import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from sumo_slowfast.files.xml import document
from sumo_slowfast.scenarios.generated import program
from sumo_slowfast.scenarios.grid.files import write_grid
from sumo_slowfast.scenarios.grid.spec import PRESETS, Grid
from sumo_slowfast.scenarios.grid.streets import lay_out
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.scoring.trips import read_trips
from sumo_slowfast.study.analysis.statistics import change
from sumo_slowfast.study.design.design import Design
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.study import Machines, Watcher, run_study
from sumo_slowfast.theory import Approach
from sumo_slowfast.theory.methods import Junction
from sumo_slowfast.traffic.driving import ALL_RED_S, MIN_YELLOW_S

LIFTED = "min_green_s=1:max_green_s=600:max_red_s=600"
"""Limits too wide to hide what the paper's rules do. The paper itself has none."""
TEXTBOOK = "textbook=true:min_green_s=1"
"""For rules that are scored by delay. It keeps the maximum green: without one, a road that has
shown no traffic yet would leave the other road a green that never ends."""
WARM_UP_S = 300.0
"""Controllers need this long to learn the arrival rates."""
NETS = ("crossing", "arterial")
ROADS = ("ew", "ns")
"""The paper's road 1 and road 2, which are also the light's stages 0 and 1."""
_SHORT_GREEN_S, _LONG_GREEN_S = 12, 42
_CHANGE_S = MIN_YELLOW_S + ALL_RED_S
_SATURATING_VPH = 1200


class Estimate(NamedTuple):
    """A mean over seeds, and its 95% interval, which one seed does not give."""

    mean: float
    low: float | None
    high: float | None

    @property
    def margin(self) -> float:
        """Half the width of the interval."""
        return 0.0 if self.low is None else self.mean - self.low


class Capacity(NamedTuple):
    """The saturation flow and switching time that were measured on one road."""

    net: str
    road: str
    discharge_vph: Estimate
    switch_s: Estimate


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
        """The junction with these flows, in the paper's model."""
        lanes = PRESETS[self.net].lanes_ew[0], 1
        roads = zip(flows_vph, self.discharges_vps, lanes, strict=True)
        return Junction([Approach(vph / 3600, *rest) for vph, *rest in roads], self.switches_s)


@dataclass(frozen=True)
class Lab:
    """How long, how often and where experiments run."""

    seeds: int
    duration_s: int = 1200
    machines: Machines = field(default_factory=Machines)
    sites: Mapping[str, Site] = field(default_factory=dict)
    """By network, once `measure_capacity` has run."""

    @contextmanager
    def study(
        self, grid: Grid, controllers: Sequence[str], plan: str = "<additional/>"
    ) -> Iterator[Results]:
        """Run a study, whose files last for the block. `plan` is an additional file's text."""
        with tempfile.TemporaryDirectory(prefix="sumo-slowfast-") as scratch:
            config = write_grid(replace(grid, duration_s=self.duration_s), Path(scratch, "grid"))
            scenario = load_scenario(config).adding("experiment.add.xml", plan)
            design = Design(tuple(controllers), self.seeds)
            results = run_study(scenario, design, Path(scratch, "out"), self.machines, Watcher())
            if results.failed:
                first = results.failed[0]
                raise RuntimeError(f"{first.controller} failed: {first.cause}")
            yield results


def estimate(values: Sequence[float]) -> Estimate:
    """Return the mean and interval of one value for each seed."""
    found = change([(value, 0.0) for value in values])
    return Estimate(fmean(values), found.low, found.high)


def measure_capacity(lab: Lab, net: str) -> list[Capacity]:
    """Measure each road by the cars that it serves in short and in long saturated greens."""
    short, long = (_cars_per_green(lab, net, it) for it in (_SHORT_GREEN_S, _LONG_GREEN_S))
    rows = []
    for road in ROADS:
        pairs = list(zip(short[road], long[road], strict=True))
        rates_vps = [(many - few) / (_LONG_GREEN_S - _SHORT_GREEN_S) for few, many in pairs]
        # Whatever of a green and the change after it is not discharge at that rate is lost.
        share_s = _SHORT_GREEN_S + _CHANGE_S
        lost_s = [share_s - few / rate for (few, _), rate in zip(pairs, rates_vps, strict=True)]
        discharge = estimate([3600 * rate for rate in rates_vps])
        rows.append(Capacity(net, road, discharge, estimate(lost_s)))
    return rows


def site_of(rows: list[Capacity]) -> Site:
    """Describe a junction by the means that `measure_capacity` found for its roads."""
    discharges_vps = tuple(row.discharge_vph.mean / 3600 for row in rows)
    return Site(rows[0].net, discharges_vps, tuple(row.switch_s.mean for row in rows))


def road_of(vehicle: str) -> str:
    """Read the road from a vehicle's id, such as `car-ew1-0.17`."""
    return vehicle.split("-")[1][:2]


def _cars_per_green(lab: Lab, net: str, green_s: int) -> dict[str, list[float]]:
    """For each road and seed, count the cars that one lane serves in a saturated green."""
    grid = replace(PRESETS[net], flow_ew_vph=_SATURATING_VPH, flow_ns_vph=_SATURATING_VPH)
    lanes = dict(zip(ROADS, (street.car_lanes for street in lay_out(grid).streets), strict=True))
    cycle_s = 2 * (green_s + _CHANGE_S)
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
    times = ((green_s, "G"), (MIN_YELLOW_S, "y"), (ALL_RED_S, "r"))
    phases = [(time_s, green.replace("G", letter)) for green in greens for time_s, letter in times]
    return document("additional", program("x1y1", "equal", phases))
