"""`ecorepro findings`: list the findings of a run."""

import sys
from collections import Counter
from typing import Annotated

import typer

from ecorepro.cli.options import RESULTS, Results
from ecorepro.reading.errors import InputError, unknown


def findings(
    paper: Annotated[str | None, typer.Option(metavar="P", help="Only this paper's.")] = None,
    impact: Annotated[str | None, typer.Option(metavar="I", help="overturns, qualifies, slip or our-side.")] = None,
    results: Results = RESULTS,
) -> None:
    """List what a run found, each paper's most important finding first."""
    from ecorepro.audit.words import counted
    from ecorepro.report.escaping import one_line
    from ecorepro.report.findings.impact import IMPACTS
    from ecorepro.report.recorded import read_findings, read_recorded

    recorded = read_recorded(results)
    for option, wanted, options in (("paper", paper, recorded.folders), ("impact", impact, IMPACTS)):
        if wanted is not None and wanted not in options:
            raise InputError(f"--{option}", "", unknown(option, wanted, options))
    chosen = [own for name, own in read_findings(results, recorded.claims).items() if paper in (None, name)]
    rows = [finding for own in chosen for finding in own.findings if impact in (None, finding.impact)]
    lines = [(row.finding_id, row.impact, counted(row.claims, "claim")) for row in rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for row, cells in zip(rows, lines, strict=True):
        print(*map(str.ljust, cells, widths), one_line(row.title), sep="  ")
    sys.stdout.flush()
    for notice in (notice for own in chosen for notice in own.withheld):
        print(one_line(notice), file=sys.stderr)
    if not rows:
        print("No finding matches." if impact else "There are no findings: no claim differs.", file=sys.stderr)
        return
    impacts = Counter(row.impact for row in rows)
    counts = ", ".join(f"{impacts[name]:,} {name}" for name in IMPACTS if impacts[name])
    closing = f"{counted(len(rows), 'finding')} ({recorded.preset_name} preset): {counts}."
    print(closing, "`ecorepro explain ID` shows one.", file=sys.stderr)
