"""The regime `blow-up`, and the other reason why a run stops early: a pole.

Near a blow-up at time T a variable grows like a power of 1/(T - t). The step then collapses while the variable still
grows by a fixed share in each step. At a pole no variable grows: the step collapses too, or the run hops from one side
of the pole to the other and gets nowhere. A run that passes the limit with a healthy step grows without bound, but has
no singularity.
"""

import numpy as np
from numpy.typing import NDArray

from ecorepro.analysis.classifier import notes, outcome
from ecorepro.analysis.classifier.evidence import Evidence
from ecorepro.analysis.classifier.outcome import Outcomes, Passed, blank_outcomes, none_passed
from ecorepro.analysis.solvers.equilibria import spectral_radius, spectrum_within
from ecorepro.analysis.solvers.flow import velocity
from ecorepro.engine.layout import COLLAPSED, PAST_LIMIT, REACH
from ecorepro.engine.runs import Indices, Runs

_GROWTH_A_STEP = 1e-4
"""The least share by which a variable that blows up grows in one step."""
_GRADUAL_FOLDS = 1e4
"""At its last rate, a run without a singularity would have grown by fewer factors of e than this since its start."""
_POWER_LAW_FOLDS = 10.0
"""For growth like tᵖ that number is p. Exponential growth to the limit takes more."""
_AT_ITS_LARGEST = 0.5
"""Only a variable above this share of its reach can be the one that blows up."""
_STALLED = 1e-3
"""A run is caught at a pole if a window took less than this share of its time, ..."""
_ON_THE_SPOT = 0.01
"""... moved it by fewer units than this, ..."""
_POLE_SPEED = 100.0
"""... and left it with rates that would have moved it by this many units since its start."""
_STABILITY_LIMITED = 3.0
"""The solver is stable up to a step of about 6 over the spectral radius, and accurate only well below that."""
_STIFF_RATIO = 100.0
"""Equations are stiff only if their fastest eigenvalue is this many times their slowest."""


def find_failures(evidence: Evidence, rows: Indices) -> Passed:
    runs = evidence.runs
    stalled = (evidence.window.elapsed < _STALLED * runs.time) & (evidence.span.max(axis=1) < _ON_THE_SPOT)
    if len(suspects := rows[(stalled & ~runs.failed)[rows]]):
        speed = np.abs(velocity(runs[suspects]) / evidence.units[suspects]).max(axis=1)
        runs.clocks["status"][suspects[speed * runs.time[suspects] > _POLE_SPEED]] = COLLAPSED
        runs.clocks["step"][suspects[runs.failed[suspects]]] = 0
    rows = rows[runs.failed[rows]]
    return (rows, failed_outcomes(runs[rows])) if len(rows) else none_passed(runs)


def failed_outcomes(runs: Runs) -> Outcomes:
    state = runs.state
    with np.errstate(all="ignore"):
        rates = runs.rates(state)[0] / state
    rates = np.where((np.abs(state) >= _AT_ITS_LARGEST * runs.table[:, REACH]) & ~np.isnan(rates), rates, 0)
    growth = rates.max(axis=1)
    past_limit = runs.clocks["status"] == PAST_LIMIT
    blown_up = past_limit | (growth * runs.clocks["step"] > _GROWTH_A_STEP)
    gradual = past_limit & (growth * runs.time < _GRADUAL_FOLDS)
    outcomes = blank_outcomes(*state.shape)
    outcomes["regime"] = np.where(blown_up, outcome.BLOW_UP, outcome.UNDECIDED)
    slow = gradual & (growth * runs.time < _POWER_LAW_FOLDS)
    outcomes["note"] = np.select([slow, gradual, ~blown_up], [notes.SLOWLY_UNBOUNDED, notes.UNBOUNDED, notes.SINGULAR])
    outcomes["subject"] = largest = np.nan_to_num(np.abs(state)).argmax(axis=1)
    outcomes["figure"] = rates[np.arange(len(runs)), largest]
    outcomes["extinct"], outcomes["horizon"] = runs.absent, runs.time
    outcomes["blow_up_time"] = np.where(blown_up, runs.time, np.nan)
    return outcomes


def budget_notes(runs: Runs) -> NDArray[np.int_]:
    """For runs that used up their steps: STIFF where the Jacobian shows it, else UNSETTLED."""
    values = spectrum_within(runs.linearise(runs.state)[1], runs.free)
    fastest, mean_step = spectral_radius(values), runs.clocks["elapsed"] / runs.clocks["steps"]
    # A forcing is a slow process that the Jacobian does not show.
    has_slow_part = (_STIFF_RATIO * np.abs(values).min(axis=1) < fastest) | runs.kernel.timed
    return np.where((fastest * mean_step > _STABILITY_LIMITED) & has_slow_part, notes.STIFF, notes.UNSETTLED)
