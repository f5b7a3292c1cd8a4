"""Test the paper's claims with SUMO's vehicles, and write each result as soon as it is done.

An experiment is a module with `measure` and `draw`. Its docstring is shown as it starts.
"""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.files.folders import check_writable, write_files, write_keeping_earlier
from sumo_slowfast.files.tables import FlatRow
from sumo_slowfast.paper.claims import extra_green, regimes, starvation, stop_price
from sumo_slowfast.paper.claims.lab import NETS, Estimate, Lab, measure_capacity, site_of
from sumo_slowfast.paper.figures import SUFFIXES, figure_files, table_text
from sumo_slowfast.study.running.job import versions
from sumo_slowfast.study.store.folder import remove_own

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
    """Raise InputError now if the results could not be written after minutes of work."""
    files = [f"simulated-{it}{end}" for it in names if it in EXPERIMENTS for end in SUFFIXES]
    check_writable(folder, [*files, CAPACITY_NAME, SUMMARY_NAME])


def write_claims(
    folder: Path, names: Sequence[str], lab: Lab, tell: Callable[[str], None]
) -> Iterator[Path]:
    """Run these experiments, and yield the path of each one's result once it is written."""
    summary = {"format": SUMMARY_FORMAT, "seeds": lab.seeds, "duration_s": lab.duration_s}
    summary_text = json.dumps(summary | {"versions": versions()}, indent=1)

    def save(files: Mapping[str, str | bytes]) -> None:
        """Results of other seeds or versions make way only now that there is a new one."""
        if write_keeping_earlier(folder, {SUMMARY_NAME: summary_text + "\n"}, tell):
            remove_own(folder, [path.name for path in folder.glob("simulated-*")])
        write_files(folder, files)

    if _NEED_CAPACITIES.intersection(names):
        tell("Measuring saturation flows and switching times")
        measured = {net: measure_capacity(lab, net) for net in NETS}
        lab = replace(lab, sites={net: site_of(rows) for net, rows in measured.items()})
        table = table_text(flat(row) for rows in measured.values() for row in rows)
        save({CAPACITY_NAME: table})
    chosen = [name for name in names if name in EXPERIMENTS]
    if not chosen:
        yield folder / CAPACITY_NAME
    for number, name in enumerate(chosen, 1):
        experiment, stem = EXPERIMENTS[name], f"simulated-{name}"
        tell(f"[{number}/{len(chosen)}] {(experiment.__doc__ or name).replace('`', '')}")
        rows = experiment.measure(lab)
        save(figure_files(stem, experiment.draw(rows), map(flat, rows)))
        yield folder / f"{stem}.png"


def flat(row: NamedTuple) -> FlatRow:
    """Return a row's cells by column. An estimate has three: NAME, NAME_low and NAME_high."""
    cells: FlatRow = {}
    for name, value in row._asdict().items():
        if isinstance(value, Estimate):
            cells |= {name: value.mean, f"{name}_low": value.low, f"{name}_high": value.high}
        else:
            cells[name] = value
    return cells
