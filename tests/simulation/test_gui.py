"""sumo-gui, on a virtual display."""

import shutil
import subprocess

import pytest

from studies import CROSSROADS, finish, once, results, start_command, wait_for

pytestmark = [pytest.mark.sumo, pytest.mark.skipif(not shutil.which("Xvfb"), reason="needs Xvfb")]


@pytest.mark.usefixtures("display")
def test_watching_the_first_controller_changes_no_score(command, tmp_path):
    short = ["--", "--end", 35, "--delay", 0, "--window-size", "300,300"]
    assert command(*once(CROSSROADS, "two-phase,fixed", "seen"), "--gui", *short).status == 0
    assert command(*once(CROSSROADS, "two-phase", "unseen"), *short).status == 0
    (seen,), (unseen,) = (results(tmp_path / out)["runs"] for out in ("seen", "unseen"))
    assert seen | {"dir": ""} == unseen | {"dir": ""}


@pytest.mark.skipif(not shutil.which("xdotool"), reason="needs xdotool")
@pytest.mark.usefixtures("display")
def test_closing_the_window_ends_the_run_cleanly(tmp_path):
    def quit_if_running():
        if any(
            "run.sumocfg" in line
            for line in xdotool("search", "--name", "SUMO", "getwindowname", "%@")
        ):
            xdotool("mousemove", "300", "300", "key", "ctrl+q")
        return watching.poll() is not None

    def xdotool(*words):
        return subprocess.run(["xdotool", *words], capture_output=True, text=True).stdout.split(
            "\n"
        )

    watching = start_command(
        tmp_path, *once(CROSSROADS, "two-phase"), "--gui", "--", "--delay", 500
    )
    try:
        wait_for(quit_if_running)
    finally:
        done = finish(watching)
    assert done == (0, "", "The window was closed before the end, so the run has no scores.\n")


def test_a_display_that_cannot_be_opened_is_refused(command, monkeypatch):
    monkeypatch.setenv("DISPLAY", "none")
    assert "cannot open the display" in command(*once(CROSSROADS, "fixed"), "--gui").refusal()
