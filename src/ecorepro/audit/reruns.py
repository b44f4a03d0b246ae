"""Runs that the audit makes again. Each is made once, however many claims need it, and together with others.

The engine advances many runs for the price of one, so a claim first `ask`s for its runs, and reads them later.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from ecorepro.analysis.experiments.fields import Fields, long_run_fields
from ecorepro.analysis.experiments.points import scattered
from ecorepro.analysis.experiments.survey import survey
from ecorepro.engine.runs import Floats, Indices
from ecorepro.models.model import Model
from ecorepro.models.numerics import Numerics
from ecorepro.papers.paper_file import Method

_OTHER_SEED = 2

Point = tuple[float, ...]


@dataclass(frozen=True)
class Points:
    """Every input of a model, at each of some points."""

    model: Model
    inputs: Mapping[str, Floats]

    @classmethod
    def of(cls, model: Model, fields: Mapping[str, Floats], rows: Indices) -> "Points":
        return cls(model, {name: fields[name][rows] for name in model.inputs})

    def __len__(self) -> int:
        return len(self.inputs[self.model.variables[0]])

    def __getitem__(self, rows: Indices) -> "Points":
        return Points.of(self.model, self.inputs, rows)

    @property
    def tuples(self) -> tuple[Point, ...]:
        return tuple(zip(*(self.inputs[name].tolist() for name in self.model.inputs), strict=True))

    def one(self, row: int) -> "Points":
        return self[np.array([row])]

    def values(self, row: int) -> dict[str, float]:
        return {name: float(values[row]) for name, values in self.inputs.items()}

    def repeated(self, times: int) -> "Points":
        return self[np.repeat(np.arange(len(self)), times)]

    def changed(self, values: Mapping[str, Floats]) -> "Points":
        return Points(self.model, {**self.inputs, **values})

    def restarted(self, count: int) -> "Points":
        """Each point `count` times, its start scaled by the same seeded factors between a tenth and ten."""
        again, variables = self.repeated(count), self.model.variables
        factors = np.tile(scattered(np.ones(len(variables)), count, _OTHER_SEED), (len(self), 1))
        return again.changed({name: again.inputs[name] * factors[:, row] for row, name in enumerate(variables)})


@dataclass(frozen=True)
class Trial:
    """Runs of some points, as rows of `survey` or of `glance`, and as fields."""

    points: Points
    rows: pd.DataFrame
    fields: Fields

    @classmethod
    def of(cls, points: Points, rows: pd.DataFrame) -> "Trial":
        return cls(points, rows, long_run_fields(points.model, points.inputs, rows))

    def row(self, index: int) -> pd.DataFrame:
        return self.rows.iloc[[index]]


@dataclass
class _Ledger:
    """The long runs of one model with one set of numerics."""

    places: dict[Point, int] = field(default_factory=dict)
    rows: pd.DataFrame = field(default_factory=pd.DataFrame)


@dataclass
class Reruns:
    method: Method
    threads: int | None
    glimpses: dict[Any, Any] = field(default_factory=dict)
    """The short runs of `glimpses.py`, by their points."""
    _ledgers: dict[tuple[Model, Numerics], _Ledger] = field(default_factory=dict)

    def ask(self, points: Points, numerics: Numerics) -> list[int]:
        """Note runs that will be needed. Gives their places in the ledger."""
        places = self._ledgers.setdefault((points.model, numerics), _Ledger()).places
        return [places.setdefault(point, len(places)) for point in points.tuples]

    def long_run(self, points: Points, numerics: Numerics) -> Trial:
        """If any of the points is new, this makes all the runs asked for so far with this model and numerics."""
        wanted, model = self.ask(points, numerics), points.model
        ledger = self._ledgers[model, numerics]
        if max(wanted) >= len(ledger.rows):
            waiting = np.array(list(ledger.places)[len(ledger.rows) :])
            made = survey(model, dict(zip(model.inputs, waiting.T, strict=True)), numerics, self.threads)
            ledger.rows = pd.concat([ledger.rows, made], ignore_index=True) if len(ledger.rows) else made
        return Trial.of(points, ledger.rows.iloc[wanted].reset_index(drop=True))


def spread_over(rows: Indices, count: int) -> Indices:
    """At most `count` of the rows, evenly spread."""
    return rows if len(rows) <= count else rows[np.linspace(0, len(rows) - 1, count).round().astype(int)]
