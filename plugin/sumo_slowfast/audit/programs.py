"""Signal programs as their text declares them."""

from collections import defaultdict
from dataclasses import dataclass, field

from sumo_slowfast.audit.xmlfiles import Attributes, seconds


@dataclass(frozen=True)
class Phase:
    """One line of a program. `min_s` and `max_s` are None unless they are declared."""

    state: str
    duration_s: float
    min_s: float | None = None
    max_s: float | None = None
    next: tuple[int, ...] = ()
    name: str = ""
    yellow_s: float = 0.0
    """Only a NEMA phase has `yellow_s` and `red_s`."""
    red_s: float = 0.0


@dataclass(frozen=True)
class Program:
    """One `tlLogic`."""

    phases: tuple[Phase, ...]
    type: str = "static"
    parameters: tuple[tuple[str, str], ...] = ()

    def by_link_s(self, name: str) -> dict[int, float]:
        """The times of parameters such as `linkMinDur:3`."""
        return {
            int(link): time_s
            for key, value in self.parameters
            if (link := key.removeprefix(f"{name}:")).isdecimal() and link != key
            if (time_s := seconds(value)) is not None
        }


@dataclass
class _Declaration:
    type: str
    phases: list[Attributes] = field(default_factory=list)
    parameters: dict[str, str] = field(default_factory=dict)
    conditions: dict[str, str] = field(default_factory=dict)

    def program(self) -> Program:
        phases = (_phase(index, it, self.conditions) for index, it in enumerate(self.phases))
        return Program(tuple(phases), self.type, tuple(self.parameters.items()))


class Programs:
    """Collects each light's programs from the elements of the network and the additional files."""

    def __init__(self) -> None:
        self._declared: dict[str, dict[str, _Declaration]] = defaultdict(dict)
        self._open: _Declaration | None = None

    def visit(self, tag: str, values: Attributes) -> None:
        if tag == "tlLogic":
            # A second element with the same ids only changes the offset or the parameters.
            self._open = self._declared[values["id"]].setdefault(
                values.get("programID", "<unknown>"), _Declaration(values.get("type", "static"))
            )
        elif self._open is None:
            return
        elif tag == "phase":
            self._open.phases.append(values)
        elif tag == "param":
            self._open.parameters[values.get("key", "")] = values.get("value", "")
        elif tag == "condition":
            self._open.conditions[values.get("id", "")] = values.get("value", "")
        elif tag not in ("assignment", "function"):
            self._open = None

    def of(self, light: str) -> dict[str, Program]:
        """Return a light's programs by id. The program of a light that is off has no phases."""
        return {name: it.program() for name, it in self._declared[light].items()}


def _phase(index: int, values: Attributes, conditions: dict[str, str]) -> Phase:
    def limit_s(name: str) -> float | None:
        """A time of -1 stands for the condition of that name, which counts if it is a constant."""
        is_deferred = values.get(name, "").strip().startswith("-")
        return seconds(conditions.get(f"{name}:{index}") if is_deferred else values.get(name))

    return Phase(
        state=values["state"],
        duration_s=seconds(values.get("duration")) or 0.0,
        min_s=(limit_s("minDur") or 0.0) if "minDur" in values else None,
        max_s=limit_s("maxDur"),
        next=tuple(map(int, values.get("next", "").split())),
        name=values.get("name", ""),
        yellow_s=seconds(values.get("yellow")) or 0.0,
        red_s=seconds(values.get("red")) or 0.0,
    )
