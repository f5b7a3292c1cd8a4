"""What a study records of each run. The fields are the keys of docs/results.md, in their order.

What a study records of each controller and scale, over its seeds.
"""

from dataclasses import dataclass, field

from sumo_slowfast.files.records import added_later
from sumo_slowfast.scoring.scores import ClassScores, Scores

_AT_LIGHTS = added_later("results by movement and at the chosen lights")
_TIMES = added_later("travel times, waiting times and queues")


@dataclass(frozen=True)
class RunKey:
    """What names a run in the results."""

    controller: str
    seed: int
    scale: float
    dir: str
    """The run's folder, from the study's."""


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
    time_s: float
    link: int
    detail: str


@dataclass(frozen=True)
class AuditResult:
    """The safety audit of a run."""

    clean: bool
    violations: dict[str, int]
    """A count for every rule that was checked."""
    longest_red_s: float
    examples: list[AuditExample]


@dataclass(frozen=True)
class RunResult(Scores, RunKey):
    """A finished run. Mark a new field with `stored.added_later`, so that old studies open."""

    travel_time_s: float | None = field(default=None, kw_only=True, metadata=_TIMES)
    waiting_time_s: float | None = field(default=None, kw_only=True, metadata=_TIMES)
    removed_vehicles: int | None = field(
        default=None, kw_only=True, metadata=added_later("removed vehicles")
    )
    queue_veh: float | None = field(default=None, kw_only=True, metadata=_TIMES)
    worst_approach: str | None
    worst_approach_delay_s: float | None
    audit: AuditResult
    begin_s: float
    end_s: float
    locked_up: bool
    """Whether it ended in gridlock."""
    locked_up_since_s: float | None
    locked_up_edges: list[str]
    lights: int
    program_types: list[str] | None = field(
        default=None, kw_only=True, metadata=added_later("the type of the existing plan")
    )
    left_alone: dict[str, str]
    light_notes: dict[str, list[str]]
    controller_errors: dict[str, str]
    sumo_command: str
    delay_per_person_s: float | None = None
    """Filled in by the study, whose runs share one load for each vehicle class."""
    lights_vehicles: int | None = field(default=None, metadata=_AT_LIGHTS)
    lights_delay_s: float | None = field(default=None, metadata=_AT_LIGHTS)
    """Control delay at all chosen lights together, per vehicle that met one."""
    lights_delay_per_person_s: float | None = field(default=None, metadata=_AT_LIGHTS)
    """Filled in by the study too."""


BETTER, WORSE, UNCLEAR = "better", "worse", "no clear difference"
ONE_SEED, NO_PAIRS = "one seed", "no shared seed"
GRIDLOCK, BASELINE_GRIDLOCK = "locked up", "baseline locked up"
_WORDS = {GRIDLOCK: "gridlock", BASELINE_GRIDLOCK: "baseline in gridlock"}


@dataclass(frozen=True)
class Change:
    """A score less the baseline's: the mean over paired seeds, and its 95% interval."""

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


_NOT_COMPARED = Change("", 0)


@dataclass(frozen=True)
class Summary:
    """Scores are means, counts of incidents are totals, and the longest and worst are maxima."""

    controller: str
    scale: float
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
    worst_approach_delay_s: float | None
    audit_violations: int
    longest_red_s: float
    classes: dict[str, ClassScores]
    change: dict[str, Change]
    """By the name of the score. The baseline has none."""
    travel_time_s: float | None = field(default=None, metadata=_TIMES)
    waiting_time_s: float | None = field(default=None, metadata=_TIMES)
    queue_veh: float | None = field(default=None, metadata=_TIMES)
    lights_vehicles: float | None = field(default=None, metadata=_AT_LIGHTS)
    lights_delay_s: float | None = field(default=None, metadata=_AT_LIGHTS)
    lights_delay_per_person_s: float | None = field(default=None, metadata=_AT_LIGHTS)
    sd: dict[str, float | None] = field(
        default_factory=dict, metadata=added_later("standard deviations")
    )
    """Over the seeds, by the name of the score. One seed gives none."""

    def change_in(self, score: str) -> Change:
        """With no verdict and no figures where the score was not compared."""
        return self.change.get(score, _NOT_COMPARED)

    @property
    def delay_change(self) -> Change:
        """The change by which a controller is judged."""
        return self.change_in("delay_s")
