"""What continuation says of the attractor at the edge of a range: where it changes, and whether it lasts."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ecorepro.analysis.continuation.attractor import Fate, follow_attractor
from ecorepro.analysis.continuation.family import Family
from ecorepro.analysis.continuation.interval import Interval
from ecorepro.analysis.continuation.seeds import solution_near
from ecorepro.analysis.continuation.special import Special
from ecorepro.analysis.continuation.spectrum import BRANCH_POINT, DOUBLING, HOPF
from ecorepro.analysis.experiments.survey import stacked
from ecorepro.engine.runs import Floats
from ecorepro.papers.simulation import Simulation

CASCADE = "cascade"

_FEIGENBAUM = 4.6692
_DOUBLINGS = 2
_MOST_ATTRACTORS = 3
_MARGIN = 0.01
"""The followed range is this much wider than the searched one, as a share of each limit."""


@dataclass(frozen=True)
class Change:
    """A bifurcation of an attractor. `error` is zero but for the limit of a cascade, which is extrapolated."""

    kind: str
    value: float
    species: str = ""
    error: float = 0.0


@dataclass(frozen=True)
class Course:
    changes: list[Change]
    """In the order in which they are met."""
    lasts: bool
    """Whether an attractor was followed all the way, through doublings at most."""
    is_unstable: bool = False
    """Whether what simulation took for an attractor turned out to be none."""


class Follower:
    """Follows attractors along one parameter. Each course is worked out once, since a bracket only ever narrows."""

    def __init__(self, simulation: Simulation, parameter: str, low: float, high: float) -> None:
        self._model = simulation.model
        self._interval = Interval(parameter, low - _MARGIN * abs(low), high + _MARGIN * abs(high))
        self._family = Family(simulation.model, simulation.inputs, [self._interval])
        # With a conserved sum, each start of the search has attractors of its own.
        self._is_usable = low < high and self._family.refusal is None and not len(self._family.anatomy.laws)
        if self._is_usable:
            self._family.anatomy.shut_out_absent(self._family.start)
        self._courses: dict[tuple[float, bool], Course] = {}
        """By the value that they start from, and whether it rises."""

    def course(self, runs: pd.DataFrame, target: float) -> Course:
        """Of the attractor that gets furthest, among those that runs at one value have reached."""
        value = float(runs["@value"].iloc[0])
        low, high = sorted((value, target))
        for (_, rises), known in self._courses.items():
            ahead = [change for change in known.changes if low < change.value < high]
            if ahead and rises == (target > value):
                return Course(ahead, known.lasts or ahead[-1] is not known.changes[-1])
        if (key := (value, target > value)) not in self._courses:
            self._courses[key] = self._followed(runs, value, target)
        known = self._courses[key]
        met = [change for change in known.changes if low <= change.value <= high]
        return Course(met, known.lasts or len(met) < len(known.changes), known.is_unstable)

    def _followed(self, runs: pd.DataFrame, value: float, target: float) -> Course:
        settled = runs[runs["regime"].isin(["equilibrium", "periodic"])] if self._is_usable else runs[:0]
        looks = np.c_[stacked(settled, "max", self._model), settled["period"]]
        distinct = settled[
            ~pd.Series([" ".join(f"{size:.3g}" for size in look) for look in looks]).duplicated().to_numpy(bool)
        ]
        distinct, place = distinct.iloc[:_MOST_ATTRACTORS], self._interval.place(value)
        goal = self._interval.place(min(max(target, self._interval.low), self._interval.high))
        with np.errstate(all="ignore"):
            starts = zip(stacked(distinct, "end", self._model), distinct["period"], strict=True)
            seeds = [seed for state, period in starts if (seed := solution_near(self._family, place, state, period))]
            fates = [follow_attractor(seed, goal, _DOUBLINGS) for seed in seeds if seed.spectrum.stable]
        if not fates:
            return Course([], lasts=False, is_unstable=bool(seeds))
        fate = max(fates, key=lambda fate: (fate.arrived, abs(fate.last.place - place)))
        changes = [self._change(special) for special in fate.changes if special.kind != BRANCH_POINT]
        return Course(changes + _cascade(fate), fate.arrived)

    def hopf_point(self, state: Floats, value: float, target: float) -> float:
        """Where the equilibrium at this state and value meets one, on the way to the target. NaN if it does not."""
        if not self._is_usable:
            return math.nan
        with np.errstate(all="ignore"):
            seed = solution_near(self._family, self._interval.place(value), state, math.nan)
            changes = follow_attractor(seed, self._interval.place(target), 0).changes if seed else []
        return next((special.value for special in changes if special.kind == HOPF), math.nan)

    def _change(self, special: Special) -> Change:
        return Change(special.kind, special.value, " ".join(self._model.variables[row] for row in special.invader))


def _cascade(fate: Fate) -> list[Change]:
    """Where ever closer doublings accumulate, and chaos begins. Their distances shrink by Feigenbaum's ratio."""
    last = fate.changes[-3:]
    if fate.arrived or [special.kind for special in last] != [DOUBLING] * 3:
        return []
    earlier, later = np.diff([special.value for special in last])
    doubles_each_time = math.isclose(last[2].period / last[0].period, 4, rel_tol=0.3)
    if not (doubles_each_time and _FEIGENBAUM / 2 < earlier / later < 2 * _FEIGENBAUM):
        return []
    ideal, observed = later / (_FEIGENBAUM - 1), later / (earlier / later - 1)
    return [Change(CASCADE, float(last[2].value + ideal), error=float(max(abs(observed - ideal), 0.02 * abs(ideal))))]
