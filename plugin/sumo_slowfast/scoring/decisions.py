"""What a run's log of decisions says about its controller."""

import csv
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from sumo_slowfast.control.controller import GOAL
from sumo_slowfast.files.tables import unguarded
from sumo_slowfast.simulation.options import DECISIONS_NAME

_OWN_GOALS = {"", "clear", "extend", "no green", "partial", "policy", "pressure", "priority"}
"""The words in which the rival rules, the textbook and agents log a change that they chose."""


def read_decisions(folder: Path) -> Iterator[dict[str, str]]:
    """Yield the rows of a run's `decisions.csv`. There are none where SUMO ran the lights."""
    if (path := folder / DECISIONS_NAME).is_file():
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                yield row | {key: unguarded(row[key]) for key in ("light", "reason")}


def ended_by(folder: Path) -> dict[str, float]:
    """For each cause, the share of a run's greens that it ended, the commonest first.

    A controller's own goal is `goal`. Additions, guards and limits keep their names, as do the
    reasons that a user's controller gives.
    """
    stages, causes = dict[str, str](), Counter[str]()
    for row in read_decisions(folder):
        light, stage, reason = row["light"], row["stage"], row["reason"]
        if reason != "take over" and stages.get(light, stage) != stage:
            causes[GOAL if reason in _OWN_GOALS else reason] += 1
        stages[light] = stage
    return {cause: count / causes.total() for cause, count in causes.most_common()}
