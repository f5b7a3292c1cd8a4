"""Causes of failure on Windows that any system can show."""

import errno
import io
import os
import subprocess
import sys

import pytest

from studies import CROSSROADS, ROOT, start_command
from sumo_slowfast import cli


def printed_by(code: str, given: bytes = b"") -> bytes:
    environment = os.environ | {"PYTHONPATH": str(ROOT / "plugin")}
    return subprocess.check_output([sys.executable, "-c", code], input=given, env=environment)


@pytest.mark.sumo
def test_a_worker_leaves_its_standard_input_unread():
    """No import would return while a thread waits on it."""
    code = """if True:
        import os
        from sumo_slowfast.study.running.worker import take_over_pipes
        orders, answers = take_over_pipes()
        print(os.read(0, 9), orders.read(), file=answers)"""
    assert printed_by(code, b"job").strip() == b"b'' b'job'"


def test_the_package_loads_pythons_xml_parser_before_libsumo_can():
    """After libsumo, conda's Python would find SUMO's older libexpat.dll."""
    code = "import sys, sumo_slowfast; print('pyexpat' in sys.modules, 'libsumo' in sys.modules)"
    assert printed_by(code).split() == [b"True", b"False"]


@pytest.mark.sumo
def test_a_reader_that_leaves_early_is_no_error(tmp_path):
    with start_command(tmp_path, "inspect", "--net", CROSSROADS) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 1)


def invalid(*_):
    raise OSError(errno.EINVAL, "Invalid argument")


@pytest.mark.sumo
def test_nor_is_it_where_a_closed_pipe_is_called_an_invalid_argument(command, monkeypatch):
    class ClosedPipe(io.FileIO):
        write = invalid

    with ClosedPipe(os.devnull, "w") as pipe, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", io.TextIOWrapper(pipe, write_through=True))
        assert command("inspect", "--net", CROSSROADS) == (1, "", "")


def test_any_other_invalid_argument_is_reported(command, monkeypatch):
    monkeypatch.setattr(cli, "_dispatch", invalid)
    failed = command()
    assert failed.status == 1 and "Invalid argument" in failed.err
