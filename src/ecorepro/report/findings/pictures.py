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

    def automatic(self, group: Sequence[ClaimRow]) -> Picture:
        lead = leading_claim(group)
        card = card_path(lead), f"{lead.place}: as printed, and as computed."
        if lead.kind == "formula" and lead.cause in ("misprint", "source-damage"):
            return card  # The two formulas show it better than a plot.
        figure = self._figures.get(lead.item) if lead.kind != "formula" else None
        return self._of_claims(group) or figure or card

    def wanted(self, finding_id: str, picture: findings_file.Picture) -> Picture | None:
        """What the paper's folder asks for, with a default caption. None if the claim that it names has no picture."""
        if picture.figure:
            return self._figures[picture.figure]
        if picture.claim:
            claims = named(self._claims, picture.claim)
            return self._of_claims(claims) if claims else None
        return own_path(finding_id), ""

    def _of_claims(self, claims: Sequence[ClaimRow]) -> Picture | None:
        """The plane that holds most of the cells, or the first evidence, the leading claim's if it has any."""
        lead = leading_claim(claims)
        if lead.kind == "cell":
            ((item, group), _), *_ = Counter((c.item, c.group) for c in claims if c.kind == "cell").most_common()
            return plane_picture(lead.paper, item, group)
        for claim in (lead, *claims):
            if shown := self._with_evidence.get(claim.claim_id) or self._with_evidence.get(claim.finding):
                return evidence_path(shown), f"What we computed for {shown.item}."
        return None
