"""Every non-negative equilibrium of a rational model, exactly.

Each set of variables that may be positive, the others being zero, is solved apart. The numerators of the rates must
vanish there, and one more equation, w·(the variables and denominators) = 1, keeps out zeros and poles. A Gröbner basis
then gives each variable as a polynomial in one number θ, and θ as a root of one more (the shape lemma).
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations

import sympy
from sympy import QQ, Expr, Poly, Symbol

from ecorepro.analysis.proofs.algebraic import THETA, Algebraic, Root, as_printed, real_roots
from ecorepro.analysis.proofs.stability import Stability, stability
from ecorepro.analysis.time_limit import OutOfTime, time_limit
from ecorepro.expressions.expression import ExpressionError
from ecorepro.expressions.symbolic import symbol, to_sympy
from ecorepro.models.model import Model

MOST_VARIABLES = 4
MOST_SECONDS = 10.0
"""Of processor time for the interior equilibria, and as much again for the others."""

_TOO_MANY = f"Exact solutions are sought for 1 to {MOST_VARIABLES} variables."
_SEPARATING_BASES = (1, 3, 7, 31)
"""θ is x₁ + b·x₂ + b²·x₃ + …, which for almost every b differs between any two solutions."""


class NoProof(Exception):
    """The model is outside what can be solved exactly, and the numerical answer stands."""


@dataclass(frozen=True)
class Equilibrium:
    state: dict[Symbol, Algebraic]
    stability: Stability

    @property
    def lacking(self) -> list[str]:
        return [variable.name for variable, value in self.state.items() if value.sign == 0]


@dataclass(frozen=True)
class ExactSystem:
    """Rates with rational coefficients, under which no variable can turn negative."""

    rates: dict[Symbol, Expr]
    left_out: list[str]
    """Variables that start at zero and stay there."""
    parameters: dict[str, Expr] = field(default_factory=dict)
    """Those that the rates were made with."""

    @cached_property
    def interior(self) -> list[Equilibrium]:
        """The equilibria with every variable positive."""
        return self._with_positive(tuple(self.rates))

    @cached_property
    def boundary(self) -> tuple[list[Equilibrium], bool]:
        """The equilibria that lack some variable, and whether the list is complete: a line of them is passed over."""
        unsolved = [positive for count in range(len(self.rates)) for positive in combinations(self.rates, count)]
        found = []
        with suppress(OutOfTime), time_limit(MOST_SECONDS):
            for positive in list(unsolved):
                with suppress(NoProof):
                    found += self._with_positive(positive)
                    unsolved.remove(positive)
        return found, not unsolved

    @cached_property
    def _jacobian(self) -> sympy.Matrix:
        return sympy.Matrix(list(self.rates.values())).jacobian(list(self.rates)).applyfunc(sympy.cancel)

    def _with_positive(self, positive: tuple[Symbol, ...]) -> list[Equilibrium]:
        zeros = {variable: sympy.S.Zero for variable in self.rates if variable not in positive}
        fractions = [[part.xreplace(zeros) for part in sympy.fraction(rate)] for rate in self.rates.values()]
        numerators, denominators = zip(*fractions, strict=True)
        found = []
        for root, values in _solutions(numerators, [*positive, *denominators], positive):
            state = {variable: root.number((zeros | values)[variable]) for variable in self.rates}
            if all(state[variable].sign > 0 for variable in positive):
                found.append(Equilibrium(state, stability(_at(self._jacobian, state, root), root)))
        return sorted(found, key=lambda equilibrium: [float(value) for value in equilibrium.state.values()])


def solved_system(model: Model, inputs: Mapping[str, float]) -> ExactSystem | None:
    """The system with its interior equilibria worked out, or None where that cannot be done in time."""
    with suppress(NoProof, ExpressionError, OutOfTime), time_limit(MOST_SECONDS):
        system = exact_system(model, inputs)
        _ = system.interior
        return system
    return None


def exact_system(model: Model, inputs: Mapping[str, float]) -> ExactSystem:
    """The model at those inputs, whose decimals are taken as exact."""
    if any(inputs[name] < 0 for name in model.variables):
        raise NoProof("A variable starts below zero.")
    parameters = {name: as_printed(inputs[name]) for name in model.parameters}
    rates = {symbol(name): to_sympy(model.equations[name], parameters) for name in model.variables}
    if model.clock and any(rate.has(symbol(model.clock)) for rate in rates.values()):
        raise NoProof("The equations depend on time.")
    started_at_zero = [variable for variable in rates if inputs[variable.name] == 0]
    return replace(system_of(rates, started_at_zero), parameters=parameters)


def system_of(rates: Mapping[Symbol, Expr], started_at_zero: Sequence[Symbol] = ()) -> ExactSystem:
    if len(rates) - len(started_at_zero) > MOST_VARIABLES:
        raise NoProof(_TOO_MANY)
    if not all(_is_ratio_of_polynomials(rate, list(rates)) for rate in rates.values()):
        raise NoProof("A rate is not a ratio of polynomials with rational coefficients.")
    rates = {variable: sympy.cancel(rate) for variable, rate in rates.items()}
    absent = _staying_at_zero(rates, list(started_at_zero))
    zeros = dict.fromkeys(absent, sympy.S.Zero)
    rates = {variable: sympy.cancel(rate.xreplace(zeros)) for variable, rate in rates.items() if variable not in absent}
    if not 0 < len(rates) <= MOST_VARIABLES:
        raise NoProof(_TOO_MANY)
    if not all(_cannot_turn_negative(variable, rate, list(rates)) for variable, rate in rates.items()):
        raise NoProof("A variable may turn negative, so it is no density.")
    return ExactSystem(rates, [variable.name for variable in absent])


def _is_ratio_of_polynomials(rate: Expr, variables: list[Symbol]) -> bool:
    if rate.has(sympy.zoo, sympy.nan) or not rate.free_symbols <= set(variables):
        return False
    if not rate.is_rational_function(*variables):
        return False
    return all(coefficient.is_Rational for coefficient in _coefficients(sympy.together(rate), variables))


def _coefficients(ratio: Expr, variables: list[Symbol]) -> list[Expr]:
    return [coefficient for part in sympy.fraction(ratio) for coefficient in Poly(part, *variables).coeffs()]


def _staying_at_zero(rates: dict[Symbol, Expr], candidates: list[Symbol]) -> list[Symbol]:
    zeros = dict.fromkeys(candidates, sympy.S.Zero)
    staying = [variable for variable in candidates if rates[variable].xreplace(zeros) == 0]
    return staying if staying == candidates else _staying_at_zero(rates, staying)


def _cannot_turn_negative(variable: Symbol, rate: Expr, variables: list[Symbol]) -> bool:
    """A sufficient test: where the variable is zero, its rate is zero or has coefficients of one sign throughout."""
    at_zero = sympy.cancel(rate.xreplace({variable: 0}))
    if at_zero.has(sympy.zoo, sympy.nan):
        return False
    return at_zero == 0 or len({sympy.sign(coefficient) for coefficient in _coefficients(at_zero, variables)}) == 1


def _solutions(
    zero: tuple[Expr, ...], non_zero: list[Expr], unknowns: tuple[Symbol, ...]
) -> Iterator[tuple[Root, dict[Symbol, Expr]]]:
    """The real solutions, each as a root θ and a polynomial in θ for each unknown."""
    if 0 in non_zero:
        return
    excluded = {factor for part in non_zero for factor, _ in sympy.factor_list(part)[1]}
    inverse = sympy.Dummy("inverse")
    equations = [_without_factors(part, excluded) for part in zero] + [inverse * sympy.Mul(*excluded) - 1]
    for base in _SEPARATING_BASES:
        separating = THETA - sum(base**place * unknown for place, unknown in enumerate(unknowns))
        basis = sympy.groebner([*equations, separating], inverse, *unknowns, THETA, order="grevlex", domain=QQ)
        if basis.exprs == [1]:
            return
        if not basis.is_zero_dimensional:
            raise NoProof("The equilibria are not isolated.")
        _, *lines, last = basis.fglm("lex").exprs
        values = {unknown: unknown - line for unknown, line in zip(unknowns, lines, strict=False)}
        if len(lines) == len(unknowns) and all(value.free_symbols <= {THETA} for value in values.values()):
            for root in real_roots(Poly(last, THETA, domain=QQ)):
                yield root, values
            return
    raise NoProof("Several equilibria coincide.")


def _without_factors(polynomial: Expr, excluded: set[Expr]) -> Expr:
    """With the same zeros where the excluded factors have none, and of the least degree."""
    if polynomial == 0:
        return polynomial
    return sympy.Mul(*(factor for factor, _ in sympy.factor_list(polynomial)[1] if factor not in excluded))


def _at(jacobian: sympy.Matrix, state: dict[Symbol, Algebraic], root: Root) -> sympy.Matrix:
    def value(polynomial: Expr) -> Poly:
        total = Poly(0, THETA, domain=QQ)
        for exponents, coefficient in Poly(polynomial, *state).terms():
            term = Poly(coefficient, THETA, domain=QQ)
            for number, exponent in zip(state.values(), exponents, strict=True):
                term = (term * number.polynomial**exponent).rem(root.minimal)
            total += term
        return total

    def quotient(entry: Expr) -> Expr:
        numerator, denominator = map(value, sympy.fraction(entry))
        return (numerator * denominator.invert(root.minimal)).rem(root.minimal).as_expr()

    return jacobian.applyfunc(quotient)
