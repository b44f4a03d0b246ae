"""Tables of an experiment's settings, and of facts computed from its runs."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ecorepro.analysis.classifier.describe import dying
from ecorepro.analysis.experiments.fields import value_of
from ecorepro.analysis.experiments.points import grid_axes
from ecorepro.audit.data import Data
from ecorepro.audit.printed_numbers import with_error
from ecorepro.expressions.evaluate import estimate
from ecorepro.expressions.expression import parse_value
from ecorepro.papers.paper_file import Table
from ecorepro.papers.simulation import Simulation
from ecorepro.reading.names import number_text
from ecorepro.report.layout import Layout
from ecorepro.report.words import joined, span

_YES_OR_NO = re.compile(
    r"equilibrium|heteroclinic|periodic|quasi_periodic|chaotic|blow_up|coexist|extinct_\w+|interior|interior_stable"
    r"|period_doubles|period_halves|fractal|riddled"
)


def settings_layout(table: Table, data: Data) -> Layout:
    columns = [_settings(data.simulations[experiment]) for experiment in table.experiments.values()]
    names = dict.fromkeys(name for column in columns for name in column)
    rows = [[name, *(column.get(name, "") for column in columns)] for name in names]
    return Layout(["Parameter", *table.experiments], rows, ["These are inputs of the simulations, not results."])


def _settings(simulation: Simulation) -> dict[str, str]:
    values = simulation.model.parameters | simulation.experiment.set
    texts = {name: number_text(value) for name, value in values.items()}
    if simulation.experiment.kind != "range":  # which searches around the base values
        texts |= {name: span(axis[0], axis[-1]) for name, axis in grid_axes(simulation).items()}
    return {f"{name}(0)" if name in simulation.model.variables else name: text for name, text in texts.items()}


def facts_layout(table: Table, data: Data) -> Layout:
    rows = [
        [row, *(_fact(column.value, experiment + column.suffix, data) for column in table.columns)]
        for row, experiment in table.experiments.items()
    ]
    notes = ["An entry holds for every run of its experiment, unless it gives a number of runs."]
    return Layout(["", *(column.heading for column in table.columns)], rows, notes)


def _fact(value: str, experiment: str, data: Data) -> str:
    if value == "regime":
        return _by_run(data.table(experiment)["regime"])
    if value == "extinct":
        inputs = data.simulations[experiment].inputs
        return _by_run(_lost(inputs | run) for run in data.table(experiment).to_dict("records"))
    values = value_of(value, data.fields(experiment)).tolist()
    if parse_value(value).is_condition or _YES_OR_NO.fullmatch(parse_value(value).canonical):
        return _by_run("undecided" if math.isnan(truth) else "yes" if truth else "no" for truth in values)
    expression = parse_value(value)
    errors = np.broadcast_to(estimate(expression, expression.tree, data.fields(experiment))[1], len(values))
    known = [(number, error) for number, error in zip(values, errors, strict=True) if not math.isnan(number)]
    low, high = (_with_any_error(*extreme(known, default=(0, 0))) for extreme in (min, max))
    return _by_run(
        "undefined" if math.isnan(number) else low if low == high else joined(low, high) for number in values
    )


def _with_any_error(number: float, error: float) -> str:
    return with_error(number, error) if error else f"{number:.6g}"


def _lost(run: Mapping[str, Any]) -> str:
    return ", ".join(dying(run)) or ("undecided" if run["regime"] == "undecided" else "none")


def _by_run(answers: Iterable[str]) -> str:
    counts = Counter(answers)
    if len(counts) == 1:
        return next(iter(counts))
    return "; ".join(f"{answer} in {count:,} of {counts.total():,}" for answer, count in counts.most_common())
