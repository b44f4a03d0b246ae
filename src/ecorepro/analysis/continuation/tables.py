"""Diagrams and planes as tables. docs/continuation.md describes the columns."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from ecorepro.analysis.continuation.anatomy import Group
from ecorepro.analysis.continuation.arclength import Point
from ecorepro.analysis.continuation.chart import Chart
from ecorepro.analysis.continuation.curves import Plane
from ecorepro.analysis.continuation.diagram import Branch, Diagram, End
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.continuation.orbits import Extent, extents
from ecorepro.analysis.continuation.special import Special
from ecorepro.analysis.continuation.spectrum import HOPF
from ecorepro.analysis.continuation.words import ending_words
from ecorepro.models.model import Model

_BLANK: dict[str, Any] = {
    "branch": 0,
    "solution": "",
    "absent": [],
    "value": math.nan,
    "period": math.nan,
    "stable": False,
    "kind": "",
    "invader": [],
    "direction": "",
    "lyapunov_coefficient": math.nan,
    "frequency": math.nan,
    "end": "",
}
_CURVE_COLUMNS = ["curve", "kind", "solution", "absent", "invader", "first", "second", "period", "stable"]


def branch_table(diagram: Diagram) -> pd.DataFrame:
    """A row for each point of each branch, in order. A special point has a `kind`, on one of its branches only."""
    listed = {special.point: special for _, special in diagram.specials()}
    with np.errstate(all="ignore"):
        rows = [
            _BLANK | {"branch": number} | row
            for number, branch in enumerate(diagram.branches, 1)
            for row in _branch_rows(branch, listed)
        ]
    return pd.DataFrame(rows) if rows else empty_branch_table(diagram.family.model)


def empty_branch_table(model: Model) -> pd.DataFrame:
    sizes = {f"{key}_{name}": math.nan for name in model.variables for key in ("min", "max", "at", "maxima")}
    return pd.DataFrame([_BLANK | sizes]).iloc[:0]


def special_points(branches: pd.DataFrame) -> pd.DataFrame:
    own = branches[branches["kind"] != ""].sort_values("value", kind="stable")
    return own[[name for name in own if name != "end" and not str(name).startswith("maxima_")]].reset_index(drop=True)


def _branch_rows(branch: Branch, listed: dict[Point, Special]) -> Iterator[dict[str, Any]]:
    family, own = branch.points[0].system.family, {special.point: special for special in branch.specials}
    rows = []
    for point, extent in zip(branch.points, extents(branch.points), strict=True):
        stable = own[point].changes_attractor if point in own else point.spectrum.stable
        row = {"value": point.values[0], "period": point.period, "stable": stable} | _sizes(point, extent)
        rows.append(row | _special_columns(listed[point]) if point in listed else row)
    first, last = branch.ends
    rows = [*_junction_rows(first, rows[0]), *rows, *_junction_rows(last, rows[-1])]
    rows[0]["end"], rows[-1]["end"] = (ending_words(end.ending, family.model) for end in branch.ends)
    shared = {"solution": _solution(rows[0]["period"]), "absent": _names(family, branch.points[0].system.face.absent)}
    yield from (row | shared for row in rows)


def _junction_rows(end: End, nearest: dict[str, Any]) -> list[dict[str, Any]]:
    """The point of another branch at which this one ends, so that the two are drawn joined."""
    if end.junction is None:
        return []
    special = end.junction
    turns = round(nearest["period"] / special.period) if special.period > 0 else 1
    sizes = _sizes(special.point, extents([special.point])[0])
    sizes |= {name: np.repeat(values, turns) for name, values in sizes.items() if name.startswith("maxima_")}
    return [{"value": special.value, "period": turns * special.period, "stable": nearest["stable"]} | sizes]


def _sizes(point: Point, extent: Extent) -> dict[str, Any]:
    family = point.system.family
    chart, columns = Chart.of(family, point.system.face), dict[str, Any]()
    low, high = chart.values(extent.low), chart.values(extent.high)
    first = chart.values(point.unknowns[: len(low)])
    for row, name in enumerate(family.model.variables):
        if row in chart.face.present:
            at = chart.face.present.index(row)
            maxima = np.exp(extent.maxima[at]) if chart.logs[at] else extent.maxima[at] * chart.sizes[at]
            found = (low[at], high[at], first[at], maxima)
        else:
            level = 0.0 if family.anatomy.followed[row] else math.nan
            found = (level, level, level, np.array([level]))
        columns |= dict(zip((f"min_{name}", f"max_{name}", f"at_{name}", f"maxima_{name}"), found, strict=True))
    return columns


def _special_columns(special: Special) -> dict[str, Any]:
    columns = {"kind": special.kind, "invader": _names(special.point.system.family, special.invader)}
    if special.kind != HOPF:
        return columns
    frequency = 2 * math.pi / special.period
    return columns | {
        "direction": special.direction,
        "lyapunov_coefficient": special.coefficient,
        "frequency": frequency,
    }


def curve_table(plane: Plane | None) -> pd.DataFrame:
    """A row for each point of each curve, in order. `first` and `second` are the two parameters."""
    rows = []
    for number, curve in enumerate(plane.curves if plane else [], 1):
        assert plane is not None
        family, (first, second) = plane.family, plane.family.intervals
        shared = [number, curve.test.kind, _solution(curve.rows[0, 2])]
        names = [_names(family, curve.face.absent), _names(family, curve.test.invader)]
        rows += [
            [*shared, *names, first.value(x), second.value(y), period, growth < 0]
            for x, y, period, growth in curve.rows.tolist()
        ]
    return pd.DataFrame(rows, columns=_CURVE_COLUMNS)


def _solution(period: float) -> str:
    return "equilibrium" if math.isnan(period) else "cycle"


def _names(family: Family, group: Group) -> list[str]:
    return [family.model.variables[row] for row in group]
