"""The fields of a threshold experiment, which has a row for each special point."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ecorepro.analysis.experiments.fields import Fields
from ecorepro.models.model import Model

_KINDS = ("hopf", "fold", "invasion", "period-doubling", "cycle-fold", "torus")


def special_rows(branches: pd.DataFrame) -> pd.DataFrame:
    return branches[branches["kind"] != ""].sort_values("value", kind="stable")


def threshold_fields(model: Model, inputs: Mapping[str, float], parameter: str, branches: pd.DataFrame) -> Fields:
    points = special_rows(branches)
    columns = {kind.replace("-", "_"): points["kind"] == kind for kind in _KINDS}
    for direction in ("supercritical", "subcritical"):
        columns[direction] = (points["direction"] == direction).astype(float).mask(points["direction"] == "degenerate")
    columns |= {
        "of_attractor": points["stable"],
        "period": points["period"].fillna(2 * np.pi / points["frequency"]).fillna(0),
    }
    for name in model.variables:
        columns |= {f"{key}_{name}": [name in names for names in points[key]] for key in ("invader", "absent")}
        columns |= {f"{key}_{name}": points[f"{key}_{name}"] for key in ("min", "max")}
    columns |= {name: np.full(len(points), value) for name, value in inputs.items()} | {parameter: points["value"]}
    return {name: np.asarray(values, dtype=float) for name, values in columns.items()}
