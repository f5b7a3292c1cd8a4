"""The sequencer's clocks: the waits at red, and the holds for vehicles in the junction."""

from collections.abc import Collection, Mapping
from itertools import product

from sumo_slowfast.signals.model.change import whole_steps
from sumo_slowfast.signals.sequencing.deadlines import Deadlines

_HOLD_PER_VEHICLE_S = 2.0
"""A saturation headway. A hold gives one to each vehicle inside, and one more for starting up."""
_LONGEST_HOLD_S = 8.0
"""Time for the three vehicles that fit inside a junction. Any slower ones face a blocked exit."""
_LOST_SIGHT_S = 10.0
"""Sensors may lose a waiting vehicle or pedestrian for this long."""


class Holds:
    """Decides how long a change pauses for vehicles in the junction. Its pauses share one limit."""

    def __init__(self, step_s: float) -> None:
        self.shortest = whole_steps(2 * _HOLD_PER_VEHICLE_S, step_s)
        """The steps for a single vehicle."""
        self._step_s = step_s
        self._stuck: set[int] = set()
        self.restart()

    def restart(self) -> None:
        """Call as a change begins."""
        self._asked, self._most_vehicles = 0, 0

    def wants_step(self, watched: Collection[int], inside: Mapping[int, int]) -> bool:
        """Whether to pause for one more step.

        A link whose vehicles outstay a hold gets no other until it is found clear, so that a full
        exit costs the light one hold, and not one in every cycle.
        """
        self._stuck -= {link for link in watched if not inside.get(link)}
        blocking = {k: inside[k] for k in watched if inside.get(k) and k not in self._stuck}
        if not blocking:
            return False
        self._most_vehicles = max(self._most_vehicles, *blocking.values())
        hold_s = min((self._most_vehicles + 1) * _HOLD_PER_VEHICLE_S, _LONGEST_HOLD_S)
        if self._asked >= whole_steps(hold_s, self._step_s):
            self._stuck.update(blocking)
            return False
        self._asked += 1
        return True


class Waits:
    """Tracks the step at which each link's wait began. It lasts until green, even out of sight."""

    def __init__(self, table: Deadlines, step_s: float) -> None:
        self.heard: frozenset[int] = frozenset()
        """The links at which somebody waits now."""
        self._table, self._lost_sight = table, whole_steps(_LOST_SIGHT_S, step_s)
        self._stage, self._reds = 0, frozenset[int]()
        self._since: dict[int, int] = {}
        self._gone_at: dict[int, int] = {}
        self._roads: list[set[str]] = [set() for _ in table.light.rules]
        for each in table.light.connections:
            if not each.is_crossing:
                self._roads[each.link].add(each.from_lane.rpartition("_")[0])

    def since(self, links: Collection[int] | None = None) -> dict[int, int]:
        """When the wait began at each of these links that is red; by default, at those `heard`."""
        links = self.heard if links is None else links
        return {link: step for link, step in self._since.items() if link in links}

    def begin(self, stage: int, reds: frozenset[int], now: int) -> None:
        """Call as a change to `stage` begins."""
        self._stage, self._reds = stage, reds
        self._since = self.since(reds)
        self._start_clocks(now)

    def hear(self, waiting: frozenset[int], now: int, free_at: int) -> None:
        """Record which links now have somebody waiting. No change can begin before `free_at`."""
        table = self._table
        gone, new = self.heard - waiting, waiting - self.heard
        self.heard = waiting
        self._gone_at.update(dict.fromkeys(gone, now))
        # A wait that was long out of sight is likely a new one. Restart it if others would be late.
        doubtful = [k for k in self.since(new) if now - self._gone_at[k] > self._lost_sight]
        free_at = max(now, free_at)
        if doubtful and table.most_urgent(self._stage, table.due(self.since()))[1] < free_at:
            for link in doubtful:
                del self._since[link]
        # Whoever changes lanes goes on waiting.
        for link, (left, step) in product(new & self._reds, self.since(gone).items()):
            if self._roads[link] & self._roads[left]:
                self._since[link] = min(step, self._since.get(link, now))
        self._start_clocks(now)

    def _start_clocks(self, now: int) -> None:
        table = self._table
        for link in self.heard & self._reds:
            # Whoever waits at the take-over may have done so for a whole cycle of the program.
            unseen = table.stale if now else min(table.existing_cycle, table.max_red[link])
            self._since.setdefault(link, now - unseen)
