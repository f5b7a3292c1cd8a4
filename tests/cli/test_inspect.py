"""The `inspect` command."""

from signal_samples import AWKWARD
from sumo_slowfast.cli import main


def inspect(capsys, name, *arguments):
    status = main(["inspect", "--net", str(AWKWARD / name), *arguments])
    printed = capsys.readouterr()
    return status, [" ".join(line.split()) for line in (printed.out + printed.err).splitlines()]


def test_stages_yellows_intergreens_and_crossings(capsys):
    status, lines = inspect(capsys, "ped_crossings")
    assert status == 0
    assert "Light C: program 0, 2 stages" in lines
    assert "0 gGgrrrgGgrrrrGrG 5 s 37 s - 8 s" in lines
    assert "0-11 3 s 3 s" in lines
    assert "12-15 0 s 8 s crossing" in lines


def test_lanes_upstream_of_a_short_one_are_listed(capsys):
    _, lines = inspect(capsys, "short_approach")
    assert any(line.startswith("UC_0 9-11") and line.endswith("WU_0") for line in lines)


def test_notes_and_reasons(capsys):
    assert any("yellow is supplied" in line for line in inspect(capsys, "no_yellow")[1])
    assert "9 - - always G" in inspect(capsys, "right_on_red")[1]
    assert inspect(capsys, "rail_beside_light", "--except", "X")[1][-3:] == [
        "Left alone",
        "Sig: it is a rail signal",
        "X: it was not chosen",
    ]


def test_an_unknown_light_is_bad_input(capsys):
    status, lines = inspect(capsys, "light_off", "--only", "Z")
    assert status == 2
    assert lines == ["sumo-slowfast: error: unknown traffic light 'Z'; choose from A, B, C"]


def test_the_users_files_are_untouched(capsys):
    def contents():
        return {p: p.read_bytes() for p in (AWKWARD / "own_outputs").rglob("*") if p.is_file()}

    before = contents()
    assert inspect(capsys, "own_outputs")[0] == 0
    assert contents() == before
