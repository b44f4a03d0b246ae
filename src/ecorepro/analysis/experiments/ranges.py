"""Where, along one parameter, a condition begins and ends to hold.

Simulation brackets each end, from several starts and from the last attractor that held, since a cycle can outlive its
Hopf point. Where the bracket closes on a Hopf point, the eigenvalues give the end to many more digits.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ecorepro.analysis.classifier.describe import behaviour
from ecorepro.analysis.experiments.fields import long_run_fields, value_of
from ecorepro.analysis.experiments.points import scattered
from ecorepro.analysis.experiments.survey import stacked, start_runs, survey
from ecorepro.analysis.solvers.equilibria import eigenvalues, newton
from ecorepro.engine.runs import Floats
from ecorepro.models.numerics import Numerics
from ecorepro.papers.experiments import Range
from ecorepro.papers.simulation import Simulation

_SHARPEST = 5e-5
_BESIDE_HOPF = 1e-3
_ROUNDS = 10
_NEW_VALUES = 3


@dataclass(frozen=True)
class Search:
    """Rows have `@parameter`, `@value` and `@holds`, then the inputs and the columns of `survey`."""

    simulation: Simulation
    experiment: Range
    parameter: str

    def own(self, rows: pd.DataFrame) -> pd.DataFrame:
        return rows[rows["@parameter"] == self.parameter]

    def first_points(self) -> pd.DataFrame:
        return self._points(self._grid(), [])

    def next_points(self, rows: pd.DataFrame) -> Iterator[pd.DataFrame]:
        """For each end that is not yet sharp, some values inside its bracket."""
        for side in (-1, 1):
            inner, outer = self.bracket(rows, side)
            if len(values := self._next_values(rows, inner, outer)):
                yield self.points_near(rows, values, inner)

    def points_near(self, rows: pd.DataFrame, values: Floats, home: float | None = None) -> pd.DataFrame:
        """Points at the values, one of whose starts is on the nearest attractor at which the condition held."""
        holding = self.own(rows[rows["@holds"] == 1])
        nearest = np.argsort(
            np.abs(holding["@value"].to_numpy() - (values[0] if home is None else home)), kind="stable"
        )
        return self._points(values, list(stacked(holding, "end", self.simulation.model)[nearest[:1]]))

    def _points(self, values: Floats, continued: list[Floats]) -> pd.DataFrame:
        variables, inputs = self.simulation.model.variables, self.simulation.inputs
        first = np.array([inputs[name] for name in variables])
        starts = np.vstack([first, scattered(first, self.experiment.ensemble), *continued])
        points = dict(zip(variables, np.tile(starts, (len(values), 1)).T, strict=True))
        values = np.repeat(values, len(starts))
        others = {name: inputs[name] for name in self.experiment.vary if name not in points}
        return pd.DataFrame(
            {"@parameter": self.parameter, "@value": values, **points, **others, self.parameter: values}
        )

    def _grid(self) -> Floats:
        axis, base = self.experiment.vary[self.parameter], self.simulation.inputs[self.parameter]
        low, high = (min(axis.values), max(axis.values)) if axis.values else (axis.low or 0.0, axis.high or 0.0)
        space = np.geomspace if low > 0 else np.linspace
        if not low < base < high:
            base = float(space(low, high, 3)[1])
        return np.unique([space(base, limit, self.simulation.points + 1) for limit in (low, high)])

    def bracket(self, rows: pd.DataFrame, side: int) -> tuple[float, float]:
        """The last value that holds, going out from the base value, and the first that does not; NaN for none."""
        verdicts = holds_by_value(rows)
        holding = verdicts.index[verdicts == 1].to_numpy()
        if not len(holding):
            return np.nan, np.nan
        home = holding[np.abs(holding - self.simulation.inputs[self.parameter]).argmin()]
        outward = verdicts[side * verdicts.index >= side * home].iloc[::side]
        failing = np.flatnonzero(outward == 0)
        inside = outward.iloc[: failing[0]] if len(failing) else outward
        return inside.index[inside == 1][-1], outward.index[failing[0]] if len(failing) else np.nan

    def _next_values(self, rows: pd.DataFrame, inner: float, outer: float) -> Floats:
        if np.isnan(outer) or abs(outer - inner) < max(_SHARPEST, self.simulation.numerics.closure / 2) * abs(inner):
            return np.array([])
        tried = np.unique(rows["@value"])
        low, high = sorted((inner, outer))
        for hopf in self.hopf_points(rows[rows["@value"].between(low, high)]):
            if low <= hopf <= high:
                # Runs right beside a Hopf point settle too slowly to add anything to the eigenvalues.
                beside = hopf * (1 + _BESIDE_HOPF * np.array([-1, 1]))
                fresh = [
                    value for value in beside if low < value < high and not np.isclose(tried, value, 1e-7, 0).any()
                ]
                if fresh or high - low < 2.1 * _BESIDE_HOPF * abs(hopf):
                    return np.array(fresh)
        between = tried[(low < tried) & (tried < high)]
        if not len(between):
            return np.linspace(low, high, _NEW_VALUES + 2)[1:-1]
        # Undecided values lie between. Close in on them from both sides, while that still narrows the bracket.
        gaps = [gap for gap in ((low, between[0]), (between[-1], high)) if gap[1] - gap[0] > 0.3 * (high - low)]
        return np.array([value for gap in gaps for value in np.linspace(gap[0], gap[1], 4)[1:-1]])

    def hopf_points(self, rows: pd.DataFrame) -> Iterator[float]:
        """Where a pair of the interior equilibrium's eigenvalues crosses the imaginary axis."""
        from scipy.optimize import brentq  # here, since it would add a third to the start of every job

        known = rows.dropna(subset="star_leading").drop_duplicates("@value").sort_values("@value")
        values, stars = known["@value"].to_numpy(), stacked(known, "star", self.simulation.model)
        for index in np.flatnonzero(np.diff(np.sign(known["star_leading"]))):
            guess = stars[index : index + 1]
            try:
                root = brentq(lambda x, at=guess: self._real_parts(x, at)[0], *values[index : index + 2], rtol=1e-12)
            except ValueError:
                continue  # the two values lie on different branches
            if len(parts := self._real_parts(root, guess)) > 1 and abs(parts[0] - parts[1]) < 1e-9:
                yield root

    def _real_parts(self, value: float, guess: Floats) -> Floats:
        runs = start_runs(self.simulation.model, self.simulation.inputs | {self.parameter: value}, 1e-9)
        state, converged = newton(runs, guess)
        return np.where(converged[0], eigenvalues(runs, state)[0][0], np.nan)

    def end(self, rows: pd.DataFrame, side: int) -> dict[str, Any]:
        """`kind` is `hopf`, `simulated`, `open` (it holds to the edge of the search) or `none` (it holds nowhere).

        The end lies between `inner` and `outer`. `beyond` says what happens past it, and `hopf` is the nearest Hopf
        point on this side of the base value, whether or not anything ends there.
        """
        inner, outer = self.bracket(rows, side)
        base, points = self.simulation.inputs[self.parameter], list(self.hopf_points(rows))
        closing = [point for point in points if min(inner, outer) <= point <= max(inner, outer) and not np.isnan(outer)]
        hopf = min(
            closing or [point for point in points if side * (point - base) > 0] or [np.nan], key=lambda x: abs(x - base)
        )
        found = {"parameter": self.parameter, "end": "min" if side < 0 else "max", "hopf": hopf, "beyond": ""}
        if np.isnan(outer):
            return found | {
                "kind": "none" if np.isnan(inner) else "open",
                "value": inner,
                "inner": inner,
                "outer": outer,
            }
        past = rows[rows["@value"] == outer]
        found["beyond"] = behaviour(past[past["@holds"] == 0].iloc[0], brief=True)
        if closing and abs(outer - inner) < 30 * _BESIDE_HOPF * abs(hopf):
            return found | {"kind": "hopf", "value": hopf, "inner": hopf, "outer": hopf}
        return found | {"kind": "simulated", "value": (inner + outer) / 2, "inner": inner, "outer": outer}


def survey_points(search: Search, points: pd.DataFrame, numerics: Numerics, threads: int | None) -> pd.DataFrame:
    """The rows of points from this search, or from others of the same simulation."""
    model, inputs = search.simulation.model, search.simulation.inputs
    found = survey(
        model, inputs | {name: points[name].to_numpy() for name in inputs if name in points}, numerics, threads
    )
    holds = value_of(search.experiment.holds, long_run_fields(model, inputs, found))
    return pd.concat(
        [points[["@parameter", "@value"]].reset_index(drop=True).assign(**{"@holds": holds}), found], axis=1
    )


def search_rows(searches: list[Search], threads: int | None) -> pd.DataFrame:
    """Searches of one simulation, carried out side by side so that their runs fill the lanes."""
    pending, rows = [search.first_points() for search in searches], None
    for _ in range(_ROUNDS):
        if not pending:
            break
        found = survey_points(searches[0], pd.concat(pending), searches[0].simulation.numerics, threads)
        rows = pd.concat([rows, found], ignore_index=True)
        pending = [points for search in searches for points in search.next_points(search.own(rows))]
    assert rows is not None
    return pd.concat([search.own(rows).sort_values("@value", kind="stable") for search in searches], ignore_index=True)


def holds_by_value(rows: pd.DataFrame) -> "pd.Series[float]":
    """1 where the condition holds from some start, 0 where it fails from every start, else NaN."""
    holds = rows.groupby("@value")["@holds"]
    return holds.max().where((holds.max() == 1) | (holds.count() == holds.size()))


def range_ends(simulation: Simulation, experiment: Range, rows: pd.DataFrame) -> pd.DataFrame:
    searches = [Search(simulation, experiment, parameter) for parameter in experiment.vary]
    ends = [search.end(search.own(rows), side) for search in searches for side in (-1, 1)]
    return pd.DataFrame(ends)[["parameter", "end", "kind", "value", "inner", "outer", "hopf", "beyond"]]
