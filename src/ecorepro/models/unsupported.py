"""Recognise models that are no ordinary differential equations, so that each kind gets one message that says so."""

import re
import unicodedata

from ecorepro.expressions.scope import Scope
from ecorepro.expressions.side_by_side import DELAYS
from ecorepro.expressions.tokens import tokenise, untypeset
from ecorepro.reading.letters import plain_name

_SCOPE = "a model is a system of ordinary differential equations."
_NOISE = f"noise is not supported: {_SCOPE}"
_DIFFUSION = f"diffusion and other partial derivatives are not supported: {_SCOPE}"
_DIFFERENCES = f"difference equations are not supported: {_SCOPE} Its keys are rates, such as dx/dt."
_FRACTIONAL = f"fractional derivatives are not supported: {_SCOPE}"
_HIGHER_ORDER = "a second derivative is not supported. Write two equations: x' is v, and v' is the right side."

_IN_KEYS = {
    r"∂|\\partial": _DIFFUSION,
    r"[(\[{_]\s*[tnk]\s*[+-]\s*1\b|[tnk][+-]1$|\[[tnk]\]$|^Delta\s*\w+\s*(/|$)": _DIFFERENCES,
    r"''|\"|\u2032\u2032|\u0308|\\ddot|^d\^?2\s*\w+\s*/": _HIGHER_ORDER,
    r"^(\^?[Cc]\s*)?[Dd](_\w+)?\^": _FRACTIONAL,
}
_IN_EQUATIONS = {
    r"∂|∇|\\partial|\\nabla|\bd(\^?2|²)\s*\w+\s*/\s*d[xyz]": _DIFFUSION,
    r"∫|\\int": DELAYS,
    r"_\{\s*t\s*-\s*1\s*\}|ₜ₋₁|\[\s*[tn]\s*-\s*1\s*\]": _DIFFERENCES,
    r"_\{\s*t\s*-": DELAYS,
    r"[WB]\u0307|Ẇ|Ḃ|\\dot\s*\{?[WB]": _NOISE,
}
_UNDECLARED_NAMES = {
    r"d[WB](_?\w{1,2})?|rand[a-z]*|normal|gauss(ian)?|wiener|(white_?)?noise\w*": _NOISE,
    r"(?i:lap|laplace|laplacian|del2|nabla2?|grad|div|diff)|\w+_(xx|yy|zz)": _DIFFUSION,
    r"(?i:delay|lag|past)|\w+_(tau|lag|delayed)[0-9]?": DELAYS,
}
_RANDOM_PROCESS = r"(W|B|xi|eta|zeta)_?\w?"


def unsupported_key(key: str) -> str | None:
    """The message for a key that is no name and no rate, if it shows another kind of model."""
    text = untypeset(plain_name(unicodedata.normalize("NFKD", key)))
    return next((message for pattern, message in _IN_KEYS.items() if re.search(pattern, text)), None)


def unsupported_equation(text: str, scope: Scope) -> str | None:
    """The message for an equation that could not be read, if it shows another kind of model."""
    text = untypeset(text)
    for pattern, message in _IN_EQUATIONS.items():
        if re.search(pattern, text):
            return message
    tokens = list(tokenise(text, scope))
    for place, token in enumerate(tokens):
        name, following = token.text, [other.text for other in tokens[place + 1 : place + 4]]
        if token.kind != "name" or scope.declares(name) or name.removeprefix("d") in scope.varying:
            continue
        if following == ["(", scope.time, ")"] and re.fullmatch(_RANDOM_PROCESS, name):
            return f"{_NOISE} If {name}(t) is a known function of time, give it under definitions."
        if name == "Delta" and following[0] in scope.varying:
            return _DIFFUSION
        for pattern, message in _UNDECLARED_NAMES.items():
            if re.fullmatch(pattern, name):
                return message
    return None
