"""Follows the manual's commands and Python examples as a reader would, with shorter runs."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

import sumo_slowfast
from studies import ROOT
from sumo_slowfast.cli import SUBCOMMANDS, main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
NOT_RUN = re.compile(r"\.venv|(pip|dask|pytest)\b")
"""Commands that install, serve or test. They are not this package's."""
ONLY_PARSED = {"--gui", "--scheduler", "--simulate"}
"""These need a screen, a cluster or many minutes, and have tests of their own."""


def sections(page: str | Path) -> dict[str, str]:
    """A page's text by its headings, of whatever level."""
    parts = re.split(r"^#+ (.*)\n", (ROOT / "docs" / page).read_text("utf-8"), flags=re.M)
    assert len(set(parts[1::2])) == len(parts[1::2]), f"{page} repeats a heading"
    return dict(zip(parts[1::2], parts[2::2], strict=True))


def blocks(text: str, language: str) -> list[str]:
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.S | re.M)


def follow(text: str, folder: Path, seeds=1, end_s=60, with_report=False) -> dict:
    """Run all code in `text` as if `folder` were a clone. Returns the names that Python defined."""
    _furnish(folder)
    shorter = {
        "compare": f"--seeds {seeds} --jobs 1 {'' if with_report else '--no-report'}",
        "tune": "--seeds 0 --jobs 1",
        "paper": "--k 3",
    }
    names = {"__name__": "__main__"}
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        patch.syspath_prepend(folder)
        patch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
        patch.delenv("COLUMNS", raising=False)
        short = partial(sumo_slowfast.compare, seeds=seeds, jobs=1, sumo_args=f"--end {end_s}")
        patch.setitem(vars(sumo_slowfast), "compare", short)
        try:
            for language, code in re.findall(r"^```(\w+)\n(.*?)^```", text, re.S | re.M):
                if language == "python":
                    exec(code, names)
                elif language in ("sh", "powershell"):
                    for line in _commands(code, language):
                        _run(line, shorter, end_s)
        finally:
            for name in [it for it in sys.modules if it.partition(".")[0] == "examples"]:
                del sys.modules[name]
    return names


def is_accepted(words: list[str]) -> bool:
    """Whether the command line's own parser takes these arguments. Nothing is run."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(f"sumo_slowfast.cli.{_command_of(words)}.run", lambda args: 0)
        return main(words) == 0


def _command_of(words: list[str]) -> str:
    return words[0] if words[0] in SUBCOMMANDS else "compare"


def _furnish(folder: Path) -> None:
    """Add the clone's files, and a stand-in for the reader's own city."""
    for name in ("examples", "networks"):
        shutil.copytree(ROOT / name, folder / name, dirs_exist_ok=True)
    shutil.copy(ROOT / "networks" / "crossing" / "streets.net.xml", folder / "city.net.xml")
    shutil.copy(ROOT / "networks" / "crossing" / "demand.rou.xml", folder / "city.rou.xml")
    (folder / "city.sumocfg").write_text(
        '<configuration><net-file value="city.net.xml"/>'
        '<route-files value="city.rou.xml"/></configuration>'
    )


def _commands(code: str, language: str) -> list[str]:
    separator = r"\n| && " if language == "sh" else r"\n|; "
    return [it for it in re.split(separator, code.replace("\\\n", "")) if it]


def _run(line: str, shorter: dict[str, str], end_s: int) -> None:
    program, is_ours, arguments = line.partition("run_sumo.py ")
    if not is_ours:
        if not NOT_RUN.search(line):
            words = ["bash", "-c", line] if "$(" in line else shlex.split(line)
            subprocess.run(words, check=True)
        return
    words = shlex.split(arguments, comments=True)
    name = _command_of(words)
    if words == ["--help"]:
        with pytest.raises(SystemExit, match="0"):
            main(words)
        return
    assert is_accepted(words), f"as printed: {line}"
    if program == "python " and ONLY_PARSED.isdisjoint(words):  # Not its twin for Windows.
        own, _, for_sumo = re.sub(r"--(seeds|end) \d+", "", arguments).partition(" -- ")
        words = shlex.split(own, comments=True) + shorter.get(name, "").split()
        if name in ("compare", "tune"):
            words += ["--", *for_sumo.split(), "--end", str(end_s)]
        assert main(words) == 0, line
