"""Formulas that are equations: proved symbolically, or refuted at a point."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import sympy
from sympy import Expr

from ecorepro.analysis.algebra.certificate import SAME_EXPRESSION, refuted_equation
from ecorepro.analysis.algebra.curve import identity_curve
from ecorepro.analysis.algebra.derive import Unsettled, substitute
from ecorepro.analysis.algebra.factoring import factor
from ecorepro.analysis.algebra.scene import NEGLIGIBLE, Point, Scene, exact, numeric, point_at
from ecorepro.analysis.algebra.text import Finding, Form, as_derived, as_written, join, notation, relate, tidy
from ecorepro.analysis.algebra.wording import FAILS, HOLDS, example, quantity_words, sentence, told_apart
from ecorepro.models.model import Model
from ecorepro.papers.formula import TIME

_POINTS_VERIFIED = 5


@dataclass(frozen=True)
class Equation:
    """`label`, or in a sentence `words`, names what the model gives as `derived` and the paper as `printed`."""

    label: Form
    derived: Expr
    printed: Expr
    words: str
    general: Expr | None = None
    """`derived` before the state is put in, which may be shorter to show."""


def sides(scene: Scene) -> dict[str, str]:
    assert isinstance(scene.formula.printed, dict)
    return scene.formula.printed


def identity_equations(scene: Scene) -> list[Equation]:
    def in_limit(text: str) -> Expr:
        value = scene.expression(text)
        for name, end in scene.formula.limit.items():
            symbol, target = scene.names[name], sympy.oo if end == "infinity" else 0
            value = sympy.Add(*(sympy.limit(term, symbol, target) for term in sympy.Add.make_args(value)))
            if value.has(sympy.nan, sympy.oo, -sympy.oo, sympy.AccumBounds):
                value = sympy.limit(scene.expression(text), symbol, target)
        return value

    equations = []
    for left, right in sides(scene).items():
        label, derived, general = as_written(left, notation(scene.model)), in_limit(left), None
        words = quantity_words(scene.model).get(left.strip(), label.text)
        for name, end in scene.formula.limit.items():
            arrow = as_written(name, notation(scene.model)).tex + (r" \to 0" if end == "0" else r" \to \infty")
            label = Form(f"{label.text} as {name} → {end}", rf"\lim_{{{arrow}}} \left({label.tex}\right)")
            words = f"the limit of {words} as {name} {'vanishes' if end == '0' else 'grows'}"
        if scene.formula.at == "interior" and not scene.formula.limit and left not in scene.names:
            general = scene.expression(left, general=True)
        equations.append(Equation(label, derived, in_limit(right), words, general))
    return equations


def equilibrium_equations(scene: Scene) -> list[Equation]:
    state = {scene.names[name]: scene.expression(text) for name, text in sides(scene).items()}
    return [
        rate_equation(u.name, scene.model, substitute(rate, state), sympy.S.Zero) for u, rate in scene.rates.items()
    ]


def rate_equation(variable: str, model: Model | None, derived: Expr, printed: Expr) -> Equation:
    name = f"rate_{variable}"
    return Equation(as_written(name, notation(model)), derived, printed, quantity_words(model)[name])


def conserved_equations(scene: Scene) -> list[Equation]:
    conserved = scene.expression(str(scene.formula.printed))
    change = sympy.Add(*(conserved.diff(u) * rate for u, rate in scene.rates.items()))
    if scene.model and scene.model.clock:
        change += conserved.diff(scene.names[scene.model.clock])
    label = Form("its rate of change", r"\mathrm{its\ rate\ of\ change}")
    return [Equation(label, change, sympy.S.Zero, label.text)]


def solution_equations(scene: Scene) -> list[Equation]:
    time, symbols = scene.names[TIME], notation(scene.model)
    path = {scene.names[name]: scene.expression(text) for name, text in sides(scene).items()}
    equations = [
        rate_equation(u.name, scene.model, substitute(rate, path), path[u].diff(time))
        for u, rate in scene.rates.items()
    ]
    for name, text in scene.formula.at.items() if isinstance(scene.formula.at, dict) else ():
        label = Form(f"{name}(0)", as_written(name, symbols).tex + "(0)")
        start = path[scene.names[name]].subs(time, 0)
        equations.append(Equation(label, scene.expression(text), start, f"the starting value of {name}"))
    return equations


def vanishes(expression: Expr) -> bool:
    """A proof of zero by clearing denominators. Roots are brought to one form first."""
    if expression.is_rational_function():
        return bool(factor(expression) == 0)
    rooted = expression.replace(
        lambda part: part.is_Pow and part.exp.is_Rational and not part.exp.is_Integer,
        lambda part: factor(part.base) ** part.exp,
    )
    top, bottom = sympy.together(rooted).as_numer_denom()
    return bool(sympy.expand(top) == 0 and sympy.expand(bottom) != 0)


def counterexample(scene: Scene, equation: Equation, effort: int) -> Point | None:
    """A point in scope at which the two sides differ in exact or 50-digit arithmetic."""
    points = scene.sample(effort)
    derived, printed = numeric(equation.derived, points), numeric(equation.printed, points)
    scope = scene.in_scope(points) & np.isfinite(derived) & np.isfinite(printed)
    if not scope.any():
        raise Unsettled(f"At no point tried is {equation.words} defined, with the formula's conditions met.")
    suspects = scope & ~np.isclose(derived, printed, rtol=1e-6, atol=1e-9)
    for index in [*np.flatnonzero(suspects)[:_POINTS_VERIFIED], np.flatnonzero(scope)[-1]]:
        point = point_at(points, index)
        try:
            left, right = exact(equation.derived, point), exact(equation.printed, point)
            slack = 0 if left.is_Rational and right.is_Rational else NEGLIGIBLE * (1 + abs(left))
            if scene.exactly_in_scope(point) and abs(left - right) > slack:
                return point
        except TypeError:
            continue
    return None


def check_equations(scene: Scene, equations: Sequence[Equation], effort: int) -> Finding:
    found = [(equation, counterexample(scene, equation, effort)) for equation in equations]
    if wrong := [(equation, point) for equation, point in found if point is not None]:
        return Finding("differs", "") if scene.is_brief else _refutation(scene, wrong)
    gaps = [equation.derived - equation.printed for equation in equations]
    if all(vanishes(gap) or sympy.simplify(gap) == 0 for gap in gaps):
        gist, form = HOLDS[str(scene.formula.kind)], _derived_form(scene, equations, proved=True)
        return Finding("reproduced", sentence(gist), *form, proof=SAME_EXPRESSION, gist=gist)
    evidence = "We found no values at which the formula fails, but could not prove it either."
    return Finding("undecided", evidence, *_derived_form(scene, equations))


def _refutation(scene: Scene, wrong: list[tuple[Equation, Point]]) -> Finding:
    (equation, point), gist = wrong[0], FAILS[str(scene.formula.kind)]
    used = equation.derived.free_symbols | equation.printed.free_symbols
    inputs = [symbol for symbol in scene.inputs if symbol in used]
    derived, printed = told_apart(exact(equation.derived, point), exact(equation.printed, point))
    contrast = f"not {printed}" if equation.printed.is_number else f"where the printed formula gives {printed}"
    evidence = f"{sentence(gist)} {example(point, inputs, f'{equation.words} is {derived}, {contrast}')}"
    curve = identity_curve(scene, equation.derived, equation.printed, point, inputs)
    proof = refuted_equation(equation.words, equation.derived, equation.printed, point)
    form = _derived_form(scene, [equation for equation, _ in wrong])
    return Finding("differs", evidence, *form, curve, proof, gist)


def _derived_form(scene: Scene, equations: Sequence[Equation], proved: bool = False) -> Form:
    def shown(equation: Equation) -> Expr:
        if proved and equation.printed.is_Atom:
            return equation.printed
        forms = [equation.derived] if equation.general is None else [equation.derived, equation.general]
        return min(map(tidy, forms), key=sympy.count_ops)

    symbols = notation(scene.model)
    return join(relate(one.label, as_derived(shown(one), symbols)) for one in ([] if scene.is_brief else equations))
