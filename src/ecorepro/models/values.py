"""A parameter's value as papers print it: `0.3`, `3/10`, `2π/365` or `5×10⁻³`."""

import re

from ecorepro.expressions.constants import constant_value
from ecorepro.expressions.scope import Scope
from ecorepro.expressions.tree import ExpressionError
from ecorepro.models.definitions import read_formula
from ecorepro.reading.errors import quoted
from ecorepro.reading.numbers import is_number, parse_number

_NO_NAMES = Scope(frozenset(), frozenset(), time=None)
_DATE = re.compile(r"\d+/\d+/\d+")
_ARITHMETIC = re.compile(r"[*/^(]")


def parse_constant(text: str) -> float:
    """Raises ValueError with the cause. A sum is refused, since `1-2` may be a range and `3×10-3` a lost exponent."""
    if is_number(text) or _DATE.fullmatch(text.strip()):
        return parse_number(text)
    try:
        tree = read_formula(text, _NO_NAMES)
    except ExpressionError:
        return parse_number(text)
    if tree.op in ("+", "-"):
        raise ValueError(f"{quoted(text)} is not one number. Put a sum in a definition, and write a power with ^.")
    value = constant_value(tree)
    if value is None and _ARITHMETIC.search(text):
        raise ValueError(f"{quoted(text)} is not a number. A value that follows from others belongs under definitions.")
    return parse_number(text) if value is None else value
