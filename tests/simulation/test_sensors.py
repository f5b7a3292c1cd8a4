"""Each way of sensing, and each fault, on real SUMO."""

import re

import pytest

from audited_runs import audited
from sensed_runs import after_a_red, running, sensor_of
from studies import AWKWARD, CROSSROADS, JUNCTIONS, copy_of
from sumo_slowfast.scenarios.inputs import bundled_folder
from sumo_slowfast.sensing.inferred.detector import Detector
from sumo_slowfast.sensing.inferred.section import RECALL_QUEUE_VEH
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.simulation.loop.control import Lights
from sumo_slowfast.simulation.sensors.loops import Loops, Site, lot, plan_loops, with_faults
from sumo_slowfast.simulation.survey.roads import read_graph, read_layouts

pytestmark = pytest.mark.sumo

MODES = ("occupancy", "loops", "connected")


class Spy:
    """Stands in for SUMO, and notes each call with its first argument."""

    def __init__(self, target, calls, path=""):
        self._target, self._calls, self._path = target, calls, path

    def __getattr__(self, name):
        return Spy(getattr(self._target, name), self._calls, f"{self._path}.{name}".lstrip("."))

    def __call__(self, *arguments):
        self._calls.add((self._path, *arguments[:1]))
        return self._target(*arguments)


def calls_in_a_run(settings, controller="two-phase", seed=1):
    """All that the plugin asks of SUMO once it runs, beside the clock and its own signals."""
    calls = set()
    with running(AWKWARD / "no_yellow", f"{controller}:{settings}") as (sumo, spec, found):
        lights = Lights(Spy(sumo, calls), spec, found, seed)
        calls.clear()
        for _ in range(400):
            sumo.simulationStep()
            lights.step()
        assert len({record.stage for record in lights.decisions}) > 1
    own = {"simulation.getTime", "trafficlight.setRedYellowGreenState"}
    # Neither of these reaches the controller: the sequencer's look inside the junction, and the
    # class by which a train or an emergency vehicle announces itself.
    own |= {"simulation.getDepartedIDList", "vehicle.getVehicleClass"}
    inside = {call for call in calls if call[0].startswith("lane.") and call[1][0] == ":"}
    return {call for call in calls - inside if call[0] not in own}


def test_occupancy_reads_only_the_loads_of_lanes():
    assert {call[0] for call in calls_in_a_run("sensing=occupancy")} == {
        "lane.getLastStepVehicleNumber",
        "lane.getLastStepMeanSpeed",
        "lane.getLastStepOccupancy",
    }


def test_loops_read_only_sumos_detectors():
    called = {call[0] for call in calls_in_a_run("sensing=loops")}
    called -= {"vehicle.getLanePosition", "vehicle.getSpeed"}  # Of those inside the junction.
    assert called == {"inductionloop.getTimeSinceDetection", "inductionloop.getVehicleData"}


def test_connected_asks_only_the_same_vehicles_under_any_controller():
    def asked(controller, seed):
        calls = calls_in_a_run("sensing=connected", controller, seed)
        others = {call[0] for call in calls if not call[0].startswith("vehicle.")}
        assert others == {"lane.getLastStepVehicleIDs"}
        return {call[1] for call in calls if call[0].startswith("vehicle.")}

    reporters = asked("two-phase", 1)
    assert all(lot(1, name) < 0.3 for name in reporters)
    assert 0.2 * 95 < len(reporters) < 0.4 * 95
    assert asked("max-pressure", 1) == reporters != asked("two-phase", 2)


@pytest.mark.parametrize("mode", ["occupancy", "loops"])
@pytest.mark.parametrize("folder", [CROSSROADS, AWKWARD / "no_yellow"])
def test_queues_are_counted(mode, folder):
    traffic, queues = after_a_red(folder, f"sensing={mode}", 100)
    assert sum(queues) > 15
    assert sum(lane.queue for lane in traffic.lanes) == pytest.approx(sum(queues), rel=0.15)


@pytest.mark.parametrize("mode", ["vehicles", *MODES])
@pytest.mark.parametrize("name", ["dark_upstream", "dark_stage", "stop_offset"])
def test_queues_are_seen_behind_dark_lights_and_stop_offsets(name, mode):
    settings = f"sensing={mode}" + ":share=0.9" * (mode == "connected")
    traffic, queues = after_a_red(JUNCTIONS / name, settings, 100)
    assert min(queues) >= 3
    assert [lane.queue for lane in traffic.lanes] == pytest.approx(queues, rel=0.25, abs=1)
    assert all(lane.vehicles[0].distance_m < 5 for lane in traffic.lanes)


@pytest.mark.parametrize("mode", ["vehicles", *MODES])
def test_turning_vehicles_are_seen_at_a_second_stop_line(mode):
    settings = f"sensing={mode}" + ":share=1" * (mode == "connected")
    into_the_waiting_areas = "rrrrGGGGrrrrGGGGrrrr"
    traffic, queues = after_a_red(
        JUNCTIONS / "left_waiting_area", settings, 150, into_the_waiting_areas
    )
    inner = [
        each for each in zip(traffic.lanes, queues, strict=True) if each[0].approach.lane[0] == ":"
    ]
    assert sum(queue > 0 for _, queue in inner) >= 1
    for lane, queue in inner:
        assert (lane.queue >= 1) == (queue > 0)
        assert not queue or lane.approach.links[0] in traffic.waiting


@pytest.mark.parametrize("mode", ["vehicles", "occupancy", "loops"])
def test_a_long_stop_offset_costs_little(mode, tmp_path):
    def delay_s(offset_m):
        folder = copy_of(JUNCTIONS / "stop_offset", tmp_path / f"net{offset_m}")
        net = folder / "net.net.xml"
        net.write_text(net.read_text().replace('Offset value="15"', f'Offset value="{offset_m}"'))
        return audited(folder, f"two-phase:sensing={mode}").result.delay_s

    assert delay_s(40) < 1.4 * delay_s(0)


def test_a_light_that_is_dark_only_at_times_ends_the_view(tmp_path):
    folder = copy_of(JUNCTIONS / "dark_upstream", tmp_path / "net")
    (folder / "extra.add.xml").write_text(
        '<additional><tlLogic id="D" type="static" programID="on call">'
        '<phase duration="60" state="O"/><phase duration="3" state="y"/>'
        '<phase duration="9" state="r"/></tlLogic></additional>'
    )
    for net, sees_past in ((JUNCTIONS / "dark_upstream", True), (folder, False)):
        with running(net, "two-phase") as (sumo, _, found):
            approaches = read_layouts(sumo, found.lights, 200)["C"].approaches
        assert any(it.lane == "WD_0" for each in approaches for it in each.stretches) == sees_past


def test_a_queue_is_inferred_from_those_who_report():
    traffic, queues = after_a_red(CROSSROADS, "sensing=connected", 150)
    assert sum(lane.queue for lane in traffic.lanes) == pytest.approx(sum(queues), rel=0.3)


@pytest.mark.parametrize("mode", MODES)
def test_pedestrians_are_a_pressed_button(mode):
    traffic, _ = after_a_red(AWKWARD / "ped_crossings", f"sensing={mode}", 280)
    pressed = [lane for lane in traffic.lanes if lane.approach.is_crossing and lane.vehicles]
    assert pressed
    for lane in pressed:
        assert [each[:2] for each in lane.vehicles] == [(0, 0)]
        assert lane.vehicles[0].link in traffic.waiting


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(("priority", "weights"), [("none", {1}), ("transit", {1, 100})])
def test_trams_announce_themselves_only_for_priority(mode, priority, weights):
    settings = f"sensing={mode}:priority={priority}"
    traffic, _ = after_a_red(AWKWARD / "bikes_trams", settings, 100)
    assert {each.weight for lane in traffic.lanes for each in lane.vehicles} == weights


def test_turning_shares_are_learned_from_what_leaves():
    with running(AWKWARD / "shared_lane", "two-phase:sensing=occupancy") as (sumo, spec, found):
        lights = Lights(sumo, spec, found)
        for _ in range(330):
            sumo.simulationStep()
            lights.step()
        (light,) = lights.running
    (lane,) = [each for each in light.traffic.lanes if each.approach.lane == "WC_0"]
    exits = {each.link: each.to_lane for each in light.layout.light.connections}
    shares = {
        exits[link]: rate / sum(lane.arrival_rates_vps)
        for link, rate in zip(lane.approach.links, lane.arrival_rates_vps, strict=True)
    }
    assert shares == pytest.approx({"CE_0": 22 / 27, "CN_0": 5 / 27, "CS_0": 0}, abs=0.1)


@pytest.mark.parametrize("controller", ["two-phase:sensing=loops", "two-phase"])
def test_real_and_emulated_loops_count_every_vehicle(controller):
    with running(AWKWARD / "no_yellow", controller) as (sumo, _, found):
        (layout,) = read_layouts(sumo, found.lights, 100).values()
        sites = plan_loops(sumo, read_graph(sumo), layout).sites
        assert len(sumo.inductionloop.getIDList()) == (len(sites) if "loops" in controller else 0)
        sensor = Loops(sumo, sites, SensingSettings(), 1)
        detectors = {name: Detector() for name in sites}
        for time_s in range(1, 500):
            sumo.simulationStep()
            for name, idle_s in sensor.read(time_s).items():
                detectors[name].update(idle_s, 1.0, kept=1.0)
    for role in ("/stop/", "/upstream/"):
        assert sum(each.total for name, each in detectors.items() if role in name) == 95


@pytest.mark.parametrize(
    "fault", ["dead_share=1", "stuck_share=1", "miss_rate=0.5", "dead_share=0.3:stuck_share=0.3"]
)
def test_nobody_starves_when_loops_fail(fault):
    controller = f"two-phase:sensing=loops:max_red_s=80:{fault}"
    run = audited(AWKWARD / "no_yellow", controller)
    assert run.audit.clean, run.audit
    assert run.result.arrived == run.result.vehicles
    assert 0 < run.audit.longest_red_s <= 80


@pytest.mark.parametrize(("fault", "until_s"), [("dead_share=1", 320), ("stuck_share=1", 70)])
def test_a_road_that_cannot_be_seen_goes_on_recall(fault, until_s):
    with running(AWKWARD / "no_yellow", f"two-phase:sensing=loops:{fault}") as (sumo, spec, found):
        (layout,) = read_layouts(sumo, found.lights, 200).values()
        sense = sensor_of(sumo, layout, spec)
        links = len(layout.light.stages[0].state)
        queues = []
        for time_s in range(until_s + 60):
            is_green = time_s < until_s
            state = ("G" if is_green else "r") * links
            traffic = sense(time_s, state)
            queues.append({lane.queue for lane in traffic.lanes})
    assert queues[-2:] == [{0}, {RECALL_QUEUE_VEH}]


def test_faults_strike_as_often_as_asked():
    def every_5_s(time_s):
        return max(0.0, time_s % 5 - 1)

    settings = SensingSettings(dead_share=0.1, stuck_share=0.2)
    shown = [with_faults(every_5_s, f"loop {n}", settings, 1)(3) for n in range(2000)]
    assert (shown.count(float("inf")), shown.count(0)) == pytest.approx((200, 400), rel=0.15)

    missing = with_faults(every_5_s, "loop", SensingSettings(miss_rate=0.25), 1)
    detector = Detector()
    for time_s in range(10_000):
        detector.update(missing(time_s), 1.0, kept=1.0)
    assert detector.total == pytest.approx(1500, rel=0.05)


def test_an_emulated_loop_shows_a_vehicle_whose_front_is_on_the_next_lane():
    with running(AWKWARD / "short_approach", "two-phase") as (sumo, _, found):
        (layout,) = read_layouts(sumo, found.lights, 100).values()
        short = min(layout.approaches, key=lambda it: it.stretches[0].length_m)
        before = next(it for it in short.stretches[1:] if not it.lane.startswith(":"))
        sensor = Loops(
            sumo, {"loop": Site(before.lane, before.length_m - 2, 1)}, SensingSettings(), 1
        )
        while not sumo.lane.getLastStepVehicleIDs(before.lane):
            sumo.simulationStep()
        (first,) = sumo.lane.getLastStepVehicleIDs(before.lane)
        sumo.vehicle.setStop(first, short.road, pos=2)
        for time_s in range(1, 90):
            sumo.simulationStep()
            shown = sensor.read(time_s)["loop"]
        assert (sumo.vehicle.getLaneID(first), shown) == (short.lane, 0)


@pytest.mark.parametrize(
    ("holds", "back_m"), [('exceptions="bicycle"', 5), ("", 5), ('vClasses="truck"', 1)]
)
def test_the_stop_loop_lies_where_cars_wait(holds, back_m, tmp_path):
    folder = copy_of(bundled_folder("crossing"), tmp_path / "net")
    net = folder / "streets.net.xml"
    offset = rf'\1><stopOffset value="5" {holds}/></lane>'
    net.write_text(re.sub(r'(<lane id="ns1.0_0"[^>]*)/>', offset, net.read_text()))
    with running(folder, "two-phase:sensing=loops") as (sumo, _, _):
        sumo.trafficlight.setRedYellowGreenState("x1y1", "rrrr")
        sumo.simulationStep(120)
        first = sumo.lane.getLastStepVehicleIDs("ns1.0_0")[-1]
        assert sumo.vehicle.getNextTLS(first)[0][2] == pytest.approx(back_m, abs=0.2)
        loop = "sumo-slowfast/x1y1/stop/ns1.0_0"
        assert sumo.inductionloop.getLastStepVehicleIDs(loop) == (first,)
