"""What a study records of each entry and scale over its seeds, and its change from the baseline."""

from dataclasses import dataclass, field

from sumo_slowfast.files.records import Number
from sumo_slowfast.scoring.scores import ClassScores

BETTER, WORSE, UNCLEAR = "better", "worse", "no clear difference"
ONE_SEED, NO_PAIRS = "one seed", "no shared seed"
GRIDLOCK, BASELINE_GRIDLOCK = "locked up", "baseline locked up"
OTHER_DEMAND, REMOVED, SERVED_FEWER = "other demand", "vehicles removed", "served fewer"
ERROR, BASELINE_ERROR, FAILED_RUNS = "controller error", "baseline error", "failed runs"
UNSAFE, STARVES, QUEUED_ELSEWHERE = "audit not clean", "starves a road", "queued elsewhere"
SHORTER_YELLOW = "shorter yellow"
CAUSES = {
    GRIDLOCK: "ended in gridlock, which counts as a loss",
    OTHER_DEMAND: "did not have the same people and vehicles on the same routes as {}",
    BASELINE_GRIDLOCK: "ran without gridlock, but {} ended in gridlock",
    ERROR: "raised an error and left lights to their existing plans",
    FAILED_RUNS: "failed on a seed that {} finished",
    BASELINE_ERROR: "ran as it should, but {} raised an error",
    UNSAFE: "broke a signal rule that {} kept",
    REMOVED: "had more vehicles removed than {}",
    SERVED_FEWER: "brought fewer people or vehicles to the end of their trips than {}",
    STARVES: "kept traffic at red for far too long, or often until a limit ended the wait",
    SHORTER_YELLOW: "had a shorter yellow than {}",
}
"""What an entry did, by the verdict that then replaces its gains. {} stands for the baseline."""
_WITH_TRUE_SCORES = (BASELINE_GRIDLOCK, BASELINE_ERROR, NO_PAIRS, SHORTER_YELLOW)
_WORDS = {GRIDLOCK: "gridlock", BASELINE_GRIDLOCK: "baseline in gridlock"}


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

    def withheld(self, score: str = "delay_s") -> str:
        """Return the words to show in place of a score that would flatter the entry, if it does."""
        change = Change(GRIDLOCK, 0) if self.locked_up else self.change_in(score)
        is_own_fault = change.verdict not in _WITH_TRUE_SCORES
        return change.words if change.mean is None and is_own_fault else ""

    @property
    def delay_change(self) -> Change:
        """The change by which a controller is judged."""
        return self.change_in("delay_s")
