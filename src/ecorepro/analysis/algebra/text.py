"""The outcome of a check, and formulas as plain text and as TeX."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Literal, NamedTuple

import sympy
from sympy import Expr

from ecorepro.analysis.algebra.derive import hurwitz_terms, interior_equilibria
from ecorepro.analysis.algebra.factoring import factor
from ecorepro.analysis.algebra.scene import Scene
from ecorepro.analysis.algebra.wording import quantity_signs
from ecorepro.expressions.expression import parse_condition, parse_value
from ecorepro.expressions.symbolic import tex_name, to_sympy, to_tex
from ecorepro.expressions.tokens import NAME
from ecorepro.models.model import Model, model_from_mapping
from ecorepro.papers.formula import PROPERTIES, Formula

_READABLE_OPERATIONS = 45
_PROPERTY_TEX = {
    "interior": r"\mathrm{a\ positive\ equilibrium\ exists}",
    "stable": r"\max\,\mathrm{Re}\,\lambda < 0",
    "saddle": r"\min\,\mathrm{Re}\,\lambda < 0 < \max\,\mathrm{Re}\,\lambda",
}
_RELATION_TEX = {"<=": r"\leq", ">=": r"\geq", "==": "=", "!=": r"\neq", "~=": r"\approx"}
_SIGNS = {"*": "·", "**": "^", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "~=": "≈"}
_STAND_IN = model_from_mapping({"equations": {"x": "x"}, "start": {"x": 1}})


@dataclass(frozen=True)
class Finding:
    """`derived` is what the model gives; `evidence` says how that was settled, or gives the counterexample."""

    verdict: Literal["reproduced", "differs", "undecided"]
    evidence: str
    derived: str = ""
    derived_tex: str = ""
    curve: dict[str, Any] | None = None
    proof: str = ""
    """What exact algebra established. Empty where the verdict rests on a search or on rounded numbers."""
    gist: str = ""
    """The evidence as a clause without numbers."""


class Form(NamedTuple):
    text: str
    tex: str


def join(forms: Iterable[Form], text: str = "; ", tex: str = r",\quad ") -> Form:
    parts = list(forms)
    return Form(text.join(part.text for part in parts), tex.join(part.tex for part in parts))


def relate(left: Form, right: Form, operator: str = "=") -> Form:
    return join([left, right], f" {_SIGNS.get(operator, operator)} ", f" {_RELATION_TEX.get(operator, operator)} ")


@dataclass(frozen=True)
class Notation:
    """`tex` is a stand-in model that knows every name's symbol. `signs` is the plain text of the derived quantities."""

    tex: Model
    signs: dict[str, str]

    def plain(self, text: str) -> str:
        """Without the syntax of a file."""
        spelled = re.sub(NAME, lambda name: self.signs.get(name[0], name[0]), " ".join(text.split()))
        return re.sub(r"\*\*?|[<>=!~]=", lambda sign: _SIGNS[sign[0]], spelled)


def notation(*models: Model | None) -> Notation:
    """The models' symbols, and those of the quantities derived from the first."""
    symbols = {name: tex for model in models if model for name, tex in model.symbols.items()}
    symbols |= {"trace": r"\mathrm{tr}(J)", "determinant": r"\det(J)"}
    variables = {name: tex_name(name, models[0]) for name in models[0].variables} if models[0] else {}
    for u, top in variables.items():
        symbols |= {f"rate_{u}": rf"\dot{{{top}}}", f"growth_{u}": f"g_{{{top}}}"}
        for v, bottom in variables.items():
            symbols[f"jacobian_{u}_{v}"] = rf"\frac{{\partial \dot{{{top}}}}}{{\partial {bottom}}}"
            symbols[f"slope_{u}_{v}"] = rf"\frac{{\partial g_{{{top}}}}}{{\partial {bottom}}}"
    return Notation(replace(_STAND_IN, symbols=symbols), quantity_signs(models[0]))


def as_written(text: str, symbols: Notation) -> Form:
    """Text from the formula file, in its own order."""
    return Form(
        PROPERTIES.get(text) or symbols.plain(text), _PROPERTY_TEX.get(text) or to_tex(parse_value(text), symbols.tex)
    )


def as_derived(expression: Expr, symbols: Notation) -> Form:
    names = {symbol: tex_name(symbol.name, symbols.tex) for symbol in expression.free_symbols}
    return Form(symbols.plain(sympy.sstr(expression)), sympy.latex(expression, symbol_names=names, ln_notation=True))


@lru_cache(maxsize=256)
def tidy(expression: Expr) -> Expr:
    """The shorter of the expression and its factored form. Radicals make factoring slow, and seldom shorter."""
    if not expression.is_rational_function() or expression.count_ops() > 10 * _READABLE_OPERATIONS:
        return expression
    return min(expression, factor(expression), key=sympy.count_ops)


def printed_form(formula: Formula, symbols: Notation) -> Form:
    """The formula as transcribed, followed by its abbreviations and its state."""

    def equations(sides: dict[str, str]) -> Form:
        return join(relate(as_written(left, symbols), as_written(right, symbols)) for left, right in sides.items())

    printed = formula.printed or formula.derived or ""
    form = equations(printed) if isinstance(printed, dict) else as_written(printed, symbols)
    if formula.let:
        form = join([form, equations(formula.let)], ", with ", r"\quad\mathrm{with}\ ")
    if isinstance(formula.at, dict) and formula.at:
        form = join([form, equations(formula.at)], ", at ", r"\quad\mathrm{at}\ ")
    return form


def condition_form(scene: Scene, condition: str) -> Form:
    """The condition with what the model gives written out, where that is short enough to read."""
    symbols = notation(scene.model)

    def all_positive(expressions: Iterable[Expr]) -> Form | None:
        terms = [tidy(expression) for expression in expressions]
        if any(term.count_ops() > _READABLE_OPERATIONS for term in terms):
            return None
        return join((relate(as_derived(term, symbols), Form("0", "0"), ">") for term in terms), " and ", r" \wedge ")

    def of_property(name: str) -> Form:
        form = None
        if name == "interior" and len(states := interior_equilibria(scene.rates)) == 1:
            form = all_positive(states[0].values())
        elif name == "stable" and scene.matrix.rows <= (4 if scene.formula.coefficients else 2):
            form = all_positive(hurwitz_terms(scene.matrix))
        return form or Form(PROPERTIES[name], _PROPERTY_TEX[name])

    def side(expression: Expr) -> Form:
        value = tidy(expression.xreplace({s: scene.value(s.name) for s in expression.free_symbols}))
        return as_derived(value if value.count_ops() <= _READABLE_OPERATIONS else expression, symbols)

    def visit(node: Any, nested: bool = True) -> Form:
        if isinstance(node, sympy.And | sympy.Or):
            words = (" and ", r" \wedge ") if isinstance(node, sympy.And) else (" or ", r" \vee ")
            form = join(map(visit, node.args), *words)
            return Form(f"({form.text})", rf"\left({form.tex}\right)") if nested else form
        if name := property_in(node):
            form = of_property(name)
            return form if isinstance(node, sympy.Ne) else _negate(form)
        if isinstance(node, sympy.Not):
            return _negate(visit(node.args[0], nested=False))
        if not node.is_Relational or any(symbol.name in PROPERTIES for symbol in node.free_symbols):
            return as_derived(node, symbols)
        return relate(side(node.lhs), side(node.rhs), node.rel_op)

    return visit(to_sympy(parse_condition(condition)), nested=False)


def property_in(node: Any) -> str | None:
    """The property that a condition such as `stable` or `not stable` names."""
    bare = isinstance(node, sympy.Ne | sympy.Eq) and node.rhs == 0 and node.lhs.is_Symbol
    return node.lhs.name if bare and node.lhs.name in PROPERTIES else None


def _negate(form: Form) -> Form:
    return Form(f"not ({form.text})", rf"\neg\left({form.tex}\right)")
