"""Finds green waves for the flows sensed so far, and puts a price on straying from them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from sumo_slowfast.control.flows import LinkFlow, link_rates_vps
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.traffic import Floats
from sumo_slowfast.traffic.driving import USUAL_HEADWAY_S
from sumo_slowfast.traffic.junction import Junction, share_left
from sumo_slowfast.traffic.waves import problem
from sumo_slowfast.traffic.waves.problem import MeasuredLane, Network, Signal, Wave
from sumo_slowfast.traffic.waves.search import find_wave

_RARE_VPS = 0.002
"""A link with fewer arrivals needs no place in every cycle."""
_USUAL_GREEN_SHARE = 0.4
_LEAST_TIE = 0.15
"""Two lights share a cycle if the platoons between them are this share of the busier's traffic."""


class Cycle(NamedTuple):
    """A light's stages in order. Its greens include the seconds that traffic flows in a change."""

    order: list[int]
    signal: Signal
    lingers_s: list[int]
    """Those seconds, for each place in the order."""
    services: Floats
    """[link, place]: the share of the saturation flow that gets through."""


def cycle_of(snapshot: Snapshot, junction: Junction) -> Cycle:
    """Few stages that between them have room for all regular traffic, in the program's order."""
    light, link_vps = snapshot.light, link_rates_vps(snapshot)
    stages, links = junction.slowness.shape
    services = np.array(
        [[share_left(light, stage, k, link_vps) for k in range(links)] for stage in range(stages)]
    )
    rates_vps = np.array([link_vps.get(link, 0.0) for link in range(links)])
    order = _order(services, rates_vps) if stages > 2 else list(range(stages))
    following = np.roll(order, -1)
    ending_vps = rates_vps * (services[order] > 0) * (services[following] == 0)
    closes_s = junction.changes["closes_s"][order, following]
    lingers_s = np.rint((ending_vps * closes_s).sum(1) / (ending_vps.sum(1) + 1e-9)).astype(int)
    greens_s = junction.min_green_s[order] + lingers_s
    changes_s = junction.change_s[order, following] - lingers_s
    signal = Signal(tuple(greens_s.tolist()), tuple(changes_s.tolist()))
    return Cycle(order, signal, lingers_s.tolist(), services[order].T)


class WavePricer:
    """Keeps each subnetwork's last wave, so that the next one stays close to it."""

    def __init__(self) -> None:
        self._waves: dict[tuple[str, ...], Wave] = {}

    def prices(
        self,
        snapshots: Mapping[str, Snapshot],
        junctions: Mapping[str, Junction],
        flows: Sequence[LinkFlow],
        now_s: float,
    ) -> dict[str, Floats]:
        """For each light, [stage, time % cycle]: what a second of showing that stage costs.

        The price is the light's part of the delay that the wave saves each second. Where
        coordination gains nothing, the lights are therefore left to themselves.
        """
        tables = {name: np.zeros((len(it.min_green_s), 1)) for name, it in junctions.items()}
        previous, self._waves = self._waves, {}
        for names in problem.subnetworks(snapshots, _ties(snapshots, flows)):
            if len(names) == 1:
                continue
            cycles = {name: cycle_of(snapshots[name], junctions[name]) for name in names}
            network = _network(snapshots, cycles, flows)
            wave = self._waves[names] = find_wave(network, previous.get(names), now_s)
            for light, (name, price) in enumerate(zip(names, _worth(network, wave), strict=True)):
                cycle = cycles[name]
                tables[name] = np.full((len(tables[name]), wave.cycle_s), price)
                for place, start_s in enumerate(wave.green_starts_s(network, light)):
                    change_s = int(cycle.signal.change_s[place - 1]) + cycle.lingers_s[place - 1]
                    end_s = start_s + wave.greens_s[light][place] - cycle.lingers_s[place]
                    seconds = np.arange(start_s - change_s, end_s)
                    tables[name][cycle.order[place], seconds % wave.cycle_s] = 0.0
        return tables


def _order(services: Floats, rates_vps: Floats) -> list[int]:
    """Pick stages greedily until all are served. A turn with too few gaps needs protection."""
    capacities_vps = services * _USUAL_GREEN_SHARE / USUAL_HEADWAY_S
    suffices = (services > 0) & ((capacities_vps >= rates_vps) | (services == services.max(0)))
    unserved_vps = np.where(rates_vps > _RARE_VPS, rates_vps, 0.0)
    order: list[int] = []
    while (served_vps := (services * suffices) @ unserved_vps).any():
        order.append(int(served_vps.argmax()))
        unserved_vps[suffices[order[-1]]] = 0.0
    return sorted(order) or [0]


def _ties(snapshots: Mapping[str, Snapshot], flows: Sequence[LinkFlow]) -> list[tuple[str, str]]:
    totals_vps = {name: sum(link_rates_vps(it).values()) for name, it in snapshots.items()}
    between_vps: dict[tuple[str, str], float] = defaultdict(float)
    for flow in flows:
        one, other = sorted((flow.light, flow.feed.light))
        between_vps[one, other] += problem.platoon_vps(flow.flow_vps, flow.feed.travel_s)
    return [
        (one, other)
        for (one, other), flow_vps in between_vps.items()
        if flow_vps >= _LEAST_TIE * max(totals_vps[one], totals_vps[other])
    ]


def _worth(network: Network, wave: Wave) -> Floats:
    """By light, its traffic times the mean delay that the wave saves a vehicle."""
    lights_vps = np.zeros(len(network.signals))
    for stream in network.streams:
        lights_vps[stream.light] += stream.flow_vps
    savings_s = np.subtract(wave.uncoordinated_delay_s, wave.delay_s)
    return lights_vps * max(0.0, float(lights_vps @ savings_s / (lights_vps.sum() + 1e-9)))


def _network(
    snapshots: Mapping[str, Snapshot], cycles: Mapping[str, Cycle], flows: Sequence[LinkFlow]
) -> Network:
    lanes: list[MeasuredLane] = []
    lights, first_lanes = {}, {}
    for light, name in enumerate(cycles):
        lights[name], first_lanes[name] = light, len(lanes)
        for lane in snapshots[name].lanes:
            approach = lane.approach
            rates = zip(approach.links, lane.arrival_rates_vps, strict=True)
            rates_vps = {} if approach.is_crossing else dict(rates)
            lanes.append(MeasuredLane(light, approach.road, rates_vps, lane.discharge_rate_vps))
    transfers = []
    for name, feed, flow_vps, _ in flows:
        if name in lights and feed.light in lights:
            ends = lights[name], feed.link, first_lanes[feed.light] + feed.approach
            transfers.append(problem.Transfer(*ends, flow_vps, feed.distance_m, feed.travel_s))
    signals = [cycle.signal for cycle in cycles.values()]
    services = [cycle.services.tolist() for cycle in cycles.values()]
    return problem.measured_network(signals, services, lanes, transfers)
