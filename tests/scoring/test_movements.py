"""A run's results by movement, against SUMO's trips and against queueing theory."""

import xml.etree.ElementTree as ET
from collections import defaultdict
from statistics import fmean
from typing import NamedTuple

import pytest

from studies import AWKWARD, ROOT, delay_s
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.control.controller import Decision
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.scoring.movements import figures, level_of_service, load_movements
from sumo_slowfast.scoring.trips import delay_per_person_s
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.analysis.places import places
from sumo_slowfast.study.running.job import Job
from sumo_slowfast.study.running.making import make_run

pytestmark = pytest.mark.sumo

COUNTS = ROOT / "tests" / "data" / "counts"
EXITS = {"NB": "WNE", "SB": "ESW", "EB": "NES", "WB": "SWN"}
AWAY_FROM_THE_LIGHT_S = 8
"""At most, what a trip there loses by dawdling and following on its 800 m."""


class Made(NamedTuple):
    run: object
    record: object
    figures: dict
    """By the edges of a movement. An approach has no second edge, and a junction neither."""
    places: dict
    trips: list
    persons: list


@pytest.fixture
def made(tmp_path):
    def make(net, *options, demand=None, controller="fixed", scale=1.0, **choices):
        routes = []
        if demand:
            routes = [tmp_path / "demand.xml"]
            routes[0].write_text(f"<routes>{demand}</routes>")
            options = ("--route-files", routes[0], *options)
        scenario = load_scenario(net, [], [str(word) for word in options])
        job = Job(scenario, controller, 1, scale, RunOptions(**choices))
        scenario.share_files(tmp_path)
        folder = tmp_path / job.dir
        run = make_run(job, parse_controller(controller), folder)
        record, trips = load_movements(folder), ET.parse(folder / "tripinfo.xml")
        found, named = {}, {}
        for place, members in places(record.sites).items():
            tallies, key = [record.tallies[k] for k in members], (place.from_edge, place.to_edge)
            found[key] = figures(tallies, record.demand_s, is_junction=place.kind == "junction")
            named[key] = place
        return Made(run, record, found, named, trips.findall("tripinfo"), trips.findall("*/walk"))

    return make


def by_movement(trips):
    """Each flow of the counts scenario is named after its movement."""
    found = defaultdict(list)
    for trip in trips:
        approach, turn = trip.get("id")[:2], trip.get("id")[2]
        found[approach, f"to{EXITS[approach]['LTR'.index(turn)]}"].append(trip)
    return found


def flow(name, source, target, rest):
    return f'<flow id="{name}" from="{source}" to="{target}" departSpeed="max" {rest}/>'


def test_each_movement_has_its_trips_vehicles_delay_and_stops(made):
    found = made(COUNTS / "AM.sumocfg")
    expected = by_movement(found.trips)
    assert len(expected) == 12
    for edges, trips in expected.items():
        own = found.figures[edges]
        assert (own.vehicles, own.unserved) == (len(trips), 0)
        assert own.flow_vph == pytest.approx(4 * len(trips), rel=0.01)
        assert 0 < fmean(map(delay_s, trips)) - own.delay_s < AWAY_FROM_THE_LIGHT_S
        assert own.stops == pytest.approx(fmean(int(it.get("waitingCount")) for it in trips))
    assert found.run.lights_vehicles == len(found.trips)
    assert found.run.lights_delay_s == pytest.approx(found.figures["", ""].delay_s)
    left, through = found.places["EB", "toN"], found.places["EB", "toE"]
    assert (left.name, left.junction) == ("Main St eastbound, left", "Main St / Oak Ave")
    assert (left.storage_m, through.storage_m) == (54.1, 390.1)  # 45.6 m, 8.5 m, and 336 m more


def test_a_queue_counts_beyond_its_edge_the_network_and_the_end_of_the_run(made):
    demand = flow("NBT", "NB0", "toN", 'end="600" period="2"')
    found = made(COUNTS / "AM.sumocfg", "--end", 600, demand=demand)
    own = found.figures["NB", "toN"]
    outside = [trip for trip in found.trips if trip.get("depart") == "-1"]
    assert len(outside) > 100
    assert own.vehicles == len(found.trips) == 300
    assert own.delay_s == pytest.approx(fmean(map(delay_s, found.trips)), abs=2)
    assert own.unserved == pytest.approx(300 - 5 * 17, abs=8)  # Five greens of 32 s
    assert own.queue_p95_m == pytest.approx(7.5 * own.unserved, rel=0.15)
    assert own.saturation == pytest.approx(300 / (300 - own.unserved), rel=0.1)
    assert (own.greens, own.failed_greens) == (5, 5)


@pytest.mark.parametrize("flow_vph", [200, 400])
def test_a_fixed_plan_has_websters_delay(made, flow_vph):
    """Webster (1958), Traffic Signal Settings: one lane, random arrivals, 33 s green in 110 s."""
    cycle_s, green, arrivals_vps, saturation_vps = 110, 33 / 110, flow_vph / 3600, 1850 / 3600
    demand = flow("NBT", "NB0", "toN", f'end="7200" period="exp({arrivals_vps})"')
    own = made(COUNTS / "AM.sumocfg", demand=demand).figures["NB", "toN"]
    q = own.flow_vph / 3600
    x = q / (green * saturation_vps)
    uniform_s = cycle_s * (1 - green) ** 2 / (2 * (1 - green * x))
    random_s = x**2 / (2 * q * (1 - x)) - 0.65 * (cycle_s / q**2) ** (1 / 3) * x ** (2 + 5 * green)
    assert own.delay_s == pytest.approx(uniform_s + random_s, rel=0.15)
    assert own.saturation == pytest.approx(x, rel=0.1)
    assert own.arrivals_on_green == pytest.approx(32 / 110, abs=0.05)
    # The back of the mean queue, where arrivals meet the wave that leaves the stop line.
    back_m = 7.5 * q * cycle_s * (1 - green) / (1 - q / saturation_vps)
    assert 1.2 * back_m < own.queue_p95_m < 2.4 * back_m


def test_two_cars_do_not_make_the_worst_approach_nor_does_the_warm_up_count(made):
    demand = flow("EBT", "EB0", "toE", 'end="400" period="10"')
    demand += flow("NBT", "NB0", "toN", 'begin="85" end="415" period="110"')
    found = made(COUNTS / "AM.sumocfg", demand=demand, warm_up_s=100)
    assert (found.figures["NB", ""].vehicles, found.figures["EB", ""].vehicles) == (2, 30)
    assert found.figures["NB", ""].delay_s > 2 * found.figures["EB", ""].delay_s
    worst = found.run.worst_approach, found.run.worst_approach_delay_s
    assert worst == ("EB", pytest.approx(found.figures["EB", ""].delay_s))


def test_crossings_have_their_pedestrians_waits(made):
    found = made(AWKWARD / "ped_crossings" / "scenario.sumocfg")
    crossings = {
        place.direction: found.figures[key]
        for key, place in found.places.items()
        if place.turn == "crossing" and found.figures[key].vehicles
    }
    assert {side: it.vehicles for side, it in crossings.items()} == {"west": 10, "east": 7}
    waited_s = sum(float(walk.get("waitingTime")) for walk in found.persons)
    assert sum(it.vehicles * it.delay_s for it in crossings.values()) == pytest.approx(
        waited_s, rel=0.1
    )


def test_a_joined_light_counts_a_vehicle_once_and_trains_elsewhere_not_at_all(made):
    joined = made(AWKWARD / "joined_tls" / "scenario.sumocfg")
    assert joined.figures["", ""].vehicles == len(joined.trips)
    assert joined.figures["WA", "AB"].vehicles + 5 == joined.figures["AB", "BE"].vehicles == 35
    rail = made(AWKWARD / "rail_beside_light" / "scenario.sumocfg")
    assert (rail.run.lights_vehicles, list(rail.record.users)) == (
        len(rail.trips) - 3,
        ["passenger"],
    )


def test_time_lost_at_a_light_that_is_not_chosen_is_left_out(made):
    demand = flow("W_E", "WA", "CE", 'end="900" period="17"')
    net = AWKWARD / "light_off" / "net.net.xml"
    three, alone = made(net, demand=demand), made(net, demand=demand, only=("C",))
    assert three.figures["WA", "AB"].delay_s > 10
    assert alone.run.lights_delay_s == pytest.approx(three.figures["BC", "CE"].delay_s, abs=1.5)


def test_real_passengers_count_and_a_bus_at_its_stop_is_no_queue(made):
    demand = """<vType id="bus" vClass="bus"/><route id="r" edges="NB0 NB toN"/>
        <vehicle id="full" type="bus" route="r" depart="0" personNumber="9"/>
        <vehicle id="empty" type="bus" depart="0"><route edges="EB0 EB toE"/>
            <stop lane="EB_0" endPos="30" duration="310"/></vehicle>"""
    found = made(COUNTS / "AM.sumocfg", demand=demand)
    full_s, empty_s = found.figures["NB", "toN"].delay_s, found.figures["EB", "toE"].delay_s
    per_person_s = delay_per_person_s(found.record.users, {"bus": 40})
    assert per_person_s == pytest.approx((9 * full_s + empty_s) / 10)
    assert empty_s < 20
    assert found.figures["EB", "toE"].failed_greens == 0


class Meddling:
    """Sends the vehicles on their way north to the east, and takes the first one off the road."""

    def decide(self, snapshot):
        import libsumo

        for vehicle in libsumo.edge.getLastStepVehicleIDs("NB0"):
            if vehicle == "NBT.0" and libsumo.vehicle.getDistance(vehicle) > 200:
                libsumo.vehicle.remove(vehicle)
            elif libsumo.vehicle.getDistance(vehicle) > 250:
                libsumo.vehicle.changeTarget(vehicle, "toE")
        return Decision(2)


def test_vehicles_count_where_they_really_went(made):
    demand = flow("NBT", "NB0", "toN", 'end="100" period="10"')
    found = made(COUNTS / "AM.sumocfg", demand=demand, controller=f"{__name__}.Meddling")
    assert (found.figures["NB", "toE"].vehicles, found.figures["NB", "toN"].vehicles) == (9, 1)


def test_levels_of_service():
    delays_s = [0, 10, 10.1, 20, 20.1, 35, 35.1, 55, 55.1, 80, 80.1]
    assert "".join(map(level_of_service, delays_s)) == "AABBCCDDEEF"
