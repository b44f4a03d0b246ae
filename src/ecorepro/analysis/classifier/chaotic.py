"""The regime `chaotic`.

A bounded run is chaotic if its largest Lyapunov exponent is positive, so that nearby runs part exponentially (Eckmann
and Ruelle 1985). A transient can look the same for a very long time (Lai and Tél 2011). So the run must first have
found no equilibrium or cycle for `patience` steps, and the verdict holds only up to the horizon.
"""

import numpy as np

from ecorepro.analysis.solvers.lyapunov import Spectrum
from ecorepro.engine.runs import Flags

_STANDARD_ERRORS = 3.0
_FOLDS = 12.0
"""Nearby runs must part by this many factors of e. Shear along a cycle or a torus can part them by a few."""
_LASTING = 0.2
"""The last blocks must keep this share of the exponent, or the run has left a chaotic transient on the way."""


def is_chaotic(spectrum: Spectrum) -> Flags:
    leading = spectrum.exponents[:, 0]
    is_positive = leading > _STANDARD_ERRORS * spectrum.errors[:, 0]
    is_large = leading * spectrum.window.elapsed > _FOLDS
    return np.asarray(is_positive & is_large & (spectrum.recent[:, 0] > _LASTING * leading))
