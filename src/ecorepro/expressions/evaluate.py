"""Evaluate expressions with NumPy. NaN means unknown, and logic has three values."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ecorepro.expressions.arithmetic import ARITHMETIC
from ecorepro.expressions.comparisons import ROUNDING, Gap, compare, compare_to_digits
from ecorepro.expressions.expression import Expression, ExpressionError
from ecorepro.expressions.printed import printed_unit
from ecorepro.expressions.tree import COMPARISONS, Node
from ecorepro.reading.errors import unknown

Floats = NDArray[np.float64]

_NUMBER_ROUNDING = 1e-14
"""A typed number is exact but for its conversion to binary, and the arithmetic that follows."""

_OPERATIONS: dict[str, Callable[..., Floats]] = ARITHMETIC | {
    "and": lambda left, right: np.where((left == 0) | (right == 0), 0.0, left * right),
    "or": lambda left, right: np.where((left == 1) | (right == 1), 1.0, left + right),
    "not": lambda value: 1.0 - value,
}


def error_key(name: str) -> str:
    """The key under which a sampled value's standard error goes with it. No user's name can be the same.

    An error of NaN was never measured. Such a value is compared as it stands, but cannot be held to printed digits.
    """
    return f"{name}±"


def evaluate(expression: Expression, values: Mapping[str, ArrayLike], accuracy: float = ROUNDING) -> Floats:
    """The expression's value, broadcast over the names that it uses. A condition gives 1.0, 0.0 or NaN.

    The sides of a comparison are equal if they agree to the values' relative `accuracy`.
    """
    evaluation = replace(_Evaluation.of(expression, values), accuracy=accuracy)
    with np.errstate(all="ignore"):
        return np.array(evaluation.value(expression.tree), dtype=np.float64)


def estimate(expression: Expression, part: Node, values: Mapping[str, ArrayLike]) -> tuple[Floats, Floats]:
    """The value of a part of an expression, and its standard error, which is 0 where nothing in it is sampled."""
    evaluation = _Evaluation.of(expression, values)
    with np.errstate(all="ignore"):
        return evaluation.with_spread(part, evaluation.sampling_error)


@dataclass(frozen=True)
class _Evaluation:
    values: dict[str, Floats]
    errors: dict[str, Floats]
    accuracy: float = ROUNDING

    @classmethod
    def of(cls, expression: Expression, values: Mapping[str, ArrayLike]) -> "_Evaluation":
        for name in sorted(expression.names):
            if name not in values:
                raise ExpressionError(unknown("name", name, values))
        sampled = [name for name in expression.names if error_key(name) in values]
        return cls(
            {name: np.asarray(values[name], dtype=np.float64) for name in expression.names},
            {name: np.asarray(values[error_key(name)], dtype=np.float64) for name in sampled},
        )

    def value(self, node: Node) -> Floats:
        if node.op == "number":
            return np.asarray(float(node.text))
        if node.op == "name":
            return self.values[node.text]
        if node.op == "~=":
            return self.rounds_to_printed(node)
        if node.op in COMPARISONS:
            return compare(node.op, self.gap(*node.args))
        return _OPERATIONS[node.op](*map(self.value, node.args))

    def rounds_to_printed(self, node: Node) -> Floats:
        # Printed digits say for themselves how close is close, so only true rounding is allowed for.
        answer = compare_to_digits(replace(self, accuracy=ROUNDING).gap(*node.args), printed_unit(node.args[1]))
        for part, _ in node.walk():
            if part.text in self.errors:
                answer = np.where(np.isnan(self.errors[part.text]), np.nan, answer)
        return answer

    def gap(self, left: Node, right: Node) -> Gap:
        (first, first_rounding), (second, second_rounding) = (self.with_spread(n, self.rounding) for n in (left, right))
        error = np.zeros(())
        if self.errors:
            error = self.with_spread(left, self.sampling_error)[1] + self.with_spread(right, self.sampling_error)[1]
        return Gap(np.where(first == second, 0.0, first - second), first_rounding + second_rounding, error)

    def with_spread(self, node: Node, spread_of_leaf: Callable[[Node], Floats]) -> tuple[Floats, Floats]:
        """A value, and how far it moves when each name or number in it moves by its own spread.

        This follows a cancellation, as in `x - 0.6 == 0`, where a tolerance relative to the result would not.
        """
        if not node.args:
            return self.value(node), spread_of_leaf(node)
        if node.is_condition:
            return self.value(node), np.zeros(())
        operation = _OPERATIONS[node.op]
        arguments, spreads = zip(*(self.with_spread(argument, spread_of_leaf) for argument in node.args), strict=True)
        value, total = operation(*arguments), np.zeros(())
        for place, spread in enumerate(spreads):
            if spread.any():
                moved = operation(*arguments[:place], arguments[place] + spread, *arguments[place + 1 :])
                total = total + _finite(np.abs(moved - value))
        return value, total

    def rounding(self, leaf: Node) -> Floats:
        share = self.accuracy if leaf.op == "name" else _NUMBER_ROUNDING
        return _finite(share * np.abs(self.value(leaf)))

    def sampling_error(self, leaf: Node) -> Floats:
        return _finite(self.errors.get(leaf.text, np.zeros(())))


def _finite(spread: Floats) -> Floats:
    return np.where(np.isfinite(spread), spread, 0.0)
