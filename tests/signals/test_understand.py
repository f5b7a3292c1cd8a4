"""Stages and rules, read from programs whose answers can be seen by eye."""

from dataclasses import replace

import pytest

from signal_samples import FOES, LAGGING_LEFTS, light_of, phases
from sumo_slowfast.signals.model.groups import LinkGeometry
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.phases import LinkTimes, Program, Uncontrollable
from sumo_slowfast.signals.reading.nema import NemaPhase, nema_program
from sumo_slowfast.signals.reading.understand import understand


def states(light):
    return [stage.state for stage in light.stages]


def test_a_stage_in_between_is_no_part_of_an_intergreen():
    light = light_of("GgGgr:29 ygygr:5 rGrGr:6 ryryr:5 rrrrG:29 rrrry:5", FOES)
    assert states(light) == ["GgGgr", "rGrGr", "rrrrG"]
    assert light.change_s == ((0, 5, 5), (5, 0, 5), (5, 5, 0))


def test_a_left_turn_phase_too_short_for_a_stage_is_clearance():
    light = light_of("GgGgr:29 ygygr:3 rGrGr:2 ryryr:3 rrrrG:29 rrrry:3", FOES)
    assert states(light) == ["GgGgr", "rrrrG"]
    assert light.change_s[0][1] == 8


def test_equal_neighbours_are_one_stage_even_across_the_end_of_the_program():
    light = light_of("Gr:9:9:9 Gr:20:3:60 yr:3 rG:20:7:30 ry:3 Gr:4:4:4")
    assert [(s.min_green_s, s.program_green_s, s.max_green_s) for s in light.stages] == [
        (16, 33, 73),
        (7, 20, 30),
    ]


def test_a_stage_shown_twice_is_one_stage_with_two_successors():
    light = light_of("Grr:9 yrr:3 rGr:9 ryr:3 Grr:8 yrr:3 rrG:9 rry:3", [(0, 1), (0, 2), (1, 2)])
    assert light.cycle == (0, 1, 0, 2)
    assert [stage.successors for stage in light.stages] == [(1, 2), (0,), (0,)]


def test_next_gives_the_order_and_a_start_up_phase_is_no_stage():
    program = phases("ooo:9 Grr:9 yrr:3 rGr:9 ryr:3 rrG:9 rry:3")
    for index, following in {2: (5, 3), 4: (1,), 6: (1,)}.items():
        program[index] = replace(program[index], next=following)
    light = light_of(program, [(0, 1), (0, 2), (1, 2)])
    assert states(light) == ["Grr", "rrG", "rGr"]
    assert [stage.successors for stage in light.stages] == [(1, 2), (0,), (0,)]
    assert [stage.phase for stage in light.stages] == [1, 5, 3]
    assert light.cycle == (0, 1, 2)


def test_a_link_that_is_green_only_beside_a_yellow_gets_a_stage():
    light = light_of("Grr:20 yrG:6 rry:3 rGr:20 ryr:3")
    assert states(light) == ["Grr", "rrG", "rGr"]
    assert light.stages[1].phase is None


def test_pedestrians_keep_time_to_cross_when_a_long_stage_follows_their_green():
    light = light_of("GrG:10 Grr:40 yrr:3 rGr:20 ryr:3", [(0, 1), (1, 2)], {2: 18.0})
    assert states(light) == ["GrG", "Grr", "rGr"]
    assert light.change_s[0][2] == 15  # 18 m at 1.2 m/s


@pytest.mark.parametrize(("speed_mps", "yellow_s"), [(8.3, 3), (13.9, 3), (19.4, 4), (27.8, 5)])
def test_a_supplied_yellow_grows_with_the_speed(speed_mps, yellow_s):
    layout = [LinkGeometry(frozenset({1 - link}), speed_mps=speed_mps) for link in (0, 1)]
    light = understand("J", Program(tuple(phases("Gr:20 rr:2 rG:20"))), layout)
    assert light.change_s == ((0, yellow_s + 2), (yellow_s, 0))
    assert f"{yellow_s} s of yellow is supplied" in light.notes[0]


@pytest.mark.parametrize(("step_s", "change_s"), [(1, 5), (0.5, 4.5), (0.1, 4.5), (2, 6)])
def test_change_times_are_rounded_up_to_whole_steps(step_s, change_s):
    light = light_of("Gr:20 yr:3.5 rr:1 rG:20 ry:3.5 rr:1", step_s=step_s)
    assert light.change_s[0][1] == change_s


@pytest.mark.parametrize(
    ("program", "reason"),
    [
        ("oO:99", "dark or flashing"),
        ("rr:99", "no green"),
        ("GG:30 yy:3 rr:9", "no second stage"),
        ("GR:30 rG:30", "unknown letters: R"),
    ],
)
def test_some_lights_cannot_be_controlled(program, reason):
    with pytest.raises(Uncontrollable, match=reason):
        light_of(program)


def test_the_users_limits_win_over_the_program_but_not_over_pedestrians():
    light = light_of("GrG:50:45:60 Grr:5 yrr:3 rGr:20:3:40 ryr:3", [(0, 1), (1, 2)], {2: 8.0})
    found = [
        [light.least_green_s(stage, limits) for stage in (0, 1)]
        for limits in (Limits(), Limits(min_green_s=2), Limits(max_green_s=30))
    ]
    assert found == [[45, 5], [5, 2], [30, 5]]


def test_only_a_flow_that_the_program_stops_with_the_turn_is_oncoming():
    assert light_of(LAGGING_LEFTS, FOES).rules[1].oncoming == {2}
    own_trap = light_of("GgGgr:30 yyGgr:3 rrGGr:9 rryyr:3 rrrrG:20 rrrry:3", FOES)
    assert own_trap.rules[1].oncoming == set()


def test_nema_rings_move_forward_and_cross_a_barrier_together():
    shown = {"1": "Grrrr", "2": "rGrrr", "5": "rrGrr", "6": "rrrGr", "4": "rrrrG"}
    movements = {name: NemaPhase(state, 5, 40, 4, 1) for name, state in shown.items()}
    rings = {
        "ring1": "1,2,0,4",
        "ring2": "5,6,0,4",
        "barrierPhases": "4,4",
        "barrier2Phases": "2,6",
    }
    light = light_of(nema_program(movements, rings), [(0, 1), (2, 3)])
    order = {s.state: {light.stages[k].state for k in s.successors} for s in light.stages}
    assert order == {
        "GrGrr": {"rGrGr", "rGGrr", "GrrGr"},
        "rGGrr": {"rGrGr"},
        "GrrGr": {"rGrGr"},
        "rGrGr": {"rrrrG"},
        "rrrrG": {"GrGrr"},
    }
    assert [light.stages[k].state for k in light.cycle] == ["GrGrr", "rGrGr", "rrrrG"]
    assert {seconds for row in light.change_s for seconds in row} == {0, 5}


@pytest.mark.parametrize(
    ("program", "showings", "cycle_s"),
    [
        (
            "Grr:22 yrr:3 rGr:18 ryr:3 Grr:16 yrr:3 rrG:14 rry:3",
            ((0, 22), (1, 18), (0, 16), (2, 14)),
            82,
        ),
        ("Grr:10 Grr:5 yrr:3 rGG:20 ryy:3 Grr:7", ((0, 22), (1, 20)), 48),
    ],
    ids=["a stage comes twice", "a green is split over phases"],
)
def test_the_existing_plan_gives_each_showing_its_own_green(program, showings, cycle_s):
    assert light_of(program, [(0, 1), (0, 2)]).existing_plan() == (showings, cycle_s)


@pytest.mark.parametrize(
    ("kind", "green", "link_min_s", "least_s", "short"),
    [
        ("static", "8", 25, 8, "link 1 has 8 s of 25 s"),
        ("static", "8:25", 0, 8, "phase 2 has 8 s of 25 s"),
        ("static", "30:10", 25, 25, None),
        ("delay_based", "30:10:40", 25, 10, "link 1 has 10 s of 25 s"),
        ("actuated", "8:8:40", 25, 25, None),
    ],
)
def test_no_controller_is_held_to_a_minimum_that_the_plan_breaks(
    kind, green, link_min_s, least_s, short
):
    lines = tuple(phases(f"Gr:30 yr:3 rG:{green} ry:3"))
    light = light_of(Program(lines, kind, (LinkTimes(), LinkTimes(link_min_s))))
    assert light.least_green_s(1, Limits()) == least_s
    assert [short in note for note in light.notes] == ([True] if short else [])
