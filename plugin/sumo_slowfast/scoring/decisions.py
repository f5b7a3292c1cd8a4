"""What a run's log of decisions says about its controller."""

import csv
from collections import Counter
from pathlib import Path

from sumo_slowfast.control.controller import GOAL
from sumo_slowfast.files.tables import unguarded
from sumo_slowfast.simulation.options import DECISIONS_NAME

_OWN_GOALS = {"", "clear", "extend", "no green", "partial", "policy", "pressure", "priority"}
"""The words in which the rival rules, the textbook and agents log a change that they chose."""


def ended_by(folder: Path) -> dict[str, float]:
    """For each cause, the share of a run's greens that it ended, the commonest first.

    A controller's own goal is `goal`. Additions, guards and limits keep their names, as do the
    reasons that a user's controller gives.
    """
    path, stages, causes = folder / DECISIONS_NAME, dict[str, str](), Counter[str]()
    if path.is_file():
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                reason = unguarded(row["reason"])
                if reason != "take over" and stages.get(row["light"], row["stage"]) != row["stage"]:
                    causes[GOAL if reason in _OWN_GOALS else reason] += 1
                stages[row["light"]] = row["stage"]
    return {cause: count / causes.total() for cause, count in causes.most_common()}
