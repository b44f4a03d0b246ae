"""Our short cuts through the algebra give what SymPy's own functions give."""

import random

import numpy as np
import pytest
import sympy

from ecorepro.analysis.algebra.evaluation import in_floats, in_fractions
from ecorepro.analysis.algebra.factoring import factor
from ecorepro.analysis.algebra.identity import vanishes

SYMBOLS = a, K, w1, x = sympy.symbols("a K w1 x", positive=True)
HIDDEN_ZERO = (x + 1) ** 2 - x**2 - 2 * x - 1


def random_ratio(seed: int) -> sympy.Expr:
    """Its sums share factors, some of which are expanded out of sight."""
    choose = random.Random(seed).choice
    numbers = [1, -1, 2, -6, sympy.Rational(3, 4)]
    parts = [sum(choose(numbers) * choose(SYMBOLS) ** choose([0, 1, 1, 2]) for _ in range(3)) or x for _ in range(3)]
    first, second = (sympy.expand(choose(parts) * choose(parts)) / choose([*parts, *SYMBOLS]) for _ in range(2))
    return choose(numbers) * first + choose([0, a, -1]) * second


CASES = [
    *map(random_ratio, range(25)),
    2 * x + 2,
    -x - a,
    x / 2 + a / 3,
    sympy.expand((x**2 + a**2) * (x * a - 1) ** 2),
    sympy.sqrt(x) * a + a,
    sympy.Rational(3, 2),
    HIDDEN_ZERO / a,
]


@pytest.mark.parametrize("expression", CASES, ids=range(len(CASES)))
def test_factors_are_written_as_sympy_writes_them(expression):
    assert sympy.srepr(factor(expression)) == sympy.srepr(sympy.factor(expression))


def test_zero_over_zero_does_not_vanish():
    assert vanishes(HIDDEN_ZERO / x)
    assert not vanishes(HIDDEN_ZERO / (a * (x + 1) - a * x - a))


@pytest.mark.parametrize("expression", [*CASES[:5], x**a / sympy.sqrt(K), sympy.Max(x, a) * sympy.exp(-K / x) + 1])
def test_values_are_sympys(expression):
    point = dict(zip(SYMBOLS, map(sympy.Rational, ("0.37", "12.5", "3", "1.9")), strict=True))
    expected = expression.xreplace(point)
    assert in_fractions(expression, point) == expected
    arrays = {symbol: np.full(2, float(value)) for symbol, value in point.items()}
    assert in_floats(expression, arrays) == pytest.approx(float(expected), rel=1e-12)


def test_a_pole_has_no_exact_value():
    assert in_fractions(a / (x - 1), {a: sympy.S.One, x: sympy.S.One}) is sympy.zoo
