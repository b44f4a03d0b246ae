"""The README's answers and the findings page, as Markdown."""

from collections.abc import Sequence

from ecorepro.audit.claims import CAUSES
from ecorepro.audit.words import counted, stopped
from ecorepro.report.escaping import markdown_table, markdown_text
from ecorepro.report.findings.finding import Finding
from ecorepro.report.findings.impact import IMPACTS
from ecorepro.report.overview import Overview, in_all
from ecorepro.report.scorecard import LEGEND, MEASURES, PARTLY, Tally

PICTURE = "docs/images/result.png"
QUESTIONS = ("Does it hold?", "What is the most important thing that does not?", "How sure are we?")


def readme_block(papers: Sequence[Overview], caption: str) -> str:
    caption = markdown_text(caption)
    return "\n\n".join([_answers(papers), markdown_text(in_all(papers)), f"![{caption}]({PICTURE})", f"*{caption}*"])


def findings_page(papers: Sequence[Overview]) -> str:
    parts = [
        "# Findings",
        "A finding is one thing that we learned about a paper, with all the claims that follow from it. The papers\n"
        "are model-transcribed and their statements are put in our words, so check a finding against the paper\n"
        "before citing it. After a run, `results/index.html` shows each with its picture, and `ecorepro explain ID`\n"
        "lists its claims. `ecorepro baseline --update` writes this page from the standard preset's results.",
        markdown_text(in_all(papers)),
        markdown_table(["Impact", "Meaning"], list(IMPACTS.items())),
    ]
    for paper in papers:
        parts += [f"## {markdown_text(paper.short)}", f"*{markdown_text(paper.title)}*"]
        # A scored paper's caveats stand on its page, beside the statements that they are about.
        caveats = paper.caveats if paper.illustration else []
        account = " ".join(filter(None, [paper.illustration or paper.count, paper.holds, *caveats]))
        parts.append(f"**Does it hold? {paper.answer}.** {markdown_text(account)}")
        parts += [part for finding in paper.findings for part in _finding(finding)]
    scored = [paper for paper in papers if not paper.illustration]
    rows = [[paper.short, *(_score(paper.scores[name], name) for name in MEASURES)] for paper in scored]
    parts += ["## The counts in detail", markdown_table(["Paper", *MEASURES.values()], rows), LEGEND]
    rows = [[cause, when, *(f"{paper.causes.get(cause, 0):,}" for paper in scored)] for cause, when in CAUSES.items()]
    parts += ["## Why claims differ", "Each claim that differs is counted once, under the first test that succeeds."]
    parts.append(markdown_table(["Cause", "Established when", *(paper.name for paper in scored)], rows))
    return "\n\n".join(parts) + "\n"


def _answers(papers: Sequence[Overview]) -> str:
    rows = [
        [paper.short, f"{paper.answer}. {paper.count}", stopped(paper.gravest), paper.certainty] for paper in papers
    ]
    return markdown_table(["Paper", *QUESTIONS], rows)


def _finding(finding: Finding) -> list[str]:
    facts = f"**{finding.impact}** · {finding.evidence} · {counted(finding.claims, 'claim')} · `{finding.finding_id}`"
    text = markdown_text(f"{finding.summary} {finding.limits}")
    return [f"### {markdown_text(finding.title)}", facts, text]


def _score(tally: Tally, measure: str) -> str:
    parts = [tally.score]
    if PARTLY in tally.counts:
        parts.append(f", +{tally.counts[PARTLY]:,} partly")
    if tally.assumed and measure != "assumed":
        parts.append(f" ({tally.assumed:,} assumed)")
    return "".join(parts)
