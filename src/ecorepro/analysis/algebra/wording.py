"""The words in which a formula's verdict is told."""

from collections.abc import Iterable, Mapping
from typing import Any

from sympy import Expr, Symbol

from ecorepro.models.model import Model

HOLDS = {
    "identity": "the printed formula is exactly what the algebra gives",
    "equilibrium": "every rate of change is exactly zero at the printed point",
    "conserved": "the printed quantity stays exactly constant along every solution",
    "solution": "the printed solution satisfies the equations exactly",
    "scaling": "the printed definitions turn the one system exactly into the other",
}
FAILS = {
    "identity": "the printed formula is not what the algebra gives",
    "equilibrium": "the printed point is not an equilibrium",
    "conserved": "the printed quantity is not conserved",
    "solution": "the printed solution does not satisfy the equations",
    "scaling": "the printed definitions do not turn the one system into the other",
    "condition": "the statement has counterexamples",
    "hurwitz": "the printed condition is not the one for stability",
    "numbers": "the paper's values do not meet the condition",
}

# Each derived quantity: as a paper would write it, and in words.
_QUANTITIES = {
    "rate_{u}": ("d{u}/dt", "the rate of change of {u}"),
    "growth_{u}": ("((d{u}/dt)/{u})", "the per-capita growth rate of {u}"),
    "jacobian_{u}_{v}": ("∂(d{u}/dt)/∂{v}", "the Jacobian's entry for the effect of {v} on {u}"),
    "slope_{u}_{v}": ("∂((d{u}/dt)/{u})/∂{v}", "the effect of {v} on the per-capita growth of {u}"),
    "trace": ("tr(J)", "the trace of the Jacobian"),
    "determinant": ("det(J)", "the determinant of the Jacobian"),
}


def quantity_signs(model: Model | None) -> dict[str, str]:
    """Such as `dx/dt` for `rate_x`."""
    return _spelled(model, 0)


def quantity_words(model: Model | None) -> dict[str, str]:
    """Such as `the rate of change of x` for `rate_x`."""
    return _spelled(model, 1)


def _spelled(model: Model | None, column: int) -> dict[str, str]:
    pairs = [{"u": u, "v": v} for u in model.variables for v in model.variables] if model else []
    return {name.format(**pair): forms[column].format(**pair) for name, forms in _QUANTITIES.items() for pair in pairs}


def number(value: Any, digits: int = 4) -> str:
    return f"{float(value):z.{digits}g}"


def told_apart(first: Any, second: Any) -> tuple[str, str]:
    """Two numbers with enough digits to show that they differ, if they do."""
    digits = next((count for count in range(4, 17) if number(first, count) != number(second, count)), 4)
    return number(first, digits), number(second, digits)


def values_at(point: Mapping[Symbol, Expr], symbols: Iterable[Symbol]) -> str:
    """`a = 1, b = 0.5`."""
    return ", ".join(f"{symbol} = {number(point[symbol], 12)}" for symbol in symbols)


def example(point: Mapping[Symbol, Expr], symbols: Iterable[Symbol], clause: str) -> str:
    """A sentence about a counterexample."""
    values = values_at(point, symbols)
    return f"At {values}, {clause}." if values else sentence(clause)


def sentence(clause: str) -> str:
    return f"{clause[:1].upper()}{clause[1:]}."
