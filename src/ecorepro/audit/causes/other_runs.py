"""The tests that keep the printed parameters and change the run: `transient`, `start` and `solver`."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ecorepro.analysis.experiments.survey import on_attractor
from ecorepro.audit.causes.cause import Cause
from ecorepro.audit.causes.glimpses import Glimpses, Solver
from ecorepro.audit.causes.sample import Sample
from ecorepro.audit.plots import Panel
from ecorepro.audit.reruns import Points, Reruns, Trial
from ecorepro.audit.run_plots import (
    decline_panel,
    duration_of,
    long_run_panel,
    series_panel,
    start_panel,
    stepped_panel,
)
from ecorepro.audit.sentences.measures import REGIME_FIELDS
from ecorepro.audit.sentences.outcomes import ending_of, run_clause
from ecorepro.audit.words import figure, listed, part_of, share
from ecorepro.engine.runs import Flags, Floats, Indices
from ecorepro.expressions.expression import parse_value

OTHER_STARTS = 32
_FEWEST_STARTS_A_POINT = 2
_FEWEST_TURNS = 3
_NEARLY_AS_MANY = 0.9
"""We name the longest run in which the printed answer shows about as often as it ever does."""


@dataclass
class RunTests:
    sample: Sample
    reruns: Reruns

    def ask(self) -> None:
        self.reruns.ask(self.restarts, self.sample.numerics)

    def causes(self) -> dict[str, Cause | None]:
        return {"transient": self.transient(), "start": self.start(), "solver": self.solver()}

    @property
    def names(self) -> frozenset[str]:
        return parse_value(self.sample.claim.holds or "0").names

    @cached_property
    def glimpses(self) -> Glimpses:
        tells_chaos = any(name.startswith(("chaotic", "quasi_periodic", "lyapunov_")) for name in self.names)
        return Glimpses.shared(self.reruns, self.sample.points, self.sample.numerics, tells_chaos)

    def transient(self) -> Cause | None:
        """There is one length of run at which the claim as a whole looks true, and it does not on the attractor."""
        sample, horizons = self.sample, self.glimpses.horizons
        favours = [self._as_seen(trial) for trial in self.glimpses.short_runs]
        mended = [
            index for index, own in enumerate(favours) if sample.is_mended(own) and horizons[index] >= self.shortest
        ]
        if not mended:
            return None
        counts = {index: int((favours[index] == 1).sum()) for index in mended}
        last = max(index for index, count in counts.items() if count >= _NEARLY_AS_MANY * max(counts.values()))
        later = range(last + 1, len(horizons))
        # A few runs always speak against a claim about most of them, so only the longest run tells anything.
        telling = later[-1:] if sample.claim.rows in ("most", "few") else later
        refuted = [index for index in telling if (favours[index][sample.against] == 0).any()] or later[-1:]
        if not later and self._is_beyond_the_eye(horizons[last]):
            return None
        until, gives = float(horizons[last]), favours[last] == 1
        sentence = f"A run that stops at t = {figure(until)} looks as printed{self._tally(gives)}."
        numbers = {"seen_until": until}
        if refuted:
            numbers["gone_by"] = gone_by = float(horizons[refuted[0]])
            still = favours[refuted[0]] == 1
            rest = f"it does so only{self._tally(still, again=True)}" if still.any() else "it no longer does"
            sentence += f" By t = {figure(gone_by)} {rest}."
        else:
            sentence += " The difference shows only later."
        return Cause(sentence, lambda: self._short_beside_long(self._example(gives), until), numbers)

    def _as_seen(self, look: Trial) -> Floats:
        """`Sample.favours` for a plot. One that is still drifting says nothing of a claim about the regime."""
        is_silent = (look.rows["regime"] == "drifting").to_numpy() & bool(self.names & REGIME_FIELDS)
        return np.where(is_silent, np.nan, self.sample.favours(look))

    @cached_property
    def shortest(self) -> float:
        """Nobody concludes that a motion is absent from a run that ends within its first turns."""
        periods = self.sample.before["period"][self.sample.before["periodic"] == 1]
        claims_absence = self.sample.claim.rows in ("none", "few")
        return _FEWEST_TURNS * float(np.median(periods)) if claims_absence and len(periods) else 0.0

    def _is_beyond_the_eye(self, horizon: float) -> bool:
        """Whether even the attractor looks as printed, as weak chaos looks like a cycle."""
        points = self.sample.points
        ends = on_attractor(points.model, {}, self.sample.settled.rows)
        settled = points.changed({name: np.asarray(ends[name]) for name in points.model.state_names})
        (look,) = self.glimpses.looks(settled, np.array([horizon]), Solver("", self.sample.numerics.rtol))
        return self.sample.is_mended(self.sample.favours(Trial.of(points, look.rows)))

    def _short_beside_long(self, index: int, until: float) -> list[Panel]:
        point, row = self.sample.points.one(index), self.sample.settled.row(index)
        place, duration = self.sample.place(point.values(0)), min(until, duration_of(point, row))
        if row["regime"].iloc[0] == "equilibrium":
            duration = until  # there are no cycles to resolve
        short = series_panel(f"A run{place} that stops at t = {figure(until)}", point, until - duration, duration)
        ending = ending_of(self.sample.cast, self.sample.settled.fields, index)
        if ending.dying and any(name == "coexist" or name.startswith("extinct_") for name in self.names):
            return [short, decline_panel(f"The same run, continued: {ending.fate}", point, until)]
        return [short, long_run_panel(f"In the long run {ending.clause()}", point, row, duration)]

    @cached_property
    def cases(self) -> Indices:
        """Of the points that differ only in their start, the first."""
        points = self.sample.points
        settings = np.column_stack([self.sample.against, *(points.inputs[name] for name in points.model.parameters)])
        return np.sort(np.unique(settings, axis=0, return_index=True)[1])

    @cached_property
    def restarts(self) -> Points:
        is_orbit = self.sample.nouns in ("starts", "cases")
        count = OTHER_STARTS if is_orbit else max(_FEWEST_STARTS_A_POINT, OTHER_STARTS // len(self.cases))
        return self.sample.points[self.cases].restarted(count)

    @cached_property
    def restarted(self) -> Trial:
        return self.reruns.long_run(self.restarts, self.sample.numerics)

    def start(self) -> Cause | None:
        """One other start gives the printed answer at all the points that need it."""
        cases = self.sample[self.cases]
        favours = cases.favours(self.restarted).reshape(len(self.cases), -1)
        mending = [column for column, own in enumerate(favours.T) if cases.is_mended(own)]
        if not mending:
            return None
        case = int(np.flatnonzero(cases.against & (favours[:, mending[0]] == 1))[0])
        run, index = case * favours.shape[1] + mending[0], int(self.cases[case])
        point, model = self.restarts.one(run), self.sample.cast.model
        start = listed(f"{name} = {figure(point.values(0)[name], 2)}" for name in model.variables)
        clause = run_clause(self.sample.cast, self.restarted.fields, run)

        def picture() -> list[Panel]:
            return [
                start_panel(f"From {start}", point, self.restarted.row(run)),
                start_panel(
                    "From the start that was tested", self.sample.points.one(index), self.sample.settled.row(index)
                ),
            ]

        sentence = f"{len(mending)} of {favours.shape[1]} other starts give the printed answer. From {start}, {clause}."
        return Cause(sentence, picture)

    def solver(self) -> Cause | None:
        sample, until = self.sample, self.glimpses.solver_horizon
        (_, converged), *others = self.glimpses.solvers.items()
        # A run counts only where the converged solution, at the same time, speaks against the claim.
        is_telling = (sample.favours(converged) == 0) | ~sample.against
        for solver, trial in others:
            favours = np.where(is_telling, self._as_seen(trial), np.nan)
            if sample.is_mended(favours):
                sentence = (
                    f"With {solver.words}, a run to t = {figure(until)} looks as printed{self._tally(favours == 1)}. "
                    "The converged solution does not."
                )
                return Cause(
                    sentence, partial(self._solver_beside_converged, self._example(favours == 1), solver, until)
                )
        return None

    def _solver_beside_converged(self, index: int, solver: Solver, until: float) -> list[Panel]:
        point = self.sample.points.one(index)
        duration = min(until, duration_of(point, self.sample.settled.row(index)))
        title, begin = f"With {solver.words}", until - duration
        if solver.step:
            crude = stepped_panel(title, point, begin, duration, solver.step)
        else:
            crude = series_panel(title, point, begin, duration, solver.rtol)
        return [crude, series_panel("The converged solution", point, begin, duration)]

    def _example(self, gives: Flags) -> int:
        """A run that was against the claim and is mended: the first start, or else the one of median period."""
        mended = np.flatnonzero(gives & self.sample.against)
        if self.sample.nouns == "starts":
            return int(mended[0])
        return int(mended[np.argsort(self.sample.before["period"][mended], kind="stable")[len(mended) // 2]])

    def _tally(self, gives: Flags, again: bool = False) -> str:
        sample = self.sample
        if len(gives) == 1:
            return ""
        if sample.claim.rows not in ("most", "few"):
            return (
                f" for {gives.sum()}" if again else f" for {part_of(int(gives.sum()), len(gives), sample.nouns)} tried"
            )
        amount = f" for {share(sample.share(gives)[0])}"
        return amount if again else f"{amount} of the {sample.nouns}, going by a sample of {len(gives)}"
