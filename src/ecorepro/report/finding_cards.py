"""What is shown with a finding: its proofs, what it rests on, and a line for each of its claims."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import isnan

from ecorepro.audit.claims import CONSISTENCY, EVIDENCE_LEVELS, PROVED, ClaimRow
from ecorepro.audit.words import counted, listed
from ecorepro.papers.paper import Paper
from ecorepro.report.details import result_of
from ecorepro.report.findings.finding import Finding
from ecorepro.report.findings.impact import leading_claim
from ecorepro.report.findings.wording import items_of
from ecorepro.report.scorecard import grouped
from ecorepro.report.words import span


@dataclass(frozen=True)
class Printed:
    """A claim, or neighbouring cells that differ alike."""

    claim_id: str
    place: str
    says: str


@dataclass(frozen=True)
class Card:
    finding: Finding
    items: list[str]
    tags: dict[str, str]
    """Such as `2 claims proved, 5 simulated` and `rechecked`, each with its meaning."""
    proofs: list[tuple[str, str]]
    """Each with its place."""
    fitted: list[str]
    notes: list[tuple[str, str]]
    """The transcription's remarks, each with its place."""
    lines: dict[str, list[Printed]]
    """What we found, and everything printed that it answers. So no result is told twice."""


def finding_card(finding: Finding, claims: Sequence[ClaimRow], paper: Paper) -> Card:
    lines: dict[str, list[Printed]] = {}
    for printed, found in _lines(claims, paper):
        lines.setdefault(found, []).append(printed)
    return Card(
        finding=finding,
        items=items_of(claims),
        tags=_tags(claims),
        proofs=remarks((claim for claim in claims if claim.scope != CONSISTENCY), "proof"),
        fitted=[text for _, text in remarks(claims, "fitted")],
        notes=remarks(claims, "note"),
        lines=lines,
    )


def remarks(claims: Iterable[ClaimRow], column: str) -> list[tuple[str, str]]:
    """Each different text of a column, after the first place that has it."""
    return [(alike[0].place, text) for text, alike in grouped(claims, column).items() if text]


def evidence_levels(claims: Sequence[ClaimRow]) -> str:
    counts = Counter("compared" if claim.scope == CONSISTENCY else claim.evidence_level for claim in claims)
    levels = [level for level in (*EVIDENCE_LEVELS, "compared") if counts[level]]
    if len(levels) == 1:
        return levels[0]
    first, *others = levels
    return ", ".join([f"{counted(counts[first], 'claim')} {first}", *(f"{counts[one]:,} {one}" for one in others)])


def _tags(claims: Sequence[ClaimRow]) -> dict[str, str]:
    lead = leading_claim(claims)
    tags = {evidence_levels(claims): "How the verdicts were reached."}
    if lead.recheck:
        tags["rechecked"] = lead.recheck
    if lead.basis == "assumed" and lead.evidence_level != PROVED:
        tags["on assumed inputs"] = lead.assumptions
    return tags


def _lines(claims: Sequence[ClaimRow], paper: Paper) -> Iterator[tuple[Printed, str]]:
    for claim in claims:
        if claim.kind == "formula":
            # A reading that mends a formula says more than the values at which it fails.
            is_mended = claim.cause in ("misprint", "source-damage")
            found = claim.explanation if is_mended else result_of(claim)
            yield Printed(claim.claim_id, claim.place, claim.says), found
        elif claim.kind != "cell":
            yield Printed(claim.claim_id, claim.place, claim.says), result_of(claim)
    rows: dict[tuple[str, str], list[ClaimRow]] = {}
    for cell in (claim for claim in claims if claim.kind == "cell"):
        rows.setdefault((cell.place, cell.computed), []).append(cell)
    for (place, label), cells in rows.items():
        says = f"“{cells[0].published}” {_cells_place(cells, paper)}."
        yield Printed(cells[0].claim_id, place, says), f"“{label}”"


def _cells_place(cells: Sequence[ClaimRow], paper: Paper) -> str:
    names = getattr(paper.file.experiments.get(cells[0].experiment), "vary", ())
    axes = zip(names, ([cell.first for cell in cells], [cell.second for cell in cells]), strict=False)
    where = listed(f"{name} = {span(min(at), max(at))}" for name, at in axes if not isnan(at[0]))
    return f"in {len(cells):,} cells within {where}" if len(cells) > 1 else f"at {where}"
