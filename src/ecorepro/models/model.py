"""Load a model by its name, from its file or from a mapping."""

import os
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ecorepro.expressions.expression import Expression
from ecorepro.models.model_file import ModelFile
from ecorepro.models.pasted import as_yaml
from ecorepro.models.system import read_system
from ecorepro.reading.errors import InputError, InputWarning, unknown
from ecorepro.reading.letters import plain_name
from ecorepro.reading.locations import bundled_papers, visible
from ecorepro.reading.yaml_file import Document, read_document

_SBML_SUFFIXES = (".xml", ".sbml")
_SUFFIXES = (".yaml", ".yml", *_SBML_SUFFIXES)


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
    """With the definitions written out."""
    parameters: dict[str, float]
    start: dict[str, float]
    clock: str | None = None
    """The name that stands for time in the equations. None if they do not depend on it."""
    start_time: float = 0.0
    declared_variables: tuple[str, ...] = ()
    """The variables in the file's order, with the clock if the file declares it as a variable with rate 1."""
    warnings: tuple[str, ...] = ()
    """Each reading that its author probably did not mean, with the file and the place."""

    @property
    def inputs(self) -> dict[str, float]:
        """Everything that a run can set, with its default: the starting values, the parameters, the starting time."""
        return self.start | self.settings

    @property
    def state_names(self) -> tuple[str, ...]:
        """The inputs that say where a run stands, so that another can go on from there: the variables and the clock."""
        return (*self.variables, self.clock) if self.clock else self.variables

    @property
    def settings(self) -> dict[str, float]:
        """The inputs that are no variables: the parameters and then, under the clock's name, the starting time."""
        return self.parameters | ({self.clock: self.start_time} if self.clock else {})

    def __hash__(self) -> int:
        return hash((self.name, frozenset(self.equations.items()), frozenset(self.inputs.items())))


def load_model(name_or_path: str | os.PathLike[str]) -> Model:
    """A model file, or one of the bundled models, which are named `<paper>/<model>`."""
    name, path = os.fspath(name_or_path), Path(name_or_path)
    if path.suffix.lower() in _SUFFIXES or os.path.isfile(path):  # noqa: PTH113  (Path.is_file can raise)
        model = read_model(path, path.stem)
    elif name in (named := named_models()):
        model = read_model(named[name], name)
    else:
        raise InputError("", "", unknown("model", name, named) + " A path to a model file works too.")
    for warning in model.warnings:
        warnings.warn(warning, InputWarning, stacklevel=2)
    return model


def named_models() -> dict[str, Path]:
    """The file of each bundled model."""
    folders = sorted(bundled_papers().glob("*/models"))
    return {f"{folder.parent.name}/{path.stem}": path for folder in folders for path in model_files(folder)}


def model_files(folder: Path) -> list[Path]:
    return visible(folder, *_SUFFIXES)


def read_model(path: Path, name: str) -> Model:
    if path.suffix.lower() in _SBML_SUFFIXES:
        from ecorepro.models.sbml_file import read_sbml  # libSBML is slow to import

        return _build(Document(str(path), read_sbml(path)), name, path)
    return _build(read_document(path, as_yaml), name, path)


def model_from_mapping(mapping: Mapping[str, Any], name: str = "model") -> Model:
    """A model from what a model file would hold."""
    return _build(Document(name, dict(mapping)), name, None)


def _build(document: Document, name: str, path: Path | None) -> Model:
    file = document.validate(ModelFile)
    system = read_system(file, document)
    if misfits := [key for key, tex in file.symbols.items() if "$" in tex or not tex.strip()]:
        raise InputError.of(
            document.problem(("symbols", key), "a symbol is TeX without dollar signs.") for key in misfits
        )
    variables = tuple(variable for variable in system.rates if variable != system.clock)
    return Model(
        name=name,
        path=path,
        title=file.title,
        source=file.source,
        assumed=tuple(file.assumed),
        symbols={plain_name(key): tex for key, tex in file.symbols.items()},
        variables=variables,
        equations={variable: system.rates[variable] for variable in variables},
        parameters=system.parameters,
        start={variable: system.start[variable] for variable in variables},
        clock=system.clock,
        start_time=system.start.get(system.clock or "", 0.0),
        declared_variables=tuple(system.rates),
        warnings=tuple(map(str, system.warnings)),
    )
