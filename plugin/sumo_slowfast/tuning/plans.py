"""Find a saved plan, beside a bundled scenario or in the user's cache, or else tune one."""

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from sumo_slowfast.files.processes import available_cores
from sumo_slowfast.scenarios.inputs import bundled_folder, bundled_names
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.tuning.request import Request, TunedPlan
from sumo_slowfast.version import __version__

CACHE_VARIABLE = "SUMO_SLOWFAST_CACHE"
SHIPPED_NAME = "tuned.add.xml"
# A shipped plan also serves a run that is cut short, or that treats jams differently.
_SHIPPED_IGNORES = ("end", "time-to-teleport")


def saved_plan(request: Request) -> TunedPlan | None:
    """The cached or shipped plan, if there is one. This release's cache comes first."""
    own = _cache_path(request)
    earlier = sorted(own.parents[1].glob(f"plans-*/{own.name}"), reverse=True)
    cached = (_read(path, request) for path in (own, *earlier))
    plan = next(filter(None, cached), None) or _shipped(request)
    if plan and not plan.changes_lights and request.limits.whole_light.min_green_s:
        from sumo_slowfast.tuning.tuner import system_of

        # Earlier releases kept an existing plan whose greens are shorter.
        return None if system_of(request).must_change else plan
    return plan


def tuned_plan(
    request: Request,
    jobs: int | None = None,
    progress: Callable[[str], None] = lambda _: None,
    *,
    fresh: bool = False,
) -> TunedPlan:
    """The saved plan, or else a new one, which is then cached."""
    if not fresh and (plan := saved_plan(request)):
        return plan
    from sumo_slowfast.tuning.tuner import tune  # It loads numba, which is slow.

    plan = tune(request, jobs or available_cores(), progress)
    path = _cache_path(request)
    draft = path.with_name(f"{os.urandom(8).hex()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_text(plan.text, encoding="utf-8")
        draft.replace(path)
    except OSError as error:
        progress(f"the plan cannot be cached in {str(path.parent)!r}: {error.strerror}")
    return plan


def _shipped(request: Request) -> TunedPlan | None:
    for name in bundled_names():
        if plan := _read(bundled_folder(name) / SHIPPED_NAME, request):
            return plan
    scenario = request.scenario
    if scenario.name not in bundled_names():
        return None
    as_shipped = load_scenario(scenario.name).options
    options = {k: v for k, v in scenario.options.items() if k not in _SHIPPED_IGNORES}
    options |= {k: v for k, v in as_shipped.items() if k in _SHIPPED_IGNORES}
    request = replace(request, scenario=replace(scenario, options=options))
    return _read(bundled_folder(scenario.name) / SHIPPED_NAME, request)


def _read(path: Path, request: Request) -> TunedPlan | None:
    try:
        return TunedPlan.parse(path.read_text(encoding="utf-8"), request.key)
    except (OSError, UnicodeError):
        return None


def _cache_path(request: Request) -> Path:
    """The plan's file. Another release may find a better plan, so each has its own folder."""
    import platformdirs

    folder = os.environ.get(CACHE_VARIABLE) or platformdirs.user_cache_dir("sumo-slowfast")
    return Path(folder).expanduser() / f"plans-{__version__}" / f"{request.key}.add.xml"
