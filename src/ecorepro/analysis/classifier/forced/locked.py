"""The regimes `periodic` and `equilibrium` under periodic forcing.

A run that nearly returns to its state after some seasons gives a guess, from which the cycle is solved for. It is
accepted if its multipliers lie inside the unit circle and the run is in its basin. A cycle with no range is an
equilibrium that the forcing leaves alone, such as x = K in x' = r(t)·x·(1 - x/K).
"""

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.evidence import NOISE, Evidence
from ecorepro.analysis.classifier.forced.fixed_points import NEAR, Turn, closes_in, solve_fixed_points
from ecorepro.analysis.classifier.forced.seasons import forcing
from ecorepro.analysis.classifier.outcome import Outcomes, Passed, none_passed, observed, spectral_outcomes
from ecorepro.analysis.classifier.periodic import RING
from ecorepro.analysis.solvers.lyapunov import aim_tangents, measure_spectrum
from ecorepro.engine.layout import FINISHED
from ecorepro.engine.runs import Flags, Floats, Indices, Runs

MOST_SEASONS = 64
"""In one cycle."""

_RETURNED = 1e-4
"""In units. After so close a return, no longer period is looked for."""
_MUCH_CLOSER = 0.3
"""A later return is the better guess if it misses by less than this share of an earlier one."""
_SPARE_STEPS = 2**18
_RESOLVED = 100.0
"""A multiplier counts as known if it is this many times larger than its error."""
_AVERAGED_TURNS = 4


def find_forced_cycles(evidence: Evidence, rows: Indices) -> Passed:
    may_die_out = ((evidence.falling & ~evidence.memory["invades"]) | evidence.frozen).any(axis=1)
    rows = rows[(~may_die_out & (evidence.runs.clocks["status"] == FINISHED))[rows]]
    if not len(rows):
        return none_passed(evidence.runs)
    runs, most_steps = evidence.runs[rows], 4 * evidence.spent + _SPARE_STEPS
    season = forcing(runs).season
    longest = np.round(evidence.window.elapsed[rows] / season).clip(max=MOST_SEASONS)
    seasons, miss = _best_return(runs, season, longest, _RETURNED, most_steps)
    rows, runs, season, seasons = (part[miss < NEAR / 2] for part in (rows, runs, season, seasons))
    if not len(rows):
        return none_passed(evidence.runs)

    closure = evidence.numerics.closure
    found = solve_fixed_points(runs, seasons * season, closure, most_steps)
    rows, runs, season, seasons, coordinates, miss = (
        part[found.converged] for part in (rows, runs, season, seasons, found.coordinates, found.first_miss)
    )
    cycles, units = runs.placed(coordinates), runs.units
    offset = (runs.coordinates - coordinates) / units
    attracts = _attracts(evidence, rows, Turn(cycles, seasons * season, units, most_steps), offset, miss)
    rows, cycles, season, seasons = (part[attracts] for part in (rows, cycles, season, seasons))
    if not len(rows):
        return none_passed(evidence.runs)

    # The guess goes several times round a cycle that the run spirals in to.
    same_point = max(10 * closure, NOISE * runs.rtol)
    fewer, miss = _best_return(cycles, season, seasons, same_point, most_steps)
    period = season * np.where((miss < same_point) & (seasons % fewer == 0), fewer, seasons)
    evidence.runs[rows] = cycles
    return rows, _describe(cycles, period, most_steps)


def _best_return(runs: Runs, season: Floats, longest: Floats, enough: float, steps: float) -> tuple[Floats, Floats]:
    """After how many seasons copies of the runs return best, and by how much they then miss, in units."""
    start, units = runs.coordinates, np.where(runs.free, runs.units, np.inf)
    best, least_miss = np.ones(len(runs)), np.full(len(runs), np.inf)
    todo = np.arange(len(runs))
    moving = runs[todo]
    for count in range(1, int(longest.max()) + 1):
        moving.advance(season[todo], steps)
        miss = np.abs((moving.coordinates - start[todo]) / units[todo]).max(axis=1)
        is_better = (miss < _MUCH_CLOSER * least_miss[todo]) | (miss < enough)
        is_better |= (miss < NEAR / 2) & (least_miss[todo] >= NEAR / 2)
        best[todo[is_better]], least_miss[todo[is_better]] = count, miss[is_better]
        goes_on = (least_miss[todo] >= enough) & (count < longest[todo]) & (moving.clocks["status"] == FINISHED)
        todo, moving = todo[goes_on], moving[goes_on]
        if not len(todo):
            break
    return best, least_miss


def _attracts(evidence: Evidence, rows: Indices, turn: Turn, offset: Floats, miss: Floats) -> Flags:
    """Where a multiplier is 1, the cycle reached depends on all of the approach, so the run must have arrived."""
    multipliers, noise = np.linalg.eigvals(turn.monodromy), NOISE * evidence.runs.rtol
    is_neutral = np.abs(multipliers - 1) < turn.neutral_below[:, None]
    damping = 1 - np.where(is_neutral, 0, np.abs(multipliers)).max(axis=1, initial=0)
    distance = np.abs(offset).max(axis=1, initial=0)
    has_arrived = distance < max(evidence.numerics.closure, noise)
    creep = np.where(evidence.free, np.abs(evidence.window.high - evidence.memory["high"]), 0) / evidence.units
    is_steady = creep[rows].max(axis=1, initial=0) < max(evidence.numerics.closure, noise)
    in_basin = np.where(
        is_neutral.any(axis=1), has_arrived & is_steady, has_arrived | closes_in(turn, offset, miss, damping)
    )
    return np.asarray(turn.ok & (damping > 0) & in_basin)


def _describe(cycles: Runs, period: Floats, steps: float) -> Outcomes:
    moving = cycles[np.arange(len(cycles))]
    # A maximum right at the start can be missed, which two turns make up for.
    window = moving.advance(2 * period, 2 * steps, "survey", RING)
    outcomes = observed(cycles, window)
    span = (np.where(cycles.free, window.high - window.low, 0) / cycles.units).max(axis=1)
    moves = span > NOISE * cycles.rtol
    outcomes["regime"] = np.where(moves, outcome.PERIODIC, outcome.EQUILIBRIUM)
    outcomes["period"][moves], outcomes["peaks"][moves] = period[moves], np.ceil(window.counts / 2)[moves]
    for field in ("low", "high"):
        outcomes[field][~moves] = outcomes["mean"][~moves]

    exponents, errors, resolved = _floquet_exponents(Turn(cycles, period, cycles.units, steps), cycles.free, period)
    outcome.enter_exponents(outcomes, cycles, exponents, errors)
    if (averaged := ~resolved | cycles.absent.any(axis=1)).any():
        copies = cycles[averaged]
        aim_tangents(copies)
        for _ in range(_AVERAGED_TURNS):
            copies.advance(period[averaged], steps, "tangent")
        measured = spectral_outcomes(copies, measure_spectrum(copies, _AVERAGED_TURNS, period[averaged], steps))
        is_better = copies.absent | ~(outcomes["errors"][averaged] <= measured["errors"])
        for field in ("lyapunov", "errors"):
            outcomes[field][averaged] = np.where(is_better, measured[field], outcomes[field][averaged])
        outcomes["growth"][averaged] = measured["growth"]
    return outcomes


def _floquet_exponents(turn: Turn, free: Flags, period: Floats) -> tuple[Floats, Floats, Flags]:
    """As `floquet_exponents`, but with no direction along the flow: the smallest comes from Liouville's formula."""
    moduli = -np.sort(-np.abs(np.linalg.eigvals(turn.monodromy)), axis=1)
    places, last = np.arange(free.shape[1]), free.sum(axis=1, keepdims=True) - 1
    logs, blur = np.where(places < last, np.log(moduli), 0), np.where(places < last, turn.accuracy[:, None] / moduli, 0)
    resolved = np.asarray((_RESOLVED * blur < 1).all(axis=1))
    logs = np.where(places == last, (turn.log_volume - logs.sum(axis=1))[:, None], logs)
    errors = np.where(places == last, (blur.sum(axis=1) + turn.accuracy)[:, None], blur)
    return np.where(places <= last, logs / period[:, None], -np.inf), errors / period[:, None], resolved
