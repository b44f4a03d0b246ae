"""Load a paper's folder, checking everything that can be checked without simulating."""

import os
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from ecorepro.models.model import Model, model_files, read_model
from ecorepro.papers.check_claims import check_claims
from ecorepro.papers.check_experiments import check_experiments, check_labels
from ecorepro.papers.check_formulas import load_formulas
from ecorepro.papers.check_items import check_items
from ecorepro.papers.check_wording import check_fitted, check_species
from ecorepro.papers.checker import Checker
from ecorepro.papers.formula import Formula
from ecorepro.papers.paper_file import PaperFile, Table
from ecorepro.papers.published import CellRow, EndRow, read_cells, read_ends
from ecorepro.papers.salvage import salvage
from ecorepro.reading.errors import InputError, Problem, collect, quoted, suggest
from ecorepro.reading.locations import has_yaml, visible
from ecorepro.reading.names import is_safe_name
from ecorepro.reading.yaml_file import Document, read_document
from ecorepro.table_files.headings import match_name
from ecorepro.table_files.table_file import SUFFIXES


@dataclass(frozen=True)
class Paper:
    """A checked paper. `models` is keyed by file name without its suffix; `cells` and `ends` by the table's item."""

    name: str
    folder: Path
    file: PaperFile
    models: dict[str, Model]
    cells: dict[str, list[CellRow]]
    ends: dict[str, list[EndRow]]
    formulas: list[Formula]


def find_papers(folder: str | Path) -> list[Path]:
    """The folder itself if it is a paper's, or else the papers' folders in it."""
    folder = Path(folder)
    if not folder.is_dir():
        nearby = [other.name for other in folder.parent.glob("*") if other.is_dir()]
        raise InputError(folder, "", "there is no such folder." + suggest(folder.name, nearby))
    if has_yaml(folder, "paper"):
        return [folder]
    papers = sorted(path for path in folder.glob("[!.]*") if os.access(path, os.R_OK) and has_yaml(path, "paper"))
    if not papers:
        raise InputError(folder, "", "neither this folder nor any folder in it holds a paper.yaml.")
    return papers


def load_paper(folder: str | Path) -> Paper:
    """Raises InputError with every problem in the folder."""
    folder = Path(folder)
    name = folder.resolve().name if folder.name in ("", "..") else folder.name
    problems: list[Problem] = []
    if not folder.is_dir():
        raise InputError(folder, "", "there is no such folder. Give the folder that holds paper.yaml.")
    if not is_safe_name(name):
        cause = "the folder's name goes into claim ids and links: use only letters, digits, '.', '_' and '-'."
        problems.append(Problem(str(folder), "", cause))

    # Format 1 passed over SBML files. One that is no model for us counts only if something else is wrong, as it is
    # when the paper names that file.
    sbml_problems: list[Problem] = []
    models, unread_models = _read_models(folder, name, problems, sbml_problems)
    checker = None
    with collect(problems):
        checker = _check_file(read_document(folder / "paper.yaml"), models, unread_models, problems)
    cells, ends = _read_published(folder, checker) if checker else ({}, {})
    formulas: list[Formula] = []
    if not unread_models:
        with collect(problems):
            formulas = load_formulas(folder, models)
    if checker:
        formula_ids = {formula.id.casefold() for formula in formulas}
        for index, claim in enumerate(checker.file.claims):
            if claim.id.casefold() in formula_ids:
                checker.report(("claims", index, "id"), f"duplicate claim id {quoted(claim.id)}, also a formula's.")
    if problems or checker is None:
        raise InputError.of(sbml_problems + problems)
    return Paper(name, folder, _with_rule_spellings(checker.file), models, cells, ends, formulas)


def published_path(folder: Path, name: str) -> Path:
    """The file in published/ that a table names. `x.csv` may be there as `x.tsv`, `x.xlsx` or `x.parquet`."""
    present = visible(folder / "published", *SUFFIXES)
    stem = Path(name).stem if Path(name).suffix.lower() in SUFFIXES else name
    matches = [path for path in present if path.stem == stem and Path(name).name == name]
    if not matches:
        advice = suggest(name, [path.name for path in present])
        raise InputError("", "", f"there is no file {quoted(name)} in published/.{advice}")
    if len(matches) > 1:
        raise InputError("", "", f"published/ holds {' and '.join(path.name for path in matches)}. Keep one of them.")
    return matches[0]


def _read_models(
    folder: Path, paper: str, problems: list[Problem], sbml_problems: list[Problem]
) -> tuple[dict[str, Model], set[str]]:
    """The models, and the names of the YAML files that could not be read. A YAML file hides an SBML namesake."""
    models: dict[str, Model] = {}
    paths = model_files(folder / "models")
    in_yaml = {path.stem for path in paths if path.suffix.lower() in (".yaml", ".yml")}
    for path in paths:
        is_yaml = path.suffix.lower() in (".yaml", ".yml")
        if not is_yaml and path.stem in in_yaml:
            continue
        with collect(problems if is_yaml else sbml_problems):
            if not is_safe_name(path.stem):
                raise InputError(path, "", "name a model's file with letters, digits, '.', '_' and '-' only.")
            if path.stem in models:
                raise InputError(path, "", "another model's file has the same name. Keep one of them.")
            models[path.stem] = read_model(path, f"{paper}/{path.stem}")
    return models, in_yaml.difference(models)


def _check_file(
    document: Document, models: dict[str, Model], unread_models: set[str], problems: list[Problem]
) -> Checker | None:
    pruned, file, misfits = salvage(document)
    problems += misfits
    if file is None:
        return None
    written = document.data.get("experiments")
    unread_experiments = set(written if isinstance(written, dict) else ()).difference(file.experiments)
    unread_labels = document.data.get("labels") is not None and file.labels is None
    checker = Checker(pruned, file, models, problems, unread_models, unread_experiments, unread_labels)
    for check in (check_species, check_fitted, check_labels, check_experiments, check_claims, check_items):
        check(checker)
    return checker


def _read_published(folder: Path, checker: Checker) -> tuple[dict[str, list[CellRow]], dict[str, list[EndRow]]]:
    cells = {}
    # A ranges table may show computed ends alone.
    ends: dict[str, list[EndRow]] = {table.item: [] for table in checker.file.tables if table.show == "ranges"}
    for index, table in enumerate(checker.file.tables):
        if not table.published:
            continue
        try:
            path = published_path(folder, table.published)
        except InputError as error:
            checker.report(("tables", index, "published"), error.problems[0].cause)
            continue
        with collect(checker.problems):
            if table.show == "ranges":
                ends[table.item] = read_ends(path, _axes(checker.file, table))
            elif table.show == "cells" and checker.file.labels:
                cells[table.item] = read_cells(path, _axes(checker.file, table), _labels(checker.file))
    return cells, ends


def _axes(file: PaperFile, table: Table) -> dict[str, Collection[str] | None]:
    return {key: getattr(file.experiments.get(name), "vary", None) for key, name in table.experiments.items()}


def _labels(file: PaperFile) -> Collection[str]:
    return dict.fromkeys(rule.label for rule in file.labels.rules) if file.labels else ()


def _with_rule_spellings(file: PaperFile) -> PaperFile:
    tables = [
        table.model_copy(update={"labels": [match_name(label, _labels(file)) or label for label in table.labels]})
        for table in file.tables
    ]
    return file.model_copy(update={"tables": tables})
