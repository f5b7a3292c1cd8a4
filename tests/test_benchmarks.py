"""The benchmarks give no ratio that a run in gridlock would make meaningless."""

import runpy
from types import SimpleNamespace

import pytest

from studies import ROOT

DELAYS_S = {
    "actuated": 40,
    "delay-based": 50,
    "max-pressure": 60,
    "self-control": 80,
    "horizon": 30,
}


@pytest.mark.parametrize(
    ("locked", "cell"),
    [
        ([], "0.75"),
        (["actuated"], "0.60"),
        (["actuated", "delay-based", "max-pressure", "self-control"], "every rival in gridlock"),
        (["horizon"], "gridlock in 1"),
    ],
)
def test_horizon_over_its_best_rival(locked, cell, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    against_rivals = runpy.run_path(str(ROOT / "benchmarks" / "delay.py"))["against_rivals"]
    runs = {
        name: [SimpleNamespace(delay_s=delay_s, locked_up=name in locked)]
        for name, delay_s in DELAYS_S.items()
    }
    assert against_rivals(runs) == cell


@pytest.fixture
def printed(monkeypatch, capsys):
    """A script's lines, for two seeds in which `fixed` has 60 s and the others have 30 s.

    `locked` names the controllers and seeds that end in gridlock, with 600 s.
    """

    def lines_of(script, words, locked):
        def run(name, seed):
            is_locked = (name, seed) in locked
            delay_s = 600 if is_locked else 60 if name == "fixed" else 30
            own = SimpleNamespace(delay_s=delay_s)
            return SimpleNamespace(
                delay_s=delay_s,
                delay_per_person_s=delay_s,
                pedestrian_delay_s=delay_s,
                classes={"bus": own, "passenger": own, "bicycle": own},
                stops=delay_s / 10,
                collisions=0,
                audit=SimpleNamespace(longest_red_s=45),
                locked_up=is_locked,
            )

        monkeypatch.syspath_prepend(ROOT / "benchmarks")
        monkeypatch.setattr(
            "runs.runs_by_controller",
            lambda _, names, *rest: {name: [run(name, 1), run(name, 2)] for name in names},
        )
        monkeypatch.setattr("sys.argv", [script, *words])
        runpy.run_path(str(ROOT / "benchmarks" / script), run_name="__main__")
        return capsys.readouterr().out.splitlines()

    return lines_of


@pytest.mark.sumo
@pytest.mark.parametrize(
    ("locked", "wave", "ratio"),
    [
        ([], "60.0", "0.50"),
        ([("horizon", 1)], "60.0", "gridlock"),
        ([("fixed", 1)], "gridlock in 1", "gridlock"),
    ],
)
def test_horizon_over_fixed_plans(printed, locked, wave, ratio):
    lines = printed("delay.py", [str(ROOT / "benchmarks/trial-grid/light.sumocfg")], locked)
    assert f"| light | bus | {ratio} |" in lines
    assert f"| light | {wave} | {ratio} | {ratio} |" in lines
    assert f"| geometric mean |  | {ratio} |  |" in lines


@pytest.mark.sumo
@pytest.mark.parametrize(
    ("locked", "cells"),
    [
        ([], "30.0 | 0.50 | 0.50"),
        ([("horizon", 1)], "gridlock in 1 | inf | 0.50"),
        ([("fixed", 1)], "30.0 | 0.50 | 0.50"),
        ([("fixed", 1), ("fixed", 2)], "30.0 | gridlock | gridlock"),
    ],
)
def test_the_worst_and_the_best_seed(printed, locked, cells):
    assert f"| crossing | {cells} | 0 | 0 |" in printed("worst_seed.py", ["crossing"], locked)


@pytest.mark.sumo
@pytest.mark.parametrize(
    ("locked", "delay", "change"),
    [([], "30.0", "+0.0%"), ([("horizon", 1), ("horizon:priority=none", 1)], None, "gridlock")],
)
def test_sensing_and_priority(printed, locked, delay, change):
    lines = printed("sensing.py", ["crossing"], locked)
    assert f"| horizon | {delay or 'gridlock in 1'} |" in lines
    assert "| horizon |" + f" {delay or 'gridlock'} |" * 5 in lines
    assert "| transit against none |" + f" {change} |" * 5 in lines
