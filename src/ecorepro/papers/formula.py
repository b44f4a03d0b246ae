"""The layout of formulas.yaml, and its validation against a paper's models."""

import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, ConfigDict, Field

from ecorepro.expressions.expression import ExpressionError, parse_condition, parse_expression
from ecorepro.expressions.tokens import NAME
from ecorepro.models.model import Model
from ecorepro.models.values import ByName, Name, Values
from ecorepro.reading.errors import InputError, unknown
from ecorepro.reading.letters import plain_name
from ecorepro.reading.locations import has_yaml
from ecorepro.reading.strict import Strict
from ecorepro.reading.yaml_file import Format, KeyPath, read_document

Kind = Literal["identity", "equilibrium", "conserved", "solution", "scaling", "condition", "hurwitz", "numbers"]
Fault = tuple[KeyPath, str]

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

# The keys that each kind needs, and those it may have besides.
_KEYS: dict[str, tuple[set[str], set[str]]] = {
    "identity": ({"printed"}, {"model", "free", "at", "limit", "given", "near"}),
    "equilibrium": ({"printed", "model"}, {"free", "given", "near"}),
    "conserved": ({"printed", "model"}, {"free", "given", "near"}),
    "solution": ({"printed", "model"}, {"free", "at", "given", "near"}),
    "scaling": ({"printed", "model", "scaled", "time"}, {"near"}),
    "condition": ({"derived"}, {"printed", "model", "free", "at", "given", "relation", "near"}),
    "hurwitz": ({"printed", "coefficients"}, {"relation"}),
    "numbers": ({"printed"}, {"model"}),
}
_KIND_KEYS = {key for needed, allowed in _KEYS.values() for key in needed | allowed}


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


def load_formulas(folder: Path | str, models: Mapping[str, Model]) -> list[Formula]:
    """Read and validate a paper's formulas.yaml. A paper without one has no formulas."""
    if not has_yaml(Path(folder), "formulas"):
        return []
    document = read_document(Path(folder) / "formulas.yaml")
    formulas = document.validate(FormulaFile).formulas
    problems = []
    for index, formula in enumerate(formulas):
        found = list(formula_problems(formula, models))
        if any(formula.id == earlier.id for earlier in formulas[:index]):
            found.append((("id",), "an earlier formula has the same id."))
        problems += [document.problem(("formulas", index, *keys), cause) for keys, cause in found]
    if problems:
        raise InputError.of(problems)
    return formulas


def formula_problems(formula: Formula, models: Mapping[str, Model]) -> Iterator[Fault]:
    """Everything that is wrong with a formula and its readings."""
    if formula.untestable:
        return
    if formula.kind is None:
        yield (), "give a `kind`, or say under `untestable` what is missing."
        return
    needed, allowed = _KEYS[formula.kind]
    used = {key for key in _KIND_KEYS if getattr(formula, key) != Formula.model_fields[key].default}
    faults: list[Fault] = [((), f"the kind '{formula.kind}' needs `{key}`.") for key in sorted(needed - used)]
    faults += [((key,), f"the kind '{formula.kind}' takes no `{key}`.") for key in sorted(used - needed - allowed)]
    for key, name in (("model", formula.model), ("scaled", formula.scaled)):
        if name is not None and name not in models:
            faults.append(((key,), unknown("model", name, models)))
    faults = faults or list(_name_faults(formula, models))
    yield from faults
    for index, reading in enumerate([] if faults else formula.readings):
        if formula.read_as(reading) == formula.model_copy(update={"readings": []}):
            yield ("readings", index), "this reading changes nothing."
        for keys, cause in _name_faults(formula.read_as(reading), models):
            yield ("readings", index, *keys), cause


def _name_faults(formula: Formula, models: Mapping[str, Model]) -> Iterator[Fault]:
    model = models[formula.model] if formula.model else None
    variables = set(model.variables) if model else set()
    parameters = set(model.parameters) if model else set()
    quantities = quantity_names(variables) if formula.kind in ("identity", "condition") else set()
    properties = set(PROPERTIES) if model and formula.kind == "condition" else set()
    added = formula.free + formula.coefficients + ([TIME] if formula.kind == "solution" else [])
    inputs = variables | parameters | set(added)
    for name in sorted((inputs | set(formula.let)) & (quantity_names(variables) | set(PROPERTIES))):
        yield (), f"'{name}' is kept for something derived from the model. Choose another name."
    for name in sorted({name for name in added if name in variables | parameters or added.count(name) > 1}):
        yield (), f"'{name}' is defined twice."

    known = inputs if formula.kind in ("identity", "conserved", "scaling", "condition") else inputs - variables
    for name, text in formula.let.items():
        if name in variables or name in added:
            yield ("let", name), f"'{name}' is defined twice."
        yield from _text_faults(("let", name), text, known - variables if name in parameters else known)
        known = known | {name}

    if formula.at == "interior" and (model is None or formula.kind == "solution"):
        yield ("at",), "'interior' needs a model, and is not the start of a solution."
    at = formula.at if isinstance(formula.at, dict) else {}
    yield from _key_faults("at", at, variables)
    yield from _key_faults("near", formula.near, inputs)
    yield from _key_faults("limit", formula.limit, inputs - {*at, *formula.let})
    for name, text in at.items():
        yield from _text_faults(("at", name), text, known - variables)
    for key, condition in (("given", formula.given), ("derived", formula.derived)):
        if condition is not None:
            yield from _text_faults((key,), condition, known | quantities | properties, condition=True)
    if formula.time is not None:
        yield from _text_faults(("time",), formula.time, known - variables)
    yield from _printed_faults(formula, models, known | quantities)


def _printed_faults(formula: Formula, models: Mapping[str, Model], known: set[str]) -> Iterator[Fault]:
    printed = formula.printed
    if formula.kind in ("conserved", "condition", "hurwitz", "numbers"):
        if isinstance(printed, dict):
            yield ("printed",), f"for the kind '{formula.kind}', this is text and not a mapping."
        elif printed is not None:
            yield from _text_faults(("printed",), printed, known, condition=formula.kind != "conserved")
        return
    if not isinstance(printed, dict) or not printed:
        yield ("printed",), f"for the kind '{formula.kind}', this maps each left-hand side to its right-hand side."
        return
    for left, right in printed.items():
        for text in (left, right) if formula.kind == "identity" else (right,):
            yield from _text_faults(("printed", left), text, known)
    if formula.kind != "identity":
        model = models[formula.scaled or formula.model or ""]
        wanted = {*model.variables, *(model.parameters if formula.scaled else ())}
        yield from _key_faults("printed", printed, wanted)
        if missing := sorted(wanted - set(printed)):
            yield ("printed",), f"nothing is given for {', '.join(missing)}."


def _key_faults(key: str, names: Iterable[str], known: set[str]) -> Iterator[Fault]:
    for name in sorted(set(names) - known):
        yield (key, name), unknown("name", name, sorted(known))


def _text_faults(keys: KeyPath, text: str, known: set[str], condition: bool = False) -> Iterator[Fault]:
    try:
        parsed = parse_condition(text) if condition else parse_expression(text)
    except ExpressionError as error:
        yield keys, str(error)
    else:
        for name in sorted(parsed.names - known):
            yield keys, unknown("name", name, sorted(known))
