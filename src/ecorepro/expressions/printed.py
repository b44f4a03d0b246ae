"""The printed number on the right of `~=`."""

from ecorepro.expressions.tree import Node
from ecorepro.reading.numbers import last_digit


def printed_text(node: Node) -> str:
    """The number with its sign and its digits as typed."""
    return f"-{printed_text(node.args[0])}" if node.op == "neg" else node.text


def printed_unit(node: Node) -> float:
    """What its last digit is worth."""
    return last_digit(printed_text(node))
