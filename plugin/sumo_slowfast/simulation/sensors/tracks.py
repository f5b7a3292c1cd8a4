"""Which stop line each vehicle is bound for, asked of SUMO only when that may have changed."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, count, repeat

import numpy as np

from sumo_slowfast.network.graph import edge_of, is_inner
from sumo_slowfast.sensing.layout import Numbering
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.tables import DWELL, KIND, LINK, NUMBER, SHARE, TURN, WEIGHT
from sumo_slowfast.signals.model.phases import is_dark
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.traffic import Flags, Floats, Ints
from sumo_slowfast.traffic.driving import ROAD_USERS, road_user

LINE, ANNOUNCES, _LANE, _UNTIL, COLUMNS = range(TURN + 1, TURN + 6)
"""Further columns of a table of vehicles: the stop line as a position on the vehicle's lane, which
is infinite if it is bound elsewhere; 1 for transit; and where and until when all this holds."""

_TURN_MEMORY_S = 30.0
"""A vehicle can be rerouted while it waits or given another type, so it is asked now and then."""
_WAYS_DIFFER_M = 10.0
"""A vehicle's own way to the line may be a little shorter than the layout's."""
_KINDS = {each.name: kind for kind, each in enumerate(ROAD_USERS)}


class Tracks:
    """A row for each vehicle on the watched lanes, carried over from one look to the next."""

    def __init__(self, sumo: Sumo, numbering: Numbering, settings: SensingSettings) -> None:
        self._numbering = numbering
        self._lights = {it.light.id: light for light, it in enumerate(numbering.layouts)}
        self.lights_on: dict[str, tuple[int, ...]] = {}
        """By SUMO's lane, the lights that have it in view."""
        self._second_lines: dict[str, tuple[int, int, float]] = {}
        nearest_m: dict[str, float] = defaultdict(lambda: math.inf)
        for light, layout in enumerate(numbering.layouts):
            for each in (it for it in layout.approaches if not it.is_crossing):
                for lane, length_m, offset_m in each.stretches:
                    nearest_m[lane] = min(nearest_m[lane], offset_m + length_m - each.stop_offset_m)
                    self.lights_on[lane] = tuple({*self.lights_on.get(lane, ()), light})
                # SUMO reports no signal ahead of a vehicle that is inside the junction.
                if is_inner(each.lane):
                    self._second_lines[each.lane] = light, each.links[0], each.stretches[0].length_m
        self.lanes = list(nearest_m)
        """SUMO's lanes on which vehicles are in view. A census must list these first."""
        lines_m = np.array([*nearest_m.values(), math.inf])
        self._view_from_m = lines_m - settings.range_m - _WAYS_DIFFER_M
        usual = {} if settings.priority == "none" else dict.fromkeys(settings.class_weights, 1.0)
        self._weights = [usual | settings.transit_weights(it) for it in numbering.layouts]
        self._lane_of_turn = numbering.lane_of_turn.tolist()
        self._after_change = dict(self._turns_after_lane_change())
        self._turn = cache(self._nearest_turn)
        self._signals_ahead = sumo.vehicle.getNextTLS
        self._class_of = sumo.vehicle.getVehicleClass
        self._numbers = count()
        self._rows: dict[str, int] = {}
        self._table = np.full((1, COLUMNS), -1.0)
        """Its last row is that of a vehicle of which nothing is known."""
        self._table[0, [SHARE, DWELL, ANNOUNCES, LINE]] = 1.0, 0.0, 0.0, math.inf

    def follow(
        self, names: Sequence[str], lanes: Ints, positions_m: Floats, time_s: float
    ) -> tuple[Floats, Flags]:
        """These vehicles' rows, and whether each is near enough to a stop line to be up to date."""
        earlier = chain(map(self._rows.get, names, repeat(-1)), [-1])
        self._table = self._table.take(np.fromiter(earlier, np.int64, len(names) + 1), 0)
        self._rows = dict(zip(names, count()))
        table = self._table[:-1]
        is_near = positions_m >= self._view_from_m.take(lanes, mode="clip")
        is_stale = (table[:, _LANE] != lanes) | (table[:, _UNTIL] <= time_s)
        if len(rows := (is_stale & is_near).nonzero()[0]):
            tracks = table.take(rows, 0).tolist()
            places = rows.tolist(), lanes[rows].tolist(), positions_m[rows].tolist()
            for track, row, lane, position_m in zip(tracks, *places, strict=True):
                known = self._after_change.get((lane, track[TURN]))
                if known and track[_UNTIL] > time_s and track[LINE] < math.inf:
                    track[LINK], track[TURN], track[LINE] = known
                else:
                    self._identify(track, names[row], self.lanes[lane], position_m, time_s)
                track[_LANE] = lane
            table[rows] = tracks
        return table, is_near

    def leads_to_light(self, lane: str, turn: int) -> bool:
        """Whether a lane is in view of the light that a turn belongs to."""
        approach, lanes_of = self._lane_of_turn[turn], self._numbering.lanes_of
        spans = (lanes_of[light] for light in self.lights_on.get(lane, ()))
        return any(it.start <= approach < it.stop for it in spans)

    def _turns_after_lane_change(
        self,
    ) -> Iterator[tuple[tuple[int, float], tuple[int, int, float]]]:
        """Map a stop lane and a vehicle's earlier turn to its link, turn and line on that lane.

        A lane change keeps the exit, so SUMO need not be asked if the lane has one link to there.
        """
        places = {lane: place for place, lane in enumerate(self.lanes)}
        for light, layout in enumerate(self._numbering.layouts):
            ways: dict[tuple[str, str], list[tuple[str, int, int, float]]] = defaultdict(list)
            uses: Counter[int] = Counter()
            for at, each in enumerate(layout.approaches):
                for way in layout.light.connections:
                    if way.from_lane == each.lane and not each.is_crossing:
                        uses[turn := self._numbering.turn(light, at, way.link)] += 1
                        line_m = each.stretches[0].length_m - each.stop_offset_m
                        roads = each.road, edge_of(way.to_lane)
                        ways[roads].append((each.lane, way.link, turn, line_m))
            for alike in ways.values():
                lanes = [lane for lane, *_ in alike]
                turns = [turn for _, _, turn, _ in alike if uses[turn] == 1]
                for lane, link, turn, line_m in alike:
                    if lanes.count(lane) == 1:
                        yield from (((places[lane], it), (link, turn, line_m)) for it in turns)

    def _identify(
        self, track: list[float], name: str, lane: str, position_m: float, time_s: float
    ) -> None:
        track[_UNTIL], track[LINE] = time_s + _TURN_MEMORY_S, math.inf
        signal = self._second_lines.get(lane) or self._signal_ahead(name, lane, position_m)
        if signal is None:
            return
        light, link, line_m = signal
        if (turn := self._turn(lane, light, link)) < 0:
            return
        if track[NUMBER] < 0:
            track[NUMBER] = next(self._numbers)
        user = road_user(self._class_of(name))
        track[KIND], weight = _KINDS[user.name], self._weights[light].get(user.name)
        track[WEIGHT], track[ANNOUNCES] = (1.0, 0.0) if weight is None else (weight, 1.0)
        track[LINK], track[TURN] = link, turn
        track[LINE] = line_m - self._numbering.approaches[self._lane_of_turn[turn]].stop_offset_m

    def _signal_ahead(
        self, name: str, lane: str, position_m: float
    ) -> tuple[int, int, float] | None:
        """The light, the link, and the line as a position on the vehicle's own lane."""
        for light_id, link, distance_m, letter in self._signals_ahead(name):
            if (light := self._lights.get(light_id, -1)) in self.lights_on[lane]:
                return light, link, distance_m + position_m
            if not is_dark(letter):
                break
        return None

    def _nearest_turn(self, lane: str, light: int, link: int) -> int:
        """Of the approaches that share a link, take the one that this lane leads to. -1 if none."""
        choices = [
            (not any(it.lane == lane for it in approach.stretches), at)
            for at, approach in enumerate(self._numbering.layouts[light].approaches)
            if link in approach.links and not approach.is_crossing
        ]
        return self._numbering.turn(light, min(choices)[1], link) if choices else -1
