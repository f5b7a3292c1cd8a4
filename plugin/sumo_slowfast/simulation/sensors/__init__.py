"""Sensors: what each way of sensing reads from SUMO, paired with the estimator that reads it."""

from collections.abc import Callable
from functools import lru_cache, partial
from random import Random
from typing import NamedTuple, Protocol, TypeVar

from sumo_slowfast.network.graph import STRAIGHT, TURNAROUNDS, RoadGraph
from sumo_slowfast.sensing.camera import Displays, VehicleEstimator, counting_interval_s
from sumo_slowfast.sensing.flaws import misplaced
from sumo_slowfast.sensing.inferred.connected import ConnectedEstimator
from sumo_slowfast.sensing.inferred.installed import installed_sections
from sumo_slowfast.sensing.inferred.loops import LoopEstimator
from sumo_slowfast.sensing.inferred.occupancy import Load, OccupancyEstimator
from sumo_slowfast.sensing.inferred.stop_line import Turn
from sumo_slowfast.sensing.layout import Layout, Numbering
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.snapshot import Estimator, Traffic, with_announcements
from sumo_slowfast.sensing.tables import by_number
from sumo_slowfast.signals.model.change import whole_steps
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.sensors.camera import Camera, Radio
from sumo_slowfast.simulation.sensors.loops import Installed, Loops, lot, plan_loops
from sumo_slowfast.simulation.survey.roads import read_graph

_USUAL_TURNS = {STRAIGHT: 1.0} | dict.fromkeys(TURNAROUNDS, 0.02)
"""The relative share of traffic that is assumed for each direction until it is measured."""
_USUAL_SIDE_TURN = 0.25
_CAMERA_INTERVAL_S = 1.0

Reading = TypeVar("Reading", covariant=True)
Read = TypeVar("Read")


class Sensor(Protocol[Reading]):
    """The detectors of one light."""

    interval_s: float
    """How long it may go unread while no decision is due."""

    def read(self, time_s: float) -> Reading:
        """What it shows now."""


class Equipment(NamedTuple):
    """A light's sensor, joined to the estimator that understands its readings."""

    interval_s: float
    sense: Callable[[float], Traffic]


def equip(
    sumo: Sumo, numbering: Numbering, displays: Displays, settings: SensingSettings, seed: int
) -> list[Equipment]:
    """Each light's equipment. All share one camera or radio, which is read once for them all."""
    lights, graph = range(len(numbering.layouts)), read_graph(sumo)
    step_s = sumo.simulation.getDeltaT()

    def equipment(interval_s: float, sense: Callable[[float], Traffic]) -> Equipment:
        """Under latency every step is read, since any may be the one that a decision needs."""
        return Equipment(step_s if settings.latency_s else interval_s, sense)

    if settings.sensing == "vehicles":
        seen = _shared(Camera(sumo, numbering, settings), VehicleEstimator(numbering, displays))
        interval_s = whole_steps(_CAMERA_INTERVAL_S, step_s) * step_s
        return [equipment(interval_s, partial(seen, light)) for light in lights]
    if settings.sensing == "connected":
        reports = lru_cache(maxsize=2**16)(lambda name: lot(seed, name) < settings.share)
        listen = lru_cache(maxsize=1)(Radio(sumo, numbering, settings, reports).read)
        error_m, chance = settings.position_error_m, Random(seed)

        def connected(light: int, layout: Layout) -> Equipment:
            estimator = ConnectedEstimator(layout, _turns(graph, layout), settings.share)

            def sense(time_s: float) -> Traffic:
                heard = by_number(listen(time_s), numbering.lanes_of[light])
                for lane in heard if error_m else ():
                    lane.update(zip(lane, misplaced(lane.values(), error_m, chance), strict=True))
                return estimator.update(heard, time_s, displays.of(light, time_s))

            return equipment(counting_interval_s(layout), sense)

        return list(map(connected, lights, numbering.layouts))
    heard = _shared(Radio(sumo, numbering, settings, None), VehicleEstimator(numbering, displays))

    def joined(light: int, sensor: Sensor[Read], estimator: Estimator[Read]) -> Equipment:
        layout = numbering.layouts[light]
        listens = settings.transit_weights(layout) or any(
            it.is_crossing for it in layout.approaches
        )

        def sense(time_s: float) -> Traffic:
            traffic = estimator.update(sensor.read(time_s), time_s, displays.of(light, time_s))
            return with_announcements(traffic, heard(light, time_s)) if listens else traffic

        return equipment(sensor.interval_s, sense)

    def detectors(light: int, layout: Layout) -> Equipment:
        turns = _turns(graph, layout)
        if settings.sensing == "loops":
            plan = plan_loops(sumo, graph, layout)
            loops = Loops(sumo, plan.sites, settings, seed)
            return joined(light, loops, LoopEstimator(layout, turns, plan.sections))
        if settings.sensing == "installed":
            estimator = LoopEstimator(layout, turns, installed_sections(layout, turns))
            return joined(light, Installed(sumo, layout, settings, seed), estimator)
        lanes = _Occupancy(sumo, layout)
        return joined(light, lanes, OccupancyEstimator(layout, turns, lanes.via_lengths_m))

    return list(map(detectors, lights, numbering.layouts))


class _Occupancy:
    """Reads the count, mean speed and occupancy of the lanes before, in and beyond a junction."""

    interval_s = 1.0

    def __init__(self, sumo: Sumo, layout: Layout) -> None:
        self._lane = sumo.lane
        vias = [each.via_lane for each in layout.light.connections if each.via_lane]
        self.via_lengths_m: dict[str, float] = {lane: sumo.lane.getLength(lane) for lane in vias}
        roads = [each.stretches for each in layout.approaches if not each.is_crossing]
        around = [it.lane for stretches in (*roads, *layout.exits.values()) for it in stretches]
        self._lanes = list(dict.fromkeys([*around, *vias]))

    def read(self, time_s: float) -> dict[str, Load]:
        count_on, speed_on = self._lane.getLastStepVehicleNumber, self._lane.getLastStepMeanSpeed
        return {
            lane: Load(count, speed_on(lane), self._lane.getLastStepOccupancy(lane))
            for lane in self._lanes
            if (count := count_on(lane))
        }


def _shared(camera: Camera, estimator: VehicleEstimator) -> Callable[[int, float], Traffic]:
    """A light's traffic at a time. The first light to ask at that time has the camera read."""
    read_s = None

    def traffic(light: int, time_s: float) -> Traffic:
        nonlocal read_s
        if time_s != read_s:
            estimator.update(camera.read(time_s), read_s := time_s)
        return estimator.traffic(light)

    return traffic


def _turns(graph: RoadGraph, layout: Layout) -> dict[int, Turn]:
    return {
        it.link: Turn(
            _USUAL_TURNS.get(graph.direction(it), _USUAL_SIDE_TURN),
            graph.limit_mps[it.via_lane or it.to_lane],
        )
        for it in layout.light.connections
    }
