"""The lights that are tuned together, with their existing plan and their traffic model."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from sumo_slowfast.network.graph import edge_of
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.writing.fixed import static_programs
from sumo_slowfast.simulation.survey.inventory import Inventory
from sumo_slowfast.traffic.lane_groups import Counts, LaneGroups, Movement, Way
from sumo_slowfast.traffic.waves.problem import Network
from sumo_slowfast.traffic.waves.search import Search
from sumo_slowfast.tuning.timing import Order, Timer, Timing, Timings


@dataclass(frozen=True)
class SignalSystem:
    """The lights that are tuned. A light is identified by its index in `timers`."""

    inventory: Inventory
    timers: tuple[Timer, ...]
    existing: Timings
    """As near to the existing plan as the limits allow."""
    ways: dict[Movement, list[Way]]
    has_stages = True

    @classmethod
    def of(cls, inventory: Inventory, limits_for: Callable[[Light], Limits]) -> "SignalSystem":
        """Take every light but those on a timetable, which would replace their plans."""
        lights = [light for light in inventory.lights if not light.other_programs]
        timers = tuple(Timer(light, limits_for(light), inventory.step_s) for light in lights)
        existing = tuple(_existing_timing(inventory, timer) for timer in timers)
        return cls(inventory, timers, existing, ways_of(inventory, lights))

    @property
    def must_change(self) -> bool:
        """Whether the existing plan breaks a limit that the user has set, and so cannot stay."""
        return any(map(self._breaks_limits, self.timers))

    def _breaks_limits(self, timer: Timer) -> bool:
        light, limits = timer.light, timer.limits
        if light.program_type != "static":  # Its times are only nominal, so the audit must tell.
            return False
        cycle_s = sum(phase.duration_s for phase in self.inventory.programs[light.id].phases)
        if not (limits.min_cycle_s or 0) <= cycle_s <= (limits.max_cycle_s or cycle_s):
            return True
        for stage, green_s in light.existing_plan().showings:
            given = limits.of_stage(stage)
            if not (given.min_green_s or 0) <= green_s <= (given.max_green_s or green_s):
                return True
        caps = timer.caps(light.cycle)
        return any(it.users_wait_s and it.room_s(light.cycle_greens_s) < 0 for it in caps)

    def programs(self, timings: Timings, program_id: str) -> str:
        """The text of an additional file that runs a plan."""
        plans = (timer.plan(timing) for timer, timing in zip(self.timers, timings, strict=True))
        return static_programs(plans, self.inventory.step_s, program_id)

    def search(self, network: Network, lights: Sequence[int], depth: int = 1) -> Search:
        """The search on the platoon model for a network that consists of these lights."""
        return Search(network, depth)


class FlowModel(LaneGroups):
    """The lane groups of a signal system, loaded with the counts of one run."""

    def __init__(self, system: SignalSystem, counts: Counts, factors: Mapping[str, float]) -> None:
        super().__init__([timer.light for timer in system.timers], system.ways, counts, factors)
        self.system, timers = system, system.timers
        self.streams = [
            it._replace(service=timers[it.light].services(it.service)) for it in self.streams
        ]

    def platoons_vps(self) -> dict[tuple[int, int], float]:
        """Leave out the lights that run free, since no offset can help their platoons."""
        ties, timers = super().platoons_vps(), self.system.timers
        return {tie: ties[tie] for tie in ties if all(timers[it].keeps_cycle for it in tie)}

    def network(self, orders: Mapping[int, Order]) -> Network:
        """These lights, with the minimum greens and change times of these orders of stages."""
        signals = [self.system.timers[light].signal(order) for light, order in orders.items()]
        return self.subnetwork(orders, signals)


def ways_of(inventory: Inventory, lights: Sequence[Light]) -> dict[Movement, list[Way]]:
    ways = defaultdict(list)
    for index, light in enumerate(lights):
        for each in light.connections:
            if not each.is_crossing:
                classes = inventory.lane_classes[each.from_lane]
                length_m = inventory.lane_length_m[each.via_lane] if each.via_lane else 0.0
                movement = Movement(edge_of(each.from_lane), edge_of(each.to_lane))
                ways[movement].append(Way(index, each.link, each.from_lane, classes, length_m))
    return dict(ways)


def _existing_timing(inventory: Inventory, timer: Timer) -> Timing:
    light = timer.light
    return timer.timing(light.cycle, light.cycle_greens_s, inventory.first_green_s[light.id])
