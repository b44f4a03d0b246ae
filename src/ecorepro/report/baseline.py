"""The committed record of the standard preset's results, and the docs that are generated from it.

`project` is a checkout: it holds baseline/, README.md, docs/ and config/papers/.
"""

import re
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from ecorepro.audit.claims import ClaimRow
from ecorepro.audit.words import listed, stopped
from ecorepro.papers.paper import Paper, find_papers, load_paper
from ecorepro.reading.errors import InputError, unknown
from ecorepro.report.findings.impact import gravity
from ecorepro.report.generated_docs import PICTURE, findings_page, readme_block
from ecorepro.report.overview import Overview, overviews
from ecorepro.report.pictures import claim_pictures, figure_pictures
from ecorepro.report.recorded import Recorded, read_findings, read_recorded
from ecorepro.report.scorecard import grouped
from ecorepro.report.verdict_list import Verdicts, read_verdicts, verdicts_of, verdicts_text
from ecorepro.store import atomic_path, write_text

PRESET = "standard"
VERDICTS_FILE, SUMMARY_FILE = "baseline/verdicts.tsv", "baseline/summary.json"
README, FINDINGS = "README.md", "docs/findings.md"

_OPEN, _CLOSE = "<!-- scorecard -->", "<!-- /scorecard -->"
_BLOCK = re.compile(f"{_OPEN}.*?{_CLOSE}", re.DOTALL)


@dataclass(frozen=True)
class Summary:
    """All that the generated docs say."""

    picture: str
    """The README's picture, as a path in the results folder."""
    caption: str
    papers: list[Overview]


_SUMMARY = TypeAdapter(Summary)


def standard_results(results: Path) -> Recorded:
    recorded = read_recorded(results)
    if recorded.preset_name != PRESET:
        cause = f"these results are of the {recorded.preset_name} preset, and the baseline is of the {PRESET} one."
        raise InputError(results, "", f"{cause} Make those with `ecorepro reproduce`.")
    return recorded


def baseline_verdicts(project: Path) -> Verdicts:
    if not (project / VERDICTS_FILE).is_file():
        cause = "there is no baseline. Name a checkout with --project DIR, or write one with --update."
        raise InputError(project / VERDICTS_FILE, "", cause)
    return read_verdicts(project / VERDICTS_FILE)


def read_summary(project: Path) -> Summary:
    try:
        return _SUMMARY.validate_json((project / SUMMARY_FILE).read_bytes())
    except ValidationError:
        cause = "the file is damaged. Restore it, or delete it and run `ecorepro baseline --update`."
        raise InputError(project / SUMMARY_FILE, "", cause) from None


def stale_docs(project: Path) -> list[str]:
    """The generated docs that do not say what the baseline does."""
    wanted = _docs(project, read_summary(project))
    stale = [name for name, text in wanted.items() if not _holds(project / name, text)]
    return stale if (project / PICTURE).is_file() else [*stale, PICTURE]


def _holds(path: Path, text: str) -> bool:
    return path.is_file() and path.read_text(encoding="utf-8") == text


def update(project: Path, results: Path, picture: str | None = None) -> list[str]:
    """Returns the files written. Nothing is written unless everything can be."""
    recorded = standard_results(results)
    papers = [load_paper(folder) for folder in find_papers(project / "config" / "papers")]
    if set(recorded.folders) != {paper.name for paper in papers}:
        cause = f"these results are of {listed(recorded.folders)}, and the baseline is of "
        raise InputError(results, "", f"{cause}{listed(paper.name for paper in papers)}. Run exactly those papers.")
    summaries = overviews(papers, recorded.claims, read_findings(results, recorded.claims))
    captions = _pictures(papers, summaries, recorded.claims)
    if picture is None:
        earlier = read_summary(project).picture if (project / SUMMARY_FILE).is_file() else ""
        picture = earlier if earlier in captions else next(iter(captions), "")
    if picture not in captions:
        raise InputError("--picture", "", unknown("picture", picture, captions))
    summary = Summary(picture, captions[picture], summaries)
    texts = _docs(project, summary) | {
        VERDICTS_FILE: verdicts_text(verdicts_of(recorded.claims)),
        SUMMARY_FILE: _SUMMARY.dump_json(summary, indent=1, exclude_defaults=True).decode() + "\n",
    }
    with atomic_path(project / PICTURE) as partial:
        shutil.copyfile(results / picture, partial)
    for name, text in texts.items():
        write_text(text, project / name)
    return [*texts, PICTURE]


def _docs(project: Path, summary: Summary) -> dict[str, str]:
    readme = (project / README).read_text(encoding="utf-8") if (project / README).is_file() else ""
    block = f"{_OPEN}\n\n{readme_block(summary.papers, summary.caption)}\n\n{_CLOSE}"
    readme, found = _BLOCK.subn(lambda _: block, readme)
    if found != 1:
        raise InputError(project / README, "", f"expected one {_OPEN} and then {_CLOSE}, to put the scorecard between.")
    return {README: readme, FINDINGS: findings_page(summary.papers)}


def _pictures(papers: Sequence[Paper], summaries: Sequence[Overview], claims: Sequence[ClaimRow]) -> dict[str, str]:
    """The caption of each picture that the README can show. That of the gravest finding comes first."""
    findings = [(paper, finding) for paper in summaries for finding in paper.findings]
    captions: dict[str, str] = {}
    for overview, finding in sorted(findings, key=lambda pair: gravity(pair[1].impact)):
        captions.setdefault(finding.picture, f"{overview.short}. {stopped(finding.title)} {finding.caption}")
    by_paper = grouped(claims, "paper")
    for paper in papers:
        of_claims = [found for own in claim_pictures(paper, by_paper[paper.name]).values() for found in own]
        for path, caption in [*figure_pictures(paper).values(), *of_claims]:
            captions.setdefault(path, f"{paper.file.short}. {caption}")
    return captions
