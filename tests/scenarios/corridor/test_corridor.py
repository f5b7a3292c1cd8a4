"""A corridor from UTDF, against the file's own figures and against what SUMO then does."""

import gzip
import math
import re
import xml.etree.ElementTree as ET
from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from grid_runs import run_plain
from studies import ROOT
from sumo_slowfast.files.folders import write_files
from sumo_slowfast.scenarios.corridor import nema
from sumo_slowfast.scenarios.corridor.demand import traffic
from sumo_slowfast.scenarios.corridor.files import an_hour, corridor_files
from sumo_slowfast.scenarios.corridor.reading import read_corridor
from sumo_slowfast.scenarios.corridor.record import record_beside, record_of
from sumo_slowfast.scenarios.corridor.utdf import Place, Utdf, read_utdf

EXAMPLE = ROOT / "examples" / "corridor.utdf.csv"
TEXT = EXAMPLE.read_text(encoding="utf-8")
FILE = Utdf(TEXT)


def changed(*cells):
    return FILE.written({Place(*cell[:-1]): cell[-1] for cell in cells})


def built(text, folder):
    file = Utdf(text)
    corridor, volumes, notes = read_corridor(file)
    write_files(folder, corridor_files(corridor, [an_hour("a", volumes)], file, "random", notes))
    return corridor, folder / "a.sumocfg"


@pytest.mark.sumo
def test_on_maximum_recall_greens_start_and_yield_as_the_file_says(tmp_path):
    recalls = [("Phases", site, "Recall", f"D{n}", "3") for site in "123" for n in range(1, 9)]
    corridor, config = built(changed(*recalls), tmp_path)
    (tmp_path / "none.xml").write_text("<routes/>")
    log = '<additional><timedEvent type="SaveTLSStates" dest="states.xml"/></additional>'
    (tmp_path / "log.xml").write_text(log)
    options = ["-r", tmp_path / "none.xml", "+a", tmp_path / "log.xml", "--end", 360]
    assert run_plain(config, tmp_path / "run", *map(str, options)).warnings == ""
    states = defaultdict(list)
    for it in ET.parse(tmp_path / "states.xml").iter("tlsState"):
        states[it.get("id")].append(it.get("state"))
    seen = set()
    for light in corridor.timings:
        for index, (_, way, _) in enumerate(corridor.links(light)):
            for phase in getattr(way, "protected", ()):
                sheet = FILE.at("Phases", light, f"D{phase}")
                start_s, yield_s = sheet.number("Start"), sheet.number("Yield")
                green = [t for t in range(180, 360) if states[light][t][index] == "G"]
                expected = [
                    t for t in range(180, 360) if (t - start_s) % 90 < (yield_s - start_s) % 90
                ]
                assert green == expected, (light, phase)
                seen.add((light, phase))
    assert len(seen) == 8 + 2 + 4


@pytest.mark.sumo
def test_half_a_second_of_clearance_starves_no_phase_with_a_tight_split(tmp_path):
    cells = [("AllRed", "D4", "1.5"), ("MaxGreen", "D4", "18.5"), ("MinGreen", "D1", "10")]
    cells += [("MinGreen", "D4", "18.5")] + [("Recall", f"D{n}", "3") for n in range(1, 9)]
    _, config = built(changed(*(("Phases", "1", *it) for it in cells)), tmp_path)
    log = '<additional><timedEvent type="SaveTLSStates" source="1" dest="s.xml"/></additional>'
    (tmp_path / "log.xml").write_text(log)
    run_plain(config, tmp_path / "run", "+a", str(tmp_path / "log.xml"), "--scale=0", "--end=200")
    names = [it.get("name") for it in ET.parse(tmp_path / "s.xml").iter("tlsState")]
    assert names[177:179] == ["4+8", "1+5"]


@pytest.mark.sumo
@pytest.mark.parametrize(("ideal_vph", "adjust_s"), [(1900, -2), (1600, 0)])
def test_a_saturated_lane_carries_what_the_file_expects(tmp_path, ideal_vph, adjust_s):
    rows = "".join(
        f"{record},{site}" + f",{value}" * 12 + "\n"
        for site in "123"
        for record, value in (("IdealFlow", ideal_vph), ("Lost Time Adjust", adjust_s))
    )
    _, config = built(TEXT.replace("Up Node,1,", rows + "Up Node,1,"), tmp_path)
    car = ET.tostring(ET.parse(tmp_path / "a.rou.xml").find("vType"), "unicode")
    flow = '<flow id="a" type="car" from="1.EB.entry" to="2.EB.entry" period="1.5" end="600" '
    side = '<flow id="b" from="1.NB.entry" to="1.NB.exit" period="5" end="600"/>'
    text = f'<routes>{car}{flow} departLane="best" departSpeed="max"/>{side}</routes>'
    (tmp_path / "full.xml").write_text(text)
    plan = tmp_path / "a.add.xml"
    plan.write_text(
        plan.read_text().replace(
            '"maxRecall" value="2,6"', '"maxRecall" value="1,2,3,4,5,6,7,8"', 1
        )
    )
    run = run_plain(config, tmp_path / "run", "-r", str(tmp_path / "full.xml"), "-e", "630")
    served = [it for it in run.trips if it.get("vType") == "car" and float(it.get("arrival")) > 180]
    assert len(served) / (5 * 2) == pytest.approx(ideal_vph * (36 - adjust_s) / 3600, rel=0.08)


def test_pedestrians_who_call_in_most_cycles_get_their_times():
    text = TEXT + "PedCalls,1,,,,60,,,,5\n"
    (program, *_), _ = nema.programs(*read_corridor(Utdf(text))[:2], "a")
    least_s = {it.get("name"): it.get("minDur") for it in program.iter("phase")}
    assert (float(least_s["4"]), float(least_s["8"])) == (4 + 14, 7)


@pytest.mark.sumo
def test_pedestrians_cross_a_one_way_arm(tmp_path):
    cells = [(record, it, "0") for record in ("Lanes", "Volume") for it in ("SBL", "SBT", "SBR")]
    _, config = built(
        changed(*(("Lanes", "1", *it) for it in cells), ("Lanes", "1", "Peds", "WBR", "600")),
        tmp_path,
    )
    run = run_plain(config, tmp_path / "run", "--end=150")
    walks = [walk for person in run.walks for walk in person]
    assert sum(float(it.get("arrival")) > 0 for it in walks) > 10


@pytest.mark.sumo
def test_a_lone_car_in_a_permitted_turning_lane_gets_its_green(tmp_path):
    side = [("Lanes", "2", "Volume", it, "0") for it in ("NBT", "NBR", "SBL", "SBT", "SBR")]
    _, config = built(changed(*side), tmp_path)
    trip = '<routes><trip id="a" depart="100" from="2.NB.entry" to="1.WB.entry"/></routes>'
    (tmp_path / "one.xml").write_text(trip)
    (trip,) = run_plain(
        config, tmp_path / "run", "-r", str(tmp_path / "one.xml"), "-e", "400"
    ).trips
    assert 0 < float(trip.get("arrival")) < 100 + 2 * 90
    program = ET.parse(tmp_path / "a.add.xml").find("tlLogic[@id='2']")
    assert program.find("param[@key='minRecall']").get("value") == ""


@pytest.mark.sumo
def test_the_documented_command_builds_the_files_roads(command, tmp_path):
    page = (ROOT / "docs" / "junctions.md").read_text(encoding="utf-8")
    printed = re.search(r"^```text\n(.*?)^```", page, re.DOTALL | re.MULTILINE)[1]
    (tmp_path / "corridor.utdf.csv.gz").write_bytes(gzip.compress(TEXT.encode()))
    assert (
        command("build", "corridor.utdf.csv.gz", "--out", "main").out.replace("\\", "/") == printed
    )
    net = ET.parse(tmp_path / "main" / "corridor.net.xml")
    edge = net.find("edge[@id='1.EB']")
    assert (edge.get("name"), len(edge)) == ("Main Street", 4)  # with the sidewalk
    assert float(edge[-1].get("length")) == pytest.approx(200 * 0.3048, abs=0.01)
    assert float(edge[-1].get("speed")) == pytest.approx(35 * 0.44704, abs=0.01)
    record = record_beside(tmp_path / "main" / "corridor.sumocfg")
    assert (record.units, record.warm_up_s) == ("us", 600)
    east = record.streets[0]
    assert (east.name, east.direction, east.sites) == ("Main Street", "EB", ["1", "2", "3"])
    assert east.distances_m == pytest.approx([0, 1200 * 0.3048, 2616 * 0.3048], abs=0.1)
    links = {(it.from_site, it.to_site): (it.added_vph, it.removed_vph) for it in record.links}
    assert (links["1", "2"], links["2", "3"]) == ((0, 860 - 800), (870 - 775, 0))
    run = run_plain(tmp_path / "main" / "corridor.sumocfg", tmp_path / "run", "--end", "400")
    assert run.warnings == ""
    assert {trip.get("vType") for trip in run.trips} == {"car", "truck"}
    assert run.walks


@pytest.mark.parametrize("uncounted", ["", "2"])
def test_the_routes_meet_every_count(uncounted):
    corridor, volumes, _ = read_corridor(FILE)
    demand = an_hour("a", {site: it for site, it in volumes.items() if site != uncounted})
    parts = list(traffic(corridor, demand, "even"))
    choices = {it.get("id"): it for it in parts if it.tag == "routeDistribution"}
    modelled = Counter()
    for flow in (it for it in parts if it.tag == "flow"):
        direct = f"{flow.get('from', '').removesuffix('.entry')} {flow.get('to')}"
        routes = choices.get(flow.get("route"), [{"edges": direct, "probability": 1}])
        cards = sum(float(it.get("probability")) for it in routes)
        time_s = float(flow.get("end")) - max(float(flow.get("begin")), demand.warm_up_s)
        for route in routes:
            for pair in pairwise(route.get("edges").split()):
                modelled[pair] += (
                    time_s / float(flow.get("period")) * float(route.get("probability")) / cards
                )
    for site in record_of(corridor, demand, None).sites:
        for it in site.movements:
            if site.id == uncounted:
                assert it.counted_vph is None
                assert (modelled[it.from_edge, it.to_edge] > 400) == (it.name in ("EBT", "WBT"))
            else:
                counted = FILE.at("Lanes", site.id, it.name).number("Volume")
                assert modelled[it.from_edge, it.to_edge] == pytest.approx(counted, abs=2)


def test_a_part_is_chosen_by_sites_or_by_street():
    assert list(read_corridor(FILE, street="depot  road").corridor.sites) == ["3"]
    corridor = read_corridor(FILE, ["2", "3"]).corridor
    assert (corridor.roads["2.EB"].start, corridor.roads["3.EB"].start) == (None, "2")


def test_without_nodes_the_layout_is_schematic():
    text = TEXT[TEXT.index("[Lanes]") :].replace("Up Node,2,22,22,22", "Up Node,2,,,")
    sites = read_corridor(Utdf(text)).corridor.sites
    assert sites["2"].point == pytest.approx((1200 * 0.3048, 0))
    assert sites["3"].point[0] > sites["2"].point[0]
    assert math.isclose(sites["3"].point[1], 0, abs_tol=1e-6)


def test_a_spreadsheets_copy_reads_alike(tmp_path):
    text = "".join(
        f"{line.replace(',', ';').replace('.', ',')};;\r\n" for line in TEXT.splitlines()
    )
    (tmp_path / "copy.csv").write_text(text, encoding="utf-16", newline="")
    assert read_corridor(read_utdf(tmp_path / "copy.csv")) == read_corridor(FILE)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (changed(("Lanes", "2", "Volume", "EBT", "*")), "", "[Lanes], site 2, Volume, EBT ('*')"),
        (changed(("Lanes", "2", "Volume", "EBT", "")), "", "[Lanes], site 2, Volume, EBT (empty)"),
        (changed(("Lanes", "2", "Volume", "EBT", "7400")), "", "('7400'): no lane carries"),
        (changed(("Lanes", "1", "Dest Node", "EBT", "3")), "", "site 1, Dest Node, EBT ('3')"),
        (changed(("Lanes", "3", "Phase1", "WBL", "7")), "", "site 3, Phase1, WBL ('7')"),
        (changed(("Links", "1", "Up ID", "NB", "99")), "", "[Links], site 1, Up ID, NB ('99')"),
        (changed(("Nodes", "4", "", "X", "nan")), "", "[Nodes], site 4, X ('nan')"),
        (changed(("Phases", "2", "MaxGreen", "D2", "30")), "", "site 2, Cycle Length ('90')"),
        (changed(("Phases", "2", "Yellow", "D2", "")), "", "[Phases], site 2, Yellow, D2 (empty)"),
        (TEXT[: TEXT.index("[Phases]")], "", "[Phases] is missing"),
        (TEXT + "Yellow,3,9\n", "", "[Phases], site 3, Yellow: this row is given twice"),
        (TEXT, "--sites 1,4", "no signal '4'"),
        (TEXT, "--street High", "no signal is on 'High'"),
        (TEXT, "--lanes NS=T", "--lanes is for count sheets"),
    ],
    ids=lambda value: value[:30],
)
def test_a_broken_file_gets_one_line_and_nothing_is_written(
    command, tmp_path, text, options, message
):
    (tmp_path / "a.csv").write_text(text, newline="")
    refused = command("build", "a.csv", "--out", "out", *options.split())
    (line,) = refused.err.splitlines()
    assert (refused.status, message in line) == (2, True), line
    assert not (tmp_path / "out").exists()
