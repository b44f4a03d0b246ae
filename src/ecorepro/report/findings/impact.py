"""What a claim that differs means for its paper. docs/report.md gives this rule as a table."""

from collections.abc import Sequence

from ecorepro.audit.claims import CONSISTENCY, EVIDENCE_LEVELS, ILLUSTRATION, ClaimRow
from ecorepro.report.findings.repeats import first_printings

IMPACTS = {
    "overturns": "a main result does not hold",
    "qualifies": "a result holds only with a condition that the paper does not give, or a lesser statement fails",
    "slip": "a misprint or a rounding, and the conclusion stands",
    "our-side": "it rests on damage to our copy or on a choice of ours",
}
"""The gravest first."""
OVERTURNS, QUALIFIES, SLIP, OUR_SIDE = IMPACTS

_SLIP_CAUSES = ("misprint", "boundary")
_CONDITION_CAUSES = ("window", "floor", "search-limit", "start")
"""Each names a condition under which the printed answer is right in the long run."""


def is_damaged(claim: ClaimRow) -> bool:
    """Whether our copy is damaged at the claim's place, whatever its main cause."""
    return claim.reading != "as-printed" or "source-damage" in claim.causes


def impact_of(claim: ClaimRow) -> str:
    if claim.scope == ILLUSTRATION or is_damaged(claim):
        return OUR_SIDE
    if claim.scope == CONSISTENCY or claim.cause in _SLIP_CAUSES:
        return SLIP
    if claim.headline and claim.cause not in _CONDITION_CAUSES:
        return OVERTURNS
    return QUALIFIES


def gravity(impact: str) -> int:
    """0 for the gravest."""
    return list(IMPACTS).index(impact)


def leading_claim(claims: Sequence[ClaimRow]) -> ClaimRow:
    """The claim that gives a finding its impact: the gravest, and among equals a main result.

    Of several main results the best established leads. Of lesser claims the least does, so as not to overstate.
    """

    def rank(claim: ClaimRow) -> tuple[int, bool, bool, int]:
        level = EVIDENCE_LEVELS.index(claim.evidence_level)
        doubt = level if claim.headline else -level
        return gravity(impact_of(claim)), not claim.headline, claim.scope == CONSISTENCY, doubt

    return min(first_printings(claims).values(), key=rank)
