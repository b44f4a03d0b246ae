"""The outcome `undecided`: no test passed within the budget. The note says what the last window showed."""

import numpy as np

from ecorepro.analysis.classifier import notes
from ecorepro.analysis.classifier.evidence import NOISE, Evidence
from ecorepro.analysis.classifier.failures import budget_notes
from ecorepro.analysis.classifier.outcome import Passed, none_passed, observed
from ecorepro.engine.layout import GAP, PERIOD
from ecorepro.engine.runs import Indices

_NEARLY_REPEATS = 1e-2


def give_up(evidence: Evidence, rows: Indices) -> Passed:
    if not evidence.is_last:
        return none_passed(evidence.runs)
    fall, exponent = evidence.fall[rows], evidence.memory["exponent"][rows]
    falling = evidence.falling[rows] & ~evidence.memory["invades"][rows]
    # A rise of both the least and the greatest value, in two windows running.
    rise = np.minimum(evidence.top - evidence.memory["top"], evidence.bottom - evidence.memory["bottom"])[rows]
    rising = evidence.free[rows] & (rise > NOISE * evidence.runs.rtol) & (evidence.memory["fall"][rows] < 0)
    repeats = evidence.recurrence[rows, GAP] < _NEARLY_REPEATS
    seen = {
        notes.STIFF: budget_notes(evidence.runs[rows]) == notes.STIFF,
        notes.FALLING: falling.any(axis=1),
        notes.RISING: rising.any(axis=1),
        notes.NEARLY_PERIODIC: repeats,
        notes.WEAKLY_IRREGULAR: ~np.isnan(exponent),
    }
    outcomes = observed(evidence.runs, evidence.window)[rows]
    outcomes["note"] = np.select(list(seen.values()), list(seen), notes.UNSETTLED)
    fastest_fall, fastest_rise = np.where(falling, fall, 0).argmax(axis=1), np.where(rising, rise, 0).argmax(axis=1)
    outcomes["subject"] = np.where(falling.any(axis=1), fastest_fall, fastest_rise)
    outcomes["figure"] = np.where(repeats, evidence.recurrence[rows, PERIOD], exponent)
    return rows, outcomes
