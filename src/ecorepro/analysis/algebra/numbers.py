"""Conditions at one set of values, in exact arithmetic."""

from collections.abc import Iterator
from dataclasses import replace

import sympy

from ecorepro.analysis.algebra.certificate import compared_numbers
from ecorepro.analysis.algebra.derive import Unsettled
from ecorepro.analysis.algebra.scene import Point, Scene, exact
from ecorepro.analysis.algebra.text import Finding, Form, join, relate
from ecorepro.analysis.algebra.wording import number, quantity_words, sentence, told_apart, values_at
from ecorepro.expressions.expression import parse_condition
from ecorepro.expressions.printed import printed_text
from ecorepro.expressions.symbolic import to_sympy
from ecorepro.expressions.tree import COMPARISONS, Node
from ecorepro.papers.formula import PROPERTIES

_STANDINGS = {"<": "is below", ">": "is above", "=": "equals"}
_NEEDS = {"<": "be below", "<=": "be at most", ">": "be above", ">=": "be at least", "==": "equal", "!=": "differ from"}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_SHOWN_DIGITS = 7


def own_point(scene: Scene) -> Point:
    """The model's parameters, as the decimals that they stand for."""
    values = scene.model.parameters if scene.model else {}
    return {symbol: sympy.Rational(repr(values[symbol.name])) for symbol in scene.inputs if symbol.name in values}


def check_numbers(scene: Scene) -> Finding:
    """A condition on the model's own values, or without a model on printed numbers alone."""
    condition, point = str(scene.formula.printed), own_point(scene)
    try:
        holds = scene.exactly(condition, point)
        comparisons = Comparisons(scene, condition, point)
        form, reasons = comparisons.form(), comparisons.reasons()
    except TypeError:
        raise Unsettled("The condition is undefined at these numbers.") from None
    values = values_at(point, scene.symbols_in([condition]))
    if scene.model is None:
        gist = "the paper's own numbers " + ("bear this out" if holds else "disagree")
        evidence = sentence(gist if holds else f"{gist}: {reasons}")
    else:
        gist = f"the paper's values {'meet' if holds else 'do not meet'} the condition"
        evidence = sentence(gist + (f": {reasons}" if reasons else "")) + (f" They are {values}." if values else "")
    proof = compared_numbers(scene, condition, point)
    return Finding("reproduced" if holds else "differs", evidence, "", form.tex, proof=proof, gist=gist)


class Comparisons:
    """How the two sides of each comparison in a condition really stand at a point."""

    def __init__(self, scene: Scene, condition: str, point: Point) -> None:
        self.scene, self.point, self.parsed = scene, point, parse_condition(condition)
        self.values = {name: exact(scene.value(name), point) for name in self.parsed.names - set(PROPERTIES)}

    def form(self) -> Form:
        return join(map(self._form, self._comparisons(self.parsed.tree)), ", ")

    def reasons(self) -> str:
        """The comparisons that decide the condition, in words."""
        return "; ".join(dict.fromkeys(map(self._words, self._deciding(self.parsed.tree))))

    def _comparisons(self, node: Node) -> Iterator[Node]:
        if node.op not in COMPARISONS:
            for argument in node.args:
                yield from self._comparisons(argument)
        elif not any(part.text in PROPERTIES for part, _ in node.walk()):
            yield node

    def _deciding(self, node: Node) -> Iterator[Node]:
        """Of `a and b` that is false, only the false parts; of `a or b` that is true, only the true ones."""
        if node.op not in ("and", "or", "not"):
            yield from self._comparisons(node)
            return
        for argument in node.args:
            if node.op == "not" or self._holds(argument) == self._holds(node):
                yield from self._deciding(argument)

    def _holds(self, node: Node) -> bool:
        return self.scene.exactly(replace(self.parsed, tree=node), self.point)

    def _sides(self, node: Node) -> tuple[str, str, str]:
        left, right = (to_sympy(replace(self.parsed, tree=side), self.values) for side in node.args)
        if node.op == "~=":
            return number(left, _SHOWN_DIGITS), "~=" if self._holds(node) else "!=", printed_text(node.args[1])
        first, second = told_apart(left, right)
        return first, "<" if left < right else ">" if left > right else "=", second

    def _form(self, node: Node) -> Form:
        left, operator, right = self._sides(node)
        return relate(Form(left, left), Form(right, right), operator)

    def _words(self, node: Node) -> str:
        left, operator, right = self._sides(node)
        subject = quantity_words(self.scene.model).get(node.args[0].text)
        if node.op == "~=":
            opening = f"{subject or 'the computed figure'} is {left}"
            return f"{opening}, which {'rounds' if operator == '~=' else 'does not round'} to the printed {right}"
        if self.scene.model is None and node.op == "==" and operator != "=":
            return f"one place has {left} and the other {right}"
        left = f"{subject}, {left}," if subject else left
        if self._holds(self.parsed.tree):
            return f"{left} {_STANDINGS[operator]} {right}"
        needed = _OPPOSITES[node.op] if self._holds(node) else node.op
        return f"{left} would have to {_NEEDS[needed]} {right}"
