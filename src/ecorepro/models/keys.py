"""Read the keys of a model file: `dx/dt` and `x'` among the equations, `x(0)` at the start, `f(u)` as a definition."""

import re
import unicodedata

from ecorepro.expressions.tokens import NAME, untypeset
from ecorepro.reading.letters import plain_name

_OF_TIME = rf"(?:\((?P<argument>{NAME})\))?"
_RATES = [
    re.compile(pattern)
    for pattern in (
        rf"d(?P<variable>{NAME}){_OF_TIME}/d(?P<time>{NAME})",
        rf"d[(\[](?P<variable>{NAME}){_OF_TIME}[)\]]/d(?P<time>{NAME})",
        rf"d/d(?P<time>{NAME})[(\[](?P<variable>{NAME}){_OF_TIME}[)\]]",
        rf"\\frac\{{d(?P<variable>{NAME}){_OF_TIME}\}}\{{d(?P<time>{NAME})\}}",
        rf"(?P<variable>{NAME})'{_OF_TIME}",
    )
]
_PRIMES = str.maketrans(dict.fromkeys("\u2032\u2019\u02b9\u02bc\u00b4", "'"))
_DOT_ABOVE = "\u0307"


def rate_key(key: str) -> tuple[str, str | None]:
    """The variable, and the name of time if the key gives it. A key of no known form comes back as it is."""
    for pattern in _RATES:
        if match := pattern.fullmatch(_compact(key)):
            return match["variable"], match.groupdict().get("time") or match["argument"]
    return plain_name(key), None


def start_key(key: str) -> str:
    return plain_name(re.sub(r"\s*\(\s*0\s*\)$", "", key))


def definition_key(key: str) -> tuple[str, tuple[str, ...]]:
    """The name, and the names of its arguments."""
    match = re.fullmatch(r"([^()]+)\(([^()]+)\)", key)
    if match is None:
        return plain_name(key), ()
    return plain_name(match[1].strip()), tuple(plain_name(argument.strip()) for argument in match[2].split(","))


def _compact(key: str) -> str:
    """In ASCII and without spaces, with a prime for a dot above the name."""
    text = unicodedata.normalize("NFD", untypeset(key.translate(_PRIMES)))
    text = re.sub(r"\\dot\s*\{?\s*(\w+)\}?", rf"\1{_DOT_ABOVE}", text)
    # A space between two names stays, unless the first is the d of a derivative.
    text = re.sub(r"(?<![\w])d\s+|(?<=\W)\s+|\s+(?=\W)", lambda gap: gap[0].strip(), text)
    text = plain_name(text)
    if text.count(_DOT_ABOVE) == 1:
        name, bracket, rest = text.replace(_DOT_ABOVE, "").partition("(")
        return f"{name}'{bracket}{rest}"
    return text
