"""Build SymPy objects from a parsed tree, never from text."""

import operator
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction

import sympy

from ecorepro.expressions.constants import POWER_TOO_LARGE
from ecorepro.expressions.expression import Expression, ExpressionError
from ecorepro.expressions.tex import tex_name, to_tex
from ecorepro.expressions.tree import LOGIC, Node
from ecorepro.reading.limits import MAX_EXPONENT

__all__ = ["symbol", "tex_name", "to_sympy", "to_tex"]

_MAX_CONSTANT_BITS = 200_000


def symbol(name: str) -> sympy.Symbol:
    """The real symbol of that name, whatever the name means to SymPy."""
    return sympy.Symbol(name, real=True)


def to_sympy(expression: Expression, symbols: Mapping[str, sympy.Expr] | None = None) -> sympy.Expr:
    """The expression, unexpanded and with exact decimals. `symbols` replaces the names that it holds."""
    replacements = symbols or {}

    def visit(node: Node) -> sympy.Expr:
        if node.op == "number":
            return sympy.Rational(*Fraction(node.text).as_integer_ratio())
        if node.op == "name":
            return replacements[node.text] if node.text in replacements else symbol(node.text)
        if node.op == "~=":
            value, printed = node.args
            digits = printed.args[0] if printed.args else printed
            half_a_digit = sympy.Integer(10) ** Decimal(digits.text).as_tuple().exponent / 2
            return sympy.Abs(as_number(value) - visit(printed)) <= half_a_digit
        return _OPERATIONS[node.op](*map(visit if node.op in LOGIC else as_number, node.args))

    def as_number(node: Node) -> sympy.Expr:
        return sympy.Piecewise((1, visit(node)), (0, True)) if node.is_condition else visit(node)

    return visit(expression.tree)


def _check_power(base: sympy.Expr, exponent: sympy.Expr) -> None:
    """SymPy cancels as it builds, so `9^(x - x + 1e9)` shows its size only here."""
    constant = sympy.S(exponent).as_coeff_Add()[0]
    if not constant.is_Rational:
        return
    bits = max((max(abs(n.p), n.q).bit_length() for n in sympy.S(base).atoms(sympy.Rational)), default=0)
    if abs(constant) > MAX_EXPONENT or bits * abs(constant) > _MAX_CONSTANT_BITS:
        raise ExpressionError(POWER_TOO_LARGE)


def _power(base: sympy.Expr, exponent: sympy.Expr) -> sympy.Expr:
    _check_power(base, exponent)
    return sympy.Pow(base, exponent)


def _exp(argument: sympy.Expr) -> sympy.Expr:
    # SymPy rewrites exp(n*log(b)) as b^n.
    for term in sympy.Add.make_args(sympy.S(argument)):
        coefficient, rest = term.as_coeff_Mul()
        if rest.has(sympy.log):
            _check_power(rest, coefficient)
    return sympy.exp(argument)


_OPERATIONS: dict[str, Callable[..., sympy.Expr]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
    "neg": operator.neg,
    "exp": _exp,
    "log": sympy.log,
    "sqrt": sympy.sqrt,
    "sin": sympy.sin,
    "cos": sympy.cos,
    "tanh": sympy.tanh,
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "<": sympy.Lt,
    "<=": sympy.Le,
    ">": sympy.Gt,
    ">=": sympy.Ge,
    "==": sympy.Eq,
    "!=": sympy.Ne,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
}
