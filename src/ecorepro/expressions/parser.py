"""A recursive-descent parser for the allowed grammar. Users' text is never run as code."""

import re
import unicodedata
from collections.abc import Callable

from ecorepro.expressions.tree import COMPARISONS, FUNCTIONS, LOGIC, ExpressionError, Node, as_condition
from ecorepro.reading.errors import quoted, suggest
from ecorepro.reading.limits import MAX_EXPRESSION_CHARACTERS, MAX_EXPRESSION_NESTING
from ecorepro.reading.numbers import DASHES, UNSIGNED, parse_number

NAME = r"[A-Za-z][A-Za-z0-9_]*"

_TOKEN = re.compile(rf"{UNSIGNED}|{NAME}|\*\*|[<>=!]=|\S")
_TYPESET = DASHES | str.maketrans({"×": "*", "·": "*", "⋅": "*", "∗": "*", "≤": "<=", "≥": ">=", "≠": "!="})
_HINTS = {"=": "Write == to compare.", "&": "Write 'and'.", "|": "Write 'or', or abs(x).", "²": "Write ^2."}
_HINTS |= dict.fromkeys("[]{}", "Use round brackets.") | {",": "A decimal takes a point."}
_END = ""


def parse(text: str) -> Node:
    """The tree of an expression or a condition."""
    if len(text) > MAX_EXPRESSION_CHARACTERS:
        raise ExpressionError(f"the expression is longer than {MAX_EXPRESSION_CHARACTERS} characters.")
    if not text.strip():
        raise ExpressionError("the expression is empty.")
    parser = _Parser(text.translate(_TYPESET))
    tree = parser.disjunction()
    parser.expect(_END)
    return tree


class _Parser:
    """A method for each level of precedence, loosest first."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = list(_TOKEN.finditer(text))
        self.position = 0
        self.nesting = 0

    def disjunction(self) -> Node:
        node = self.conjunction()
        while self.take("or"):
            node = Node("or", (as_condition(node), as_condition(self.conjunction())))
        return node

    def conjunction(self) -> Node:
        node = self.negation()
        while self.take("and"):
            node = Node("and", (as_condition(node), as_condition(self.negation())))
        return node

    def negation(self) -> Node:
        if self.take("not"):
            return Node("not", (as_condition(self.nested(self.negation)),))
        return self.comparison()

    def comparison(self) -> Node:
        node = left = self.sum()
        chained = False
        while op := self.take(*COMPARISONS):
            # A chain uses its middle terms twice, so chains inside chains would double the tree at each level.
            if chained and any(part.is_condition for part, _ in left.walk()):
                raise ExpressionError("the middle of a chain such as a < b < c cannot hold a condition.")
            link = Node(op, (left, self.sum()))
            node = Node("and", (node, link)) if chained else link
            left, chained = link.args[1], True
        return node

    def sum(self) -> Node:
        node = self.product()
        while op := self.take("+", "-"):
            node = Node(op, (node, self.product()))
        return node

    def product(self) -> Node:
        node = self.signed()
        while op := self.take("*", "/"):
            node = Node(op, (node, self.signed()))
        return node

    def signed(self) -> Node:
        if sign := self.take("+", "-"):
            operand = self.nested(self.signed)
            return Node("neg", (operand,)) if sign == "-" else operand
        base = self.atom()
        return Node("^", (base, self.nested(self.signed))) if self.take("^", "**") else base

    def atom(self) -> Node:
        token = self.peek()
        if self.take("("):
            node = self.nested(self.disjunction)
            self.expect(")")
            return node
        if re.fullmatch(UNSIGNED, token):
            try:
                parse_number(token)
            except ValueError as error:
                raise ExpressionError(str(error)) from None
            self.position += 1
            return Node("number", text=token)
        if not re.fullmatch(NAME, token) or token in LOGIC:
            raise self.unexpected("A number, a name or a bracket belongs here.")
        self.position += 1
        if self.take("("):
            return self.call(token)
        if token in FUNCTIONS:
            raise ExpressionError(f"'{token}' is a function: write {token}(...).")
        return Node("name", text=token)

    def call(self, function: str) -> Node:
        if function not in FUNCTIONS:
            advice = " Did you mean 'log'?" if function == "ln" else suggest(function, FUNCTIONS)
            raise ExpressionError(
                f"{quoted(function)} is not an allowed function ({', '.join(FUNCTIONS)})."
                + (advice or " For a product, put * before the bracket.")
            )
        arguments = [self.nested(self.disjunction)]
        while self.take(","):
            arguments.append(self.nested(self.disjunction))
        self.expect(")")
        takes_several = function in ("min", "max")
        if takes_several != (len(arguments) > 1):
            raise ExpressionError(f"{function} takes {'two or more arguments' if takes_several else 'one argument'}.")
        return Node(function, tuple(arguments))

    def nested(self, level: Callable[[], Node]) -> Node:
        self.nesting += 1
        if self.nesting > MAX_EXPRESSION_NESTING:
            raise ExpressionError(f"the expression is nested more than {MAX_EXPRESSION_NESTING} deep.")
        node = level()
        self.nesting -= 1
        return node

    def peek(self) -> str:
        return self.tokens[self.position][0] if self.position < len(self.tokens) else _END

    def take(self, *wanted: str) -> str:
        token = self.peek()
        if token not in wanted:
            return ""
        self.position += 1
        return token

    def expect(self, wanted: str) -> None:
        token = self.peek()
        if token == wanted:
            self.position += 1
        elif token in (_END, ")"):
            raise self.unexpected("The brackets do not match.")
        else:
            raise self.unexpected("Write * for a product." if token[0].isalnum() or token == "(" else "")

    def unexpected(self, advice: str) -> ExpressionError:
        token = self.peek()
        if token == _END:
            return ExpressionError(f"{quoted(self.text)} ends too soon. {advice}")
        if unicodedata.name(token[0], "").startswith("GREEK"):
            advice = "Spell Greek letters out, as in alpha1."
        character = self.tokens[self.position].start() + 1
        cause = f"unexpected {quoted(token)} at character {character} of {quoted(self.text)}."
        return ExpressionError(f"{cause} {_HINTS.get(token, advice)}".rstrip())
