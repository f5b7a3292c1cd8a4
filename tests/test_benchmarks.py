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
