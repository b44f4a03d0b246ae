"""Formulas that are inequalities: a seeded search for a counterexample, and exact comparison of printed numbers."""

from dataclasses import replace

import numpy as np
import sympy

from ecorepro.analysis.algebra.certificate import compared_numbers, refuted_condition
from ecorepro.analysis.algebra.curve import condition_curve
from ecorepro.analysis.algebra.derive import Unsettled, interior_equilibria
from ecorepro.analysis.algebra.scene import Point, Scene, exact, point_at
from ecorepro.analysis.algebra.text import Finding, Form, condition_form, describe_point, join, number, relate
from ecorepro.expressions.expression import parse_condition
from ecorepro.expressions.symbolic import to_sympy
from ecorepro.expressions.tree import COMPARISONS, Node

LEAST_PREMISES = 100
"""A search in which the premise was met less often than this shows too little."""
_MOST_VERIFIED = 25


def check_condition(scene: Scene, effort: int) -> Finding:
    formula = scene.formula
    printed = None if formula.printed is None else str(formula.printed)
    derived = formula.derived or "stable"
    form = condition_form(scene, derived)
    points = scene.sample(effort)
    says, model = scene.holds(printed, points), scene.holds(derived, points)
    scope = scene.in_scope(points) & ~np.isnan(says) & ~np.isnan(model)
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
            inputs = scene.symbols_in([printed, derived, formula.given])
            evidence = (
                f"{describe_point(point, inputs)}, {_disagreement(scene, printed, derived, point)}. "
                f"The search found {len(suspects):,} counterexamples among the {tested.sum():,} points that test it."
            )
            curve = condition_curve(scene, printed, derived, point, inputs)
            return Finding("differs", evidence, *form, curve, refuted_condition(scene, printed, derived, point))

    met = " and ".join(f"the {side} condition held at {premise.sum():,}" for side, premise in premises.items())
    counts = f"{len(scope):,} points tried, of which {scope.sum():,} were in scope" + (f"; {met}" if printed else "")
    if len(suspects) > _MOST_VERIFIED:
        return Finding("undecided", f"Rounding gives counterexamples that exact arithmetic rejects ({counts}).", *form)
    if min(premise.sum() for premise in premises.values()) < LEAST_PREMISES:
        return Finding("undecided", f"No counterexample, but the premise was met too seldom ({counts}).", *form)
    return Finding("reproduced", f"No counterexample in {counts}.", *form)


def _confirmed(scene: Scene, printed: str | None, derived: str, point: Point, says: bool) -> bool:
    try:
        both = scene.exactly(printed, point), scene.exactly(derived, point)
        return scene.exactly_in_scope(point) and both == (says, not says)
    except TypeError:
        return False


def _disagreement(scene: Scene, printed: str | None, derived: str, point: Point) -> str:
    text = "the statement fails"
    if printed is not None:
        outcomes = ("holds", "fails") if scene.exactly(printed, point) else ("fails", "holds")
        text = f"the printed condition {outcomes[0]} and the derived one {outcomes[1]}"
    names = parse_condition(derived).names
    if names & {"stable", "saddle"}:
        return f"{text}: the leading real part is {number(max(scene.real_parts(point)))}"
    if "interior" not in names:
        return f"{text}: {_comparisons(scene, derived, point).text}"
    try:
        states = [
            "(" + ", ".join(number(exact(value, point)) for value in state.values()) + ")"
            for state in interior_equilibria(scene.rates)
        ]
    except TypeError:
        return text
    return f"{text}: the equilibria with no variable zero are {', '.join(states) or 'none'}"


def check_numbers(scene: Scene) -> Finding:
    """A condition on printed numbers, in exact arithmetic."""
    condition = str(scene.formula.printed)
    values = scene.model.parameters if scene.model else {}
    point = {symbol: sympy.Rational(repr(values[symbol.name])) for symbol in scene.inputs if symbol.name in values}
    try:
        holds, form = scene.exactly(condition, point), _comparisons(scene, condition, point)
    except TypeError:
        raise Unsettled("The condition is undefined at these numbers.") from None
    evidence = f"{form.text}, so the statement {'holds' if holds else 'fails'}."
    if inputs := scene.symbols_in([condition]):
        evidence = f"{describe_point(point, inputs)}: {evidence}"
    proof = compared_numbers(scene, condition, point)
    return Finding("reproduced" if holds else "differs", evidence, "", form.tex, proof=proof)


def _comparisons(scene: Scene, condition: str, point: Point) -> Form:
    """How the two sides of each comparison really stand."""
    parsed = parse_condition(condition)
    values = {name: exact(scene.value(name), point) for name in parsed.names}

    def comparison(node: Node) -> Form:
        left, right = (to_sympy(replace(parsed, tree=side), values) for side in node.args)
        operator = "<" if left < right else ">" if left > right else "="
        return relate(Form(number(left), number(left)), Form(number(right), number(right)), operator)

    nodes = [node for node, _ in parsed.tree.walk() if node.op in COMPARISONS]
    return join(map(comparison, reversed(nodes)), ", ")
