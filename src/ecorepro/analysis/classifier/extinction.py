"""Decide extinction by growth rate, never by size.

A population that keeps falling is removed from a copy of the run, and the copy is classified. The population dies out
if its mean growth rate on that attractor is negative, and the run itself is already behaving like the copy.
"""

from collections.abc import Callable

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.evidence import Evidence
from ecorepro.analysis.classifier.outcome import Outcomes
from ecorepro.engine.runs import Flags, Floats, Indices, Runs

_ALIKE = 0.05


def falling_populations(evidence: Evidence) -> Flags:
    """One that settles on a positive level falls less in each window. One that dies out, even like 1/t, does not."""
    runs, fall, before = evidence.runs, evidence.fall, evidence.memory["fall"]
    shrinking = runs.orientation ** (runs.kernel.powers - 1) * evidence.window.growth < 0
    steadily = (fall > 1e3 * runs.rtol) & (before > 0) & (fall > 0.7 * before)
    return np.asarray((runs.kernel.powers > 0) & ~runs.absent & shrinking & (steadily | evidence.frozen))


def usual_floor(known: Outcomes) -> Floats:
    """The least ln|x| on any known attractor: a fall above it is not yet worth a test. No floor where one dies out."""
    least = np.fmin(np.abs(known["low"]), np.abs(known["high"])).min(axis=0)
    return np.log(np.where(least > 0, least, np.inf))


def find_extinctions(
    evidence: Evidence, rows: Indices, falling: Flags, settle: Callable[[Runs], Outcomes]
) -> tuple[Indices, Outcomes]:
    """The runs that pass are replaced by their copies, which lie on the survivors' attractor."""
    window, memory, sign = evidence.window, evidence.memory, evidence.runs.orientation
    level = np.maximum(sign * window.low, sign * window.high)
    worth_testing = falling & ((level < memory["bar"]) | evidence.is_last)
    rows = rows[worth_testing[rows].any(axis=1)]
    fastest = np.where(worth_testing, np.nan_to_num(evidence.fall), -np.inf)[rows].argmax(axis=1)
    runs, copies = evidence.runs[rows], evidence.runs[rows]
    copies.remove(np.arange(level.shape[1]) == fastest[:, None])
    outcomes = settle(copies)

    lost, inward = outcomes["extinct"] & ~runs.absent, sign[rows] ** (runs.kernel.powers - 1)
    invasion, seen = inward * outcomes["growth"], inward * window.growth[rows]
    cannot_invade = (~lost | (invasion < -1e-12)).all(axis=1)
    # Where the survivors have a line of equilibria, the point that they reach depends on all of the decline.
    neutral = (outcomes["regime"] == outcome.EQUILIBRIUM) & (outcomes["leading"] > -1e-12)
    size = np.where(runs.kernel.powers > 0, np.fmax(np.abs(outcomes["low"]), np.abs(outcomes["high"])), 1)
    allowed = np.where(neutral, 1e3 * runs.rtol, _ALIKE)[:, None] * size * evidence.scale[rows]
    alike = np.abs(runs.values(window.low[rows]) - outcomes["low"]) <= allowed
    alike &= np.abs(runs.values(window.high[rows]) - outcomes["high"]) <= allowed
    passed = cannot_invade & np.where(lost, seen < 0.5 * invasion, alike).all(axis=1)

    further = np.where(cannot_invade, 0.5, 3 + 3 * np.nan_to_num(evidence.fall[rows, fastest]))
    further[outcomes["regime"] == outcome.UNDECIDED] = np.inf
    memory["bar"][rows, fastest] = level[rows, fastest] - further
    outcomes["horizon"] = np.where(outcomes["regime"] == outcome.EQUILIBRIUM, runs.time, outcomes["horizon"])
    evidence.runs[rows[passed]] = copies[passed]
    return rows[passed], outcomes[passed]
