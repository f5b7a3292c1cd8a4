"""A corridor's traffic from a count sheet, in place of the volumes of its UTDF file."""

import datetime
from collections.abc import Mapping

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.corridor.files import WARM_UP_S
from sumo_slowfast.scenarios.corridor.model import Corridor, Demand, Interval, Mix, Turn, Volumes
from sumo_slowfast.scenarios.counts.choice import sites_in
from sumo_slowfast.scenarios.counts.periods import Count, Period, periods_of
from sumo_slowfast.scenarios.counts.records import Record
from sumo_slowfast.scenarios.junction.layout import MAX_LANE_FLOW_VPH, Movement


def mix_of(count: Count, turn: Turn) -> Mix:
    """What the sheet does not say stays as the turn has it."""
    vehicles, usual = count.vehicles or 1, turn.mix
    truck_share = usual.truck_share if count.trucks is None else count.trucks / vehicles
    return Mix(
        truck_share, count.buses / vehicles, count.peak_hour_factor or usual.peak_hour_factor
    )


def site_periods(
    corridor: Corridor, records: list[Record], date: datetime.date | None, notes: list[str]
) -> list[dict[str, Period]]:
    """Each period, at every site that was counted. They must all have the same intervals."""
    is_alone = len(corridor.sites) == 1 and not any(it.site for it in records)
    periods: dict[str, dict[str, Period]] = {}
    for site in corridor.sites:
        if own := [it for it in records if is_alone or site in it.site]:
            for period in periods_of(own, date, notes):
                periods.setdefault(period.name.casefold(), {})[site] = period
        else:
            notes.append(f"Site {site} is not in the sheet, and keeps the file's volumes.")
    if not periods:
        raise InputError(
            f"--counts: no INTID is a built signal's; the sites are: {sites_in(records)}"
        )
    counted = dict.fromkeys(site for it in periods.values() for site in it)
    for by_site in periods.values():
        times = {site: [it[:2] for it in period.intervals] for site, period in by_site.items()}
        first, period = next(iter(by_site.items()))
        if other := next((it for it in counted if times.get(it) != times[first]), None):
            cause = f"site {other} was not counted in the same intervals as site {first}"
            raise period.label.refusal(f"{cause}, in {period.name}")
    return list(periods.values())


def counted_demand(
    corridor: Corridor,
    volumes: Volumes,
    periods: Mapping[str, Period],
    only_peak_hour: bool,
    notes: list[str],
) -> Demand:
    """One period after a warm-up that begins at time 0. What was not counted keeps `volumes`."""
    every = (count for period in periods.values() for count in period.counts)
    whole = Period(sorted(every, key=lambda it: it.interval.begin_s))
    whole = whole.peak_hour if only_peak_hour else whole
    if not any(whole.flows_vph.values()):
        raise whole.label.refusal("this period has no traffic; remove it")
    shift_s, intervals = WARM_UP_S - whole.begin_s, []
    for parts in zip(*(it.intervals.items() for it in periods.values()), strict=True):
        begin_s, end_s, *_ = parts[0][0]
        if whole.begin_s <= begin_s < whole.end_s:
            flows, mixes = dict(volumes), dict[Turn, Mix]()
            for site, (_, counts) in zip(periods, parts, strict=True):
                turns = {it.movement: it for it in corridor.sites[site].turns}
                flows[site] = _flows_vph(site, turns, counts, volumes.get(site, {}), notes)
                mixes |= {it: mix_of(counts[m], it) for m, it in turns.items() if m in counts}
            intervals.append(Interval(begin_s + shift_s, end_s + shift_s, flows, mixes))
    return Demand(whole.name, intervals, WARM_UP_S)


def _flows_vph(
    site: str,
    turns: Mapping[Movement, Turn],
    counts: Mapping[Movement, Count],
    usual_vph: Mapping[Movement, float],
    notes: list[str],
) -> dict[Movement, float]:
    flows_vph = {it: flow for it, flow in usual_vph.items() if flow and it not in counts}
    notes += [f"{it} at {site} was not counted, and keeps the file's volume." for it in flows_vph]
    for movement, count in ((m, it) for m, it in counts.items() if it.vehicles):
        if movement.turn == "U" and movement not in turns:
            notes.append(f"The file has no {movement} at {site}, so these vehicles turn left.")
            movement = Movement(movement.approach, "L")
        if not (turn := turns.get(movement)) or not turn.phases:
            raise count.cell.refusal(f"{movement} at {site} has no lane or no phase in the file")
        flows_vph[movement] = flows_vph.get(movement, 0) + count.flow_vph
        if flows_vph[movement] > MAX_LANE_FLOW_VPH * len(turn.lanes):
            raise count.cell.refusal(f"no lane carries over {MAX_LANE_FLOW_VPH} vehicles an hour")
    return flows_vph
