"""A change of variables said to turn one model into another, and which of its definitions are at fault."""

from dataclasses import replace
from itertools import combinations

import sympy
from sympy import Expr, Symbol

from ecorepro.analysis.algebra.factoring import factor
from ecorepro.analysis.algebra.identity import check_equations, rate_equation, sides, vanishes
from ecorepro.analysis.algebra.scene import Scene
from ecorepro.analysis.algebra.text import Finding, as_derived, as_written, join, notation, relate
from ecorepro.analysis.algebra.wording import sentence
from ecorepro.expressions.symbolic import to_sympy
from ecorepro.models.model import Model


def check_scaling(scene: Scene, scaled: Model, effort: int) -> Finding:
    """Each new variable's rate, by the chain rule from the old model, against the new model's equation."""
    definitions = {name: scene.expression(text) for name, text in sides(scene).items()}
    speed, symbols = scene.expression(str(scene.formula.time)), notation(scaled, scene.model)
    rates = {
        name: sympy.Add(*(definitions[name].diff(u) * rate for u, rate in scene.rates.items())) / speed
        for name in scaled.variables
    }
    equations = [
        rate_equation(name, scaled, rate, to_sympy(scaled.equations[name], definitions)) for name, rate in rates.items()
    ]
    finding = check_equations(scene, equations, effort)
    if finding.verdict != "differs" or scene.is_brief:
        return finding
    failing = [name for name, e in zip(rates, equations, strict=True) if not vanishes(e.derived - e.printed)]
    mended = _mend(scene, scaled, rates, definitions, failing)
    if not mended:
        return replace(finding, evidence=f"{finding.evidence} No one or two parameter definitions account for it.")
    form = join(relate(as_written(name, symbols), as_derived(value, symbols)) for name, value in mended.items())
    evidence = (
        f"{sentence(finding.gist)} The fault lies in the definition of {' and of '.join(mended)}: "
        f"with that mended and the other {len(definitions) - len(mended)} as printed, the scaling is exact."
    )
    return replace(finding, evidence=evidence, derived=form.text, derived_tex=form.tex)


def _mend(
    scene: Scene, scaled: Model, rates: dict[str, Expr], definitions: dict[str, Expr], failing: list[str]
) -> dict[str, Expr]:
    """The fewest parameters, one or two, that can be redefined to make every equation hold."""
    suspects = [name for name in scaled.parameters if any(name in scaled.equations[u].names for u in failing)]
    for names in [*combinations(suspects, 1), *combinations(suspects, 2)]:
        if not all(scaled.equations[u].names & set(names) for u in failing):
            continue
        unknowns = {name: sympy.Dummy(name) for name in names}
        touched = [u for u in rates if scaled.equations[u].names & set(names)]
        gaps = [rates[u] - to_sympy(scaled.equations[u], definitions | unknowns) for u in touched]
        for solution in _solve_for_all_states(gaps, list(scene.rates), list(unknowns.values())):
            if len(solution) == len(names) and all(vanishes(gap.xreplace(solution)) for gap in gaps):
                return {name: factor(solution[unknown]) for name, unknown in unknowns.items()}
    return {}


def _solve_for_all_states(
    gaps: list[Expr], variables: list[Symbol], unknowns: list[Symbol]
) -> list[dict[Symbol, Expr]]:
    """Values of the unknowns at which every coefficient of the gaps' numerators is zero."""
    polynomials = [sympy.together(gap).as_numer_denom()[0].as_poly(*variables) for gap in gaps]
    if any(polynomial is None for polynomial in polynomials):
        return []
    coefficients = [coefficient for polynomial in polynomials for coefficient in polynomial.coeffs()]
    if any(coefficient != 0 and not coefficient.has(*unknowns) for coefficient in coefficients):
        return []
    distinct = list(dict.fromkeys(map(factor, coefficients)))
    return list(sympy.solve(distinct, unknowns, dict=True, simplify=False))
