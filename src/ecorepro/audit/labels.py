"""Read a printed table's labels off the simulated window, by the paper's own rules."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from ecorepro.analysis.experiments.fields import value_of, window_fields
from ecorepro.models.model import Model
from ecorepro.papers.paper_file import Labels
from ecorepro.papers.simulation import Simulation

NO_LABEL = "no label"
"""No rule matches, or the run blows up before the window ends."""
UNKNOWN = "undecided"


def cell_labels(labels: Labels, simulation: Simulation, rows: pd.DataFrame) -> NDArray[np.str_]:
    return read_labels(labels, simulation.model, simulation.inputs, rows)


def read_labels(labels: Labels, model: Model, inputs: Mapping[str, ArrayLike], rows: pd.DataFrame) -> NDArray[np.str_]:
    """For each row of `look`, the label of the first rule that matches."""
    fields = window_fields(model, inputs, rows)
    matches = [value_of(rule.when, fields) == 1 for rule in labels.rules]
    unfinished = np.isnan(fields["repeats"])
    blown_up = unfinished & (np.asarray(rows.get("regime", "")) == "blow-up")
    return np.select(
        [blown_up, unfinished, *matches], [NO_LABEL, UNKNOWN, *(rule.label for rule in labels.rules)], NO_LABEL
    )
