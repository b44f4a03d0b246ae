"""A test that succeeded."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ecorepro.audit.claims import ClaimRow
from ecorepro.audit.plots import Panel

Picture = Callable[[], list[Panel]]


@dataclass(frozen=True)
class Cause:
    sentence: str
    picture: Picture | None = None
    """Draws what the cause gives beside what the equations do. Only a claim's main cause is drawn."""
    numbers: Mapping[str, float] = field(default_factory=dict)


def enter_causes(row: ClaimRow, causes: Mapping[str, Cause | None], plain: Picture | None, last: str = "") -> None:
    """`plain` draws what the equations do, where the main cause has nothing to set beside it."""
    found = {name: cause for name, cause in causes.items() if cause}
    row.set_causes({name: cause.sentence for name, cause in found.items()}, last=last)
    for cause in found.values():
        row.add_numbers(**cause.numbers)
    picture = (found[row.cause].picture if found else None) or plain
    row.finding, row.evidence = row.claim_id, picture() if picture else []
