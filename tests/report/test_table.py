import pytest

from summaries import made_up_run as run
from summaries import made_up_study
from sumo_slowfast.report.tables.comparison import table
from sumo_slowfast.report.tables.text import Column, grid
from sumo_slowfast.study.store.runs import AuditExample, AuditResult

LONG = "two-phase:min_green_s=10:sensing=occupancy"
DELAYS_S = {"fixed": (100, 110, 120), "one-phase": (90, 130, 110), LONG: (50, 61, 69)}


def shown(width=80, name="city", **changed) -> str:
    runs = [
        run(controller, seed, delay_s, **(changed if controller == "one-phase" else {}))
        for controller, delays in DELAYS_S.items()
        for seed, delay_s in enumerate(delays, 1)
    ]
    return table(made_up_study(runs, name), width, details=True)


@pytest.mark.parametrize("width", [60, 80, 120])
def test_it_fits_and_loses_nothing(width):
    text = shown(width, teleports=7)
    assert max(map(len, text.splitlines())) <= width
    prose = " ".join(text.split())
    for part in (LONG, "-45% -48% to -43%", "no clear difference", "teleported vehicles under one"):
        assert part in prose


def test_an_unclean_audit_is_shown_with_an_example():
    audit = AuditResult(False, {"yellow": 2}, 9, [AuditExample("J7", "yellow", 31.0, 0, "none")])
    prose = " ".join(shown(audit=audit).split())
    assert "6 faults" in prose
    assert "one-phase is not clean (yellow: 6)" in prose
    assert "light J7 at 31 s, yellow: none" in prose


def test_names_cannot_steer_the_terminal():
    text = shown(name="a\x1b[2Jb", worst_approach="c\x1b[31m\nd")
    assert "\x1b" not in text
    assert r"a\x1b[2Jb" in text and r"c\x1b[31m\nd" in text


def test_wide_letters_keep_the_columns_straight():
    lines = list(grid("light", ["東京駅", "C"], [Column("delay s", ["1.5", "12.0"])], 80))
    assert lines[1:] == ["light   delay s", "東京駅      1.5", "C          12.0"]
