"""Decide a printed formula against a paper's models. docs/formulas.md says how each kind is decided."""

from collections.abc import Mapping
from dataclasses import replace

import sympy

from ecorepro.analysis.algebra import identity, own_values
from ecorepro.analysis.algebra.condition import check_condition
from ecorepro.analysis.algebra.derive import Unsettled
from ecorepro.analysis.algebra.numbers import check_numbers, own_point
from ecorepro.analysis.algebra.scaling import check_scaling
from ecorepro.analysis.algebra.scene import Scene, build_scenes
from ecorepro.analysis.algebra.text import Finding
from ecorepro.analysis.algebra.wording import sentence
from ecorepro.analysis.time_limit import OutOfTime, time_limit
from ecorepro.expressions.expression import ExpressionError
from ecorepro.models.model import Model
from ecorepro.papers.formula import Formula
from ecorepro.reading.names import number_text

_EQUATIONS = {
    "identity": identity.identity_equations,
    "equilibrium": identity.equilibrium_equations,
    "conserved": identity.conserved_equations,
    "solution": identity.solution_equations,
}
_WORST_FIRST = ["differs", "undecided", "reproduced"]

MOST_SECONDS = 120.0
"""Of processor time for one formula. SymPy has no bound of its own, and one formula must not stall a run."""


def decide(formula: Formula, models: Mapping[str, Model], effort: int = 1, is_brief: bool = False) -> Finding:
    """`effort` multiplies the number of points tried, and changes their seed. `is_brief` asks for the verdict alone."""
    if effort < 1:
        raise ValueError("effort must be at least 1")
    try:
        with time_limit(MOST_SECONDS * effort):
            return _decide_in_general_or_at_own_values(formula, models, effort, is_brief)
    except OutOfTime:
        return Finding("undecided", f"The algebra did not finish within {MOST_SECONDS * effort:g} seconds.")
    except (Unsettled, ExpressionError) as reason:
        return Finding("undecided", str(reason))
    except (NotImplementedError, RecursionError, sympy.PolynomialError, sympy.PoleError):
        return Finding("undecided", "Our algebra system, SymPy, cannot work with this formula.")


def _decide_in_general_or_at_own_values(
    formula: Formula, models: Mapping[str, Model], effort: int, is_brief: bool
) -> Finding:
    """A formula that fails for some values of the parameters may have been meant for the model's own."""
    model = models.get(formula.model or "")
    if formula.kind == "numbers":
        return _decide_numbers(formula, models)
    fixed = own_values.own_parameters(formula, model) if model and formula.kind != "scaling" else {}
    is_rounded = model and own_values.prints_results(formula, model) and own_values.rounded_results(formula)
    general = _decide_scenes(formula, models, effort, is_brief)
    if general.verdict == "reproduced" or not (fixed or is_rounded):
        return general
    own_formula = own_values.with_fixed(formula, fixed)
    own = _decide_scenes(own_formula, models, effort, is_brief) if fixed else general
    if is_rounded and own.verdict != "reproduced":
        scenes = build_scenes(own_formula, models)
        if formula.kind == "equilibrium" and not scenes[0].depends_on_time:
            own = own_values.check_rounded_equilibrium(scenes[0])
        elif formula.kind == "identity" and not formula.limit and len(scenes[0].state) == len(scenes[0].rates):
            own = _decide_numbers(own_values.as_numbers(own_formula), models)
    if not fixed:
        return own
    values = ", ".join(f"{name} = {number_text(value)}" for name, value in fixed.items())
    proof = own.proof and f"With {values} taken as exact: {own.proof}"
    return replace(own, evidence=f"{own.evidence} This is judged at the model's own {values}.", proof=proof)


def _decide_scenes(formula: Formula, models: Mapping[str, Model], effort: int, is_brief: bool) -> Finding:
    scenes = [replace(scene, is_brief=is_brief) for scene in build_scenes(formula, models)]
    return min((_decide_scene(scene, models, effort) for scene in scenes), key=_merit)


def _decide_numbers(formula: Formula, models: Mapping[str, Model]) -> Finding:
    """Of several positive equilibria, the paper speaks of one. A symbol cannot be zero, so zeros are put in first."""
    parameters = models[formula.model].parameters if formula.model else {}
    zeros = {name: 0.0 for name, value in parameters.items() if value == 0 and name not in formula.let}
    scenes = build_scenes(own_values.with_fixed(formula, zeros), models)
    findings = [check_numbers(scene) for scene in scenes if scene.exactly_in_scope(own_point(scene))]
    if not findings:
        gist = "the model has no positive equilibrium at its own values"
        return Finding("differs", sentence(gist), gist=gist)
    return max(findings, key=_merit)


def _merit(finding: Finding) -> int:
    return _WORST_FIRST.index(finding.verdict)


def _decide_scene(scene: Scene, models: Mapping[str, Model], effort: int) -> Finding:
    kind = scene.formula.kind
    if kind in _EQUATIONS:
        return identity.check_equations(scene, _EQUATIONS[kind](scene), effort)
    if kind == "scaling":
        return check_scaling(scene, models[str(scene.formula.scaled)], effort)
    return check_condition(scene, effort)
