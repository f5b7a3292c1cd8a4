import sys

import pytest

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.folders import LEDGER_NAME, check_writable, write_files


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_own_files_are_replaced_and_others_stay(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    write_files(tmp_path, {"a.csv": "1", "figures/b.png": b"\x89"})
    write_files(tmp_path, {"a.csv": "é"})
    write_files(tmp_path, {"figures/b.png": b"\x90"})
    assert (tmp_path / "a.csv").read_bytes() == "é".encode()
    assert (tmp_path / "figures/b.png").read_bytes() == b"\x90"
    assert (tmp_path / "notes.txt").read_text() == "mine"
    assert {path.name for path in contents(tmp_path)} == {
        "a.csv",
        "b.png",
        "notes.txt",
        LEDGER_NAME,
    }


@pytest.mark.parametrize(
    ("name", "cause"),
    [("theirs", "already exists"), ("own", "has been changed"), (LEDGER_NAME, "damaged")],
)
def test_a_users_file_stops_the_whole_write(tmp_path, name, cause):
    write_files(tmp_path, {"own": "1"})
    (tmp_path / name).write_text("by hand")
    before = contents(tmp_path)
    files = {"new": "2", "own": "2", "theirs": "2"}
    with pytest.raises(InputError, match=cause):
        check_writable(tmp_path, files)
    with pytest.raises(InputError, match=cause):
        write_files(tmp_path, files)
    assert contents(tmp_path) == before


def test_an_equal_file_is_neither_refused_nor_adopted(tmp_path):
    (tmp_path / "a").write_text("1")
    write_files(tmp_path, {"a": "1"})
    with pytest.raises(InputError, match="already exists"):
        write_files(tmp_path, {"a": "2"})


@pytest.mark.skipif(sys.platform == "win32", reason="a link takes a privilege there")
def test_a_link_in_the_way_is_refused(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path / "nowhere")
    with pytest.raises(InputError, match="already exists"):
        write_files(tmp_path, {"link": "1"})
    assert not (tmp_path / "nowhere").exists()


def test_folders_and_files_in_the_way_are_refused(tmp_path):
    (tmp_path / "folder").mkdir()
    (tmp_path / "file").write_text("mine")
    with pytest.raises(InputError, match="already exists"):
        write_files(tmp_path, {"folder": "1"})
    with pytest.raises(InputError, match="is not a folder"):
        write_files(tmp_path / "file" / "below", {"a": "1"})
    with pytest.raises(InputError, match="cannot write"):
        write_files(tmp_path / ("x" * 300), {"a": "1"})
    assert contents(tmp_path) == {tmp_path / "file": b"mine"}
