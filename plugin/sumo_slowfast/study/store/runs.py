"""What a study records of each run.

The fields are the keys of docs/reference.md. A new field needs a default and a place
in `ADDED_LATER`, so that older studies still open.
"""

from dataclasses import dataclass, field

from sumo_slowfast.files.records import Number
from sumo_slowfast.scoring.scores import Scores

ADDED_LATER = {
    "results by movement and at the chosen lights": {
        "lights_vehicles",
        "lights_delay_s",
        "lights_delay_per_person_s",
    },
    "travel times, waiting times and queues": {"travel_time_s", "waiting_time_s", "queue_veh"},
    "removed vehicles": {"removed_vehicles"},
    "the type of the existing plan": {"program_types"},
    "a yellow that the user set": {"yellow_change_s"},
    "what ended the greens": {"ended_by"},
    "whether the runs had the same demand": {"demand_sha256"},
    "standard deviations": {"sd"},
}
"""The fields that an older study may lack, by the words that tell the user what is missing."""


@dataclass(frozen=True)
class RunKey:
    """What names a run in the results."""

    controller: str
    seed: int
    scale: Number
    dir: str
    """The run's folder, relative to the study's."""


@dataclass(frozen=True)
class FailedRun(RunKey):
    """A run that has no scores."""

    cause: str
    bad_input: bool


@dataclass(frozen=True)
class AuditExample:
    """One breach of a signal rule."""

    light: str
    kind: str
    time_s: Number
    link: int
    detail: str


@dataclass(frozen=True)
class AuditResult:
    """The safety audit of a run."""

    clean: bool
    violations: dict[str, int]
    """A count for every rule that was checked."""
    longest_red_s: Number
    examples: list[AuditExample]


@dataclass(frozen=True, kw_only=True)
class RunResult(Scores, RunKey):
    """A finished run."""

    travel_time_s: float | None = None
    waiting_time_s: float | None = None
    removed_vehicles: int | None = None
    queue_veh: float | None = None
    worst_approach: str | None
    worst_approach_delay_s: Number | None
    audit: AuditResult
    demand_sha256: str | None = None
    """Equal for runs in which the same people and vehicles were due, on the same trips."""
    begin_s: Number
    end_s: Number
    locked_up: bool
    """Whether it came into gridlock."""
    locked_up_since_s: Number | None
    locked_up_edges: list[str]
    lights: int
    program_types: list[str] | None = None
    yellow_change_s: float = 0.0
    """`yellow_s` less the longest yellow of the existing plan; 0 if it was not set."""
    ended_by: dict[str, float] = field(default_factory=dict)
    """For each cause, the share of greens that it ended. Empty where SUMO ran the lights."""
    left_alone: dict[str, str]
    light_notes: dict[str, list[str]]
    controller_errors: dict[str, str]
    sumo_command: str
    delay_per_person_s: float | None = None
    """Filled in by the study, whose runs share one load for each vehicle class."""
    lights_vehicles: int | None = None
    lights_delay_s: float | None = None
    """Control delay at all chosen lights together, per vehicle that met one."""
    lights_delay_per_person_s: float | None = None
    """Filled in by the study too."""
