"""Draw the pictures that findings have beyond the regenerated figures and the claims' evidence."""

from collections.abc import Sequence
from pathlib import Path

from ecorepro.audit.claims import ClaimRow
from ecorepro.audit.data import Data
from ecorepro.figures.cards import Entry, card_page
from ecorepro.figures.draw import figure_page
from ecorepro.figures.page import Page
from ecorepro.figures.style import house_style
from ecorepro.papers.findings_file import Picture
from ecorepro.papers.paper_file import Figure
from ecorepro.report.details import result_of
from ecorepro.report.findings.finding import Finding
from ecorepro.report.findings.pictures import DRAWN, card_path, own_path
from ecorepro.report.findings.texts import read_texts


def draw_findings(findings: Sequence[Finding], claims: Sequence[ClaimRow], data: Data, folder: Path) -> None:
    """Of one paper. `folder` is what will become DRAWN in the results."""
    wanted = {f"{data.paper.name}/{text.id}": text.picture for text in read_texts(data.paper).findings}
    by_id = {claim.claim_id: claim for claim in claims}
    with house_style():
        for finding in findings:
            lead, picture = by_id[finding.leading_claim], wanted.get(finding.finding_id)
            if picture and finding.picture == own_path(finding.finding_id):
                page = _own_page(picture, data)
            elif finding.picture == card_path(lead):
                page = _claim_card(lead)
            else:
                continue
            page.save(folder / Path(finding.picture).relative_to(DRAWN))


def _own_page(picture: Picture, data: Data) -> Page:
    if picture.panels:
        return figure_page(Figure(item="", caption=picture.caption, panels=picture.panels), data)
    return card_page([Entry(label, tex, tex) for label, tex in picture.formulas.items()])


def _claim_card(claim: ClaimRow) -> Page:
    printed = claim.published if claim.kind == "formula" else claim.says
    computed = Entry("From the equations" if claim.derived_tex else "Computed", claim.derived_tex, result_of(claim))
    return card_page([Entry("As printed", claim.printed_tex, printed), computed])
