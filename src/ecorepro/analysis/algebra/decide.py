"""Decide a printed formula against a paper's models. docs/formulas.md says how each kind is decided."""

from collections.abc import Mapping

import sympy

from ecorepro.analysis.algebra import identity
from ecorepro.analysis.algebra.condition import check_condition, check_numbers
from ecorepro.analysis.algebra.derive import Unsettled
from ecorepro.analysis.algebra.scaling import check_scaling
from ecorepro.analysis.algebra.scene import Scene, build_scenes
from ecorepro.analysis.algebra.text import Finding
from ecorepro.analysis.time_limit import OutOfTime, time_limit
from ecorepro.expressions.expression import ExpressionError
from ecorepro.models.model import Model
from ecorepro.papers.formula import Formula

_EQUATIONS = {
    "identity": identity.identity_equations,
    "equilibrium": identity.equilibrium_equations,
    "conserved": identity.conserved_equations,
    "solution": identity.solution_equations,
}
_WORST_FIRST = ["differs", "undecided", "reproduced"]

MOST_SECONDS = 120.0
"""Of processor time for one formula. SymPy has no bound of its own, and one formula must not stall a run."""


def decide(formula: Formula, models: Mapping[str, Model], effort: int = 1) -> Finding:
    """`effort` multiplies the number of points tried, and changes their seed."""
    if effort < 1:
        raise ValueError("effort must be at least 1")
    try:
        with time_limit(MOST_SECONDS * effort):
            findings = [_decide_scene(scene, models, effort) for scene in build_scenes(formula, models)]
    except OutOfTime:
        return Finding("undecided", f"SymPy did not finish within {MOST_SECONDS * effort:g} seconds.")
    except (Unsettled, ExpressionError) as reason:
        return Finding("undecided", str(reason))
    except (NotImplementedError, RecursionError, sympy.PolynomialError, sympy.PoleError):
        return Finding("undecided", "SymPy cannot work with this formula.")
    return min(findings, key=lambda finding: _WORST_FIRST.index(finding.verdict))


def _decide_scene(scene: Scene, models: Mapping[str, Model], effort: int) -> Finding:
    kind = scene.formula.kind
    if kind in _EQUATIONS:
        return identity.check_equations(scene, _EQUATIONS[kind](scene), effort)
    if kind == "scaling":
        return check_scaling(scene, models[str(scene.formula.scaled)], effort)
    return check_numbers(scene) if kind == "numbers" else check_condition(scene, effort)
