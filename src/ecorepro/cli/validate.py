"""`ecorepro validate`: check papers' folders without simulating."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ecorepro.reading.errors import Problem, collect

if TYPE_CHECKING:
    from ecorepro.papers.paper import Paper


def validate(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A paper's folder, or a folder of them.")],
) -> None:
    """List every problem in a paper's folder, without simulating."""
    from ecorepro.papers.paper import find_papers, load_paper

    problems: list[Problem] = []
    for paper_folder in find_papers(folder):
        with collect(problems):
            paper = load_paper(paper_folder)
            print(f"{paper.name} is valid: {_contents(paper)}.")
    if problems:
        print(*problems, f"Found {_counted(len(problems), 'problem')}.", sep="\n", file=sys.stderr)
        raise typer.Exit(2)


def _contents(paper: "Paper") -> str:
    counts = {
        "model": len(paper.models),
        "experiment": len(paper.file.experiments),
        "claim": len(paper.file.claims),
        "formula": len(paper.formulas),
        "table": len(paper.file.tables),
        "published row": sum(map(len, paper.cells.values())) + sum(map(len, paper.ends.values())),
        "figure": len(paper.file.figures),
    }
    return ", ".join(_counted(count, noun) for noun, count in counts.items() if count) or "nothing in it yet"


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
