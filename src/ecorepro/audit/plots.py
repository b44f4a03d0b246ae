"""Evidence, as the panels that `ClaimRow.evidence` holds. These need no runs; `run_plots` has those that do."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from ecorepro.engine.runs import Floats

Panel = dict[str, Any]

_MOST_SWEPT = 300
_MOST_SWEPT_VARIABLES = 3
WIDE_RANGE = 30
"""Variables whose sizes differ by more than this factor are drawn on a logarithmic axis."""
DEEPEST_SHOWN = 1e-12
"""As a share of the largest value on a logarithmic axis."""


def _listed(values: ArrayLike) -> list[float | None]:
    return [float(f"{value:.7g}") if math.isfinite(value) else None for value in np.asarray(values, float).tolist()]


def panel(title: str, x_label: str, x: ArrayLike, series: Mapping[str, ArrayLike], **options: Any) -> Panel:
    columns = {name: _listed(values) for name, values in series.items()}
    return {"title": title, "x_label": x_label, "x": _listed(x), "series": columns, **options}


def grid_panel(title: str, axes: Mapping[str, Floats], codes: NDArray[np.int_], names: Sequence[str]) -> Panel:
    """A picture of outcomes over two starting values. `codes` count into `names`, in the order of a scan's rows."""
    (x_label, x), (y_label, y) = axes.items()
    outcomes = {"codes": codes.tolist(), "names": list(names)}
    return panel(title, f"starting {x_label}", x, {}, y_label=f"starting {y_label}", y=_listed(y), **outcomes)


def sweep_panel(
    parameter: str, values: Floats, rows: pd.DataFrame, variables: tuple[str, ...], marks: Mapping[str, float]
) -> Panel:
    """The least and the greatest value of each variable on the attractor, against a parameter."""
    kept = np.unique(np.linspace(0, len(values) - 1, min(len(values), _MOST_SWEPT)).round().astype(int))
    series = {
        f"{key} {name}": rows[f"{key}_{name}"].to_numpy()[kept]
        for name in variables[-_MOST_SWEPT_VARIABLES:]
        for key in ("min", "max")
    }
    places = {name: float(place) for name, place in marks.items()}
    title = "Lowest and highest density in the long run"
    return panel(title, parameter, values[kept], series, y_label="density", points=True, marks=places)
