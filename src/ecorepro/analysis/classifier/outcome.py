"""What the classifier finds out about a run, as a record, and as the columns that users see."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ecorepro.engine.runs import Runs, Window
from ecorepro.models.model import Model
from ecorepro.reading.errors import InputError, quoted

Outcomes = NDArray[np.void]

REGIMES = ("undecided", "equilibrium", "periodic", "quasi-periodic", "chaotic", "blow-up")
UNDECIDED, EQUILIBRIUM, PERIODIC, QUASI_PERIODIC, CHAOTIC, BLOW_UP = range(len(REGIMES))

NOTES = (
    "",
    "The run had not settled when its step budget ended.",
    "The equations are stiff: stability, not accuracy, limited the step, and the step budget ended first.",
    "The run met a pole of the equations, or left the region where they are defined.",
    "The solution grew past the limit with no singularity in sight; the time is when it passed.",
)
UNSETTLED, STIFF, SINGULAR, UNBOUNDED = range(1, len(NOTES))


def blank_outcomes(count: int, variables: int) -> Outcomes:
    numbers = ("period", "lyapunov_error", "leading", "blow_up_time", "horizon")
    vectors = ("peaks", "lyapunov", "low", "high", "mean", "growth")
    fields: list[Any] = [("regime", "i1"), ("note", "i1"), ("extinct", "?", (variables,))]
    fields += [(name, "f8") for name in numbers] + [(name, "f8", (variables,)) for name in vectors]
    outcomes = np.zeros(count, fields)
    for name in numbers + vectors:
        outcomes[name] = np.nan
    return outcomes


def observed(runs: Runs, window: Window) -> Outcomes:
    """Undecided outcomes with what a window shows. `leading`, once known, is the survivors' largest exponent."""
    outcomes = blank_outcomes(*window.low.shape)
    outcomes["extinct"], outcomes["horizon"] = runs.absent, runs.time
    outcomes["low"], outcomes["high"] = runs.values(window.low), runs.values(window.high)
    outcomes["mean"], outcomes["growth"] = window.mean, window.growth
    return outcomes


def result_columns(outcomes: Outcomes, variables: Sequence[str]) -> dict[str, Any]:
    """The public result fields. `period` and `peaks_<var>` are NaN where there is no cycle."""
    codes = outcomes["extinct"] @ (1 << np.arange(len(variables)))
    names = {
        code: [name for bit, name in enumerate(variables) if code >> bit & 1] for code in np.unique(codes).tolist()
    }
    extinct = np.fromiter((list(names[code]) for code in codes.tolist()), dtype=object, count=len(codes))
    columns = {"regime": np.array(REGIMES)[outcomes["regime"]], "extinct": extinct, "period": outcomes["period"]}
    columns |= {f"peaks_{name}": outcomes["peaks"][:, row] for row, name in enumerate(variables)}
    columns |= {f"lyapunov_{row + 1}": outcomes["lyapunov"][:, row] for row in range(len(variables))}
    columns["lyapunov_error"] = outcomes["lyapunov_error"]
    for row, name in enumerate(variables):
        columns |= {f"min_{name}": outcomes["low"][:, row], f"max_{name}": outcomes["high"][:, row]}
    columns |= {name: outcomes[name] for name in ("blow_up_time", "horizon")}
    return columns | {"note": np.array(NOTES, dtype=object)[outcomes["note"]]}


def with_inputs(model: Model, inputs: Mapping[str, Any], results: Mapping[str, Any]) -> dict[str, Any]:
    if taken := inputs.keys() & results.keys():
        cause = f"{quoted(min(taken))} is also the name of a result column, so it cannot be varied. Rename it."
        raise InputError(model.path or model.name, "", cause)
    return {**inputs, **results}
