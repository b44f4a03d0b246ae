"""The regimes `periodic` and `equilibrium` under periodic forcing.

A run that nearly returns to its state after some seasons gives a guess, from which the cycle is solved for. It is
accepted if its multipliers lie inside the unit circle and the run is in its basin.
"""

import numpy as np

from ecorepro.analysis.classifier.evidence import NOISE, Evidence, may_die_out
from ecorepro.analysis.classifier.forced.cycle_outcomes import cycle_outcomes
from ecorepro.analysis.classifier.forced.fixed_points import NEAR, Turn, closes_in, solve_fixed_points
from ecorepro.analysis.classifier.forced.seasons import forcing
from ecorepro.analysis.classifier.outcome import Passed, none_passed
from ecorepro.engine.layout import FINISHED
from ecorepro.engine.runs import Flags, Floats, Indices, Runs

_MOST_SEASONS = 64
"""In one cycle."""
# Distances are in each variable's unit.
_WORTH_SOLVING = NEAR / 2
_RETURNED = 1e-4
"""After so close a return, no longer period is looked for."""
_MUCH_CLOSER = 0.3
"""A later return is the better guess if it misses by less than this share of an earlier one."""
_PASSES_ITSELF = 10.0
"""A solved cycle passes itself if it comes within this many times `closure` of doing so."""
_SPARE_STEPS = 2**18


def find_forced_cycles(evidence: Evidence, rows: Indices) -> Passed:
    must_wait = may_die_out(evidence) | evidence.frozen.any(axis=1)
    rows = rows[(~must_wait & (evidence.runs.clocks["status"] == FINISHED))[rows]]
    if not len(rows):
        return none_passed(evidence.runs)
    runs, most_steps = evidence.runs[rows], 4 * evidence.spent + _SPARE_STEPS
    season = forcing(runs).season
    longest = np.round(evidence.window.elapsed[rows] / season).clip(max=_MOST_SEASONS)
    seasons, miss = _best_return(runs, season, longest, _RETURNED, most_steps)
    if not (chosen := miss < _WORTH_SOLVING).any():
        return none_passed(evidence.runs)
    rows, season, seasons = rows[chosen], season[chosen], seasons[chosen]

    cycles, attracts = _solve(evidence, rows, seasons * season, most_steps)
    if not attracts.any():
        return none_passed(evidence.runs)
    rows, cycles, season, seasons = rows[attracts], cycles[attracts], season[attracts], seasons[attracts]

    # The guess goes several times round a cycle that the run spirals in to.
    same_point = max(_PASSES_ITSELF * evidence.numerics.closure, NOISE * runs.rtol)
    fewer, miss = _best_return(cycles, season, seasons, same_point, most_steps)
    period = season * np.where((miss < same_point) & (seasons % fewer == 0), fewer, seasons)
    evidence.runs[rows] = cycles
    return rows, cycle_outcomes(cycles, period, most_steps)


def _solve(evidence: Evidence, rows: Indices, period: Floats, steps: float) -> tuple[Runs, Flags]:
    """Copies of the runs on the cycles near them, and whether each run is bound for its cycle."""
    runs = evidence.runs[rows]
    found = solve_fixed_points(runs, period, evidence.numerics.closure, steps)
    cycles, solved, attracts = runs.placed(found.coordinates), found.converged, found.converged.copy()
    if solved.any():
        turn = Turn(cycles[solved], period[solved], runs.units[solved], steps)
        offset = (runs.coordinates - found.coordinates) / runs.units
        attracts[solved] = _attracts(evidence, rows[solved], turn, offset[solved], found.first_miss[solved])
    return cycles, attracts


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
        is_better |= (miss < _WORTH_SOLVING) & (least_miss[todo] >= _WORTH_SOLVING)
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
