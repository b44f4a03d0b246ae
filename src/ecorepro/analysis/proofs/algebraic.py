"""Real algebraic numbers, whose signs are known exactly.

A number is a polynomial p with rational coefficients, taken at one real root θ of an irreducible polynomial m. It is
zero exactly when m divides p. Otherwise an interval around θ is narrowed until p, worked out on that interval in
rational arithmetic, keeps clear of zero.
"""

from dataclasses import dataclass
from fractions import Fraction

import sympy
from sympy import QQ, Expr, Poly, Rational

THETA = sympy.Dummy("theta")

_NARROWING = 2**64
_RELATIVE_WIDTH = Rational(1, 10**17)
_LARGEST_DENOMINATOR = 10**4


@dataclass
class Root:
    """The only root of the irreducible `minimal` between `low` and `high`."""

    minimal: Poly
    low: Rational
    high: Rational

    def number(self, expression: Expr) -> "Algebraic":
        """The value of a polynomial in THETA."""
        return Algebraic(Poly(expression, THETA, domain=QQ).rem(self.minimal), self)

    def narrow(self) -> None:
        self.low, self.high = self.minimal.refine_root(self.low, self.high, eps=(self.high - self.low) / _NARROWING)


@dataclass(frozen=True)
class Algebraic:
    polynomial: Poly
    """In THETA, of lower degree than the root's own."""
    root: Root

    @property
    def rational(self) -> Rational | None:
        return self.polynomial.as_expr() if self.polynomial.is_ground else None

    @property
    def sign(self) -> int:
        return int(sympy.sign(self._enclosure()[0]))

    def __float__(self) -> float:
        return float(self._enclosure()[0])

    def minimal_polynomial(self, unknown: sympy.Symbol) -> Poly:
        """The simplest polynomial with whole coefficients of which this number is a root."""
        multiple = sympy.resultant(self.root.minimal.as_expr(), unknown - self.polynomial.as_expr(), THETA)
        return Poly(multiple, unknown, domain=QQ).sqf_part().monic().clear_denoms(convert=True)[1]

    def _enclosure(self) -> tuple[Rational, Rational]:
        """Bounds of one sign, which agree to more digits than a float has."""
        while True:
            low = high = Rational(0)
            for coefficient in self.polynomial.all_coeffs():
                products = [bound * end for bound in (low, high) for end in (self.root.low, self.root.high)]
                low, high = min(products) + coefficient, max(products) + coefficient
            if high - low <= _RELATIVE_WIDTH * abs(low):
                return low, high
            self.root.narrow()


def real_roots(polynomial: Poly) -> list[Root]:
    factors = [factor for factor, _ in polynomial.factor_list()[1]]
    return [Root(factor, low, high) for factor in factors for (low, high), _ in factor.intervals()]


def rational_root() -> Root:
    """For numbers that are all rational."""
    return Root(Poly(THETA, THETA, domain=QQ), Rational(0), Rational(0))


def as_printed(value: float) -> Rational:
    """The decimal that a float was read from, or the plain fraction, such as 8/3."""
    fraction = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
    return Rational(*(fraction if float(fraction) == value else Fraction(repr(float(value)))).as_integer_ratio())
