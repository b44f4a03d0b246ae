"""`ecorepro baseline`: what has moved against the committed verdicts."""

from pathlib import Path
from typing import Annotated

import typer

from ecorepro.cli.options import RESULTS, Results
from ecorepro.reading.errors import InputError


def baseline(
    results: Results = RESULTS,
    update: Annotated[
        bool, typer.Option("--update", help="Rewrite the baseline, the README's answers and the findings page.")
    ] = False,
    picture: Annotated[
        str | None, typer.Option(metavar="PATH", help="With --update: the README's picture, a PNG inside the results.")
    ] = None,
    project: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The checkout that holds baseline/. By default, this one.")
    ] = None,
) -> None:
    """Show which verdicts and causes have moved against the baseline. Exits with 1 if any has."""
    from ecorepro.audit.words import counted, listed
    from ecorepro.reading.locations import project_root
    from ecorepro.report import baseline as record
    from ecorepro.report.recorded import read_findings
    from ecorepro.report.verdict_list import moves, verdicts_of

    project = project or project_root()
    if update:
        print(f"Wrote {listed(record.update(project, results, picture))}.")
        claims = record.standard_results(results).claims
        for notice in (notice for own in read_findings(results, claims).values() for notice in own.withheld):
            print(notice)
        return
    if picture is not None:
        raise InputError("--picture", "", "it only applies with --update.")
    recorded, committed = record.standard_results(results), record.baseline_verdicts(project)
    before = {claim_id: old for claim_id, old in committed.items() if claim_id.partition("/")[0] in recorded.folders}
    moved = moves(before, verdicts_of(recorded.claims))
    for claim_id, old, new in moved:
        print(f"{claim_id}: {old} -> {new}")
    if left_out := dict.fromkeys(claim_id.partition("/")[0] for claim_id in committed if claim_id not in before):
        print(f"Not in these results, and so not compared: {listed(left_out)}.")
    if moved:
        print(f"{counted(len(moved), 'claim')} moved. If that is intended, run `ecorepro baseline --update`.")
        raise typer.Exit(1)
    print(f"Nothing moved in {counted(len(before), 'claim')}.")
