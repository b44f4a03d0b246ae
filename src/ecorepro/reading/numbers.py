"""Numbers and ranges as papers print them and people type them."""

import math
import re
from decimal import Decimal

from ecorepro.reading.errors import quoted
from ecorepro.reading.limits import MAX_NUMBER_CHARACTERS

UNSIGNED = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212\ufe63\uff0d", "-"))

_NUMBER = re.compile(rf"[+-]?{UNSIGNED}")
_RANGE = re.compile(rf"([+-]?{UNSIGNED})(?:\s*(?:-|to)\s*([+-]?{UNSIGNED}))?")
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DATE = re.compile(
    rf"\d{{1,4}}([-/.])\d{{1,2}}\1\d{{1,4}}(?:[ T].*)?|\d{{1,2}}[-/. ]+{_MONTH}(?:[-/. ]+\d+)?|{_MONTH}[-/. ]+\d.*",
    re.IGNORECASE,
)


def is_number(text: str) -> bool:
    """Whether the text is spelled like a number."""
    return _NUMBER.fullmatch(_plain(text)) is not None


def parse_number(text: str) -> float:
    """A finite number such as `.5`, `1e-3` or `−2`. Raises ValueError with the cause."""
    plain = _plain(text)
    if len(plain) > MAX_NUMBER_CHARACTERS or not _NUMBER.fullmatch(plain):
        raise ValueError(_why_not(plain, "a number"))
    value = float(plain)
    mantissa, _, exponent = plain.lower().partition("e")
    underflows = value == 0 and float(mantissa) != 0
    if math.isinf(value) or underflows or abs(int(exponent or 0)) > 400:
        raise ValueError(f"{quoted(plain)} is outside the range of floating-point numbers.")
    return value


def parse_range_texts(text: str) -> tuple[str, str]:
    """The two ends of a range such as `1e-3-2e-3`, with their digits as printed. A lone value is both ends."""
    plain = _plain(text)
    match = _RANGE.fullmatch(plain) if len(plain) <= 3 * MAX_NUMBER_CHARACTERS else None
    if match is None:
        raise ValueError(_why_not(plain, "a number or a range such as 10-20"))
    ends = match[1], match[2] or match[1]
    for end in ends:
        parse_number(end)
    return ends


def parse_range(text: str) -> tuple[float, float]:
    """The two ends of a range, in the printed order: a misprinted one may be reversed."""
    low, high = parse_range_texts(text)
    return float(low), float(high)


def ordered_range(text: str) -> tuple[float, float]:
    """As `parse_range`, but a reversed range is refused."""
    low, high = parse_range(text)
    if low > high:
        raise ValueError(f"the range {quoted(text)} is reversed: its first end is above its second.")
    return low, high


def last_digit(text: str) -> float:
    """The value of one unit in the last printed place: 0.001 for `.010`, 1 for `70`."""
    parse_number(text)
    return float(f"1e{Decimal(_plain(text)).as_tuple().exponent}")


def _plain(text: str) -> str:
    return text.translate(DASHES).strip()


def _why_not(text: str, wanted: str) -> str:
    if not text:
        return f"{wanted} is missing."
    cause = f"{quoted(text)} is not {wanted}."
    if len(text) > MAX_NUMBER_CHARACTERS:
        return f"{cause} A number has at most {MAX_NUMBER_CHARACTERS} characters."
    if _DATE.fullmatch(text):
        return f"{cause} It looks like a date that a spreadsheet made: format the column as text and type it again."
    if text.lower().lstrip("+-.") in ("nan", "inf", "infinity"):
        return f"{quoted(text)} is not a finite number."
    if re.search(r"\d[,' \u00a0\u202f]\d", text):
        return f"{cause} Use a decimal point and no thousands separator."
    return cause
