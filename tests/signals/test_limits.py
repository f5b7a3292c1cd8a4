"""Limits from a file, from a controller and from the program, and that the sequencer keeps them."""

import json
import pickle
import random
from itertools import groupby

import pytest

from signal_samples import drive, light_of, phases, random_light, surveyed
from sumo_slowfast.errors import InputError
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.signals.model.phases import LinkTimes, Program, Uncontrollable
from sumo_slowfast.signals.sequencing.sequencer import Sequencer

THREE_STAGES = "Grr:30:8:40 yrr:3 rGr:20 ryr:3 rrG:9 rrr:8"
ALL_FOES = [(0, 1), (0, 2), (1, 2)]


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "limits.toml").write_bytes(text.encode(encoding))
    return LimitsFile.of(tmp_path / "limits.toml")


def junction():
    return light_of(THREE_STAGES, ALL_FOES, {2: 9.0})


@pytest.mark.parametrize(
    ("file", "settings", "expected_s"),
    [
        ({}, {}, [40, 90, 90]),
        ({}, {"max_green_s": 90}, [90, 90, 90]),
        ({"max_green_s": 60}, {}, [60, 60, 60]),
        ({"max_green_s": 60}, {"max_green_s": 50, "hold_s": 3}, [50, 50, 50]),
        ({"light": {"J": {"max_green_s": 45}}}, {"max_green_s": 50}, [45, 45, 45]),
        (
            {"light": {"J": {"max_green_s": 45, "stage": {1: {"max_green_s": 20}}}}},
            {},
            [45, 20, 45],
        ),
        ({"light": {"other": {"max_green_s": 45}}}, {}, [40, 90, 90]),
        ({"min_green_s": 100, "max_red_s": 400}, {}, [100, 100, 100]),
    ],
)
def test_the_most_specific_setting_wins(file, settings, expected_s):
    light = junction()
    limits = LimitsFile.of(file).for_light(light, settings)
    assert [light.most_green_s(stage, limits) for stage in range(3)] == expected_s


def test_a_wait_limit_holds_for_the_links_of_its_stage_and_pedestrians_have_their_own():
    light = junction()
    file = {"max_pedestrian_wait_s": 45, "light": {"J": {"stage": {"1": {"max_red_s": 70}}}}}
    sequencer = Sequencer(light, LimitsFile.of(file).for_light(light), 1.0, "Grr")
    assert [sequencer.max_red_s(link) for link in range(3)] == [120, 70, 45]
    states = [sequencer.step(0, [2] if step else ()) for step in range(60)]
    assert 40 <= states.index("rrG") <= 45


def test_a_pedestrian_wait_that_cannot_be_kept_is_refused_with_what_is_needed():
    light = junction()
    limits = LimitsFile.of({"max_pedestrian_wait_s": 20}).for_light(light)
    with pytest.raises(InputError, match="max_pedestrian_wait_s must be at least 27 s"):
        Sequencer(light, limits, 1.0, "Grr")  # 8 + 8 + 3 + 5 + 3


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_files_as_windows_saves_them_are_one_plain_value(tmp_path, encoding):
    text = '# Été\r\nmax_red_s = 90\r\n[light."Gare_Été#1".stage.01]\r\nmin_green_s = 7\r\n'
    file = read(tmp_path, text, encoding)
    assert file.tables == {
        "max_red_s": 90,
        "light": {"Gare_Été#1": {"stage": {"1": {"min_green_s": 7}}}},
    }
    assert file == pickle.loads(pickle.dumps(file))
    assert file == LimitsFile.of(json.loads(json.dumps(file.tables)))
    assert file
    assert not read(tmp_path, "# nothing", encoding)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("max_gren_s = 9", "unknown key 'max_gren_s'; the nearest is 'max_green_s'"),
        ("[lights.J]", "unknown key 'lights'; the nearest is 'light'"),
        ("[light.J.stages.1]", "light J: unknown key 'stages'; the nearest is 'stage'$"),
        ("[light.J.1]\nmax_red_s = 60", "unknown key '1'.*needs quotes"),
        ("[light.a#1]", "not valid TOML.*needs quotes"),
        ("[light.J.stage.first]", "unknown stage 'first'"),
        ("[light.J.stage.1]\nkeep_order = true", "stage 1: keep_order holds for a whole light"),
        ("[light]\nmax_red_s = 60", "light max_red_s: expected a table of settings"),
        ("light = 3", r"under \[light.ID\]"),
        ("min_green_s = '7'", "min_green_s must be a number of seconds above 0, not '7'"),
        ("max_red_s = nan", "max_red_s must be a number"),
        ("keep_order = 1", "keep_order must be true or false"),
        ("min_cycle_s = 90\nmax_cycle_s = 60", "max_cycle_s is 60, below the min_cycle_s of 90"),
        ("[light.j]", "unknown light 'j'; the nearest is 'J'"),
        ("[light.J.stage.3]", "light J has no stage 3; its stages are 0 to 2"),
        ("max_green_s = 20\n[light.J.stage.0]\nmin_green_s = 30", "J: stage 0: max_green_s is 20"),
    ],
)
def test_a_bad_file_is_refused_in_one_line(tmp_path, text, message):
    with pytest.raises(InputError, match=message) as refusal:
        file = read(tmp_path, text)
        file.check([junction()], ["rail"])
        file.for_light(junction())
    assert "\n" not in str(refusal.value)


def test_a_missing_file_is_refused_and_a_light_that_is_left_alone_is_known(tmp_path):
    with pytest.raises(InputError, match=r"none\.toml: it cannot be read"):
        LimitsFile.of(tmp_path / "none.toml")
    read(tmp_path, "[light.rail.stage.9]").check([junction()], ["rail"])


@pytest.mark.sumo
def test_declared_limits_are_read_and_a_fixed_plans_maximum_is_none():
    stages = surveyed("declared_limits").lights[0].stages
    assert [(stage.min_green_s, stage.max_green_s) for stage in stages] == [(5, 35), (14, 30)]
    static = light_of(Program(tuple(phases(THREE_STAGES))), ALL_FOES)
    assert (static.stages[0].min_green_s, static.stages[0].max_green_s) == (8, None)


@pytest.mark.parametrize(
    ("limits", "greens_s"), [(Limits(), range(20, 26)), (Limits(max_green_s=60), range(100, 120))]
)
def test_a_links_own_maximum_spans_stages_unless_the_user_sets_one(limits, greens_s):
    lines = phases("GGrr:20 Gyrr:3 GrGr:20 yryr:3 rrrG:20 rrry:3")
    times = (LinkTimes(max_green_s=25), *[LinkTimes()] * 3)
    light = light_of(Program(tuple(lines), "actuated", times), [(1, 2), (0, 3), (1, 3), (2, 3)])
    sequencer = Sequencer(light, limits, 1.0, "GGrr")
    # The controller would swap the first two stages for ever.
    states = [sequencer.step(step // 10 % 2, [3] if step else ()) for step in range(200)]
    longest = max(
        len(list(run)) for letter, run in groupby(it[0] for it in states) if letter == "G"
    )
    assert longest in greens_s


def random_limits(light, rng):
    def some(**ranges):
        return {key: rng.randint(*span) for key, span in ranges.items() if rng.random() < 0.4}

    spans = {"min_green_s": (3, 12), "max_green_s": (12, 60), "max_red_s": (60, 200)}
    stages = {stage: some(**spans) for stage in range(len(light.stages))}
    own = {"stage": stages, "keep_order": rng.random() < 0.2}
    file = LimitsFile.of({**some(**spans, max_pedestrian_wait_s=(50, 90)), "light": {"J": own}})
    return file.for_light(light)


def test_random_limits_by_stage_are_kept_or_refused():
    kept = 0
    for seed in range(40):
        try:
            light, site = random_light(seed)
            violations, _ = drive(light, site, random_limits(light, random.Random(seed)), seed)
        except (Uncontrollable, InputError):
            continue
        assert violations == [], seed
        kept += 1
    assert kept > 25
