"""A short cut for basins, where all runs share their parameters: recognise an attractor that is already known."""

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.evidence import Evidence
from ecorepro.analysis.classifier.outcome import Outcomes, Passed, none_passed
from ecorepro.engine.layout import GAP, PERIOD, TINY
from ecorepro.engine.records import repeated
from ecorepro.engine.runs import Floats, Indices

# Differences are shares of each variable's greatest size on the attractor.
_SAME_CYCLE = 2e-3
_SAME_CHAOTIC_RANGE = 0.1
"""A short window sees the extremes and the mean of a chaotic attractor only roughly."""
_SAME_CHAOTIC_MEAN = 0.15
_REPEATS = 1e-2
"""Maxima repeat if their gap is below this share of the span."""
_FEWEST_CHAOTIC_STEPS = 1000


def usual_floor(known: Outcomes) -> Floats:
    """The least ln|x| on any known attractor: a fall above it is not yet worth a test. No floor where one dies out."""
    least = np.fmin(np.abs(known["low"]), np.abs(known["high"])).min(axis=0)
    return np.log(np.where(least > 0, least, np.inf))


def find_known(attractor: np.void, evidence: Evidence, rows: Indices) -> Passed:
    """Runs whose window has the range and mean of the attractor, and whose maxima repeat if and as its do."""
    runs, window, recurrence = evidence.runs, evidence.window, evidence.recurrence[rows]
    size = np.maximum(np.abs(attractor["low"]), np.abs(attractor["high"])) + TINY

    def apart(values: Floats, field: str) -> Floats:
        return np.asarray((np.abs(values[rows] - attractor[field]) / size)[:, ~runs.kernel.totals].max(axis=1))

    extremes = np.maximum(apart(runs.values(window.low), "low"), apart(runs.values(window.high), "high"))
    repeats = recurrence[:, GAP] < _REPEATS
    if attractor["regime"] == outcome.PERIODIC:
        same_period = np.abs(recurrence[:, PERIOD] / attractor["period"] - 1) < _SAME_CYCLE
        passed = repeats & same_period & (extremes < _SAME_CYCLE)
    elif attractor["regime"] == outcome.CHAOTIC and evidence.spent > _FEWEST_CHAOTIC_STEPS:
        passed = ~repeats & (extremes < _SAME_CHAOTIC_RANGE) & (apart(window.mean, "mean") < _SAME_CHAOTIC_MEAN)
    else:
        return none_passed(runs)
    outcomes = repeated(np.array([attractor]), passed.sum())
    outcomes["horizon"] = runs.time[rows[passed]]
    return rows[passed], outcomes
