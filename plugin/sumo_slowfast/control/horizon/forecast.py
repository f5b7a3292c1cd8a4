"""The forecast: when each vehicle could reach the line, whether it is in sight yet or not.

Lights read each other's plans from the *release table*. It has a row for each link of each light,
and a column for each second, modulo `RING_S`. A cell holds the vehicles that the link let go in
that second, or plans to.
"""

from typing import Any

import numpy as np

from sumo_slowfast.control.horizon.cost import FORECAST_S
from sumo_slowfast.sensing.tables import DISTANCE, DWELL, KIND, LINK, SHARE, SPEED, WEIGHT
from sumo_slowfast.traffic import Floats, Records
from sumo_slowfast.traffic.compiled import compiled, inlined
from sumo_slowfast.traffic.discharge import ARRIVAL, Lanes
from sumo_slowfast.traffic.driving import BRAKING_MPS2, ROAD_USERS, STALL_S, YELLOW_USED_S, travel_s

RING_S = 256
PAST_S = 64
FEED = np.dtype([("row", "i8"), ("lane", "i8"), ("fraction", "f8"), ("travel_s", "f8")])
"""A fraction of what one row lets go comes to a lane."""
LANE = np.dtype(
    [
        ("vehicles", "f8"),  # These three change every second.
        ("headway_s", "f8"),
        ("stalled_s", "f8"),
        ("limit_mps", "f8"),
        ("reach_m", "f8"),
        ("sight_m", "f8"),  # Vehicles from further back are forecast.
        ("main_link", "f8"),  # Where unseen vehicles are taken to go.
        ("unfed_vps", "f8"),  # The mean rate of those that come from no light.
        ("road", "f8"),  # The first lane of its road.
        ("can_block", "f8"),  # 1 if its queue can stand in the way of others.
        ("workload_weight", "f8"),
        ("spillback", "f8"),
        ("storage_m", "f8"),
        ("class_weight", "f8"),
    ]
)
LINK_STATE = np.dtype(
    [
        ("room", "f8"),  # On its exit. These four change every second.
        ("queue", "f8"),
        ("due_s", "f8"),  # Until its red reaches the maximum.
        ("inside", "f8"),  # Vehicles that wait for a gap.
        ("long_s", "f8"),  # The last part of the maximum red, which counts as a long wait.
        ("lane", "f8"),
        ("first_row", "f8"),  # The rows of the release table that empty its exit.
        ("end_row", "f8"),
    ]
)
_PULL_AWAY_S = 1.0
"""What a released vehicle loses, on average, against the speed limit."""
_STARTING_WAVE_S = 0.7
"""For each car in a queue, how much later its tail moves than its head."""
_LONGEST_BLOCK_S = 15
"""An exit that no plan empties is still expected to move by then."""
_UNSEEN_PEDESTRIAN = 0.5
# Unseen traffic is lumped into fractions of vehicles, as few as will still show a platoon.
_LUMP_VEH, _LUMP_S, _LEAST_VEH = 0.5, 8.0, 0.05

_TOP_SPEEDS_MPS = np.array([each.top_speed_mps for each in ROAD_USERS])
_HEADWAY_FACTORS = np.array([max(1.0, each.car_units) for each in ROAD_USERS])
"""Factors on a lane's learned headway. None is below 1, as a bike lane learns the bikes' own."""

_travel_s = compiled(travel_s)


@compiled
def forecast(
    vehicles: Floats,
    lanes: Records,
    links: Records,
    unseen: Floats,
    weights: Floats,
    stop_s: float,
    releases: Floats,
    now_s: int,
) -> Lanes:
    """Each lane's arrivals in order: those inside the junction, those in sight, then `unseen`."""
    inside = sum([int(link.inside) for link in links])
    arrivals = np.empty(inside + len(vehicles) + unseen.size, ARRIVAL)
    first, stalled_s = np.zeros(len(lanes) + 1, np.int64), np.empty(len(lanes))
    taken = np.zeros(len(links))
    count = row = 0
    for index, lane in enumerate(lanes):
        # Whatever has lasted some time is likely to last as long again.
        stalled_s[index] = max(0.0, lane.stalled_s - STALL_S)
        lane_stop_s = stop_s if lane.headway_s > 0 else 0.0  # Pedestrians pay no stop price.
        for link in range(len(links)):
            for _ in range(int(links[link].inside) if links[link].lane == index else 0):
                _put(arrivals[count], 0.0, link, 0.0, 1.0, weights[index], 0.0)
                count += 1
        for at in range(row, row + int(lane.vehicles)):
            seen, kind = vehicles[at], int(vehicles[at, KIND])
            link, share = int(seen[LINK]), seen[SHARE]
            limit_mps = min(lane.limit_mps, _TOP_SPEEDS_MPS[kind])
            time_s = _arrival_s(seen[DISTANCE], seen[SPEED], limit_mps) + seen[DWELL]
            is_first = not taken[link]
            taken[link] += share
            if taken[link] > links[link].room:
                time_s = max(time_s, _room_s(links[link], taken[link], releases, now_s))
            moving = min(1.0, seen[SPEED] / limit_mps)
            weight = share * seen[WEIGHT]
            stop_cost = lane_stop_s * weight * moving * np.exp(-time_s / FORECAST_S)
            stop_cost *= _HEADWAY_FACTORS[kind]  # A heavy vehicle is slow to regain its speed.
            headway_s = lane.headway_s * share * _HEADWAY_FACTORS[kind]
            weight *= weights[index]
            _put(arrivals[count], time_s, link, headway_s, share, weight, stop_cost)
            if not seen[DWELL]:
                arrivals[count].queued_s *= moving
            if is_first:
                due_s = links[link].due_s
                arrivals[count].due_s = max(time_s, due_s)
                arrivals[count].patient_s = max(time_s, due_s - links[link].long_s)
            count += 1
        row += int(lane.vehicles)
        # A pedestrian who may come can still be served then, so must not hold a green for ever.
        unseen_weight = weights[index] if lane.headway_s else _UNSEEN_PEDESTRIAN
        share = moment = 0.0
        for second, coming in enumerate(unseen[index]):
            share += coming
            moment += coming * second
            if share >= _LUMP_VEH or (share > _LEAST_VEH and second - moment / share > _LUMP_S):
                time_s, link, weight = moment / share, int(lane.main_link), share * unseen_weight
                stop_cost = lane_stop_s * share * np.exp(-time_s / FORECAST_S)
                headway_s = lane.headway_s * share
                _put(arrivals[count], time_s, link, headway_s, share, weight, stop_cost)
                count += 1
                share = moment = 0.0
        first[index + 1] = count
    return Lanes(arrivals[:count], first, stalled_s, np.zeros(len(links)))


@compiled
def publish(
    releases: Floats, coming: Lanes, amounts: Floats, departs_s: Floats, now_s: int
) -> None:
    """Replace the future in a light's own rows with its new plan for each arrival's amount."""
    for row in releases:
        for second in range(now_s + 1, now_s + RING_S - PAST_S):
            row[second % RING_S] = 0.0
    for index, arrival in enumerate(coming.arrivals):
        if departs_s[index] < np.inf:
            second = now_s + max(1, round(departs_s[index]))
            releases[arrival.link, second % RING_S] += amounts[index]


@compiled
def unseen_arrivals(
    lanes: Records, feeds: Records, releases: Floats, now_s: int, horizon_s: int
) -> Floats:
    """[lane, second]: those out of sight, from the plans upstream and from the mean rate."""
    unseen = fed_arrivals(lanes, feeds, releases, now_s, horizon_s)
    for index, lane in enumerate(lanes):
        for second in range(int(lane.sight_m / lane.limit_mps) + 1, horizon_s):
            unseen[index, second] += lane.unfed_vps
    return unseen


@compiled
def fed_arrivals(
    lanes: Records, feeds: Records, releases: Floats, now_s: int, horizon_s: int
) -> Floats:
    """[lane, second]: what the lights upstream let go that is not yet in sight."""
    unseen = np.zeros((len(lanes), horizon_s))
    for feed in feeds:
        lane = lanes[feed.lane]
        travel_s = round(feed.travel_s + _PULL_AWAY_S)
        in_sight_s = min(int(lane.sight_m / lane.limit_mps + _PULL_AWAY_S), travel_s)
        for second in range(max(in_sight_s + 1, travel_s - PAST_S), horizon_s):
            released = releases[feed.row, (now_s + second - travel_s) % RING_S]
            unseen[feed.lane, second] += feed.fraction * released
    return unseen


@compiled
def still_passing(releases: Floats, paths: Records, now_s: int, occupied_s: Floats) -> None:
    """Fill in, by link, how long the vehicle that has just left will still be in the way."""
    for link, path in enumerate(paths):
        for ago_s in range(int(path.lag_s), -1, -1):
            if releases[link, (now_s - ago_s) % RING_S] > 0.99:
                occupied_s[link] = path.lag_s - ago_s


@inlined
def _room_s(link: Any, vehicles: float, releases: Floats, now_s: int) -> float:
    """When an exit has room for so many, as the next light plans to serve it."""
    room, from_s = link.room, now_s - int(_STARTING_WAVE_S * link.queue)
    for second in range(_LONGEST_BLOCK_S):
        for row in range(int(link.first_row), int(link.end_row)):
            room += releases[row, (from_s + second) % RING_S]
        if room >= vehicles:
            return float(second)
    return float(_LONGEST_BLOCK_S)


@inlined
def _arrival_s(distance_m: float, speed_mps: float, limit_mps: float) -> float:
    time_s: float = _travel_s(max(distance_m, 0.0), speed_mps, limit_mps)
    # SUMO brakes in whole seconds, which saves half a second's way.
    can_stop = speed_mps < 1 or distance_m > speed_mps * (speed_mps / (2 * BRAKING_MPS2) - 0.5)
    return max(time_s, YELLOW_USED_S + 0.01) if can_stop else time_s


@inlined
def _put(
    arrival: Any,
    time_s: float,
    link: int,
    headway_s: float,
    share: float,
    weight: float,
    stop: float,
) -> None:
    arrival.time_s, arrival.link, arrival.headway_s = time_s, link, headway_s
    arrival.share, arrival.weight, arrival.stop_cost = share, weight, stop
    arrival.patient_s = arrival.due_s = np.inf
    arrival.queued_s = time_s
