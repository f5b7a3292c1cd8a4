"""What a built scenario stands for, kept beside its `.sumocfg`; docs/reference.md has its keys."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from itertools import accumulate
from pathlib import Path

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.records import from_json, read_record
from sumo_slowfast.scenarios.corridor.demand import balances
from sumo_slowfast.scenarios.corridor.model import Corridor, Demand
from sumo_slowfast.scenarios.corridor.network import Edges, edges_of

FORMAT = 1
ENDING = ".corridor.json"


@dataclass(frozen=True)
class MovementRecord:
    name: str
    street: str
    from_edge: str
    to_edge: str
    counted_vph: float | None


@dataclass(frozen=True)
class SiteRecord:
    id: str
    light: str
    streets: list[str]
    plan_has_walk: bool
    pedestrians_per_h: float
    movements: list[MovementRecord]


@dataclass(frozen=True)
class StreetRecord:
    """One direction of a street, straight through two sites or more."""

    name: str
    direction: str
    sites: list[str]
    movements: list[str]
    distances_m: list[float]
    speeds_mps: list[float]
    edges: list[str]


@dataclass(frozen=True)
class LinkRecord:
    from_site: str
    to_site: str
    direction: str
    street: str
    added_vph: float
    removed_vph: float


@dataclass(frozen=True)
class Record:
    format: int
    period: str
    source: str | None
    units: str
    warm_up_s: float
    counted_from_s: float
    counted_until_s: float
    sites: list[SiteRecord]
    streets: list[StreetRecord]
    links: list[LinkRecord]

    @property
    def text(self) -> str:
        return json.dumps(asdict(self), indent=1, ensure_ascii=False) + "\n"


def record_beside(config: Path) -> Record | None:
    """The record of a `.sumocfg`, or None if `build` did not make it."""
    path = config.with_name(config.stem + ENDING)
    try:
        return from_json(Record, read_record(path, FORMAT)) if path.is_file() else None
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read {str(path)!r}: {error}") from None


def record_of(corridor: Corridor, demand: Demand, source: str | None) -> Record:
    edges, links = edges_of(corridor), []
    for name, balance in balances(corridor, demand.volumes).items():
        road = corridor.roads[name]
        if road.start and road.end:
            changes_vph = round(balance.added_vph, 1), round(balance.removed_vph, 1)
            links.append(
                LinkRecord(road.start, road.end, road.direction, road.street, *changes_vph)
            )
    return Record(
        format=FORMAT,
        period=demand.name,
        source=source,
        units="metric" if corridor.is_metric else "us",
        warm_up_s=demand.warm_up_s,
        counted_from_s=demand.intervals[0].begin_s,
        counted_until_s=demand.end_s,
        sites=list(_sites(corridor, demand, edges)),
        streets=sorted(_streets(corridor, edges), key=lambda it: -len(it.sites)),
        links=links,
    )


def _sites(corridor: Corridor, demand: Demand, edges: Edges) -> Iterator[SiteRecord]:
    volumes = demand.volumes
    for site in corridor.sites.values():
        movements = [
            MovementRecord(
                name=str(turn.movement),
                street=corridor.roads[turn.from_road].street,
                from_edge=turn.from_road,
                to_edge=edges[turn.to_road][0].id,
                counted_vph=round(turn.flow_vph(volumes), 1) if site.id in volumes else None,
            )
            for turn in site.turns
        ]
        timing = corridor.timings.get(site.light)
        yield SiteRecord(
            id=site.id,
            light=site.light,
            streets=list(dict.fromkeys(it.street for it in movements if it.street)),
            plan_has_walk=bool(timing and any(it.walk_s for it in timing.phases.values())),
            pedestrians_per_h=sum(it.people_per_h for it in site.crosswalks),
            movements=movements,
        )


def _streets(corridor: Corridor, edges: Edges) -> Iterator[StreetRecord]:
    fed = {turn.to_road for turn in corridor.straight_on.values()}
    for first in (it for it in corridor.straight_on.values() if it.from_road not in fed):
        turns = [first]
        while (ahead := corridor.straight_on.get(turns[-1].to_road)) and ahead not in turns:
            turns.append(ahead)
        roads = [corridor.roads[it.from_road] for it in turns]
        if len(turns) > 1:
            driven = [edge.id for road in roads for edge in edges[road.id]]
            yield StreetRecord(
                name=Counter(it.street for it in roads).most_common(1)[0][0],
                direction=first.movement.approach,
                sites=[it.site for it in turns],
                movements=[str(it.movement) for it in turns],
                distances_m=[
                    round(it, 1) for it in accumulate([0, *(r.length_m for r in roads[1:])])
                ],
                speeds_mps=[round(it.speed_mps, 2) for it in roads],
                edges=[*driven, edges[turns[-1].to_road][0].id],
            )
