"""Is slower faster? Delay against the green that road 1 keeps after its queue has cleared."""

from collections.abc import Sequence
from typing import NamedTuple

from matplotlib.figure import Figure

from sumo_slowfast.paper.claims.lab import LIFTED, Estimate, Lab, estimate
from sumo_slowfast.paper.figures import BLUE, ORANGE, new_figure
from sumo_slowfast.scenarios.generated import ARRIVALS
from sumo_slowfast.theory.methods import Junction
from sumo_slowfast.theory.plan import plan_of

EXTRAS_S = (0, 4, 8, 14, 24, 40)
CASES = (("crossing", (500, 500)), ("crossing", (700, 100)), ("arterial", (600, 200)))
"""Cars an hour into each lane. The theory finds no gain in the first, and one in the others."""


class Outcome(NamedTuple):
    """The delay with one extra green. Changes are against no extra green."""

    net: str
    flow1_vph: float
    flow2_vph: float
    arrivals: str
    extra_s: float
    delay_s: Estimate
    change_s: Estimate
    theory_delay_s: float
    theory_change_s: float


def measure(lab: Lab) -> list[Outcome]:
    """A row for each case, kind of arrivals and extra green."""
    controllers = [
        f"clear-then-extend:main_stage=0:{LIFTED}:extra_s={extra_s}" for extra_s in EXTRAS_S
    ]
    rows = []
    for net, flows_vph in CASES:
        junction = lab.sites[net].junction(flows_vph)
        for arrivals in ARRIVALS:
            with lab.study(lab.sites[net].grid(flows_vph, arrivals), controllers) as results:
                delays_s = [[run.delay_s for run in results.runs_of(it)] for it in controllers]
            for extra_s, own_s in zip(EXTRAS_S, delays_s, strict=True):
                changes_s = [own - plain for own, plain in zip(own_s, delays_s[0], strict=True)]
                theory_s = theory_delay_s(junction, extra_s)
                simulated = estimate(own_s), estimate(changes_s)
                in_theory = theory_s, theory_s - theory_delay_s(junction, 0)
                rows.append(Outcome(net, *flows_vph, arrivals, extra_s, *simulated, *in_theory))
    return rows


def theory_delay_s(junction: Junction, extra_s: float) -> float:
    """The fluid's mean delay when both roads clear, and road 1 then keeps its green this long."""
    u1, u2 = junction.utilisations
    unused_s = extra_s * (1 - u1)
    cycle_s = (junction.lost_s + unused_s) / (1 - u1 - u2)
    return plan_of(junction.roads, (u1 * cycle_s + unused_s, u2 * cycle_s), junction.lost_s).delay_s


def draw(rows: Sequence[Outcome]) -> Figure:
    """A panel for each case."""
    figure = new_figure("Mean delay against extra green for road 1, with 95% intervals", 12, 4.4)
    panels = figure.subplots(1, len(CASES), squeeze=False)[0]
    for axes, (net, (flow1_vph, flow2_vph)) in zip(panels, CASES, strict=True):
        case = [row for row in rows if (row.net, row.flow2_vph) == (net, flow2_vph)]
        for arrivals, style, colour in zip(ARRIVALS, ("o-", "s-"), (BLUE, ORANGE), strict=True):
            own = [row for row in case if row.arrivals == arrivals]
            delays_s, bars_s = [it.delay_s.mean for it in own], [it.delay_s.margin for it in own]
            label = f"SUMO, {arrivals} arrivals"
            axes.errorbar(EXTRAS_S, delays_s, bars_s, fmt=style, color=colour, label=label)
        axes.plot(EXTRAS_S, [row.theory_delay_s for row in own], "k--", label="theory")
        axes.set(title=f"{net}: {flow1_vph} and {flow2_vph} veh/h a lane", ylim=(0, None))
        axes.set(xlabel="green after clearing (s)", ylabel="delay (s)")
    panels[0].legend(loc="lower right")
    return figure
