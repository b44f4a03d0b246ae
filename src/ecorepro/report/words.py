"""Numbers as the report writes them. The wording that it shares with the audit is in audit/words.py."""

from ecorepro.reading.names import number_text

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def rounded(value: float, digits: int) -> str:
    """To so many significant digits: 0.0959, 3,490 or 5.1×10⁻²⁹."""
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    if -4 <= int(exponent) < 6:
        return f"{float(f'{mantissa}e{exponent}') + 0.0:,.15g}".replace("-", "−")
    power = str(int(exponent)).translate(_SUPERSCRIPTS)
    return f"{float(mantissa):.15g}×10{power}".replace("-", "−")


def span(low: float, high: float) -> str:
    """With an en dash, since a spreadsheet reads `10-20` as a date."""
    return number_text(low) if low == high else joined(number_text(low), number_text(high))


def joined(low: str, high: str) -> str:
    return f"{low} to {high}" if low.startswith("-") else f"{low}–{high}"


def duration(seconds: float) -> str:
    if seconds < 100:
        return f"{seconds:.1f} s"
    return f"{seconds / 60:.1f} min" if seconds < 6000 else f"{seconds / 3600:.1f} h"
