"""The detectors that a scenario has, and those that `sensing=loops` would have installed."""

import csv

import pytest
import sumolib

from audited_runs import audited
from sensed_runs import after_a_red, running
from studies import AWKWARD, JUNCTIONS, copy_of, once, plain_trips, results
from sumo_slowfast import attach
from sumo_slowfast.sensing.inferred.installed import lanes_on_recall
from sumo_slowfast.simulation.survey.roads import read_layouts

pytestmark = pytest.mark.sumo


# WD_0 (275 m) leads over 0.1 m inside a dark light to DC_0 (17.8 m). NC_0 is 296 m long.
NET = JUNCTIONS / "dark_upstream"


def loop(lane, position_m, more=""):
    place = f'lane="{lane}" pos="{position_m}" {more}'
    return f'<inductionLoop id="{lane}@{position_m}" {place} file="NUL"/>'


def zone(place, name="zone"):
    return f'<laneAreaDetector id="{name}" {place} file="NUL"/>'


def equipped_with(tmp_path, *detectors):
    folder = copy_of(NET, tmp_path / "net")
    extra = folder / "extra.add.xml"
    extra.write_text(
        extra.read_text().replace("</additional>", f"{''.join(detectors)}</additional>")
    )
    return folder


@pytest.mark.parametrize(
    ("detector", "distances_m"),
    [
        (loop("DC_0", -8, 'length="5"'), [3, 8]),
        (loop("WD_0", 245), [47.9, 47.9]),
        (zone('lane="DC_0" pos="2" length="10"'), [5.8, 15.8]),
        (zone('lanes="WD_0 DC_0" pos="200" endPos="-3"'), [3, 92.9]),
        (zone('lane="WD_0" pos="-20" length="35"'), [2.9, 37.9]),
        (zone('lane="DC_0" endPos="-1" length="60"'), [1, 61]),
        (loop("WD_0", 50), []),
        (loop("CE_0", 50), []),
        ('<vType id="coach" vClass="bus"/>' + loop("DC_0", -3, 'vTypes="coach"'), []),
    ],
)
def test_a_detector_is_placed_on_its_approach(detector, distances_m, tmp_path):
    with running(equipped_with(tmp_path, detector), "two-phase") as (sumo, _, found):
        (layout,) = read_layouts(sumo, found.lights, 200).values()
    found_m = [m for lane in layout.approaches for it in lane.detectors for m in it[2:4]]
    assert found_m == pytest.approx(distances_m)
    recalled = {lane.lane for lane in lanes_on_recall(layout)}
    assert recalled == ({"NC_0"} if distances_m else {"NC_0", "DC_0"})


@pytest.mark.parametrize(
    "detectors",
    [
        [loop("WD_0", 100), loop("NC_0", 100)],
        [loop("WD_0", 100), loop("DC_0", 2), loop("NC_0", 100), loop("NC_0", -0.2)],
        [zone('lanes="WD_0 DC_0" pos="100"'), zone('lane="NC_0" pos="100" endPos="-1"', "north")],
    ],
)
def test_queues_are_counted_wherever_the_detectors_lie(detectors, tmp_path):
    traffic, queues = after_a_red(equipped_with(tmp_path, *detectors), "sensing=installed", 100)
    assert min(queues) > 5
    assert [lane.queue for lane in traffic.lanes] == pytest.approx(queues, abs=2)


@pytest.fixture(scope="module")
def existing_delay_s():
    return audited(NET, "fixed").result.delay_s


@pytest.mark.parametrize(
    "detectors",
    [
        [loop("DC_0", -3.5), loop("NC_0", -3.5)],
        [loop("WD_0", -12), loop("NC_0", -30)],
        [zone('lane="DC_0" pos="0" endPos="-0.1"'), zone('lane="NC_0" pos="-20" length="20"', "n")],
        [loop("DC_0", -16, 'length="15"'), loop("NC_0", -26, 'length="25"')],
        [loop("NC_0", -30)],
    ],
)
def test_few_detectors_beat_the_existing_plan(detectors, existing_delay_s, tmp_path):
    run = audited(equipped_with(tmp_path, *detectors), "horizon:sensing=installed")
    assert run.audit.clean, run.audit
    assert run.result.delay_s < 0.9 * existing_delay_s


def test_an_approach_on_recall_gets_green_with_nobody_there(tmp_path, caplog):
    folder = equipped_with(tmp_path, loop("NC_0", -3.5))
    (folder / "demand.rou.xml").write_text(
        '<routes><flow id="only" from="NC" to="CS" end="300" period="4"/></routes>'
    )
    with running(folder, "two-phase") as (sumo, _, _):
        lights = attach(sumo, "two-phase", sensing="installed")
        shown = ""
        for _ in range(300):
            sumo.simulationStep()
            lights.step()
            shown += sumo.trafficlight.getRedYellowGreenState("C")[2]
    assert shown.count("rG") >= 3
    assert "r" * 90 not in shown
    assert "on recall: DC_0" in caplog.text


def test_the_planned_loops_are_listed_and_can_be_installed(command, tmp_path):
    folder = copy_of(AWKWARD / "short_approach", tmp_path / "net")
    assert command(*once(folder, "two-phase:sensing=loops")).status == 0
    (planned,) = results(tmp_path / "out")["runs"]
    with (tmp_path / "out" / "detectors.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    net = sumolib.net.readNet(str(next(folder.glob("*.net.xml"))), lxml=False)
    lanes = {
        lane.getID() for light in net.getTrafficLights() for lane, _, _ in light.getConnections()
    }
    assert {row["lane"] for row in rows if row["role"] == "stop line"} == lanes
    on_own_lane = [row for row in rows if row["on_lane"] == row["lane"]]
    assert {row["role"] for row in on_own_lane} == {"stop line", "advance"}
    for row in on_own_lane:
        along_m = sum(float(row[key]) for key in ("position_m", "length_m", "distance_m"))
        assert along_m == pytest.approx(net.getLane(row["lane"]).getLength(), abs=0.11)

    loaded = ("--additional-files", str(tmp_path / "out" / "detectors.add.xml"))
    assert plain_trips(next(folder.glob("*.sumocfg")), tmp_path, *loaded, "--end", "90")
    assert command(*once(folder, "two-phase:sensing=installed", "again"), "--", *loaded).status == 0
    again = results(tmp_path / "again")
    assert again["runs"][0]["delay_s"] == pytest.approx(planned["delay_s"], rel=0.05)
    assert "finds a detector for every lane" in " ".join(again["notes"])
    with running(folder, "two-phase:sensing=loops:range_m=50", *loaded) as (sumo, _, _):
        assert len(rows) < sumo.inductionloop.getIDCount() < 2 * len(rows)
