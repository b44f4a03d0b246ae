"""Decide extinction by growth rate, never by size.

A variable that keeps falling is removed from a copy of the run, together with its block, and the copy is classified.
The *invasion rate* is how fast a trace of the block would grow on the copy's attractor (Metz, Nisbet and Geritz 1992).
For a population it is the mean of q. For a larger block it is the largest eigenvalue, Floquet exponent or Lyapunov
exponent of the block's linearised equations. The block dies out if that rate is negative and the run itself is already
behaving like the copy. At a rate of exactly zero it dies out if the run still keeps falling.
"""

import numpy as np

from ecorepro.analysis.classifier import notes, outcome
from ecorepro.analysis.classifier.evidence import NOISE, Evidence
from ecorepro.analysis.classifier.outcome import Outcomes, Passed, none_passed
from ecorepro.engine.layout import REACH
from ecorepro.engine.records import picked
from ecorepro.engine.runs import Flags, Floats, Indices

_ALIKE = 0.05
"""The share of a survivor's size by which its range in the run and in the copy may differ."""
_SLOWEST_FALL = 0.5
"""The run must itself fall at this share of the invasion rate, or it may be held up by an attractor of its own."""
_ZERO_RATE = 1e-9
"""An invasion rate below this share of the run's own rate of fall is zero, to rounding."""
_RETRY_FOLDS = 3.0
"""A variable is tested again after falling by this many further factors of e, and this many further windows."""
_RETRY_NEUTRAL_FOLDS = 0.5
_BEYOND_FLOATS = 250.0
"""A block that has fallen by this many factors of e is about to underflow, which hides its rate of fall."""

_SETTLED = (outcome.EQUILIBRIUM, outcome.PERIODIC, outcome.QUASI_PERIODIC, outcome.CHAOTIC, outcome.HETEROCLINIC)


def find_extinctions(evidence: Evidence, rows: Indices) -> Passed:
    """The runs that pass are replaced by their copies, which lie on the survivors' attractor."""
    trials = evidence.trials
    has_trial = trials.outcomes["regime"] != outcome.UNDECIDED
    passed = np.zeros(len(evidence.runs), bool)
    passed[rows[has_trial[rows]]] = _follows_trial(evidence, rows[has_trial[rows]])
    # The last window gives one more try, unless a trial stands that the run has only been too slow to join.
    is_due = (evidence.top < evidence.memory["bar"]) | (evidence.is_last & ~has_trial[:, None])
    suspects = evidence.falling & is_due & ~passed[:, None]
    if len(tried := rows[suspects[rows].any(axis=1)]):
        tried = _try_without(evidence, tried, suspects[tried])
        passed[tried] = _follows_trial(evidence, tried)
    rows = np.flatnonzero(passed)
    if not len(rows):
        return none_passed(evidence.runs)
    outcomes = picked(trials.outcomes, rows)
    at_rest = outcomes["regime"] == outcome.EQUILIBRIUM
    outcomes["horizon"] = np.where(at_rest, evidence.runs.time[rows], outcomes["horizon"])
    evidence.runs.clocks[rows], evidence.runs.table[rows] = trials.clocks[rows], trials.table[rows]
    return rows, outcomes


def _try_without(evidence: Evidence, rows: Indices, suspects: Flags) -> Indices:
    """Classify copies without the block that falls fastest. Keeps, and gives the rows of, those it cannot return to."""
    kernel, memory, fall = evidence.runs.kernel, evidence.memory, np.nan_to_num(evidence.fall[rows])
    fastest = np.where(suspects, fall, -np.inf).argmax(axis=1)
    copies, removed = evidence.runs[rows], kernel.blocks[fastest]
    copies.remove(removed)
    outcomes = evidence.settle(copies)

    lost, invasion = _lost(evidence, rows, outcomes), evidence.inward[rows] * outcomes["growth"]
    is_zero = np.abs(invasion) <= _ZERO_RATE * np.abs(evidence.growth[rows])
    # A rate can also be zero because it is the trace of another population that is lost, and then the fall ends.
    lost_alone = ~(lost & ~removed & ~kernel.members).any(axis=1)
    at_threshold = lost & is_zero & evidence.falling[rows] & lost_alone[:, None]
    stays_out = ((invasion < 0) & ~is_zero) | at_threshold | ~np.isnan(outcomes["zero_time"])
    is_settled = np.isin(outcomes["regime"], _SETTLED)
    # Where all of a ratio's variables are gone their rates depend on how they went, which `find_collapses` follows.
    whole_ratio_gone = (~(~copies.absent @ kernel.ratios.T) & (lost @ kernel.ratios.T)).any(axis=1)
    kept = (stays_out | ~lost).all(axis=1) & is_settled & ~whole_ratio_gone
    outcomes["note"][at_threshold.any(axis=1)] = notes.AT_THRESHOLD
    for field in ("growth", "lyapunov"):
        outcomes[field][at_threshold & ~kernel.members] = 0

    further = _RETRY_FOLDS * (1 + fall[np.arange(len(rows)), fastest].clip(min=0))
    further[kept & _is_neutral(outcomes)] = _RETRY_NEUTRAL_FOLDS
    further[outcomes["regime"] == outcome.UNDECIDED] = np.inf
    # The members of a block share one test.
    same_block = removed & kernel.blocks.T[fastest]
    memory["bar"][rows] = np.where(same_block, evidence.top[rows] - further[:, None], memory["bar"][rows])
    returns = is_settled & (lost & (invasion > 0)).any(axis=1) & ~kept
    memory["invades"][rows] = np.where(same_block, returns[:, None], memory["invades"][rows])
    evidence.trials.enter(rows[kept], picked(outcomes, kept), copies[kept])
    return picked(rows, kept)


def _follows_trial(evidence: Evidence, rows: Indices) -> Flags:
    """Whether the lost variables fall as their invasion rates say, and the survivors move as they do without them."""
    if not len(rows):
        return np.zeros(0, bool)
    outcomes, members = picked(evidence.trials.outcomes, rows), evidence.runs.kernel.members
    lost = _lost(evidence, rows, outcomes)
    falls = evidence.growth[rows] < _SLOWEST_FALL * (evidence.inward[rows] * outcomes["growth"]).clip(max=0)
    falls |= members & (evidence.depth[rows] > _BEYOND_FLOATS)
    falls &= evidence.falling[rows] | (outcomes["note"] != notes.AT_THRESHOLD)[:, None]
    # Where the survivors have a line of equilibria, the point that they reach depends on all of the decline.
    share = np.where(_is_neutral(outcomes), NOISE * evidence.runs.rtol, _ALIKE)
    return np.asarray(np.where(lost, falls, moves_like(evidence, rows, outcomes, share)).all(axis=1))


def moves_like(evidence: Evidence, rows: Indices, outcomes: Outcomes, share: Floats | float = _ALIKE) -> Flags:
    """For each variable, whether its range in the window is that of the outcome, to within a share of its size."""
    runs, window = evidence.runs[rows], evidence.window
    size = np.fmax(np.abs(outcomes["low"]), np.abs(outcomes["high"]))
    allowed = np.reshape(share, (-1, 1)) * np.where(runs.kernel.vanishing, size, runs.table[:, REACH])
    low_fits = np.abs(runs.values(window.low[rows]) - outcomes["low"]) <= allowed
    high_fits = np.abs(runs.values(window.high[rows]) - outcomes["high"]) <= allowed
    has_no_range = (outcomes["regime"] == outcome.HETEROCLINIC)[:, None]
    return np.asarray((low_fits & high_fits) | ~evidence.free[rows] | has_no_range)


def _lost(evidence: Evidence, rows: Indices, outcomes: Outcomes) -> Flags:
    at_zero = evidence.runs.kernel.members & (outcomes["low"] == 0) & (outcomes["high"] == 0)
    return np.asarray((outcomes["extinct"] | at_zero) & evidence.free[rows])


def _is_neutral(outcomes: Outcomes) -> Flags:
    """Whether the survivors rest on a line of equilibria."""
    is_isolated = (outcomes["leading"] < 0) | (outcomes["note"] == notes.AT_THRESHOLD)
    return np.asarray((outcomes["regime"] == outcome.EQUILIBRIUM) & ~is_isolated)
