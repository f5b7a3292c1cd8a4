"""No command takes away a finished study, its report or a tuned plan."""

from pathlib import Path

import pytest

import sumo_slowfast
from studies import CROSSROADS, contents, once, results

pytestmark = [pytest.mark.sumo, pytest.mark.filterwarnings("ignore::RuntimeWarning")]
SHORT = ["--", "--end", 40]
DIES = """
import os
from sumo_slowfast import Decision

class Dies:
    def decide(self, snapshot):
        return os._exit(3) if os.path.exists("broken") else Decision(0)
"""


def compare(controllers="fixed", **given):
    return sumo_slowfast.compare(CROSSROADS, controllers, sumo_args="-e 40", jobs=1, **given)


def test_another_study_in_the_same_folder_leaves_a_whole_copy_of_the_first(tmp_path):
    out = tmp_path / "out"
    compare(seeds=1, out=out)
    first = compare(seeds=2, out=out)
    assert not (out / "earlier").exists()
    stored = (out / "results.json").read_bytes()
    assert len(compare(seeds=1, out=out)) == len(results(out)["runs"]) == 1
    kept = sumo_slowfast.load(out / "earlier" / "1")
    assert (kept.folder / "results.json").read_bytes() == stored
    assert (kept, kept.movements) == (first, first.movements) and first.movements


def test_with_no_folder_given_another_study_gets_its_own_and_resumes_there(command):
    folders = [compare(seeds=1, seed=seed).folder for seed in (1, 2, 1, 2)]
    assert folders == [Path("results", CROSSROADS.name + end) for end in ("", "-2")] * 2
    assert [results(it)["settings"]["seeds"] for it in folders[:2]] == [[1], [2]]


def test_a_rerun_that_fails_changes_no_result(command, tmp_path):
    (tmp_path / "frail.py").write_text(DIES)
    words = once(CROSSROADS, "frail.Dies")
    assert command(*words, *SHORT).status == 0
    before = {
        name: it for name, it in contents(tmp_path / "out").items() if ".log" not in str(name)
    }
    (tmp_path / "broken").touch()
    for more in (["--fresh"], ["--seed", 2]):
        done = command(*words, *more, *SHORT)
        assert done.status == 1 and "keeps its earlier results" in done.err
        assert before.items() <= contents(tmp_path / "out").items()


def test_tune_keeps_an_earlier_plan(command):
    def tune(end_s, *words):
        quick = ["--net", CROSSROADS, "--budget", 0.01, "--seeds", 0, "--jobs", 1]
        assert command("tune", *quick, *words, "--", "--end", end_s).status == 0

    tune(40)
    first = Path("plan.add.xml").read_bytes()
    tune(50)
    tune(50)
    assert {it.name for it in Path().glob("*.xml")} == {"plan.add.xml", "plan-2.add.xml"}
    assert Path("plan.add.xml").read_bytes() == first
    tune(50, "--out", "plan.add.xml")
    assert Path("plan.add.xml").read_bytes() == Path("plan-2.add.xml").read_bytes() != first
    assert Path("plan.add.xml.earlier/1/plan.add.xml").read_bytes() == first
    assert Path("plan.add.xml.earlier/1/plan.timing.html").exists()
