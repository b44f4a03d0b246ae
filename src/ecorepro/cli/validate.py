"""`ecorepro validate`: check papers' folders or a model file without simulating."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ecorepro.reading.errors import Problem, collect

if TYPE_CHECKING:
    from ecorepro.models.model import Model
    from ecorepro.papers.paper import Paper


def validate(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A paper's folder, a folder of them, or a model file.")],
) -> None:
    """List every problem in a paper's folder without simulating, and print its equations as they were read."""
    from ecorepro.models.model import read_model
    from ecorepro.papers.paper import find_papers, load_paper
    from ecorepro.report.findings.texts import read_texts

    problems: list[Problem] = []
    if folder.is_file():
        with collect(problems):
            model = read_model(folder, folder.stem)
            print(f"{folder} is valid: {_counted(len(model.variables), 'variable')}.")
            _show(model)
    for paper_folder in [] if folder.is_file() else find_papers(folder):
        with collect(problems):
            paper = load_paper(paper_folder)
            read_texts(paper)
            print(f"{paper.name} is valid: {_contents(paper)}.")
            for model in paper.models.values():
                _show(model)
    if problems:
        print(*problems, f"Found {_counted(len(problems), 'problem')}.", sep="\n", file=sys.stderr)
        raise typer.Exit(2)


def _show(model: "Model") -> None:
    from ecorepro.expressions.plain import plain_text

    declared_pi = "pi" in model.inputs
    print(f"\n  {model.name} was read as:")
    for variable, rate in model.equations.items():
        print(f"    d{variable}/d{model.clock or 't'} = {plain_text(rate.tree, name_pi=not declared_pi)}")
    if model.clock:
        print(f"    {model.clock} is time. {_seasons(model)}")
    for warning in model.warnings:
        print(f"Warning: {warning}", file=sys.stderr)


def _seasons(model: "Model") -> str:
    from ecorepro.models.forcing import season

    (length,) = season(model, {})
    if length > 0:
        return f"At the default parameters the forcing repeats with period {length:.7g}."
    return f"At the default parameters the forcing {'has no effect' if length == 0 else 'does not repeat'}."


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
