"""Values and names as papers print them, such as `3/10`, `5×10⁻³` and `α₁`, and the types that read them in a file."""

import re
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BeforeValidator, WithJsonSchema

from ecorepro.expressions.constants import constant_value
from ecorepro.expressions.scope import Scope
from ecorepro.expressions.tree import ExpressionError
from ecorepro.models.definitions import read_formula
from ecorepro.reading.errors import quoted
from ecorepro.reading.letters import plain_name
from ecorepro.reading.numbers import is_number, parse_number

_NO_NAMES = Scope(frozenset(), frozenset(), time=None)
_DATE = re.compile(r"\d+/\d+/\d+")
_GROUPED_DIGITS = re.compile(r"[0-9_.eE+-]*[0-9]_[0-9][0-9_.eE+-]*")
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


def _number(value: Any) -> Any:
    """pydantic reads `1_000` itself."""
    return parse_constant(value) if isinstance(value, str) and not _GROUPED_DIGITS.fullmatch(value.strip()) else value


def _with_plain_keys(block: dict[str, Any]) -> dict[str, Any]:
    keys: dict[str, str] = {}
    for key in block:
        if (first := keys.setdefault(plain_name(key), key)) != key:
            raise ValueError(f"{quoted(first)} and {quoted(key)} both stand for {plain_name(key)}.")
    return {name: block[key] for name, key in keys.items()}


_Value = TypeVar("_Value")

Constant = Annotated[float, BeforeValidator(_number), WithJsonSchema({"type": ["number", "string"]})]
Name = Annotated[str, AfterValidator(plain_name)]
ByName = Annotated[dict[str, _Value], AfterValidator(_with_plain_keys)]
Values = ByName[Constant]
