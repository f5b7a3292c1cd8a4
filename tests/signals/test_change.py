"""Changes between stages, against states worked out by hand."""

from itertools import groupby

import pytest

from signal_samples import FOES, LAGGING_LEFTS, light_of
from sumo_slowfast.signals.model.change import plan_change

FEEDS = {0: (1,)}
EXTRA_STAGE = " GGrrr:10 yyrrr:4 rrrrr:2"


def change(light, shown, target, **options):
    states = plan_change(light.rules, shown, target, 1.0, **options).states
    return " ".join(f"{state}:{len(list(run))}" for state, run in groupby(states))


@pytest.mark.parametrize(
    ("foes", "crossings_m", "shown", "between", "target", "back"),
    [
        ([(0, 1)], {}, "Gr", "yr:3 rr:1 ru:1", "rG", "ry:3 rr:1 ur:1"),
        ([(0, 1), (1, 2)], {2: 9}, "GrG", "Grr:7 yrr:3", "rGr", "ryr:3 rrG:4"),
        ([(1, 2)], {}, "GGr", "yGr:3 rGr:5 ryr:3 rrr:2", "rrG", "rry:3"),
        ([(0, 1)], {}, "Gs", "ys:3 ss:2", "sG", "sy:3 ss:2"),
    ],
    ids=[
        "red-yellow",
        "pedestrians go first and leave first",
        "internal clearance",
        "right on red",
    ],
)
def test_the_programs_own_changes_come_out_as_they_are(
    foes, crossings_m, shown, between, target, back
):
    light = light_of(f"{shown}:30 {between} {target}:30 {back}", foes, crossings_m, feeds=FEEDS)
    assert change(light, shown, target) == between
    assert change(light, target, shown) == back


def test_a_turn_becomes_protected_only_after_its_foes_intergreen():
    assert change(light_of(LAGGING_LEFTS, FOES), "GgGgr", "rGrGr") == "ygygr:4 rgrgr:2"


def test_a_skipped_stage_costs_nothing():
    assert change(light_of(LAGGING_LEFTS, FOES), "GgGgr", "rrrrG") == "ygygr:1 yyyyr:3 rrrrr:2"


def test_the_oncoming_flow_stops_with_a_permissive_turn():
    light = light_of(LAGGING_LEFTS + EXTRA_STAGE, FOES)
    # Link 0 is green in both stages, but link 3 turns across it.
    assert change(light, "GgGgr", "GGrrr") == "Ggygr:1 ygyyr:3 ygrrr:1 rgrrr:1"


def test_a_crossing_that_could_start_early_does_not_cut_the_vehicles_green():
    program = "GGrr:20 Grrr:5 yrrr:3 rrGG:20 rrGr:5 rryr:3"
    light = light_of(program, [(0, 2), (1, 2), (0, 3)], {1: 9, 3: 9})
    assert change(light, "GGrr", "rrGG") == "Grrr:5 yrrr:3"


def test_a_link_that_is_green_in_both_stages_stays_green():
    light = light_of("GGr:30 yyr:3 GrG:30 yry:3", [(1, 2)])
    assert change(light, "GGr", "GrG") == "Gyr:3"


def test_a_link_that_conflicts_with_nothing_ending_does_not_wait():
    light = light_of("GGr:20 Gyr:3 GrG:20 yry:3 rGr:20", [(1, 2)])
    assert change(light, "rGr", "GrG") == "Gyr:3"
    assert change(light, "rGr", "GGr") == ""


def test_a_protected_turn_is_warned_before_it_must_give_way():
    assert change(light_of(LAGGING_LEFTS, FOES), "rGrGr", "GgGgr") == "ryryr:3 rrrrr:2"


def test_taking_over_assumes_that_every_letter_has_only_just_appeared():
    light = light_of(LAGGING_LEFTS, FOES)
    assert change(light, "rrrry", "GgGgr", owed_s=5) == "rrrry:3 rrrrr:1"
    assert change(light, "rrrrG", "GgGgr", owed_s=5) == "rrrrG:5 rrrry:3 rrrrr:1"
    assert change(light, "rrrrr", "rrrrG", owed_s=5) == "rrrrr:2"
