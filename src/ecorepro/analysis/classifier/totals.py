"""Report running totals, such as cumulative cases. They feed nothing back, so the tests leave them out."""

import numpy as np

from ecorepro.analysis.classifier import notes, outcome
from ecorepro.analysis.classifier.outcome import Outcomes
from ecorepro.engine.runs import FOREVER, Flags, Floats, Runs
from ecorepro.models.numerics import Numerics

_NO_DRIFT = 1e-6
"""A total does not drift if its net change is below this share of the changes that make it up."""
_AVERAGED_STEPS = 8192
_TAIL_FOLDS = 30.0
"""A total that comes to rest is followed until the slowest approach has shrunk by this many further factors of e."""


def enter_totals(outcomes: Outcomes, starts: Runs, ends: Runs, numerics: Numerics) -> None:
    """A total that drifts for ever has a rate and no range. One that comes to rest has its final value."""
    totals, regime = starts.kernel.totals, outcomes["regime"]
    if not totals.any():
        return
    at_rest = regime == outcome.EQUILIBRIUM
    moving = np.isin(regime, (outcome.PERIODIC, outcome.QUASI_PERIODIC, outcome.CHAOTIC))
    outcomes["drift"][at_rest] = _drift_at_rest(ends[at_rest], outcomes["mean"][at_rest]) * totals
    outcomes["drift"][moving] = _drift_in_motion(ends[moving], outcomes["period"][moving]) * totals

    stops: Flags = totals & (outcomes["drift"] == 0) & at_rest[:, None]
    if len(rows := np.flatnonzero(stops.any(axis=1))):
        # The run was decided before it arrived, and what died out was removed, so neither has added all that it will.
        exponents, runs = outcomes["lyapunov"][rows], starts[rows]
        slowest = np.where(exponents < 0, -exponents, np.inf).min(axis=1)
        runs.advance(outcomes["horizon"][rows] + _TAIL_FOLDS / slowest, numerics.patience)
        for field in ("low", "high", "mean"):
            outcomes[field][rows] = np.where(stops[rows] & ~runs.failed[:, None], runs.state, outcomes[field][rows])
    # At a threshold its source fades so slowly that a total may never come to rest.
    is_open_ended = (outcomes["drift"] != 0) | (totals & (outcomes["note"] == notes.AT_THRESHOLD)[:, None])
    for field in ("low", "high"):
        outcomes[field][is_open_ended] = np.nan


def _drift_at_rest(runs: Runs, state: Floats) -> Floats:
    rates, jacobian, _ = runs.linearise(state)
    terms = (np.abs(jacobian) * np.abs(state)[:, None]).max(axis=2, initial=0)
    return np.where(np.abs(rates) > _NO_DRIFT * terms, rates, 0)


def _drift_in_motion(runs: Runs, period: Floats) -> Floats:
    before, is_cycle = runs.state, ~np.isnan(period)
    window = runs.advance(np.where(is_cycle, period, FOREVER), np.where(is_cycle, np.inf, _AVERAGED_STEPS), ring=1)
    change = runs.state - before
    return np.where(np.abs(change) > _NO_DRIFT * (window.high - window.low), change / window.elapsed[:, None], 0)
