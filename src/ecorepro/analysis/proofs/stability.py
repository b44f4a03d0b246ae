"""Local stability by the Routh–Hurwitz criterion, in exact arithmetic.

All roots of λⁿ + a₁λⁿ⁻¹ + … + aₙ have negative real parts exactly when the leading minors Δ₁ … Δₙ of the Hurwitz matrix
(a₂ⱼ₋ᵢ) are positive (Hurwitz 1895). By continuity, no coefficient or minor is negative while the real parts are at most
zero. So a negative one proves that some root has a positive real part.
"""

from dataclasses import dataclass

import sympy
from sympy import QQ
from sympy.polys.matrices import DomainMatrix

from ecorepro.analysis.proofs.algebraic import THETA, Algebraic, Root

_RING = QQ[THETA]


@dataclass(frozen=True)
class Stability:
    coefficients: list[Algebraic]
    """a₁ … aₙ of the characteristic polynomial."""
    minors: list[Algebraic]
    """Δ₁ … Δₙ."""

    @property
    def is_stable(self) -> bool:
        return all(minor.sign > 0 for minor in self.minors)

    @property
    def is_unstable(self) -> bool:
        """Neither this nor `is_stable` holds where an eigenvalue may lie on the imaginary axis."""
        return any(number.sign < 0 for number in self.coefficients + self.minors)


def stability(matrix: sympy.Matrix, root: Root) -> Stability:
    """Of a matrix whose entries are polynomials in THETA."""
    size = matrix.rows
    characteristic = _over_ring(matrix).charpoly()
    coefficients = [root.number(_RING.to_sympy(coefficient)) for coefficient in characteristic]

    def hurwitz_entry(row: int, column: int) -> sympy.Expr:
        index = 2 * column - row + 1
        return coefficients[index].polynomial.as_expr() if 0 <= index <= size else sympy.S.Zero

    hurwitz = _over_ring(sympy.Matrix(size, size, hurwitz_entry))
    minors = [root.number(_RING.to_sympy(hurwitz[:order, :order].det())) for order in range(1, size + 1)]
    return Stability(coefficients[1:], minors)


def _over_ring(matrix: sympy.Matrix) -> DomainMatrix:
    rows = [[_RING.from_sympy(entry) for entry in row] for row in matrix.tolist()]
    return DomainMatrix(rows, matrix.shape, _RING)
