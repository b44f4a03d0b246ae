"""The options that commands share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ecorepro.reading.errors import InputError, quoted

if TYPE_CHECKING:
    from ecorepro.models.numerics import Numerics

ModelName = Annotated[str, typer.Argument(metavar="MODEL", help="A model file, or a bundled model's PAPER/NAME.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="A parameter, or a variable's start. May be repeated."),
]
# These three are read as text, so that 1e6 is a number of steps.
Tolerance = Annotated[str | None, typer.Option(metavar="NUMBER", help="Relative tolerance of one step.")]
Patience = Annotated[
    str | None, typer.Option(metavar="STEPS", help="How long a run must stay irregular to be called so.")
]
Budget = Annotated[str | None, typer.Option(metavar="STEPS", help="When an unsettled run is given up as undecided.")]

RESULTS = Path("results")
Results = Annotated[Path, typer.Option(metavar="DIR", help="The folder that a run wrote.")]


def read_numerics(**texts: str | None) -> "Numerics":
    """The defaults, with the options that were given."""
    from pydantic import ValidationError

    from ecorepro.models.numerics import Numerics
    from ecorepro.reading.numbers import parse_number

    values = {}
    for name, text in texts.items():
        if text is None:
            continue
        try:
            values[name] = parse_number(text)
            Numerics.model_validate({name: values[name]})
        except ValidationError:
            limits = Numerics.model_json_schema()["properties"][name]
            kind, form = ("a whole number", ",") if limits["type"] == "integer" else ("a number", "g")
            cause = f"expected {kind} from {limits['minimum']:{form}} to {limits['maximum']:{form}}."
            raise InputError(f"--{name} {quoted(text)}", "", cause) from None
        except ValueError as error:
            raise InputError(f"--{name}", "", str(error)) from None
    numerics = Numerics.model_validate(values)
    if "patience" in values and numerics.patience > numerics.budget:
        cause = f"it is above the budget of {numerics.budget:,} steps, so no run could be chaotic. Raise --budget too."
        raise InputError("--patience", "", cause)
    return numerics
