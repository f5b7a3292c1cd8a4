"""What a second of delay costs on each lane: more where its queue holds up others.

The least delay at one light means serving the road that discharges fastest, and leaving another's
queue to grow. That is right only while the queue is in nobody's way. So the road between two lights
has a price, which rises as it fills: lights a few car lengths apart then keep it clear together.
A queue that keeps reaching back past the view, into whatever lies there, has a price too.
"""

import numpy as np

from sumo_slowfast.sensing.sightings import DISTANCE, KIND, SHARE, SPEED
from sumo_slowfast.traffic.arrays import Floats, Records
from sumo_slowfast.traffic.compiled import compiled
from sumo_slowfast.traffic.driving import JAM_SPACING_M, QUEUEING_MPS
from sumo_slowfast.traffic.road_users import ROAD_USERS
from sumo_slowfast.traffic.storage import spills_back

MOST_WEIGHT = 5.0
"""For a full road. A queue that is too long a fifth of the time still weighs 1."""
MEMORY_S = 120.0

_SPACINGS_M = np.array([each.spacing_m for each in ROAD_USERS])
_spills_back = compiled(spills_back)


@compiled
def lane_weights(vehicles: Floats, lanes: Records, elapsed_s: float) -> Floats:
    """Also updates the share of recent time in which each lane's queue was too long."""
    queued, tails_m, taken_m = np.zeros(len(lanes)), np.zeros(len(lanes)), np.zeros(len(lanes))
    row, narrowest = 0, 0.0
    for index, lane in enumerate(lanes):
        for at in range(row, row + int(lane.vehicles)):
            seen = vehicles[at]
            if seen[DISTANCE] < lane.storage_m:
                taken_m[index] += seen[SHARE] * _SPACINGS_M[int(seen[KIND])]
            if seen[SPEED] < QUEUEING_MPS:
                queued[int(lane.road)] += seen[SHARE]
                tails_m[index] = seen[DISTANCE]
        row += int(lane.vehicles)
        narrowest = max(narrowest, lane.workload_weight)
    kept = np.exp(-elapsed_s / MEMORY_S)
    weights = np.empty(len(lanes))
    for index, lane in enumerate(lanes):
        too_long = _spills_back(queued[int(lane.road)], tails_m[index], lane.reach_m)
        lane.spillback = lane.spillback * kept + (1 - kept) * too_long
        urgency = MOST_WEIGHT * lane.spillback
        # If even a wide road's queue is too long, capacity is short, and that road should go first.
        weight = lane.workload_weight + min(1.0, urgency) * (narrowest - lane.workload_weight)
        fullness = min(1.0, (taken_m[index] + JAM_SPACING_M) / lane.storage_m)
        blocking = max(1 + (MOST_WEIGHT - 1) * fullness**2, urgency * lane.can_block)
        weights[index] = weight * blocking * lane.class_weight
    return weights
