"""The audit catches each kind of violation, and passes what the rules allow."""

from dataclasses import replace

import pytest

from sumo_slowfast.audit import Bounds, Switch, UserLimits, Wait
from sumo_slowfast.audit.network import Link
from sumo_slowfast.audit.programs import Phase, Program
from sumo_slowfast.audit.verdict import Site, audit_light

# Links: 0 northbound, 1 its left turn, 2 southbound, 3 its left turn, 4 the side road.
FOES = [(1, 2), (0, 3), (0, 4), (1, 4), (2, 4), (3, 4)]
LAGGING_LEFTS = "GgGgr:30 ygygr:4 rgrgr:2 rGrGr:8 ryryr:3 rrrrr:2 rrrrG:20:12:40 rrrry:3 rrrrr:1"
LEAD_IN = "rrrrG:20 rrrry:3 rrrrr:1 "


def phases(text):
    """From `state:duration[:minDur[:maxDur]][>next,next]`, separated by spaces."""
    for word in text.split():
        times, _, following = word.partition(">")
        state, *times_s = times.split(":")
        after = tuple(int(index) for index in following.split(",") if index)
        yield Phase(state, *map(float, times_s), next=after)


def site(text=LAGGING_LEFTS, foes=FOES, kind="actuated", parameters=(), **links):
    """`links` gives a field of `Link` by link, as in `length_m={2: 7}`."""
    program = Program(tuple(phases(text)), kind, parameters)
    if foes is FOES:
        links = {"oncoming": {1: {2}, 3: {0}}}
    layout = {
        index: Link(
            foes={other for pair in foes if index in pair for other in pair} - {index},
            **{name: values[index] for name, values in links.items() if index in values},
        )
        for index in range(len(program.phases[0].state))
    }
    return Site("J", layout, {"own": program}, "own")


def violations(record, waits=(), light=None, limits=None, program="online", step_s=1.0):
    switches, time_s = [], 0.0
    for phase in phases(record):
        switches.append(Switch(time_s, phase.state, program))
        time_s += phase.duration_s
    times = {"step_s": step_s, "end_s": time_s}
    return audit_light(light or site(), switches, waits, limits or UserLimits(), **times)[0]


def kinds(*arguments, **options):
    return {violation.kind for violation in violations(*arguments, **options)}


def details(*arguments, **options):
    return [violation.detail for violation in violations(*arguments, **options)]


@pytest.mark.parametrize(
    ("kind", "record", "waits"),
    [
        (None, f"{LAGGING_LEFTS} {LAGGING_LEFTS}", [Wait(4, 10, 55)]),
        (None, "GgGgr:500", [Wait(0, 0, 400), Wait(4, 420, 500)]),
        ("yellow", "rrrrG:20 rrrrr:4 GgGgr:20", []),
        ("yellow", "rrrrG:20 rrrry:2 rrrrr:2 GgGgr:20", []),
        ("yellow", "rGrGr:20 rgrgr:20", []),
        ("intergreen", "rrrrG:20 rrrry:3 GgGgr:20", []),
        ("intergreen", "GgGgr:20 yGyGr:4 rGrGr:20", []),
        ("conflicting_greens", "GgGgr:20 GgGgG:20", []),
        ("conflicting_greens", "GgGgr:20 GGGgr:20", []),
        ("yellow_trap", "GgGgr:20 yyGgr:4 rrGgr:20", []),
        ("yellow_trap", "GgGgr:20 yyyyr:1 yyGyr:9", []),
        ("unknown_signal", "rrrrG:20 RrrrG:9", []),
        ("unknown_signal", "rrrrG:20 srrrG:9", []),
        ("min_green", LEAD_IN + "GgGgr:4 yyyyr:4 rrrrr:9", []),
        ("min_green", "GgGgr:20 yyyyr:4 rrrrr:2 rrrrG:11 rrrry:3", []),
        ("min_green", LEAD_IN + "GgGgr:20 ygygr:4 rgrgr:2 rGrGr:2 ryryr:3 rrrrr:2 rrrrG:20", []),
        ("max_green", "GgGgr:100", [Wait(4, 5, 100)]),
        ("max_green", "rrrrG:50", [Wait(0, 5, 50)]),
        ("max_red", "GgGgr:80 ygygr:4 rgrgr:2 rGrGr:60", [Wait(4, 10, 146)]),
    ],
)
def test_each_violation_is_caught_as_its_own_kind(kind, record, waits):
    assert kinds(record, waits) == {kind} - {None}


def test_a_pair_that_the_program_never_times_gets_the_yellow_and_the_least_all_red():
    text = "Grr:20 yrr:3 rrr:4 rGr:20 ryr:3 rrr:2 rrG:20 rry:3 rrr:3"
    light = site(text, [(0, 1), (1, 2), (0, 2)])
    assert details("Grr:20 yrr:3 rrr:2 rrG:20", light=light) == []
    assert details("Grr:20 yrr:3 rrr:1 rrG:20", light=light) == [
        "4 s after link 0, where 5 s are due"
    ]
    assert details("Grr:20 yrr:3 rrr:2 rGr:20", light=light) == [
        "5 s after link 0, where 7 s are due"
    ]


def test_links_that_never_change_do_not_make_a_stage_of_a_long_all_red():
    light = site("GrO:16 yrO:3 rrO:26 rGO:16 ryO:3 rrO:26", [])
    assert details("GrO:16 yrO:3 rrO:5 rGO:16", light=light) == [
        "8 s after link 0, where 29 s are due"
    ]


def test_pedestrians_keep_the_programs_clearance_or_else_the_time_to_cross():
    crossing = {"is_crossing": {2: True}, "length_m": {2: 12.0}}
    light = site("GrG:30 Grr:5 yrr:3 rGr:30 ryr:3", [(0, 1), (1, 2)], **crossing)
    assert details("GrG:30 yrr:3 rGr:30", light=light) == ["3 s after link 2, where 8 s are due"]
    light = site("rrG:30 Grr:30 yrr:3 rGr:30 ryr:3", [(0, 1), (1, 2)], **crossing)
    assert details("rrG:30 rrr:9 rGr:30", light=light) == ["9 s after link 2, where 10 s are due"]


def test_what_clears_a_long_path_after_its_green_also_does_after_its_protection():
    text = "Grr:9 yrr:3 rrr:1 rGr:30 ryr:3 rrr:1 grG:30 yry:3 rrr:1"
    light = site(text, [(0, 1), (0, 2), (1, 2)], length_m={0: 52.0}, speed_mps={0: 5.5})
    assert details("Grr:9 yrr:3 rrr:1 grG:30", light=light) == []


def test_a_missing_yellow_is_supplied_by_the_speed_limit():
    light = site("Gr:30 rG:30", [(0, 1)], speed_mps={0: 70 / 3.6})
    assert details("Gr:30 yr:4 rG:30 ry:3 Gr:9", light=light) == []
    assert kinds("Gr:30 yr:3 rG:30", light=light) == {"yellow", "intergreen"}


def test_red_yellow_and_turning_on_red_stay_as_the_program_has_them():
    text = "Gsr:30 ysr:3 rur:2 rGr:30 ryr:3 rrG:9 rry:3"
    light = site(text, [(0, 1), (1, 2), (0, 2)])
    assert kinds(text, light=light) == set()
    assert kinds("Gsr:30 ysr:3 rsr:1 rur:1 rGr:30", light=light) == {"red_yellow"}
    assert kinds("Gsr:30 ysr:3 rsr:2 rGr:30", light=light) == {"red_yellow"}
    assert kinds("rsG:9", light=light) == {"conflicting_greens"}


def test_an_inner_green_outlasts_the_link_that_feeds_it():
    light = site("GGr:30 yGr:3 rGr:6 ryr:3 rrG:30 rry:3", [(1, 2)], feeds_m={0: {1: 40.0}})
    assert details("GGr:30 yGr:3 rGr:1 ryr:3 rrr:9", light=light) == []
    assert details("GGr:30 yyr:3 rrr:9", light=light) == ["0 s after link 0, where 4 s are due"]


def test_a_stage_between_the_two_ends_is_no_clearance():
    light = site("GGr:30 yGr:3 rGG:30 ryy:3", [], feeds_m={0: {1: 25.0}})
    assert kinds("GGr:30 yyr:3 rrr:9", light=light) == set()


def test_every_branch_of_a_program_that_skips_phases_is_lawful():
    text = "Grr:20:5:40 yrr:3>2,5 rrr:4 rGr:9:2:20 ryr:3 rrr:1 rrG:20 rry:3 rrr:2"
    light = site(text, [(0, 1), (1, 2), (0, 2)])
    record = "Grr:5 yrr:3 rrr:1 rrG:20 rry:3 rrr:2 Grr:5 yrr:3 rrr:4 rGr:2 ryr:3 rrr:1 rrG:9"
    assert kinds(record, light=light, program="own") == set()
    assert kinds("Grr:5 yrr:3 rrr:1 rGr:9", light=light) == {"intergreen"}


@pytest.mark.parametrize(("kind", "found"), [("actuated", {"max_green"}), ("static", set())])
def test_a_maximum_counts_only_where_the_type_applies_it(kind, found):
    waits = [Wait(0, 0, 60)]
    assert kinds("rrrrG:60", waits, site(kind=kind)) == found
    light = site(kind=kind, parameters=(("linkMaxDur:1", "30"),))
    assert kinds("GgGgr:20 ygygr:4 rgrgr:2 rGrGr:9", [Wait(4, 0, 35)], light) == found


def test_a_links_own_minimum_and_those_of_equal_phases_in_a_row():
    light = site("Gr:9:4:9 Gr:9:4:9 yr:3 rG:20:5:30 ry:3", [(0, 1)], "actuated")
    record = "rG:9 ry:3 Gr:7 yr:3 rG:13 ry:3"
    assert details(record, light=light) == ["7 s, where 8 s are due"]
    light = site("Gr:9 yr:3 rG:20:5:30 ry:3", [(0, 1)], "actuated", (("linkMinDur:1", "14"),))
    assert details(record, light=light) == ["13 s, where 14 s are due"]


def test_a_stage_whose_links_all_have_other_stages_keeps_its_own_minimum():
    text = "GGrr:20:12:40 Gyrr:3 GrGr:9 yryr:3 rGrG:9 rGry:3"
    light = site(text, [])
    assert details("GrGr:9 Gryr:3 GGrr:8 Gyrr:3 GrGr:9", light=light) == ["8 s, where 12 s are due"]


def test_the_most_specific_limit_wins():
    record, waits = LEAD_IN + "GgGgr:9 yyyyr:4 rrrrr:2 rrrrG:30 rrrry:3", [Wait(0, 35, 72)]
    strict, lax = Bounds(10, 20, 30), Bounds(5, 60, 60)

    def found(*limits):
        return kinds(record, waits, limits=UserLimits(*limits))

    assert found() == found(strict, {"J": lax}) == found(lax, {"K": strict}) == set()
    assert found(strict) == found(lax, {"J": strict}) == {"min_green", "max_green", "max_red"}
    assert found(lax, {}, {"J": {"GgGgr": strict}}) == {"min_green", "max_red"}
    assert found(lax, {}, {"J": {"rrrrG": strict}}) == {"max_green"}
    assert found(strict, {}, {"J": {"rrrrG": Bounds(max_green_s=30)}}) == {"min_green", "max_red"}


def test_the_users_limits_replace_those_of_the_program():
    record = "GgGgr:20 yyyyr:4 rrrrr:2 rrrrG:8 rrrry:3"
    assert kinds(record, limits=UserLimits(Bounds(min_green_s=7))) == set()
    assert kinds(record, limits=UserLimits(Bounds(max_green_s=8))) == set()
    assert kinds("rrrrG:60", [Wait(0, 0, 60)], limits=UserLimits(Bounds(max_green_s=60))) == set()


def test_pedestrians_have_their_own_longest_wait_and_always_five_seconds_of_green():
    light = site("Grr:30 yrr:3 rGG:9 ryr:3 rrr:3", [(0, 1), (0, 2)], is_crossing={2: True})
    limits = UserLimits(Bounds(min_green_s=2, max_pedestrian_wait_s=40))
    found = violations("Grr:60 yrr:3 rGG:3 ryr:3", [Wait(1, 0, 65), Wait(2, 0, 65)], light, limits)
    assert [(v.kind, v.link) for v in found] == [("min_green", 2), ("max_pedestrian_wait", 2)]


def test_times_may_be_rounded_down_to_whole_steps_and_no_further():
    light = site("Gr:30 yr:3.6 rG:30 ry:3.6", [(0, 1)])
    assert kinds("Gr:30 yr:3 rG:9", light=light) == set()
    assert kinds("Gr:30 yr:3 rG:9", light=light, step_s=0.5) == {"yellow", "intergreen"}


def nema():
    """A leading and a lagging left turn, and a side road that is in both."""
    states = {"2": "Ggrrr", "1": "rrrGr", "5": "rGrrr", "6": "rrGrr", "4": "rrrrG"}
    lines = (
        Phase(state, 99, 10 if name in "26" else 5, 30, name=name, yellow_s=3, red_s=int(name) % 2)
        for name, state in states.items()
    )
    rings = {"ring1": "2,1,4", "ring2": "5,6,4", "barrierPhases": "4,4", "barrier2Phases": "1,6"}
    program = Program(tuple(lines), "NEMA", tuple(rings.items()))
    return Site("J", site().layout, {"own": program}, "own")


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        (
            "rrrrG:9 rrrry:3 GGrrr:8 Gyrrr:4 GgGrr:2 yyGrr:3 rrGGr:4 rryGr:3",
            "9 s, where 10 s are due",
        ),
        ("rGrGr:9 ryryr:3 rrrrG:9", "3 s after link 3, where 4 s are due"),
        ("rrGrG:9", "green together with link 4"),
    ],
)
def test_each_nema_phase_has_its_own_times_and_partners(record, expected):
    assert details(record, light=nema(), program="own") == [expected]


def test_each_program_of_a_timetable_is_judged_by_itself():
    own, peak = site(), Program(tuple(phases("GGrrr:20 yyrrr:3 rrGGr:20 rryyr:3")))
    light = Site("J", own.layout, {**own.programs, "peak": peak}, "own")
    assert kinds("GGrrr:20 yyrrr:3 rrGGr:20", light=light, program="peak") == set()
    assert kinds("GGrrr:20 yyrrr:1 rrrrr:9", light=light, program="peak") == {"yellow"}
    assert kinds("GGrrr:20 yyrrr:3 rrrrr:9", light=light, program="tuned") == {"yellow"}


def test_a_coordinated_plan_and_its_retiming_may_run_their_own_splits():
    own = nema().programs["own"]
    coordinated = replace(own, parameters=(*own.parameters, ("coordinate-mode", "true")))
    light = Site("J", site().layout, {"own": coordinated}, "own")

    def found(program, by_rings, limits=None):
        shown, waits = [Switch(0, "rrrrG", program, by_rings)], [Wait(0, 0, 100)]
        times = {"step_s": 1, "end_s": 100}
        return [
            it.kind for it in audit_light(light, shown, waits, limits or UserLimits(), **times)[0]
        ]

    assert found("own", True) == found("retimed", True) == []
    assert found("online", False) == ["max_green"]
    assert found("retimed", True, UserLimits(Bounds(max_green_s=60))) == ["max_green"]
