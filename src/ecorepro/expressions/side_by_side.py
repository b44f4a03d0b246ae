"""Factors that stand side by side are a product, but for the cases here, in which print has a second meaning."""

import re
from dataclasses import dataclass

from ecorepro.expressions.plain import plain_text
from ecorepro.expressions.scope import Scope
from ecorepro.expressions.tokens import BRACKETS, Token
from ecorepro.expressions.tree import FUNCTIONS, ExpressionError, Node, UnsupportedError
from ecorepro.reading.errors import quoted, suggest

DELAYS = "delays are not supported: a model is a system of ordinary differential equations."

_LONGEST_SHOWN = 60


@dataclass(frozen=True)
class Meeting:
    """Two factors with no sign between them."""

    left: Node
    """The product so far."""
    right: Node
    before: Token
    after: Token
    typed: str
    """The right factor's own text."""
    divided: bool
    """Whether the left ends in a divisor."""
    bare_power: Node | None
    """The power that the left ends in, if its exponent has no brackets."""
    scope: Scope | None

    @property
    def bracket(self) -> Node | None:
        """What the bracket that begins the right factor holds."""
        if self.after.text not in BRACKETS:
            return None
        return self.right.args[0] if self.right.op == "^" else self.right


def check_product(meeting: Meeting) -> None:
    """Raise ExpressionError, with both readings, unless the two factors can only be a product."""
    for check in (_check_number, _check_time, _check_call, _check_exponent, _check_divisor, _check_split_symbol):
        check(meeting)


def two_readings(first: str, second: str) -> ExpressionError:
    return ExpressionError(f"there are two readings: {first}, or {second}. Write the one that you mean.")


def not_a_function(name: str, scope: Scope | None) -> ExpressionError:
    known = [*FUNCTIONS, *(scope.functions if scope else ())]
    if scope is None:
        advice = " For a product, put * before the bracket."
    elif scope.declares(name):
        advice = f" For a product write {name}*(...); for a function, define {name}(...) under definitions instead."
    else:
        advice = f" Define {name}(...) under definitions."
    near = suggest(name, known) if len(name) > 2 else ""
    return ExpressionError(f"{quoted(name)} is not an allowed function ({', '.join(known)}).{near or advice}")


def is_a_time(argument: Node, scope: Scope) -> bool:
    """Whether a function of time is applied to the argument, and not multiplied by it as by `1 + cos(t)`."""
    parts = [part for part, _ in argument.walk()]
    names = {part.text for part in parts if part.op == "name"}
    is_factor = names & (scope.varying - scope.times) or any(part.op in ("sin", "cos") for part in parts)
    return not names or bool(names & scope.times and not is_factor)


def _check_number(meeting: Meeting) -> None:
    """Text copied from a PDF drops subscripts and exponents to the line, and brings the equation's number along."""
    if meeting.after.kind == "number":
        number = meeting.after.text
        raise ExpressionError(
            f"no sign stands before the number {number} at character {meeting.after.start + 1}, so there are two "
            f"readings: a factor, *{number}, or a power, ^{number}. A subscript is written without a space."
        )
    is_label = re.fullmatch(r"[(\[]\s*([0-9.]+[a-z]?|[0-9]+-[0-9]+)\s*[)\]]", meeting.typed)
    if is_label and (meeting.after.spaced or meeting.before.kind != "name"):
        raise two_readings(f"the factor *{meeting.typed}", "an equation's number, which must be deleted")


def _check_time(meeting: Meeting) -> None:
    """`x(t - tau)` and `x²(t - tau)` are delays, and `(x + y)(t)` may be a function of time."""
    scope, inside = meeting.scope or Scope(frozenset(), frozenset()), meeting.bracket
    if inside is None:
        return
    last = meeting.left
    while last.op in ("*", "/", "neg"):
        last = last.args[-1]
    name = (last.args[0] if last.op == "^" else last).text
    if name in scope.varying - scope.times and _is_another_time(inside, {"t", *scope.times}):
        raise UnsupportedError(
            f"{DELAYS} {quoted(name + meeting.typed)} is {name} at another time; a product needs its *."
        )
    if meeting.before.kind != "name" and inside.op == "name" and inside.text in scope.times:
        raise two_readings(f"a product with {inside.text}, which takes a *", f"a function of {inside.text}")


def _check_call(meeting: Meeting) -> None:
    """A name before a bracket could be a function, or have an index."""
    name, scope, inside = meeting.before.text, meeting.scope, meeting.bracket
    if meeting.before.kind != "name" or inside is None:
        return
    is_concentration = meeting.after.text == "[" and meeting.after.spaced
    if not inside.args and not is_concentration:
        if meeting.after.text == "(" and not (scope and scope.declares(name)):
            raise not_a_function(name, scope)
        other = f"{name} as a function, which belongs under definitions"
        if meeting.after.text != "(" or inside.op == "number":
            other = f"a name with an index, such as {name}_{inside.text}"
        raise two_readings(f"the product {name}*{_shown(meeting.right)}", other)


def _is_another_time(node: Node, times: set[str]) -> bool:
    """As in x(t - tau) and x(t/2), but not in x(1 - t/T)."""
    if node.op in ("+", "-"):
        terms = [node]
        while any(term.op in ("+", "-") for term in terms):
            terms = [part for term in terms for part in (term.args if term.op in ("+", "-") else [term])]
        return any(term.op == "name" and term.text in times for term in terms)
    return node.op in ("*", "/", "neg") and any(part.op == "name" and part.text in times for part in node.args)


def _check_exponent(meeting: Meeting) -> None:
    """`x^2 y` and `x^2(1 - x)` are clear. `x^2y`, `x^-a y` and `e^a x` are not."""
    if meeting.bare_power is None:
        return
    base, exponent = meeting.bare_power.args
    size = exponent.args[0] if exponent.op == "neg" else exponent
    if size.op == "number":
        is_clear = meeting.after.spaced or meeting.bracket is not None
    else:
        is_clear = meeting.after.spaced and exponent.op == "name"
    if not is_clear or base.text == "e":
        inside = Node("^", (base, Node("*", (exponent, meeting.right))))
        raise two_readings(f"({_shown(meeting.bare_power)})*{_factor(meeting.right)}", _shown(inside))


def _check_divisor(meeting: Meeting) -> None:
    """`a/b c`."""
    if meeting.divided:
        top, bottom = meeting.left.args
        below = Node("/", (top, Node("*", (bottom, meeting.right))))
        raise two_readings(f"({_shown(meeting.left)})*{_factor(meeting.right)}", _shown(below))


def _check_split_symbol(meeting: Meeting) -> None:
    """`K m` beside a parameter `Km`; `2e1 x` beside a parameter `e1`."""
    before, after, scope = meeting.before, meeting.after, meeting.scope
    if scope is None:
        return
    if before.kind == after.kind == "name" and scope.declares(joined := before.text + after.text):
        raise two_readings(f"the product {before.text}*{after.text}", f"the name {joined}")
    if before.kind == "number" and (match := re.fullmatch(r"([0-9.]+)([eE][0-9]*)(.*)", before.text)):
        mantissa, name, rest = match.groups()
        if scope.declares(name) and (not rest or not after.spaced):
            factor = _shown(meeting.right)
            raise two_readings(f"{mantissa}*{name}{rest}*{factor}", f"the number {float(before.text):g} times {factor}")


def _factor(node: Node) -> str:
    return f"({_shown(node)})" if node.op in ("+", "-", "*", "/", "neg") else _shown(node)


def _shown(node: Node) -> str:
    return "..." if node.is_larger_than(_LONGEST_SHOWN) else plain_text(node)
