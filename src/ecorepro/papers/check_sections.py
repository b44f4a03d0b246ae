"""Check where an orbit's Poincaré section is said to lie."""

from ecorepro.models.model import Model
from ecorepro.models.values import Values
from ecorepro.papers.checker import Checker
from ecorepro.reading.yaml_file import KeyPath

SEASON = "season"


def check_section(checker: Checker, path: KeyPath, section: str | Values | None, model: Model) -> None:
    if isinstance(section, dict):
        if len(section) != 1:
            checker.report(path, "a section through a level names one variable, as in {z: 9}.")
        for name in section:
            checker.known((*path, name), "variable", name, model.variables)
    elif section == SEASON and SEASON not in model.variables:
        if model.clock is None:
            checker.report(path, "this model does not depend on time, so it has no seasons. Name a variable.")
    elif section is not None:
        checker.known(path, "variable", section, [*model.variables, *([SEASON] if model.clock else [])])
