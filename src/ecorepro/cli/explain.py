"""`ecorepro explain`: everything known of one finding or claim, as recorded or computed afresh."""

import shutil
import sys
import textwrap
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ecorepro.cli.options import RESULTS, Results
from ecorepro.cli.waiting import interruptible, off_main_thread, progress
from ecorepro.reading.errors import InputError, quoted

if TYPE_CHECKING:
    from ecorepro.audit.claims import ClaimRow
    from ecorepro.report.findings.finding import Finding
    from ecorepro.report.recorded import Recorded

_SUGGESTIONS = 5
_LISTED_CLAIMS = 25
_LABEL_WIDTH = 11


def explain(
    claim_id: Annotated[
        str, typer.Argument(metavar="ID", help="As `ecorepro findings` or `ecorepro claims` lists it.")
    ],
    results: Results = RESULTS,
    recompute: Annotated[
        bool,
        typer.Option(
            "--recompute",
            help="Simulate and judge the claim again; of a finding, its leading claim.",
        ),
    ] = False,
    folder: Annotated[
        Path | None, typer.Option("--paper-folder", metavar="DIR", help="For --recompute, if the folder has moved.")
    ] = None,
) -> None:
    """Show a finding or a claim: what was printed, what was computed, and why they differ."""
    from ecorepro.report.recorded import read_findings, read_recorded

    recorded = read_recorded(results)
    claims = {claim.claim_id: claim for claim in recorded.claims}
    findings = {one.finding_id: one for own in read_findings(results, recorded.claims).values() for one in own.findings}
    if claim_id not in claims and claim_id not in findings:
        raise _no_such(claim_id, [*findings, *claims])
    if finding := findings.get(claim_id):
        _show_finding(finding, recorded, results)
        if not recompute:
            return
        print()
    stored = claims[finding.leading_claim if finding else claim_id]
    if recompute:
        _show_recomputed(_recomputed(stored, recorded, folder), stored, recorded)
    else:
        _show_claim(stored, findings.get(stored.finding_id), recorded, results)


def _show_finding(finding: "Finding", recorded: "Recorded", results: Path) -> None:
    from ecorepro.audit.words import listed
    from ecorepro.report.finding_cards import evidence_levels, remarks
    from ecorepro.report.findings.impact import IMPACTS
    from ecorepro.report.findings.wording import items_of

    claims = [claim for claim in recorded.claims if claim.finding_id == finding.finding_id]
    _show("Id", f"{finding.finding_id} ({recorded.preset_name} preset)")
    _show("Finding", finding.title)
    _show("Impact", f"{finding.impact}: {IMPACTS[finding.impact]}.")
    _show("Where", listed(items_of(claims)))
    _show("Summary", finding.summary)
    _show("Evidence", evidence_levels(claims))
    _show("How sure", finding.how_sure)
    for label, column in (("Proof", "proof"), ("Fitted", "fitted"), ("Our copy", "note")):
        for place, text in remarks(claims, column):
            _show(label, text if column == "fitted" else f"{place}: {text}")
    if (results / finding.picture).is_file():
        _show("Picture", str(results / finding.picture), verbatim=True)
    for index, claim in enumerate(claims[:_LISTED_CLAIMS]):
        _show("" if index else "Claims", claim.claim_id, verbatim=True)
    if len(claims) > _LISTED_CLAIMS:
        command = f"ecorepro claims --finding {finding.finding_id}"
        _show("", f"and {len(claims) - _LISTED_CLAIMS:,} more, which `{command}` lists.")


def _show_claim(claim: "ClaimRow", finding: "Finding | None", recorded: "Recorded", results: Path) -> None:
    from ecorepro.figures.files import evidence_file
    from ecorepro.report.details import recompute_command, results_option

    _show_details(claim, recorded)
    if finding:
        _show("Finding", f"{finding.finding_id}: {finding.title}")
    if (plot := results / claim.paper / "evidence" / evidence_file(claim.finding or claim.claim_id)).is_file():
        _show("Plot", str(plot), verbatim=True)
    _show("Recompute", recompute_command(claim.claim_id, results_option(results)), verbatim=True)


def _show_recomputed(claim: "ClaimRow", stored: "ClaimRow", recorded: "Recorded") -> None:
    _show_details(claim, recorded)
    if (claim.verdict, claim.cause) == (stored.verdict, stored.cause):
        _show("Recomputed", "The same verdict and cause as recorded.")
    else:
        _show("Recomputed", f"The run recorded: {', '.join(filter(None, (stored.verdict, stored.cause)))}.")


def _show_details(claim: "ClaimRow", recorded: "Recorded") -> None:
    from ecorepro.report.details import details

    _show("Id", claim.claim_id)
    _show("Verdict", f"{claim.verdict} ({recorded.preset_name} preset)")
    for label, text in details(claim):
        _show(label, text)
    if claim.numbers:
        _show("Figures", ", ".join(f"{name} = {value:.6g}" for name, value in claim.numbers.items()))


def _show(label: str, text: str, verbatim: bool = False) -> None:
    """A path, an id or a command is `verbatim`, so that it can be copied whole."""
    print(f"{label:{_LABEL_WIDTH}}{text if verbatim else _wrapped(text)}")


def _wrapped(text: str) -> str:
    from ecorepro.report.escaping import one_line

    if not sys.stdout.isatty():
        return one_line(text)
    width = max(min(shutil.get_terminal_size().columns, 120) - _LABEL_WIDTH, 20)
    lines = textwrap.wrap(one_line(text), width, break_long_words=False, break_on_hyphens=False)
    return ("\n" + " " * _LABEL_WIDTH).join(lines)


def _no_such(wanted: str, ids: Sequence[str]) -> InputError:
    typed = wanted.strip().casefold()[:200]
    containing = sorted((name for name in ids if typed in name.casefold()), key=len)
    near = list(dict.fromkeys([*containing, *get_close_matches(typed, ids, _SUGGESTIONS)]))[:_SUGGESTIONS]
    advice = "`ecorepro findings` and `ecorepro claims` list them."
    if near and typed:
        advice = "\n  ".join(["Did you mean:", *near])
    return InputError("", "", f"there is no claim or finding {quoted(wanted)} in these results. {advice}")


def _recomputed(claim: "ClaimRow", recorded: "Recorded", folder: Path | None) -> "ClaimRow":
    with interruptible():
        from ecorepro.audit.recompute import recompute
        from ecorepro.papers.paper import load_paper

        folder = folder or recorded.folders[claim.paper]
        if not folder.is_dir():
            raise InputError(folder, "", "the paper's folder is not here. Name it with --paper-folder DIR.")
        paper = load_paper(folder)
        if paper.name != claim.paper:
            raise InputError(folder, "", f"the claim is of the paper in a folder named {quoted(claim.paper)}.")
        with progress("Recomputing"):
            return off_main_thread(recompute, paper, recorded.preset, claim.claim_id)
