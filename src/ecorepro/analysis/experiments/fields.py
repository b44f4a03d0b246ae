"""Turn a simulation's rows into the fields of models.fields, which conditions are written in. NaN means unknown."""

from collections.abc import Callable, Mapping
from itertools import permutations

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from ecorepro.analysis.classifier.outcome import REGIMES
from ecorepro.analysis.experiments.spectra import kaplan_yorke, without_noise
from ecorepro.engine.runs import Floats
from ecorepro.expressions.evaluate import error_key, evaluate
from ecorepro.expressions.expression import parse_value
from ecorepro.models.fields import LONG_RUN, ORBIT, WINDOW, field_names
from ecorepro.models.forcing import NO_SEASON, season
from ecorepro.models.model import Model

Fields = dict[str, Floats]

_DOUBLING_TOLERANCE = 0.05
_SOLVER_ACCURACY = 1e-7
"""A period, an extreme or a mean comes from an integration, and is good to about this share of itself."""
_SAME_PHASE = 1e-5
_SAMPLED = ("min", "max", "span", "mean", "leads")
"""On an irregular attractor these depend on the stretch of it that a run happened to see."""


def value_of(text: str, fields: Fields) -> Floats:
    """An expression or a condition on every row."""
    count = max(len(values) for values in fields.values())
    return np.broadcast_to(evaluate(parse_value(text), fields, _SOLVER_ACCURACY), count)


def input_fields(inputs: Mapping[str, ArrayLike], rows: pd.DataFrame) -> Fields:
    """Each input on every row: from the rows' own column where it has one."""
    return {
        name: np.broadcast_to(np.asarray(rows[name].to_numpy() if name in rows else value, dtype=float), len(rows))
        for name, value in inputs.items()
    }


def long_run_fields(model: Model, inputs: Mapping[str, ArrayLike], rows: pd.DataFrame) -> Fields:
    """For the rows of `survey` or of `glance`."""
    fields, regime = input_fields(inputs, rows), rows["regime"].to_numpy()
    known = np.where(regime == "undecided", np.nan, 1.0)

    def column(name: str) -> Floats:
        return rows[name].to_numpy(dtype=float) if name in rows else np.full(len(rows), np.nan)

    fields |= {name.replace("-", "_"): known * (regime == name) for name in REGIMES[1:]}
    fields["period"] = known * np.nan_to_num(column("period"))
    lost = np.zeros(len(rows), bool)
    kinds, extinctions = pd.factorize(rows["extinct"].map(lambda names: " ".join(names) if len(names) else ""))
    for name in model.variables:
        extinct = np.array([name in names.split() for names in extinctions], bool)[kinds]
        lost |= extinct & (fields[name] != 0)
        fields[f"extinct_{name}"] = np.where(extinct, 1.0, 0 * known)
        fields[f"peaks_{name}"] = known * np.nan_to_num(column(f"peaks_{name}"))
        fields |= {f"{key}_{name}": known * column(f"{key}_{name}") for key in ("min", "max", "mean", "leads")}
        fields[f"span_{name}"] = fields[f"max_{name}"] - fields[f"min_{name}"]
        fields[f"star_{name}"] = column(f"star_{name}")
    fields["coexist"] = np.where(lost, 0.0, known * ~np.isin(regime, ("blow-up", "heteroclinic")))
    # No equilibrium is sought under forcing.
    sought = np.where(("star_leading" in rows) & (season(model, fields) == NO_SEASON), 1.0, np.nan)
    fields["interior"] = np.where(np.isnan(column("star_leading")), 0 * sought, sought)
    fields["interior_stable"] = np.where(column("star_leading") < 0, sought, 0 * sought)
    fields["attractors"] = column("attractors")
    is_irregular = np.isin(regime, ("chaotic", "quasi-periodic"))
    unmeasured = np.where(is_irregular, np.nan, 0.0)
    fields |= {error_key(f"{key}_{name}"): unmeasured for key in _SAMPLED for name in model.variables}
    fields |= _spectrum_fields(model, regime, column) | _orbit_fields(model, rows)
    fields = _clock_fields(model, LONG_RUN | ORBIT, len(rows)) | fields
    # A model that declares a field's name keeps its own meaning.
    overruled = set(map(error_key, inputs))
    return {name: values for name, values in fields.items() if name not in overruled} | input_fields(inputs, rows)


def _spectrum_fields(model: Model, regime: NDArray[np.str_], column: Callable[[str], Floats]) -> Fields:
    ranks = range(1, len(model.variables) + 1)
    exponents = np.column_stack([column(f"lyapunov_{rank}") for rank in ranks])
    errors = np.column_stack([column(f"lyapunov_error_{rank}") for rank in ranks])
    # Results of format 1 hold only the greatest of the errors.
    errors = np.nan_to_num(np.where(np.isnan(errors), column("lyapunov_error")[:, None], errors))
    exponents, errors = without_noise(exponents, errors, np.isin(regime, ("periodic", "quasi-periodic")))
    fields = dict(zip(("kaplan_yorke", error_key("kaplan_yorke")), kaplan_yorke(exponents, errors), strict=True))
    for rank, exponent, error in zip(ranks, exponents.T, errors.T, strict=True):
        fields |= {f"lyapunov_{rank}": exponent, error_key(f"lyapunov_{rank}"): error}
    return fields


def _orbit_fields(model: Model, rows: pd.DataFrame) -> Fields:
    """Those that only `orbit_rows` measures. Other rows lack them."""
    fields = {str(name): rows[name].to_numpy(dtype=float) for name in rows if str(name).startswith("eigen_")}
    peaks = {name: rows[f"@peak_{name}"].to_numpy() for name in model.variables if f"@peak_{name}" in rows}
    for first, second in permutations(peaks, 2):
        lag = (peaks[second] - peaks[first]) % 1
        fields[f"lag_{first}_{second}"] = np.where(np.minimum(lag, 1 - lag) < _SAME_PHASE, 0.0, lag)
    return fields


def doubling_fields(period: Floats) -> Fields:
    """Against the last decided value before, since runs right at a doubling settle too slowly to be decided."""
    decided = np.flatnonzero(~np.isnan(period))
    ratio = np.full(len(period), np.nan)
    with np.errstate(all="ignore"):
        ratio[decided] = np.nan_to_num(period[decided] / np.r_[0.0, period[decided[:-1]]][: len(decided)], posinf=0)
    return {
        name: np.where(np.isnan(ratio), np.nan, np.abs(ratio / factor - 1) < _DOUBLING_TOLERANCE)
        for name, factor in (("period_doubles", 2.0), ("period_halves", 0.5))
    }


def window_fields(model: Model, inputs: Mapping[str, ArrayLike], rows: pd.DataFrame) -> Fields:
    """For the rows of `look`."""
    fields = input_fields(inputs, rows) | {"repeats": rows["window_repeats"].to_numpy(dtype=float)}
    for name in model.variables:
        fields |= {f"{key}_{name}": rows[f"window_{key}_{name}"].to_numpy() for key in ("min", "max", "peaks")}
        fields[f"span_{name}"] = fields[f"max_{name}"] - fields[f"min_{name}"]
    return _clock_fields(model, WINDOW, len(rows)) | fields


def _clock_fields(model: Model, group: Mapping[str, str], count: int) -> Fields:
    """A variable with rate 1 is time, and has no results. A condition may still name them, as format 1 allowed."""
    if model.clock not in model.declared_variables:
        return {}
    names = field_names(group, model.declared_variables) - field_names(group, model.variables)
    return dict.fromkeys(sorted(names), np.full(count, np.nan))
