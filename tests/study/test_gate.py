"""What the gate lets through, and that every output obeys it. No run here is simulated."""

import csv
import json
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import sumo_slowfast
from studies import RELEASE, copy_of, results
from summaries import made_up_run, made_up_study
from sumo_slowfast.report.figures.sweep import sweep_files
from sumo_slowfast.report.pages.study import overview_page, study_page
from sumo_slowfast.report.tables.comparison import table
from sumo_slowfast.report.tables.manuscript import scenario_tables, score_tables
from sumo_slowfast.report.timing_sheet import gain_sentences, sheet_page
from sumo_slowfast.study.analysis.caveats import without_folders
from sumo_slowfast.study.analysis.movements import ByMovement
from sumo_slowfast.study.compare import Comparison
from sumo_slowfast.study.store.results import EntryRecord
from sumo_slowfast.study.store.runs import AuditExample, AuditResult
from sumo_slowfast.study.study import NEW, OLD, Gains
from sumo_slowfast.study.suite import Suite

WALKERS = {"pedestrians": 8, "pedestrians_arrived": 8, "pedestrian_delay_s": 20}


def audit(*kinds):
    return AuditResult(False, dict.fromkeys(kinds, 1), 60, [AuditExample("C", kinds[0], 9, 0, "x")])


def study(own, usual=(), name="mine", delay_s=50):
    """Two seeds, in which `name` halves every score unless told otherwise."""
    usual = {"demand_sha256": "same", **WALKERS, **dict(usual)}
    runs = [made_up_run("fixed", seed, 100 + seed, **usual) for seed in (1, 2)]
    runs += [made_up_run(name, seed, delay_s + seed, **usual | own) for seed in (1, 2)]
    return made_up_study(runs)


def swept(found):
    name = found.runs[-1].controller
    entry = EntryRecord(text=name, controller="m.M", series=name, swept={"x": 1}, net_file="")
    return replace(found, settings=replace(found.settings, entries={name: entry}))


def gains(found):
    return {score for score, it in found.summary[1].change.items() if (it.mean or 0) < 0}


@pytest.mark.parametrize(
    ("own", "cause"),
    [
        ({"locked_up": True, "locked_up_since_s": 1}, "gridlock"),
        ({"demand_sha256": "other"}, "other demand"),
        ({"demand_sha256": None, "vehicles": 11999}, "other demand"),
        ({"controller_errors": {"C": "KeyError"}}, "controller error"),
        ({"audit": audit("yellow")}, "audit not clean"),
        ({"removed_vehicles": 1}, "vehicles removed"),
        ({"unrecorded_vehicles": 1}, "vehicles removed"),
        ({"audit": AuditResult(True, {}, 300, [])}, "starves a road"),
        ({"arrived": 11000}, "served fewer"),
        ({"teleports": 1000}, "served fewer"),
        ({"pedestrians_arrived": 0, "pedestrian_delay_s": 300}, "served fewer"),
    ],
)
def test_no_output_shows_a_gain_and_each_gives_the_cause(own, cause):
    found = swept(study(own))
    assert not gains(found)
    sheet = Gains([1, 2], dict(zip((OLD, NEW), found.summary, strict=True)), ByMovement(), [])
    texts = [
        table(found, 200, details=True),
        *(it.markdown() for it in (*score_tables(found), *scenario_tables([found] * 2))),
        sweep_files([found])["figures/sweep-x.csv"],
        " ".join(gain_sentences(sheet)),
    ]
    for text in texts:
        assert cause in text
        assert not [it for it in ("-49%", "better", "less delay", "least delay") if it in text]
    assert not [text for text in texts[1:] if "51.5" in text]


@pytest.mark.parametrize(
    ("own", "usual"),
    [
        ({"arrived": 11950}, {"arrived": 11970}),
        ({"arrived": 34}, {"vehicles": 50, "arrived": 40}),
        ({"pedestrians_arrived": 7, "pedestrian_delay_s": 25}, {}),
        ({}, {"arrived": 6000}),
        ({}, {"audit": audit("yellow", "intergreen")}),
        ({"removed_vehicles": 3}, {"removed_vehicles": 4}),
        ({"teleports": 2}, {}),
        ({}, {"yellow_change_s": -1}),
        ({"ended_by": {"max green": 0.9}}, {}),
    ],
)
def test_an_ordinary_run_keeps_its_gains(own, usual):
    found = study(own, usual)
    assert found.summary[1].delay_change.verdict == "better"
    assert {"stops", "co2_g", "queue_veh"} <= gains(found)


def test_a_loss_is_shown_unless_the_demand_differs():
    assert study({"arrived": 100}, delay_s=200).summary[1].delay_change.verdict == "worse"
    assert study({"demand_sha256": "x"}, delay_s=200).summary[1].delay_change.mean is None


def test_a_gain_must_be_larger_than_what_serving_fewer_explains():
    found = study({"arrived": 11640, "co2_g": 99.5, "stops": 90})
    assert found.summary[1].change["co2_g"].verdict == "served fewer"
    assert {"delay_s", "stops"} <= gains(found)


def test_fewer_stops_may_be_bought_with_delay_but_not_by_starving_or_hiding_a_queue():
    bought = {"stops": 50, "queue_veh": 50}
    assert gains(study(bought, delay_s=120)) == {"stops"}
    assert not gains(study(bought | {"ended_by": {"max red": 0.5}}, delay_s=120))


def test_the_baselines_gridlock_counts_on_paired_seeds():
    runs = [made_up_run("fixed", 1, 9), made_up_run("mine", 1, 10)]
    runs.append(made_up_run("fixed", 2, 1, locked_up=True, locked_up_since_s=1))
    assert made_up_study(runs).summary[1].delay_change.mean == 1


def test_the_warnings_go_with_the_tables_for_a_paper():
    for each in score_tables(study({"teleports": 2})):
        assert "SUMO teleported" in each.markdown() and "SUMO teleported" in each.latex()


def test_a_stored_study_is_judged_anew_and_stays_as_it_is(tmp_path):
    folder = copy_of(RELEASE / "study", tmp_path / "study")
    stored = results(folder)
    assert stored["summary"][1]["change"]["delay_s"]["mean"] < 0
    stored["runs"][-1]["vehicles"] -= 5
    (folder / "results.json").write_text(json.dumps(stored))
    with pytest.warns(RuntimeWarning) as caught:
        row = sumo_slowfast.load(folder).summary[1]
    assert "No gain is claimed for two-phase" in str(caught[0].message)
    assert (row["change.delay_s.verdict"], row["change.delay_s.mean"]) == ("other demand", None)
    assert results(folder) == stored


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("--net /home/ann/site/ --routes in/a.xml", "--net site/ --routes in/a.xml"),
        ("--net '/home/Ann Lee/my site/a b.sumocfg' -- -a /x/b", "--net 'a b.sumocfg' -- -a b"),
        ("fixed:plan=/home/ann/a.xml:net=~/x/b.xml,/srv/c", "fixed:plan=a.xml:net=b.xml,c"),
        ("--routes /home/ann/a.xml,/home/ann/b.xml", "--routes a.xml,b.xml"),
        (r"No file: 'C:\\Users\\ann\\OneDrive - Firm\\w.txt'", "No file: 'w.txt'"),
        (r'File "\\server\share\own.py", at 3 m/s', 'File "own.py", at 3 m/s'),
        ("'/home/J. O'Neil, Ann/a' and '/srv/b'", "'a' and 'b'"),
        ("/home/ann/a.xml allows 3 m/s", "a.xml allows 3 m/s"),
        ("see https://sumo.dlr.de/docs/ and 3 / 4, or a/b/c", None),
    ],
)
def test_paths_lose_their_folders(text, left):
    assert without_folders(text) == (left or text)


def test_nothing_that_is_handed_on_holds_a_path():
    name, error = "fixed:plan=/home/ann/a/p.xml", "OSError: '/home/ann/weights.txt'"
    runs = study({"controller_errors": {"C": error}}, name=name).runs
    found = swept(made_up_study([*runs, made_up_run(name.replace("/a/", "/b/"), 1, 200)]))
    found = replace(found, command="sumo-slowfast --net '/home/ann/my site/a.sumocfg'")
    page, figures = study_page(replace(found, folder=Path("gone")))
    handed_on = [
        page,
        overview_page(Suite(Path(), [found, found], found.command)),
        sheet_page("town", [], Gains([1], {}, ByMovement(), found.warnings), []),
        *(figures | sweep_files([found])).values(),
        *(it.markdown() + it.latex() for it in score_tables(found)),
    ]
    assert not [it for it in handed_on if "/ann/" in str(it)]
    assert b"weights.txt" in page
    names = {row["controller"] for row in csv.DictReader(figures["figures/delay.csv"].splitlines())}
    assert names == {"fixed", "fixed:plan=p.xml (1)", "fixed:plan=p.xml (2)"}


def test_a_comparison_in_a_notebook(monkeypatch):
    shown = Comparison(Suite(Path("out"), [study({}, name="<b>")], ""))
    assert repr(shown) == "<Comparison of fixed, <b>: 4 runs in out>"
    assert "<td>&lt;b&gt;</td><td>1</td><td>51.5</td><td>-49.26</td>" in shown._repr_html_()
    assert list(shown.to_pandas()["delay_s"]) == [101, 102, 51, 52]
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        shown.to_pandas()


def test_a_shorter_yellow_buys_no_gain_but_its_delay_is_shown():
    notes = {"C": ["a yellow of 2 s is too short for the speed limit, which needs 3 s"]}
    found = study({"yellow_change_s": -1, "light_notes": notes})
    assert not gains(found)
    for text in (table(found, 200), next(score_tables(found)).markdown()):
        assert "51.5" in text and "better" not in text
        assert "had a shorter yellow than fixed" in text and "mine is too short" in text
    favoured = study({"yellow_change_s": 0}, {"yellow_change_s": -1})
    assert favoured.warnings == ["The baseline had a shorter yellow than mine, which favours it."]
