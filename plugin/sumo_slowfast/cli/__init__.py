"""The command line: arguments and error messages, nothing else."""

import argparse
import errno
import importlib
import io
import os
import sys
from collections.abc import Sequence
from typing import Any, NoReturn

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.processes import ending_cleanly
from sumo_slowfast.report.tables.text import printable

PROGRAM = "sumo-slowfast"
SUBCOMMANDS = {
    "grid": "generate a grid network with demand",
    "build": "make a junction from turning counts",
    "inspect": "show what the plugin sees in a scenario",
    "tune": "write a tuned fixed-time plan",
    "report": "write the report of a finished study",
    "junction": "the paper's answer for given flows",
    "paper": "the paper's figures and experiments",
}
_INTERRUPTED = 130


class _StoreOnce(argparse.Action):
    """Store a flag's value, and refuse a second one, which would silently take its place."""

    is_given = False

    def __call__(self, parser: Any, args: Any, value: Any, flag: str | None = None) -> None:
        if self.is_given and value != getattr(args, self.dest):
            raise InputError(f"{flag} is given twice, but takes one value")
        self.is_given = True
        setattr(args, self.dest, value)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see {self.prog} --help")


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command. The status is 0 for success, 2 for bad input and 1 for any other failure."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its idle threads only cost CPU time.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        with ending_cleanly():
            status = _dispatch(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
        return status
    except InputError as error:
        no_room = getattr(error.__cause__, "errno", None) in (errno.ENOSPC, errno.EFBIG)
        return _fail(error, 1 if no_room else 2)
    except ModuleNotFoundError as error:
        package = (error.name or "").partition(".")[0]
        if package in ("", "sumo_slowfast"):
            raise
        from sumo_slowfast.scenarios.binaries import missing_package

        return _fail(missing_package(package), 2)
    except OSError as error:
        if not _reader_has_left(error):
            return _fail(error, 1)
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        tell("Interrupted.")
        return _INTERRUPTED


def tell(line: str) -> None:
    """Print a line of news on standard error, so that standard output holds only results."""
    print(printable(line), file=sys.stderr)


def _dispatch(words: list[str]) -> int:
    """Parse the arguments and run the command. Only that one is imported, to start quickly."""
    split = words.index("--") if "--" in words else len(words)
    words, sumo_args = words[:split], words[split + 1 :]
    name = words.pop(0) if words and not words[0].startswith("-") else None
    if name is not None and name not in SUBCOMMANDS:
        raise InputError(
            f"unknown command {name!r}; choose from {', '.join(SUBCOMMANDS)}, "
            "or compare controllers with --net"
        )
    command = importlib.import_module(f"{__name__}.{name or 'compare'}")
    listed = "".join(f"\n  {key:<10}{text}" for key, text in SUBCOMMANDS.items())
    parser = _Parser(
        prog=f"{PROGRAM} {name}" if name else PROGRAM,
        description=(command.__doc__ or "").partition("\n")[0],
        epilog=None if name else f"other commands, each with its own --help:{listed}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    for action in (None, "store"):
        parser.register("action", action, _StoreOnce)
    command.add_arguments(parser)
    args = parser.parse_args(words)
    if both := [it for it in words if it.startswith("--") and f"--no-{it[2:]}" in words]:
        raise InputError(f"{both[0]} and --no-{both[0][2:]} contradict each other")
    if sumo_args and "net" not in args:
        raise InputError(f"{name} takes no arguments for SUMO after --")
    args.sumo_args = sumo_args
    return int(command.run(args))


def _reader_has_left(error: OSError) -> bool:
    """Whether the error only means that the reader of a pipe, such as `head`, has seen enough."""
    if error.errno != errno.EINVAL or error.filename is not None:
        return isinstance(error, BrokenPipeError)
    # Windows calls that an invalid argument, as it does much else, so only another write can tell.
    try:
        print(flush=True)
    except OSError:
        return True
    return False


def _fail(error: Exception, status: int) -> int:
    tell(f"{PROGRAM}: error: {error}")
    return status
