"""Signal groups, their intergreens and further stages, against answers worked out by hand."""

from dataclasses import replace
from itertools import groupby, permutations

import pytest

from signal_samples import drive, light_of, phases, surveyed, surveyed_site
from sumo_slowfast.signals.model.groups import LinkGeometry
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.signals.model.phases import Program, Uncontrollable
from sumo_slowfast.signals.reading.further import MOST_FURTHER_STAGES, MOST_STAGES
from sumo_slowfast.signals.reading.nema import NemaPhase, nema_program
from sumo_slowfast.signals.reading.understand import understand
from sumo_slowfast.signals.sequencing.sequencer import Sequencer

# Links 0, 1 and 2 run two at a time, and 3 crosses them all.
IN_PAIRS = "GGrr:20:12:40 yGrr:3 rGGr:20:7:30 ryGr:3 GrGr:20:9:50 yryr:3 rrrG:20 rrry:3"
SIDE_ROAD = [(0, 3), (1, 3), (2, 3)]
THREE_FOES = [(0, 1), (0, 2), (1, 2)]


def change(light, stage, target):
    states = light.changes(1.0)[stage][target].states
    return " ".join(f"{state}:{len(list(run))}" for state, run in groupby(states))


def test_links_that_switch_together_are_a_group_and_one_that_never_changes_is_in_none():
    light = light_of("GggrG:30 yygrG:3 rrGrG:9 rryrG:3 rrrGG:20 rrryG:3", [(0, 3), (2, 3)])
    assert [group.links for group in light.groups] == [(0, 1), (2,), (3,)]


def test_a_group_waits_as_one_although_only_one_of_its_links_has_a_foe():
    light = light_of("Grrr:20 yrrr:3 rrrr:2 rGGr:20 ryyr:3 rrrG:9 rrry:3", [(0, 1), (1, 3), (0, 3)])
    for stage, target in permutations(range(3), 2):
        assert all(state[1] == state[2] for state in light.changes(1.0)[stage][target].states)


def test_a_pair_that_the_program_never_times_gets_the_lights_all_red():
    light = light_of("Grr:20 yrr:3 rGr:20 ryr:3 rrr:2 rrG:20 rry:4 rrr:2", THREE_FOES)
    assert light.change_s == ((0, 3, 5), (5, 0, 5), (6, 6, 0))


def test_a_long_all_red_for_a_single_lane_holds_towards_every_other_arm():
    light = light_of("Grr:20 yrr:3 rrr:20 rGr:20 ryr:3 rrr:30 rrG:20 rry:3 rrr:25", foes=())
    assert light.change_s == ((0, 23, 23), (33, 0, 33), (28, 28, 0))


def test_an_overlap_that_is_only_the_plans_timing_is_not_replayed():
    program = "GGrr:20 yGrr:3 rGrr:6 ryrr:3 rrGr:20 rryr:3 rrrG:20 rrry:3"
    foes = [(1, 2), (0, 3), (1, 3), (2, 3)]
    assert change(light_of(program, foes), 0, 2) == "yyrr:3"
    assert change(light_of(program, foes, feeds={0: (1,)}), 0, 2) == "yGrr:3 rGrr:6 ryrr:3"


def test_cyclists_with_their_own_signal_get_time_to_ride_past_a_foe():
    lines = phases("Grr:20 yrr:3 rGr:20 ryr:3 rrG:20 rry:3")
    layout = [LinkGeometry(frozenset({0, 1, 2} - {link})) for link in range(3)]
    layout[0] = replace(layout[0], cycling_m=((1, 8.0), (2, 36.0)))
    assert understand("J", Program(tuple(lines)), layout).change_s[0] == (0, 3, 10)


def test_an_intergreen_that_outlasts_a_stage_delays_only_the_change_that_it_concerns():
    program = "Grrr:20 rrrr:3 rGrr:30 ryrr:3 rrGr:20 rryr:3 rrrG:30 rrry:3"
    light = light_of(program, [(0, 3), (1, 2), (2, 3), (1, 3)], {0: 24.0})

    def opens_at(last):
        sequencer = Sequencer(light, Limits(), 1.0, "Grrr")
        states = [sequencer.step(last if sequencer.stage else 1, ()) for _ in range(40)]
        return states.index(light.stages[last].state)

    assert opens_at(3) == 5 + 20  # 24 m at 1.2 m/s
    assert opens_at(0) < 5 + 20


def test_groups_that_run_pair_by_pair_make_a_further_stage_with_their_limits():
    light = light_of(IN_PAIRS, SIDE_ROAD)
    assert [(it.state, it.is_further) for it in light.stages[3:]] == [
        ("rrrG", False),
        ("GGGr", True),
    ]
    assert (light.cycle, len(light.program_stages)) == ((0, 1, 2, 3), 4)
    assert (light.least_green_s(4, Limits()), light.most_green_s(4, Limits())) == (9, 40)
    slow = {"light": {"J": {"stage": {0: {"min_green_s": 20}, 2: {"min_green_s": 25}}}}}
    assert light.least_green_s(4, LimitsFile.of(slow).for_light(light)) == 20


@pytest.mark.parametrize("setting", ["keep_order", "textbook"])
def test_some_settings_rule_further_stages_out(setting):
    light = light_of(IN_PAIRS, SIDE_ROAD)
    limits = LimitsFile().for_light(light, {setting: True})
    used = Sequencer(light, limits, 1.0, "GGrr").light
    assert (used.stages, len(used.change_s)) == (light.program_stages, 4)


def test_further_stages_are_few_and_none_is_dominated():
    """Each of six roads runs beside its neighbours in a ring for a moment of a change."""
    program = (
        "GGrrrr:20 GGGrrr:1 yGGrrr:3 rGGGrr:1 ryGGrr:3 rrGGrr:20 rrGGGr:1 rryGGr:3 rrrGGG:1 "
        "rrryGG:3 rrrrGG:20 GrrrGG:1 GrrryG:3 GGrrrG:1 GGrrry:3"
    )
    light = light_of(program, [(0, 3), (1, 4), (2, 5)])
    further = light.stages[len(light.program_stages) :]
    assert 0 < len(further) <= min(MOST_FURTHER_STAGES, MOST_STAGES - len(light.program_stages))
    for stage in further:
        assert not any(stage.served <= it.served for it in light.stages if it is not stage)
        assert not any(light.rules[link].foes & stage.served for link in stage.served)


def test_protected_foes_that_overlap_only_in_a_change_make_no_stage():
    program = "Grr:20 GGr:1 yGr:3 rGr:20 ryr:3 rrG:20 rry:3"
    assert len(light_of(program, THREE_FOES).stages) == 3


@pytest.mark.sumo
def test_a_nema_phase_in_both_rings_pairs_only_with_itself():
    light = surveyed("nema_split").lights[0]
    assert light.program_type == "NEMA"
    side_road = [
        (it.state, it.min_green_s, it.max_green_s) for it in light.stages if it.served & {0, 6}
    ]
    assert side_road == [("GGGrrrrrrrrr", 6, 15), ("rrrrrrGGGrrr", 6, 15)]
    assert [light.rules[link].max_green_s for link in (5, 11, 9)] == [10, 10, None]


def test_each_nema_phase_keeps_its_own_yellow_and_red():
    times = {"2": ("Grr", 5, 2), "6": ("rGr", 3, 1), "4": ("rrG", 4, 0)}
    rings = {"ring1": "2,4", "ring2": "6,4", "barrierPhases": "4,4", "barrier2Phases": "2,6"}
    lines = {name: NemaPhase(state, 5, 40, *change_s) for name, (state, *change_s) in times.items()}
    light = light_of(nema_program(lines, rings), [(0, 2), (1, 2)])
    assert change(light, 0, 1) == "yGr:3 yyr:2 ryr:1 rrr:1"
    assert change(light, 1, 0) == "rry:4"


@pytest.mark.sumo
def test_links_that_never_change_make_no_stage_of_a_road_works_all_red():
    assert surveyed("one_way_works").lights[0].change_s == ((0, 29), (29, 0))


@pytest.mark.sumo
def test_a_waiting_area_is_emptied_before_the_crossing_road_starts():
    light = surveyed("left_waiting_area").lights[0]
    second = next(it for it in light.connections if it.link == 17)
    assert (second.from_lane, second.via_lane) == (":C_7_0", ":C_17_0")

    def letters(light, link):
        return "".join(state[link] for state in light.changes(1.0)[0][2].states)

    assert [letters(light, link) for link in (7, 17, 1)] == ["yyyrrrrrrrr", "rrrGGGGGyyy", "r" * 11]
    assert letters(light.under(Limits(min_green_s=7)), 17) == "rrrGGGGGGGyyy"


@pytest.mark.parametrize("program", ["Gr:2 yr:2 rr:1 rG:2 ry:2 rr:1", "G:2:1:3 r:8"])
def test_a_ramp_meter_is_left_alone(program):
    with pytest.raises(Uncontrollable, match="ramp meter"):
        light_of(program, foes=())


@pytest.mark.sumo
@pytest.mark.parametrize(
    "name", ["nema_split", "nema_overlap", "one_way_works", "left_waiting_area", "declared_limits"]
)
def test_random_wishes_are_safe_on_real_junctions(name):
    light, site = surveyed(name).lights[0], surveyed_site(name)
    for seed, limits in enumerate([Limits(), Limits(min_green_s=7), Limits(keep_order=True)]):
        assert drive(light, site, limits, seed)[0] == []
