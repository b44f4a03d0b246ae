"""Evidence to plot: the printed and the derived side along one input, through a counterexample."""

from collections.abc import Callable
from typing import Any

import numpy as np
import sympy
from numpy.typing import NDArray
from sympy import Expr, Symbol

from ecorepro.analysis.algebra.scene import Array, Point, Points, Scene, numeric
from ecorepro.analysis.algebra.text import property_in
from ecorepro.expressions.expression import parse_condition
from ecorepro.expressions.symbolic import to_sympy

_FACTORS = np.geomspace(1 / 3, 3, 121)


def identity_curve(
    scene: Scene, derived: Expr, printed: Expr, point: Point, symbols: list[Symbol]
) -> dict[str, Any] | None:
    """Both sides along the input that changes their difference most."""

    def series(line: Points) -> dict[str, Array]:
        return {"printed": numeric(printed, line), "derived": numeric(derived, line)}

    def score(line: Points, kept: NDArray[np.bool_]) -> float:
        gap = numeric(printed - derived, line)[kept]
        # A change of sign may be a pole, and a median is not swayed by one.
        return float(np.median(np.abs(gap - np.median(gap))) * kept.mean() ** 8 * (np.ptp(np.sign(gap)) < 2))

    return _best_curve(scene, point, symbols, series, score)


def condition_curve(
    scene: Scene, printed: str | None, derived: str, point: Point, symbols: list[Symbol]
) -> dict[str, Any] | None:
    """How far each condition is from failing, along an input on which they both agree and disagree."""

    def series(line: Points) -> dict[str, Array]:
        margin = _margin(scene, to_sympy(parse_condition(derived)), line)
        if derived == "stable":
            lines = {"leading real part (stable below 0)": -margin}
        elif derived == "interior":
            lines = {"least population at the equilibrium": margin}
        else:
            lines = {"derived condition (holds above 0)": margin}
        if printed is not None:
            own = _margin(scene, to_sympy(parse_condition(printed)), line)
            lines["printed condition, rescaled (holds above 0)"] = own * _typical(margin) / _typical(own)
        return lines

    def score(line: Points, kept: NDArray[np.bool_]) -> float:
        sides = [scene.holds(condition, line)[kept] for condition in (printed, derived)]
        return float(sum(len(np.unique(side)) for side in sides) + kept.mean())

    return _best_curve(scene, point, symbols, series, score)


def _best_curve(
    scene: Scene,
    point: Point,
    symbols: list[Symbol],
    series: Callable[[Points], dict[str, Array]],
    score: Callable[[Points, NDArray[np.bool_]], float],
) -> dict[str, Any] | None:
    best, curve = -np.inf, None
    for symbol in symbols:
        line = {s: float(value) * (_FACTORS if s == symbol else np.ones_like(_FACTORS)) for s, value in point.items()}
        lines = series(line)
        kept = scene.in_scope(line) & np.isfinite(list(lines.values())).all(axis=0)
        if kept.sum() >= 5 and (merit := score(line, kept)) > best:
            values = {legend: values[kept].tolist() for legend, values in lines.items()}
            best, curve = merit, {"x_label": symbol.name, "x": line[symbol][kept].tolist(), "series": values}
    return curve


def _margin(scene: Scene, node: Any, points: Points) -> Array:
    """Positive where the condition holds."""
    if isinstance(node, sympy.And | sympy.Or):
        combine = np.min if isinstance(node, sympy.And) else np.max
        return np.asarray(combine([_margin(scene, part, points) for part in node.args], axis=0))
    if isinstance(node, sympy.Not):
        return -_margin(scene, node.args[0], points)
    if name := property_in(node):
        return scene.margin(name, points) * (1 if isinstance(node, sympy.Ne) else -1)
    if (
        not node.is_Relational
        or node.has(sympy.Piecewise)
        or any(property_in(sympy.Ne(s, 0)) for s in node.free_symbols)
    ):
        return numeric(sympy.nan, points)
    gap = numeric((node.lhs - node.rhs).xreplace({s: scene.value(s.name) for s in node.free_symbols}), points)
    return {"<": -gap, "<=": -gap, "==": -np.abs(gap), "!=": np.abs(gap)}.get(node.rel_op, gap)


def _typical(values: Array) -> float:
    sizes = np.abs(values[np.isfinite(values) & (values != 0)])
    return float(np.quantile(sizes, 0.8)) if sizes.size else 1.0
