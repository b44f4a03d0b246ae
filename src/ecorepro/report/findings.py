"""A paper's main findings, a sentence each, made from its claims."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import isnan

from ecorepro.audit.claims import DIFFERS, ClaimRow
from ecorepro.papers.paper import Paper
from ecorepro.report.details import result_of
from ecorepro.report.scorecard import cause_counts, footing, grouped, tally
from ecorepro.report.words import counted, listed, sentence, share, span

_LARGEST_GROUPS = 2
_APART = ("assumed", "realigned")


@dataclass(frozen=True)
class Finding:
    topic: str
    text: str
    """What we computed."""
    printed: str = ""
    """What the paper says instead, where `text` does not tell."""
    tags: list[str] = field(default_factory=list)
    """The main causes, then others that hold throughout, and `assumed` or `realigned`."""
    claim_id: str = ""
    where: dict[str, str] = field(default_factory=dict)
    """Without one claim to link to, the filters of the claims table that show them all."""


def main_findings(paper: Paper, claims: Sequence[ClaimRow]) -> list[Finding]:
    headlines = [_headline(claim) for claim in claims if claim.headline and claim.verdict == DIFFERS]
    groups = sorted(cell_groups(paper, claims), key=lambda pair: -pair[0])[:_LARGEST_GROUPS]
    largest = [finding for size, finding in groups if size > 1]
    return [*headlines, *_coexistence(paper, claims), *_cells(claims), *largest, *_ends(claims), *_rest(claims)]


def _headline(claim: ClaimRow) -> Finding:
    topic, text = claim.item, result_of(claim)
    if claim.kind == "formula" and claim.explanation:
        # Its result is a derivation. Its cause opens with the counterexample, or with the reading that mends it.
        topic, text = (
            claim.place,
            "It fails as our copy prints it. " + re.split(r"(?<=\.) (?=[A-Z])", claim.explanation)[0],
        )
    return Finding(topic or claim.item, sentence(text), sentence(claim.says), _tags([claim]), claim.claim_id)


def _tags(claims: Sequence[ClaimRow]) -> list[str]:
    apart = [word for word in _APART if any(word in (c.basis, c.reading) for c in claims)]
    shared = [cause for cause in claims[0].causes if all(cause in claim.causes for claim in claims)]
    return list(dict.fromkeys([*cause_counts(claims), *shared, *apart]))


def cell_groups(paper: Paper, claims: Sequence[ClaimRow]) -> Iterator[tuple[int, Finding]]:
    """Each group of neighbouring cells that differ alike, with its size."""
    for claim_id, cells in grouped((c for c in claims if c.kind == "cell" and c.finding), "finding").items():
        first = cells[0]
        names = getattr(paper.file.experiments.get(first.experiment), "vary", ())
        axes = zip(names, ([cell.first for cell in cells], [cell.second for cell in cells]), strict=False)
        # A printed row that misses the grid has no place on it.
        place = listed(f"{name} = {span(min(at), max(at))}" for name, at in axes if not isnan(at[0]))
        printed, computed = (
            " or ".join(dict.fromkeys(f"“{getattr(cell, side)}”" for cell in cells))
            for side in ("published", "computed")
        )
        subject = f"{len(cells):,} neighbouring cells within" if len(cells) > 1 else "The cell at"
        text = f"{subject} {place or first.place}: printed {printed}, computed {computed}."
        yield len(cells), Finding(first.item, text, tags=_tags(cells), claim_id=claim_id)


def _coexistence(paper: Paper, claims: Sequence[ClaimRow]) -> Iterator[Finding]:
    """A label can reproduce while its meaning fails."""
    listed_so = [claim for claim in claims if claim.means_coexistence and claim.regime]
    cells = list({(cell.experiment, str(cell.first), str(cell.second)): cell for cell in listed_so}.values())
    if not cells:
        return
    models = [paper.models[paper.file.experiments[name].model] for name in grouped(cells, "experiment")]
    variables = dict.fromkeys(name for model in models for name in reversed(model.variables))
    counts = {f"{name} dies out": sum(name in cell.extinct.split() for cell in cells) for name in variables}
    counts = {fate: count for fate, count in counts.items() if count}
    counts["the solution blows up"] = sum(cell.regime == "blow-up" for cell in cells)
    if undecided := sum(cell.regime == "undecided" and not cell.extinct for cell in cells):
        counts["the long run is undecided"] = undecided
    fates = [f"{fate} in {n:,} ({share(n, len(cells))})" if n else f"{fate} in none" for fate, n in counts.items()]
    if not any(cell.extinct for cell in cells):
        fates.insert(0, "no population dies out")
    text = f"Of the {counted(len(cells), 'cell')} printed as coexistence, {listed(fates)}."
    yield Finding("What the labels mean", text, where={"meaning": "fails"})


def _cells(claims: Sequence[ClaimRow]) -> Iterator[Finding]:
    cells = [claim for claim in claims if claim.kind == "cell"]
    if groups := {cell.finding for cell in cells if cell.verdict == DIFFERS}:
        yield _count("Table cells", cells, "printed label", f", in {counted(len(groups), 'group')} of neighbours")


def _ends(claims: Sequence[ClaimRow]) -> Iterator[Finding]:
    for item, ends in grouped((claim for claim in claims if claim.kind == "end"), "item").items():
        if DIFFERS in tally(ends).counts:
            yield _count(item, ends, "printed range end", item=item)


def _rest(claims: Sequence[ClaimRow]) -> Iterator[Finding]:
    for kind in ("statement", "formula"):
        others = [claim for claim in claims if claim.kind == kind and not claim.headline]
        if DIFFERS in tally(others).counts:
            further = "further " * any(claim.kind == kind and claim.headline for claim in claims)
            yield _count(f"{kind.title()}s", others, further + kind)


def _count(topic: str, claims: Sequence[ClaimRow], noun: str, clause: str = "", **where: str) -> Finding:
    """How many of these claims, all of one kind, differ, and why."""
    differing = [claim for claim in claims if claim.verdict == DIFFERS]
    count = len(differing)
    causes = ", ".join(f"{number:,} {cause}" for cause, number in cause_counts(claims).items())
    text = f"{count:,} of {counted(tally(claims).tested, noun)} differ{'s' * (count == 1)}{clause}: {causes}."
    footings = Counter(map(footing, differing))
    apart = [word if footings[word] == count else f"{footings[word]:,} {word}" for word in _APART if footings[word]]
    return Finding(topic, text, tags=apart, where={"kind": claims[0].kind, "verdict": DIFFERS, **where})
