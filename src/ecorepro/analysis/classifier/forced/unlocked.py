"""The regimes `chaotic` and `quasi-periodic` under forcing by sines and cosines of time.

Time adds one direction in which nearby runs neither part nor meet, so two variables are enough for chaos, and a torus
has one zero exponent among the model's own. If the waves have no common period, a run that merely follows them is
quasi-periodic too, with negative exponents.
"""

from dataclasses import replace

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.chaotic import is_chaotic
from ecorepro.analysis.classifier.evidence import NOISE, Evidence, may_die_out
from ecorepro.analysis.classifier.forced.seasons import forcing, whole_seasons
from ecorepro.analysis.classifier.outcome import Passed, none_passed, spectral_outcomes
from ecorepro.analysis.classifier.quasi_periodic import is_quasi_periodic
from ecorepro.analysis.solvers.lyapunov import Spectrum, aim_tangents, measure_spectrum
from ecorepro.engine.runs import FOREVER, Flags, Indices

BLOCKS = 8
SHORTEST_BLOCK = 4096
"""In steps."""

_BLOCKS_A_RUN = 32
_FEWEST_FOR_CHAOS = 2
_CREEP = 0.02
"""The share of the span by which two long looks at a response to several waves can differ."""
_FOLDS = 3.0
"""Nearby runs stay together if they part by fewer factors of e than this over the whole measurement."""


def find_unlocked(evidence: Evidence, rows: Indices) -> Passed:
    must_wait = may_die_out(evidence) | evidence.frozen.any(axis=1)
    rows = rows[~must_wait[rows]]
    if not evidence.is_patient or not len(rows):
        return none_passed(evidence.runs)
    runs, steps = evidence.runs[rows], max(evidence.spent // _BLOCKS_A_RUN, SHORTEST_BLOCK)
    season = forcing(runs).season
    has_season = season > 0
    duration = np.where(has_season, whole_seasons(runs, season, steps) * season, FOREVER)
    aim_tangents(runs)
    spectrum = measure_spectrum(runs, BLOCKS, duration, np.where(has_season, evidence.spent, steps))
    evidence.memory["exponent"][rows] = spectrum.exponents[:, 0]

    chaotic = is_chaotic(spectrum) & (runs.free.sum(axis=1) >= _FEWEST_FOR_CHAOS)
    with_time = replace(spectrum, exponents=np.column_stack([np.zeros(len(rows)), spectrum.exponents]))
    on_torus = np.where(has_season, is_quasi_periodic(evidence, rows, with_time), _follows(evidence, rows, spectrum))
    at_rest = ~has_season & (evidence.span[rows].max(axis=1) < NOISE * runs.rtol)
    outcomes = spectral_outcomes(runs, spectrum)
    outcomes["regime"] = np.select([at_rest, chaotic], [outcome.EQUILIBRIUM, outcome.CHAOTIC], outcome.QUASI_PERIODIC)
    passed = (chaotic | on_torus) & ~runs.failed
    return rows[passed], outcomes[passed]


def _follows(evidence: Evidence, rows: Indices, spectrum: Spectrum) -> Flags:
    before, after = evidence.window, spectrum.window
    creep = np.maximum(np.abs(after.low - before.low[rows]), np.abs(after.high - before.high[rows]))
    allowed = (_CREEP * evidence.span[rows] + NOISE * evidence.runs.rtol) * evidence.units[rows]
    is_steady = ((creep <= allowed) | ~evidence.free[rows]).all(axis=1)
    return np.asarray(is_steady & (spectrum.exponents[:, 0] * after.elapsed < _FOLDS))
