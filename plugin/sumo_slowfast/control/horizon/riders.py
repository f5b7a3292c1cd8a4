"""Tells the next light of a bus or tram that is still before this one.

A block is too short for a light to clear its crossings in time for a bus that it has only just
seen. So lights publish the riders that they plan to let go, in a release table of their own.
"""

import numpy as np

from sumo_slowfast.traffic import Floats
from sumo_slowfast.traffic.compiled import compiled
from sumo_slowfast.traffic.discharge import Lanes


@compiled
def board(coming: Lanes, riders: Floats) -> None:
    """Add `riders`, by lane and second, to the weight of the arrivals that they come with."""
    for lane in range(len(riders)):
        at, last = coming.first[lane], coming.first[lane + 1] - 1
        for second, persons in enumerate(riders[lane]):
            while at < last and coming.arrivals[at].time_s < second - 1:
                at += 1
            if at <= last:
                coming.arrivals[at].weight += persons


@compiled
def aboard(coming: Lanes, lane_weights: Floats) -> Floats:
    """By arrival, how much more it weighs than a car in its lane would."""
    riders = np.empty(len(coming.arrivals))
    for lane, weight in enumerate(lane_weights):
        for at in range(coming.first[lane], coming.first[lane + 1]):
            riders[at] = coming.arrivals[at].weight / weight - coming.arrivals[at].share
    return riders
