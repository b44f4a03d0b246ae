"""Print a SymPy expression as arithmetic on Vectors."""

from functools import reduce

import sympy
from sympy.codegen.cfunctions import expm1

_FUNCTIONS = {
    sympy.exp: "exp",
    expm1: "expm1",
    sympy.log: "log",
    sympy.sin: "sin",
    sympy.cos: "cos",
    sympy.tanh: "tanh",
    sympy.Abs: "absolute",
}
_LONGEST_PRODUCT = 8


def print_lanes(node: sympy.Expr) -> str:
    if node.is_number:
        return repr(float(node))
    if node.is_Symbol:
        return str(node)
    if node.is_Add:
        terms = sorted(node.as_ordered_terms(), key=_is_negative)
        signed = [f"- {_factor(-term)}" if _is_negative(term) else f"+ {print_lanes(term)}" for term in terms[1:]]
        return " ".join([print_lanes(terms[0]), *signed])
    if node.is_Mul:
        return " * ".join(_factor(factor) for factor in node.as_ordered_factors())
    if node.is_Pow:
        return _power(node.base, node.exp)
    return _call(node)


def _is_negative(term: sympy.Expr) -> bool:
    return bool(term.as_coeff_Mul()[0] < 0)


def _factor(node: sympy.Expr) -> str:
    return f"({print_lanes(node)})" if node.is_Add and not node.is_number else print_lanes(node)


def _power(base: sympy.Expr, exponent: sympy.Expr) -> str:
    if exponent.is_number and exponent < 0:
        return f"(1.0 / ({print_lanes(base) if exponent == -1 else _power(base, -exponent)}))"
    if exponent.is_Rational and exponent.q <= 2 and exponent <= _LONGEST_PRODUCT:
        return " * ".join([_factor(base)] * int(exponent) + [f"sqrt({print_lanes(base)})"] * (exponent.q - 1))
    return f"power({print_lanes(base)}, {print_lanes(exponent)})"


def _call(node: sympy.Expr) -> str:
    if node.func in (sympy.Min, sympy.Max):
        name = "minimum" if node.func is sympy.Min else "maximum"
        return reduce(lambda left, right: f"{name}({left}, {right})", map(print_lanes, node.args))
    argument = print_lanes(node.args[0])
    if node.func is sympy.sign:
        return f"where({argument} > 0.0, 1.0, where({argument} < 0.0, -1.0, 0.0))"
    if node.func is sympy.Heaviside:
        return f"where({argument} > 0.0, 1.0, where({argument} < 0.0, 0.0, 0.5))"
    return f"{_FUNCTIONS[node.func]}({argument})"
