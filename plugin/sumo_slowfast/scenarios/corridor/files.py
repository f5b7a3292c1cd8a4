"""The files of a corridor: one network, and each period's demand, plan, record and `.sumocfg`."""

import xml.etree.ElementTree as ET
from collections.abc import Sequence

from sumo_slowfast.files.xml import document
from sumo_slowfast.scenarios import generated
from sumo_slowfast.scenarios.corridor import nema, record
from sumo_slowfast.scenarios.corridor.demand import traffic
from sumo_slowfast.scenarios.corridor.model import Corridor, Demand, Interval, Volumes
from sumo_slowfast.scenarios.corridor.network import network_xml
from sumo_slowfast.scenarios.corridor.utdf import Utdf

WARM_UP_S = 600
NETWORK_NAME = "corridor.net.xml"
SOURCE_NAME = "corridor.source.csv"


def an_hour(name: str, volumes: Volumes) -> Demand:
    """An hour of these volumes, after a warm-up that begins at time 0."""
    return Demand(name, [Interval(WARM_UP_S, WARM_UP_S + 3600, volumes)], WARM_UP_S)


def corridor_files(
    corridor: Corridor, demands: Sequence[Demand], source: Utdf, arrivals: str, notes: list[str]
) -> dict[str, str]:
    """The text of each file by name, with the corridor's timing as the plan of every period."""
    network = network_xml(corridor, nema.plain_programs(corridor))
    files = {NETWORK_NAME: network, SOURCE_NAME: source.written({})}
    for demand in demands:
        programs, changes = nema.programs(corridor, demand.volumes, f"plan {demand.name}")
        notes += [it for it in changes if it not in notes]
        plan = [*nema.detectors(corridor), *programs]
        files |= period_files(corridor, demand, NETWORK_NAME, plan, arrivals, SOURCE_NAME)
    return files


def period_files(
    corridor: Corridor,
    demand: Demand,
    network_name: str,
    plan: Sequence[ET.Element],
    arrivals: str,
    source_name: str | None = None,
) -> dict[str, str]:
    routes, signals = f"{demand.name}.rou.xml", f"{demand.name}.add.xml"
    inputs = {"net-file": network_name, "route-files": routes, "additional-files": signals}
    config = generated.config_xml({**inputs, "begin": demand.begin_s}, demand.end_s)
    return {
        routes: document("routes", *traffic(corridor, demand, arrivals)),
        signals: document("additional", *plan),
        f"{demand.name}.sumocfg": config,
        demand.name + record.ENDING: record.record_of(corridor, demand, source_name).text,
    }
