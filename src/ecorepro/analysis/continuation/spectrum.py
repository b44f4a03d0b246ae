"""The stability of a solution, and the test functions whose zeros are its bifurcations.

Each test is continuous along a branch and changes sign at one kind of special point (Kuznetsov, Elements of Applied
Bifurcation Theory, chapter 10). Of a product over eigenvalues we keep the sign and the smallest factor, so that a
test's size does not depend on the number of variables.
"""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ecorepro.analysis.continuation.anatomy import Group
from ecorepro.engine.runs import Floats, Indices

Complexes = NDArray[np.complex128]

HOPF, FOLD, INVASION = "hopf", "fold", "invasion"
DOUBLING, CYCLE_FOLD, TORUS = "period-doubling", "cycle-fold", "torus"
BRANCH_POINT = "branch-point"

EIGENVALUE_NOISE, MULTIPLIER_NOISE = 1e-11, 1e-7
_LARGEST_PRODUCT = 1e6
"""Beyond this norm, a product of Jacobians starts to lose its small eigenvalues to rounding."""
_LARGEST_EXPONENT = 200.0
_AGREEMENT = 1e-4


class Test(NamedTuple):
    kind: str
    invader: Group = ()

    @property
    def directions(self) -> int:
        """How many eigenvalues or multipliers of the variables that are present cross at its zero."""
        return {INVASION: 0, HOPF: 2, TORUS: 2}.get(self.kind, 1)


@dataclass(frozen=True)
class Spectrum:
    values: Complexes
    """The eigenvalues, or the non-trivial Floquet multipliers, of the variables that are present."""
    exponents: Floats
    """For each of those, a number that is positive if it is unstable."""
    tests: dict[Test, float]
    noise: float
    """A test or an exponent below this cannot be told from zero."""

    @property
    def stable(self) -> bool:
        """Against every small disturbance, the arrival of an absent species included."""
        return not self.unstable_count and all(rate < self.noise for rate in self.invasion_rates.values())

    @property
    def unstable_count(self) -> int:
        return int((self.exponents > self.noise).sum())

    @property
    def invasion_rates(self) -> dict[Test, float]:
        return {test: rate for test, rate in self.tests.items() if test.kind == INVASION}

    def other_growth(self, test: Test) -> float:
        """At a zero of the test: negative if every other direction is stable, so that an attractor changes there."""
        others = self.exponents[np.argsort(np.abs(self.exponents))[test.directions :]]
        invaders = [rate for other, rate in self.invasion_rates.items() if other != test]
        return float(max([*others, *invaders], default=-1)) - self.noise

    def critical_pair(self, kind: str) -> complex | None:
        """The value whose pair makes the Hopf or torus test smallest. None if that pair is real: a neutral saddle."""
        first, second = _pairs(len(self.values))
        nearest = np.abs(_pair_factors(self.values, kind)).argmin()
        one, other = self.values[first[nearest]], self.values[second[nearest]]
        if one.imag == 0 or abs(one - other.conjugate()) > 1e-6 * abs(one.imag):
            return None
        return complex(one.real, abs(one.imag))


def equilibrium_spectrum(jacobian: Floats, invasion_rates: dict[Group, float], pace: float) -> Spectrum:
    values = np.linalg.eigvals(jacobian).astype(complex)
    tests = {Test(INVASION, group): rate / pace for group, rate in invasion_rates.items()}
    if len(values) > 0:
        tests[Test(FOLD)] = _signed_smallest(values / pace)
    if len(values) > 1:
        tests[Test(HOPF)] = _signed_smallest(_pair_factors(values, HOPF) / pace)
    return Spectrum(values, values.real / pace, tests, EIGENVALUE_NOISE)


def cycle_spectrum(blocks: Floats, log_product: float, invasion_exponents: dict[Group, float]) -> Spectrum:
    """`blocks` are the Jacobians of a cycle's segments, with the direction along the cycle taken out."""
    values = _with_product(product_eigenvalues(blocks), log_product)
    sizes = np.abs(values)
    tests = {Test(INVASION, group): exponent for group, exponent in invasion_exponents.items()}
    if len(values) > 0:
        tests[Test(CYCLE_FOLD)] = _signed_smallest((values - 1) / (sizes + 1))
        tests[Test(DOUBLING)] = _signed_smallest((values + 1) / (sizes + 1))
    if len(values) > 1:
        tests[Test(TORUS)] = _signed_smallest(_pair_factors(values, TORUS))
    return Spectrum(values, np.log(sizes.clip(min=1e-300)), tests, MULTIPLIER_NOISE)


def _with_product(values: Complexes, log_product: float) -> Complexes:
    """Mend the smallest multiplier by the product of all, which Liouville's formula gives (NaN if it is not known).

    On a slow–fast cycle, one segment may contract beyond the reach of rounding, and a later one expand as much again.
    """
    if not len(values) or np.isnan(log_product):
        return values
    order = np.argsort(np.abs(values))
    smallest, others = values[order[0]], values[order[1:]]
    is_paired = smallest.imag != 0 and np.isclose(others, smallest.conjugate(), rtol=1e-6, atol=0).any()
    if is_paired or not others.all():
        return values
    size = np.exp(min(log_product - np.log(np.abs(others)).sum(), _LARGEST_EXPONENT))
    mended = size * np.sign((others / np.abs(others)).prod().real)
    return values if abs(mended - smallest) < _AGREEMENT * size else np.append(others, mended)


def product_eigenvalues(blocks: Floats) -> Complexes:
    """The eigenvalues of blocks[-1] @ ... @ blocks[0], with sizes cut off at e^200.

    A large product is left in k factors. The eigenvalues of their block-cyclic matrix are the k-th roots of the
    product's, so their k-th powers give each of those k times.
    """
    size = blocks.shape[1]
    if not size:
        return np.zeros(0, complex)
    while len(blocks) > 1:
        paired = blocks[1::2] @ blocks[:-1:2]
        if np.abs(paired).max() > _LARGEST_PRODUCT:
            break
        blocks = np.concatenate([paired, blocks[-1:]]) if len(blocks) % 2 else paired
    count = len(blocks)
    if count == 1:
        return np.asarray(np.linalg.eigvals(blocks[0]), dtype=complex)
    cyclic, order = np.zeros((count, size, count, size)), np.arange(count)
    cyclic[(order + 1) % count, :, order] = blocks
    roots = np.linalg.eigvals(cyclic.reshape(count * size, -1)).astype(complex)
    logs = count * np.log(roots[np.argsort(-np.abs(roots))] + 1e-300)
    powers, values = np.exp(logs.real.clip(max=_LARGEST_EXPONENT) + 1j * logs.imag), np.empty(size, complex)
    for index in range(size):
        values[index] = powers[0]
        powers = np.delete(powers, np.argsort(np.abs(powers - powers[0]))[:count])
    return np.asarray(np.where(np.abs(values.imag) < 1e-9 * np.abs(values), values.real, values))


@cache
def _pairs(count: int) -> tuple[Indices, Indices]:
    first, second = np.triu_indices(count, 1)
    return first, second


def _pair_factors(values: Complexes, kind: str) -> Complexes:
    first, second = _pairs(len(values))
    if kind == HOPF:
        return values[first] + values[second]
    products = values[first] * values[second]
    return np.asarray((products - 1) / (np.abs(products) + 1))


def _signed_smallest(factors: Complexes) -> float:
    """The factors are real or come in conjugate pairs, so their product has a sign."""
    sizes = np.abs(factors)
    smallest = float(sizes.min())
    return smallest if smallest == 0 or (factors / sizes).prod().real > 0 else -smallest
