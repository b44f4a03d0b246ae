"""The value of a SymPy expression, at many points in floating point or at one point exactly."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache
from math import prod
from typing import Any

import numpy as np
import sympy
from sympy import Expr, Symbol


def in_floats(expression: Expr, points: Mapping[Symbol, Any]) -> Any:
    """Printing and compiling a whole formula takes longer than working it out, so only its functions are compiled."""

    def other(node: Expr, value: Callable[[Expr], Any]) -> Any:
        if node.is_Pow:
            return np.power(value(node.base), value(node.exp))
        symbols, function = _compiled(node)
        return function(*map(value, symbols))

    return _worked_out(expression, points, lambda number: np.float64(float(number)), other)


def in_fractions(expression: Expr, point: Mapping[Symbol, Expr]) -> Expr:
    """The same as `xreplace`, which is far slower where all is rational."""

    def fraction(number: Expr) -> Fraction:
        return Fraction(number.p, number.q)

    def other(*_: Any) -> Any:
        raise ArithmeticError

    values = {symbol: fraction(value) for symbol, value in point.items() if value.is_Rational}
    try:
        return sympy.Rational(*_worked_out(expression, values, fraction, other).as_integer_ratio())
    except ArithmeticError:
        return expression.xreplace(point)


def _worked_out(
    expression: Expr,
    values: Mapping[Symbol, Any],
    number: Callable[[Expr], Any],
    other: Callable[[Expr, Callable[[Expr], Any]], Any],
) -> Any:
    """Each distinct part is worked out once. `other` takes what is no sum, product, whole power or given value."""
    known: dict[Expr, Any] = dict(values)

    def value(node: Expr) -> Any:
        if node not in known:
            known[node] = new_value(node)
        return known[node]

    def new_value(node: Expr) -> Any:
        if node.is_Rational:
            return number(node)
        if node.is_Add:
            return sum(map(value, node.args))
        if node.is_Mul:
            # To multiply by a reciprocal would round twice.
            below = [part for part in node.args if part.is_Pow and part.exp.is_Integer and part.exp.is_negative]
            above = prod(value(part) for part in node.args if part not in below)
            return above / prod(value(part.base) ** -int(part.exp) for part in below) if below else above
        if node.is_Pow and node.exp.is_Integer:
            return value(node.base) ** int(node.exp)
        return other(node, value)

    try:
        return value(expression)
    finally:
        known.clear()  # the two functions hold each other, so the arrays would wait for the garbage collector


@lru_cache(maxsize=1024)
def _compiled(expression: Expr) -> tuple[list[Symbol], Callable[..., Any]]:
    # Users' names are replaced, so that none can clash with a name in the generated code.
    plain = {symbol: Symbol(f"x{index}") for index, symbol in enumerate(sorted(expression.free_symbols, key=str))}
    return list(plain), sympy.lambdify(list(plain.values()), expression.xreplace(plain), [np], docstring_limit=0)
