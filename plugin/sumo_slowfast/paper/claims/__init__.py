"""Runs the experiments, and writes each one's pictures and data as soon as it is done.

The paper's claims, put to the test with SUMO's vehicles. One module for each experiment.
"""

import json
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from sumo_slowfast.files.folders import check_writable, write_files
from sumo_slowfast.paper.claims import capacity, extra_green, regimes, starvation, stop_price
from sumo_slowfast.paper.claims.lab import Lab
from sumo_slowfast.paper.drawing import PICTURE_SUFFIXES, pictures
from sumo_slowfast.paper.tables import table_text
from sumo_slowfast.study.running.job import versions

SUMMARY_NAME = "simulated.json"
SUMMARY_FORMAT = 1
CAPACITY_NAME = "simulated-capacity.csv"
EXPERIMENTS = {
    "extra-green": extra_green,
    "regimes": regimes,
    "starvation": starvation,
    "stop-price": stop_price,
}
_NEED_CAPACITIES = {"capacity", "extra-green", "regimes"}


def check_claims_writable(folder: Path, names: Sequence[str]) -> None:
    """Refuse now what would otherwise be refused after minutes of work."""
    stems = [f"simulated-{name}" for name in names if name in EXPERIMENTS]
    files = [stem + suffix for stem in stems for suffix in (*PICTURE_SUFFIXES, ".csv")]
    check_writable(folder, [*files, CAPACITY_NAME, SUMMARY_NAME])


def write_claims(
    folder: Path, names: Sequence[str], lab: Lab, tell: Callable[[str], None]
) -> Iterator[Path]:
    """Gives the path of each experiment's result once it is written."""
    summary = {"format": SUMMARY_FORMAT, "seeds": lab.seeds, "duration_s": lab.duration_s}
    write_files(
        folder, {SUMMARY_NAME: json.dumps(summary | {"versions": versions()}, indent=1) + "\n"}
    )
    sites = {}
    if _NEED_CAPACITIES.intersection(names):
        tell("Measuring saturation flows and switching times")
        measured = {net: capacity.measure(lab, net) for net in capacity.NETS}
        sites = {net: capacity.site_of(rows) for net, rows in measured.items()}
        table = table_text(row for rows in measured.values() for row in rows)
        write_files(folder, {CAPACITY_NAME: table})
    chosen = [name for name in names if name in EXPERIMENTS]
    if not chosen:
        yield folder / CAPACITY_NAME
    for number, name in enumerate(chosen, 1):
        experiment, stem = EXPERIMENTS[name], f"simulated-{name}"
        tell(f"[{number}/{len(chosen)}] {(experiment.__doc__ or name).replace('`', '')}")
        rows = experiment.measure(lab, sites)
        write_files(
            folder, {**pictures(stem, experiment.draw(rows)), f"{stem}.csv": table_text(rows)}
        )
        yield folder / f"{stem}.png"
