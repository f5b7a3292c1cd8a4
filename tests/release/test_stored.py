"""What release 43f2f21 stored opens whole. tests/data/release/README.md says how it was made."""

import csv
import json
import shutil

import pytest

import sumo_slowfast
from studies import RELEASE, contents, copy_of, results
from sumo_slowfast.files.folders import write_files
from sumo_slowfast.study.store.results import load_results, untuned_note

pytestmark = pytest.mark.filterwarnings("ignore:Over 5% of the trips", "ignore:Left out, as")
STORED = results(RELEASE / "study")


@pytest.fixture
def study(tmp_path):
    return copy_of(RELEASE / "study", tmp_path / "study")


def keys(value, prefix=""):
    """Every key at any depth."""
    if isinstance(value, list):
        return {key for each in value for key in keys(each, prefix)}
    if isinstance(value, dict):
        return {key for name, each in value.items() for key in keys(each, f"{prefix}{name}.")}
    return {prefix}


def header(folder):
    return next(csv.reader((folder / "runs.csv").read_text().splitlines()))


def test_a_stored_study_loses_nothing(study):
    before = contents(study)
    assert load_results(study).files()["results.json"] == (study / "results.json").read_text()
    loaded = sumo_slowfast.load(study)
    assert [list(row) for row in loaded] == [header(study)] * 4
    assert [row["delay_s"] for row in loaded] == [run["delay_s"] for run in STORED["runs"]]
    change = STORED["summary"][1]["change"]["delay_s"]
    assert loaded.summary[1]["change.delay_s.low"] == change["low"]
    assert (loaded.failed, loaded.warnings, loaded.folder) == ([], STORED["warnings"], study)
    assert contents(study) == before


@pytest.mark.sumo
def test_a_study_goes_on_in_the_stored_folder_with_every_key_and_the_same_baseline(study):
    made = sumo_slowfast.compare(
        RELEASE / "scenario", "fixed,two-phase", seeds=2, sumo_args="--end 90", out=study, jobs=1
    )
    assert keys(STORED) <= keys(results(study))
    assert set(header(RELEASE / "study")) <= set(header(study)) == set(made[0])
    for name in ("vehicles", "arrived", "delay_s", "stops", "co2_g"):
        assert [row[name] for row in made[:2]] == [run[name] for run in STORED["runs"][:2]]
    loaded = sumo_slowfast.load(study)
    assert (loaded, vars(loaded)) == (made, vars(made))


@pytest.mark.sumo
def test_the_report_of_a_stored_study(study, command):
    runs = contents(study / "runs")
    done = command("report", study)
    assert done.status == 0 and f"{STORED['summary'][1]['delay_s']:.1f}" in done.out
    html = (study / "report.html").read_text(encoding="utf-8")
    assert html.count("<img") == 5 and "left-out" not in html and "is not drawn" not in html
    assert "results by movement" in html and 'id="junctions"' not in html
    assert (contents(study / "runs"), results(study)) == (runs, STORED)

    shutil.rmtree(study / "runs")
    assert command("report", study).status == 0
    html = (study / "report.html").read_text(encoding="utf-8")
    assert html.count("<img") == 1 and "signal timings are left out" in html


def test_what_was_not_recorded_is_left_out_and_named(study, command):
    with pytest.warns(RuntimeWarning, match="did not record it: .*removed vehicles"):
        assert "removed_vehicles" not in sumo_slowfast.load(study)[0]
    shutil.rmtree(study / "runs")
    assert "removed vehicles" in command("report", study).prose
    assert "removed vehicles" in (study / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("scales", "is_untuned"), [([1], True), ([2], False)])
def test_a_plan_that_tuning_kept_is_known_by_its_note(scales, is_untuned, tmp_path):
    stored = STORED | {"notes": [untuned_note("fixed-tuned", scales)]}
    name = "fixed-tuned:budget_s=2"
    (tmp_path / "results.json").write_text(json.dumps(stored).replace("two-phase", name))
    assert load_results(tmp_path).untuned == ({name} if is_untuned else set())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (None, "holds no results.json"),
        ('{"format": 1, "comm', "cannot read"),
        ("[]", "did not write them"),
        (json.dumps(STORED | {"format": 999}), "newer release"),
        (json.dumps(STORED | {"runs": [{}]}), "missing required field `controller`"),
        (json.dumps(STORED | {"summary": "none"}), "got `str` - at `$.summary`"),
    ],
    ids=["absent", "cut", "foreign", "newer", "lacking", "mistyped"],
)
def test_other_folders_are_refused(text, cause, command, tmp_path):
    if text is not None:
        (tmp_path / "results.json").write_text(text)
    before = contents(tmp_path)
    assert cause in command("report", tmp_path).refusal()
    assert contents(tmp_path) == before


def test_the_record_of_written_files_still_tells_whose_a_file_is(study):
    write_files(study, {"runs.csv": "replaced"})
    assert (study / "runs.csv").read_text() == "replaced"
    (study / "results.json").write_text("edited by the user")
    with pytest.raises(sumo_slowfast.InputError, match="has been changed"):
        write_files(study, {"results.json": "replaced"})


@pytest.mark.sumo
def test_a_cached_plan_is_found_and_used(command, tmp_path, monkeypatch):
    cache = copy_of(RELEASE / "cache", tmp_path / "cache")
    monkeypatch.setenv("SUMO_SLOWFAST_CACHE", str(cache))
    before = contents(cache)
    asked = ["--net", RELEASE / "scenario", "--controller", "fixed-tuned:budget_s=2", "--seeds", 1]
    assert command(*asked, "--out", "cached", "--no-report", "--", "--end", 300).status == 0
    assert contents(cache) == before
    asked[3] = "fixed"
    plan = ["+a", RELEASE / "tuned" / "plan.add.xml"]
    assert command(*asked, "--out", "written", "--no-report", "--", "--end", 300, *plan).status == 0
    (cached,), (written,) = (results(tmp_path / out)["runs"] for out in ("cached", "written"))
    assert cached["delay_s"] == written["delay_s"]
    assert 'programID="0"' not in (tmp_path / "cached" / cached["dir"] / "signals.xml").read_text()
