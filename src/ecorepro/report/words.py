"""Numbers and lists as they stand in a sentence."""

from collections.abc import Iterable

from ecorepro.reading.names import number_text


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or f'{noun}s'}"


def listed(parts: Iterable[str]) -> str:
    """`a`, `a and b`, `a, b and c`."""
    *others, last = list(parts) or [""]
    return f"{', '.join(others)} and {last}" if others else last


def sentence(text: str) -> str:
    """With a full stop. The first letter keeps its case, since it may be a variable's name."""
    return text if not text or text.endswith((".", "?", "!")) else f"{text}."


def share(part: int, whole: int) -> str:
    """A percentage that is 0 or 100 only if the share is exactly that."""
    if 0 < part < whole and round(100 * part / whole) in (0, 100):
        return "under 1 %" if 2 * part < whole else "over 99 %"
    return f"{100 * part / whole:.0f} %"


def span(low: float, high: float) -> str:
    """With an en dash, since a spreadsheet reads `10-20` as a date."""
    return number_text(low) if low == high else joined(number_text(low), number_text(high))


def joined(low: str, high: str) -> str:
    return f"{low} to {high}" if low.startswith("-") else f"{low}–{high}"


def duration(seconds: float) -> str:
    if seconds < 100:
        return f"{seconds:.1f} s"
    return f"{seconds / 60:.1f} min" if seconds < 6000 else f"{seconds / 3600:.1f} h"
