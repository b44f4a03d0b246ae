"""Formulas that are inequalities: a seeded search for a counterexample."""

import numpy as np

from ecorepro.analysis.algebra.certificate import refuted_condition
from ecorepro.analysis.algebra.curve import condition_curve
from ecorepro.analysis.algebra.derive import interior_equilibria
from ecorepro.analysis.algebra.numbers import Comparisons
from ecorepro.analysis.algebra.scene import Point, Scene, exact, point_at
from ecorepro.analysis.algebra.text import Finding, Form, condition_form
from ecorepro.analysis.algebra.wording import FAILS, example, number, sentence
from ecorepro.expressions.expression import parse_condition

LEAST_PREMISES = 100
"""A search in which the premise was met less often than this shows too little."""
_MOST_VERIFIED = 25


def check_condition(scene: Scene, effort: int) -> Finding:
    formula = scene.formula
    printed = None if formula.printed is None else str(formula.printed)
    derived = formula.derived or "stable"
    form = Form("", "") if scene.is_brief else condition_form(scene, derived)
    points = scene.sample(effort)
    says = scene.holds(printed, points)
    # The model's side may need eigenvalues, so it is worked out only where it can put the statement to the test.
    is_asked = scene.in_scope(points) & ((says == 1) if formula.relation == "sufficient" else ~np.isnan(says))
    model = np.full(len(says), np.nan)
    if is_asked.any():
        model[is_asked] = scene.holds(derived, {symbol: values[is_asked] for symbol, values in points.items()})
    scope = ~np.isnan(model)
    premises = {}
    if formula.relation != "necessary" or printed is None:
        premises["printed"] = scope & (says == 1)
    if formula.relation != "sufficient" and printed is not None:
        premises["derived"] = scope & (model == 1)
    tested = np.any(list(premises.values()), axis=0)
    suspects = np.flatnonzero(tested & (says != model))

    for index in suspects[:_MOST_VERIFIED]:
        point = point_at(points, index)
        if _confirmed(scene, printed, derived, point, bool(says[index])):
            if scene.is_brief:
                return Finding("differs", "")
            inputs, gist = scene.symbols_in([printed, derived, formula.given]), FAILS[str(formula.kind)]
            evidence = f"{sentence(gist)} {example(point, inputs, _disagreement(scene, printed, derived, point))}"
            if inputs:
                evidence += f" It fails at {len(suspects):,} of the {tested.sum():,} sets of values that tested it."
            curve = condition_curve(scene, printed, derived, point, inputs)
            return Finding("differs", evidence, *form, curve, refuted_condition(scene, printed, derived, point), gist)

    if len(suspects) > _MOST_VERIFIED:
        return Finding("undecided", "Rounding gives counterexamples that exact arithmetic rejects.", *form)
    fewest = min(premise.sum() for premise in premises.values())
    if fewest < LEAST_PREMISES:
        seldom = f"only {fewest:,} of the {len(scope):,} sets of values tried put the statement to the test"
        return Finding("undecided", f"We found no counterexample, but {seldom}.", *form)
    gist = "we found no counterexample"
    if not scene.symbols_in([printed, derived, formula.given]):
        return Finding("reproduced", "The statement holds at the given values.", *form, gist=gist)
    counts = f"of {len(scope):,} sets of values tried, {tested.sum():,} put the statement to the test"
    return Finding("reproduced", sentence(f"{gist}: {counts}"), *form, gist=gist)


def _confirmed(scene: Scene, printed: str | None, derived: str, point: Point, says: bool) -> bool:
    try:
        both = scene.exactly(printed, point), scene.exactly(derived, point)
        return scene.exactly_in_scope(point) and both == (says, not says)
    except TypeError:
        return False


def _disagreement(scene: Scene, printed: str | None, derived: str, point: Point) -> str:
    """A clause on what is printed and what is the case."""
    names = parse_condition(derived).names
    if names & {"stable", "saddle"}:
        fact = _stability(scene, point)
    elif "interior" in names:
        fact = _existence(scene, point)
    else:
        reasons = Comparisons(scene, derived, point).reasons()
        if printed is None:
            return f"it is false: {reasons}"
        outcome = "is met" if scene.exactly(derived, point) else "is not"
        fact = f"the one that the equations give {outcome}: {reasons}"
    if printed is None:
        return fact
    return f"the printed condition {'is met' if scene.exactly(printed, point) else 'is not met'}, yet {fact}"


def _stability(scene: Scene, point: Point) -> str:
    parts = scene.real_parts(point)
    subject, root = ("polynomial", "root") if scene.formula.coefficients else ("equilibrium", "eigenvalue")
    state = "stable" if max(parts) < 0 else "unstable" if max(parts) > 0 else "on the edge of stability"
    return f"the {subject} is {state}: its leading {root} has the real part {number(max(parts))}"


def _existence(scene: Scene, point: Point) -> str:
    exists = scene.exactly("interior", point)
    fact = f"there is {'an' if exists else 'no'} equilibrium with every population positive"
    try:
        states = [
            "(" + ", ".join(number(exact(value, point)) for value in state.values()) + ")"
            for state in interior_equilibria(scene.rates)
        ]
    except TypeError:
        return fact
    return f"{fact}: with none at zero, the equations allow only {' and '.join(states)}" if states else fact
