"""What the sentences of proofs share with those of the audit."""

from collections.abc import Iterable


def listed(parts: Iterable[str], word: str = "and") -> str:
    """`a`, `a and b`, `a, b and c`."""
    *others, last = list(parts) or [""]
    return f"{', '.join(others)} {word} {last}" if others else last
