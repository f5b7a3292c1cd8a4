"""Each awkward scenario runs safely and is scored in full, judged from SUMO's own files."""

import itertools
import json
import xml.etree.ElementTree as ET
from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple

import pytest

from studies import AWKWARD, contents, copy_of, once
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.loop.control import Lights
from sumo_slowfast.simulation.survey.lights import survey
from sumo_slowfast.study.design.design import Design
from sumo_slowfast.study.study import Machines, Watcher, run_study

pytestmark = pytest.mark.sumo

EXPECTED = json.loads((AWKWARD / "expect.json").read_text())
ACCEPTED = [name for name, expected in EXPECTED.items() if not expected["refuse"]]


class Outcome(NamedTuple):
    run: dict
    notes: str
    folder: Path
    untouched: bool

    def switches(self, light="C") -> list[ET.Element]:
        every = ET.parse(self.folder / "signals.xml").getroot()
        return [switch for switch in every if switch.get("id") == light]

    def states(self, light="C") -> list[str]:
        return [switch.get("state") for switch in self.switches(light)]

    def spans(self, link, letters, light="C") -> list[tuple[float, float]]:
        """From when until when the link showed one of the letters; an unended span is left out."""
        groups = itertools.groupby(self.switches(light), lambda s: s.get("state")[link] in letters)
        starts = [(showing, float(next(group).get("time"))) for showing, group in groups]
        return [(a, b) for (showing, a), (_, b) in itertools.pairwise(starts) if showing]

    def shortest_s(self, link, letters) -> float:
        return min(to_s - from_s for from_s, to_s in self.spans(link, letters))

    def least_gap_s(self, ending, letters, starting, light="C") -> float:
        """From one link ceasing to show the letters until the other link's next green."""
        ends = [to_s for _, to_s in self.spans(ending, letters, light)]
        starts = [from_s for from_s, _ in self.spans(starting, "Gg", light)]
        return min(start - end for end in ends for start in starts if start >= end)

    def arrived(self, prefix) -> int:
        trips = ET.parse(self.folder / "tripinfo.xml").findall("tripinfo")
        return sum(t.get("id").startswith(prefix) and float(t.get("arrival")) >= 0 for t in trips)


@pytest.fixture(scope="module")
def outcome(tmp_path_factory):
    """The run of `two-phase` on a copy of a scenario, made once for all tests."""
    made = {}

    def of(name: str) -> Outcome:
        if name not in made:
            scratch = tmp_path_factory.mktemp("awkward")
            folder = copy_of(AWKWARD / name, scratch / name)
            before = contents(folder)
            design = Design(("two-phase",), seeds=1)
            done = run_study(load_scenario(folder), design, scratch / "out", Machines(), Watcher())
            (run,) = map(asdict, done.runs)
            untouched = contents(folder) == before
            made[name] = Outcome(run, " ".join(done.notes), done.folder / run["dir"], untouched)
        return made[name]

    return of


def surveyed(name):
    with opened(load_scenario(AWKWARD / name)) as sumo:
        (light,) = survey(sumo).lights
    return light


def sensed(name, until_s, state=None):
    """What the light's sensors show, and SUMO's vehicles on their way to it, at a time."""
    with opened(load_scenario(AWKWARD / name)) as sumo:
        found = survey(sumo)
        if state:
            sumo.trafficlight.setRedYellowGreenState(found.lights[0].id, state)
        sumo.simulationStep(until_s)
        (light,) = Lights(sumo, parse_controller("two-phase"), found).running
        coming = [each for each in sumo.vehicle.getIDList() if sumo.vehicle.getNextTLS(each)]
        return {lane.approach.lane: lane for lane in light.traffic.lanes}, coming


@pytest.mark.parametrize("name", ACCEPTED)
def test_what_holds_everywhere(name, outcome):
    expected, made = EXPECTED[name], outcome(name)
    run = made.run
    assert made.untouched
    assert (run["vehicles"], run["pedestrians"]) == (expected["vehicles"], expected["persons"])
    assert run["arrived"] == expected["vehicles"] or name == "spillback"
    assert (run["collisions"], run["emergency_stops"], run["teleports"]) == (0, 0, 0)
    assert run["audit"]["clean"], run["audit"]
    assert not run["controller_errors"]
    assert sorted(run["left_alone"]) == expected["left_alone"]
    for light in expected["left_alone"]:
        assert "online" not in {switch.get("programID") for switch in made.switches(light)}
    for light in expected["controlled"]:
        assert made.switches(light)[-1].get("programID") == "online"
        vehicle_links = slice(12 if name == "ped_crossings" else None)
        for before, after in itertools.pairwise(s[vehicle_links] for s in made.states(light)):
            assert not {("G", "r"), ("g", "r")} & set(zip(before, after, strict=True))


@pytest.mark.parametrize(("name", "cause"), [("no_lights", "no traffic lights"), ("mesosim",) * 2])
def test_refusals(name, cause, command):
    assert cause in command(*once(AWKWARD / name, "fixed,two-phase")).refusal()


def test_pedestrians_are_served_and_keep_their_clearance(outcome):
    made = outcome("ped_crossings")
    assert len(surveyed("ped_crossings").stages) == 2
    assert (made.run["pedestrians_arrived"], made.run["pedestrians_jammed"]) == (17, 0)
    assert made.run["pedestrian_delay_s"] > 0
    assert made.least_gap_s(13, "G", 4) >= 8


def test_a_joined_light_keeps_its_internal_clearance(outcome):
    made = outcome("joined_tls")
    entry_ends = [to_s for _, to_s in made.spans(10, "Gg", "pair")]
    inner_ends = [to_s for _, to_s in made.spans(22, "Gg", "pair")]
    assert min(b - a for a in entry_ends for b in inner_ends if b >= a) >= 8


def test_a_joined_light_counts_a_vehicle_once():
    lanes, coming = sensed("joined_tls", 40, "r" * 24)
    seen = sum(vehicle.share for lane in lanes.values() for vehicle in lane.vehicles)
    assert 0.8 * len(coming) <= seen <= len(coming)


def test_a_queue_is_seen_upstream_of_a_short_lane():
    links = len(surveyed("short_approach").stages[0].state)
    lanes, _ = sensed("short_approach", 60, "r" * links)
    assert lanes["UC_0"].queue >= 9


def test_there_is_no_yellow_trap(outcome):
    made = outcome("yellow_trap")
    for state in made.states():
        assert not (state[5] == "G" and state[10] in "Ggy")
        assert not (state[11] == "G" and state[4] in "Ggy")
    assert made.shortest_s(4, "y") >= 4
    assert made.least_gap_s(4, "y", 1) >= 2


def test_right_on_red_stays(outcome):
    assert len(surveyed("right_on_red").stages) == 2
    for state in outcome("right_on_red").states():
        assert state[9] == "G"
        assert "r" not in state[0] + state[3] + state[6]


def test_a_timetable_is_followed(outcome):
    made = outcome("waut_switch")
    assert [stage.program_green_s for stage in surveyed("waut_switch").stages] == [35, 15]
    assert "peak" in {switch.get("programID") for switch in made.switches()}
    assert "timetable" in made.notes


def test_sumos_own_controllers_do_not_follow_a_timetable(command, tmp_path):
    assert command(*once(AWKWARD / "waut_switch", "fixed,actuated")).status == 0
    followed = {
        path.parent.name.partition("-")[0]: 'programID="peak"' in path.read_text()
        for path in tmp_path.rglob("signals.xml")
    }
    assert followed == {"fixed": True, "actuated": False}


def test_nema_runs_compatible_pairs(outcome):
    made = outcome("nema")
    assert any(state[1] == state[7] == "G" for state in made.states())
    assert made.shortest_s(1, "y") >= 3
    crossing = next(link for link in (4, 10) if made.spans(link, "G"))
    assert made.least_gap_s(1, "y", crossing) >= 2


def test_a_run_with_no_end_waits_for_late_vehicles(outcome):
    made = outcome("actuated_no_end")
    assert {len(state) for state in made.states()} == {8}
    assert 500 < made.run["end_s"] < 900
    assert not made.run["locked_up"]


def test_dark_lights_are_named_with_the_reason(outcome):
    made = outcome("light_off")
    for light, reason in made.run["left_alone"].items():
        assert reason and f"Light {light} was left alone, because {reason}." in made.notes


def test_stopped_and_parked_vehicles_are_no_demand(outcome):
    lanes, _ = sensed("bus_and_parking", 70)
    assert lanes["EC_0"].queue == 0
    assert [
        each for each in lanes["WC_0"].vehicles if each.speed_mps < 0.1 and not each.dwell_s
    ] == []
    assert outcome("bus_and_parking").run["classes"]["bus"]["delay_s"] < 60  # it dwells 90 s


def test_trams_keep_their_longer_yellow(outcome):
    made = outcome("bikes_trams")
    assert made.run["classes"]["tram"]["vehicles"] == 6
    assert min(made.shortest_s(8, "y"), made.shortest_s(17, "y")) >= 5
    assert made.least_gap_s(8, "y", 1) >= 4
    assert made.least_gap_s(1, "y", 6) >= 5


def test_fine_steps_and_a_late_begin(outcome):
    made = outcome("lefthand_fine_step")
    assert (made.run["begin_s"], made.run["end_s"]) == (25200, 25600)
    assert made.shortest_s(4, "y") == pytest.approx(3)
    assert "G" not in {state[link] for state in made.states() for link in (2, 6, 9, 13)}


def test_own_outputs_go_to_the_runs_folder(outcome):
    made = outcome("own_outputs")
    own = {f"own-{name}.xml" for name in ("loop", "edges", "switches", "summary")}
    assert own <= {path.name for path in made.folder.iterdir()}
    assert "random" in made.notes
    assert "random" not in (made.folder / "run.sumocfg").read_text()


def test_an_accented_id_is_reported_intact(outcome):
    decisions = (outcome("café de l'été").folder / "decisions.csv").read_text(encoding="utf-8")
    assert ",Gare_Été#1," in decisions


def test_a_blocked_exit_does_not_hold_up_the_cross_street(outcome):
    made = outcome("spillback")
    assert made.run["end_s"] == 600
    assert made.run["arrived"] < 105
    assert made.arrived(("N_S", "S_N")) == 45


def test_a_missing_yellow_is_supplied(outcome):
    made = outcome("no_yellow")
    assert made.shortest_s(4, "y") >= 3
    assert "yellow" in made.notes
