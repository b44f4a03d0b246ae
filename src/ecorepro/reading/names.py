"""Text that is safe in file names, URLs and claim ids."""

import re
import unicodedata

from ecorepro.reading.limits import MAX_NAME_CHARACTERS
from ecorepro.reading.numbers import DASHES


def slug(text: str) -> str:
    """A file name for an item: `fig-3.1` for `Fig. 3.1`, `table-iii` for `Table III`."""
    letters = unicodedata.normalize("NFKD", text.translate(DASHES)).encode("ascii", "ignore").decode()
    return "-".join(re.findall(r"[a-z0-9]+(?:(?<=[0-9])\.[0-9][a-z0-9]*)*", letters.lower()))


def number_text(value: float) -> str:
    """The shortest text that reads back as the value: `2`, `2.0001`, `1e-5`. Different values never share one."""
    mantissa, _, exponent = repr(float(value) + 0.0).partition("e")
    return mantissa.removesuffix(".0") + (f"e{int(exponent)}" if exponent else "")


def is_safe_name(text: str) -> bool:
    """Whether the text can stand unchanged in a file name, a URL and a command."""
    return len(text) <= MAX_NAME_CHARACTERS and re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]*", text) is not None
