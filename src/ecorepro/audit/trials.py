"""Run some points again under changed conditions: the experiments by which a cause is established."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from ecorepro.analysis.experiments.appearance import glance
from ecorepro.analysis.experiments.fields import Fields, long_run_fields
from ecorepro.analysis.experiments.points import scattered
from ecorepro.analysis.experiments.survey import start_runs, survey
from ecorepro.analysis.solvers.equilibria import eigenvalues
from ecorepro.engine.runs import Floats, Indices
from ecorepro.models.model import Model
from ecorepro.models.numerics import Numerics
from ecorepro.papers.paper_file import Method

LOOSE = 1e-3
"""The default tolerance of many packaged solvers."""

_OTHER_SEED = 2
_OTHER_RUNS = 32
_SHORTEST_STEPS, _LONGEST_STEPS = 128, 2**16
_MOST_FIXED_STEPS = 1_000_000
_SOLVER_POINTS = 4
_MOST_HORIZONS = 15
_ROUND_TIMES = np.outer(10.0 ** np.arange(-12, 13), [1, 2, 5]).ravel()


@dataclass(frozen=True)
class Points:
    """Every input of a model, at each of some points."""

    model: Model
    inputs: Mapping[str, Floats]

    @classmethod
    def of(cls, model: Model, fields: Fields, rows: Indices) -> "Points":
        return cls(model, {name: fields[name][rows] for name in model.inputs})

    def __len__(self) -> int:
        return len(self.inputs[self.model.variables[0]])

    def __getitem__(self, rows: Indices) -> "Points":
        return Points.of(self.model, dict(self.inputs), rows)

    def repeated(self, times: int) -> "Points":
        return self[np.repeat(np.arange(len(self)), times)]

    def changed(self, values: Mapping[str, Floats]) -> "Points":
        return Points(self.model, {**self.inputs, **values})

    def restarted(self, count: int) -> "Points":
        """Each point `count` times, from seeded starts within a factor of ten of its own."""
        again, variables = self.repeated(count), self.model.variables
        factors = scattered(np.ones(len(variables)), len(again), _OTHER_SEED)
        return again.changed({name: again.inputs[name] * factors[:, row] for row, name in enumerate(variables)})


@dataclass(frozen=True)
class Trial:
    """Runs of some points: `rows[i]` is a run of the point `origin[i]`."""

    origin: Indices
    rows: pd.DataFrame
    fields: Fields


@dataclass
class Trials:
    """Each trial is made once, however many claims ask for it."""

    points: Points
    numerics: Numerics
    method: Method
    threads: int | None
    _nudges: dict[tuple[tuple[str, float], ...], Trial] = field(default_factory=dict)

    def long_run(self, points: Points, numerics: Numerics) -> Trial:
        rows = survey(points.model, points.inputs, numerics, self.threads)
        return self._trial(points, rows)

    @cached_property
    def stricter(self) -> Trial:
        return self.long_run(self.points, self.numerics.stricter())

    @cached_property
    def other_starts(self) -> Trial:
        return self.long_run(self.points.restarted(max(2, _OTHER_RUNS // len(self.points))), self.numerics)

    def nudged(self, changes: tuple[tuple[str, float], ...]) -> Trial:
        """Each point with each change in turn."""
        if changes not in self._nudges:
            again = self.points.repeated(len(changes))
            values = {name: again.inputs[name].copy() for name, _ in changes}
            for index, (name, value) in enumerate(changes):
                values[name][index :: len(changes)] = value
            self._nudges[changes] = self.long_run(again.changed(values), self.numerics)
        return self._nudges[changes]

    @cached_property
    def horizons(self) -> Floats:
        """Round times, from a few oscillations to some thousands."""
        runs = start_runs(self.points.model, self.points.inputs, self.numerics.rtol)
        # Near rest the steps are long, so the fastest rate at the start sets a time too.
        quickest = eigenvalues(runs, runs.state)[1].min()
        runs.advance(1e9, _SHORTEST_STEPS)
        shortest = min(float(np.median(runs.time)), 2 * _SHORTEST_STEPS / max(quickest, 1e-100))
        runs.advance(1e9, min(_LONGEST_STEPS, self.numerics.patience // 2) // 16)
        longest = max(16 * np.median(runs.time), 4 * shortest)
        first, last = np.searchsorted(_ROUND_TIMES, [shortest, longest])
        return _ROUND_TIMES[max(first, last - _MOST_HORIZONS) : last + 1]

    @cached_property
    def glances(self) -> Trial:
        """Each point as it looks at each of the horizons."""
        again = self.points.repeated(len(self.horizons))
        return self._glance(again, np.tile(self.horizons, len(self.points)), self.numerics.rtol)

    @cached_property
    def solver_horizon(self) -> float:
        steps = min(_MOST_FIXED_STEPS, 2 * self.numerics.patience)
        return float(min(self.horizons[max(0, len(self.horizons) - 4)], steps * self.method.step))

    @cached_property
    def solvers(self) -> dict[str, Trial]:
        """The first few points as they look at the solver horizon. The first entry is the converged solution."""
        points, until = self.points[np.arange(min(len(self.points), _SOLVER_POINTS))], np.array(self.solver_horizon)
        settings = {"converged": (self.numerics.rtol, None), **solver_settings(self.method)}
        return {name: self._glance(points, until, rtol, step) for name, (rtol, step) in settings.items()}

    def _glance(self, points: Points, until: Floats, rtol: float, step: float | None = None) -> Trial:
        runs = start_runs(points.model, points.inputs, rtol, step)
        with np.errstate(all="ignore"):
            rows = glance(points.model, runs, until, np.inf if step else 4 * _LONGEST_STEPS)
        return self._trial(points, rows)

    def _trial(self, points: Points, rows: pd.DataFrame) -> Trial:
        origin = np.arange(len(points)) // max(1, len(points) // len(self.points))
        return Trial(origin, rows, long_run_fields(points.model, points.inputs, rows))


def solver_settings(method: Method) -> dict[str, tuple[float, float | None]]:
    """The tolerance and fixed step of each solver that is tried, by its description."""
    whose = "an assumed" if method.assumed else "the paper's"
    return {
        f"RK4 with {whose} step of {method.step:g}": (1e-9, method.step),
        f"a tolerance of {LOOSE:g}": (LOOSE, None),
    }


def spread_over(rows: Indices, count: int) -> Indices:
    """At most `count` of the rows, evenly spread."""
    return rows if len(rows) <= count else rows[np.linspace(0, len(rows) - 1, count).round().astype(int)]
