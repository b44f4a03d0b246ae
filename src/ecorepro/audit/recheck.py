"""What the rechecks of all kinds of claim share."""

import hashlib

from ecorepro.audit.claims import DIFFERS, NUMERICS, REPRODUCED, ClaimRow

STRICTER = "a hundredfold tighter tolerance and a longer horizon"


def is_rechecked(claim: ClaimRow, share: float) -> bool:
    """Every differing claim, and a share of the reproduced ones that is drawn by the claim's id."""
    draw = int.from_bytes(hashlib.sha256(claim.claim_id.encode()).digest()[:4]) / 2**32
    return claim.verdict == DIFFERS or (claim.verdict == REPRODUCED and (claim.headline or draw < share))


def enter_recheck(claim: ClaimRow, stands: bool, detail: str = "") -> None:
    """A verdict that moves becomes `undecided`."""
    outcome = "the verdict stands" if stands else f"the verdict “{claim.verdict}” does not stand"
    claim.recheck = f"With {STRICTER}, {outcome} ({detail})." if detail else f"With {STRICTER}, {outcome}."
    if not stands:
        claim.leave_undecided(NUMERICS)


def enter_opinion(claim: ClaimRow, opinion: tuple[bool | None, str]) -> None:
    agrees, text = opinion
    claim.recheck = f"{claim.recheck} {text}".strip()
    if agrees is False:
        claim.recheck += " The two solvers disagree."
        claim.leave_undecided(NUMERICS)
