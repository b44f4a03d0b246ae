"""`ecorepro explain`: everything known of one claim, as recorded or computed afresh."""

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
    from ecorepro.report.recorded import Recorded

_SUGGESTIONS = 5
_LABEL_WIDTH = 11


def explain(
    claim_id: Annotated[str, typer.Argument(metavar="CLAIM_ID", help="As `ecorepro claims` lists it.")],
    results: Results = RESULTS,
    recompute: Annotated[
        bool, typer.Option("--recompute", help="Simulate and judge it again, with the run's preset.")
    ] = False,
    folder: Annotated[
        Path | None, typer.Option("--paper-folder", metavar="DIR", help="For --recompute, if the folder has moved.")
    ] = None,
) -> None:
    """Show what was printed and computed for one claim, and why they differ."""
    from ecorepro.figures.files import evidence_file
    from ecorepro.report.details import details, recompute_command, results_option
    from ecorepro.report.recorded import read_recorded

    recorded = read_recorded(results)
    stored = _find(claim_id, recorded.claims)
    claim = _recomputed(stored, recorded, folder) if recompute else stored
    lines = [("Id", claim.claim_id), ("Verdict", f"{claim.verdict} ({recorded.preset_name} preset)"), *details(claim)]
    verbatim = []
    if recompute:
        same = (claim.verdict, claim.cause) == (stored.verdict, stored.cause)
        was = ", ".join(filter(None, (stored.verdict, stored.cause)))
        lines.append(("Recomputed", "The same verdict and cause as recorded." if same else f"The run recorded: {was}."))
    else:
        if (alike := sum(row.finding == claim.finding for row in recorded.claims)) > 1 and claim.finding:
            lines.append(("Group", f"{alike:,} neighbouring cells differ alike, from {claim.finding}."))
        if (plot := results / claim.paper / "evidence" / evidence_file(claim.finding)).is_file():
            verbatim.append(("Plot", str(plot)))
        verbatim.append(("Recompute", recompute_command(claim.claim_id, results_option(results))))
    for label, text in [*((label, _wrapped(text)) for label, text in lines), *verbatim]:
        print(f"{label:{_LABEL_WIDTH}}{text}")


def _wrapped(text: str) -> str:
    from ecorepro.report.escaping import one_line

    if not sys.stdout.isatty():
        return one_line(text)
    width = max(min(shutil.get_terminal_size().columns, 120) - _LABEL_WIDTH, 20)
    lines = textwrap.wrap(one_line(text), width, break_long_words=False, break_on_hyphens=False)
    return ("\n" + " " * _LABEL_WIDTH).join(lines)


def _find(claim_id: str, claims: Sequence["ClaimRow"]) -> "ClaimRow":
    by_id = {claim.claim_id: claim for claim in claims}
    if claim_id in by_id:
        return by_id[claim_id]
    typed = claim_id.strip().casefold()[:200]
    containing = sorted((name for name in by_id if typed in name.casefold()), key=len)
    near = list(dict.fromkeys([*containing, *get_close_matches(typed, by_id, _SUGGESTIONS)]))[:_SUGGESTIONS]
    advice = "\n  ".join(["Did you mean:", *near]) if near and typed else "`ecorepro claims` lists them."
    raise InputError("", "", f"there is no claim {quoted(claim_id)} in these results. {advice}")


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
