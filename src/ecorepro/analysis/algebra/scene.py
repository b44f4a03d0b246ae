"""A formula's names bound to expressions in the model's symbols, with their values at sampled points."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

import mpmath
import numpy as np
import sympy
from numpy.typing import NDArray
from sympy import Expr, Symbol

from ecorepro.analysis.algebra.derive import State, Unsettled, interior_equilibria, jacobian, quantity, substitute
from ecorepro.analysis.algebra.evaluation import in_floats, in_fractions
from ecorepro.expressions.evaluate import evaluate
from ecorepro.expressions.expression import Expression, parse_condition, parse_expression
from ecorepro.expressions.symbolic import to_sympy
from ecorepro.models.model import Model
from ecorepro.papers.formula import PROPERTIES, TIME, Formula

Array = NDArray[np.float64]
Points = dict[Symbol, Array]
Point = dict[Symbol, Expr]

POINTS = 20_000
DIGITS = 50
NEGLIGIBLE = 1e-35


@dataclass(frozen=True)
class Scene:
    """`inputs` holds the free symbols with the values to try first; `state` fixes some or all of the variables."""

    formula: Formula
    model: Model | None
    inputs: dict[Symbol, float]
    names: dict[str, Expr]
    rates: dict[Symbol, Expr]
    state: State = field(default_factory=dict)
    is_brief: bool = False
    """Only the verdict is wanted, which spares tidying formulas, plotting and wording a proof."""

    @property
    def depends_on_time(self) -> bool:
        clock = self.names.get(self.model.clock or "") if self.model else None
        return clock is not None and any(rate.has(clock) for rate in self.rates.values())

    def general(self, name: str) -> Expr:
        """What a name stands for at any state."""
        return self.names[name] if name in self.names else quantity(name, self.rates)

    def value(self, name: str) -> Expr:
        """What it stands for at the formula's state."""
        return substitute(self.general(name), self.state)

    def expression(self, text: str, general: bool = False) -> Expr:
        parsed = parse_expression(text)
        meaning = self.general if general else self.value
        return to_sympy(parsed, {name: meaning(name) for name in parsed.names})

    @cached_property
    def matrix(self) -> sympy.Matrix:
        """The Jacobian, or the companion matrix of a polynomial."""
        if self.formula.coefficients:
            row = [-self.names[name] for name in self.formula.coefficients]
            return sympy.Matrix([row, *sympy.eye(len(row))[:-1, :].tolist()])
        return jacobian(self.rates).applyfunc(lambda entry: substitute(entry, self.state))

    def symbols_in(self, conditions: Iterable[str | None]) -> list[Symbol]:
        """The free symbols on which the conditions depend."""
        used: set[Symbol] = set()
        for name in {name for text in conditions if text for name in parse_condition(text).names}:
            if name == "interior":
                used |= {s for rate in self.rates.values() for s in rate.free_symbols} - set(self.rates)
            else:
                used |= (self.matrix if name in PROPERTIES else self.value(name)).free_symbols
        return [symbol for symbol in self.inputs if symbol in used]

    def sample(self, effort: int) -> Points:
        """The first values; then points ever further from them; then points around 1. Three digits each."""
        return _sample(tuple(self.inputs.items()), effort)

    def margin(self, name: str, points: Points) -> Array:
        """A number that is positive where a property holds, and NaN where rounding hides the answer."""
        if name == "interior":
            least = [_least(state, points) for state in interior_equilibria(self.rates)]
            return np.asarray(np.max([np.full(_count(points), -np.inf), *least], axis=0))
        entries = np.array([numeric(entry, points) for entry in self.matrix]).T.reshape(-1, *self.matrix.shape)
        finite = np.isfinite(entries).all(axis=(1, 2))
        entries[~finite] = 0
        real = np.linalg.eigvals(entries).real
        margin = -real.max(axis=1) if name == "stable" else np.minimum(real.max(axis=1), -real.min(axis=1))
        return np.where(np.abs(margin) > 1e-10 * np.abs(entries).max(axis=(1, 2)), margin, np.nan)

    def holds(self, condition: str | None, points: Points) -> Array:
        """1, 0 or NaN at each point, in floating point."""
        if condition is None:
            return np.ones(_count(points))
        parsed = parse_condition(condition)
        values = {
            name: np.heaviside(self.margin(name, points), 0)
            if name in PROPERTIES
            else numeric(self.value(name), points)
            for name in parsed.names
        }
        return np.broadcast_to(evaluate(parsed, values), _count(points))

    def in_scope(self, points: Points) -> NDArray[np.bool_]:
        """Where the formula is stated: `given` holds, and the equilibrium that it speaks of is positive."""
        scope: NDArray[np.bool_] = self.holds(self.formula.given, points) == 1
        return scope & (_least(self.state, points) > 0) if self.formula.at == "interior" else scope

    def real_parts(self, point: Point) -> list[float]:
        """Of the eigenvalues, computed to 50 digits. Those lost in rounding are 0."""
        rows = [[exact(entry, point) for entry in row] for row in self.matrix.tolist()]
        with mpmath.workdps(DIGITS):
            matrix = mpmath.matrix([[mpmath.mpf(entry.evalf(DIGITS)) for entry in row] for row in rows])
            real = [float(value.real) for value in mpmath.eig(matrix)[0]]
            return [value if abs(value) > NEGLIGIBLE * mpmath.norm(matrix, 1) else 0.0 for value in real]

    def exactly(self, condition: str | Expression | None, point: Point) -> bool:
        """The condition in rational or 50-digit arithmetic. Raises TypeError where it is undefined."""
        if condition is None:
            return True
        parsed = parse_condition(condition) if isinstance(condition, str) else condition
        return bool(to_sympy(parsed, {name: self._exact_value(name, point) for name in parsed.names}))

    def exactly_in_scope(self, point: Point) -> bool:
        positive = self.formula.at != "interior" or _positive(self.state, point)
        return positive and self.exactly(self.formula.given, point)

    def _exact_value(self, name: str, point: Point) -> Expr:
        if name not in PROPERTIES:
            return exact(self.value(name), point)
        if name == "interior":
            return sympy.Integer(int(any(_positive(state, point) for state in interior_equilibria(self.rates))))
        real = self.real_parts(point)
        return sympy.Integer(int(max(real) < 0 if name == "stable" else min(real) < 0 < max(real)))


def build_scenes(formula: Formula, models: Mapping[str, Model]) -> list[Scene]:
    """One scene, or with `at: interior` one for each equilibrium that can be positive."""
    model = models[formula.model] if formula.model else None
    added = formula.free + formula.coefficients + ([TIME] if formula.kind == "solution" else [])
    first = (model.inputs if model else {}) | dict.fromkeys(added, 1.0) | formula.near
    inputs = {_symbol(name, value, formula): value or 1.0 for name, value in first.items()}
    names: dict[str, Expr] = {symbol.name: symbol for symbol in inputs}
    if model and model.clock and formula.kind == "solution" and model.clock != TIME:
        names[model.clock] = names[TIME] + sympy.Rational(repr(model.start_time))
    variables = {names[name]: model.equations[name] for name in model.variables} if model else {}
    for name, text in formula.let.items():
        names[name] = to_sympy(parse_expression(text), names)
    scene = Scene(formula, model, inputs, names, {u: to_sympy(rate, names) for u, rate in variables.items()})
    if formula.kind == "solution":
        return [scene]
    texts = [formula.derived, formula.given, formula.printed if formula.kind == "numbers" else None]
    named = {name for text in texts if isinstance(text, str) for name in parse_condition(text).names}
    if scene.depends_on_time and (formula.at == "interior" or named & set(PROPERTIES)):
        raise Unsettled("The equations depend on time, so they have no equilibrium whose stability we could judge.")
    if isinstance(formula.at, dict):
        return [replace(scene, state={names[name]: scene.expression(text) for name, text in formula.at.items()})]
    points = scene.sample(1)
    states = [state for state in interior_equilibria(scene.rates) if (_least(state, points) > 0).any()]
    if not states:
        raise Unsettled("The model has no positive equilibrium at any point tried.")
    return [replace(scene, state=state) for state in states]


@lru_cache(maxsize=16)
def _sample(inputs: tuple[tuple[Symbol, float], ...], effort: int) -> Points:
    count = POINTS * effort
    random = np.random.default_rng(effort)
    decades = np.tile(np.linspace(0.1, 2, count // 2), 2)
    points = {}
    for symbol, first in inputs:
        centre = np.where(np.arange(count) < count // 2, abs(first), 1.0)
        size = centre * 10 ** (decades * random.uniform(-1, 1, count))
        unit = 10 ** (np.floor(np.log10(size)) - 2)
        sign = np.sign(first) if symbol.is_nonzero else random.choice([-1, 1], count, p=[0.2, 0.8])
        points[symbol] = sign * np.round(size / unit) * unit
        points[symbol][0] = first
    return points


def _symbol(name: str, value: float, formula: Formula) -> Symbol:
    if name in formula.coefficients:
        return Symbol(name, real=True)
    return Symbol(name, negative=True) if value < 0 else Symbol(name, positive=True)


def numeric(expression: Expr, points: Points) -> Array:
    """The value at each point; NaN where there is none."""
    if expression.has(sympy.nan, sympy.zoo, sympy.I):
        return np.full(_count(points), np.nan)
    with np.errstate(all="ignore"):
        values = np.asarray(in_floats(expression, points), dtype=float)
    return np.broadcast_to(np.where(np.isfinite(values), values, np.nan), _count(points))


def point_at(points: Points, index: int) -> Point:
    """A sampled point, as the decimals that it stands for."""
    return {symbol: sympy.Rational(f"{values[index]:.12g}") for symbol, values in points.items()}


def exact(expression: Expr, point: Point) -> Expr:
    """A rational number where there is one, and otherwise 50 digits. Raises TypeError if it is not real."""
    if expression.is_rational_function():
        value = in_fractions(expression, point)
    else:
        # Spare digits absorb cancellation, and what is left of a true zero is then told by its size.
        value = expression.xreplace({s: x.evalf(3 * DIGITS) for s, x in point.items()}).evalf(3 * DIGITS)
    if not value.is_real:
        raise TypeError(f"{expression} has no real value here")
    return sympy.S.Zero if value.is_Float and abs(value) < 10.0 ** (-2 * DIGITS) else value


def _count(points: Points) -> int:
    return len(next(iter(points.values()))) if points else 1


def _least(state: State, points: Points) -> Array:
    least: Array = np.min([numeric(value, points) for value in state.values()], axis=0)
    return np.nan_to_num(least, nan=-np.inf)


def _positive(state: State, point: Point) -> bool:
    try:
        return all(exact(value, point) > 0 for value in state.values())
    except TypeError:
        return False
