"""The docs' examples run as they are printed, and their links lead somewhere."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from studies import ROOT, results

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def printed_by(code, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "PYTHONPATH": str(ROOT / "plugin")}
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=folder, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_loop():
    assert int(printed_by(blocks("python.md", "python")[0], ROOT).split()[-2]) > 10


def test_the_own_controller_in_the_loop():
    loop, controller = blocks("python.md", "python")
    code = controller + loop.replace('"two-phase"', "LongestQueue()")
    code += "print(lights.failures, {each.reason for each in lights.decisions})"
    assert re.search(r"\{\} \{.*'longest queue'", printed_by(code, ROOT))


def test_the_own_controller_in_a_comparison(command, tmp_path):
    (tmp_path / "longest.py").write_text(blocks("python.md", "python")[1])
    (line,) = blocks("python.md", "sh")
    assert command(*shlex.split(line)[2:], "--seeds", 1, "--no-report").status == 0
    fixed, own = results(tmp_path / "results" / "crossing")["runs"]
    assert own["audit"]["clean"]
    assert (own["arrived"], own["controller_errors"]) == (fixed["arrived"], {})


def test_the_theory_prints_what_its_comments_say(tmp_path):
    (code,) = blocks("theory.md", "python")
    assert printed_by(code, tmp_path).splitlines() == re.findall(r"  # (.*)", code)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text(encoding="utf-8")):
        name, _, anchor = target.partition("#")
        path = page.parent / name if name else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", it).lower().replace(" ", "-") for it in headings
            ]
