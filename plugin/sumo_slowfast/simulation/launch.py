"""Start SUMO, and turn what it has to say about a broken scenario into one clear error."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, chdir, contextmanager, suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.processes import start
from sumo_slowfast.scenarios.binaries import (
    binary,
    complaint,
    environment,
    missing_package,
    run_binary,
)
from sumo_slowfast.scenarios.inputs import with_original_names
from sumo_slowfast.scenarios.scenario import CONFIG_NAME, Scenario
from sumo_slowfast.simulation.connection import Sumo

LOG_NAME = "sumo.log"
SUMO_ARGUMENTS = ("-c", CONFIG_NAME)
_GUI_ARGUMENTS = ("--start", "--quit-on-end")
_CONNECT_PAUSE_S = 0.02


class WindowClosed(Exception):
    """The user closed sumo-gui before the run had ended."""


@contextmanager
def opened(scenario: Scenario, seed: int = 1) -> Iterator[Sumo]:
    """The scenario loaded in libsumo in this process. Whatever it writes is thrown away."""
    with tempfile.TemporaryDirectory(prefix="sumo-slowfast-") as root:
        scenario.share_files(Path(root))
        quiet = scenario.drawn(seed, 1.0).setting({"verbose": "false"})
        with started(quiet, Path(root, "runs", "opened")) as sumo:
            yield sumo


@contextmanager
def started(
    scenario: Scenario, folder: Path, backend: str = "libsumo", gui: bool = False
) -> Iterator[Sumo]:
    """A running simulation that writes into `folder`; its outputs are whole once it is left."""
    module = load_backend(backend)
    scenario.write_config(folder)
    log = folder.absolute() / LOG_NAME
    log.write_bytes(b"")
    running = _in_process(module, log) if backend == "libsumo" else _served(module, log, gui)
    try:
        # SUMO takes a comma in an absolute path for a list, so all paths start from the folder.
        with chdir(folder), running as sumo:
            yield sumo
    except (module.TraCIException, module.FatalTraCIError) as error:
        cause = complaint(log.read_text(encoding="utf-8", errors="replace"))
        if not cause and isinstance(error, module.FatalTraCIError) and backend == "traci":
            raise (WindowClosed() if gui else RuntimeError("SUMO crashed")) from None
        if not cause and not isinstance(error, module.FatalTraCIError):
            raise  # A refused command is the program's fault, not the scenario's.
        raise InputError(with_original_names(cause or " ".join(str(error).split()))) from None


def run_plain(scenario: Scenario, folder: Path) -> None:
    """Run the scenario to its end in a SUMO process of its own, which writes into `folder`."""
    try:
        run_binary("sumo", ["-c", scenario.write_config(folder).name], folder)
    except InputError as error:
        raise InputError(with_original_names(str(error))) from None


def load_backend(backend: str) -> Any:
    """The module `libsumo` or `traci`."""
    os.environ.update(environment())
    os.environ.pop("LIBSUMO_AS_TRACI", None)
    os.environ.pop("LIBTRACI_AS_TRACI", None)
    try:
        return import_module(backend)
    except ModuleNotFoundError as error:
        raise missing_package(error.name or backend) from None
    except ImportError as error:
        raise InputError(complaint(str(error)) or f"cannot load {backend}: {error}") from None


@contextmanager
def _in_process(libsumo: Any, log: Path) -> Iterator[Sumo]:
    """Start libsumo with file descriptor 2 in the log, since it prints most causes only there."""
    sys.stderr.flush()
    with ExitStack() as stack:
        stack.callback(os.close, original := os.dup(2))
        stack.callback(os.dup2, original, 2)
        with log.open("ab") as file:
            os.dup2(file.fileno(), 2)
        stack.callback(libsumo.close)
        try:
            # Right of way can depend on the order of a network's objects in memory. glibc gives a
            # new thread an unused heap, in which they lie as in plain SUMO, and so runs repeat.
            with ThreadPoolExecutor(1) as loader:
                loader.submit(libsumo.start, ["sumo", *SUMO_ARGUMENTS]).result()
        except libsumo.TraCIException as error:
            raise libsumo.FatalTraCIError(str(error)) from None
        yield libsumo


@contextmanager
def _served(traci: Any, log: Path, gui: bool) -> Iterator[Sumo]:
    port = _free_port()
    program = [binary("sumo-gui"), *_GUI_ARGUMENTS] if gui else [binary("sumo")]
    command = [*program, *SUMO_ARGUMENTS, "--remote-port", str(port)]
    with log.open("ab") as file:
        server = start(command, stdin=subprocess.DEVNULL, stdout=file, stderr=file)
    try:
        connection = _connect(traci, port, server, log)
        try:
            yield connection
        finally:
            with suppress(traci.FatalTraCIError, OSError):
                connection.close()
    except ConnectionError as error:
        raise traci.FatalTraCIError(str(error)) from None
    finally:
        with suppress(subprocess.TimeoutExpired):
            server.wait(timeout=5)
        server.kill()
        server.wait()


def _connect(traci: Any, port: int, server: "subprocess.Popen[bytes]", log: Path) -> Any:
    """Connect to SUMO. `traci.start` sleeps a second between tries, even after SUMO has ended."""
    while server.poll() is None:
        try:
            return traci.connection.Connection("127.0.0.1", port, server, None, True)
        except OSError:
            time.sleep(_CONNECT_PAUSE_S)
    printed = log.read_text(encoding="utf-8", errors="replace")
    if "unable to open display" in printed:
        raise InputError(f"--gui cannot open the display {os.environ.get('DISPLAY')!r}")
    raise traci.FatalTraCIError("SUMO ended before it could be reached")


def _free_port() -> int:
    """Find a free port on loopback. sumolib's `getFreeSocketPort` binds to every interface."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])
