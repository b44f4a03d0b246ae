"""Cut typed or pasted mathematics into numbers, names and signs, all spelled in ASCII."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ecorepro.expressions.scope import Scope
from ecorepro.expressions.tree import LOGIC
from ecorepro.reading.letters import GREEK, SUBSCRIPTS, plain_name, unstyled
from ecorepro.reading.numbers import DASHES, UNSIGNED

NAME = r"[A-Za-z][A-Za-z0-9_]*"
BRACKETS = {"(": ")", "[": "]", "{": "}"}

_GREEK = "".join(GREEK)
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵝᵞᵟᶿ"
_INDEX = rf"_\{{\w+(?:,\w+)?\}}|_[{_GREEK}]|_[A-Za-z0-9]*|[{SUBSCRIPTS}]+"
# A Greek letter is a whole symbol, and a subscript ends one, so a word such as βx₁x₂ is three.
_SYMBOL = re.compile(rf"(?:[{_GREEK}][0-9]*|[A-Za-z][A-Za-z0-9]*)(?:{_INDEX})*")
_TOKEN = re.compile(
    rf"(?P<number>{UNSIGNED})|(?P<word>(?>{_SYMBOL.pattern})+)|(?P<superscript>[{_SUPERSCRIPTS}]+)"
    r"|\*\*|[<>=!~]=|\\frac|\S"
)
_SIGNS = dict.fromkeys("×·⋅∗∙•", "*") | dict.fromkeys("÷∕⁄", "/") | dict.fromkeys("≈≃≅", "~=")  # noqa: RUF001
_SIGNS |= {"≤": "<=", "≥": ">=", "≠": "!=", "√": " sqrt ", "ˆ": "^"}  # noqa: RUF001
_TEX = {
    r"\\(?:cdot|times)(?![A-Za-z])": "*",
    r"\\[dt]frac": r"\\frac",
    r"\\(?:left|right|[bB]igg?[lr]?)(?![A-Za-z])|\\(?=[{}])": "",
    r"\\[,;:! ]|\\(?=(?:exp|ln|log|sqrt|sin|cos|tan|min|max))": " ",
}


@dataclass(frozen=True)
class Token:
    kind: Literal["number", "name", "superscript", "sign", "end"]
    text: str
    start: int
    spaced: bool
    """Whether a space stands before it."""


def untypeset(text: str) -> str:
    """The text with one form of each letter and sign."""
    if "\\" in text:
        for command, plain in _TEX.items():
            text = re.sub(command, plain, text)
    return unstyled(text).translate(DASHES).translate(str.maketrans(_SIGNS))


def tokenise(text: str, scope: Scope | None) -> Iterator[Token]:
    """The tokens of `untypeset` text. The last is the end."""
    for match in _TOKEN.finditer(text):
        start = match.start()
        spaced = text[start - 1 : start].isspace()
        if match["word"] in LOGIC:
            yield Token("sign", match[0], start, spaced)
        elif match["word"]:
            for place, name in enumerate(_names(match[0], scope)):
                yield Token("name", name, start, spaced or place > 0)
        elif match["superscript"]:
            yield Token("superscript", unicodedata.normalize("NFKC", match[0]).translate(DASHES), start, spaced)
        else:
            yield Token("number" if match["number"] else "sign", match[0], start, spaced)
    yield Token("end", "", len(text), False)


def _names(word: str, scope: Scope | None) -> list[str]:
    """`βx` is a product, unless the model could mean one name by it."""
    whole, symbols = plain_name(word), [plain_name(symbol) for symbol in _SYMBOL.findall(word)]
    if scope is None or scope.declares(whole) or scope.declares("_".join(symbols)):
        return [whole]
    return symbols
