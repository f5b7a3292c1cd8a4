import csv
import json
from collections import Counter
from statistics import median

import numpy as np
import pytest
from matplotlib.colors import to_rgb
from matplotlib.image import imread

from sumo_slowfast.cli import main
from sumo_slowfast.paper import maps
from sumo_slowfast.report.figures.regimes import REGIME_COLOURS, boundaries
from sumo_slowfast.theory.methods import MAPPED_METHODS, METHODS, SWITCH_S, junction_at

# Shares of the area under capacity, from the paper's boundary formulas.
AREA_PERCENT = {
    ("one-phase", 1): {"2": 50.0, "3": 50.0},
    ("one-phase", 3): {"0": 66.7, "2": 12.0, "3": 21.3},
    ("queue", 3): {"2": 50.0, "3": 50.0},
    ("two-phase", 1): {"1": 62.3, "2": 18.8, "3": 18.8},
    ("two-phase", 3): {"1": 60.2, "2": 8.8, "3": 31.0},
    ("hybrid", 1): {"1": 74.8, "2": 12.6, "3": 12.6},
}


def read_rows(path, method):
    with path.open(newline="") as file:
        return [row for row in csv.DictReader(file) if row["method"] == method]


def column(rows, name):
    return np.array([float(row[name]) for row in rows])


def check_areas(out, figures):
    for (method, k), expected in AREA_PERCENT.items():
        rows = read_rows(out / f"regimes-k{k}.csv", method)
        counts = Counter(row["regime"] for row in rows)
        shares = {regime: 100 * count / len(rows) for regime, count in counts.items()}
        assert shares == pytest.approx(expected, abs=0.4), (method, k)
        assert figures[f"regimes-k{k}"]["area_percent"][method] == pytest.approx(shares, abs=0.06)
    assert figures["regimes-k1"]["area_percent"]["stop-price"]["4"] == pytest.approx(60, abs=1)


def check_delays(out):
    rows = {method: read_rows(out / "regimes-k1.csv", method) for method in MAPPED_METHODS}
    delay_s = {method: column(rows[method], "delay_s") for method in rows}
    u1, u2 = column(rows["hybrid"], "u1"), column(rows["hybrid"], "u2")
    cycle_s = 2 * SWITCH_S / (1 - u1 - u2)
    clearing_delay_s = cycle_s * (u1 * (1 - u1) + u2 * (1 - u2)) / (2 * (u1 + u2))
    assert np.mean(delay_s["one-phase"] > clearing_delay_s) == pytest.approx(0.75, abs=0.01)
    assert median(delay_s["one-phase"] / clearing_delay_s) == pytest.approx(1.06, abs=0.01)
    assert 1.10 < max(delay_s["hybrid"] / delay_s["two-phase"]) < 1.14


def check_green_fractions(out):
    rows = read_rows(out / "green-fractions-k3.csv", "two-phase")
    u1, u2 = column(rows, "u1"), column(rows, "u2")
    over, usable = u1 + u2 > 1, 1 - 8 / 120
    assert column(rows, "green_fraction1")[over] == pytest.approx(np.minimum(u1, usable)[over])
    assert column(rows, "green_fraction2")[over] == pytest.approx(
        np.maximum(usable - u1, 0)[over], abs=1e-5
    )


def check_picture(out):
    """Starvation colours two thirds of two maps at K = 3, and only the key at K = 1."""
    starved = [
        np.all(abs(imread(path)[..., :3] - to_rgb(REGIME_COLOURS[0])) < 0.01, axis=-1).mean()
        for path in (out / "regimes-k1.png", out / "regimes-k3.png")
    ]
    assert starved[0] < 0.005 < 0.05 < starved[1]


def test_the_figures_reproduce_the_paper(tmp_path, monkeypatch):
    monkeypatch.setattr(maps, "COLUMNS", 54)
    assert main(["paper", "--out", str(tmp_path)]) == 0
    figures = json.loads((tmp_path / "figures.json").read_text())["figures"]
    assert {path.stem for path in tmp_path.glob("*.png")} == set(figures)
    assert {path.stem for path in tmp_path.glob("*.csv")} == set(figures)
    assert figures["convergence-k2"]["median_cycles_to_settle"] == {"0.01": 4, "0.001": 6}
    check_areas(tmp_path, figures)
    check_delays(tmp_path)
    check_green_fractions(tmp_path)
    check_picture(tmp_path)


@pytest.mark.parametrize("k", [0.4, 1, 2.5])
@pytest.mark.parametrize("method", ["one-phase", "queue", "two-phase"])
def test_the_drawn_boundaries_separate_the_computed_regimes(method, k):
    u1, u2, _ = np.random.default_rng(1).dirichlet([1, 1, 1], 150).T
    sides = np.nan_to_num(np.sign(boundaries(method, k, u1, u2))).T
    regimes = [METHODS[method](junction_at(k, *u)).regime for u in zip(u1, u2, strict=True)]
    patches = set(zip(map(tuple, sides), regimes, strict=True))
    assert len(patches) == len(set(regimes)) == len({side for side, _ in patches}) >= 2


def test_any_k_can_be_asked_for(tmp_path, monkeypatch):
    monkeypatch.setattr(maps, "COLUMNS", 18)
    monkeypatch.setattr(maps, "RUNS", 30)
    assert main(["paper", "--k", "0.5", "--out", str(tmp_path)]) == 0
    figures = json.loads((tmp_path / "figures.json").read_text())["figures"]
    assert set(figures) == {"regimes-k0.5", "green-fractions-k0.5", "convergence-k0.5"}
    assert figures["regimes-k0.5"]["area_percent"]["one-phase"]["0"] == pytest.approx(50, abs=2)


def test_a_users_file_is_never_overwritten(tmp_path, capsys):
    mine = tmp_path / "regimes-k3.csv"
    mine.write_text("mine")
    assert main(["paper", "--out", str(tmp_path)]) == 2
    assert mine.name in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == [mine]
    assert mine.read_text() == "mine"


@pytest.mark.parametrize("k", ["0", "nan", "1e9", "two", "1,", ",".join("1" * 21)])
def test_a_bad_k_is_refused(k, tmp_path, capsys):
    assert main(["paper", "--k", k, "--out", str(tmp_path)]) == 2
    assert "--k" in capsys.readouterr().err
