"""The regime `quasi-periodic`.

On a torus two Lyapunov exponents are zero, the range is steady, and the points of a Poincaré section fill a closed
curve (Parker and Chua 1989, chapter 1). A run that is slowly nearing a cycle has two small exponents too, but its
range creeps and its points clump.
"""

import numpy as np

from ecorepro.analysis.classifier.evidence import NOISE, Evidence
from ecorepro.analysis.solvers.lyapunov import Spectrum
from ecorepro.engine.runs import Flags, Indices

_FOLDS = 3.0
"""An exponent is zero if it is worth fewer factors of e than this over the whole measurement."""
_CREEP = 2e-3
"""The share of the span by which two long looks at one torus can differ."""
_POINTS = 128
_WIDEST_HOLE = 0.15
"""Along a filled curve no two neighbours lie further apart than this share of its extent."""
_EVEN = 0.15
"""And the median distance between neighbours is at least this share of the mean."""
_SMALLEST_CURVE = 1e-3
"""As a share of the span."""


def is_quasi_periodic(evidence: Evidence, rows: Indices, spectrum: Spectrum) -> Flags:
    before, after = evidence.window, spectrum.window
    creep = np.maximum(np.abs(after.low - before.low[rows]), np.abs(after.high - before.high[rows]))
    allowed = (_CREEP * evidence.span[rows] + NOISE * evidence.runs.rtol) * evidence.units[rows]
    is_steady = ((creep <= allowed) | ~evidence.free[rows]).all(axis=1)
    has_two_zeros = (np.abs(spectrum.exponents[:, :2]) * after.elapsed[:, None] < _FOLDS).all(axis=1)
    torus = np.asarray(is_steady & has_two_zeros)
    torus[torus] = [_fills_a_curve(evidence, row) for row in rows[torus]]
    return torus


def _fills_a_curve(evidence: Evidence, row: int) -> bool:
    """Whether, at the maxima of some variable, the values of some variable spread evenly."""
    window = evidence.window
    kept = window.counts[row] >= _POINTS
    latest = (window.counts[row, kept, None].astype(int) - 1 - np.arange(_POINTS)) % window.peaks.shape[2]
    sections = window.peaks[row, np.flatnonzero(kept)[:, None], latest, :-1]
    gaps = np.diff(np.sort(sections, axis=1), axis=1)
    extent = gaps.sum(axis=1)
    is_even = (gaps.max(axis=1) < _WIDEST_HOLE * extent) & (np.median(gaps, axis=1) > _EVEN * extent / _POINTS)
    is_large = extent > _SMALLEST_CURVE * (window.high - window.low)[row]
    return bool((is_even & is_large & evidence.free[row]).any())
