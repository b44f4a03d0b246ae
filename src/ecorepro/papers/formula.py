"""The layout of formulas.yaml."""

import re
from collections.abc import Iterable
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, ConfigDict, Field

from ecorepro.expressions.tokens import NAME
from ecorepro.models.values import ByName, Name, Values
from ecorepro.reading.letters import plain_name
from ecorepro.reading.strict import Strict
from ecorepro.reading.yaml_file import Format

Kind = Literal["identity", "equilibrium", "conserved", "solution", "scaling", "condition", "hurwitz", "numbers"]

TIME = "t"

QUANTITIES = {
    "rate_{u}": "the right-hand side of the equation of u",
    "growth_{u}": "that rate per capita",
    "jacobian_{u}_{v}": "the derivative of the rate of u by v",
    "slope_{u}_{v}": "the derivative of the per-capita rate of u by v",
    "trace": "of the Jacobian",
    "determinant": "of the Jacobian",
}

PROPERTIES = {
    "interior": "an equilibrium exists with every variable positive",
    "stable": "every eigenvalue of the Jacobian has a negative real part",
    "saddle": "the real parts of the eigenvalues have both signs",
}


def _plain_if_a_name(text: str) -> str:
    """`α₁` becomes `alpha1`. A left-hand side that is more than a name is left to the parser."""
    return plain_name(text) if re.fullmatch(NAME, plain_name(text)) else text


_Side = Annotated[str, AfterValidator(_plain_if_a_name)]


class Block(Strict):
    """A block in which a bare number may stand for an expression."""

    model_config = ConfigDict(coerce_numbers_to_str=True)


class FormulaReading(Block):
    """Another reading of what is printed."""

    note: str
    """What it changes, such as "a1 for a3"."""
    printed: str | dict[_Side, str] | None = None
    """Replaces `printed`; for a scaling, only the definitions that it names."""
    let: ByName[str] = {}
    """Replaces the definitions that it names."""


class Formula(Block):
    """A printed formula, and what to hold it against."""

    id: str = Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*$")
    """Stable and readable. The claim's id is `<paper>/<id>`."""
    item: str
    """The table or figure that it belongs to, or else its section."""
    place: str
    """Where a reader finds it."""
    says: str
    """The statement, in our words."""
    kind: Kind | None = None
    """Left out only where the formula is `untestable`."""
    model: str | None = None
    """A file in models/, without `.yaml`."""
    printed: str | dict[_Side, str] | None = None
    """The formula as printed. Its shape depends on the kind."""
    free: list[Name] = []
    """Further names that stand for any positive number."""
    let: ByName[str] = {}
    """The paper's abbreviations and numbers, in order. A parameter named here is fixed."""
    at: Literal["interior"] | ByName[str] = {}
    """The state: the positive equilibrium, or values of some variables. For a solution, its start."""
    limit: ByName[Literal["0", "infinity"]] = Field({}, max_length=1)
    """For `identity`: the limit in which it is said to hold."""
    given: str | None = None
    """A condition under which the formula is stated."""
    derived: str | None = None
    """For `condition`: a condition on the quantities and properties of the model."""
    relation: Literal["equivalent", "sufficient", "necessary"] = "equivalent"
    """What the printed condition is said to be for the derived one."""
    scaled: str | None = None
    """For `scaling`: the model that the definitions are said to give."""
    time: str | None = None
    """For `scaling`: new time over old time."""
    coefficients: list[Name] = Field([], max_length=8)
    """For `hurwitz`: those of a monic polynomial, after the leading 1."""
    near: Values = {}
    """Values to try first, laid over the model's."""
    readings: list[FormulaReading] = []
    """Other readings, for the misprint test."""
    damage: str | None = None
    """How our copy is visibly damaged at this place."""
    settled: str | None = None
    """Where the paper's own text shows that a misprint here is the paper's, and no error of our copy."""
    assumed: list[str] = []
    """What we supplied to make the statement testable."""
    untestable: str | None = None
    """The input that is missing or illegible."""
    note: str = ""
    """Shown after the result."""
    headline: bool = False
    """One of the paper's main results."""

    def read_as(self, reading: FormulaReading) -> Self:
        """The same formula under another reading."""
        printed = self.printed if reading.printed is None else reading.printed
        if self.kind == "scaling" and isinstance(self.printed, dict) and isinstance(printed, dict):
            printed = self.printed | printed
        return self.model_copy(update={"printed": printed, "let": self.let | reading.let, "readings": []})


class FormulaFile(Strict):
    """A paper's printed formulas."""

    format: Format = 2
    formulas: list[Formula] = []


def quantity_names(variables: Iterable[str]) -> set[str]:
    """Spell out the quantities for a model's variables."""
    names = list(variables)
    return {quantity.format(u=u, v=v) for quantity in QUANTITIES for u in names for v in names}
