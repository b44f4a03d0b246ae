"""How some points look in runs that stop early, or that use a cruder solver."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ecorepro.analysis.experiments.appearance import glance
from ecorepro.analysis.experiments.survey import start_runs
from ecorepro.analysis.solvers.equilibria import eigenvalues
from ecorepro.audit.reruns import Points, Reruns, Trial
from ecorepro.engine.runs import Detail, Floats
from ecorepro.models.numerics import Numerics
from ecorepro.papers.paper_file import Method

LOOSE = 1e-3
"""The default tolerance of many packaged solvers."""

_SHORTEST_STEPS, _LONGEST_STEPS = 64, 2**16
_PROBED_SHARE = 1 / 16
"""The time that the longest run will reach is estimated from this share of its steps."""
_MOST_FIXED_STEPS = 1_000_000
_MOST_HORIZONS = 15
_SOLVER_HORIZON = -4
"""Its place among the horizons: a tenth of the longest."""
_ROUND_TIMES = np.outer(10.0 ** np.arange(-12, 13), [1, 2, 5]).ravel()


@dataclass(frozen=True)
class Solver:
    words: str
    rtol: float
    step: float | None = None


def crude_solvers(method: Method) -> list[Solver]:
    whose = "an assumed" if method.assumed else "the paper's"
    return [
        Solver(f"the Runge–Kutta method at {whose} fixed step of {method.step:g}", 1e-9, method.step),
        Solver(f"a loose error tolerance of {LOOSE:g}", LOOSE),
    ]


@dataclass
class Glimpses:
    points: Points
    numerics: Numerics
    method: Method
    detail: Detail

    @classmethod
    def shared(cls, reruns: Reruns, points: Points, numerics: Numerics, tells_chaos: bool) -> "Glimpses":
        """Claims about the same points share them."""
        detail: Detail = "tangent" if tells_chaos else "survey"
        key = (points.model, numerics, points.tuples, detail)
        shared: Glimpses = reruns.glimpses.setdefault(key, cls(points, numerics, reruns.method, detail))
        return shared

    @cached_property
    def horizons(self) -> Floats:
        """Round times, from a few oscillations to some thousands."""
        runs = start_runs(self.points.model, self.points.inputs, self.numerics.rtol)
        # Near rest the steps are long, so the fastest rate at the start sets a time too.
        quickest = eigenvalues(runs, runs.state)[1].min()
        runs.advance(1e9, _SHORTEST_STEPS)
        shortest = min(float(np.median(runs.time)), 2 * _SHORTEST_STEPS / max(quickest, 1e-100))
        runs.advance(1e9, int(_PROBED_SHARE * min(_LONGEST_STEPS, self.numerics.patience // 2)))
        longest = max(np.median(runs.time) / _PROBED_SHARE, 4 * shortest)
        first, last = np.searchsorted(_ROUND_TIMES, [shortest, longest])
        return _ROUND_TIMES[max(first, last - _MOST_HORIZONS) : last + 1]

    @cached_property
    def short_runs(self) -> list[Trial]:
        """The points as they look at each of the horizons."""
        return self.looks(self.points, self.horizons, Solver("", self.numerics.rtol))

    @cached_property
    def solver_horizon(self) -> float:
        steps = min(_MOST_FIXED_STEPS, 2 * self.numerics.patience)
        return float(min(self.horizons[_SOLVER_HORIZON:][0], steps * self.method.step))

    @cached_property
    def solvers(self) -> dict[Solver, Trial]:
        """The points as they look at the solver horizon. The first entry is the converged solution."""
        solvers = [Solver("converged", self.numerics.rtol), *crude_solvers(self.method)]
        return {solver: self.looks(self.points, np.array([self.solver_horizon]), solver)[0] for solver in solvers}

    def looks(self, points: Points, horizons: Floats, solver: Solver) -> list[Trial]:
        runs = start_runs(points.model, points.inputs, solver.rtol, solver.step)
        with np.errstate(all="ignore"):
            looks = glance(points.model, runs, horizons, np.inf if solver.step else 4 * _LONGEST_STEPS, self.detail)
            return [_as_seen(Trial.of(points, rows)) for rows in looks]


def _as_seen(trial: Trial) -> Trial:
    """A plot that is still drifting is no evidence about the regime, nor a fading population about its fate."""
    for variable in trial.points.model.variables:
        for name in ("coexist", f"extinct_{variable}"):
            is_open = trial.rows[f"fading_{variable}"].to_numpy() & (trial.fields[name] == (name == "coexist"))
            trial.fields[name] = np.where(is_open, np.nan, trial.fields[name])
    drifting = (trial.rows["regime"] == "drifting").to_numpy()
    for name in trial.fields:
        if name in ("equilibrium", "periodic", "quasi_periodic", "chaotic", "period") or name.startswith("peaks_"):
            trial.fields[name] = np.where(drifting, np.nan, trial.fields[name])
    return trial
