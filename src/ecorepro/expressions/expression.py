"""Expressions and conditions, parsed against an allow-list."""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Context, Decimal
from functools import lru_cache

from ecorepro.expressions.constants import check_constants
from ecorepro.expressions.parser import parse
from ecorepro.expressions.printed import printed_text
from ecorepro.expressions.tree import FUNCTIONS, ExpressionError, Node, as_condition
from ecorepro.reading.errors import quoted
from ecorepro.reading.limits import MAX_EXPRESSION_HEIGHT, MAX_NUMBER_CHARACTERS

__all__ = ["Expression", "ExpressionError", "parse_condition", "parse_expression", "parse_value"]


@dataclass(frozen=True)
class Expression:
    """Two are equal when their trees are, however they were spaced and spelled."""

    text: str = field(compare=False)
    canonical: str = field(repr=False)
    names: frozenset[str] = field(compare=False, repr=False)
    tree: Node = field(compare=False, repr=False)

    @property
    def is_condition(self) -> bool:
        return self.tree.is_condition

    def __str__(self) -> str:
        return self.text

    def __reduce__(self) -> tuple[Callable[[str], "Expression"], tuple[str]]:
        # Pickling a tall tree node by node would pass Python's recursion limit.
        return (parse_condition if self.is_condition else parse_expression), (self.text,)


def parse_expression(text: str) -> Expression:
    """Arithmetic alone, as in an equation."""
    expression = parse_value(text)
    if any(node.is_condition for node, _ in expression.tree.walk()):
        raise ExpressionError(f"{quoted(text)} holds a comparison or and/or/not, but only arithmetic belongs here.")
    return expression


def parse_condition(text: str) -> Expression:
    """Something true or false. A bare value is true when it is not zero."""
    expression = parse_value(text)
    return expression if expression.is_condition else _build(text, as_condition(expression.tree))


@lru_cache(maxsize=4096)
def parse_value(text: str) -> Expression:
    """A condition if the text compares or uses logic at its top, and otherwise an expression."""
    return _build(text, parse(text))


def _build(text: str, tree: Node) -> Expression:
    if any(depth > MAX_EXPRESSION_HEIGHT for _, depth in tree.walk()):
        raise ExpressionError(f"the expression chains more than {MAX_EXPRESSION_HEIGHT} operations.")
    check_constants(tree)
    names = frozenset(node.text for node, _ in tree.walk() if node.op == "name")
    return Expression(text.strip(), _canonical(tree), names, tree)


def _canonical(node: Node) -> str:
    if node.op == "number":
        return str(Decimal(node.text).normalize(Context(prec=MAX_NUMBER_CHARACTERS)))
    if node.op == "name":
        return node.text
    parts = list(map(_canonical, node.args))
    if node.op == "~=":
        parts[1] = str(Decimal(printed_text(node.args[1])))  # its trailing zeros count
    if node.op in FUNCTIONS:
        return f"{node.op}({', '.join(parts)})"
    if len(parts) == 1:
        return f"({'-' if node.op == 'neg' else 'not '}{parts[0]})"
    return f"({parts[0]} {node.op} {parts[1]})"
