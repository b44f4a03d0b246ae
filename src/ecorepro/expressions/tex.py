"""Typeset expressions in the order that they were written. The TeX is the subset that matplotlib can draw too."""

import re
from collections.abc import Mapping
from typing import Protocol

from ecorepro.expressions.expression import Expression
from ecorepro.expressions.tree import COMPARISONS, PI, Node

_GREEK = re.compile(
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi"
    "|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega"
)
_INFIX = {"<=": r"\leq", ">=": r"\geq", "==": "=", "!=": r"\neq", "~=": r"\approx"}
_INFIX |= {"and": r"\wedge", "or": r"\vee"}
_BINDING = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "neg": 5, "*": 6, "/": 7, "^": 7}
_BINDING |= dict.fromkeys(COMPARISONS, 4)
_ATOM = 8


class HasSymbols(Protocol):
    """A model, as far as typesetting needs to know it."""

    @property
    def symbols(self) -> Mapping[str, str]:
        """The TeX of the names that have their own."""


def tex_name(name: str, model: HasSymbols | None = None) -> str:
    """The model's own symbol, or one made from the name: `alpha1` is alpha with the subscript 1."""
    if model is not None and name in model.symbols:
        return model.symbols[name]
    match = re.fullmatch(r"([A-Za-z]+)(?:_?([A-Za-z0-9]+))?", name)
    if match is None:
        return _word(name)
    return _word(match[1]) + (f"_{{{_word(match[2])}}}" if match[2] else "")


def to_tex(expression: Expression, model: HasSymbols | None = None) -> str:
    """TeX for the expression, without dollar signs."""

    def tex(node: Node, binding: int = 0) -> str:
        text = bare(node)
        scientific = node.op == "number" and "e" in node.text.lower()
        own = _BINDING["*"] if scientific else _BINDING.get(node.op, _ATOM)
        return rf"\left({text}\right)" if own < binding else text

    def bare(node: Node) -> str:
        match node.op, node.args:
            case "number", _:
                return r"\pi" if node == PI else _number(node.text)
            case "name", _:
                return tex_name(node.text, model)
            case "neg", (operand,):
                return "-" + tex(operand, _BINDING["*"])
            case "not", (operand,):
                return r"\neg " + tex(operand, _ATOM)
            case "/", (top, bottom):
                return rf"\frac{{{tex(top)}}}{{{tex(bottom)}}}"
            case "^", (base, exponent):
                raised = tex(base, _ATOM)
                if base.op == "name" and "^" in raised:
                    raised = f"{{{raised}}}"
                return f"{raised}^{{{tex(exponent)}}}"
            case "*", (left, right):
                first, second = tex(left, 0 if left.op == "neg" else _BINDING["*"]), tex(right, _BINDING["*"])
                needs_dot = re.match(r"[0-9]|\\frac\{[0-9]", second)
                return first + (r" \cdot " if needs_dot else r"\,") + second
            case "sqrt", (operand,):
                return rf"\sqrt{{{tex(operand)}}}"
            case "abs", (operand,):
                return rf"\left|{tex(operand)}\right|"
            case op, (left, right) if op in _BINDING:
                first = tex(left, _BINDING[op] + (op in COMPARISONS))
                return f"{first} {_INFIX.get(op, op)} {tex(right, _BINDING[op] + 1)}"
        return rf"\{node.op}\left({', '.join(map(tex, node.args))}\right)"

    return tex(expression.tree)


def _word(word: str) -> str:
    if _GREEK.fullmatch(word):
        return "\\" + word
    return word if len(word) == 1 or word.isdigit() else r"\mathrm{" + word.replace("_", r"\_") + "}"


def _number(text: str) -> str:
    mantissa, _, exponent = text.lower().partition("e")
    mantissa = ("0" + mantissa if mantissa.startswith(".") else mantissa).rstrip(".")
    if not exponent:
        return mantissa
    return ("" if mantissa == "1" else rf"{mantissa} \times ") + f"10^{{{int(exponent)}}}"
