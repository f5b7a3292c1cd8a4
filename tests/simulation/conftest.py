"""A virtual display for sumo-gui."""

import os
import shutil
import subprocess

import pytest


@pytest.fixture
def display(monkeypatch, tmp_path_factory):
    if not shutil.which("Xvfb"):
        pytest.skip("needs Xvfb")
    monkeypatch.setenv(
        "HOME", str(tmp_path_factory.mktemp("home"))
    )  # sumo-gui keeps settings there
    reading, writing = os.pipe()
    # A server that resets when its last client leaves drops whoever connects at that moment.
    options = ["-noreset", "-nolisten", "tcp", "-screen", "0", "800x600x24"]
    server = subprocess.Popen(
        ["Xvfb", "-displayfd", str(writing), *options],
        pass_fds=[writing],
        stderr=subprocess.DEVNULL,
    )
    os.close(writing)
    with os.fdopen(reading) as announced:
        monkeypatch.setenv("DISPLAY", f":{announced.readline().strip()}")
    yield
    server.terminate()
    server.wait()
