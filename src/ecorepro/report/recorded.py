"""Read the claims and findings that a run left in a results folder."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ecorepro.audit.claims import ClaimRow, claim_rows
from ecorepro.papers.findings_file import FindingsFile
from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset
from ecorepro.reading.errors import InputError
from ecorepro.reading.locations import bundled_papers
from ecorepro.report.findings.compile import PaperFindings, compile_findings
from ecorepro.report.findings.finding import finding_rows
from ecorepro.report.scorecard import grouped
from ecorepro.store import read_metadata, read_table

CLAIMS_TABLE, FINDINGS_TABLE = "audit/claims.parquet", "audit/findings.parquet"


@dataclass(frozen=True)
class Recorded:
    claims: list[ClaimRow]
    preset_name: str
    preset: Preset
    folders: dict[str, Path]
    """Where each paper of the run was read from."""


def recorded_folders(papers: Sequence[Paper]) -> dict[str, str]:
    """What the claims file keeps as `papers`. A bundled paper needs no path: every install has its own."""
    folders = {paper.name: paper.folder.absolute() for paper in papers}
    return {name: "" if path.resolve() == bundled_papers() / name else str(path) for name, path in folders.items()}


def read_claims(results: Path) -> list[ClaimRow]:
    return claim_rows(read_table(_claims_path(results)))


def read_findings(results: Path, claims: Sequence[ClaimRow]) -> dict[str, PaperFindings]:
    """By paper. Results from before there were findings get automatic ones, and the claims their `finding_id`."""
    path, by_paper = results / FINDINGS_TABLE, grouped(claims, "paper")
    if not any(claim.finding_id for claim in claims) and not path.is_file():
        return {paper: compile_findings(own, None, FindingsFile()) for paper, own in by_paper.items()}
    findings = finding_rows(read_table(path))
    return {
        paper: PaperFindings([finding for finding in findings if finding.paper == paper], **texts)
        for paper, texts in read_metadata(path)["settings"]["texts"].items()
    }


def read_recorded(results: Path) -> Recorded:
    settings = read_metadata(_claims_path(results))["settings"]
    # Older results lack the newer settings, which then take their defaults.
    preset = Preset.model_validate({name: value for name, value in settings.items() if name in Preset.model_fields})
    folders = {name: Path(folder or bundled_papers() / name) for name, folder in settings["papers"].items()}
    return Recorded(read_claims(results), settings["preset"], preset, folders)


def _claims_path(results: Path) -> Path:
    path = results / CLAIMS_TABLE
    if not path.is_file():
        advice = "Make them with `ecorepro reproduce`, or name their folder with --results DIR."
        raise InputError(results, "", f"there are no results here yet. {advice}")
    return path
