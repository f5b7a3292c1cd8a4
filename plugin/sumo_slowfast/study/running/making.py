"""From a job to its result: simulate, score and audit, and name the cause if that fails."""

import math
import os
import shutil
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from sumo_slowfast.audit import Bounds, UserLimits, Wait, audit
from sumo_slowfast.control.catalogue import ControllerSpec
from sumo_slowfast.errors import InputError
from sumo_slowfast.files.records import from_json
from sumo_slowfast.network.graph import edge_of
from sumo_slowfast.scenarios.binaries import missing_package
from sumo_slowfast.scoring.decisions import ended_by
from sumo_slowfast.scoring.movements import save_movements, score_movements
from sumo_slowfast.scoring.scores import is_counted, score_trips
from sumo_slowfast.scoring.trips import Trip, mean_queue_veh, read_trips, vehicles_at_lights
from sumo_slowfast.simulation.launch import SUMO_ARGUMENTS, WindowClosed
from sumo_slowfast.simulation.loop.run import Run, simulate
from sumo_slowfast.simulation.options import SIGNALS_NAME
from sumo_slowfast.study.running.hanging import WaitsForKeyboard
from sumo_slowfast.study.running.job import CHECKED_OUTPUTS, Failure, Job
from sumo_slowfast.study.store.runs import AuditResult, RunResult

_FULL_DISK_BYTES = 1_000_000
_LAST_LINE_BYTES = 40


def make_run(
    job: Job, spec: ControllerSpec, folder: Path, progress: Callable[[float], None] = lambda _: None
) -> RunResult:
    """Make the run in `folder`, two levels below the scenario's shared files."""
    scenario = job.scenario.drawn(job.seed, job.scale)
    run = simulate(scenario, spec, folder, job.options, plan=job.plan, progress=progress)
    seen = run.recording
    assert seen is not None
    _require_whole(folder)
    lights, begin_s = run.setting.survey.lights, run.setting.begin_s
    approaches = {edge_of(way.from_lane) for light in lights for way in light.connections}
    trips, walks = read_trips(folder, run.end_s, seen.never_due, seen.walkers.lost_s)
    counted_from_s = _counted_from_s(run, trips, job.options.warm_up_s)
    classes, earlier = seen.vehicle_classes, run.setting.arrived_earlier
    scores = score_trips(folder, trips, walks, counted_from_s, classes, earlier, seen.queued)
    by_movement = score_movements(folder, seen.movements, trips, walks, counted_from_s, classes)
    save_movements(folder, by_movement)
    approach, approach_delay_s = by_movement.worst_approach()
    lights_vehicles, lights_delay_s = vehicles_at_lights(by_movement.users)
    counted_s = run.end_s - begin_s - job.options.warm_up_s
    return RunResult(
        **vars(job.key),
        **vars(scores),
        queue_veh=mean_queue_veh(folder, approaches, counted_s) / len(lights),
        worst_approach=approach,
        worst_approach_delay_s=approach_delay_s,
        lights_vehicles=lights_vehicles,
        lights_delay_s=lights_delay_s,
        audit=_audit(job, spec, run, seen.waits, folder),
        demand_sha256=run.demand_sha256,
        begin_s=begin_s,
        end_s=run.end_s,
        locked_up=run.gridlock is not None,
        locked_up_since_s=run.gridlock.since_s if run.gridlock else None,
        locked_up_edges=list(run.gridlock.edges) if run.gridlock else [],
        lights=len(lights),
        program_types=sorted({light.program_type for light in lights}),
        yellow_change_s=min(light.yellow_change_s(spec.limits.yellow_s) for light in lights),
        ended_by=ended_by(folder),
        left_alone=run.setting.survey.left_alone,
        light_notes=run.light_notes,
        controller_errors=run.failures,
        sumo_command=" ".join(["sumo", *SUMO_ARGUMENTS]),
    )


def failure_of(error: BaseException, folder: Path) -> Failure:
    """Describe for the user an error that the run in `folder` has raised."""
    if cause := _lack_of_room(folder):
        return Failure(cause)
    if isinstance(error, WindowClosed):
        return Failure("the window was closed", window_closed=True)
    if isinstance(error, WaitsForKeyboard):
        return Failure(str(error))
    if isinstance(error, ModuleNotFoundError) and error.name:
        error = missing_package(error.name)
    if isinstance(error, InputError):
        return Failure(str(error), bad_input=True)
    return Failure(f"{type(error).__name__}: {error}")


def _audit(
    job: Job, spec: ControllerSpec, run: Run, waits: dict[str, list[Wait]], folder: Path
) -> AuditResult:
    """Audit a run by the scenario's own programs, and none that the plugin wrote."""
    lights, by_light, by_stage = run.setting.survey.lights, {}, {}
    for light in lights:
        limits = job.options.limits.for_light(light, spec.settings)
        by_light[light.id] = Bounds(*limits.whole_light)
        by_stage[light.id] = {
            light.stages[stage].state: Bounds(*bounds) for stage, bounds in limits.by_stage.items()
        }
    found = audit(
        folder / SIGNALS_NAME,
        job.scenario.loaded_files(folder),
        {light.id: light.program for light in lights},
        waits,
        UserLimits(by_light=by_light, by_stage=by_stage, yellow_s=spec.limits.yellow_s),
        step_s=run.setting.step_s,
        end_s=run.end_s,
    )
    return from_json(AuditResult, found)


def _counted_from_s(run: Run, trips: Sequence[Trip], warm_up_s: float) -> float:
    """When scores begin to count: after the warm-up, unless gridlock left nobody to score."""
    from_s = run.setting.begin_s + warm_up_s if warm_up_s else -math.inf
    if run.gridlock and not any(is_counted(trip, from_s) for trip in trips):
        return -math.inf
    return from_s


def _require_whole(folder: Path) -> None:
    """Refuse cut-off outputs: SUMO does not report them, and their audit would be clean."""
    for path in (folder / name for name in CHECKED_OUTPUTS if name.endswith(".xml")):
        with path.open("rb") as file:
            file.seek(max(0, file.seek(0, os.SEEK_END) - _LAST_LINE_BYTES))
            last_line = file.read().rstrip().rpartition(b"\n")[2]
        if not (last_line.startswith(b"</") and last_line.endswith(b">")):
            raise OSError(f"SUMO could not write {path.name} to its end")


def _lack_of_room(folder: Path) -> str | None:
    if not folder.is_dir():
        return None
    if shutil.disk_usage(folder).free < _FULL_DISK_BYTES:
        return "the disk is full"
    if sys.platform != "win32":
        import resource

        most_bytes, _ = resource.getrlimit(resource.RLIMIT_FSIZE)
        for path in sorted(folder.iterdir()):
            if path.stat().st_size == most_bytes:
                return f"{path.name} is cut off by the limit on file size ({most_bytes} bytes)"
    return None
