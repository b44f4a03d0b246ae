"""Refuse constants that have no finite value, or that exact arithmetic could not hold."""

import math
import operator
from collections.abc import Callable

from ecorepro.expressions.tree import ExpressionError, Node
from ecorepro.reading.limits import MAX_EXPONENT

POWER_TOO_LARGE = f"a power is too large: constant exponents, multiplied through, may reach {MAX_EXPONENT}."

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
    **{name: getattr(math, name) for name in ("exp", "log", "sqrt", "sin", "cos", "tanh")},
}


def check_constants(tree: Node) -> None:
    """Work out every constant part in floating point, which is quick whatever its size."""
    _fold(tree)


def constant_value(tree: Node) -> float | None:
    """None if the tree holds a name."""
    return _fold(tree)[0]


def _fold(node: Node) -> tuple[float | None, float]:
    """The node's value if it is constant, and the highest power to which it raises anything."""
    if not node.args:
        return (float(node.text) if node.op == "number" else None), 1.0
    values, powers = zip(*map(_fold, node.args), strict=True)
    power = max(powers)
    if node.op == "^" and values[1] is not None:
        power = powers[0] * max(1.0, abs(values[1]))
    if power > MAX_EXPONENT:
        raise ExpressionError(POWER_TOO_LARGE)
    if node.op == "/" and values[1] == 0:
        raise ExpressionError("the expression divides by zero.")
    if node.is_condition or None in values:
        return None, power
    try:
        value = _OPERATIONS[node.op](*values)
    except (ArithmeticError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        operands = " and ".join(f"{operand:g}" for operand in values)
        raise ExpressionError(f"a constant part has no finite real value: '{node.op}' of {operands}.")
    return value, power
