"""What `sensing=loops` would have installed: a list for people, and an additional file for SUMO."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from xml.sax.saxutils import quoteattr

from sumo_slowfast.files.tables import csv_text
from sumo_slowfast.network.graph import RoadGraph, edge_of
from sumo_slowfast.network.names import directions_at, junction_name, turn_name
from sumo_slowfast.scenarios.inputs import InputFile
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.sensing.layout import Layout
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.sensors.loops import LoopPlan, Site, plan_loops
from sumo_slowfast.simulation.survey.roads import read_graph, read_layouts

LIST_NAME, FILE_NAME = "planned-detectors.csv", "planned-detectors.add.xml"
"""In a run's folder, each after a prefix."""
_COLUMNS = (
    *("junction", "light", "street", "direction", "lane", "movements", "role", "distance_m"),
    *("length_m", "on_lane", "position_m", "detector"),
)


def with_loops(sumo: Sumo, scenario: Scenario, lights: Sequence[Light], range_m: float) -> Scenario:
    """The scenario with the lights' loops laid, and with both records of them."""
    graph, layouts = read_graph(sumo), read_layouts(sumo, lights, range_m).values()
    plans = {layout: plan_loops(sumo, graph, layout) for layout in layouts}
    sites = {name: site for plan in plans.values() for name, site in plan.sites.items()}
    rows = (row for layout, plan in plans.items() for row in _rows(graph, layout, plan))
    texts = {LIST_NAME: csv_text(_COLUMNS, rows), FILE_NAME: _additional(sites)}
    records = [InputFile.holding(name, text.encode()) for name, text in texts.items()]
    laid = set(sumo.inductionloop.getIDList())  # The scenario may load an earlier study's file.
    missing = _additional({name: site for name, site in sites.items() if name not in laid})
    return replace(scenario, files=(*scenario.files, *records)).adding("loops.add.xml", missing)


def _additional(sites: Mapping[str, Site]) -> str:
    loops = [
        f'    <inductionLoop id={quoteattr(name)} lane={quoteattr(lane)} pos="{position_m:.2f}"'
        f' length="{length_m:.2f}" friendlyPos="true" period="300" file="NUL"/>\n'
        for name, (lane, position_m, length_m) in sites.items()
    ]
    return f"<additional>\n{''.join(loops)}</additional>\n"


def _rows(graph: RoadGraph, layout: Layout, plan: LoopPlan) -> Iterator[tuple[object, ...]]:
    """A row for each loop. A loop that serves several lanes is listed under the first."""
    light, unlisted = layout.light, dict(plan.sites)
    lanes = [each for each in layout.approaches if not each.is_crossing]
    # A second stop line is named after the street that leads to it.
    entries = {each.via_lane: each.from_lane for each in light.connections}
    edges = {it.lane: edge_of(entries.get(it.lane, it.lane)) for it in lanes}
    directions = directions_at(graph, light.connections)
    junction = junction_name((graph.street[it] for it in edges.values()), light.id)
    for approach in lanes:
        lane, section = approach.lane, plan.sections[approach.lane]
        street = graph.street[edges[lane]] or edges[lane]
        turns = dict.fromkeys(turn_name(way.direction) for way in graph.links[lane])
        where = junction, light.id, street, directions[edges[lane]], lane
        line = "second stop line" if lane in entries else "stop line"
        for role, name in ((line, section.stop_loop), ("advance", section.upstream_loop)):
            if name and (site := unlisted.pop(name, None)):
                on = next(each for each in approach.stretches if each.lane == site.lane)
                distance_m = on.offset_m + on.length_m - site.position_m - site.length_m
                sizes_m = round(distance_m - approach.stop_offset_m, 1), round(site.length_m, 1)
                place = site.lane, round(site.position_m, 2)
                yield *where, " ".join(turns), role, *sizes_m, *place, name
