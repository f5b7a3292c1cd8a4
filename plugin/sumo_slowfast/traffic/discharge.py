"""When each vehicle leaves during one green.

A lane is first in, first out. A vehicle that must give way waits for a gap in the vehicles and
pedestrians of its foes: inside the junction if there is a place, and otherwise at the line. While
the last such place is taken, the lane is blocked.
"""

from typing import NamedTuple

import numpy as np

from sumo_slowfast.traffic import Floats, Ints, Records
from sumo_slowfast.traffic.compiled import compiled, inlined
from sumo_slowfast.traffic.driving import YELLOW_USED_S
from sumo_slowfast.traffic.junction import KEPT, Junction

FIRST_DEPARTURE_S = 0.7
"""From green to the first vehicle over the line: it stands, or has braked for the red."""
START_UP_HEADWAY_S = 1.1
"""What the second vehicle of a queue adds to the usual headway. Each next one adds half as much."""
NEVER_S = 1e6

ARRIVAL = np.dtype(
    [
        ("time_s", "f8"),  # The earliest at which it could cross the line.
        ("link", "i8"),
        ("headway_s", "f8"),  # For how long it keeps the next one from the line.
        ("share", "f8"),  # How much of a vehicle it is.
        ("weight", "f8"),  # What a second of its delay costs.
        ("stop_cost", "f8"),
        ("patient_s", "f8"),  # Until when its wait at red is an ordinary one.
        ("due_s", "f8"),  # When its red reaches the maximum.
        ("queued_s", "f8"),  # From when it counts as queueing: 0 if it stands, `time_s` at speed.
    ]
)
_WINDOW_S = 63
"""Gaps are looked for in so many seconds of a green, a bit for each."""


class Lanes(NamedTuple):
    """All predicted arrivals at a light, lane after lane and in order within each."""

    arrivals: Records
    first: Ints
    """Lane `i` has the arrivals from `first[i]` up to `first[i + 1]`."""
    stalled_s: Floats
    """For how long each lane is expected to stay stuck if the present green goes on."""
    occupied_s: Floats
    """By link, for how long those who have passed its line are still in the way."""


class Departures(NamedTuple):
    """By arrival. In each lane, the times end with the first vehicle that has red."""

    line_s: Floats
    """When it crosses the stop line."""
    gap_s: Floats
    """When it gets its gap; the same if it need not wait inside the junction."""
    busy: Ints
    """By link, a bit for each second in which it blocks those who give way to it."""


@inlined
def new_departures(junction: Junction, lanes: Lanes) -> Departures:
    """Empty arrays for `discharge` to fill."""
    count = len(lanes.arrivals)
    return Departures(np.empty(count), np.empty(count), np.zeros(len(junction.links), np.int64))


@compiled
def discharge(
    junction: Junction,
    lanes: Lanes,
    before: int,
    stage: int,
    left_s: int,
    head: Ints,
    free_s: Floats,
    departures: Departures,
) -> None:
    """Fill in the departures if `stage` followed `before` at `left_s`, and never ended.

    Each lane begins with its arrival `head`, for which the line is free at `free_s`. All lanes
    flow freely at first; then those with a vehicle that gives way are worked out again.
    """
    slowness, foes, links, changes = junction[:4]
    arrivals, first = lanes.arrivals, lanes.first
    line_s, gap_s, busy = departures
    for link in range(len(busy)):
        busy[link] = _bits(0.0, lanes.occupied_s[link] - left_s)
    giving_way = False
    for is_redo in range(2):
        for lane in range(len(head)):
            end = first[lane + 1]
            if is_redo and not _withdraw(arrivals, head[lane], end, foes, stage, line_s, busy):
                continue
            time_s, present, start_up_s = free_s[lane], 0.25, 0.0
            # The gaps of the last three that gave way, and the places where they wait.
            last_s, second_s, third_s, places = 0.0, 0.0, 0.0, 0
            for at in range(head[lane], end):
                arrival = arrivals[at]
                link = arrival.link
                if not slowness[stage, link]:
                    line_s[at] = gap_s[at] = NEVER_S
                    break
                green_s = ready_s(changes[before, stage, link].opens_s, left_s)
                full_s = last_s if places <= 1 else second_s if places == 2 else third_s
                if max(green_s, full_s) > max(time_s, arrival.time_s):
                    start_up_s = START_UP_HEADWAY_S
                elif arrival.time_s > time_s:
                    start_up_s = 0.0
                line_s[at] = gap_s[at] = time_s = max(time_s, arrival.time_s, green_s, full_s)
                headway_s = arrival.headway_s * slowness[stage, link]
                if foes[stage, link, 0] >= 0:
                    giving_way = True
                    if is_redo:
                        gap_s[at] = _gap_s(foes, stage, link, busy, max(time_s, last_s), left_s)
                        places = links[link].places
                        last_s, second_s, third_s = gap_s[at] + headway_s, last_s, second_s
                        if not places:
                            line_s[at] = time_s = gap_s[at]
                if headway_s:
                    time_s += headway_s + start_up_s * arrival.share
                    start_up_s *= 1 - arrival.share / 2
                present += arrival.share
                if present >= 1:  # Parts of vehicles block others once they add up to one.
                    present -= 1
                    passing_s, path = gap_s[at] - left_s, links[link]
                    busy[link] |= _bits(passing_s - path.lead_s, passing_s + path.lag_s)
        if not giving_way:
            return


@inlined
def ready_s(opens_s: float, left_s: float) -> float:
    """The earliest departure on a link, when the stage before was left at `left_s`."""
    return left_s + (0.0 if opens_s == KEPT else opens_s + FIRST_DEPARTURE_S)


@inlined
def green_needed_s(departs_s: float) -> int:
    """The whole second until which a green must last for a vehicle to leave in it."""
    return int(np.ceil(departs_s - YELLOW_USED_S))


@inlined
def _withdraw(
    arrivals: Records, head: int, end: int, foes: Ints, stage: int, line_s: Floats, busy: Ints
) -> bool:
    """If a lane has a vehicle that gives way, take back what its free flow has blocked."""
    gives_way = False
    for at in range(head, end):
        if line_s[at] == NEVER_S:
            break
        gives_way = gives_way or foes[stage, arrivals[at].link, 0] >= 0
    if gives_way:
        for at in range(head, end):
            busy[arrivals[at].link] = 0
    return gives_way


@inlined
def _bits(from_s: float, to_s: float) -> int:
    """A mask with a bit for each second of a span."""
    first, end = max(0, int(from_s + 0.5)), min(_WINDOW_S - 1, int(to_s + 0.5))
    return (1 << end) - (1 << first) if first < end else 0


@inlined
def _gap_s(foes: Ints, stage: int, link: int, busy: Ints, time_s: float, left_s: int) -> float:
    """The first moment from `time_s` on at which no foe is in the way."""
    blocked, place = 0, 0
    while foes[stage, link, place] >= 0:
        blocked |= busy[foes[stage, link, place]]
        place += 1
    second = int(time_s) - left_s
    while second < _WINDOW_S and (blocked >> second) & 1:
        second += 1
    return max(time_s, float(second + left_s))
