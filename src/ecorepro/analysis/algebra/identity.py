"""Formulas that are equations: proved symbolically, or refuted at a point."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import sympy
from sympy import Expr

from ecorepro.analysis.algebra.certificate import SAME_EXPRESSION, refuted_equation
from ecorepro.analysis.algebra.curve import identity_curve
from ecorepro.analysis.algebra.derive import Unsettled, substitute
from ecorepro.analysis.algebra.scene import NEGLIGIBLE, Point, Scene, exact, numeric, point_at
from ecorepro.analysis.algebra.text import (
    Finding,
    Form,
    as_derived,
    as_written,
    describe_point,
    join,
    notation,
    number,
    relate,
    tidy,
)
from ecorepro.papers.formula import TIME

_POINTS_VERIFIED = 5


@dataclass(frozen=True)
class Equation:
    """`label` names what the model gives as `derived`, and the paper as `printed`. `shown` is a shorter `derived`."""

    label: Form
    derived: Expr
    printed: Expr
    shown: Expr | None = None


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
        label, derived, shown = as_written(left, notation(scene.model)), in_limit(left), None
        for name, end in scene.formula.limit.items():
            arrow = as_written(name, notation(scene.model)).tex + (r" \to 0" if end == "0" else r" \to \infty")
            label = Form(f"{left} as {name} → {end}", rf"\lim_{{{arrow}}} \left({label.tex}\right)")
        if scene.formula.at == "interior" and not scene.formula.limit and left not in scene.names:
            shown = min(tidy(derived), tidy(scene.expression(left, general=True)), key=sympy.count_ops)
        equations.append(Equation(label, derived, in_limit(right), shown))
    return equations


def equilibrium_equations(scene: Scene) -> list[Equation]:
    state = {scene.names[name]: scene.expression(text) for name, text in sides(scene).items()}
    return [
        Equation(as_written(f"rate_{u.name}", notation(scene.model)), substitute(rate, state), sympy.S.Zero)
        for u, rate in scene.rates.items()
    ]


def conserved_equations(scene: Scene) -> list[Equation]:
    conserved = scene.expression(str(scene.formula.printed))
    change = sympy.Add(*(conserved.diff(u) * rate for u, rate in scene.rates.items()))
    return [Equation(Form("its rate of change", r"\mathrm{its\ rate\ of\ change}"), change, sympy.S.Zero)]


def solution_equations(scene: Scene) -> list[Equation]:
    time, symbols = scene.names[TIME], notation(scene.model)
    path = {scene.names[name]: scene.expression(text) for name, text in sides(scene).items()}
    equations = [
        Equation(as_written(f"rate_{u.name}", symbols), substitute(rate, path), path[u].diff(time))
        for u, rate in scene.rates.items()
    ]
    for name, text in scene.formula.at.items() if isinstance(scene.formula.at, dict) else ():
        label = Form(f"{name}(0)", as_written(name, symbols).tex + "(0)")
        equations.append(Equation(label, scene.expression(text), path[scene.names[name]].subs(time, 0)))
    return equations


def vanishes(expression: Expr) -> bool:
    """A proof of zero by clearing denominators. Roots are brought to one form first."""
    rooted = expression.replace(
        lambda part: part.is_Pow and part.exp.is_Rational and not part.exp.is_Integer,
        lambda part: sympy.factor(part.base) ** part.exp,
    )
    top, bottom = sympy.together(rooted).as_numer_denom()
    return bool(sympy.expand(top) == 0 and sympy.expand(bottom) != 0)


def counterexample(scene: Scene, equation: Equation, effort: int) -> Point | None:
    """A point in scope at which the two sides differ in exact or 50-digit arithmetic."""
    points = scene.sample(effort)
    derived, printed = numeric(equation.derived, points), numeric(equation.printed, points)
    scope = scene.in_scope(points) & np.isfinite(derived) & np.isfinite(printed)
    if not scope.any():
        raise Unsettled(f"At no point tried is {equation.label.text} defined, with the formula's conditions met.")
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
    symbols = notation(scene.model)
    found = [(equation, counterexample(scene, equation, effort)) for equation in equations]

    def derived_form(chosen: Sequence[Equation], proved: bool = False) -> Form:
        def shown(equation: Equation) -> Expr:
            if proved and equation.printed.is_Atom:
                return equation.printed
            return tidy(equation.derived) if equation.shown is None else equation.shown

        return join(relate(equation.label, as_derived(shown(equation), symbols)) for equation in chosen)

    if wrong := [(equation, point) for equation, point in found if point is not None]:
        equation, point = wrong[0]
        used = equation.derived.free_symbols | equation.printed.free_symbols
        inputs = [symbol for symbol in scene.inputs if symbol in used]
        evidence = (
            f"{describe_point(point, inputs)}, the model gives {number(exact(equation.derived, point))} for "
            f"{equation.label.text}, and the printed formula needs {number(exact(equation.printed, point))}."
        )
        curve = identity_curve(scene, equation.derived, equation.printed, point, inputs)
        proof = refuted_equation(equation.label.text, equation.derived, equation.printed, point)
        return Finding("differs", evidence, *derived_form([equation for equation, _ in wrong]), curve, proof)
    gaps = [equation.derived - equation.printed for equation in equations]
    if all(vanishes(gap) or sympy.simplify(gap) == 0 for gap in gaps):
        form = derived_form(equations, proved=True)
        return Finding("reproduced", "The two sides are equal, symbolically.", *form, proof=SAME_EXPRESSION)
    finding = Finding("undecided", "", *derived_form(equations))
    return replace(finding, evidence="No counterexample was found, but neither was a symbolic proof.")
