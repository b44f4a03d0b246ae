"""The names of picture files. The report links to them, so this module does not import matplotlib."""

import hashlib
import json

from ecorepro.reading.names import slug

SUFFIXES = ("png", "pdf")

_READABLE_CHARACTERS = 80


def figure_file(item: str, suffix: str) -> str:
    """A name inside figures/: `fig-3.1.png`. The suffix may come with or without its dot."""
    return f"{slug(item)}.{suffix.removeprefix('.')}"


def evidence_file(claim_id: str) -> str:
    """A name inside evidence/, for the plot of a claim's evidence."""
    return _distinct_name("claim", claim_id)


def plane_file(item: str, group: str) -> str:
    """A name inside evidence/, for one printed group of a table of cells."""
    return _distinct_name("plane", item, group)


def _distinct_name(*parts: str) -> str:
    # A slug loses letter case and signs, and `d` and `D` are different parameters.
    digest = hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:10]
    return f"{slug(' '.join(parts))[:_READABLE_CHARACTERS]}-{digest}.png"
