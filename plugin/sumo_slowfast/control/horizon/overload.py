"""Past capacity, throughput comes first: a price on the capacity that a short green wastes.

The search sees less than one cycle of an overloaded light, and little of its queues. It cannot tell
that a green which is cut short leaves vehicles behind for as long as the overload lasts.
"""

import numpy as np

from sumo_slowfast.control.demand import TIGHT_GAP_S, open_links, queue_for, stage_flows
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.signals.model.phases import cyclic_pairs
from sumo_slowfast.traffic import Floats

_OVERLOAD_S = 360.0
"""How much longer an overload is expected to last: a few cycles."""


def needed_greens_s(snapshot: Snapshot) -> dict[int, float]:
    """By stage, its share of the longest cycle, if even that cycle cannot serve the flows."""
    flows, max_red_s = enumerate(stage_flows(snapshot)), snapshot.limits.max_red_s
    ratios = {stage: it.arrival_vps / it.discharge_vps for stage, it in flows if it.arrival_vps}
    lost_s = sum(snapshot.light.change_s[one][other] for one, other in cyclic_pairs([*ratios]))
    if len(ratios) < 2 or sum(ratios.values()) + lost_s / max_red_s < 1:
        return {}
    # The stage with the least green has the longest red.
    others = sum(sorted(ratios.values())[1:])
    return {stage: (max_red_s - lost_s) * ratio / others for stage, ratio in ratios.items()}


def cutting_costs(snapshot: Snapshot, needed_s: float, horizon_s: int) -> Floats:
    """[stage, t]: the cost of showing a stage for the next t seconds, in place of the present one.

    Each vehicle that a flowing queue would have let go within `needed_s` of green adds one to the
    queue until the overload ends.
    """
    stages, seconds = snapshot.light.stages, np.arange(horizon_s + 1)
    moving = open_links(stages[snapshot.stage], snapshot.jams)
    costs = np.zeros((len(stages), len(seconds)))
    for lane in snapshot.lanes:
        queue = queue_for(lane, moving, 0.0, TIGHT_GAP_S)
        flows_s = min(queue.clearing_s, needed_s - snapshot.green_s)
        if flows_s > 0 and lane.headway_s and not lane.stalled_s:
            stops_it = [lane.vehicles[0].link not in it.served for it in stages]
            costs[stops_it] += _OVERLOAD_S / lane.headway_s * np.minimum(seconds, flows_s)
    return costs
