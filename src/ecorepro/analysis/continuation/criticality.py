"""The first Lyapunov coefficient of a Hopf point (Kuznetsov, Elements of Applied Bifurcation Theory, formula 5.39).

It is negative where small stable cycles grow out of the unstable equilibrium (supercritical), and positive where
small unstable cycles surround the stable one (subcritical). The second and third derivatives that it needs are central
differences of the exact Jacobian.
"""

import numpy as np

from ecorepro.analysis.continuation.arclength import Point
from ecorepro.analysis.continuation.equilibria import AtRest
from ecorepro.analysis.continuation.spectrum import Complexes
from ecorepro.engine.runs import Floats

SUPERCRITICAL, SUBCRITICAL, DEGENERATE = "supercritical", "subcritical", "degenerate"

_NUDGE = 2e-4
_UNCERTAINTY = 1e-6
"""As a share of the sizes of the terms that the coefficient is the sum of."""


def critical_vector(matrix: Floats, value: complex) -> Complexes:
    values, vectors = np.linalg.eig(matrix)
    return np.asarray(vectors[:, np.abs(values - value).argmin()], dtype=complex)


def criticality(point: Point, frequency: float) -> tuple[str, float]:
    """The direction, and the coefficient for an eigenvector of length 1 in the model's own variables."""
    local = point.local
    assert isinstance(local, AtRest)
    chart, family = local.chart, local.chart.family
    present, own = chart.present, local.state[local.chart.present]
    # Each variable is measured by its own size. Orthonormal directions in those units keep the conserved sums.
    sizes = np.maximum(np.abs(own), chart.slopes(own))
    basis = np.linalg.svd(chart.laws * sizes)[2][len(chart.laws) :].T if len(chart.laws) else np.eye(len(own))
    outward, inward = sizes[:, None] * basis, basis.T / sizes
    parameters = family.parameters(point.places)

    def jacobians(shifts: Floats) -> Floats:
        states = np.tile(local.state, (len(shifts), 1))
        states[:, present] += shifts @ outward.T
        whole = family.rates(states, np.tile(parameters, (len(shifts), 1)))[1]
        return np.asarray(inward @ whole[:, present[:, None], present] @ outward)

    matrix = jacobians(np.zeros((1, basis.shape[1])))[0]
    right, left = critical_vector(matrix, 1j * frequency), critical_vector(matrix.T, 1j * frequency)
    left /= left @ right

    directions = _NUDGE * np.array([right.real, right.imag, right.real + right.imag, right.real - right.imag])
    ahead, behind = jacobians(directions), jacobians(-directions)
    slopes, bends = (ahead - behind) / (2 * _NUDGE), (ahead + behind - 2 * matrix) / _NUDGE**2
    second = slopes[0] + 1j * slopes[1]  # B(q, .)
    third = bends[0] - bends[1] + 0.5j * (bends[2] - bends[3])  # C(q, q, .)
    try:
        steady = np.linalg.solve(matrix, second @ right.conj())
        doubled = np.linalg.solve(2j * frequency * np.eye(len(matrix)) - matrix, second @ right)
    except np.linalg.LinAlgError:
        return DEGENERATE, np.nan
    terms = np.array([third @ right.conj(), -2 * second @ steady, second.conj() @ doubled]) @ left / (2 * frequency)
    coefficient = float(terms.real.sum())
    if not abs(coefficient) > _UNCERTAINTY * np.abs(terms).sum() + 1e-7:
        return DEGENERATE, 0.0
    return SUPERCRITICAL if coefficient < 0 else SUBCRITICAL, coefficient / float(np.linalg.norm(outward @ right)) ** 2
