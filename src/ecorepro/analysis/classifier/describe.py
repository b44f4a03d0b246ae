"""A run's result in words."""

from typing import Any

import numpy as np


def dying(row: Any) -> list[str]:
    """The populations that die out, without those that started at zero."""
    return [name for name in row["extinct"] if row.get(name, 1) != 0]


def behaviour(row: Any, brief: bool = False) -> str:
    """Such as `periodic (period 27.13); Z dies out (invasion rate -0.0041)`, for a row of `survey`."""
    regime = row["regime"]
    details = {
        "periodic": ("period {:.6g}", "period"),
        "chaotic": ("exponent {:.2g}", "leading"),
        "equilibrium": ("leading eigenvalue {:.3g}", "leading"),
        "blow-up": ("at t = {:.6g}", "blow_up_time"),
    }

    def detail(form: str, column: str) -> str:
        return "" if brief or np.isnan(row.get(column, np.nan)) else f" ({form.format(row[column])})"

    deaths = [f"{name} dies out{detail('invasion rate {:.3g}', f'growth_{name}')}" for name in dying(row)]
    return " and ".join([regime + detail(*details.get(regime, ("", ""))), *deaths])
