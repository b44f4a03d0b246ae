"""Load a model by its name, from its file or from a mapping."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ecorepro.expressions.expression import Expression, parse_expression
from ecorepro.models.model_file import ModelFile, model_problems
from ecorepro.reading.errors import InputError, unknown
from ecorepro.reading.locations import bundled_papers, visible
from ecorepro.reading.yaml_file import Document, read_document


@dataclass(frozen=True)
class Model:
    """A checked system of equations with its default parameters and start."""

    name: str
    path: Path | None
    title: str
    source: str
    assumed: tuple[str, ...]
    symbols: dict[str, str]
    variables: tuple[str, ...]
    equations: dict[str, Expression]
    parameters: dict[str, float]
    start: dict[str, float]
    clock: str | None = None
    """The name that stands for time in the equations. None if they do not depend on it."""
    start_time: float = 0.0

    @property
    def inputs(self) -> dict[str, float]:
        """Everything that a run can set, with its default: the starting values, the parameters, the starting time."""
        return self.start | self.settings

    @property
    def settings(self) -> dict[str, float]:
        """The inputs that are no variables: the parameters and then, under the clock's name, the starting time."""
        return self.parameters | ({self.clock: self.start_time} if self.clock else {})

    def __hash__(self) -> int:
        return hash((self.name, frozenset(self.equations.items()), frozenset(self.inputs.items())))


def load_model(name_or_path: str | os.PathLike[str]) -> Model:
    """A model file, or one of the bundled models, which are named `<paper>/<model>`."""
    name, path = os.fspath(name_or_path), Path(name_or_path)
    if path.suffix.lower() in (".yaml", ".yml") or os.path.isfile(path):  # noqa: PTH113  (Path.is_file can raise)
        return read_model(path, path.stem)
    named = named_models()
    if name not in named:
        raise InputError("", "", unknown("model", name, named) + " A path to a model file works too.")
    return read_model(named[name], name)


def named_models() -> dict[str, Path]:
    """The file of each bundled model."""
    folders = sorted(bundled_papers().glob("*/models"))
    return {f"{folder.parent.name}/{path.stem}": path for folder in folders for path in model_files(folder)}


def model_files(folder: Path) -> list[Path]:
    return visible(folder, ".yaml", ".yml")


def read_model(path: Path, name: str) -> Model:
    return _build(read_document(path), name, path)


def model_from_mapping(mapping: Mapping[str, Any], name: str = "model") -> Model:
    """A model from what a model file would hold."""
    return _build(Document(name, dict(mapping)), name, None)


def _build(document: Document, name: str, path: Path | None) -> Model:
    file = document.validate(ModelFile)
    if problems := [document.problem(*problem) for problem in model_problems(file)]:
        raise InputError.of(problems)
    return Model(
        name=name,
        path=path,
        title=file.title,
        source=file.source,
        assumed=tuple(file.assumed),
        symbols=dict(file.symbols),
        variables=tuple(file.equations),
        equations={variable: parse_expression(text) for variable, text in file.equations.items()},
        parameters=dict(file.parameters),
        start={variable: file.start[variable] for variable in file.equations},
    )
