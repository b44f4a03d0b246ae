"""Two kinds of extinction that have no invasion rate, because the equations are not smooth at zero.

With a term such as -√x · y, x reaches zero in finite time. The integrator's step collapses there, and the run goes on
without x.

With a term such as x·y / (x + y), both can die out together, at rates that depend on their ratio (Jost, Arino and
Arditi 1999). So the run is followed until both are negligible, and the rates are read where the ratio is heading.
"""

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.evidence import Evidence
from ecorepro.analysis.classifier.failures import failed_outcomes
from ecorepro.analysis.classifier.outcome import Passed, none_passed
from ecorepro.engine import layout
from ecorepro.engine.layout import REACH, STATE
from ecorepro.engine.runs import Flags, Floats, Indices, Runs

FLOOR = 1e-40
"""The variables of a ratio are negligible once all are below this share of their reach."""

_IMMINENT = 1e-9
"""A variable is about to reach zero if it would take less than this share of the time so far."""
_ALL_BUT_ZERO = 1e-6
"""It must also be below this share of its reach, which at a pole it is not."""
_RESTART_STEP = 1e-6
"""As a share of the time so far."""
_FOLDS_AHEAD = 40.0
"""The ratio's heading is found by going on at the present rates until the fastest has fallen by this much more."""
_SAME_RATE = 0.01


def find_abrupt_ends(evidence: Evidence, rows: Indices) -> Passed:
    # A population's rate is proportional to itself, so only a pole can stop it like this.
    can_end = evidence.runs.kernel.members & (evidence.runs.kernel.blocks.sum(axis=1) == 1)
    rows = rows[(evidence.runs.clocks["status"][rows] == layout.COLLAPSED) & can_end.any()]
    if not len(rows):
        return none_passed(evidence.runs)
    runs = evidence.runs[rows]
    time_left = -runs.state / runs.rates(runs.state)[0]
    # The last step may have ended just past zero, where a root has no value.
    is_imminent = (np.abs(time_left) < _IMMINENT * runs.time[:, None]) | np.isnan(time_left)
    ending = can_end & runs.free & is_imminent & (np.abs(runs.state) < _ALL_BUT_ZERO * runs.table[:, REACH])
    chosen = ending.any(axis=1) & (failed_outcomes(runs)["regime"] != outcome.BLOW_UP)
    if not chosen.any():
        return none_passed(evidence.runs)
    rows, runs, ending = rows[chosen], runs[chosen], ending[chosen]
    zero_time = runs.time[:, None]
    runs.remove(ending)
    runs.clocks["status"], runs.clocks["step"] = layout.RUNNING, _RESTART_STEP * runs.time
    outcomes = evidence.settle(runs)
    outcomes["zero_time"] = np.where(ending, zero_time, outcomes["zero_time"])
    outcomes["lyapunov"][ending & ~np.isnan(outcomes["lyapunov"])] = -np.inf
    outcomes["growth"][ending] = np.nan
    evidence.runs[rows] = runs
    return rows, outcomes


def find_collapses(evidence: Evidence, rows: Indices) -> Passed:
    rows = rows[evidence.runs.clocks["status"][rows] == layout.VANISHED]
    if not len(rows):
        return none_passed(evidence.runs)
    # A run that does not pass is in a deep trough, and must not be stopped there again.
    evidence.runs.clocks["floor"][rows] = 0
    runs, ratios = evidence.runs[rows], evidence.runs.kernel.ratios
    is_large = np.abs(runs.table[:, STATE]) > FLOOR * runs.table[:, REACH]
    gone = (~(is_large @ ratios.T) @ ratios) & runs.free
    chosen = gone.any(axis=1) & _keep_falling(runs, gone, runs.table[:, STATE])[0]
    if not chosen.any():
        return none_passed(evidence.runs)
    rows, runs, gone, copies = rows[chosen], runs[chosen], gone[chosen], runs[chosen]
    copies.remove(gone)
    outcomes = evidence.settle(copies)
    passed, rates = _keep_falling(runs, gone, np.where(gone, runs.table[:, STATE], outcomes["mean"]))
    passed &= outcomes["regime"] != outcome.UNDECIDED
    for field in ("growth", "lyapunov"):
        outcomes[field] = np.where(gone, rates, outcomes[field])
    evidence.runs[rows[passed]] = copies[passed]
    return rows[passed], outcomes[passed]


def _keep_falling(runs: Runs, gone: Flags, state: Floats) -> tuple[Flags, Floats]:
    """Whether the variables fall at much the same rates now and where their ratio is heading, and the rates there."""
    now = np.where(gone, runs.rates(state)[0] / state, 0)
    fastest, slowest = now.min(axis=1, keepdims=True), np.where(gone, now, -np.inf).max(axis=1, keepdims=True)
    ahead = state * np.where(gone, np.exp((now - slowest) * _FOLDS_AHEAD / -fastest), 1)
    later = np.where(gone, runs.rates(ahead)[0] / ahead, 0)
    is_steady = np.abs(later - now) <= _SAME_RATE * -fastest
    return np.asarray((((later < 0) & is_steady) | ~gone).all(axis=1)), later
