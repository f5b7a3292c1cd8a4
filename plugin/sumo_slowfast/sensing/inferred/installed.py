"""`sensing=installed`: gives each of the scenario's own detectors its role in a `Section`."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from sumo_slowfast.sensing.inferred.detector import PAST_THE_LOOP_M
from sumo_slowfast.sensing.inferred.section import SHORTEST_SECTION_M, Section
from sumo_slowfast.sensing.inferred.stop_line import Turn
from sumo_slowfast.sensing.layout import ApproachLane, Layout, Placement
from sumo_slowfast.sensing.settings import SensingSettings

_FIRST_CAR_M = (1.0, 6.0)
"""The road that the first car covers at a red, from the stop line."""
_SHORTEST_ENTRY_M = 50.0
"""A queue soon outgrows a shorter zone, and is then better guessed from the mean flow."""
_LONGEST_COUNTING_LOOP_M = 3.0
"""A queue that flows over a longer loop never leaves it free, and would seem to stand."""
_UNSEEN_M = 100.0
"""How far beyond a lane's only detector its traffic is modelled, at least."""


class Channels(NamedTuple):
    """The names under which a detector is read. A zone serves as a loop at each of its ends."""

    exit: str
    entry: str
    vehicles: str


def channels(detector: Placement) -> Channels:
    """A detector's channels. They name its kind, since a loop and a zone may share an id."""
    kind = "zone" if detector.is_zone else "loop"
    return Channels(*(f"{kind} {role} {detector.name}" for role in Channels._fields))


def is_area(detector: Placement) -> bool:
    """Whether it is read by the vehicles on it, and not by the gaps between them."""
    return detector.is_zone or detector.far_m - detector.near_m > _LONGEST_COUNTING_LOOP_M


def lanes_on_recall(layout: Layout) -> list[ApproachLane]:
    """The lanes with no detector. A pedestrian crossing has its push button."""
    return [lane for lane in layout.approaches if not (lane.is_crossing or lane.detectors)]


def sensing_notes(layouts: Iterable[Layout], settings: SensingSettings) -> dict[str, list[str]]:
    """By light, what the user should be told of its sensors."""
    is_installed = settings.sensing == "installed"
    return {layout.light.id: [_detector_note(layout)] for layout in layouts if is_installed}


def installed_sections(layout: Layout, turns: Mapping[int, Turn]) -> dict[str, Section]:
    """The section of each lane that has a detector."""
    lanes = [lane for lane in layout.approaches if lane.detectors]
    usual = {it.lane: sum(turns[link].usual_share for link in it.links) for it in lanes}
    usual_over: dict[str, float] = defaultdict(float)
    for lane in lanes:
        for detector in lane.detectors:
            usual_over[channels(detector).exit] += usual[lane.lane]
    sections = {lane.lane: _section(lane) for lane in lanes}
    # A lane may borrow from the upstream loop beside it, and then needs that loop's distance.
    lengths_m = {it.road: own.length_m for it in lanes if (own := sections[it.lane]).upstream_loop}
    for lane in lanes:
        own = sections[lane.lane]
        if own.set_back_m > 0:
            own = own._replace(share=usual[lane.lane] / usual_over[own.stop_loop])
        elif not own.upstream_loop:
            own = own._replace(length_m=lengths_m.get(lane.road, own.length_m))
        sections[lane.lane] = own
    return sections


def _detector_note(layout: Layout) -> str:
    unseen = [lane.lane for lane in lanes_on_recall(layout)]
    lanes = sum(not lane.is_crossing for lane in layout.approaches)
    if not unseen:
        return "sensing=installed finds a detector for every lane"
    if len(unseen) == lanes:
        return "sensing=installed finds no detector, so every approach is on recall"
    return (
        f"sensing=installed finds detectors for {lanes - len(unseen)} of {lanes} lanes; "
        f"on recall: {', '.join(unseen)}"
    )


def _section(lane: ApproachLane) -> Section:
    """The nearest detector checks the queue, and the farthest counts vehicles in."""
    line_m, (front_m, rear_m) = lane.stop_offset_m, _FIRST_CAR_M
    nearest = next((it for it in lane.detectors if it.far_m - line_m > front_m), None)
    if nearest is None or nearest.near_m - line_m >= SHORTEST_SECTION_M:
        nearest = lane.detectors[0]  # If cars wait short of it, it still counts them out.
    near_m, far_m = nearest.near_m - line_m, nearest.far_m - line_m
    set_back_m = -front_m if far_m <= front_m else near_m if near_m >= rear_m else 0.0
    zone = (channels(nearest).vehicles, far_m) if is_area(nearest) and not set_back_m else None
    entries = [
        (each.far_m - line_m + PAST_THE_LOOP_M, channels(each).entry)
        if each.is_zone
        else (each.far_m - line_m, channels(each).exit)
        for each in lane.detectors
        if (each.is_zone or each is not nearest)
        and each.far_m - line_m - max(0.0, set_back_m)
        >= (_SHORTEST_ENTRY_M if each.is_zone else SHORTEST_SECTION_M)
    ]
    unseen_m = max(lane.reach_m, far_m + _UNSEEN_M) if set_back_m > 0 else lane.reach_m
    length_m, upstream = max(entries) if entries else (unseen_m, None)
    return Section(channels(nearest).exit, upstream, length_m, set_back_m, zone=zone)
