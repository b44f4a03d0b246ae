"""For each paper: does it hold, what is the most important thing that does not, and how sure are we?"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ecorepro.audit.claims import DIFFERS, RECOMPUTED, UNDECIDED, ClaimRow
from ecorepro.audit.words import counted, listed
from ecorepro.papers.paper import Paper
from ecorepro.report.findings.compile import PaperFindings
from ecorepro.report.findings.finding import Finding
from ecorepro.report.findings.impact import OUR_SIDE, OVERTURNS, QUALIFIES, SLIP, impact_of
from ecorepro.report.scorecard import Tally, cause_counts, grouped, scores, tally

NOT_SCORED = "Not scored"


@dataclass(frozen=True)
class Overview:
    """What the first page, the README and the findings page say of one paper."""

    name: str
    short: str
    title: str
    answer: str
    """To the question whether the paper holds, in a word or a few."""
    count: str
    """A sentence with the one count that backs the answer."""
    scores: dict[str, Tally]
    causes: dict[str, int]
    findings: list[Finding] = field(default_factory=list)
    holds: str = ""
    """The folder's own sentences on what does hold."""
    illustration: str = ""
    """Why the paper is not scored, if it is not."""
    caveats: list[str] = field(default_factory=list)

    @property
    def gravest(self) -> str:
        """The most important thing that does not hold."""
        if self.findings:
            return self.findings[0].title
        if self.illustration and self.caveats:
            return f"On our values: {self.caveats[0]}"
        see_page = ", but some pass over an extinction" if self.caveats else ""
        return f"No claim that we could test differs{see_page}."

    @property
    def certainty(self) -> str:
        """How sure we are of that."""
        return self.illustration or (self.findings[0].how_sure if self.findings else "")


def overviews(
    papers: Sequence[Paper], claims: Sequence[ClaimRow], findings: Mapping[str, PaperFindings]
) -> list[Overview]:
    by_paper = grouped(claims, "paper")
    return [_overview(paper, by_paper[paper.name], findings.get(paper.name, PaperFindings())) for paper in papers]


def _overview(paper: Paper, claims: Sequence[ClaimRow], found: PaperFindings) -> Overview:
    scored = [claim for claim in claims if claim.scope == RECOMPUTED]
    illustration = paper.file.illustration or ""
    return Overview(
        name=paper.name,
        short=paper.file.short,
        title=paper.file.title,
        answer=NOT_SCORED if illustration else _answer(scored),
        count="It is an illustration on assumed values." if illustration else _count(scored),
        scores=scores(paper, claims),
        causes=cause_counts(scored),
        findings=found.findings,
        holds=found.holds,
        illustration=illustration,
        caveats=list(dict.fromkeys(claim.caveat for claim in claims if claim.caveat)),
    )


def _counted_claims(scored: Sequence[ClaimRow]) -> tuple[list[ClaimRow], str]:
    """The main results or, if none is marked or can be tested, every claim; and their name."""
    main = [claim for claim in scored if claim.headline]
    return (main, "main result") if tally(main).tested else (list(scored), "claim")


def _answer(scored: Sequence[ClaimRow]) -> str:
    """docs/report.md gives this rule as a table."""
    claims, _ = _counted_claims(scored)
    counts = tally(claims)
    impacts = Counter(impact_of(claim) for claim in scored if claim.verdict == DIFFERS)
    if impacts[OVERTURNS] == counts.tested > 0:
        return "No"
    if 2 * impacts[OVERTURNS] > counts.tested:
        return "Mostly not"
    if impacts[OVERTURNS]:
        return "In part"
    on_our_side = sum(claim.verdict == DIFFERS and impact_of(claim) == OUR_SIDE for claim in claims)
    if 2 * (counts.counts.get(UNDECIDED, 0) + on_our_side) >= counts.tested:
        return "We cannot tell"
    if impacts[QUALIFIES] and not any(claim.headline for claim in claims):
        # Nobody has said which claims matter, so those that fail cannot be called lesser.
        return "In part" if counts.reproduced else "No"
    if impacts[QUALIFIES]:
        return "Yes, with qualifications"
    return "Yes, apart from slips" if impacts[SLIP] else "Yes"


def _count(scored: Sequence[ClaimRow]) -> str:
    claims, noun = _counted_claims(scored)
    counts = tally(claims)
    if not counts.tested:
        return "No claim could be tested."
    verb = "reproduces" if 1 in (counts.reproduced, counts.tested) else "reproduce"
    return f"{counts.reproduced:,} of {counted(counts.tested, noun)} {verb} as printed."


def in_all(papers: Sequence[Overview]) -> str:
    """The findings of the scored papers, counted in a sentence."""
    scored = [paper for paper in papers if not paper.illustration]
    if not any(tally.tested for paper in scored for tally in paper.scores.values()):
        return "No claim could be tested." if scored else "No paper here is scored."
    opening = f"We recomputed {counted(len(scored), 'paper')} from the printed equations"
    impacts = Counter(finding.impact for paper in scored for finding in paper.findings)
    if not impacts:
        return f"{opening}, and found nothing that differs."
    phrases = {
        OVERTURNS: ("overturns a main result", "overturn a main result"),
        QUALIFIES: ("qualifies a result", "qualify a result"),
        SLIP: ("is a slip", "are slips"),
        OUR_SIDE: ("rests on our copy or our choices", "rest on our copy or our choices"),
    }
    parts = listed(counted(impacts[impact], *forms) for impact, forms in phrases.items() if impacts[impact])
    return f"{opening}, and have {counted(impacts.total(), 'finding')}: {parts}."
