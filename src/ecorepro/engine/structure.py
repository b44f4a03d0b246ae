"""Which variables are populations: those whose equation has the form x' = x^p · q with p ≥ 1."""

import sympy
from sympy.codegen.cfunctions import expm1

ZERO_AT_ZERO = (expm1, sympy.sin, sympy.tanh, sympy.Abs)
"""Functions that vanish with their argument, and in proportion to it."""


def without_cancellation(equation: sympy.Expr) -> sympy.Expr:
    """Write 1 - exp(u) as -expm1(u), which keeps its digits where u is tiny and shows that it vanishes with u."""

    def rewritten(total: sympy.Add) -> sympy.Expr:
        terms = list(total.args)
        for term in total.args:
            for factor in sympy.Mul.make_args(term):
                if factor.func is sympy.exp and term in terms and -term / factor in terms:
                    terms.remove(-term / factor)
                    terms[terms.index(term)] = term / factor * expm1(factor.args[0])
        return sympy.Add(*terms)

    return equation.replace(lambda node: node.is_Add and node.has(sympy.exp), rewritten)


def split_population(equation: sympy.Expr, variable: sympy.Symbol) -> tuple[int, sympy.Expr]:
    """The whole power p and the growth factor q. For any other equation, 0 and the equation itself."""
    power = int(max(_order(equation, variable), 0))
    return power, _divided(equation, variable, power)


def multiplied_out(variable: sympy.Symbol, power: int, factor: sympy.Expr) -> sympy.Expr:
    """variable^power · factor, cancelled in the terms that divide by the variable, such as expm1(x)/x."""
    terms = sympy.Add.make_args(factor)
    dividing = [term for term in terms if sympy.sympify(term.as_powers_dict()[variable]).is_negative]
    return variable**power * (factor - sympy.Add(*dividing)) + sympy.Add(*(variable**power * term for term in dividing))


def _order(expression: sympy.Expr, variable: sympy.Symbol) -> sympy.Expr:
    """The power of the variable that every term has as a factor."""
    if expression == variable:
        return sympy.S.One
    if expression.is_Add:
        return min(_order(term, variable) for term in expression.args)
    if expression.is_Mul:
        return sum(_order(factor, variable) for factor in expression.args)
    if expression.func in ZERO_AT_ZERO:
        return max(_order(expression.args[0], variable), sympy.S.Zero)
    if expression.is_Pow and expression.exp.is_Rational:
        order = _order(expression.base, variable)
        # 1/(1 + c*y/x) vanishes with x only while c and y do not.
        return order * expression.exp if order > 0 or expression.exp > 0 else sympy.S.Zero
    return sympy.S.Zero


def _divided(expression: sympy.Expr, variable: sympy.Symbol, power: sympy.Expr) -> sympy.Expr:
    """The expression over variable^power, cancelled term by term so that nothing is divided by zero."""
    if power == 0:
        return expression
    if expression.is_Add:
        return sympy.Add(*(_divided(term, variable, power) for term in expression.args))
    if expression.is_Mul:
        orders = [_order(factor, variable) for factor in expression.args]
        factors = [_divided(factor, variable, order) for factor, order in zip(expression.args, orders, strict=True)]
        return sympy.Mul(*factors) * variable ** (sum(orders) - power)
    if expression.is_Pow and expression.base != variable:
        order = _order(expression.base, variable)
        return _divided(expression.base, variable, order) ** expression.exp * variable ** (
            order * expression.exp - power
        )
    return expression / variable**power


def singular_at_zero(expressions: list[sympy.Expr], populations: list[sympy.Symbol]) -> set[sympy.Symbol]:
    """The populations in a denominator, a logarithm or a root that vanishes when they all do."""
    risky = []
    for expression in expressions:
        risky += [node.base for node in expression.atoms(sympy.Pow) if not (node.exp.is_Integer and node.exp > 0)]
        risky += [node.args[0] for node in expression.atoms(sympy.log)]
    zeros = dict.fromkeys(populations, sympy.S.Zero)
    return {name for base in risky if base.xreplace(zeros) == 0 for name in base.free_symbols if name in zeros}
