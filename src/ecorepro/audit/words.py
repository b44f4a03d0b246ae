"""Numbers and lists as they stand in a sentence."""

from ecorepro.analysis.words import listed as listed

_SPELLED = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or f'{noun}s'}"


def spelled(count: int) -> str:
    """In words up to nine."""
    return _SPELLED[count] if count < len(_SPELLED) else f"{count:,}"


def every(count: int, nouns: str) -> str:
    """`both starts`, `all three species`, `all 16 starts`."""
    return f"both {nouns}" if count == 2 else f"all {spelled(count)} {nouns}"


def part_of(part: int, whole: int, nouns: str) -> str:
    """`3 of the 16 starts`, or `all 16 starts`."""
    if part == whole:
        return every(whole, nouns)
    return f"{f'{part:,}' if part else 'none'} of the {whole:,} {nouns}"


def share(part: float, whole: float = 1) -> str:
    """A percentage that is 0 or 100 only if the share is exactly that."""
    if 0 < part < whole and round(100 * part / whole) in (0, 100):
        return "under 1 %" if 2 * part < whole else "over 99 %"
    return f"{100 * part / whole:.0f} %"


def figure(value: float, digits: int = 3) -> str:
    """So many significant digits, with no exponent for an everyday size: `3487`, `0.0021`, `1.8e-9`."""
    if 10**digits <= abs(value) < 1e9:
        return f"{value:.0f}"
    mantissa, _, exponent = f"{value + 0.0:.{digits}g}".partition("e")
    return mantissa + (f"e{int(exponent)}" if exponent else "")


def spread(low: float, high: float, digits: int = 3) -> str:
    """`2 to 3.5`, or one figure if both look alike."""
    return " to ".join(dict.fromkeys([figure(low, digits), figure(high, digits)]))


def stopped(text: str) -> str:
    """With a full stop."""
    return text if not text or text.endswith((".", "?", "!")) else f"{text}."


def whose_slip(settled: str | None = None) -> str:
    """We read a copy of the paper, so only the paper's own text can show that a slip is the paper's."""
    if settled:
        return f"The slip is the paper's own: {stopped(settled)}"
    return "That may be a misprint, or an error in our copy of the paper."


def joined(*sentences: str | None) -> str:
    """Each sentence once, without the empty ones."""
    return " ".join(dict.fromkeys(filter(None, sentences)))
