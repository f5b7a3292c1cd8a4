"""Fixtures that all tests share."""

import re
import subprocess
import sys
from collections.abc import Callable

import libsumo
import pytest

from studies import SHARED_RUNS, Finished
from sumo_slowfast.cli import main

STARTS_SUMO = re.compile(
    r"\b(sumo|sumo-gui|netconvert)(\.exe)?'|running\.worker|env\.process|run_sumo"
)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol(item):
    """Fail a test that starts SUMO without the mark `sumo`, so that `-m "not sumo"` stays quick."""

    def guarded(start):
        def checked(*arguments, **keywords):
            if STARTS_SUMO.search(str(arguments[-1])):
                pytest.fail("this test starts SUMO, so mark it with pytest.mark.sumo")
            return start(*arguments, **keywords)

        return checked

    with pytest.MonkeyPatch.context() as patch:
        if not item.get_closest_marker("sumo"):
            patch.setattr(libsumo, "start", guarded(libsumo.start))
            patch.setattr(subprocess.Popen, "__init__", guarded(subprocess.Popen.__init__))
        return (yield)


@pytest.fixture(autouse=True, scope="session")
def _private_folders(tmp_path_factory, worker_id):
    """Tests leave the user's cache of tuned plans alone, and share runs among their processes."""
    own = tmp_path_factory.getbasetemp()
    shared = (own if worker_id == "master" else own.parent) / "shared"
    shared.mkdir(exist_ok=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(SHARED_RUNS, str(shared))
        patch.setenv("SUMO_SLOWFAST_CACHE", str(tmp_path_factory.mktemp("plans")))
        yield


@pytest.fixture
def command(tmp_path, monkeypatch, capsys) -> Callable[..., Finished]:
    """Run the command line in this process, with `tmp_path` as the working directory."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("COLUMNS", raising=False)  # Tables are laid out for the terminal.
    monkeypatch.setattr(sys, "path", sys.path.copy())

    def run(*words) -> Finished:
        status = main([str(word) for word in words])
        return Finished(status, *capsys.readouterr())

    yield run
    for name, module in list(sys.modules.items()):
        if (getattr(module, "__file__", None) or "").startswith(str(tmp_path)):
            del sys.modules[name]
