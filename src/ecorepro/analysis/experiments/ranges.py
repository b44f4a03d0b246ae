"""Where, along one parameter, a condition begins and ends to hold.

Simulation brackets each end, from several starts and from the last attractor that held, since a cycle can outlive its
Hopf point. Continuation then follows that attractor into the bracket and locates its bifurcation, and runs just inside
and just outside check it. Only where no bifurcation fits does simulation have to close the bracket by itself.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ecorepro.analysis.classifier.describe import behaviour
from ecorepro.analysis.continuation.spectrum import HOPF
from ecorepro.analysis.experiments.fields import long_run_fields, value_of
from ecorepro.analysis.experiments.points import scattered
from ecorepro.analysis.experiments.range_changes import Change, Course, Follower
from ecorepro.analysis.experiments.survey import stacked, survey
from ecorepro.engine.runs import Floats
from ecorepro.models.numerics import Numerics
from ecorepro.papers.experiments import Range
from ecorepro.papers.simulation import Simulation

_SHARPEST = 5e-5
_BESIDE = 1e-3
_WIDEST_NAMED = 30
"""Runs beside a bifurcation may stay undecided. A bracket this many times wider than theirs still confirms it."""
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
        low, high = axis.limits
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
        if changes := [change for change in self._course(rows, inner, outer).changes if low <= change.value <= high]:
            # Runs right beside a bifurcation settle too slowly to add anything to what continuation has found.
            beside = [change.value + side * self._beside(change) for change in changes for side in (-1, 1)]
            fresh = [value for value in beside if low < value < high and not np.isclose(tried, value, 1e-7, 0).any()]
            if fresh or high - low < 2.1 * self._beside(changes[-1]):
                return np.array(fresh)
        between = tried[(low < tried) & (tried < high)]
        if not len(between):
            return np.linspace(low, high, _NEW_VALUES + 2)[1:-1]
        # Undecided values lie between. Close in on them from both sides, while that still narrows the bracket.
        gaps = [gap for gap in ((low, between[0]), (between[-1], high)) if gap[1] - gap[0] > 0.3 * (high - low)]
        return np.array([value for gap in gaps for value in np.linspace(gap[0], gap[1], 4)[1:-1]])

    @cached_property
    def _follower(self) -> Follower:
        return Follower(self.simulation, self.parameter, *self.experiment.vary[self.parameter].limits)

    def _beside(self, change: Change) -> float:
        """How far from a bifurcation the checking runs are made."""
        low, high = self.experiment.vary[self.parameter].limits
        return max(
            _BESIDE * (abs(change.value) if low > 0 else max(abs(change.value), (high - low) / 100)), change.error
        )

    def _course(self, rows: pd.DataFrame, inner: float, outer: float) -> Course:
        """Of the attractor at `inner`. After many doublings, of the simple cycle further inside that it came from."""
        side, holding = np.sign(outer - inner), rows[rows["@holds"] == 1]
        inside = holding[side * (holding["@value"] - inner) <= 0]
        peaks = stacked(inside, "peaks", self.simulation.model)
        turns = np.where(peaks > 0, peaks, np.inf).min(axis=1)
        simple = inside[(turns <= 2 * turns.min()) | (inside["regime"] == "equilibrium")]
        start = side * (side * simple["@value"]).max()
        return self._follower.course(simple[simple["@value"] == start], outer + side * _BESIDE * abs(outer))

    def end(self, rows: pd.DataFrame, side: int) -> dict[str, Any]:
        """docs/continuation.md lists the kinds. The end lies between `inner` and `outer`.

        `beyond` says what happens past it, and `hopf` is the nearest Hopf point on this side of the base value, whether
        or not anything ends there.
        """
        inner, outer = self.bracket(rows, side)
        found = {
            "parameter": self.parameter,
            "end": "min" if side < 0 else "max",
            "hopf": self._nearest_hopf(rows, side),
        }
        found |= {"value": inner, "inner": inner, "outer": outer, "beyond": "", "species": "", "solved": False}
        if np.isnan(inner):
            return found | {"kind": "none"}
        if np.isnan(outer):
            # A variant is only compared with its experiment, which is the one that has to show the end to be open.
            return found | {"kind": "open", "solved": "@" not in self.simulation.name and self._lasts(rows, inner)}
        past = rows[(rows["@value"] == outer) & (rows["@holds"] == 0)]
        found |= {"beyond": behaviour(past.iloc[0], brief=True), "value": (inner + outer) / 2}
        course = self._course(rows, inner, outer)
        for change in reversed(course.changes):
            slack = self._beside(change)
            is_within = min(inner, outer) - slack / 2 <= change.value <= max(inner, outer) + slack / 2
            if is_within and abs(outer - inner) < _WIDEST_NAMED * slack:
                limits = {"inner": change.value - side * change.error, "outer": change.value + side * change.error}
                found["hopf"] = change.value if change.kind == HOPF else found["hopf"]
                return (
                    found
                    | limits
                    | {"kind": change.kind, "value": change.value, "species": change.species, "solved": True}
                )
        within = rows[(rows["@value"] == inner) & (rows["@holds"] == 1)]
        is_lost = not _looks(within) & _looks(past)
        return found | {"kind": "disputed" if course.is_unstable or (course.lasts and is_lost) else "simulated"}

    def _lasts(self, rows: pd.DataFrame, limit: float) -> bool:
        """Whether the attractor at the base value can be followed to the limit, and is stable all the way."""
        holding = rows[rows["@holds"] == 1]
        distances = (holding["@value"] - self.simulation.inputs[self.parameter]).abs()
        home = holding[holding["@value"] == holding["@value"][distances.idxmin()]]
        return self._follower.course(home, limit).lasts

    def _nearest_hopf(self, rows: pd.DataFrame, side: int) -> float:
        """Between two values at which the interior equilibrium differs in stability."""
        known = rows.dropna(subset="star_leading").drop_duplicates("@value").sort_values("@value", ascending=side > 0)
        values, stars = known["@value"].to_numpy(), stacked(known, "star", self.simulation.model)
        for index in np.flatnonzero(np.diff(np.sign(known["star_leading"]))):
            if side * (values[index + 1] - self.simulation.inputs[self.parameter]) > 0:
                stable, other = (index, index + 1) if known["star_leading"].iloc[index] < 0 else (index + 1, index)
                if not np.isnan(hopf := self._follower.hopf_point(stars[stable], values[stable], values[other])):
                    return hopf
        return np.nan


def _looks(rows: pd.DataFrame) -> set[tuple[str, str]]:
    return set(zip(rows["regime"], rows["extinct"].map(" ".join), strict=True))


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
    return pd.DataFrame(ends)[
        ["parameter", "end", "kind", "value", "inner", "outer", "hopf", "beyond", "species", "solved"]
    ]
