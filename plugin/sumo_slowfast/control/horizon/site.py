"""One light's tables, and its snapshot in the form that compiled code reads."""

from math import inf

import numpy as np

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.horizon.fairness import Accounts
from sumo_slowfast.control.horizon.forecast import LANE, LINK_STATE
from sumo_slowfast.control.horizon.releases import FEED
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.sensing.tables import as_tables, jam_table
from sumo_slowfast.traffic.arrays import Floats
from sumo_slowfast.traffic.junction import in_program_order, tabulate_junction
from sumo_slowfast.traffic.road_users import BICYCLE

_NOBODY_WAITS = np.array([inf, 0.0])
_NO_LIMIT_S = 1000
_LONG_WAIT_SHARE = 0.35


class Site:
    """What `horizon` keeps for one light."""

    def __init__(self, snapshot: Snapshot, first_row: int) -> None:
        light, limits, approaches = snapshot.light, snapshot.limits, snapshot.layout.approaches
        self._max_greens_s = snapshot.max_greens_s or [limits.max_green_s] * len(light.stages)
        self._max_reds_s = snapshot.max_reds_s or [limits.max_red_s] * len(light.rules)
        bike_links = {k for lane in approaches if lane.users is BICYCLE for k in lane.links}
        self.junction = tabulate_junction(
            light, snapshot.layout.paths, bike_links, snapshot.min_greens_s, self._max_greens_s
        )
        if limits.keep_order:
            self.junction = in_program_order(self.junction, light)
        stages, links = self.junction.slowness.shape
        self._gives_way = (self.junction.foes[:, :, 0] >= 0).tolist()
        self.rows = range(first_row, first_row + links)
        """Its links' place in the release table."""
        self.lanes, self.links = np.zeros(len(approaches), LANE), np.zeros(links, LINK_STATE)
        roads = [each.road for each in approaches]
        for index, (lane, approach) in enumerate(zip(self.lanes, approaches, strict=True)):
            lane["limit_mps"], lane["reach_m"] = approach.speed_mps, approach.reach_m
            lane["main_link"], lane["road"] = approach.links[0], roads.index(approach.road)
            lane["can_block"] = approach.can_block
            self.links["lane"][list(approach.links)] = index
        self.lanes["workload_weight"] = self.lanes["class_weight"] = 1.0
        self.lanes["storage_m"] = inf
        self.links["long_s"] = _LONG_WAIT_SHARE * np.array(self._max_reds_s)
        self._lane_readings = self.lanes.view(np.float64).reshape(len(approaches), -1)[:, :3]
        columns = self.links.view(np.float64).reshape(links, -1)
        self._jam_readings, self._link_readings = columns[:, :2], columns[:, 2:4]
        self.accounts = Accounts(snapshot.layout)
        self.feeds = np.zeros(0, FEED)
        self.prices = np.zeros((stages, 1))
        self.planned_s, self.in_sight = snapshot.time_s, 0
        self.decision = Decision(-1, remaining_s=0.0)

    def read(self, snapshot: Snapshot) -> tuple[Floats, int]:
        """Update the tables. Returns the vehicles, and the longest green left."""
        vehicles, self._lane_readings[:] = as_tables(snapshot.lanes)
        readings, stage = self._link_readings, snapshot.stage
        self._jam_readings[:] = jam_table(snapshot.jams, len(readings))
        readings[:] = _NOBODY_WAITS
        service, longest_wait_s = snapshot.light.stages[stage].service, -1.0
        for link, waited_s in snapshot.waiting.items():
            if not service[link]:
                readings[link, 0] = self._max_reds_s[link] - waited_s
                longest_wait_s = max(longest_wait_s, waited_s)
        for link, standing in snapshot.inside.items():
            if self._gives_way[stage][link]:
                readings[link, 1] = standing
        left_s = self._max_greens_s[stage] - min(snapshot.green_s, longest_wait_s)
        return vehicles, int(left_s) if longest_wait_s >= 0 else _NO_LIMIT_S
