"""The short summary that ends a run."""

from collections.abc import Sequence

from ecorepro.audit.claims import RECOMPUTED, VERDICTS, ClaimRow
from ecorepro.report.escaping import one_line
from ecorepro.report.overview import Overview
from ecorepro.report.scorecard import grouped, tally


def summary_text(papers: Sequence[Overview], claims: Sequence[ClaimRow], withheld: Sequence[str]) -> str:
    """The recomputed claims by verdict, each paper's answer and first finding, and any text that was withheld."""
    paragraphs = [_verdict_table(claims)] if claims else ["There are no claims to check."]
    for paper in papers if claims else ():
        lines = [f"{paper.short}: {paper.answer}. {paper.count}"]
        lines += [f"Most important finding: {finding.title}" for finding in paper.findings[:1]]
        paragraphs.append("\n  ".join(map(one_line, lines)))
    if withheld:
        advice = "Automatic wording stands in until findings.yaml is brought up to date."
        paragraphs.append("\n".join([*map(one_line, withheld), advice]))
    return "\n\n".join(paragraphs) + "\n"


def _verdict_table(claims: Sequence[ClaimRow]) -> str:
    lines = [["paper", "claims", *VERDICTS, "not scored", "findings"]]
    for paper, own in grouped(claims, "paper").items():
        scored = tally(claim for claim in own if claim.scope == RECOMPUTED).counts
        counts = [len(own), *(scored.get(verdict, 0) for verdict in VERDICTS), len(own) - sum(scored.values())]
        counts.append(len({claim.finding_id for claim in own if claim.finding_id}))
        lines.append([paper, *(f"{count:,}" for count in counts)])
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join([name.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]) for name, *cells in lines)
