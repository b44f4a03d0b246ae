"""Build the trees of the built-in functions, and of a comparison with a printed number."""

from collections.abc import Callable, Sequence

from ecorepro.expressions.tree import ExpressionError, Node
from ecorepro.reading.numbers import parse_number


def _logarithm(base: str) -> Callable[[Node], Node]:
    return lambda x: Node("/", (Node("log", (x,)), Node("log", (Node("number", text=base),))))


def _hyperbolic(sign: str) -> Callable[[Node], Node]:
    def tree(x: Node) -> Node:
        twice = Node(sign, (Node("exp", (x,)), Node("exp", (Node("neg", (x,)),))))
        return Node("/", (twice, Node("number", text="2")))

    return tree


REWRITTEN: dict[str, Callable[[Node], Node]] = {
    "ln": lambda x: Node("log", (x,)),
    "log10": _logarithm("10"),
    "log_10": _logarithm("10"),
    "log2": _logarithm("2"),
    "log_2": _logarithm("2"),
    "tan": lambda x: Node("/", (Node("sin", (x,)), Node("cos", (x,)))),
    "sinh": _hyperbolic("-"),
    "cosh": _hyperbolic("+"),
}
"""Functions that are written in terms of the others. A model may use their names for its own."""

_LARGEST_REWRITTEN = 2000
"""Some repeat their argument, so that nesting them doubles a tree at each level."""


def built_in_call(function: str, arguments: Sequence[Node]) -> Node:
    takes_several = function in ("min", "max")
    if takes_several != (len(arguments) > 1):
        raise ExpressionError(f"{function} takes {'two or more arguments' if takes_several else 'one argument'}.")
    if function not in REWRITTEN:
        return Node(function, tuple(arguments))
    if arguments[0].is_larger_than(_LARGEST_REWRITTEN):
        raise ExpressionError(f"the argument of {function} is too long.")
    return REWRITTEN[function](arguments[0])


def printed_number(left: Node, right: Node) -> Node:
    """`left ~= right`, with the printed number on the right."""
    for value, other in ((left, right), (right, left)):
        if digits := _digits(other):
            number = Node("number", text=digits.removeprefix("-"))
            return Node("~=", (value, Node("neg", (number,)) if digits.startswith("-") else number))
    raise ExpressionError("~= means equal to the printed digits, so one side must be a plain number, such as 0.3013.")


def _digits(node: Node) -> str:
    """The text of a number such as `-0.30` or `2.5×10⁻³`. Empty for anything else."""
    match node:
        case Node("number"):
            return node.text
        case Node("neg", (Node("number") as size,)):
            return f"-{size.text}"
        case Node("*", (mantissa, Node("^", (Node("number", text="10"), exponent)))):
            text = f"{_digits(mantissa)}e{_digits(exponent)}"
            try:
                parse_number(text)
            except ValueError:
                return ""
            return text
    return ""
