"""The scorecard and the main findings: what the report's first page, the README and the findings page show."""

from collections.abc import Sequence
from dataclasses import dataclass

from ecorepro.audit.claims import ClaimRow
from ecorepro.papers.paper import Paper
from ecorepro.report.findings import Finding, main_findings
from ecorepro.report.scorecard import PARTLY, Tally, cause_counts, grouped, scores
from ecorepro.report.words import counted, listed


@dataclass(frozen=True)
class Overview:
    """Of one paper."""

    name: str
    short: str
    title: str
    scores: dict[str, Tally]
    causes: dict[str, int]
    findings: list[Finding]


def overviews(papers: Sequence[Paper], claims: Sequence[ClaimRow]) -> list[Overview]:
    by_paper = grouped(claims, "paper")
    return [_overview(paper, by_paper[paper.name]) for paper in papers]


def _overview(paper: Paper, claims: Sequence[ClaimRow]) -> Overview:
    file, findings = paper.file, main_findings(paper, claims)
    return Overview(paper.name, file.short, file.title, scores(paper, claims), cause_counts(claims), findings)


def answer(papers: Sequence[Overview]) -> str:
    """Which papers reproduce, in a few sentences."""
    if not any(tally.tested for paper in papers for tally in paper.scores.values()):
        return "No claim could be tested."
    whole = [paper for paper in papers if _all_reproduce(*paper.scores.values())]
    if whole:
        names = listed(_named(paper, *paper.scores.values()) for paper in whole)
        sentences = [f"Every testable claim reproduces in {names}."]
    elif len(papers) == 1:
        sentences = [f"{papers[0].short} does not reproduce in full."]
    else:
        sentences = [f"None of the {len(papers)} papers reproduces in full."]
    if in_main := [paper for paper in papers if paper not in whole and _all_reproduce(paper.scores["main"])]:
        names = listed(_named(paper, paper.scores["main"]) for paper in in_main)
        sentences.append(f"Every main result reproduces in {names}.")
    totals = []
    for measure, nouns in (("main", ["main result"]), ("items", ["table or figure", "tables and figures"])):
        if tested := sum(paper.scores[measure].tested for paper in papers):
            reproduced = sum(paper.scores[measure].reproduced for paper in papers)
            totals.append(f"{reproduced:,} of {counted(tested, *nouns)}")
    if totals:
        sentences.append(f"In all, we reproduce {listed(totals)}.")
    if partly := sum(paper.scores["items"].counts.get(PARTLY, 0) for paper in papers):
        further = counted(partly, "further table or figure reproduces", "further tables and figures reproduce")
        sentences.append(f"{further} in part.")
    return " ".join(sentences)


def _all_reproduce(*tallies: Tally) -> bool:
    return 0 < sum(tally.tested for tally in tallies) == sum(tally.reproduced for tally in tallies)


def _named(paper: Overview, *tallies: Tally) -> str:
    return paper.short + " on assumed inputs" * any(tally.assumed for tally in tallies)
