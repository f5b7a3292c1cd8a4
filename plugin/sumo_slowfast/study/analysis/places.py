"""Movements, approaches and junctions, as a reader would name them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from sumo_slowfast.network.names import (
    TURN_ORDER,
    Bearing,
    clockwise,
    directions,
    junction_name,
    turn_name,
)
from sumo_slowfast.scenarios.corridor.record import SiteRecord
from sumo_slowfast.simulation.survey.junctions import CROSSING, Site

MOVEMENT, APPROACH, JUNCTION = "movement", "approach", "junction"


@dataclass(frozen=True)
class Place:
    """What a row is about. An approach has no `to_edge` or `turn`, and a junction only a light."""

    kind: str
    light: str
    junction: str
    """Its streets, or else the light's id."""
    from_edge: str = ""
    to_edge: str = ""
    street: str = ""
    to_street: str = ""
    direction: str = ""
    """Such as "northbound". A crossing has its side of the junction: "south"."""
    turn: str = ""
    storage_m: float | None = None
    which: str = ""
    """Such as " (2 of 2)", where others of the light have the same street and direction."""
    has_twin: bool = False
    """Another movement of the approach has the same turn."""
    sites: tuple[Site, ...] = field(default=(), compare=False, repr=False)

    @property
    def id(self) -> tuple[str, ...]:
        return self.kind, self.light, self.from_edge, self.to_edge

    @property
    def lie(self) -> tuple[str, ...]:
        """A key that identifies this place across networks, in which its edges may differ."""
        return self.kind, self.light, self.direction, self.turn

    @property
    def name(self) -> str:
        """Its name within its junction, such as "Main St eastbound, left"."""
        if self.kind == JUNCTION:
            return self.junction
        if self.turn == CROSSING:
            over = f" over {self.street}" if self.street else ""
            return f"Crossing{over}, {self.direction} side{self.which}"
        road = f"{self.street} {self.direction}" if self.street else self.direction.capitalize()
        return f"{road}{self.which}, {self.turn_words}" if self.turn else road + self.which

    @property
    def turn_words(self) -> str:
        """Its name within its approach: the turn, and the exit where two turns are alike."""
        if not self.has_twin:
            return self.turn
        bearing = f"bearing {self.sites[0].exit_heading_deg:.0f}°"
        return f"{self.turn} into {self.to_street or 'the road'} at {bearing}"


def site_name(site: SiteRecord) -> str:
    return junction_name(site.streets, f"Site {site.id}")


def places(sites: Sequence[Site]) -> dict[Place, list[int]]:
    """All places with the indices of their sites: by light, clockwise, and from left to right."""
    by_light = defaultdict(list)
    for index in sorted(range(len(sites)), key=lambda index: _order(sites[index])):
        by_light[sites[index].light].append(index)
    names = {
        light: junction_name((sites[index].street for index in members), light)
        for light, members in by_light.items()
    }
    alike = Counter(names.values())
    found: dict[Place, list[int]] = {}
    for light, name in sorted(names.items()):
        own = {index: sites[index] for index in by_light[light]}
        found |= dict(_places_of(f"{name} ({light})" if alike[name] > 1 else name, own))
    return found


def _places_of(junction: str, sites: dict[int, Site]) -> Iterator[tuple[Place, list[int]]]:
    """The movements and crossings of one light, its approaches, and the junction as a whole."""
    by_edge = defaultdict(list)
    for index, site in sites.items():
        by_edge[site.from_edge].append(index)
    firsts = [sites[members[0]] for members in by_edge.values()]
    named = directions(
        Bearing(it.from_edge, it.street, it.heading_deg, it.direction == CROSSING) for it in firsts
    )
    whole = Place(JUNCTION, firsts[0].light, junction, sites=tuple(sites.values()))
    driven = []
    for first, members in zip(firsts, by_edge.values(), strict=True):
        direction, own = named[first.from_edge], tuple(sites[index] for index in members)
        alike = [
            it for it in firsts if (it.street, named[it.from_edge]) == (first.street, direction)
        ]
        approach = replace(
            whole,
            kind=APPROACH,
            from_edge=first.from_edge,
            street=first.street,
            direction=direction,
            storage_m=max((site.storage_m for site in own if site.storage_m), default=None),
            which=f" ({alike.index(first) + 1} of {len(alike)})" * (len(alike) > 1),
            sites=own,
        )
        for index, site in zip(members, own, strict=True):
            yield _movement(approach, site), [index]
        if first.direction != CROSSING:
            driven += members
            yield approach, members
    if driven:
        yield whole, driven


def _movement(approach: Place, site: Site) -> Place:
    return replace(
        approach,
        kind=MOVEMENT,
        to_edge=site.to_edge,
        to_street=site.to_street,
        turn=_turn(site),
        has_twin=sum(_turn(each) == _turn(site) for each in approach.sites) > 1,
        storage_m=site.storage_m,
        sites=(site,),
    )


def _order(site: Site) -> tuple[bool, float, str, int]:
    turn = (*TURN_ORDER, CROSSING).index(_turn(site))
    return site.direction == CROSSING, clockwise(site.heading_deg), site.from_edge, turn


def _turn(site: Site) -> str:
    return CROSSING if site.direction == CROSSING else turn_name(site.direction)
