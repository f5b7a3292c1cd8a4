"""The cyclic platoon model: what a plan costs, second by second over one cycle.

As in TRANSYT, a stream's arrivals are its neighbours' departures, late by the travel time and a
little spread out, and they wait in a fluid queue. Added to that queue are the vehicles that random
arrivals leave over at the end of a green, a price for stops, and one for outgrowing the road.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sumo_slowfast.traffic import Floats, Ints, Records
from sumo_slowfast.traffic.compiled import compiled
from sumo_slowfast.traffic.waves.problem import Network

# A platoon is slower than the limit, since it starts from rest and follows its slowest driver.
_TRAVEL_TIME_FACTOR = 1.12
_PLATOON_PULL_AWAY_S = 0.7
_DISPERSION = 0.15  # the share of the travel time over which it spreads (Robertson's recurrence)
_RESTART_S = 2  # how much later a vehicle that stopped reaches the next light than one that rolled
STOP_PRICE_S = 4.0  # what a vehicle loses in gathering speed again, beyond its wait
_SPILLBACK_PRICE = 2.0  # how many others a vehicle holds up if it does not fit on its road
PERIOD_S = 1800.0  # how long demand lasts, which bounds the queue of a stream over capacity
_METERING = 0.5  # the share of the randomness in arrivals that a light upstream takes out

_STAGE = np.dtype([("min_green_s", "i8"), ("change_s", "i8")])
_FEED = np.dtype([("source", "i8"), ("lag_s", "i8"), ("flow_vps", "f8")])
_STREAM = np.dtype(
    [(name, "i8") for name in ("light", "first_stage", "stages", "first_feed", "feeds")]
    + [(name, "f8") for name in ("flow_vps", "fed_vps", "spread_s", "storage_veh")]
)


class Tables(NamedTuple):
    """A network as flat arrays for compiled code. Stages are sorted by light, feeds by target."""

    stages: Records
    streams: Records
    feeds: Records
    capacity_vps: Floats
    """By stream, then by the stage of its light."""
    first_stage: Ints
    """By light, with one more entry that marks the end."""


class Reach(NamedTuple):
    """The streams on which a change at a light is judged: `streams[first[i] : first[i + 1]]`."""

    first: Ints
    streams: Ints


class State(NamedTuple):
    """A plan, with the departures and costs that `update` last computed for it."""

    greens_s: Ints
    """By stage, in the order of `Tables.stages`."""
    offsets_s: Ints
    departures: Floats
    """By stream and second of the cycle, as a multiple of the stream's mean flow."""
    costs: Floats
    """By stream, in seconds lost per second."""
    scratch: Floats


def tabulate(network: Network) -> Tables:
    """Flatten a network. Feeds that bring more than a stream carries are scaled down."""
    _check(network)
    stages = [
        (max(1, math.ceil(min_green_s)), math.ceil(change_s))
        for signal in network.signals
        for min_green_s, change_s in zip(signal.min_green_s, signal.change_s, strict=True)
    ]
    counts = np.array([len(signal.change_s) for signal in network.signals], np.int64)
    first_stage = np.concatenate(([0], counts.cumsum()))
    streams = np.zeros(len(network.streams), _STREAM)
    capacity_vps = np.zeros((len(streams), counts.max(initial=0)))
    for index, stream in enumerate(network.streams):
        capacity_vps[index, : len(stream.service)] = stream.service
        capacity_vps[index] *= stream.saturation_vps
    streams["light"] = [stream.light for stream in network.streams]
    streams["first_stage"] = first_stage[streams["light"]]
    streams["stages"] = counts[streams["light"]]
    streams["storage_veh"] = [stream.storage_veh for stream in network.streams]
    # No timing helps a stream that no stage serves.
    is_served = capacity_vps.any(axis=1)
    streams["flow_vps"] = np.where(is_served, [stream.flow_vps for stream in network.streams], 0)
    feeds = _attach_feeds(network, streams)
    return Tables(np.array(stages, _STAGE), streams, feeds, capacity_vps, first_stage)


def reach_of(network: Network, depth: int) -> Reach:
    """List each light's own streams, then those up to `depth` feeds downstream, nearest first."""
    targets: list[set[int]] = [set() for _ in network.streams]
    for feed in network.feeds:
        if feed.flow_vps > 0:
            targets[feed.source].add(feed.target)
    reached: list[list[int]] = [[] for _ in network.signals]
    for index, stream in enumerate(network.streams):
        reached[stream.light].append(index)
    for streams in reached:
        front: Sequence[int] = streams
        for _ in range(depth):
            front = sorted({t for stream in front for t in targets[stream]}.difference(streams))
            streams.extend(front)
    first = np.cumsum([0, *map(len, reached)], dtype=np.int64)
    return Reach(first, np.array([stream for streams in reached for stream in streams], np.int64))


@compiled
def overflow_veh(flow_vps: float, capacity_vps: float, cycle_s: int, randomness: float) -> float:
    """The mean queue left at the end of a green.

    Below capacity this is Miller's formula. It bends over into the steady growth of an overloaded
    queue by the usual coordinate transformation.
    """
    load = flow_vps / capacity_vps
    slack = max(0.0, 1 - load) / load
    noise = randomness * math.exp(-1.33 * math.sqrt(capacity_vps * cycle_s) * slack)
    served = capacity_vps * PERIOD_S
    return served / 4 * (load - 1 + math.sqrt((load - 1) ** 2 + 4 * noise / served))


@compiled
def update(tables: Tables, state: State, indices: Ints, platoons: bool) -> float:
    """Work out the departures and costs of some streams, in turn; return their summed cost.

    Without `platoons`, vehicles arrive evenly. It is one function, since numba spends more on
    passing these arrays to a helper than the helper would on its work.
    """
    capacity, arrivals, departures = state.scratch[0], state.scratch[1], state.departures
    cycle_s = len(capacity)
    total = 0.0
    for index in indices:
        stream = tables.streams[index]
        if stream.flow_vps <= 0:
            continue

        # Capacity. Between two stages a stream gets the lesser of what they give it.
        second = state.offsets_s[stream.light]
        capacity_vps = 0.0
        for stage in range(stream.stages):
            green_s = state.greens_s[stream.first_stage + stage]
            during = tables.capacity_vps[index, stage]
            after = min(during, tables.capacity_vps[index, (stage + 1) % stream.stages])
            for elapsed_s in range(green_s + tables.stages[stream.first_stage + stage].change_s):
                rate = during if elapsed_s < green_s else after
                capacity[second] = rate
                capacity_vps += rate
                second = second + 1 if second + 1 < cycle_s else 0
        capacity_vps /= cycle_s

        # Arrivals.
        for second in range(cycle_s):
            arrivals[second] = stream.flow_vps - (stream.fed_vps if platoons else 0.0)
        for row in range(stream.first_feed, stream.first_feed + stream.feeds * platoons):
            feed = tables.feeds[row]
            source, flow_vps, lag_s = feed.source, feed.flow_vps, feed.lag_s % cycle_s
            for second in range(lag_s):
                arrivals[second] += flow_vps * departures[source, second - lag_s + cycle_s]
            for second in range(cycle_s - lag_s):
                arrivals[second + lag_s] += flow_vps * departures[source, second]

        # The queue. It repeats from the second cycle on, since only what can be served joins it.
        served_vps = min(stream.flow_vps, capacity_vps)
        kept = stream.spread_s / (1 + stream.spread_s)
        joining = (1 - kept) * served_vps / stream.flow_vps
        arriving, queue = served_vps, 0.0
        for second in range(cycle_s):
            arriving = kept * arriving + joining * arrivals[second]
            queue = max(0.0, queue + (arriving - capacity[second]))
        waiting = stops = spilled = 0.0
        randomness = 1 - _METERING * stream.fed_vps / stream.flow_vps
        leftover = overflow_veh(stream.flow_vps, capacity_vps, cycle_s, randomness)
        room = stream.storage_veh - min(leftover, stream.storage_veh)
        per_vehicle = 1 / served_vps
        for second in range(cycle_s):
            departures[index, second] = 0.0
        for second in range(cycle_s):
            arriving = kept * arriving + joining * arrivals[second]
            left = max(0.0, queue + (arriving - capacity[second]))
            leaving = queue + arriving - left
            restarting = min(queue, leaving)
            late = second + _RESTART_S - (cycle_s if second + _RESTART_S >= cycle_s else 0)
            departures[index, second] += (leaving - restarting) * per_vehicle
            departures[index, late] += restarting * per_vehicle
            queue = left
            waiting += queue
            stops += restarting
            spilled += max(0.0, queue - room)
        cost = leftover + (waiting + STOP_PRICE_S * stops + _SPILLBACK_PRICE * spilled) / cycle_s
        state.costs[index] = cost
        total += cost
    return total


def _check(network: Network) -> None:
    """Refuse indices that are out of range, since compiled code does not check them."""
    stages = {light: len(signal.change_s) for light, signal in enumerate(network.signals)}
    if not all(stages.values()):
        raise ValueError("every light needs a stage")
    if any(len(stream.service) != stages.get(stream.light) for stream in network.streams):
        raise ValueError("a stream needs a light, and one service for each of its stages")
    streams = range(len(network.streams))
    if any(feed.source not in streams or feed.target not in streams for feed in network.feeds):
        raise ValueError("a feed names a stream that does not exist")


def _attach_feeds(network: Network, streams: Records) -> Records:
    """Return the table of feeds, and fill in the columns of `streams` that refer to it."""
    rows = sorted((feed for feed in network.feeds if feed.flow_vps > 0), key=lambda f: f.target)
    source, target, flow_vps, travel_s = np.array(rows, float).reshape(-1, 4).T
    target = target.astype(np.int64)

    def total(values: Floats) -> Floats:
        return np.bincount(target, values, len(streams)).astype(np.float64)

    travel_s = _TRAVEL_TIME_FACTOR * travel_s + _PLATOON_PULL_AWAY_S
    lag_s = np.floor((1 - _DISPERSION) * travel_s)
    offered_vps = np.maximum(total(flow_vps), 1e-12)
    streams["feeds"] = np.bincount(target, minlength=len(streams))
    streams["first_feed"] = streams["feeds"].cumsum() - streams["feeds"]
    streams["fed_vps"] = np.minimum(total(flow_vps), streams["flow_vps"])
    streams["spread_s"] = total(flow_vps * (travel_s - lag_s)) / offered_vps
    feeds = np.zeros(len(rows), _FEED)
    feeds["source"], feeds["lag_s"] = source, lag_s
    feeds["flow_vps"] = flow_vps * (streams["fed_vps"] / offered_vps)[target]
    return feeds
