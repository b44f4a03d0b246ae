"""The layout of a model file, and the names that it may declare."""

import re
from collections.abc import Collection

from pydantic import ConfigDict, Field

from ecorepro.expressions.tokens import NAME
from ecorepro.expressions.tree import FUNCTIONS, LOGIC
from ecorepro.models import fields
from ecorepro.models.values import Constant
from ecorepro.reading.limits import MAX_DEFINITIONS, MAX_NAME_CHARACTERS, MAX_PARAMETERS, MAX_VARIABLES
from ecorepro.reading.strict import Strict
from ecorepro.reading.yaml_file import Format

_RESULT_COLUMNS = {"regime", "extinct", "horizon", "note", "blow_up_time"}


class ModelFile(Strict):
    """A system of ordinary differential equations."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    format: Format = 2
    title: str = ""
    source: str = ""
    """Where the paper gives the equations."""
    assumed: list[str] = []
    """Each input that the paper omits and we supply."""
    definitions: dict[str, str] = Field({}, max_length=MAX_DEFINITIONS)
    """Abbreviations for the equations, such as `growth: r x (1 - x/K)` or `f(u): a u/(1 + b u)`."""
    equations: dict[str, str] = Field(json_schema_extra={"minProperties": 1, "maxProperties": MAX_VARIABLES})
    """Each variable's rate of change, under a key such as `x`, `dx/dt` or `x'`. Time is `t`."""
    parameters: dict[str, Constant] = Field({}, max_length=MAX_PARAMETERS)
    """A default for every other name, such as 0.3 or 3/10."""
    start: dict[str, Constant]
    """Each variable's starting value. Time starts at 0, unless it is given here too."""
    symbols: dict[str, str] = {}
    """TeX for a name, without dollar signs."""


def reserved_names(variables: Collection[str]) -> set[str]:
    """The result columns and fields that a model with these variables cannot declare."""
    return _RESULT_COLUMNS | fields.reserved_names(variables)


def name_fault(name: str, reserved: Collection[str]) -> str | None:
    """Why a model cannot declare the name, as the rest of a sentence."""
    if not re.fullmatch(NAME, name) or len(name) > MAX_NAME_CHARACTERS:
        return "is not a name: use a Latin or Greek letter, then letters, digits or _, as in alpha1."
    if name in FUNCTIONS or name in LOGIC:
        return "is a word of the expression language. Choose another name."
    if name in reserved or name.startswith("lyapunov_"):
        return "is also a column of the results. Choose another name."
    return None


def is_free_name(name: str, variables: Collection[str]) -> bool:
    return name_fault(name, reserved_names(variables)) is None
