"""Say why a run stopped early, or why it could not finish."""

import numpy as np
from numpy.typing import NDArray

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.outcome import Outcomes, blank_outcomes
from ecorepro.analysis.solvers.equilibria import eigenvalues
from ecorepro.engine.layout import PAST_LIMIT
from ecorepro.engine.runs import Runs

_STABILITY_LIMITED = 3.0
"""The solver is stable up to a step of about 6 over the spectral radius, and accurate only well below that."""


def failed_outcomes(runs: Runs) -> Outcomes:
    """At a blow-up the step collapses while a variable still grows by a fixed share each step. At a pole none does."""
    state = runs.state
    with np.errstate(all="ignore"):
        growth = np.fmax.reduce(runs.linearise(state)[0] / state * (np.abs(state) >= 1), axis=1)
    past_limit = runs.clocks["status"] == PAST_LIMIT
    blown_up = past_limit | (growth * runs.clocks["step"] > 1e-4)
    outcomes = blank_outcomes(*state.shape)
    outcomes["regime"] = np.where(blown_up, outcome.BLOW_UP, outcome.UNDECIDED)
    gradual = past_limit & (growth * runs.time < 1e4)
    outcomes["note"] = np.where(blown_up, np.where(gradual, outcome.UNBOUNDED, 0), outcome.SINGULAR)
    outcomes["extinct"], outcomes["horizon"] = runs.absent, runs.time
    outcomes["blow_up_time"] = np.where(blown_up, runs.time, np.nan)
    return outcomes


def budget_notes(runs: Runs) -> NDArray[np.int_]:
    """For runs that used up their steps."""
    mean_step = runs.clocks["elapsed"] / runs.clocks["steps"]
    is_stiff = eigenvalues(runs, runs.state)[1] * mean_step > _STABILITY_LIMITED
    return np.where(is_stiff, outcome.STIFF, outcome.UNSETTLED)
