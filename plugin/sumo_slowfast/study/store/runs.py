"""What a study records of each run, and of each entry and scale over its seeds.

The fields are the keys of docs/results.md, in their order. A new field needs a default and a place
in `ADDED_LATER`, so that older studies still open.
"""

from dataclasses import dataclass, field

from sumo_slowfast.files.records import Number
from sumo_slowfast.scoring.scores import ClassScores, Scores

BETTER, WORSE, UNCLEAR = "better", "worse", "no clear difference"
ONE_SEED, NO_PAIRS = "one seed", "no shared seed"
GRIDLOCK, BASELINE_GRIDLOCK = "locked up", "baseline locked up"
_WORDS = {GRIDLOCK: "gridlock", BASELINE_GRIDLOCK: "baseline in gridlock"}

ADDED_LATER = {
    "results by movement and at the chosen lights": {
        "lights_vehicles",
        "lights_delay_s",
        "lights_delay_per_person_s",
    },
    "travel times, waiting times and queues": {"travel_time_s", "waiting_time_s", "queue_veh"},
    "removed vehicles": {"removed_vehicles"},
    "the type of the existing plan": {"program_types"},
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
    begin_s: Number
    end_s: Number
    locked_up: bool
    """Whether it ended in gridlock."""
    locked_up_since_s: Number | None
    locked_up_edges: list[str]
    lights: int
    program_types: list[str] | None = None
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


@dataclass(frozen=True)
class Change:
    """A score minus the baseline's: the mean over paired seeds, and its 95% interval."""

    verdict: str
    pairs: int
    mean: float | None = None
    low: float | None = None
    high: float | None = None
    mean_pct: float | None = None
    low_pct: float | None = None
    high_pct: float | None = None

    @property
    def words(self) -> str:
        """The verdict for a reader. The stored one keeps its wording, on which scripts rely."""
        return _WORDS.get(self.verdict, self.verdict)


@dataclass(frozen=True)
class Summary:
    """Scores are means, counts of incidents are totals, and the longest and worst are maxima."""

    controller: str
    scale: Number
    runs: int
    delay_s: float
    delay_p95_s: float
    stops: float
    co2_g: float
    fuel_g: float
    delay_per_person_s: float | None
    pedestrian_delay_s: float | None
    vehicles: float
    arrived: float
    pedestrians: float
    pedestrians_arrived: float
    collisions: int
    emergency_stops: int
    emergency_braking: int
    teleports: int
    locked_up: int
    """The runs that ended in gridlock."""
    longest_wait_s: float
    worst_seed: int
    worst_seed_delay_s: float
    worst_approach: str | None
    worst_approach_delay_s: Number | None
    audit_violations: int
    longest_red_s: Number
    classes: dict[str, ClassScores]
    change: dict[str, Change]
    """The change from the baseline, by the name of the score. The baseline has none."""
    travel_time_s: float | None = None
    waiting_time_s: float | None = None
    queue_veh: float | None = None
    lights_vehicles: float | None = None
    lights_delay_s: float | None = None
    lights_delay_per_person_s: float | None = None
    sd: dict[str, float | None] = field(default_factory=dict)
    """Standard deviations over the seeds, by the name of the score. One seed gives none."""

    def change_in(self, score: str) -> Change:
        """Return the change in a score. It is empty if the score was not compared."""
        return self.change.get(score, Change("", 0))

    @property
    def delay_change(self) -> Change:
        """The change by which a controller is judged."""
        return self.change_in("delay_s")
