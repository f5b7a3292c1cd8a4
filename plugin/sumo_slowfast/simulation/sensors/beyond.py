"""Standing traffic beyond the stop lines: inside the junctions, and on their exits."""

from collections.abc import Callable, Iterator

import numpy as np

from sumo_slowfast.sensing.layout import Numbering
from sumo_slowfast.sensing.snapshot import jam_on
from sumo_slowfast.sensing.tables import QUEUE, ROOM
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.simulation.connection import Sumo, lane_links
from sumo_slowfast.traffic import Floats, Ints

PlaceOf = Callable[[str], int]
"""Has the camera watch a lane, and gives that lane's place in its counts."""


class Exits:
    """A link's jam is the nearest queue on its exit."""

    def __init__(self, numbering: Numbering, place_of: PlaceOf) -> None:
        self._no_jams = no_jams(numbering)
        rows: list[tuple[int, int, int, float]] = []
        for layout, links in zip(numbering.layouts, numbering.links_of, strict=True):
            for link, stretches in layout.exits.items():
                at, first = links.start + link, len(rows)
                rows += [(at, first, place_of(it.lane), jam_on(it, 0, 0).room) for it in stretches]
        table = np.array(rows).reshape(-1, 4)
        self._links, self._first_rows, self._lanes = table[:, :3].T.astype(np.int64, order="C")
        self._holds_veh = table[:, 3].copy()
        """For each stretch of each exit: what fits between the junction and its far end."""

    def jams(self, present: Ints, standing: Ints) -> Floats:
        """From the vehicles on each lane, and those of them that stand."""
        queues = standing[self._lanes]
        if not len(rows := queues.nonzero()[0]):
            return self._no_jams
        rows = rows[::-1]  # Of several values for one link, numpy keeps the last.
        vehicles, first_rows = present[self._lanes], self._first_rows[rows]
        totals = vehicles.cumsum()
        so_far = totals[rows] - totals[first_rows] + vehicles[first_rows]
        jams, links = self._no_jams.copy(), self._links[rows]
        jams[links, ROOM] = np.maximum(self._holds_veh[rows] - so_far, 0.0)
        jams[links, QUEUE] = queues[rows]
        return jams


class Insides:
    """The lanes inside the junctions."""

    def __init__(self, sumo: Sumo, numbering: Numbering, place_of: PlaceOf) -> None:
        self._owners, lanes = [], []
        for light, layout in enumerate(numbering.layouts):
            for lane, link in dict(inner_lanes(sumo, layout.light)).items():
                self._owners.append((light, link))
                lanes.append(place_of(lane))
        self._lanes = np.array(lanes, np.int64)

    def standing(self, standing: Ints) -> dict[int, dict[int, int]]:
        """By light and link, from those that stand on each lane."""
        counts = standing[self._lanes]
        inside: dict[int, dict[int, int]] = {}
        for row in counts.nonzero()[0].tolist():
            light, link = self._owners[row]
            by_link = inside.setdefault(light, {})
            by_link[link] = by_link.get(link, 0) + int(counts[row])
        return inside


def no_jams(numbering: Numbering) -> Floats:
    """The table in which every exit is free."""
    return np.tile([np.inf, 0.0], (numbering.link_count, 1))


def inner_lanes(sumo: Sumo, light: Light) -> Iterator[tuple[str, int]]:
    """Each lane inside the junction with its link, as far as a second stop line."""
    stop_lines = {each.from_lane for each in light.connections}
    for connection in light.connections:
        lane = connection.via_lane
        while lane and lane not in stop_lines:
            yield lane, connection.link
            lane = next((way.via_lane for way in lane_links(sumo, lane)), "")
