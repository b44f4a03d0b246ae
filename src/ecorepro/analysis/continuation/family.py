"""A model with one or two of its parameters set free."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ecorepro.analysis.continuation.anatomy import SAMPLES, Anatomy, Group
from ecorepro.analysis.continuation.interval import Interval
from ecorepro.engine.kernels import load_kernel
from ecorepro.engine.runs import Floats, Runs
from ecorepro.models.forcing import NO_SEASON, season
from ecorepro.models.model import Model

RTOL = 1e-10


class Family:
    """A row of `parameters` holds the model's in their order, followed by the time where the equations read it."""

    def __init__(
        self, model: Model, inputs: Mapping[str, float], intervals: Sequence[Interval], rtol: float = RTOL
    ) -> None:
        self.model, self.inputs, self.intervals = model, dict(inputs), tuple(intervals)
        self.kernel, self.rtol = load_kernel(model), rtol
        self.start = np.array([inputs[name] for name in model.variables], dtype=float)
        self._names = [name for name in model.inputs if name not in model.variables]
        self._base = np.array([inputs[name] for name in self._names], dtype=float)
        self._columns = [self._names.index(interval.name) for interval in intervals]
        self._known_seasons: dict[bytes, float] = {}
        self.charts: dict[Any, Any] = {}
        """Kept here for `Chart.of`."""

    def along(self, index: int, places: Floats) -> "Family":
        """The family in which only one of these parameters is free, and the others rest at their places."""
        values = {each.name: each.value(place) for each, place in zip(self.intervals, places, strict=True)}
        line = Family(self.model, self.inputs | values, [self.intervals[index]], self.rtol)
        line.anatomy = self.anatomy
        return line

    def parameters(self, places: Floats) -> Floats:
        row = self._base.copy()
        for column, interval, place in zip(self._columns, self.intervals, places.tolist(), strict=True):
            row[column] = interval.value(place)
        return row

    def nudged(self, places: Floats) -> tuple[Floats, Floats]:
        """Rows of parameters: those at the places, then one with each free parameter nudged. And the nudges."""
        rows, nudges = np.empty((len(places) + 1, len(self._base))), np.empty(len(places))
        rows[:] = self.parameters(places)
        for index, (interval, place) in enumerate(zip(self.intervals, places.tolist(), strict=True)):
            nudges[index] = interval.nudge(place)
            rows[index + 1, self._columns[index]] = interval.value(place + nudges[index])
        return rows, nudges

    def at_times(self, parameters: Floats, times: Floats) -> Floats:
        """A row of parameters for each of `times` [row, segment], which are counted from the model's starting time."""
        rows = parameters.repeat(times.shape[1], axis=0)
        if self.model.clock:
            rows[:, -1] += times.ravel()
        return rows

    def runs(self, states: Floats, parameters: Floats, rtol: float | None = None) -> Runs:
        return Runs.start(self.kernel, states, parameters, rtol or self.rtol)

    def rates(self, states: Floats, parameters: Floats) -> tuple[Floats, Floats, Floats]:
        """The rates, the Jacobians and the populations' growth factors q."""
        return replace(self._template, parameters=parameters).linearise(states)

    @cached_property
    def _template(self) -> Runs:
        return self.runs(self.start[None], self._base[None])

    def rate_factor(self, group: Group) -> float | None:
        """What turns a lone population's q into a rate, since x' may be x²·q. None for any other group."""
        power = int(self.kernel.powers[group[0]])
        return float(self.anatomy.sizes[group[0]] ** (power - 1)) if len(group) == 1 and power else None

    @cached_property
    def anatomy(self) -> Anatomy:
        parameters = self._samples.copy()
        if self.is_forced:
            parameters[:, -1] += np.random.default_rng(1).uniform(0, self._seasons)
        with np.errstate(all="ignore"):
            return Anatomy(lambda states: self.rates(states, parameters), self.start, self.kernel.powers > 0)

    @cached_property
    def is_forced(self) -> bool:
        return bool((self._seasons != NO_SEASON).any())

    @property
    def refusal(self) -> str | None:
        """Why nothing can be followed, if that is so."""
        for variable, power, value in zip(self.model.variables, self.kernel.powers, self.start, strict=True):
            if power and value < 0:
                return f"{variable} starts below zero, and only populations of zero or more can be followed."
        if np.isnan(self._seasons).any():
            return "the equations change with time and do not repeat, so they have no equilibria or cycles to follow."
        return None

    def season(self, parameters: Floats) -> float:
        """Where an amplitude of zero switches the season off, it is that of the rest of the range."""
        usual = float(self._seasons[0])
        if self._has_one_season:
            return usual
        if (key := parameters.tobytes()) not in self._known_seasons:
            self._known_seasons[key] = float(self._season_at(parameters[None])[0]) or usual
        return self._known_seasons[key]

    @cached_property
    def _has_one_season(self) -> bool:
        return bool(np.ptp(self._seasons) == 0)

    @cached_property
    def _seasons(self) -> Floats:
        return self._season_at(self._samples)

    def _season_at(self, rows: Floats) -> Floats:
        return np.broadcast_to(season(self.model, dict(zip(self._names, rows.T, strict=True))), len(rows))

    @cached_property
    def _samples(self) -> Floats:
        shares = np.random.default_rng(0).uniform(0, 1, (SAMPLES, len(self.intervals)))
        return np.array([self.parameters(row * [each.top for each in self.intervals]) for row in shares])
