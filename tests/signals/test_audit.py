"""The audit catches each kind of violation, and passes what the rules allow."""

import json
from dataclasses import replace

import pytest

from signal_samples import FOES, LAGGING_LEFTS, light_of, phases
from sumo_slowfast.signals.audit import KINDS, Wait, audit
from sumo_slowfast.signals.limits import Limits

LIGHT = light_of(LAGGING_LEFTS.replace("rrrrG:20", "rrrrG:20:12:40"), FOES)
LEAD_IN = "rrrrG:20 rrrry:3 rrrrr:1 "


@pytest.fixture
def verdict(tmp_path):
    def of(record, waits=(), light=LIGHT, limits=None, program="online"):
        lines, time_s = [], 0.0
        for phase in phases(record):
            values = f'time="{time_s:.2f}" id="J" programID="{program}" state="{phase.state}"'
            lines.append(f"<tlsState {values}/>")
            time_s += phase.duration_s
        path = tmp_path / "signals.xml"
        path.write_text(f"<tlsStates>{''.join(lines)}</tlsStates>")
        return audit(path, [light], {"J": waits}, limits or Limits(), step_s=1.0, end_s=time_s)

    return of


def kinds(found):
    return {kind for kind, count in found["violations"].items() if count}


def test_the_own_program_is_clean(verdict):
    found = verdict(f"{LAGGING_LEFTS} {LAGGING_LEFTS}", [Wait(4, 10, 55)])
    assert json.loads(json.dumps(found)) == {
        "clean": True,
        "violations": dict.fromkeys(KINDS, 0),
        "longest_red_s": 39,
        "examples": [],
    }


@pytest.mark.parametrize(
    ("kind", "record", "waits"),
    [
        ("yellow", "rrrrG:20 rrrrr:4 GgGgr:20", []),
        ("yellow", "rrrrG:20 rrrry:2 rrrrr:2 GgGgr:20", []),
        ("yellow", "rrrrG:20 rrrrs:9", []),
        ("intergreen", "rrrrG:20 rrrry:3 GgGgr:20", []),
        ("intergreen", "GgGgr:20 yGyGr:4 rGrGr:20", []),
        ("intergreen", "rGrGr:20 GgGgr:20", []),
        ("conflicting_greens", "GgGgr:20 GgGgG:20", []),
        ("conflicting_greens", "GgGgr:20 GGGgr:20", []),
        ("yellow_trap", "GgGgr:20 yyGgr:4 rrGgr:20", []),
        ("min_green", LEAD_IN + "GgGgr:4 yyyyr:4 rrrrr:9", []),
        ("min_green", "GgGgr:20 yyyyr:4 rrrrr:2 rrrrG:11 rrrry:3", []),
        ("min_green", LEAD_IN + "GgGgr:20 ygygr:4 rgrgr:2 rGrGr:2 ryryr:3 rrrrr:2 rrrrG:20", []),
        ("max_green", "GgGgr:100", [Wait(4, 5, 100)]),
        ("max_red", "GgGgr:80 ygygr:4 rgrgr:2 rGrGr:60", [Wait(4, 10, 146)]),
    ],
)
def test_each_violation_is_caught(verdict, kind, record, waits):
    found = verdict(record, waits)
    assert kinds(found) == {kind}
    assert not found["clean"]
    assert found["examples"][0]["kind"] == kind
    assert found["examples"][0]["light"] == "J"


def test_a_dropped_walkers_clearance_is_caught(verdict):
    light = light_of("GrG:30 Grr:5 yrr:3 rGr:30 ryr:3", [(0, 1), (1, 2)], {2: 7.0})
    found = verdict("GrG:30 yrr:3 rGr:30", light=light)
    assert kinds(found) == {"intergreen"}
    assert found["examples"][0]["detail"] == "3 s after link 2, where 8 s are due"


def test_a_long_green_is_lawful_while_nobody_waits_at_red(verdict):
    found = verdict("GgGgr:500", [Wait(0, 0, 400), Wait(4, 420, 500)])
    assert found["clean"]
    assert found["longest_red_s"] == 80


def test_the_users_limits_are_the_ones_checked(verdict):
    record = LEAD_IN + "GgGgr:9 yyyyr:4 rrrrr:2 rrrrG:30"
    assert verdict(record, [Wait(0, 35, 69)])["clean"]
    strict = Limits(min_green_s=10, max_green_s=20, max_red_s=30)
    assert kinds(verdict(record, [Wait(0, 35, 69)], limits=strict)) == {
        "min_green",
        "max_green",
        "max_red",
    }


def test_another_program_of_a_timetable_is_not_held_to_these_rules(verdict):
    light = replace(LIGHT, other_programs=("peak",))
    assert verdict("GGrrr:20 yyrrr:3 rrGGr:20", light=light, program="peak")["clean"]
    assert not verdict("GGrrr:20 yyrrr:3 rrGGr:20", light=light)["clean"]


def test_a_light_missing_from_the_record_is_not_called_clean(verdict):
    with pytest.raises(ValueError, match="no record of light K"):
        verdict("GgGgr:9", light=replace(LIGHT, id="K"))
