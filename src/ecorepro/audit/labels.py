"""Read a printed table's labels off the simulated window, by the paper's own rules."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from ecorepro.analysis.experiments.fields import value_of, window_fields
from ecorepro.audit.words import stopped
from ecorepro.engine.runs import Floats
from ecorepro.models.model import Model
from ecorepro.papers.paper_file import Labels
from ecorepro.papers.simulation import Simulation

NO_LABEL = "no label"
"""No rule matches, or the run blows up before the window ends."""
UNKNOWN = "undecided"

_TRIED = 2
"""Values on each side of a fitted threshold."""


def cell_labels(labels: Labels, simulation: Simulation, rows: pd.DataFrame) -> NDArray[np.str_]:
    return read_labels(labels, simulation.model, simulation.inputs, rows)


def thresholds(labels: Labels) -> dict[str, Floats]:
    """The fitted values, as fields."""
    return {name: np.array([threshold.value]) for name, threshold in labels.fitted.items()}


def other_thresholds(labels: Labels | None) -> Iterator[tuple[str, float]]:
    """Each fitted threshold at values across its uncertainty, the furthest first."""
    for name, threshold in labels.fitted.items() if labels else ():
        for end in (threshold.low, threshold.high):
            yield from ((name, float(value)) for value in np.linspace(end, threshold.value, _TRIED, endpoint=False))


def with_threshold(labels: Labels, name: str, value: float) -> Labels:
    moved = labels.fitted[name].model_copy(update={"value": value})
    return labels.model_copy(update={"fitted": labels.fitted | {name: moved}})


def fitted_sentence(labels: Labels, name: str) -> str:
    threshold = labels.fitted[name]
    return (
        f"{stopped(threshold.means)} We use {threshold.value:g}, "
        f"and any value from {threshold.low:g} to {threshold.high:g} would serve as well."
    )


def read_labels(labels: Labels, model: Model, inputs: Mapping[str, ArrayLike], rows: pd.DataFrame) -> NDArray[np.str_]:
    """For each row of `look`, the label of the first rule that matches."""
    fields = window_fields(model, inputs, rows) | thresholds(labels)
    matches = [value_of(rule.when, fields) == 1 for rule in labels.rules]
    unfinished = np.isnan(fields["repeats"])
    blown_up = unfinished & (np.asarray(rows.get("regime", "")) == "blow-up")
    return np.select(
        [blown_up, unfinished, *matches], [NO_LABEL, UNKNOWN, *(rule.label for rule in labels.rules)], NO_LABEL
    )
