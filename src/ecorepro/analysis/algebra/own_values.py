"""Formulas that speak of a model's own values, and not of all values of its parameters."""

from collections.abc import Iterable
from decimal import Decimal

import mpmath
import sympy

from ecorepro.analysis.algebra.derive import Unsettled
from ecorepro.analysis.algebra.scene import DIGITS, NEGLIGIBLE, Scene
from ecorepro.analysis.algebra.text import Finding
from ecorepro.analysis.algebra.wording import FAILS, number, sentence
from ecorepro.expressions.expression import parse_value
from ecorepro.models.model import Model
from ecorepro.papers.formula import Formula
from ecorepro.reading.names import number_text
from ecorepro.reading.numbers import is_number, last_digit, parse_number

_SHOWN_DIGITS = 7


def own_parameters(formula: Formula, model: Model) -> dict[str, float]:
    """Those that the formula is taken to fix at the model's values.

    One that prints results as plain numbers fixes them all. Any other fixes the zeros that it does not name, since
    a paper leaves a term that it has switched off out of its algebra.
    """
    values = {
        name: formula.near.get(name, value) for name, value in model.parameters.items() if name not in formula.let
    }
    named = {name for text in _texts(formula) for name in parse_value(text).names}
    if prints_results(formula, model):
        return values
    return {name: value for name, value in values.items() if value == 0 and name not in named}


def prints_results(formula: Formula, model: Model) -> bool:
    """Whether it names no parameter, and gives numbers where a general formula would have them."""
    parsed = [parse_value(text) for text in _texts(formula)]
    if any(expression.names & set(model.parameters) - set(formula.let) for expression in parsed):
        return False
    if isinstance(formula.printed, dict):
        results = [parse_value(text) for text in formula.printed.values()]
        is_stated = formula.kind == "equilibrium" or any(result.canonical != "0" for result in results)
        return is_stated and not any(result.names - set(formula.let) for result in results)
    numbers = [node.text for expression in parsed for node, _ in expression.tree.walk() if node.op == "number"]
    return any(not float(text).is_integer() for text in numbers)


def with_fixed(formula: Formula, values: dict[str, float]) -> Formula:
    return formula.model_copy(
        update={"let": {name: number_text(value) for name, value in values.items()} | formula.let}
    )


def rounded_results(formula: Formula) -> dict[str, str]:
    """The printed results, if all are plain numbers and some may be rounded."""
    printed = formula.printed if isinstance(formula.printed, dict) else {}
    return printed if all(map(is_number, printed.values())) and any(map(_may_be_rounded, printed.values())) else {}


def as_numbers(formula: Formula) -> Formula:
    """An identity with rounded results, as the condition that each is right to its printed digits."""
    links = [f"({left}) {'~=' if _may_be_rounded(right) else '=='} {right}" for left, right in _pairs(formula)]
    return formula.model_copy(update={"kind": "numbers", "printed": " and ".join(links)})


def check_rounded_equilibrium(scene: Scene) -> Finding:
    """Newton's method from the printed point, which must round to the equilibrium that it finds."""
    printed = dict(_pairs(scene.formula))
    texts = [printed[variable.name] for variable in scene.rates]
    plain = {variable: sympy.Symbol(f"x{index}") for index, variable in enumerate(scene.rates)}
    rates = sympy.lambdify(list(plain.values()), [rate.xreplace(plain) for rate in scene.rates.values()], "mpmath")
    with mpmath.workdps(DIGITS):
        try:
            root = list(mpmath.findroot(rates, [parse_number(text) for text in texts], solver="mdnewton", maxsteps=60))
            state = [0.0 if abs(value) < NEGLIGIBLE else float(value) for value in root]
        except (ArithmeticError, ValueError, TypeError):
            raise Unsettled("Newton's method finds no equilibrium from the printed point.") from None
    found = f"({', '.join(map(str, scene.rates))}) = ({', '.join(number(value, _SHOWN_DIGITS) for value in state)})"
    tex = rf"\left({', '.join(number(value, _SHOWN_DIGITS) for value in state)}\right)"
    if all(map(_rounds_to, state, texts)):
        gist = "the printed point is an equilibrium, to its printed digits"
        return Finding("reproduced", f"{sentence(gist)} More exactly it is {found}.", "", tex, gist=gist)
    gist = FAILS["equilibrium"]
    return Finding("differs", f"{sentence(gist)} Newton's method leads from it to {found}.", "", tex, gist=gist)


def _may_be_rounded(text: str) -> bool:
    """A whole number of one digit, such as the 0 and 1 of a boundary equilibrium, is meant exactly."""
    return not (text.strip().lstrip("+-−").isdigit() and abs(parse_number(text)) < 10)


def _rounds_to(value: float, text: str) -> bool:
    half_a_digit = Decimal(str(last_digit(text))) / 2 if _may_be_rounded(text) else 0
    return abs(Decimal(f"{value:.14g}") - Decimal(str(parse_number(text)))) <= half_a_digit


def _pairs(formula: Formula) -> Iterable[tuple[str, str]]:
    assert isinstance(formula.printed, dict)
    return formula.printed.items()


def _texts(formula: Formula) -> list[str]:
    """Every expression in the formula."""
    printed = formula.printed
    if isinstance(printed, dict):
        sides = [*printed.values(), *(printed if formula.kind == "identity" else ())]
    else:
        sides = [printed] if printed else []
    state = formula.at.values() if isinstance(formula.at, dict) else ()
    return [*sides, *state, *formula.let.values(), *filter(None, [formula.derived, formula.given])]
