"""What can be derived from a model's equations in closed form."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache

import sympy
from sympy import Expr, Symbol

from ecorepro.analysis.algebra.factoring import factor

Rates = Mapping[Symbol, Expr]
State = dict[Symbol, Expr]


class Unsettled(Exception):
    """The algebra cannot decide. The message says why."""


def per_capita(rate: Expr, variable: Symbol) -> Expr:
    """The rate over its variable, term by term, so that the factor cancels."""
    return sympy.Add(*(term / variable for term in sympy.Add.make_args(rate)))


def jacobian(rates: Rates) -> sympy.Matrix:
    return sympy.Matrix(list(rates.values())).jacobian(list(rates))


def quantity(name: str, rates: Rates) -> Expr:
    """One of the quantities that `papers.formula.QUANTITIES` lists."""
    if name == "trace":
        return sympy.Add(*(rate.diff(u) for u, rate in rates.items()))
    if name == "determinant":
        return _over_entries(jacobian(rates), lambda plain: [plain.det(method="laplace")])[0]
    for u, rate in rates.items():
        for own, slope, value in (("rate", "jacobian", rate), ("growth", "slope", per_capita(rate, u))):
            if name == f"{own}_{u.name}":
                return value
            for v in rates:
                if name == f"{slope}_{u.name}_{v.name}":
                    return value.diff(v)
    raise KeyError(name)


def substitute(expression: Expr, state: State) -> Expr:
    """The value at a state, also where a removable singularity such as x/x lies on it."""
    value = expression.xreplace(state)
    return sympy.cancel(expression).xreplace(state) if value.has(sympy.nan, sympy.zoo) else value


def interior_equilibria(rates: Rates) -> list[State]:
    """Every equilibrium with no variable zero. Which of them are positive depends on the parameters."""
    return _interior(tuple(per_capita(rate, u) for u, rate in rates.items()), tuple(rates))


@lru_cache(maxsize=64)
def _interior(growths: tuple[Expr, ...], variables: tuple[Symbol, ...]) -> list[State]:
    if not all(growth.is_rational_function(*variables) for growth in growths):
        raise Unsettled("The positive equilibrium has no closed form that we can derive.")
    states = [{u: factor(state[u]) for u in variables} for state in _eliminate(growths, variables)]
    return [
        state
        for state in states
        if not any(value.is_nonpositive or value.has(sympy.nan, sympy.zoo) for value in state.values())
    ]


def _eliminate(equations: tuple[Expr, ...], unknowns: tuple[Symbol, ...]) -> Iterator[State]:
    """Solve linear and quadratic equations one at a time. Unlike `sympy.solve`, this gives up quickly."""
    if not unknowns:
        yield {}
        return
    numerators = [factor(equation).as_numer_denom()[0] for equation in equations]
    if any(numerator == 0 for numerator in numerators):
        raise Unsettled("The positive equilibria are not isolated points.")
    factors = [
        [part for part in (f.as_base_exp()[0] for f in sympy.Mul.make_args(n)) if _may_vanish(part, unknowns)]
        for n in numerators
    ]
    if not all(factors):
        return
    for degree in (1, 2):
        for index, parts in enumerate(factors):
            pivots = [_pivot(part, unknowns, degree) for part in parts]
            if None in pivots:
                continue
            for part, pivot in zip(parts, pivots, strict=True):
                for root in _roots(sympy.Poly(part, pivot)):
                    rest = tuple(e.xreplace({pivot: root}) for i, e in enumerate(equations) if i != index)
                    if any(equation.has(sympy.nan, sympy.zoo) for equation in rest):
                        continue
                    for state in _eliminate(rest, tuple(u for u in unknowns if u != pivot)):
                        yield state | {pivot: root.xreplace(state)}
            return
    raise Unsettled("The positive equilibrium has no closed form that we can derive.")


def _may_vanish(part: Expr, unknowns: tuple[Symbol, ...]) -> bool:
    return part.has(*unknowns) and not (part.is_positive or part.is_negative)


def _pivot(part: Expr, unknowns: tuple[Symbol, ...], degree: int) -> Symbol | None:
    """An unknown to solve for. Its leading coefficient must not vanish, or solutions would be lost."""
    for unknown in unknowns:
        polynomial = part.as_poly(unknown)
        if polynomial and 1 <= polynomial.degree() <= degree and not _may_vanish(polynomial.LC(), unknowns):
            return unknown
    return None


def _roots(polynomial: sympy.Poly) -> list[Expr]:
    if polynomial.degree() == 1:
        a, b = polynomial.all_coeffs()
        return [-b / a]
    a, b, c = polynomial.all_coeffs()
    root = sympy.sqrt(factor(b**2 - 4 * a * c))
    return [(-b + root) / (2 * a), (-b - root) / (2 * a)]


def _over_entries(matrix: sympy.Matrix, derive: Callable[[sympy.Matrix], list[Expr]]) -> list[Expr]:
    """Derive with a symbol for each entry. Given the entries themselves, SymPy expands them, for minutes."""
    symbols = {entry: sympy.Dummy() for entry in matrix if not entry.is_Atom}
    plain = matrix.applyfunc(lambda entry: symbols.get(entry, entry))
    return [term.xreplace({symbol: entry for entry, symbol in symbols.items()}) for term in derive(plain)]


def hurwitz_terms(matrix: sympy.Matrix) -> list[Expr]:
    """Expressions that are all positive exactly when every eigenvalue has a negative real part."""

    def derive(plain: sympy.Matrix) -> list[Expr]:
        size, a = plain.rows, plain.charpoly(sympy.Dummy()).all_coeffs()
        hurwitz = sympy.Matrix(size, size, lambda i, j: a[2 * j - i + 1] if 0 <= 2 * j - i + 1 <= size else 0)
        return [hurwitz[:k, :k].det(method="laplace") for k in range(1, size)] + [a[size]]

    return _over_entries(matrix, derive)
