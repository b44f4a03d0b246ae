"""The layout of a model file, and the checks that go beyond its layout."""

import re
from collections.abc import Iterator
from typing import Literal

from pydantic import ConfigDict, Field

from ecorepro.expressions.expression import ExpressionError, parse_expression
from ecorepro.expressions.parser import NAME
from ecorepro.expressions.tree import FUNCTIONS, LOGIC
from ecorepro.models import fields
from ecorepro.papers.experiments import Strict, Values
from ecorepro.reading.errors import quoted, suggest, unknown
from ecorepro.reading.limits import MAX_NAME_CHARACTERS, MAX_PARAMETERS, MAX_VARIABLES
from ecorepro.reading.yaml_file import KeyPath

_RESULT_COLUMNS = {"regime", "extinct", "horizon", "note", "blow_up_time"}


class ModelFile(Strict):
    """An autonomous system of ordinary differential equations."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    format: Literal[1] = 1
    title: str = ""
    source: str = ""
    """Where the paper gives the equations."""
    assumed: list[str] = []
    """Each input that the paper omits and we supply."""
    equations: dict[str, str] = Field(json_schema_extra={"minProperties": 1, "maxProperties": MAX_VARIABLES})
    """Each variable's rate of change."""
    parameters: Values = Field({}, max_length=MAX_PARAMETERS)
    start: Values
    """Each variable's value at t = 0."""
    symbols: dict[str, str] = {}
    """TeX for a name, without dollar signs."""


def model_problems(file: ModelFile) -> Iterator[tuple[KeyPath, str]]:
    """Each thing wrong with the model, and the path to it."""
    if not 1 <= len(file.equations) <= MAX_VARIABLES:
        yield ("equations",), f"a model has 1 to {MAX_VARIABLES} variables, not {len(file.equations)}."
        return
    yield from _name_problems(file)
    names = [*file.equations, *file.parameters]
    for variable, text in file.equations.items():
        try:
            undefined = parse_expression(text).names.difference(names)
        except ExpressionError as error:
            yield ("equations", variable), str(error)
            continue
        for name in sorted(undefined):
            advice = " Time cannot appear: add a variable whose rate is 1." if name == "t" else suggest(name, names)
            yield ("equations", variable), f"undefined symbol {quoted(name)}: not a variable or a parameter.{advice}"
    for variable in file.equations:
        if variable not in file.start:
            yield ("start",), f"the variable {quoted(variable)} has no starting value."
    for name in file.start:
        if name not in file.equations:
            yield ("start", name), unknown("variable", name, file.equations)
    for name, tex in file.symbols.items():
        if "$" in tex or not tex.strip():
            yield ("symbols", name), "a symbol is TeX without dollar signs."


def _name_problems(file: ModelFile) -> Iterator[tuple[KeyPath, str]]:
    taken = _RESULT_COLUMNS.union(
        *(fields.field_names(group, file.equations) for group in (fields.WINDOW, *fields.BY_KIND.values()))
    )
    for block, names in (("equations", file.equations), ("parameters", file.parameters)):
        for name in names:
            if not re.fullmatch(NAME, name) or len(name) > MAX_NAME_CHARACTERS:
                cause = "is not a name: use a Latin letter, then letters, digits or _, as in alpha1."
            elif name in FUNCTIONS or name in LOGIC:
                cause = "is a word of the expression language. Choose another name."
            elif name in taken or name.startswith("lyapunov_"):
                cause = "is also a column of the results. Choose another name."
            elif block == "parameters" and name in file.equations:
                cause = "is both a variable and a parameter."
            else:
                continue
            yield (block, name), f"{quoted(name)} {cause}"
