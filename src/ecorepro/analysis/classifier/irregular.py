"""Measure the Lyapunov spectrum of runs that have neither settled nor repeated, for the tests that need it."""

from dataclasses import replace

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.chaotic import is_chaotic
from ecorepro.analysis.classifier.evidence import Evidence, may_die_out
from ecorepro.analysis.classifier.outcome import Outcomes, Passed, none_passed, spectral_outcomes
from ecorepro.analysis.classifier.quasi_periodic import is_quasi_periodic
from ecorepro.analysis.solvers.lyapunov import LOOSEST_TANGENTS, aim_tangents, measure_spectrum
from ecorepro.engine.layout import NEAREST
from ecorepro.engine.runs import Detail, Indices, Runs

_FEWEST_VARIABLES = 3
"""In a plane, a bounded run can only near equilibria and cycles (the Poincaré–Bendixson theorem)."""
_FEWEST_MAXIMA = 5
_ROAMING = 1e-4
"""Maxima that repeat more closely than this, at a short lag, are nearing a cycle."""
_BLOCKS = 8
_SAMPLES = 8
_BLOCKS_A_RUN = 32
"""A block is this many times shorter than the run so far, but has at least `_SHORTEST_BLOCK` steps.

Where one vector is enough, the last measurement is as long as the run itself, to tell very weak chaos from none.
"""
_SHORTEST_BLOCK = 1024
_SHARP = 10.0
"""An exponent of fewer standard errors than this is rough."""
_PATIENCE_FOR_RECORD = 2**16
"""With less patience, as on a large map, a rough exponent is reported as it is."""


def find_irregular(evidence: Evidence, rows: Indices) -> Passed:
    if not evidence.is_patient:
        return none_passed(evidence.runs)
    roaming = evidence.recurrence[:, NEAREST] > _ROAMING
    roaming &= (evidence.window.counts.max(axis=1) >= _FEWEST_MAXIMA) & (evidence.free.sum(axis=1) >= _FEWEST_VARIABLES)
    rows = rows[(roaming & ~may_die_out(evidence))[rows]]
    if not len(rows):
        return none_passed(evidence.runs)
    has_short_cut = "leading" in evidence.runs.kernel.details
    detail: Detail = "leading" if has_short_cut else "tangent"
    runs = replace(evidence.runs[rows], rtol=min(evidence.runs.rtol, LOOSEST_TANGENTS))
    outcomes = _judge(evidence, rows, runs, detail)
    if has_short_cut and (torus := outcomes["regime"] == outcome.QUASI_PERIODIC).any():
        # The short cut takes the second exponent to be zero, but on a torus that is the very thing to be shown.
        outcomes[torus] = _judge(evidence, rows[torus], runs[torus], "tangent")
    # A measurement that only just passes has passed by being high, so a longer one is made for the record.
    first_place = evidence.free[rows].argmax(axis=1)
    is_rough = outcomes["leading"] < _SHARP * outcomes["errors"][np.arange(len(rows)), first_place]
    again = is_rough & (outcomes["regime"] == outcome.CHAOTIC)
    if again.any() and evidence.numerics.patience >= _PATIENCE_FOR_RECORD and not evidence.is_last:
        outcomes[again] = _judge(evidence, rows[again], runs[again], detail, longer=4)
    passed = outcomes["regime"] != outcome.UNDECIDED
    return rows[passed], outcomes[passed]


def _judge(evidence: Evidence, rows: Indices, runs: Runs, detail: Detail, longer: int = 1) -> Outcomes:
    """Advances `runs`, which are copies of those at `rows`."""
    aim_tangents(runs)
    blocks_a_run = _BLOCKS if evidence.is_last and detail == "leading" else _BLOCKS_A_RUN
    steps = longer * max(evidence.spent // blocks_a_run, _SHORTEST_BLOCK)
    spectrum = measure_spectrum(runs, _BLOCKS, steps=steps, samples=_SAMPLES, detail=detail)
    evidence.memory["exponent"][rows] = spectrum.exponents[:, 0]
    outcomes = spectral_outcomes(runs, spectrum)
    outcomes["regime"][is_quasi_periodic(evidence, rows, spectrum) & ~runs.failed] = outcome.QUASI_PERIODIC
    outcomes["regime"][is_chaotic(spectrum) & ~runs.failed] = outcome.CHAOTIC
    return outcomes
