"""The quantities that a condition measures, with their values."""

from collections.abc import Iterator

import numpy as np

from ecorepro.analysis.classifier.outcome import REGIMES
from ecorepro.analysis.experiments.fields import Fields
from ecorepro.audit.sentences.cast import Cast
from ecorepro.audit.sentences.conditions import OTHER, quantity
from ecorepro.audit.words import share, spread
from ecorepro.engine.runs import Floats

REGIME_FIELDS = {regime.replace("-", "_") for regime in REGIMES[1:]}
INTERIOR_FIELDS = {"interior", "interior_stable"}

_NOT_MEASURED = {*REGIME_FIELDS, *INTERIOR_FIELDS, "coexist", "attractors", "period_doubles", "period_halves"}
_EXTREMES = ("min", "max", "span")


def is_measure(cast: Cast, name: str) -> bool:
    """Whether a field is a number, rather than a yes or no, an input or one of our thresholds."""
    name = name.removeprefix(OTHER)
    return name not in _NOT_MEASURED and name not in cast.model.inputs and not name.startswith("extinct_")


def measure_clauses(cast: Cast, names: set[str], fields: Fields, other_case: str) -> Iterator[str]:
    """`other_case` says where the `other_` fields were measured, as in "in Fig. 3"."""
    extremes_told = set()
    for name in sorted({name.removeprefix(OTHER) for name in names}):
        kind, _, variable = name.partition("_")
        is_extreme = kind in _EXTREMES and variable in cast.model.variables
        if is_extreme and variable in extremes_told:
            continue
        if is_extreme:
            extremes_told.add(variable)
            lead = f"the density of {cast.name(variable)} ranges from"
            own, other = (_range(fields, prefix, variable) for prefix in ("", OTHER))
        elif kind == "leads" and variable in cast.model.variables:
            variables = cast.model.variables
            rival = variables[(variables.index(variable) + 1) % len(variables)]
            lead = f"{cast.name(variable)} is more abundant than {cast.name(rival)} for"
            own, other = (_time_share(fields.get(prefix + name)) for prefix in ("", OTHER))
        else:
            lead = f"{quantity(cast, name)} is"
            own, other = (_values(fields.get(prefix + name)) for prefix in ("", OTHER))
        if own:
            yield f"{lead} {own}, against {other} {other_case}" if other else f"{lead} {own}"


def _known(values: Floats | None) -> Floats:
    return np.array([]) if values is None else values[~np.isnan(values)]


def _values(values: Floats | None) -> str:
    known = _known(values)
    return spread(known.min(), known.max(), 4) if len(known) else ""


def _time_share(values: Floats | None) -> str:
    known = _known(values)
    return f"{share(float(known.mean()))} of the time" if len(known) else ""


def _range(fields: Fields, prefix: str, variable: str) -> str:
    lows, highs = (_known(fields.get(f"{prefix}{end}_{variable}")) for end in ("min", "max"))
    if not len(lows) or not len(highs):
        return ""
    return f"{spread(lows.min(), lows.min())} to {spread(highs.max(), highs.max())}"
