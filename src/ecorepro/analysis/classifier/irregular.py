"""Measure the Lyapunov spectrum of runs that have neither settled nor repeated, for the tests that need it."""

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.chaotic import is_chaotic
from ecorepro.analysis.classifier.evidence import Evidence
from ecorepro.analysis.classifier.outcome import Passed, none_passed, spectral_outcomes
from ecorepro.analysis.classifier.quasi_periodic import is_quasi_periodic
from ecorepro.analysis.solvers.lyapunov import aim_tangents, measure_spectrum
from ecorepro.engine.layout import NEAREST
from ecorepro.engine.runs import Indices

_FEWEST_VARIABLES = 3
"""In a plane, a bounded run can only near equilibria and cycles (the Poincaré–Bendixson theorem)."""
_FEWEST_MAXIMA = 5
_ROAMING = 3e-3
"""Maxima that repeat more closely than this, at a short lag, are likelier to be nearing a cycle."""
_ROAMING_AT_LAST = 1e-4
_BLOCKS = 8
_BLOCKS_A_RUN = 32
"""A block is this many times shorter than the run so far, but has at least `_SHORTEST_BLOCK` steps."""
_SHORTEST_BLOCK = 1024


def find_irregular(evidence: Evidence, rows: Indices) -> Passed:
    if not evidence.is_patient:
        return none_passed(evidence.runs)
    roaming = evidence.recurrence[:, NEAREST] > (_ROAMING_AT_LAST if evidence.is_last else _ROAMING)
    roaming &= (evidence.window.counts.max(axis=1) >= _FEWEST_MAXIMA) & (evidence.free.sum(axis=1) >= _FEWEST_VARIABLES)
    may_die_out = (evidence.falling & ~evidence.memory["invades"]).any(axis=1)
    rows = rows[(roaming & ~may_die_out)[rows]]
    if not len(rows):
        return none_passed(evidence.runs)
    runs = evidence.runs[rows]
    aim_tangents(runs)
    spectrum = measure_spectrum(runs, _BLOCKS, steps=max(evidence.spent // _BLOCKS_A_RUN, _SHORTEST_BLOCK))
    evidence.memory["exponent"][rows] = spectrum.exponents[:, 0]
    outcomes, chaotic = spectral_outcomes(runs, spectrum), is_chaotic(spectrum)
    outcomes["regime"] = np.where(chaotic, outcome.CHAOTIC, outcome.QUASI_PERIODIC)
    passed = (chaotic | is_quasi_periodic(evidence, rows, spectrum)) & ~runs.failed
    return rows[passed], outcomes[passed]
