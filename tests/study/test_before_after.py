"""Entries with a plan or a network of their own, against plain SUMO."""

from statistics import fmean

import pytest

import sumo_slowfast
from studies import ROOT, copy_of, delay_s, once, plain_trips, results
from sumo_slowfast.scenarios.binaries import run_binary

pytestmark = pytest.mark.sumo


DATA = ROOT / "tests" / "data"
END = ("--end", 150)


@pytest.fixture
def junction(tmp_path):
    """The junction of counts, and the same with one more lane and signal."""
    folder = copy_of(DATA / "counts", tmp_path / "j")
    (folder / "w.edg.xml").write_text('<edges><edge id="NB" numLanes="3"/></edges>')
    turn = '<connection from="NB" to="toW" fromLane="2" toLane="1"/>'
    (folder / "w.con.xml").write_text(f"<connections>{turn}</connections>")
    words = "-s j.net.xml -e w.edg.xml -x w.con.xml --tls.rebuild -o wide.net.xml"
    run_binary("netconvert", words.split(), folder)
    return folder


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_each_entry_scores_what_plain_sumo_does(junction, command, tmp_path):
    # An edited copy of the existing plan still has that plan's id.
    copy = (junction / "proposed.add.xml").read_text().replace('"proposed"', '"existing"')
    (junction / "copy, edited.xml").write_text(copy)
    entries = [
        "existing:label=Today",
        'fixed:plan="j/copy, edited.xml":label=Plan B: 75 s',
        "fixed:net=j/wide.net.xml:plan=j/wide.net.xml",
    ]
    done = command(*once("j/AM.sumocfg", ",".join(entries)), "--jobs", 1, "--", *END)
    assert done.status == 0 and "against Today" in done.prose and "Plan B: 75 s" in done.out
    (junction / "none.xml").write_text("<additional/>")
    plain = [
        [],
        ["-a", junction / "proposed.add.xml"],
        ["-n", junction / "wide.net.xml", "-a", junction / "none.xml"],
    ]
    expected_s = [
        fmean(
            map(
                delay_s,
                plain_trips(
                    junction / "AM.sumocfg",
                    tmp_path,
                    *words,
                    *END,
                    "--seed",
                    1,
                    "--tripinfo-output.write-unfinished",
                ),
            )
        )
        for words in plain
    ]
    loaded = sumo_slowfast.load("out")
    assert [row["delay_s"] for row in loaded] == pytest.approx(expected_s)
    assert len(set(expected_s)) == 3 and results(tmp_path / "out")["format"] == 2
    assert {row["controller"] for row in loaded.movements} == {"Today", "Plan B: 75 s", entries[2]}

    relabelled = command(*once("j/AM.sumocfg", "existing:label=A,existing:label=B"), "--", *END)
    assert "Reusing 1 of 1" in relabelled.err and len(results(tmp_path / "out")["runs"]) == 2


def test_plans_and_networks_that_do_not_fit_are_refused_before_any_run(junction, command, tmp_path):
    plan = (junction / "proposed.add.xml").read_text()
    plans = {
        "no light 'X', only C": plan.replace('id="C"', 'id="X"'),
        "states of 13 signals, but light C has 14": plan.replace('state="r', 'state="'),
        "states of 15 signals, but light C has 14": plan.replace('state="', 'state="r'),
        "no signal program": "<additional/>",
        "not well-formed XML": plan[:-9],
        "has no phases": '<additional><tlLogic id="C" programID="new" offset="9"/></additional>',
    }
    for cause, text in plans.items():
        (tmp_path / "p.xml").write_text(text)
        assert cause in command(*once("j/AM.sumocfg", "fixed,fixed:plan=p.xml")).refusal()
    entries = {
        "queue:net=j/wide.net.xml": "the existing plan does not fit the network",
        "fixed:net=j/AM.rou.xml": "is no SUMO network",
        "fixed:plan=j/wide.net.xml": "give it as net=",
        r"fixed:plan=C:\none.xml": r"plan=C:\none.xml: there is no such file",
    }
    for entry, cause in entries.items():
        assert cause in command(*once("j/AM.sumocfg", entry)).refusal()
    assert not (tmp_path / "out").exists()


def test_a_plan_that_sumo_does_not_run_is_refused(command, tmp_path):
    (tmp_path / "p.xml").write_text('<a><tlLogic id="C" programID="0" offset="9"/></a>')
    asked = once(DATA / "counts" / "AM.sumocfg", "fixed:plan=p.xml")
    refusal = command(*asked, "--", "--end", 20).refusal()
    assert "fixed:plan=p.xml" in refusal and "existing" in refusal
