"""A row for every table and figure, with the file that regenerates it."""

from collections.abc import Sequence
from pathlib import Path

from ecorepro.audit.words import counted
from ecorepro.figures.files import figure_file
from ecorepro.papers.paper import Paper
from ecorepro.reading.errors import InputError
from ecorepro.report.escaping import write_csv
from ecorepro.report.recorded import read_claims
from ecorepro.report.scorecard import Tally, grouped, item_tallies
from ecorepro.report.tables import table_files


def write_inventory(papers: Sequence[Paper], results: Path) -> None:
    """The status is the outcome of the item's claims, or `regenerated` where none is scored."""
    claims = grouped(read_claims(results), "paper")
    rows = [["paper", "item", "status", "path", "note"]]
    for paper in papers:
        files = {table.item: f"tables/{table_files(table)['csv']}" for table in paper.file.tables}
        files |= {figure.item: f"figures/{figure_file(figure.item, 'png')}" for figure in paper.file.figures}
        for item, tally in item_tallies(paper, claims[paper.name]).items():
            path = f"{paper.name}/{files[item]}"
            if not (results / path).is_file():
                raise InputError(results / path, "", f"the file of {item} is missing. Run the workflow again.")
            note = "An illustration on assumed values, and not scored." if paper.file.illustration else _note(tally)
            rows.append([paper.name, item, tally.outcome if tally.counts else "regenerated", path, note])
    write_csv(rows, results / "audit" / "inventory.csv")


def _note(tally: Tally) -> str:
    if not tally.counts:
        return "No claim is checked against it."
    assumed = f"; {tally.assumed:,} on assumed inputs" if tally.assumed else ""
    return f"{counted(sum(tally.counts.values()), 'claim')}: {tally.breakdown}{assumed}."
