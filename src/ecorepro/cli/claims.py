"""`ecorepro claims`: list the claims of a run."""

import shutil
import sys
from typing import Annotated

import typer

from ecorepro.cli.options import RESULTS, Results
from ecorepro.reading.errors import InputError, unknown


def claims(
    paper: Annotated[str | None, typer.Option(metavar="P", help="Only this paper's.")] = None,
    verdict: Annotated[
        str | None, typer.Option(metavar="V", help="reproduced, differs, undecided or untestable.")
    ] = None,
    cause: Annotated[str | None, typer.Option(metavar="C", help="Only those with this main cause.")] = None,
    finding: Annotated[str | None, typer.Option(metavar="ID", help="Only those of this finding.")] = None,
    results: Results = RESULTS,
) -> None:
    """List the claims of a run, with their verdicts and causes."""
    from ecorepro.audit.claims import CAUSES, RECOMPUTED, VERDICTS
    from ecorepro.audit.words import counted
    from ecorepro.report.details import result_of
    from ecorepro.report.escaping import one_line
    from ecorepro.report.recorded import read_findings, read_recorded
    from ecorepro.report.scorecard import tally

    recorded = read_recorded(results)
    rows = recorded.claims
    filters = {"paper": (paper, recorded.folders), "verdict": (verdict, VERDICTS), "cause": (cause, CAUSES)}
    if finding is not None:
        ids = [one.finding_id for own in read_findings(results, rows).values() for one in own.findings]
        filters["finding_id"] = (finding, ids)
    for column, (wanted, options) in filters.items():
        if wanted is not None:
            if wanted not in options:
                option = column.removesuffix("_id")
                raise InputError(f"--{option}", "", unknown(option, wanted, options))
            rows = [row for row in rows if getattr(row, column) == wanted]
    if not rows:
        print("No claim matches.", file=sys.stderr)
        return
    lines = []
    for row in rows:
        apart = [
            word for word in (row.basis, row.reading, row.scope) if word not in ("stated", "as-printed", RECOMPUTED)
        ]
        printed = row.says if row.kind in ("statement", "formula") else row.published
        outcome = ", ".join(filter(None, (row.verdict, row.cause, *apart)))
        lines.append((row.claim_id, outcome, one_line(f"printed: {printed} | computed: {result_of(row)}")))
    widths = [max(len(line[column]) for line in lines) for column in (0, 1)]
    # In a terminal the texts are cut to fit; in a file or a pipe they are whole.
    room = max(shutil.get_terminal_size().columns - sum(widths) - 4, 0) if sys.stdout.isatty() else sys.maxsize
    for claim_id, outcome, text in lines:
        shown = text if len(text) <= room else f"{text[: room - 1]}…" * (room > 20)
        print(f"{claim_id:{widths[0]}}  {outcome:{widths[1]}}  {shown}".rstrip())
    sys.stdout.flush()
    scored = [row for row in rows if row.scope == RECOMPUTED]
    unscored = f"{len(rows) - len(scored):,} not scored" if len(scored) < len(rows) else ""
    counts = ", ".join(filter(None, (tally(scored).breakdown, unscored)))
    print(f"{counted(len(rows), 'claim')} ({recorded.preset_name} preset): {counts}.", file=sys.stderr)
