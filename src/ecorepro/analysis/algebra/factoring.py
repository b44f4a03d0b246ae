"""Factor ratios of polynomials as `sympy.factor` does, but many times faster on a model's formulas.

SymPy expands whole expressions and factors dense polynomials, and both are slow with a dozen parameters. Here each sum
is factored once, from the inside out, as a sparse polynomial. Most are linear in some parameter, which makes that easy.
"""

from collections import Counter
from functools import lru_cache
from math import prod
from typing import Any

import sympy
from sympy import QQ, Expr, Symbol
from sympy.polys.rings import PolyElement, PolyRing

Factored = tuple[Any, dict[PolyElement, int]]
"""A rational number, and the powers of irreducible polynomials that have whole coefficients and a positive first."""


class _NotRationalError(Exception):
    pass


@lru_cache(maxsize=1024)
def factor(expression: Expr) -> Expr:
    try:
        number, powers = _factored(expression, _ring(frozenset(expression.free_symbols)))
    except _NotRationalError:
        return sympy.factor(expression)
    except ZeroDivisionError:
        return sympy.nan
    number, product = QQ.to_sympy(number), sympy.Mul(*(base.as_expr() ** power for base, power in powers.items()))
    # SymPy would multiply a number into a lone sum.
    return sympy.Mul(number, product, evaluate=False) if product.is_Add and abs(number) != 1 else number * product


@lru_cache(maxsize=256)
def _ring(symbols: frozenset[Symbol]) -> PolyRing:
    """With the symbols in SymPy's own order, which decides the sign of each factor."""
    if not symbols:
        raise _NotRationalError
    return PolyRing(sympy.Poly(sympy.Add(*symbols)).gens, QQ)


@lru_cache(maxsize=4096)
def _factored(expression: Expr, ring: PolyRing) -> Factored:
    if expression.is_Rational:
        return QQ.from_sympy(expression), {}
    if expression.is_Symbol:
        return QQ.one, {ring.gens[ring.symbols.index(expression)]: 1}
    if expression.is_Add:
        return _sum([_factored(term, ring) for term in expression.args], ring)
    if expression.is_Mul:
        return _product([_factored(part, ring) for part in expression.args])
    if expression.is_Pow and expression.exp.is_Integer:
        (number, powers), exponent = _factored(expression.base, ring), int(expression.exp)
        return number**exponent, {base: power * exponent for base, power in powers.items()}
    raise _NotRationalError


def _product(parts: list[Factored]) -> Factored:
    number, total = prod(number for number, _ in parts), Counter[PolyElement]()
    for _, powers in parts:
        total.update(powers)
    return number, {base: power for base, power in total.items() if power and number}


def _sum(terms: list[Factored], ring: PolyRing) -> Factored:
    """What the terms share, their denominators included, is taken out, and only the rest is expanded."""
    bases = dict.fromkeys(base for _, powers in terms for base in powers)
    shared = {base: min(powers.get(base, 0) for _, powers in terms) for base in bases}
    rest = ring.zero
    for number, powers in terms:
        rest += prod((base ** (powers.get(base, 0) - least) for base, least in shared.items()), start=ring(number))
    return _product([(QQ.one, shared), _of_polynomial(rest)])


def _of_polynomial(polynomial: PolyElement) -> Factored:
    """A factor that lacks some symbol divides the coefficient of each power of it, and so the shortest of them."""
    if polynomial.is_ground:
        return polynomial.LC, {}
    ring, degrees = polynomial.ring, polynomial.degrees()
    if len(polynomial) == 1:
        return polynomial.LC, {symbol: degree for symbol, degree in zip(ring.gens, degrees, strict=True) if degree}
    degree, place = min((degree, place) for place, degree in enumerate(degrees) if degree)
    coefficients = (polynomial.coeff_wrt(place, power) for power in range(degree + 1))
    found = Counter[PolyElement]()
    for base in _of_polynomial(min(filter(None, coefficients), key=len))[1]:
        while (quotient := _quotient(polynomial, base)) is not None:
            polynomial = quotient
            found[base] += 1
    # Each remaining factor holds that symbol, so if its degree is 1, there is only one.
    if found and degree > 1:
        return _product([(QQ.one, found), _of_polynomial(polynomial)])
    number, bases = (QQ.one, [(polynomial, 1)]) if degree == 1 else polynomial.factor_list()
    for base, power in bases:
        scale = base.content() if base.LC > 0 else -base.content()
        number *= scale**power
        found[base.quo_ground(scale)] += power
    return number, found


def _quotient(polynomial: PolyElement, divisor: PolyElement) -> PolyElement | None:
    """None if the division leaves a remainder. Unlike `divmod`, it stops at the first term that shows one."""
    ring, rest, terms = polynomial.ring, polynomial, {}
    first, coefficient = divisor.LT
    while rest:
        monomial, number = rest.LT
        if (lowered := ring.monomial_div(monomial, first)) is None:
            return None
        terms[lowered] = number / coefficient
        rest -= divisor.mul_term((lowered, terms[lowered]))
    return ring.from_dict(terms)
