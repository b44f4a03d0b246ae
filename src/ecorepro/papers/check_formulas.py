"""Load a paper's formulas.yaml, and check it against the models."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from ecorepro.expressions.expression import ExpressionError, parse_condition, parse_expression
from ecorepro.models.model import Model
from ecorepro.papers.formula import PROPERTIES, TIME, Formula, FormulaFile, quantity_names
from ecorepro.reading.errors import InputError, unknown
from ecorepro.reading.locations import has_yaml
from ecorepro.reading.yaml_file import KeyPath, read_document

Fault = tuple[KeyPath, str]

# The keys that each kind needs, and those it may have besides.
_KEYS: dict[str, tuple[set[str], set[str]]] = {
    "identity": ({"printed"}, {"model", "free", "at", "limit", "given", "near"}),
    "equilibrium": ({"printed", "model"}, {"free", "given", "near"}),
    "conserved": ({"printed", "model"}, {"free", "given", "near"}),
    "solution": ({"printed", "model"}, {"free", "at", "given", "near"}),
    "scaling": ({"printed", "model", "scaled", "time"}, {"near"}),
    "condition": ({"derived"}, {"printed", "model", "free", "at", "given", "relation", "near"}),
    "hurwitz": ({"printed", "coefficients"}, {"relation"}),
    "numbers": ({"printed"}, {"model", "at"}),
}
_KIND_KEYS = {key for needed, allowed in _KEYS.values() for key in needed | allowed}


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
    clock = {model.clock} if model and model.clock and formula.kind != "numbers" else set()
    is_whole_state = formula.at == "interior" or (bool(variables) and variables <= set(formula.at))
    is_at_state = formula.kind == "numbers" and is_whole_state
    quantities = quantity_names(variables) if formula.kind in ("identity", "condition") or is_at_state else set()
    properties = set(PROPERTIES) if model and (formula.kind == "condition" or is_at_state) else set()
    added = formula.free + formula.coefficients + ([TIME] if formula.kind == "solution" else [])
    inputs = variables | parameters | clock | set(added)
    for name in sorted((inputs | set(formula.let)) & (quantity_names(variables) | set(PROPERTIES))):
        yield (), f"'{name}' is kept for something derived from the model. Choose another name."
    for name in sorted({name for name in added if name in variables | parameters or added.count(name) > 1}):
        yield (), f"'{name}' is defined twice."

    has_variables = formula.kind in ("identity", "conserved", "scaling", "condition") or is_at_state
    known = inputs if has_variables else inputs - variables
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
    yield from _printed_faults(formula, models, known | quantities | (properties if is_at_state else set()))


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
