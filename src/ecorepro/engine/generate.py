"""Write a model's equations, Jacobian and growth rates as Python source.

The source is printed from SymPy's tree. Of the user's text only plain names reach it, each with `_` appended.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import sympy

from ecorepro.engine.layout import details_of
from ecorepro.engine.printer import print_lanes
from ecorepro.engine.structure import multiplied_out, singular_at_zero, split_population, without_cancellation
from ecorepro.engine.vanishing import Block, ratios, running_totals, smallest_blocks, vanishes
from ecorepro.expressions.expression import ExpressionError
from ecorepro.expressions.symbolic import to_sympy
from ecorepro.models.model import Model
from ecorepro.reading.errors import InputError

_HEADER = '''"""Generated from a model's equations. Every value is a Vector: one number for each of several runs."""

from ecorepro.engine.elementary import cos, exp, expm1, log, power, sin, tanh
from ecorepro.engine.layout import ABSENT
from ecorepro.engine.vectors import absolute, maximum, minimum, sqrt, where
'''

Lines = list[tuple[sympy.Symbol, sympy.Expr]]


@dataclass(frozen=True)
class Generated:
    source: str
    facts: dict[str, Any]
    """What a `Kernel` knows of the equations' form, as plain lists and numbers."""


def generate(model: Model) -> Generated:
    """Write `prepare` and a function for each detail.

    `rates` gives the derivative, and `survey` adds the integrands x and q. `tangent` adds J·v for a full set of vectors
    and the trace of J, and `leading` does so for one vector.
    """
    symbols = {name: _symbol(name, index) for index, name in enumerate(model.inputs)}
    variables = [symbols[name] for name in model.variables]
    equations = {symbols[name]: _equation(model, name, symbols) for name in model.variables}
    split = [split_population(equation, variable) for variable, equation in equations.items()]
    powers, factors = [power for power, _ in split], [factor for _, factor in split]
    populations = [variable for variable, power in zip(variables, powers, strict=True) if power]
    blocks = smallest_blocks(equations, set(populations))

    guarded = singular_at_zero(factors, populations)
    guards = {variable: sympy.Symbol(f"{variable}safe", real=True) for variable in variables if variable in guarded}
    clock = [symbols[model.clock]] if model.clock else []
    constants: dict[sympy.Expr, sympy.Symbol] = {}
    if clock:  # the rows NOW and STEP_BEGAN
        constants = {clock[0]: clock[0], sympy.Float(0): sympy.Symbol("step_began")}
    has_members = bool(blocks.keys() - set(populations))
    plain_rates = _unguarded_rates(variables, powers, factors) if guards and not has_members else []
    plain_lines = [(symbol, _hoisted(rate, {*variables, *clock}, constants)) for symbol, rate in plain_rates]
    factors = [_hoisted(factor, {*variables, *clock}, constants).xreplace(guards) for factor in factors]
    growth = [sympy.Symbol(f"growth{row}") for row in range(len(variables))]
    rates = [variable**power * q for variable, power, q in zip(variables, powers, growth, strict=True)]
    integrands = [*variables, *(q if power else sympy.S.Zero for q, power in zip(growth, powers, strict=True))]
    factor_lines = list(zip(growth, factors, strict=True))
    jacobian, vectors, products, trace = _variational(variables, guards, powers, factor_lines)
    if has_members:
        factor_lines, jacobian = (_padded(lines, frozenset(blocks)) for lines in (factor_lines, jacobian))

    def function(name: str, state: list[sympy.Symbol], lines: Lines, results: list[sympy.Expr]) -> str:
        loads = [f"{symbol} = state[{row}]" for row, symbol in enumerate(state)]
        loads += [f"{safe} = where({variable} == 0.0, ABSENT, {variable})" for variable, safe in guards.items()]
        loads += [f"{symbol} = constants[{row}]" for row, symbol in enumerate(constants.values())]
        return _function(name, loads, lines, results)

    parameters = [f"{symbols[name]} = state[{row}]" for row, name in enumerate(model.settings)]
    parts = [
        _HEADER,
        _function("prepare", parameters, [], list(constants)),
        function("rates", variables, plain_lines or factor_lines, [symbol for symbol, _ in plain_lines] or rates),
        function("survey", variables, factor_lines, rates + integrands),
        function("tangent", variables + vectors, factor_lines + jacobian, rates + products + integrands + [trace]),
    ]
    if "leading" in details_of(n := len(variables), bool(clock)):
        results = rates + products[:n] + integrands + [trace]
        parts.append(function("leading", variables + vectors[:n], factor_lines + jacobian, results))
    totals = running_totals(equations)
    facts = {
        "powers": powers,
        "blocks": [[other in blocks.get(variable, ()) for other in variables] for variable in variables],
        "ratios": [[variable in ratio for variable in variables] for ratio in ratios(equations, blocks)],
        "totals": [variable in totals for variable in variables],
        "constant_count": len(constants),
    }
    return Generated("\n\n".join(parts), facts)


def _symbol(name: str, index: int) -> sympy.Symbol:
    return sympy.Symbol(f"{name}_" if name.isascii() and name.isidentifier() else f"input{index}", real=True)


def _equation(model: Model, variable: str, symbols: dict[str, sympy.Symbol]) -> sympy.Expr:
    try:
        equation = to_sympy(model.equations[variable], symbols)
        if equation.has(sympy.zoo, sympy.nan, sympy.oo, sympy.I):
            raise ExpressionError(
                "it has no finite real value: it divides by zero, or takes a root or logarithm of < 0."
            )
    except ExpressionError as error:
        raise InputError(model.path or model.name, f"equations.{variable}", str(error)) from None
    return without_cancellation(equation)


def _unguarded_rates(variables: list[sympy.Symbol], powers: list[int], factors: list[sympy.Expr]) -> Lines:
    """The rates, if they are defined at zero although their factors are not. Ivlev's 1 − exp(−x) is such an x·q."""
    rates = list(map(multiplied_out, variables, powers, factors))
    populations = [variable for variable, power in zip(variables, powers, strict=True) if power]
    if singular_at_zero(rates, populations):
        return []
    return [(sympy.Symbol(f"rate{row}"), rate) for row, rate in enumerate(rates)]


def _padded(lines: Lines, vanishing: Block) -> Lines:
    """Add ABSENT to each denominator that can vanish, so that rates and slopes exist where a block is zero."""

    def can_divide_by_zero(node: sympy.Basic) -> bool:
        return bool(node.is_Pow and node.exp.could_extract_minus_sign() and vanishes(node.base, vanishing))

    def padded(node: sympy.Pow) -> sympy.Expr:
        return (node.base + sympy.Symbol("ABSENT")) ** node.exp

    return [(symbol, value.replace(can_divide_by_zero, padded)) for symbol, value in lines]


def _hoisted(expression: sympy.Expr, variables: set[sympy.Symbol], found: dict[sympy.Expr, sympy.Symbol]) -> sympy.Expr:
    """Replace each part that holds parameters alone by a constant, which is worked out once a run."""
    if expression.is_number or expression in variables:
        return expression
    if not expression.free_symbols & variables:
        fresh = expression if expression.is_Symbol else sympy.Symbol(f"constant{len(found)}", real=True)
        return found.setdefault(expression, fresh)
    parts = expression.args
    if expression.is_Add or expression.is_Mul:
        parts = expression.as_independent(*variables, as_Add=expression.is_Add)
        parts = (parts[0], *expression.func.make_args(parts[1]))
    return expression.func(*(_hoisted(part, variables, found) for part in parts))


def _variational(
    variables: list[sympy.Symbol], guards: dict[sympy.Symbol, sympy.Symbol], powers: list[int], factors: Lines
) -> tuple[Lines, list[sympy.Symbol], list[sympy.Expr], sympy.Expr]:
    """The Jacobian's non-zero entries, the tangent vectors' components, their rates, and the Jacobian's trace."""
    n = len(variables)
    entries = {}
    for row, (variable, power, (growth, factor)) in enumerate(zip(variables, powers, factors, strict=True)):
        for column, other in enumerate(variables):
            entry = variable**power * factor.diff(guards.get(other, other))
            if power and row == column:
                entry += power * variable ** (power - 1) * growth
            if entry != 0:
                entries[row, column] = (sympy.Symbol(f"jacobian{row}x{column}"), entry)
    vectors = [[sympy.Symbol(f"vector{vector}x{row}") for row in range(n)] for vector in range(n)]
    products = [
        sympy.Add(*(entries[row, column][0] * vector[column] for column in range(n) if (row, column) in entries))
        for vector in vectors
        for row in range(n)
    ]
    trace = sympy.Add(*(symbol for (row, column), (symbol, _) in entries.items() if row == column))
    return list(entries.values()), [component for vector in vectors for component in vector], products, trace


def _function(name: str, loads: list[str], lines: Lines, results: Sequence[sympy.Expr]) -> str:
    shared: Lines = []
    reciprocals = sympy.numbered_symbols("inverse")
    known: dict[sympy.Expr, sympy.Symbol] = {}

    def reciprocal(node: sympy.Pow) -> sympy.Expr:
        # Division is the slowest operation, so each denominator is inverted once.
        if node.base not in known:
            known[node.base] = next(reciprocals)
            shared.append((known[node.base], sympy.Pow(node.base, -1, evaluate=False)))
        return known[node.base] ** -node.exp

    def is_quotient(node: sympy.Basic) -> bool:
        return bool(node.is_Pow and node.exp.is_Integer and node.exp < 0)

    lines = [(symbol, value.replace(is_quotient, reciprocal)) for symbol, value in lines]
    pending = dict(shared + lines)
    common, values = sympy.cse(list(pending.values()), sympy.numbered_symbols("shared"))
    pending = dict(common) | dict(zip(pending, values, strict=True))
    body = list(loads)

    def emit(symbol: sympy.Symbol) -> None:
        if (value := pending.pop(symbol, None)) is not None:
            for needed in sorted(value.free_symbols, key=str):
                emit(needed)
            body.append(f"{symbol} = {print_lanes(value)}")

    for symbol, _ in lines:
        emit(symbol)
    body += [f"out[{row}] = {print_lanes(result)}" for row, result in enumerate(results)]
    return f"def {name}(state, constants, out):\n" + "".join(f"    {line}\n" for line in body or ["pass"])
