"""The tree of a parsed expression."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

FUNCTIONS = ("exp", "log", "sqrt", "sin", "cos", "tanh", "abs", "min", "max")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=", "~=")
LOGIC = ("and", "or", "not")


class ExpressionError(ValueError):
    """Text that is not an allowed expression. The caller adds the file and the place."""


class UnsupportedError(ExpressionError):
    """Mathematics of another kind than ordinary differential equations. One message covers the whole model."""


@dataclass(frozen=True)
class Node:
    """`op` is `number` or `name` (with `text`), `+ - * / ^`, `neg`, a function, a comparison or a word of logic.

    A number's text is as it was typed. The right side of `~=` is a number or its negative. While a model is being
    read, `call` is a function that it defines and `argument` stands in that function's body, both with `text`.
    """

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""

    @property
    def is_condition(self) -> bool:
        return self.op in COMPARISONS or self.op in LOGIC

    def walk(self) -> Iterator[tuple["Node", int]]:
        """Every node with its depth, without recursion."""
        pending = [(self, 1)]
        while pending:
            node, depth = pending.pop()
            yield node, depth
            pending.extend((argument, depth + 1) for argument in node.args)

    def is_larger_than(self, nodes: int) -> bool:
        """Quick even where shared parts make the tree vast."""
        return next(islice(self.walk(), nodes, None), None) is not None


PI = Node("number", text=repr(math.pi))


def as_condition(node: Node) -> Node:
    """A value is true when it is not zero."""
    return node if node.is_condition else Node("!=", (node, Node("number", text="0")))
