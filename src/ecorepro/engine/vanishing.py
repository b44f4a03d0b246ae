"""Find, from the equations' form, the sets of variables that vanish together and the variables that feed nothing back.

A *block* is a set of variables whose rates are all zero whenever all of them are, such as juveniles and adults or the
exposed and the infectious. In reaction networks such a set is called a siphon (Angeli, De Leenheer and Sontag 2007).
"""

from collections.abc import Iterable, Mapping
from functools import cache

import sympy

from ecorepro.engine.structure import ZERO_AT_ZERO

Equations = Mapping[sympy.Symbol, sympy.Expr]
Block = frozenset[sympy.Symbol]


def running_totals(equations: Equations) -> set[sympy.Symbol]:
    """Variables that no rate reads, other than the rates of other such variables. Cumulative cases are one."""
    others = set(equations)
    while unread := others - {symbol for variable in others for symbol in equations[variable].free_symbols}:
        others -= unread
    return set(equations) - others if others else set()


def smallest_blocks(equations: Equations, populations: set[sympy.Symbol]) -> dict[sympy.Symbol, Block]:
    """For each variable that can die out, a least block that holds it. A population is a block by itself."""
    totals = running_totals(equations)
    largest = _largest_block(equations, equations.keys() - totals)
    # Populations are left out first: juveniles also vanish with their food, but the adults are their own block.
    order = sorted((variable for variable in equations if variable in largest), key=lambda x: x not in populations)
    blocks = {variable: frozenset([variable]) for variable in populations}
    for variable in largest - populations:
        block = largest
        for other in order:
            if variable in (smaller := _largest_block(equations, block - {other})):
                block = smaller
        blocks[variable] = block
    signed = {x for x, block in blocks.items() if x not in populations and _changes_sign(equations, x, block)}
    return {variable: block for variable, block in blocks.items() if not block & signed}


def ratios(equations: Equations, vanishing: Iterable[sympy.Symbol]) -> list[Block]:
    """Sets of variables whose ratios enter the rates, which therefore have no one limit when a whole set vanishes."""
    zeros = frozenset(vanishing)
    powers = {node for equation in equations.values() for node in equation.atoms(sympy.Pow)}
    found = {zeros & node.base.free_symbols for node in powers if node.exp.is_negative and vanishes(node.base, zeros)}
    lone = frozenset(variable for block in found if len(block) == 1 for variable in block)
    return sorted((block for block in found | {lone} if len(block) > 1), key=lambda block: sorted(map(str, block)))


def _largest_block(equations: Equations, candidates: Iterable[sympy.Symbol]) -> Block:
    block = frozenset(candidates)
    while fed := {variable for variable in block if not vanishes(equations[variable], block)}:
        block -= fed
    return block


def vanishes(expression: sympy.Expr, zeros: Block) -> bool:
    """Whether every term has a factor that is zero where the variables in `zeros` are."""
    return _vanishes(expression, zeros & _symbols(expression))


@cache
def _symbols(expression: sympy.Expr) -> Block:
    return frozenset(expression.free_symbols)


@cache
def _vanishes(expression: sympy.Expr, zeros: Block) -> bool:
    if not zeros:
        return False
    if expression.is_Symbol:
        return True
    if expression.is_Add or expression.func is sympy.Max:
        return all(vanishes(term, zeros) for term in expression.args)
    if expression.is_Mul or expression.func in (sympy.Min, *ZERO_AT_ZERO):
        return any(vanishes(factor, zeros) for factor in expression.args)
    if expression.is_Pow:
        return not expression.exp.could_extract_minus_sign() and vanishes(expression.base, zeros)
    return False


def _changes_sign(equations: Equations, variable: sympy.Symbol, block: Block) -> bool:
    """Whether a variable is no amount of anything: its block can push it below zero, as with a position or a velocity.

    Births such as b·A·(1 - A/K) have no definite sign. They count as births unless the block's equations are the same
    for negative values as for positive ones, like those of the Lorenz system.
    """
    inflows = [term for term in sympy.Add.make_args(equations[variable]) if not vanishes(term, frozenset([variable]))]
    terms = sympy.Add.make_args(sympy.Add(*inflows).xreplace({variable: sympy.S.Zero}))
    signs = {_sign(term, frozenset(equations)) for term in terms if term != 0}
    if signs <= {1}:
        return False
    if signs == {-1}:
        return True
    core = [member for member in block if member == variable or variable in equations[member].free_symbols]
    return _is_odd(equations, block) or _is_odd(equations, core)


def _sign(expression: sympy.Expr, variables: Block) -> int:
    """1 or -1 where positive variables and parameters fix the sign, else 0. A share like 1 - p counts as positive."""
    if expression.is_number:
        return -1 if expression.is_negative else 1
    if expression.is_Mul:
        return int(sympy.prod(_sign(factor, variables) for factor in expression.args))
    if expression.is_Symbol or expression.func in (sympy.exp, sympy.Abs) or not _symbols(expression) & variables:
        return 1
    if expression.is_Pow:
        return 1 if expression.exp.is_even or _sign(expression.base, variables) == 1 else 0
    signs = {_sign(part, variables) for part in expression.args}
    keeps_sign = expression.is_Add or expression.func in (sympy.Min, sympy.Max, *ZERO_AT_ZERO)
    return signs.pop() if keeps_sign and len(signs) == 1 and expression.func is not sympy.sin else 0


def _is_odd(equations: Equations, members: Iterable[sympy.Symbol]) -> bool:
    """Whether the members' rates change sign when they all do, tried at one point in general position."""
    members = list(members)
    symbols = sorted({symbol for member in members for symbol in equations[member].free_symbols} | {*members}, key=str)
    point = {symbol: sympy.Float(0.3 + 0.1 * (index + 2) ** 0.5) for index, symbol in enumerate(symbols)}
    mirrored = point | {member: -point[member] for member in members}
    pairs = [[complex(equations[member].xreplace(values)) for values in (point, mirrored)] for member in members]
    return all(abs(rate + mirror) <= 1e-12 * abs(rate) for rate, mirror in pairs)
