"""A claim's condition as a clause: `coexist and periodic` is "all three species persist on a cycle"."""

from dataclasses import dataclass

from ecorepro.audit.sentences.cast import Cast
from ecorepro.audit.sentences.outcomes import ATTRACTORS, persist
from ecorepro.audit.words import listed
from ecorepro.expressions.expression import parse_value
from ecorepro.expressions.tree import COMPARISONS, Node
from ecorepro.models.field_words import field_words

OTHER = "other_"
"""Begins the fields of the experiment that a claim compares with."""

_FLAGS = {
    "blow_up": ("the solution grows without bound", "the solution stays bounded"),
    "heteroclinic": ("the run nears a heteroclinic cycle", "the run nears no heteroclinic cycle"),
    "period_doubles": ("the period doubles", "the period does not double"),
    "period_halves": ("the period halves", "the period does not halve"),
    "fractal": ("the basin boundary is fractal", "the basin boundary is not fractal"),
    "riddled": ("the basin is riddled", "the basin is not riddled"),
}
_RELATIONS = {"<": "is below", "<=": "is at most", ">": "is above", ">=": "is at least", "==": "is", "!=": "is not"}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_NO_WORDS = "the stated comparison"
_MOST_WORDS = 24
_ARITHMETIC = {"+": "plus", "-": "minus", "*": "times", "/": "over"}


def names_in(node: Node) -> set[str]:
    return {part.text for part, _ in node.walk() if part.op == "name"}


def terms(node: Node, word: str) -> list[Node]:
    """The parts that a chain of `and`, or of `or`, joins."""
    return [term for part in node.args for term in terms(part, word)] if node.op == word else [node]


def quantity(cast: Cast, name: str) -> str:
    """A numeric field or a parameter, as a noun."""
    if name in cast.model.variables:
        return f"the starting density of {cast.name(name)}"
    if name in cast.model.inputs:
        return name
    return field_words(name, cast.model, cast.species)


@dataclass(frozen=True)
class Wording:
    """`present` is the number of species that the runs start with, or 0 if that varies."""

    cast: Cast
    present: int

    def clause(self, condition: str, holds: bool = True) -> str:
        """What is so where the condition holds, or where it fails."""
        return self._clause(parse_value(condition).tree, holds)

    def _clause(self, node: Node, holds: bool) -> str:
        if node.op == "not":
            return self._clause(node.args[0], not holds)
        if regimes := _regimes(node):
            verb = "settles" if holds else "does not settle"
            return f"the system {verb} {listed((ATTRACTORS[regime] for regime in regimes), 'or')}"
        if flag := self._flag(_flag_name(node), holds):
            return flag
        if flag := self._compared_flag(node, holds):
            return flag
        if node.op in COMPARISONS and (comparison := self._comparison(node, holds)):
            return comparison
        if names_in(node) <= self.cast.model.inputs.keys():
            return f"the parameters {'meet' if holds else 'do not meet'} the stated inequality"
        if node.op == "and" and holds:
            return self._all_of(terms(node, "and"))
        if node.op == "or" and holds and (implication := self._implication(terms(node, "or"))):
            return implication
        if node.op in ("and", "or"):
            word = "or" if (node.op == "or") == holds else "and"
            return listed(dict.fromkeys(self._clause(term, holds) for term in terms(node, node.op)), word)
        return f"{_NO_WORDS} {'holds' if holds else 'fails'}"

    def _implication(self, parts: list[Node]) -> str:
        """`periodic or K < 3` says what happens if K is at least 3."""
        on_parameters = [part for part in parts if names_in(part) <= self.cast.model.inputs.keys()]
        if len(on_parameters) != 1 or len(parts) != 2:
            return ""
        (consequence,) = (part for part in parts if part not in on_parameters)
        return f"{self._clause(consequence, True)} if {self._clause(on_parameters[0], False)}"

    def other_choice(self, condition: str, other: str) -> str:
        """How another form of a condition differs from it. Often it only has another threshold."""
        first, second = ([node for node, _ in parse_value(text).tree.walk()] for text in (condition, other))
        pairs = list(zip(first, second, strict=False))
        changes = {(own.text, new.text) for own, new in pairs if own.op == "number" and own != new}
        is_alike = all(own.op == new.op and (own.op == "number" or own.text == new.text) for own, new in pairs)
        if is_alike and len(first) == len(second) and len(changes) == 1:
            return "with {1} in place of our {0}".format(*changes.pop())
        clause = self.clause(other)
        is_plain = len(clause.split()) <= _MOST_WORDS and _NO_WORDS not in clause
        return f"if we ask instead whether {clause}" if is_plain else "with the other measure that we tried"

    def _all_of(self, parts: list[Node]) -> str:
        """Coexistence and a regime make one clause."""
        coexistence = next((part for part in parts if _flag_name(part) == "coexist"), None)
        regime = next((part for part in parts if _regimes(part)), None)
        clauses = []
        if coexistence and regime:
            where = listed((ATTRACTORS[name] for name in _regimes(regime)), "or")
            clauses.append(f"{persist(self.cast, self.present)} {where}")
            parts = [part for part in parts if part not in (coexistence, regime)]
        for part in parts:
            is_choice = part.op == "or" and not _regimes(part)
            clauses.append(f"{'either ' if is_choice else ''}{self._clause(part, True)}")
        return listed(dict.fromkeys(clauses))

    def _flag(self, name: str, holds: bool) -> str:
        everyone, variable = self.cast.everyone(self.present), name.removeprefix("extinct_")
        if name in self.cast.model.inputs:
            return ""
        if name.startswith(OTHER):
            own = Node("name", text=name.removeprefix(OTHER))
            clause = self._clause(own, holds) if _regimes(own) else self._flag(own.text, holds)
            return clause and f"in the case compared with, {clause}"
        if name == "coexist":
            return persist(self.cast, self.present) if holds else "a population is lost"
        if variable in self.cast.model.variables:
            return f"{self.cast.name(variable)} {'dies out' if holds else 'survives'}"
        if name == "interior":
            return f"there is {'an' if holds else 'no'} equilibrium with {everyone} present"
        if name == "interior_stable":
            return f"there is {'a' if holds else 'no'} stable equilibrium with {everyone} present"
        return _FLAGS[name][0 if holds else 1] if name in _FLAGS else ""

    def _compared_flag(self, node: Node, holds: bool) -> str:
        """`periodic == 1` and `periodic == 0` are ways to write `periodic` and `not periodic`."""
        if node.op != "==" or node.args[0].op != "name" or node.args[1].text not in ("0", "1"):
            return ""
        flag, is_true = node.args[0], holds == (node.args[1].text == "1")
        return self._clause(flag, is_true) if _regimes(flag) else self._flag(flag.text, is_true)

    def _comparison(self, node: Node, holds: bool) -> str:
        """Empty where a side is too long to read aloud."""
        (left, right), relation = node.args, node.op
        if not names_in(left):
            left, right, relation = right, left, _MIRRORED.get(relation, relation)
        subject, other = self._amount(left), self._amount(right)
        if not subject or not other:
            return ""
        if relation in ("<", ">") and right == Node("name", text=OTHER + left.text):
            compared = "lower" if relation == "<" else "higher"
            return f"{subject} is {compared if holds else f'no {compared}'} than in the case compared with"
        if relation not in _RELATIONS:
            return f"{subject} {'rounds' if holds else 'does not round'} to {other}"
        return f"{subject} {_RELATIONS[relation if holds else _OPPOSITE[relation]]} {other}"

    def _amount(self, node: Node, nested: bool = False) -> str:
        if node.op == "number":
            return node.text
        if node.op == "name":
            return quantity(self.cast, node.text)
        if node.op == "neg" and node.args[0].op == "number":
            return f"-{node.args[0].text}"
        if node.op in _ARITHMETIC and not nested:
            left, right = (self._amount(side, nested=True) for side in node.args)
            return f"{left} {_ARITHMETIC[node.op]} {right}" if left and right else ""
        return ""


def _flag_name(node: Node) -> str:
    """The name of a field that stands alone as a condition, which the parser writes as `name != 0`."""
    if node.op == "!=" and node.args[1] == Node("number", text="0"):
        node = node.args[0]
    return node.text if node.op == "name" else ""


def _regimes(node: Node) -> list[str]:
    """The regimes, if the condition is nothing but a choice of them."""
    names = [_flag_name(term).replace("_", "-") for term in terms(node, "or")]
    return names if all(name in ATTRACTORS for name in names) else []
