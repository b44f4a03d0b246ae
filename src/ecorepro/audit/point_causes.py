"""The tests for `transient`, `start` and `solver`, for any condition that fails at some points."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ecorepro.analysis.classifier.describe import behaviour
from ecorepro.audit.trials import Trial, Trials
from ecorepro.engine.runs import Flags


@dataclass(frozen=True)
class PointTests:
    trials: Trials
    favours: Callable[[Trial], tuple[Flags, Flags]]
    """For each run of a trial: whether it gives the printed answer, and whether it clearly does not."""
    needed: float
    """The share of the points that must change sides for the claim to hold. 0 if one is enough."""

    def causes(self) -> dict[str, str]:
        found = {"transient": self.transient(), "start": self.start(), "solver": self.solver()}
        return {cause: sentence for cause, sentence in found.items() if sentence}

    def is_enough(self, mended: Flags) -> bool:
        return bool(mended.any() and mended.mean() >= self.needed)

    def transient(self) -> str:
        horizons = self.trials.horizons
        appears, fails = (flags.reshape(-1, len(horizons)) for flags in self.favours(self.trials.glances))
        # What looks right on every horizon is beyond the eye, not a transient.
        last = np.where(appears, np.arange(len(horizons)), -1).max(axis=1)
        stops = fails & (np.arange(len(horizons)) > last[:, None])
        mended = (last >= 0) & stops.any(axis=1)
        if not self.is_enough(mended):
            return ""
        point = np.flatnonzero(mended)[last[mended].argmax()]
        return (
            f"The printed answer appears in the second half of a run to t = {horizons[last[point]]:g}, and has "
            f"stopped in a run to t = {horizons[stops[point].argmax()]:g}{_share(mended)}."
        )

    def start(self) -> str:
        trial = self.trials.other_starts
        gives = self.favours(trial)[0]
        if not self.is_enough(np.bincount(trial.origin, gives) > 0):
            return ""
        found = behaviour(trial.rows[gives].iloc[0])
        return f"{gives.sum()} of {len(gives)} other starts give the printed answer: {found}."

    def solver(self) -> str:
        (_, converged), *others = self.trials.solvers.items()
        for name, trial in others:
            mended = self.favours(trial)[0] & self.favours(converged)[1]
            if self.is_enough(mended):
                until = self.trials.solver_horizon
                return (
                    f"At t = {until:g}, {name} gives the printed answer "
                    f"and the converged solution does not{_share(mended)}."
                )
        return ""


def _share(mended: Flags) -> str:
    return f" ({mended.sum()} of the {len(mended)} runs tested)" if len(mended) > 1 else ""
