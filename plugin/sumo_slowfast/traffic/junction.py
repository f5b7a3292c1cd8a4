"""A light's stages, changes and right of way, as tables that compiled code can read."""

from collections.abc import Mapping, Sequence, Set
from math import exp, inf
from typing import NamedTuple

import numpy as np

from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.phases import Service
from sumo_slowfast.traffic import Floats, Ints, Records
from sumo_slowfast.traffic.driving import WALKING_SPEED_MPS
from sumo_slowfast.traffic.queues import storage_veh

KEPT = -1.0
"""The opening time of a link that stays green through a change."""
LINK = np.dtype(
    [
        ("places", "i8"),  # For vehicles that wait for a gap inside the junction.
        ("lead_s", "f8"),  # Those who give way to this link stand from so long before its vehicle
        ("lag_s", "f8"),  # until so long after it.
    ]
)
CHANGE = np.dtype(
    [
        ("opens_s", "f8"),  # When the link's next green begins; `KEPT` if it never closes.
        ("closes_s", "f8"),  # For how long it still flows, as during a pedestrian clearance.
        ("frees_s", "f8"),  # When those who wait inside no longer have to give way.
    ]
)
"""What a change of stage does to one link, in seconds from its start."""

_GAP_WEIGHT_S = 7.0
"""A turning vehicle needs about 4 s, in a flow that has green for about half of the time."""
_LEAST_PERMISSIVE = 0.15
"""Those who wait inside the junction leave at the end of the green, however dense the foes."""
_STOP_SHARE = 0.4
"""The share of the saturation flow that is left where each vehicle must stop first."""
_SLOWNESS = {Service.PROTECTED: 1.0, Service.PERMISSIVE: 1.15, Service.AFTER_STOP: 1 / _STOP_SHARE}
_CAR_GAP_S = 4.5, 2.5
_BICYCLE_GAP_S = 5.0, 4.0
"""Lead and lag, fitted to when SUMO's turning vehicles leave."""
_IN_THE_WAY = 0.6
"""The part of a crossing over which a pedestrian holds up a turning vehicle, on average."""
LAST_FOE_S = 2.5
"""From the end of a green until its last vehicle has passed those who wait for it."""


class Path(NamedTuple):
    """A link's way through the junction."""

    length_m: float
    waiting_m: float | None = None
    """From the stop line to where its vehicles give way; None if they do so at the line."""


class Junction(NamedTuple):
    """One light's tables. Times are whole seconds, rounded up."""

    slowness: Floats
    """[stage, link]: the factor on headways; 0 for red."""
    foes: Ints
    """[stage, link]: the links that it gives way to, and then -1."""
    links: Records
    changes: Records
    """[from, to, link]"""
    change_s: Ints
    """[from, to]"""
    min_green_s: Ints
    max_green_s: Ints


def share_left(light: Light, stage: int, link: int, link_vps: Mapping[int, float]) -> float:
    """The mean share of its saturation flow that a link keeps, giving way to flows `link_vps`."""
    service = light.stages[stage].service[link]
    if service in (Service.PROTECTED, Service.CLOSED):
        return float(service is Service.PROTECTED)
    foes_vps = sum(link_vps.get(foe, 0.0) for foe in sorted(light.gives_way_to(stage, link)))
    gaps = exp(-_GAP_WEIGHT_S * foes_vps)
    return _STOP_SHARE * gaps if service is Service.AFTER_STOP else max(gaps, _LEAST_PERMISSIVE)


def tabulate_junction(
    light: Light,
    paths: Mapping[int, Path],
    bike_links: Set[int],
    min_greens_s: Sequence[float],
    max_greens_s: Sequence[float],
) -> Junction:
    """The tables of a light whose stages may come in any order."""
    slowness = np.array([[_SLOWNESS.get(it, 0.0) for it in each.service] for each in light.stages])
    stages, links = slowness.shape
    giving_way = {at: sorted(light.gives_way_to(*at)) for at in np.ndindex(stages, links)}
    foes = np.full((stages, links, max(map(len, giving_way.values())) + 1), -1)
    for at, others in giving_way.items():
        foes[at][: len(others)] = others
    changes = np.zeros((stages, stages, links), CHANGE)
    for before, after in np.ndindex(stages, stages):
        change = changes[before, after]
        change["opens_s"] = [KEPT if it is None else it for it in light.opens_s(before, after)]
        change["closes_s"] = [it or 0.0 for it in light.closes_s(before, after)]
        goes_on_yielding = (change["opens_s"] == KEPT) & (foes[after, :, 0] >= 0)
        change["frees_s"] = np.where(goes_on_yielding, inf, change["closes_s"] + LAST_FOE_S)
    rows = [
        _link(paths.get(k, Path(0.0)), light.rules[k].is_crossing, k in bike_links)
        for k in range(links)
    ]
    times_s = _whole_s(light.change_s), _whole_s(min_greens_s), _whole_s(max_greens_s)
    return Junction(slowness, foes, np.array(rows, LINK), changes, *times_s)


def in_program_order(junction: Junction, light: Light) -> Junction:
    """Under `keep_order`, a change to a later stage passes through all those in between."""
    direct_s = np.full(junction.change_s.shape, 1000)
    for before, stage in enumerate(light.stages):
        for after in (before, *stage.successors):
            direct_s[before, after] = junction.change_s[before, after]
    change_s = direct_s
    for via, green_s in enumerate(junction.min_green_s):
        change_s = np.minimum(change_s, change_s[:, [via]] + green_s + change_s[[via], :])
    changes, detours = junction.changes.copy(), (change_s != direct_s)[:, :, None]
    changes["opens_s"] = np.where(detours, change_s[:, :, None], changes["opens_s"])
    return junction._replace(change_s=change_s, changes=changes)


def _link(path: Path, is_crossing: bool, is_for_bikes: bool) -> tuple[int, float, float]:
    if is_crossing:
        return 0, 1.0, _IN_THE_WAY * path.length_m / WALKING_SPEED_MPS
    places = 0 if path.waiting_m is None else 1 + int(storage_veh(path.waiting_m))
    return places, *(_BICYCLE_GAP_S if is_for_bikes else _CAR_GAP_S)


def _whole_s(times_s: Sequence[float] | Sequence[Sequence[float]]) -> Ints:
    return np.array(np.ceil(np.round(times_s, 6)), np.int64)
