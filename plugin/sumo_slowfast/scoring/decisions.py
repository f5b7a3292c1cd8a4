"""What a run's log of decisions says about its controller."""

import csv
from collections import Counter
from pathlib import Path

from sumo_slowfast.files.tables import unguarded
from sumo_slowfast.simulation.options import DECISIONS_NAME


def ended_by(folder: Path) -> dict[str, float]:
    """For each cause, the share of a run's greens that it ended, the commonest first."""
    path, stages, causes = folder / DECISIONS_NAME, dict[str, str](), Counter[str]()
    if path.is_file():
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                if stages.get(row["light"], row["stage"]) != row["stage"]:
                    causes[unguarded(row["reason"])] += 1
                stages[row["light"]] = row["stage"]
    return {cause: count / causes.total() for cause, count in causes.most_common()}
