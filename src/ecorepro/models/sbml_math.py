"""Write SBML's mathematics as our expressions."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import libsbml

from ecorepro.reading.names import number_text

SUM, PRODUCT, SIGN, POWER, ATOM = range(5)
"""How tightly a text binds, loosest first."""

_OWN_FUNCTIONS = {
    libsbml.AST_FUNCTION_EXP: "exp",
    libsbml.AST_FUNCTION_LN: "log",
    libsbml.AST_FUNCTION_SIN: "sin",
    libsbml.AST_FUNCTION_COS: "cos",
    libsbml.AST_FUNCTION_TANH: "tanh",
    libsbml.AST_FUNCTION_ABS: "abs",
    libsbml.AST_FUNCTION_MIN: "min",
    libsbml.AST_FUNCTION_MAX: "max",
}
_REWRITTEN = {
    libsbml.AST_FUNCTION_TAN: "sin({0})/cos({0})",
    libsbml.AST_FUNCTION_COT: "cos({0})/sin({0})",
    libsbml.AST_FUNCTION_SEC: "1/cos({0})",
    libsbml.AST_FUNCTION_CSC: "1/sin({0})",
    libsbml.AST_FUNCTION_SINH: "(exp({0}) - exp(-({0})))/2",
    libsbml.AST_FUNCTION_COSH: "(exp({0}) + exp(-({0})))/2",
    libsbml.AST_FUNCTION_SECH: "2/(exp({0}) + exp(-({0})))",
    libsbml.AST_FUNCTION_CSCH: "2/(exp({0}) - exp(-({0})))",
    libsbml.AST_FUNCTION_COTH: "1/tanh({0})",
    libsbml.AST_FUNCTION_LOG: "log({1})/log({0})",
}
_OPERATORS = {libsbml.AST_PLUS: "+", libsbml.AST_MINUS: "-", libsbml.AST_TIMES: "*", libsbml.AST_DIVIDE: "/"}
_POWERS = (libsbml.AST_POWER, libsbml.AST_FUNCTION_POWER)


class Untranslatable(Exception):
    """A part of an SBML model that our equations cannot express."""

    def __init__(self, cause: str, place: str = "") -> None:
        super().__init__(cause)
        self.cause, self.place = cause, place


class Term(NamedTuple):
    text: str
    binding: int = ATOM

    def at_least(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


def number(value: float) -> Term:
    if not math.isfinite(value):
        raise Untranslatable(f"{value} is not a finite number.")
    return Term(number_text(value), SIGN if value < 0 else ATOM)


def negated(term: Term) -> Term:
    return Term(f"-{term.at_least(POWER)}", SIGN)


def combined(operator: str, left: Term, right: Term) -> Term:
    if operator == "^":
        return Term(f"{left.at_least(ATOM)}^{right.at_least(ATOM)}", POWER)
    if operator in "+-":
        return Term(f"{left.text} {operator} {right.at_least(PRODUCT)}", SUM)
    return Term(f"{left.at_least(PRODUCT)}{operator}{right.at_least(POWER)}", PRODUCT)


def nodes(root: libsbml.ASTNode) -> Iterator[libsbml.ASTNode]:
    pending = [root]
    while pending:
        node = pending.pop()
        yield node
        pending += _children(node)


def ids_in(root: libsbml.ASTNode) -> set[str]:
    return {node.getName() for node in nodes(root) if node.getType() == libsbml.AST_NAME}


def uses_time(root: libsbml.ASTNode) -> bool:
    return any(node.getType() == libsbml.AST_NAME_TIME for node in nodes(root))


def value_at_start(root: libsbml.ASTNode, value_of: Callable[[str], float]) -> float:
    """At time 0. libSBML knows every function of MathML, so this takes more than `Writer` does."""
    copy = root.deepCopy()
    for node in list(nodes(copy)):
        if node.getType() == libsbml.AST_FUNCTION_RATE_OF:
            raise _unsupported(node)
        if node.getType() in (libsbml.AST_NAME, libsbml.AST_NAME_TIME):
            node.setValue(value_of(node.getName()) if node.getType() == libsbml.AST_NAME else 0.0)
    return float(libsbml.SBMLTransforms.evaluateASTNode(copy))


@dataclass(frozen=True)
class Writer:
    """`name_of` gives our name for an id. `pi` is our text for π."""

    name_of: Callable[[str], str]
    time: str
    pi: str

    def term(self, node: libsbml.ASTNode) -> Term:
        kind = node.getType()
        if kind == libsbml.AST_NAME:
            return Term(self.name_of(node.getName()))
        if kind in (libsbml.AST_NAME_TIME, libsbml.AST_CONSTANT_PI):
            return Term(self.time if kind == libsbml.AST_NAME_TIME else self.pi)
        if kind == libsbml.AST_REAL_E:  # libSBML's own product of the two parts is rounded
            return number(float(f"{node.getMantissa():.17f}e{node.getExponent()}"))
        if kind in _OPERATORS:
            return _arithmetic(_OPERATORS[kind], self._arguments(node))
        if kind in _POWERS:
            base, exponent = self._arguments(node)
            is_exponential = node.getChild(0).getType() == libsbml.AST_CONSTANT_E
            return Term(f"exp({exponent.text})") if is_exponential else combined("^", base, exponent)
        if kind == libsbml.AST_FUNCTION_ROOT:
            *degree, radicand = self._arguments(node)
            if not degree or degree[0].text == "2":
                return Term(f"sqrt({radicand.text})")
            return combined("^", radicand, combined("/", Term("1"), degree[0]))
        if kind in _OWN_FUNCTIONS:
            arguments = self._arguments(node)
            if _OWN_FUNCTIONS[kind] in ("min", "max") and len(arguments) == 1:
                return arguments[0]
            return Term(f"{_OWN_FUNCTIONS[kind]}({', '.join(term.text for term in arguments)})")
        if kind in _REWRITTEN:
            return Term(_REWRITTEN[kind].format(*(term.text for term in self._arguments(node))), PRODUCT)
        if ids_in(node) or uses_time(node):
            raise _unsupported(node)
        return number(libsbml.SBMLTransforms.evaluateASTNode(node))

    def _arguments(self, node: libsbml.ASTNode) -> list[Term]:
        return [self.term(child) for child in _children(node)]


def _arithmetic(operator: str, terms: list[Term]) -> Term:
    if not terms:
        return Term("1" if operator == "*" else "0")
    if operator == "-" and len(terms) == 1:
        return negated(terms[0])
    total = terms[0]
    for term in terms[1:]:
        total = combined(operator, total, term)
    return total


def _children(node: libsbml.ASTNode) -> list[libsbml.ASTNode]:
    return [node.getChild(index) for index in range(node.getNumChildren())]


def _unsupported(node: libsbml.ASTNode) -> Untranslatable:
    name = "rateOf" if node.getType() == libsbml.AST_FUNCTION_RATE_OF else node.getName() or node.getOperatorName()
    return Untranslatable(f"the function '{name}' is not supported.")
