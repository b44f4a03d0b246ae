"""Dependence on time that does not repeat, such as a ramp, a switch or a disturbance that dies away.

If the equations tend to equations without time, a run ends as a run of those does (Thieme 1992, Convergence results
and a Poincaré-Bendixson trichotomy for asymptotically autonomous differential equations). So it is followed until the
two agree, and then classified with the clock stopped. Otherwise no finite run shows the long run.
"""

from dataclasses import replace

import numpy as np

from ecorepro.analysis.classifier import notes
from ecorepro.analysis.classifier.evidence import Evidence
from ecorepro.analysis.classifier.forced.seasons import END_OF_TIME
from ecorepro.analysis.classifier.outcome import Passed, none_passed, observed
from ecorepro.engine.layout import REACH
from ecorepro.engine.runs import Flags, Floats, Indices, Runs

_AGREE = 1e-4
"""The share by which a rate may still differ from its limit."""
_LOOKS_AHEAD = 60
_FAR_AHEAD = 1e20


def find_limits(evidence: Evidence, rows: Indices) -> Passed:
    """Only after a long wait, since a short pulse could lie between the times that are looked at."""
    if not evidence.is_patient:
        return none_passed(evidence.runs)
    runs = evidence.runs[rows]
    now = runs.parameters[:, -1] + runs.time
    waits = np.geomspace(runs.time * 1e-3, END_OF_TIME, _LOOKS_AHEAD)
    rows = rows[np.all([_is_at_limit(runs, now + wait) for wait in (0, *waits)], axis=0)]
    if not len(rows):
        return none_passed(evidence.runs)
    stopped = _started_at(evidence.runs[rows], END_OF_TIME)
    outcomes = evidence.settle(stopped)
    outcomes["note"][outcomes["note"] == 0] = notes.FADED
    evidence.runs[rows] = stopped
    return rows, outcomes


def give_up_on_trends(evidence: Evidence, rows: Indices) -> Passed:
    """Equations that have a limit get the whole budget to reach it."""
    if not evidence.is_patient:
        return none_passed(evidence.runs)
    if not evidence.is_last:
        rows = rows[~_is_at_limit(evidence.runs[rows], _FAR_AHEAD)]
    outcomes, falling = observed(evidence.runs, evidence.window)[rows], evidence.falling[rows]
    outcomes["note"] = np.where(falling.any(axis=1), notes.TREND_FALLING, notes.TREND)
    outcomes["subject"], outcomes["figure"] = falling.argmax(axis=1), evidence.runs.clocks["origin"][rows]
    return rows, outcomes


def _is_at_limit(runs: Runs, time: Floats | float) -> Flags:
    """Judged at a state of the run's own size in general position, where no rate is zero by accident."""
    state = np.where(runs.absent, 0, runs.table[:, REACH] + runs.units) / np.sqrt(np.arange(2, runs.free.shape[1] + 2))
    rates, limit = (_started_at(runs, when - runs.time).rates(state)[0] for when in (time, END_OF_TIME))
    return np.asarray((np.abs(rates - limit) <= _AGREE * np.abs(limit)).all(axis=1) & np.isfinite(limit).all(axis=1))


def _started_at(runs: Runs, time: Floats | float) -> Runs:
    parameters = runs.parameters.copy()
    parameters[:, -1] = time
    return replace(runs, parameters=parameters)
