"""Turn names, numbers and users' words into strings for matplotlib, and measure them."""

import re
from collections.abc import Iterable
from functools import lru_cache

from matplotlib.cbook import is_math_text
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from ecorepro.expressions.tex import tex_name
from ecorepro.figures.style import FONTS
from ecorepro.models.model import Model

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_WORD = re.compile(r"(?<![\w'’.])[A-Za-z]\w*(?![\w'’])")
_MEASURED_SIZE = 10
_ALSO_ENGLISH = ("a", "A", "I")


def plain(text: str) -> str:
    """A user's words on one line, with dollar signs that cannot open mathtext."""
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split()).replace("$", r"\$")


def symbol(name: str, model: Model | None = None) -> str:
    """The paper's symbol, or the bare name where matplotlib cannot draw that TeX."""
    tex = tex_name(name, model)
    if tex == rf"\mathrm{{{name}}}":
        return name
    typeset = f"${tex}$"
    try:
        text_width(typeset, 10)
    except (ValueError, RecursionError):
        return plain(name)
    return typeset if is_math_text(typeset) else plain(name)


def with_symbols(text: str, names: Iterable[str] = (), model: Model | None = None) -> str:
    """`plain`, with symbols for the names, for words like `a1`, and for a letter that is given a value."""
    text, known = plain(text), set(names).difference(_ALSO_ENGLISH)
    if "\\" in text:
        return text

    def replace(word: re.Match[str]) -> str:
        is_set = len(word[0]) == 1 and (text.startswith(" =", word.end()) or text == word[0])
        is_symbol = is_set or word[0] in known or re.fullmatch(r"[A-Za-z][0-9]{1,2}", word[0])
        return symbol(word[0], model) if is_symbol else word[0]

    return _WORD.sub(replace, text)


def number(value: float, digits: int = 6) -> str:
    """Such as 0.25, −3, 10⁻⁸ or 2×10⁶."""
    mantissa, exponent = f"{value + 0.0:.{digits - 1}e}".split("e")
    mantissa = mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa
    if -4 <= int(exponent) < 5:
        return f"{float(f'{mantissa}e{exponent}'):.15g}".replace("-", "−")
    factor = {"1": "", "-1": "-"}.get(mantissa, mantissa + "×")
    return factor.replace("-", "−") + "10" + str(int(exponent)).translate(_SUPERSCRIPTS)


def text_box(text: str, size: float) -> tuple[float, float, float]:
    """The width, the height, and the depth below the baseline, in inches."""
    width, height, descent = (size * length for length in _box_per_point(text))
    return width, height, descent


@lru_cache(maxsize=8192)
def _box_per_point(text: str) -> list[float]:
    """Outlines scale with their size, so a text is measured once for all sizes."""
    font = FontProperties(family=FONTS, size=_MEASURED_SIZE, math_fontfamily="stix")
    lengths = text_to_path.get_text_width_height_descent(text, font, is_math_text(text))
    return [length / _MEASURED_SIZE / 72 for length in lengths]


def text_width(text: str, size: float) -> float:
    return text_box(text, size)[0]


def line_width(text: str, size: float) -> float:
    """As `text_width`, but word by word, since words recur and whole lines do not."""
    words = _words(text)
    return sum(text_width(word, size) for word in words) + _space(size) * (len(words) - 1)


def wrapped(text: str, width: float, size: float) -> list[str]:
    """Lines no wider than `width` inches."""
    lines: list[str] = []
    used = width
    for word in _words(text):
        word = shortened(word, width, size)
        used += _space(size) + text_width(word, size)
        if used > width:
            lines.append(word)
            used = text_width(word, size)
        else:
            lines[-1] += " " + word
    return lines


def shortened(text: str, width: float, size: float) -> str:
    """Cut off with an ellipsis if wider than `width` inches. A symbol is kept or dropped whole."""
    if line_width(text, size) <= width:
        return text
    kept, used = "", text_width("…", size)
    for piece in re.findall(r"\\\$|\$[^$]*\$|.", text):
        used += _space(size) if piece == " " else text_width(piece, size)
        if used > width:
            break
        kept += piece
    return kept + "…"


def _words(text: str) -> list[str]:
    """The pieces between which a line may break: not inside a symbol or an equation, nor after a panel's letter."""
    return re.findall(r"(?:\([a-l]\) |\\\$|\$[^$]*\$| = | ± | %|\S)+", text)


def _space(size: float) -> float:
    return 0.3 * size / 72
