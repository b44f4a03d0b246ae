"""Write to a terminal that cannot show every character, by spelling out those that it lacks."""

import codecs
import io
import re
import unicodedata
from typing import TextIO

_HANDLER = "ecorepro-spell-out"
_SIGNS = {
    "±": "+/-",
    "≈": "~=",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "×": "*",
    "·": "*",
    "→": "->",
    "∂": "d",
    "∞": "infinity",
    "²": "^2",
    "³": "^3",
    "⁄": "/",
    **dict.fromkeys("‐‑‒–—−─", "-"),
    **dict.fromkeys("“”„", '"'),
    **dict.fromkeys("‘’′", "'"),
}
_GREEK = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?([A-Z]+)")


def write_any_text(*streams: TextIO) -> None:
    """Let the streams take text that their encoding cannot hold."""
    codecs.register_error(_HANDLER, _replace)
    for stream in streams:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def in_ascii(character: str) -> str:
    """`+/-` for ±, `alpha` for α, `e` for é; failing that, its escape, such as `\\u6c34`."""
    if character in _SIGNS:
        return _SIGNS[character]
    if greek := _GREEK.match(unicodedata.name(character, "")):
        letter = greek[2].replace("LAMDA", "LAMBDA")
        return letter.lower() if greek[1] == "SMALL" else letter.capitalize()
    parts = unicodedata.normalize("NFKD", character)
    if parts != character:
        return "".join(in_ascii(part) for part in parts)
    return "" if unicodedata.combining(character) else character.encode("ascii", "backslashreplace").decode()


def _replace(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(in_ascii, error.object[error.start : error.end])), error.end
