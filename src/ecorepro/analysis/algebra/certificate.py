"""Turn a counterexample to a formula into a proof, where rational arithmetic alone confirms it."""

from collections.abc import Iterable
from dataclasses import replace

import sympy
from sympy import Expr

from ecorepro.analysis.algebra.scene import Point, Scene
from ecorepro.analysis.proofs import wording
from ecorepro.analysis.proofs.algebraic import rational_root
from ecorepro.analysis.proofs.equilibria import NoProof, system_of
from ecorepro.analysis.proofs.stability import stability
from ecorepro.expressions.expression import parse_condition
from ecorepro.expressions.symbolic import to_sympy
from ecorepro.expressions.tree import COMPARISONS
from ecorepro.papers.formula import PROPERTIES

SAME_EXPRESSION = (
    "The printed expression less the derived one simplifies to zero, with every parameter left as a symbol."
)


def compared_numbers(scene: Scene, condition: str, point: Point) -> str:
    """The proof of a condition on printed numbers; empty unless all that it compares is rational."""
    if _names([condition]) & set(PROPERTIES) or not _is_rational_at(scene, condition, point):
        return ""
    return "The printed numbers were taken as exact, and compared in rational arithmetic."


def refuted_condition(scene: Scene, printed: str | None, derived: str, point: Point) -> str:
    """The proof that the two conditions disagree at the point; empty if it would rest on rounded numbers."""
    names = _names([printed, derived, scene.formula.given])
    state = {variable: value.xreplace(point) for variable, value in scene.state.items()}
    conditions = filter(None, [printed, derived, scene.formula.given])
    is_rational = _are_rational(state.values()) and all(_is_rational_at(scene, text, point) for text in conditions)
    if "saddle" in names or not is_rational:
        return ""
    sentences = []
    if state and scene.formula.at == "interior":
        variables, values = ", ".join(map(str, state)), ", ".join(map(wording.exactly, state.values()))
        sentences.append(f"The positive equilibrium is then ({variables}) = ({values}).")
    if printed is not None:
        outcome = "holds" if scene.exactly(printed, point) else "fails"
        sentences.append(f"In rational arithmetic, the printed condition {outcome}.")
    for name in sorted(names & set(PROPERTIES)):
        proof = _of_stability if name == "stable" else _of_existence
        sentences.append(proof(scene, point, scene.exactly(name, point)))
    if not names & set(PROPERTIES):
        outcome = "holds" if scene.exactly(derived, point) else "fails"
        sentences.append(f"The condition that the equations give {outcome} there, with no number rounded.")
    opening = _opening(scene.symbols_in([printed, derived, scene.formula.given]), point)
    return " ".join([opening, *sentences, "One such case refutes the statement."]).strip() if all(sentences) else ""


def refuted_equation(subject: str, derived: Expr, printed: Expr, point: Point) -> str:
    """The proof that two expressions differ at the point; empty unless both are rational there."""
    sides = [side.xreplace(point) for side in (derived, printed)]
    if not _are_rational(sides):
        return ""
    inputs = [symbol for symbol in point if symbol in derived.free_symbols | printed.free_symbols]
    left, right = map(wording.exactly, sides)
    sentence = f"In rational arithmetic the equations give {left} for {subject}, and the printed formula {right}."
    return f"{_opening(inputs, point)} {sentence}".strip()


def _of_stability(scene: Scene, point: Point, expected: bool) -> str:
    matrix = scene.matrix.xreplace(point)
    if not _are_rational(matrix):
        return ""
    found = stability(matrix, rational_root())
    subject = "The polynomial" if scene.formula.coefficients else "The Jacobian's characteristic polynomial"
    return wording.hurwitz(found, subject) if found.is_stable == expected else ""


def _of_existence(scene: Scene, point: Point, expected: bool) -> str:
    values = {symbol: value for symbol, value in point.items() if symbol not in scene.rates}
    # Positive symbols would let SymPy assume away the zeros.
    plain = {variable: sympy.Symbol(variable.name, real=True) for variable in scene.rates}
    try:
        system = system_of({plain[variable]: rate.xreplace(values | plain) for variable, rate in scene.rates.items()})
        return wording.interior_census(system) if bool(system.interior) == expected else ""
    except NoProof:
        return ""


def _opening(inputs: list[sympy.Symbol], point: Point) -> str:
    return wording.exact_values({symbol.name: point[symbol] for symbol in inputs})


def _names(conditions: Iterable[str | None]) -> set[str]:
    return {name for text in conditions if text for name in parse_condition(text).names}


def _is_rational_at(scene: Scene, condition: str, point: Point) -> bool:
    """Whether both sides of each comparison are, so that no rounded root or logarithm decides it."""
    parsed = parse_condition(condition)
    values = {name: sympy.S.One if name in PROPERTIES else scene.value(name).xreplace(point) for name in parsed.names}
    sides = [side for node, _ in parsed.tree.walk() if node.op in COMPARISONS for side in node.args]
    return _are_rational(to_sympy(replace(parsed, tree=side), values) for side in sides)


def _are_rational(values: Iterable[Expr]) -> bool:
    return all(value.is_Rational for value in values)
