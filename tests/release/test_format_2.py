"""What release 7fd20aa stored opens whole. tests/data/release/README.md says how it was made."""

import csv

import pytest

import sumo_slowfast
from studies import RELEASE, contents, copy_of, results
from sumo_slowfast.study.store.results import load_results

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")
NAMES = ("scenario", "crossings")


@pytest.fixture
def suite(tmp_path):
    return copy_of(RELEASE / "format2" / "suite", tmp_path / "suite")


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_both_scenarios_open_with_their_runs(suite):
    before = contents(suite)
    stored = [run["delay_s"] for name in NAMES for run in results(suite / name)["runs"]]
    assert [row["delay_s"] for row in sumo_slowfast.load(suite)] == stored
    assert contents(suite) == before


@pytest.mark.parametrize("name", NAMES)
def test_every_stored_column_is_read(name, suite):
    loaded = sumo_slowfast.load(suite / name)
    for table, found in [("runs", loaded), ("movements", loaded.movements)]:
        stored = rows(suite / name / f"{table}.csv")
        assert len(found) == len(stored) > 0
        assert set(stored[0]) <= set(found[0])


@pytest.mark.parametrize("name", NAMES)
def test_what_is_read_is_written_again_to_the_letter(name, suite):
    for file, text in load_results(suite / name).files().items():
        assert text.splitlines() == (suite / name / file).read_text(encoding="utf-8").splitlines()


@pytest.mark.sumo
def test_the_report_is_drawn_from_the_stored_runs(suite, command):
    stored = {name: results(suite / name) for name in NAMES}
    assert command("report", suite).status == 0
    for name in NAMES:
        html = (suite / name / "report.html").read_text(encoding="utf-8")
        assert 'id="junctions"' in html and "left-out" not in html
        assert results(suite / name) == stored[name]
