"""Say what was proved, with the numbers that a reader needs to check it."""

from collections.abc import Mapping
from decimal import Decimal, localcontext

import sympy
from sympy import Expr, Rational

from ecorepro.analysis.proofs.algebraic import Algebraic
from ecorepro.analysis.proofs.equilibria import Equilibrium, ExactSystem
from ecorepro.analysis.proofs.stability import Stability
from ecorepro.analysis.words import listed

_LONGEST_FRACTION = 24
_LONGEST_POLYNOMIAL = 90
_HIGHEST_DEGREE_SHOWN = 6
_LONGEST_DECIMAL = 17
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def exact_values(values: Mapping[str, Expr]) -> str:
    """The opening of a proof."""
    if not values:
        return ""
    return f"Take {', '.join(f'{name} = {exactly(value)}' for name, value in values.items())} as exact."


def setting(system: ExactSystem) -> str:
    left_out = f" Hold {listed(system.left_out)} at zero." if system.left_out else ""
    return f"{exact_values(system.parameters)}{left_out}".strip()


def census(system: ExactSystem) -> str:
    """Which equilibria there are without a negative value."""
    boundary, is_complete = system.boundary
    if not is_complete or not boundary:
        return interior_census(system)
    found, count = boundary + system.interior, len(system.interior)
    those = {0: "None has", 1: "Only the last has"}.get(count, f"Only the last {count} have")
    return (
        f"The equations have {_counted(len(found))} without a negative value: {_points(found)}. "
        f"{those} {_every_variable(system)} positive."
    )


def interior_census(system: ExactSystem) -> str:
    places = f": {_points(system.interior)}" if system.interior else ""
    return f"The equations have {_counted(len(system.interior))} with {_every_variable(system)} positive{places}."


def equilibrium_stability(equilibrium: Equilibrium) -> str:
    return f"At {_points([equilibrium])}{_irrational_part(equilibrium)}, {hurwitz(equilibrium.stability)}"


def hurwitz(stability: Stability, subject: str = "the Jacobian's characteristic polynomial") -> str:
    """A clause and a sentence: the polynomial, and what the Routh–Hurwitz criterion makes of it."""
    degree = len(stability.coefficients)
    names = [f"a{str(index).translate(_SUBSCRIPTS)}" for index in range(1, degree + 1)]
    terms = [f"{name}{_power('λ', degree - index)}" for index, name in enumerate(["", *names])]
    values = [_equation(name, number) for name, number in zip(names, stability.coefficients, strict=True)]
    # With positive coefficients, only the last minor but one is left to check up to degree four (Liénard and Chipart).
    minors = {3: ["a₁a₂ − a₃"], 4: ["a₁a₂ − a₃", "a₁a₂a₃ − a₃² − a₁²a₄"]}.get(degree)
    minors = minors or [f"the Hurwitz minor Δ{str(order).translate(_SUBSCRIPTS)}" for order in range(2, degree)]
    values += [_equation(name, minor) for name, minor in zip(minors, stability.minors[1:], strict=False)]
    if stability.is_stable:
        outcome = "These are positive, so by the Routh–Hurwitz criterion every eigenvalue has a negative real part."
    elif stability.is_unstable:
        outcome = "One of these is negative, so by the Routh–Hurwitz criterion an eigenvalue has a positive real part."
    else:
        outcome = (
            "One of these is zero, so by the Routh–Hurwitz criterion not every eigenvalue has a negative real part."
        )
    return f"{subject} is {' + '.join(terms)}, with {listed(values)}. {outcome}"


def exactly(number: Rational) -> str:
    """As a decimal where that ends, and otherwise as a fraction."""
    with localcontext(prec=_LONGEST_DECIMAL):
        decimal = format(Decimal(int(number.p)) / Decimal(int(number.q)), "f")
    return (decimal if Rational(decimal) == number else str(number)).replace("-", "−")


def _points(equilibria: list[Equilibrium]) -> str:
    names = ", ".join(variable.name for variable in equilibria[0].state)
    values = (f"({', '.join(map(_short, equilibrium.state.values()))})" for equilibrium in equilibria)
    return f"({names}) = {listed(values)}"


def _every_variable(system: ExactSystem) -> str:
    names = [variable.name for variable in system.rates]
    return listed(names) + {1: "", 2: " both"}.get(len(names), " all")


def _counted(count: int) -> str:
    return {0: "no equilibrium", 1: "exactly one equilibrium"}.get(count, f"exactly {count} equilibria")


def _short(number: Algebraic) -> str:
    if number.rational is not None and len(text := exactly(number.rational)) <= _LONGEST_FRACTION:
        return text
    return f"≈ {float(number):.7g}".replace("-", "−")


def _equation(name: str, number: Algebraic) -> str:
    text = _short(number)
    return f"{name} {text}" if text.startswith("≈") else f"{name} = {text}"


def _power(base: str, exponent: int) -> str:
    return {0: "", 1: base}.get(exponent, base + str(exponent).translate(_SUPERSCRIPTS))


def _irrational_part(equilibrium: Equilibrium) -> str:
    """The polynomial that fixes the first irrational coordinate, where it is short enough to read."""
    for variable, value in equilibrium.state.items():
        if value.rational is None and value.root.minimal.degree() <= _HIGHEST_DEGREE_SHOWN:
            terms = value.minimal_polynomial(sympy.Dummy()).terms()
            text = " + ".join(f"{factor}·{_power(variable.name, power)}".rstrip("·") for (power,), factor in terms)
            text = text.replace("+ -", "− ").removeprefix("1·")
            return f", where {text} = 0" if len(text) <= _LONGEST_POLYNOMIAL else ""
    return ""
