"""Scores that could give a false verdict, on the small scenarios that show each fault."""

import shutil
import xml.etree.ElementTree as ET
from collections import Counter
from pathlib import Path
from statistics import fmean

import pytest
import sumo
from sumolib.net.lane import SUMO_VEHICLE_CLASSES, SUMO_VEHICLE_CLASSES_DEPRECATED

from audited_runs import STUBBORN, audited
from studies import delay_s
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.scoring.movements import figures, load_movements
from sumo_slowfast.scoring.scores import delay_per_person_s
from sumo_slowfast.simulation.launch import run_plain
from sumo_slowfast.simulation.loop.run import simulate
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.traffic.driving import OF_VEHICLE_CLASS

pytestmark = pytest.mark.sumo
VERDICTS = Path(__file__).parents[1] / "data" / "verdicts"
NO_TELEPORTS = ("--time-to-teleport", -1)
WEST = """<routeDistribution id="west">
    <route id="a" edges="WC CE" probability="3"/><route id="b" edges="WC CN" probability="1"/>
</routeDistribution>"""


def trips(folder):
    return {it.get("id"): it for it in ET.parse(folder / "tripinfo.xml").findall("tripinfo")}


def approach(outcome, edge):
    record = load_movements(outcome.folder)
    pairs = zip(record.sites, record.tallies, strict=True)
    return figures([tally for site, tally in pairs if site.from_edge == edge], record.demand_s)


def routes(folder, text):
    (folder / "demand.xml").write_text(f"<routes>{text}</routes>")
    return "--route-files", str(folder / "demand.xml")


def plain(scenario, root, scale=1.0):
    scenario.share_files(root)
    run_plain(scenario.drawn(1, scale), folder := root / "runs" / "plain")
    return trips(folder)


def test_a_circular_wait_is_gridlock_with_teleporting_on_or_off():
    ring = (VERDICTS / "locked_ring", "fixed", "--end", 600)
    on, off = audited(*ring).result, audited(*ring, *NO_TELEPORTS).result
    assert on.teleports and on.locked_up and sorted(on.locked_up_edges) == ["AB", "BA"]
    assert (off.locked_up, off.locked_up_since_s) == (True, on.locked_up_since_s)


def test_a_long_wait_to_give_way_is_no_gridlock():
    run = audited(VERDICTS / "busy_give_way", "fixed", "--end", 450).result
    assert (run.teleports, run.locked_up) == (1, False)


def test_routes_from_a_distribution_do_not_depend_on_the_controller():
    def exits(controller):
        made = trips(audited(VERDICTS / "mixed_routes", controller, "--end", 300).folder)
        return {name: it.get("arrivalLane")[:2] for name, it in made.items()}

    fixed, actuated = exits("fixed"), exits("actuated")
    arrived = [name for name in fixed if fixed[name] and actuated[name]]
    assert fixed.keys() == actuated.keys() and len(arrived) > 40
    assert all(fixed[name] == actuated[name] for name in arrived)


@pytest.mark.parametrize(
    "rate", ['period="7"', 'vehsPerHour="500"', 'number="90"', 'probability="0.14"']
)
def test_a_flow_that_is_drawn_beforehand_keeps_its_rate_and_its_shares(rate, tmp_path):
    flow = f'{WEST}<flow id="f" route="west" begin="20" end="620" {rate} departLane="%s"/>'
    made = {}
    for lane in ("first", "random"):
        scenario = load_scenario(VERDICTS / "mixed_routes", (), routes(tmp_path, flow % lane))
        assert (scenario.drawn(1, 1).files == scenario.files) == (lane == "first")
        made[lane] = plain(scenario, tmp_path)
    assert len(made["random"]) == pytest.approx(len(made["first"]), abs=30 * ("prob" in rate))
    exits = Counter(it.get("arrivalLane")[:2] for it in made["random"].values())
    assert exits["CE"] / exits.total() == pytest.approx(0.75, abs=0.15)


@pytest.mark.parametrize(("scale", "cars"), [(2, 120), (0.5, 30), (1.3, 78)])
def test_a_scale_leaves_the_timetable_alone(scale, cars, tmp_path):
    made = plain(load_scenario(VERDICTS / "bus_line"), tmp_path, scale).values()
    assert Counter(it.get("vType") for it in made) == {"bus": 6, "DEFAULT_VEHTYPE": cars}


def test_a_scale_tells_lines_from_other_traffic_of_their_type_in_an_included_file(tmp_path):
    (tmp_path / "part.xml").write_text("""<routes><vType id="bus" vClass="bus"/>
        <flow id="line" type="bus" line="7" from="WC" to="CE" end="300" period="100"/>
        <flow id="tour" type="bus" from="SC" to="CN" end="300" period="100"/>
        <trip id="van" line="8" from="SC" to="CN" depart="10"/></routes>""")
    scenario = load_scenario(
        VERDICTS / "bus_line", (), routes(tmp_path, '<include href="part.xml"/>')
    )
    made = plain(scenario, tmp_path, 3)
    assert Counter(name.split(".")[0] for name in made) == {"line": 3, "tour": 9, "van": 1}


def test_emission_tables_travel_with_the_scenario(tmp_path):
    tables = tmp_path / "tables"
    tables.mkdir()
    for each in Path(sumo.SUMO_HOME, "data", "emissions", "PHEMlight").glob("PC_G_*"):
        shutil.copy(each, tables / each.name.replace("EU4", "EU3"))
    demand = """<vType id="own" emissionClass="PHEMlight/PC_G_EU3"/>
        <trip id="car" type="own" from="WC" to="CE" depart="0"/>"""
    arguments = (*routes(tmp_path, demand), "--phemlight-path", str(tables), "--end", "60")
    scenario = load_scenario(VERDICTS / "bus_line", (), arguments)
    with (tables / "PC_G_EU3_FC.csv").open("a") as file:
        file.write("\n")
    assert load_scenario(VERDICTS / "bus_line", (), arguments).digest != scenario.digest
    shutil.rmtree(tables)
    assert float(plain(scenario, tmp_path)["car"].find("emissions").get("CO2_abs")) > 0


@pytest.mark.parametrize("model", ["striping", "jupedsim"])
def test_people_who_never_get_across_count_with_their_wait_and_fail_the_audit(model):
    site = (VERDICTS / "jupedsim_midblock", "--pedestrian.model", model, "--end", 200)
    run = audited(site[0], "fixed", *site[1:], "--route-files", site[0] / "one.rou.xml")
    assert run.audit.clean and run.result.pedestrians_arrived == 1
    barred = ("--route-files", site[0] / "one.rou.xml", "+a", site[0] / "barred.add.xml")
    run = audited(site[0], "fixed", *site[1:], *barred)
    # The walk begins at 20 s, and the kerb is 14 m away.
    assert run.result.pedestrian_delay_s == pytest.approx(200 - 20 - 14 / 1.39, abs=5)
    assert approach(run, ":C_c0").delay_s == pytest.approx(170, abs=7)
    assert run.audit.longest_red_s == pytest.approx(170, abs=7)


def test_a_controller_that_never_serves_jupedsims_pedestrians_has_no_clean_audit():
    site = VERDICTS / "jupedsim_midblock"
    run = audited(site, STUBBORN, "--end", 200, "--route-files", site / "one.rou.xml")
    assert run.result.pedestrians_arrived or not run.audit.clean


def test_every_vehicle_class_of_sumo_has_its_road_user():
    assert OF_VEHICLE_CLASS.keys() >= SUMO_VEHICLE_CLASSES - SUMO_VEHICLE_CLASSES_DEPRECATED


def test_light_rail_counts_as_a_tram():
    run = audited(VERDICTS / "light_rail", "horizon:priority=transit", "--end", 300).result
    trains, cars = run.classes["rail_urban"], run.classes["passenger"]
    assert trains.delay_s < 2
    riders = 100 * trains.vehicles
    expected_s = (riders * trains.delay_s + cars.vehicles * cars.delay_s) / (riders + cars.vehicles)
    assert delay_per_person_s(run, {"tram": 100}) == pytest.approx(expected_s)


def test_cars_that_start_parked_have_their_delay():
    run = audited(VERDICTS / "parked_start", "fixed")
    lost_s = fmean(delay_s(it) for name, it in trips(run.folder).items() if name[0] == "w")
    assert 0.8 * lost_s < approach(run, "WC").delay_s < lost_s


def test_a_lane_that_is_always_green_has_no_control_delay():
    assert approach(audited(VERDICTS / "always_green", "fixed"), "WC").delay_s < 1


def test_control_delay_is_what_the_same_trips_lose_more_than_with_no_red(tmp_path):
    flow = '<flow id="w" from="WC" to="CE" end="1200" period="exp(0.12)" departSpeed="max"/>'
    site = (VERDICTS / "short_peak", "fixed", *routes(tmp_path, flow), "--end", 1300)
    signalled, free = audited(*site), audited(*site, "-a", _green(tmp_path))
    more_s = signalled.result.delay_s - free.result.delay_s
    assert approach(signalled, "WC").delay_s == pytest.approx(more_s, rel=0.15)


def _green(folder):
    (folder / "green.xml").write_text("""<additional><tlLogic id="C" type="static" programID="g">
        <phase duration="2000" state="Gr"/><phase duration="3" state="yr"/>
        <phase duration="20" state="rG"/><phase duration="3" state="ry"/></tlLogic></additional>""")
    return folder / "green.xml"


def test_the_degree_of_saturation_takes_flow_and_green_from_the_peak():
    long, short = (
        audited(VERDICTS / "short_peak", "max-pressure", "--end", t) for t in (1500, 700)
    )
    own, demand_s = approach(long, "WC"), load_movements(long.folder).demand_s
    assert own.saturation == pytest.approx(approach(short, "WC").saturation)
    (switches,) = long.switches.values()
    shown = [[it.state for it in switches if it.time_s <= t][-1] for t in range(int(demand_s))]
    green_s = sum(state[0] == "G" for state in shown)
    assert own.saturation == pytest.approx(own.vehicles / (green_s / 1.9), rel=0.2)


def test_a_warm_up_longer_than_the_run_is_refused_although_nothing_is_scored(tmp_path):
    scenario = load_scenario(VERDICTS / "bus_line").drawn(1, 1)
    scenario.share_files(tmp_path)
    options, folder = RunOptions(warm_up_s=900), tmp_path / "runs" / "one"
    with pytest.raises(InputError, match="shorter than the run"):
        simulate(scenario, parse_controller("fixed"), folder, options, recorded=False)
