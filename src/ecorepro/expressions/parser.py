"""A recursive-descent parser for the allowed grammar. Users' text is never run as code."""

from collections.abc import Callable

from ecorepro.expressions.functions import REWRITTEN, built_in_call, printed_number
from ecorepro.expressions.scope import Scope
from ecorepro.expressions.side_by_side import Meeting, check_product, is_a_time, not_a_function, two_readings
from ecorepro.expressions.tokens import BRACKETS, Token, tokenise, untypeset
from ecorepro.expressions.tree import COMPARISONS, FUNCTIONS, ExpressionError, Node, as_condition
from ecorepro.reading.errors import quoted
from ecorepro.reading.limits import MAX_EXPRESSION_CHARACTERS, MAX_EXPRESSION_NESTING
from ecorepro.reading.numbers import parse_number

_HINTS = {
    "=": "Write == to compare.",
    "&": "Write 'and'.",
    "|": "Write 'or', or abs(x).",
    ",": "A decimal takes a point.",
}
_HINTS |= dict.fromkeys("'\u2032", "A derivative cannot stand here.") | {"∑": "Write the sum out."}


def parse(text: str, scope: Scope | None = None) -> Node:
    """The tree of an expression or a condition. A model's `scope` adds its functions and `x(t)`."""
    if len(text) > MAX_EXPRESSION_CHARACTERS:
        raise ExpressionError(f"the expression is longer than {MAX_EXPRESSION_CHARACTERS} characters.")
    if not text.strip():
        raise ExpressionError("the expression is empty.")
    parser = _Parser(untypeset(text), scope)
    tree = parser.disjunction()
    parser.expect("")
    return tree


class _Parser:
    """A method for each level of precedence, loosest first."""

    def __init__(self, text: str, scope: Scope | None) -> None:
        self.text = text
        self.scope = scope
        self.tokens = list(tokenise(text, scope))
        self.position = 0
        self.nesting = 0
        self.bare_powers: dict[int, Node] = {}
        """Each power whose exponent has no brackets, by the position after it."""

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
            right = self.sum()
            link = printed_number(left, right) if op == "~=" else Node(op, (left, right))
            node = Node("and", (node, link)) if chained else link
            left, chained = right, True
        return node

    def sum(self) -> Node:
        node = self.product()
        while op := self.take("+", "-"):
            node = Node(op, (node, self.product()))
        return node

    def product(self) -> Node:
        node, op = self.signed(), ""
        while True:
            if self.next.kind in ("number", "name") or self.next.text in (*BRACKETS, "\\frac"):
                node, op = Node("*", (node, self.factor_beside(node, divided=op == "/"))), "*"
            elif op := self.take("*", "/"):
                node = Node(op, (node, self.signed()))
            else:
                return node

    def factor_beside(self, left: Node, divided: bool) -> Node:
        """A factor with no `*` before it."""
        before, after, bare_power = self.tokens[self.position - 1], self.next, self.bare_powers.get(self.position)
        right = self.power()
        typed = self.text[after.start : self.next.start].strip()
        check_product(Meeting(left, right, before, after, typed, divided, bare_power, self.scope))
        return right

    def signed(self) -> Node:
        if sign := self.take("+", "-"):
            operand = self.nested(self.signed)
            return Node("neg", (operand,)) if sign == "-" else operand
        return self.power()

    def power(self) -> Node:
        base = self.atom()
        if self.next.kind == "superscript":
            node = Node("^", (base, self.superscript()))
        elif self.take("^", "**"):
            node = Node("^", (base, self.nested(self.signed)))
            if self.tokens[self.position - 1].text not in BRACKETS.values():
                self.bare_powers[self.position] = node
        else:
            return base
        self.skip_time_argument(base.text)
        return node

    def skip_time_argument(self, name: str) -> None:
        """The `(t)` of `x(t)` or `x²(t)`."""
        coming = [token.text for token in self.tokens[self.position : self.position + 3]]
        if self.scope and name in self.scope.varying and any(coming == ["(", t, ")"] for t in self.scope.times):
            self.position += len(coming)

    def superscript(self) -> Node:
        self.position += 1
        return parse(self.tokens[self.position - 1].text, self.scope)

    def atom(self) -> Node:
        token = self.next
        if token.kind == "sign" and token.text in BRACKETS:
            return self.bracketed()
        if self.take("\\frac"):
            return Node("/", (self.bracketed(), self.bracketed()))
        if token.kind not in ("number", "name"):
            raise self.unexpected("A number, a name or a bracket belongs here.")
        self.position += 1
        if token.kind == "name":
            return self.named(token.text)
        try:
            parse_number(token.text)
        except ValueError as error:
            raise ExpressionError(str(error)) from None
        return Node("number", text=token.text)

    def bracketed(self) -> Node:
        name = self.tokens[self.position - 1]
        arguments = self.arguments()
        if len(arguments) == 1:
            return arguments[0]
        if name.kind == "name" and any(argument.op != "number" for argument in arguments):
            raise not_a_function(name.text, self.scope)
        raise ExpressionError(f"a comma stands between brackets in {quoted(self.text)}. {_HINTS[',']}")

    def arguments(self) -> list[Node]:
        if not (opening := self.take(*BRACKETS)):
            raise self.unexpected("A bracket belongs here.")
        arguments = [self.nested(self.disjunction)]
        while self.take(","):
            arguments.append(self.nested(self.disjunction))
        self.expect(BRACKETS[opening])
        return arguments

    def named(self, name: str) -> Node:
        scope, has_bracket = self.scope, self.next.text in BRACKETS
        if scope and name in scope.functions:
            return self.defined_call(name, scope)
        if name in REWRITTEN and has_bracket and scope and scope.declares(name):
            raise two_readings(f"the function {name}", f"the model's own {name} as a factor, {name}*(...)")
        if name in FUNCTIONS or (name in REWRITTEN and (has_bracket or (scope and not scope.declares(name)))):
            return self.call(name)
        self.skip_time_argument(name)
        if scope and self.next.text == "(" and not self.next.spaced and not scope.knows(name):
            raise ExpressionError(scope.why_undefined(name)) if scope.as_product(name) else not_a_function(name, scope)
        return Node("name", text=name)

    def call(self, function: str) -> Node:
        """Such as `sin(x)` or `sin²(x)`."""
        exponent = None
        if self.next.kind == "superscript":
            exponent = self.superscript()
        elif self.take("^"):
            exponent = self.nested(self.atom)
        if self.next.text not in BRACKETS:
            raise ExpressionError(f"'{function}' is a function: write {function}(...).")
        if exponent and exponent.op != "number":
            raise two_readings(f"a power, {function}(...)^(...)", "the inverse function, which is not available")
        node = built_in_call(function, self.arguments())
        return Node("^", (node, exponent)) if exponent else node

    def defined_call(self, function: str, scope: Scope) -> Node:
        """A function of time alone may leave its argument out, as a variable may."""
        wanted = scope.functions[function]
        if wanted == (scope.time,) and self.next.text != "(":
            return Node("call", (Node("name", text=wanted[0]),), function)
        arguments = self.arguments() if self.next.text in BRACKETS else []
        if len(arguments) != len(wanted):
            raise ExpressionError(f"'{function}' is defined as a function: write {function}({', '.join(wanted)}).")
        if wanted == (scope.time,) and not is_a_time(arguments[0], scope):
            raise two_readings(f"the product {function}({scope.time})*(...)", f"{function} at another time")
        return Node("call", tuple(arguments), function)

    def nested(self, level: Callable[[], Node]) -> Node:
        self.nesting += 1
        if self.nesting > MAX_EXPRESSION_NESTING:
            raise ExpressionError(f"the expression is nested more than {MAX_EXPRESSION_NESTING} deep.")
        node = level()
        self.nesting -= 1
        return node

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self, *wanted: str) -> str:
        token = self.next
        if token.kind != "sign" or token.text not in wanted:
            return ""
        self.position += 1
        return token.text

    def expect(self, wanted: str) -> None:
        if self.next.text == wanted:
            self.position += 1
        else:
            raise self.unexpected("The brackets do not match." if self.next.text in ("", *BRACKETS.values()) else "")

    def unexpected(self, advice: str) -> ExpressionError:
        token = self.next
        if token.kind == "end":
            return ExpressionError(f"{quoted(self.text)} ends too soon. {advice}")
        cause = f"unexpected {quoted(self.text[token.start :][: len(token.text)])} at character {token.start + 1}"
        return ExpressionError(f"{cause} of {quoted(self.text)}. {_HINTS.get(token.text, advice)}".rstrip())
