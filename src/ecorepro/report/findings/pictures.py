"""Choose the one picture that shows a finding. Paths start at the results folder."""

from collections import Counter
from collections.abc import Sequence

from ecorepro.audit.claims import ClaimRow
from ecorepro.figures.files import evidence_file
from ecorepro.papers import findings_file
from ecorepro.papers.paper import Paper
from ecorepro.report.findings.impact import leading_claim
from ecorepro.report.findings.patterns import named
from ecorepro.report.pictures import Picture, evidence_path, figure_pictures, plane_picture

DRAWN = "report/findings"
"""The folder of the pictures that are drawn for findings alone."""


def own_path(finding_id: str) -> str:
    """Of the `panels` or `formulas` that a paper's folder gives a finding."""
    return f"{DRAWN}/{finding_id}.png"


def card_path(claim: ClaimRow) -> str:
    """Of a card that sets what was printed beside what was computed."""
    return f"{DRAWN}/{claim.paper}/{evidence_file(claim.claim_id)}"


class FindingPictures:
    def __init__(self, paper: Paper | None, claims: Sequence[ClaimRow]) -> None:
        self._claims = claims
        self._with_evidence = {claim.claim_id: claim for claim in claims if claim.evidence}
        self._figures = figure_pictures(paper) if paper else {}

    def choose(
        self, finding_id: str, group: Sequence[ClaimRow], wanted: findings_file.Picture | None = None
    ) -> Picture:
        if wanted and (wanted.panels or wanted.formulas):
            return own_path(finding_id), wanted.caption
        if wanted and wanted.figure:
            return self._figures[wanted.figure]
        shown = named(self._claims, wanted.claim) if wanted and wanted.claim else []
        found = self._of_claims(shown) if shown else None
        lead = leading_claim(group)
        return found or self._of_claims(group) or (card_path(lead), f"{lead.place}: as printed, and as computed.")

    def _of_claims(self, claims: Sequence[ClaimRow]) -> Picture | None:
        lead = leading_claim(claims)
        if lead.kind == "cell":
            ((item, group), _), *_ = Counter((c.item, c.group) for c in claims if c.kind == "cell").most_common()
            return plane_picture(lead.paper, item, group)
        if lead.kind == "formula" and (lead.cause in ("misprint", "source-damage") or not lead.evidence):
            return None  # The two formulas show it better than a plot.
        for claim in (lead, *claims):
            if shown := self._with_evidence.get(claim.claim_id) or self._with_evidence.get(claim.finding):
                return evidence_path(shown), f"What we computed for {shown.place}."
        return self._figures.get(lead.item)
