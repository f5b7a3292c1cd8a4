"""`clear-then-extend`: the slower-is-faster effect as a controller with one dial."""

from dataclasses import dataclass, field
from itertools import takewhile

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.demand import open_links
from sumo_slowfast.errors import InputError, require_between
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.theory import Strategy
from sumo_slowfast.traffic.driving import STALL_S, YELLOW_USED_S, travel_s

_MOST_EXTRA_S = 600


@dataclass
class _Progress:
    """Where one light is in its cycle."""

    own_links: list[frozenset[int]]
    """By stage, the links whose queues it has to clear."""
    arrivals: list[float]
    """By stage, its arrival rates summed over all decisions, so that the busiest stays so."""
    place: int = 0
    """An index into the cycle, which may hold a stage twice."""
    cleared_s: float = 0.0


@dataclass
class ClearThenExtend:
    """Serves the stages in the program's order until each has cleared, and one for `extra_s` more.

    This is the experiment of Helbing and Mazloumian, for any number of stages. A stage that nobody
    is approaching is skipped. A queue is those who were slowed to under half the limit: to wait for
    anybody close behind them, as the other controllers do, would be an extension already.
    """

    extra_s: float = 0.0
    main_stage: int = -1
    """The stage that is extended. At -1, or at a light that lacks it, that is the busiest."""
    _progress: dict[str, _Progress] = field(default_factory=dict, init=False, repr=False)

    def __post_init__(self) -> None:
        require_between("extra_s", self.extra_s, 0, _MOST_EXTRA_S)
        if not isinstance(self.main_stage, int) or self.main_stage < -1:
            raise InputError(f"main_stage={self.main_stage} is no stage; use inspect's numbers")

    def decide(self, snapshot: Snapshot) -> Decision:
        light, stage, now_s = snapshot.light, snapshot.stage, snapshot.time_s
        if light.id not in self._progress:
            self._progress[light.id] = _Progress(_own_links(light), [0.0] * len(light.stages))
        state = self._progress[light.id]
        main = self._main(snapshot, state)
        through_s = _through_s(snapshot, state.own_links[stage])
        state.cleared_s = max(state.cleared_s, now_s - snapshot.green_s, *through_s)
        if now_s < state.cleared_s:
            return Decision(stage, Strategy.CLEAR)
        if stage == main and now_s < state.cleared_s + self.extra_s:
            return Decision(stage, Strategy.EXTEND, state.cleared_s + self.extra_s - now_s)
        return Decision(_following(snapshot, state), Strategy.CLEAR)

    def _main(self, snapshot: Snapshot, state: _Progress) -> int:
        cycle = snapshot.light.cycle
        if self.main_stage in cycle:
            return self.main_stage
        for lane in (lane for lane in snapshot.lanes if not lane.approach.is_crossing):
            for link, rate_vps in zip(lane.approach.links, lane.arrival_rates_vps, strict=True):
                for stage, links in enumerate(state.own_links):
                    state.arrivals[stage] += rate_vps * (link in links)
        return max(cycle, key=state.arrivals.__getitem__)


def _own_links(light: Light) -> list[frozenset[int]]:
    """A link that is protected in some stage is cleared there, and one that never stops nowhere."""
    shown = [light.stages[stage] for stage in light.cycle]
    protected = frozenset[int]().union(*(stage.protected for stage in shown))
    unstopped = frozenset.intersection(*(stage.served for stage in shown))
    return [(stage.protected | (stage.served - protected)) - unstopped for stage in light.stages]


def _through_s(snapshot: Snapshot, own_links: frozenset[int]) -> list[float]:
    """When each queued vehicle that can leave will be too near the line to stop for a yellow."""
    moving = open_links(snapshot.light.stages[snapshot.stage], snapshot.jams)
    return [
        snapshot.time_s + travel_s(it.distance_m, it.speed_mps, limit_mps) - YELLOW_USED_S
        for lane in snapshot.lanes
        if not lane.approach.is_crossing and lane.stalled_s < STALL_S
        for limit_mps in [lane.approach.speed_mps]
        for it in takewhile(lambda it: it.link in moving, lane.vehicles)
        if it.link in own_links and it.speed_mps < limit_mps / 2 and not it.dwell_s
    ]


def _following(snapshot: Snapshot, state: _Progress) -> int:
    """The next stage of the cycle that somebody wants, or else simply the next."""
    cycle = snapshot.light.cycle
    places = [(state.place + step) % len(cycle) for step in range(len(cycle))]
    state.place = next((it for it in places if cycle[it] == snapshot.stage), state.place)
    ahead = [cycle[(state.place + step) % len(cycle)] for step in range(1, len(cycle) + 1)]
    wanted = {it.link for lane in snapshot.lanes for it in lane.vehicles}.union(snapshot.waiting)
    others = (stage for stage in ahead if stage != snapshot.stage)
    return next((stage for stage in others if wanted & state.own_links[stage]), ahead[0])
