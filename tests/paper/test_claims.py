import csv
import json
from collections import namedtuple
from dataclasses import replace
from functools import partial

import pytest

from sumo_slowfast import theory
from sumo_slowfast.cli import main
from sumo_slowfast.cli.paper import EXPERIMENTS
from sumo_slowfast.paper import claims, maps
from sumo_slowfast.paper.claims import extra_green, lab, regimes, stop_price
from sumo_slowfast.paper.claims.lab import NETS, Capacity, Lab, Site, estimate
from sumo_slowfast.paper.figures import figure_files, table_text
from sumo_slowfast.scenarios.grid.streets import lay_out
from sumo_slowfast.traffic.driving import LOST_TIME_S, SATURATION_FLOW_VPH

SITES = {net: Site(net, (0.5, 0.5), (6, 6)) for net in NETS}
QUICK = Lab(seeds=1, duration_s=600, sites=SITES)
PNG = b"\x89PNG"


def test_an_interval_by_hand():
    # Student's t for 2 degrees of freedom is 4.303, and the standard error is 1 / sqrt(3).
    assert tuple(estimate([1, 2, 3])) == pytest.approx((2, 2 - 2.484, 2 + 2.484), abs=1e-3)
    row = namedtuple("Row", "x")(estimate([5]))
    assert table_text([claims.flat(row)]) == "x,x_low,x_high\n5,,\n"


@pytest.mark.parametrize("extra_s", [0, 7, 30])
def test_the_theorys_curve_is_that_of_a_stepped_fluid(extra_s):
    junction = SITES["arterial"].junction((600, 200))
    roads, step_s = list(junction.roads), 0.05
    waited = elapsed_s = 0.0

    def let_pass(served, span_s):
        nonlocal roads, waited, elapsed_s
        steps = max(1, round(span_s / step_s))
        for _ in range(steps):
            roads = theory.advance(roads, served, span_s / steps)
            waited += sum(road.lanes * road.queue_veh for road in roads) * span_s / steps
        elapsed_s += span_s

    for _ in range(8):
        waited = elapsed_s = 0.0
        for served in (0, 1):
            let_pass(None, 6)
            let_pass(served, theory.clearing_time_s(roads[served]) + extra_s * (served == 0))
    stepped_s = waited / elapsed_s / ((3 * 600 + 200) / 3600)
    assert extra_green.theory_delay_s(junction, extra_s) == pytest.approx(stepped_s, rel=0.005)


@pytest.mark.sumo
def test_extra_green_pays_beside_a_quiet_road_and_not_beside_an_equal_one(monkeypatch):
    monkeypatch.setattr(extra_green, "EXTRAS_S", (0, 14))
    monkeypatch.setattr(extra_green, "CASES", extra_green.CASES[:2])
    rows = extra_green.measure(QUICK)
    for row in (row for row in rows if row.extra_s and row.arrivals == "even"):
        gains = row.flow2_vph < row.flow1_vph
        assert (row.change_s.mean < 0, row.theory_change_s < 0) == (gains, gains)
    assert figure_files("", extra_green.draw(rows), [])[".png"].startswith(PNG)


@pytest.mark.sumo
def test_the_running_rules_fall_into_their_regimes(monkeypatch):
    monkeypatch.setattr(regimes, "POINTS", [(0.46, 0.06)])
    monkeypatch.setattr(regimes, "ARRIVALS", ["even"])
    monkeypatch.setattr(maps, "COLUMNS", 6)
    rows = regimes.measure(QUICK)
    found = {(it.net, it.controller): (it.regime, it.theory_regime) for it in rows}
    assert found["crossing", "one-phase"] == found["arterial", "two-phase"] == (3, 3)
    assert found["arterial", "one-phase"] == (0, 0)
    assert figure_files("", regimes.draw(rows), [])[".png"].startswith(PNG)


@pytest.mark.parametrize(("offset_s", "index"), [(12, 1), (24, 0), (36, -1)])
def test_the_wave_index_of_known_offsets(offset_s, index):
    # Two lights on a street that runs east, 133 m or 12 s apart, with a cycle of 48 s.
    grid = replace(stop_price.GRID, size=(2, 1))
    first, second = (node.id for node in lay_out(grid).ew[0].nodes[1:-1])
    decisions = [
        (24 * turn + delay_s, light, turn % 2, "")
        for turn in range(60)
        for light, delay_s in ((first, 0), (second, offset_s))
    ]
    assert stop_price.wave_index(grid, decisions, 1272) == pytest.approx(index, abs=0.01)


@pytest.mark.sumo
def test_a_stop_price_saves_stops_on_a_grid(monkeypatch):
    monkeypatch.setattr(stop_price, "GRID", replace(stop_price.GRID, size=(2, 2)))
    monkeypatch.setattr(stop_price, "PRICE_FACTORS", (0, 1))
    monkeypatch.setattr(stop_price, "REFERENCE", "two-phase")
    rows = stop_price.measure(QUICK)
    for arrivals in ("even", "random"):
        free, priced = (it for it in rows if (it.mode, it.arrivals) == ("defaults", arrivals))
        assert priced.stops.mean < free.stops.mean
    assert figure_files("", stop_price.draw(rows), [])[".png"].startswith(PNG)


@pytest.mark.sumo
def test_the_command_measures_the_junctions_and_sees_the_side_road_starve(tmp_path, monkeypatch):
    monkeypatch.setattr(lab, "Lab", partial(Lab, duration_s=700))

    def simulate(name):
        assert main(["paper", "--simulate", name, "--seeds", "1", "--out", str(tmp_path)]) == 0
        return {path.name for path in tmp_path.glob("[!.]*")} - {"simulated.json"}

    alone = simulate("starvation")
    assert alone == {f"simulated-starvation.{kind}" for kind in ("png", "pdf", "csv")}
    assert simulate("capacity") == {*alone, "simulated-capacity.csv"}
    assert {"capacity", *claims.EXPERIMENTS} == set(EXPERIMENTS)

    def table(name):
        return list(csv.DictReader((tmp_path / name).read_text().splitlines()))

    for row in table("simulated-capacity.csv"):
        assert float(row["discharge_vph"]) == pytest.approx(SATURATION_FLOW_VPH, rel=0.06)
        assert float(row["switch_s"]) == pytest.approx(LOST_TIME_S, abs=1)
    side_s = {
        row["controller"]: float(row["delay_s"])
        for row in table("simulated-starvation.csv")
        if (row["road"], row["arrivals"]) == ("ns", "random")
    }
    assert side_s["one-phase"] > 3 * max(side_s["queue"], side_s["two-phase"])
    assert (tmp_path / "simulated-starvation.png").read_bytes().startswith(PNG)
    assert json.loads((tmp_path / "simulated.json").read_text())["format"] == 1


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--simulate", "--seeds", "0"], "--seeds"),
        (["--simulate", "--jobs", "0"], "--jobs"),
        (["--simulate", "waves"], "extra-green"),
        (["--simulate", "regimes", "--k", "2"], "--k"),
        (["--seeds", "2"], "need --simulate"),
        (["--simulate"], "simulated-regimes.png"),
    ],
)
def test_bad_input_is_refused_before_any_work(words, cause, tmp_path, capsys):
    mine = tmp_path / "simulated-regimes.png"
    mine.write_text("mine")
    assert main(["paper", "--out", str(tmp_path), *words]) == 2
    assert cause in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == [mine]


def test_results_of_other_seeds_are_kept_and_make_way_only_for_a_new_one(tmp_path, monkeypatch):
    def capacities(lab, net):
        assert lab.seeds != 3, "this experiment fails"
        return [Capacity(net, "ew", estimate([lab.seeds]), estimate([6]))]

    def run(seeds):
        return list(claims.write_claims(tmp_path, ["capacity"], Lab(seeds), print))

    def seeds_in(folder):
        (row, _) = csv.DictReader((folder / claims.CAPACITY_NAME).read_text().splitlines())
        return json.loads((folder / claims.SUMMARY_NAME).read_text())["seeds"], row["discharge_vph"]

    monkeypatch.setattr(claims, "measure_capacity", capacities)
    run(5), run(5)
    with pytest.raises(AssertionError, match="fails"):
        run(3)
    assert seeds_in(tmp_path) == (5, "5") and not (tmp_path / "earlier").exists()
    run(1)
    assert (seeds_in(tmp_path), seeds_in(tmp_path / "earlier" / "1")) == ((1, "1"), (5, "5"))
