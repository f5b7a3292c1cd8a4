"""SUMO's options: reading them as SUMO does, and overriding those that would spoil a score."""

import os
import xml.etree.ElementTree as ET
from collections.abc import Mapping, Sequence
from pathlib import Path
from urllib.parse import unquote

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.binaries import run_binary

INPUT_OPTIONS = (
    "net-file",
    "route-files",
    "additional-files",
    "weight-files",
    "load-state",
    "fcd-output.filter-edges.input-file",
    "device.ssm.filter-edges.input-file",
    "device.fcd-replay.files",
    "astar.all-distances",
    "astar.landmark-distances",
    "gui-settings-file",
    "edgedata-files",
    "alternative-net-file",
    "selection-file",
)
_OUTPUT_ENDINGS = ("-output", ".output")
_OTHER_OUTPUTS = (
    "netstate-dump",
    "log",
    "message-log",
    "error-log",
    "save-state.prefix",
    "save-state.files",
    "pedestrian.jupedsim.wkt",
    "pedestrian.jupedsim.py",
    "device.ssm.file",
    "device.toc.file",
)

TRIPS_NAME = "tripinfo.xml"
STATISTICS_NAME = "statistics.xml"
SCORING_OPTIONS = {  # set in every run
    "tripinfo-output": TRIPS_NAME,
    "tripinfo-output.write-unfinished": "true",
    "tripinfo-output.write-undeparted": "true",
    "statistic-output": STATISTICS_NAME,
    "collision.check-junctions": "true",
    "collision.action": "warn",
    "device.emissions.probability": "1",
    # Drawing lots for this device would change which vehicles get the scenario's own devices.
    "device.emissions.deterministic": "true",
    "no-step-log": "true",
}

_RESET_OPTIONS = (  # put back to SUMO's default in every run
    "random",
    "seed",
    "max-depart-delay",
    "max-num-teleports",
    "device.tripinfo.probability",
    "device.tripinfo.explicit",
    "device.tripinfo.deterministic",
    "device.emissions.explicit",
    "emissions.volumetric-fuel",
    "personinfo-output",
    "output-prefix",
    "output-suffix",
    "output.format",
    "output.compression",
    "human-readable-time",
    "precision",
    "remote-port",
    "num-clients",
)


def read_options(config: Path | None, sumo_args: Sequence[str]) -> dict[str, list[Path] | str]:
    """The options of a configuration and a command line under their proper names.

    Input options come as absolute paths: a configuration's start from its folder, and those of the
    command line from the working directory.
    """
    options = _normalise([f"--configuration-file={config.name}"], config.parent) if config else {}
    replacing, appending = _split_appended(sumo_args)
    options |= _normalise(replacing, Path.cwd())
    for name, value in _normalise(appending, Path.cwd()).items():
        earlier = options.get(name, [])
        if isinstance(value, list) and isinstance(earlier, list):
            options[name] = earlier + value
        else:
            options[name] = f"{earlier},{value}" if earlier else value
    return options


def override(options: Mapping[str, str]) -> tuple[dict[str, str], dict[str, str]]:
    """The options fit for scoring, and the user's values that had to give way."""
    overridden = {
        name: value
        for name, value in options.items()
        if name in _RESET_OPTIONS or SCORING_OPTIONS.get(name, value) != value
    }
    overridden.pop("no-step-log", None)
    kept = {name: value for name, value in options.items() if name not in _RESET_OPTIONS}
    return kept | SCORING_OPTIONS, overridden


def is_output(name: str) -> bool:
    """Whether the option names files that SUMO writes."""
    return name.endswith(_OUTPUT_ENDINGS) or name in _OTHER_OUTPUTS


def is_true(value: str) -> bool:
    """Read a switch in any of SUMO's spellings."""
    return value.lower() in ("1", "yes", "true", "on", "x", "t")


def locate(text: str, folder: Path) -> Path:
    """The file that SUMO means by `text` in a file in `folder`, also if saved on Windows."""
    text = os.path.expanduser(os.path.expandvars(text.strip()))  # noqa: PTH111 (never raises)
    spellings = (text, unquote(text), unquote(text).replace("\\", "/"))
    return folder / next((each for each in spellings if os.path.lexists(folder / each)), text)


def _split_appended(sumo_args: Sequence[str]) -> tuple[list[str], list[str]]:
    """Set apart the arguments such as `+a more.xml`, which extend a list."""
    replacing: list[str] = []
    appending: list[str] = []
    words = iter(sumo_args)
    for word in words:
        if word.startswith("+") and word[1:2].isalpha():
            name, equals, value = word[1:].partition("=")
            appending.append(f"--{name}={value if equals else next(words, '')}")
        else:
            replacing.append(word)
    return replacing, appending


def _normalise(arguments: Sequence[str], folder: Path) -> dict[str, list[Path] | str]:
    """Let SUMO resolve synonyms and encodings. Saving a configuration touches no output."""
    if not arguments:
        return {}
    saved = run_binary("sumo", ["--save-configuration", "stdout", *arguments], folder)
    try:
        root = ET.fromstring(saved[saved.find("<sumoConfiguration") :])
    except ET.ParseError:
        raise InputError(f"SUMO would run no simulation with {' '.join(arguments)}") from None
    options: dict[str, list[Path] | str] = {}
    for option in root.iterfind("*/*"):
        value = option.get("value", "")
        if option.tag in INPUT_OPTIONS:
            options[option.tag] = [locate(it, folder) for it in value.split(",") if it.strip()]
        elif option.tag == "phemlight-path":
            options[option.tag] = f"{locate(value, folder)}/"
        else:
            options[option.tag] = value
    return options
