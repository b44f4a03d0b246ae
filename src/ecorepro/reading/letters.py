"""Spell a paper's letters in ASCII: `α₁` is `alpha1`, and `K_{m}` is `K_m`."""

import re
import unicodedata

_SMALL = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi"
_NAMES = [*_SMALL.split(), "chi", "psi", "omega"]

GREEK = dict(zip("αβγδεζηθικλμνξοπρστυφχψω", _NAMES, strict=True))  # noqa: RUF001
GREEK |= {letter.upper(): name.capitalize() for letter, name in GREEK.items()}
SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ"

# Word processors and PDFs paste mathematical italics, and variants such as the micro sign.
_RESTYLED = ("<font>", "<wide>", "<compat>")
_LOOK_ALIKES = {"\u2206": "Δ", "\u2126": "Ω", "\u212a": "K", "\u025b": "ε"}
_INVISIBLE = dict.fromkeys("\u00ad\u200b\u2060\u2061\ufeff", "") | {"\u2062": " "}
_LETTER_OF_COMMAND = {name: letter for letter, name in GREEK.items()}


def unstyled(text: str) -> str:
    """The text with one form of each letter. TeX's `\\alpha` is one of the other forms."""
    text = re.sub(r"\\(?:var)?([A-Za-z]+)", lambda command: _LETTER_OF_COMMAND.get(command[1], command[0]), text)
    return text if text.isascii() else "".join(map(_unstyled, text))


def plain_name(text: str) -> str:
    """The name as results and commands spell it. Text that is no name stays no name."""
    braceless = re.sub(r"_\{(\w+)(?:,(\w+))?\}", r"_\1\2", unstyled(text))
    level = (unicodedata.normalize("NFKC", sign) if sign in SUBSCRIPTS else sign for sign in braceless)
    return "".join(GREEK.get(sign, sign) for sign in level)


def _unstyled(sign: str) -> str:
    if unicodedata.decomposition(sign).startswith(_RESTYLED):
        plain = unicodedata.normalize("NFKC", sign)
        return plain if len(plain) == 1 else sign
    return _LOOK_ALIKES.get(sign, _INVISIBLE.get(sign, sign))
