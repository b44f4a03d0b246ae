"""How findings.yaml names claims and verdicts."""

import re
from collections.abc import Iterable

from ecorepro.audit.claims import ClaimRow


def is_named(claim_id: str, pattern: str) -> bool:
    """The id is without its paper. `*` is any text, and `table-2/a1-k` also names all that begins `table-2/a1-k/`."""
    first, *pieces = pattern.split("*")
    parts = claim_id.split("/")
    prefixes = ("/".join(parts[:length]) for length in range(1, len(parts) + 1))
    return claim_id.startswith(first) and any(_fits(prefix, first, pieces) for prefix in prefixes)


def _fits(text: str, first: str, pieces: list[str]) -> bool:
    """Whether the text is `first` and then the pieces, with any text before each."""
    if not pieces or not text.startswith(first):
        return text == first
    position = len(first)
    for piece in pieces[:-1]:
        position = text.find(piece, position)
        if position < 0:
            return False
        position += len(piece)
    return text[position:].endswith(pieces[-1])


def named(claims: Iterable[ClaimRow], *patterns: str) -> list[ClaimRow]:
    return [
        claim for claim in claims if any(is_named(claim.claim_id.partition("/")[2], pattern) for pattern in patterns)
    ]


def split_outcome(text: str) -> tuple[str, str]:
    """The verdict and the cause of `differs, window` or `differs (window)`. The cause may be empty."""
    verdict, *cause = re.split(r"[\s,()]+", text.strip(" )"), maxsplit=1)
    return verdict, "".join(cause)


def has_outcome(claim: ClaimRow, outcome: str) -> bool:
    verdict, cause = split_outcome(outcome)
    return claim.verdict == verdict and cause in ("", claim.cause)
