"""Evaluate expressions with NumPy. NaN means unknown, and logic has three values."""

from collections.abc import Callable, Mapping
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ecorepro.expressions.expression import Expression, ExpressionError
from ecorepro.expressions.tree import Node
from ecorepro.reading.errors import unknown

Floats = NDArray[np.float64]


def _comparison(compare: np.ufunc) -> Callable[[Floats, Floats], Floats]:
    return lambda left, right: np.where(np.isnan(left) | np.isnan(right), np.nan, compare(left, right))


_OPERATIONS: dict[str, Callable[..., Floats]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "neg": np.negative,
    "exp": np.exp,
    "log": np.log,
    "sqrt": np.sqrt,
    "sin": np.sin,
    "cos": np.cos,
    "tanh": np.tanh,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "<": _comparison(np.less),
    "<=": _comparison(np.less_equal),
    ">": _comparison(np.greater),
    ">=": _comparison(np.greater_equal),
    "==": _comparison(np.equal),
    "!=": _comparison(np.not_equal),
    "and": lambda left, right: np.where((left == 0) | (right == 0), 0.0, left * right),
    "or": lambda left, right: np.where((left == 1) | (right == 1), 1.0, left + right),
    "not": lambda value: 1.0 - value,
}


def evaluate(expression: Expression, values: Mapping[str, ArrayLike]) -> Floats:
    """The expression's value, broadcast over the names that it uses. A condition gives 1.0, 0.0 or NaN."""
    for name in sorted(expression.names):
        if name not in values:
            raise ExpressionError(unknown("name", name, values))
    arrays = {name: np.asarray(values[name], dtype=np.float64) for name in expression.names}

    def visit(node: Node) -> Floats:
        if node.op == "number":
            return np.asarray(float(node.text))
        if node.op == "name":
            return arrays[node.text]
        return _OPERATIONS[node.op](*map(visit, node.args))

    with np.errstate(all="ignore"):
        return np.array(visit(expression.tree), dtype=np.float64)
