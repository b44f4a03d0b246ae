"""Recheck the printed ends of ranges, and find why those that differ do."""

from itertools import groupby

import numpy as np
import pandas as pd

from ecorepro.analysis.classifier.describe import behaviour
from ecorepro.analysis.experiments.fields import value_of
from ecorepro.analysis.experiments.ranges import Search, holds_by_value, survey_points
from ecorepro.audit.claims import DIFFERS, REPRODUCED
from ecorepro.audit.data import Data
from ecorepro.audit.ends import INWARD, OUTWARD, End, digits_beyond, end_text, end_verdict, found_end
from ecorepro.audit.plots import Panel, sweep_panel
from ecorepro.audit.point_causes import PointTests
from ecorepro.audit.recheck import enter_opinion, enter_recheck
from ecorepro.audit.second_solver import second_opinion
from ecorepro.audit.trials import Points, Trial, Trials
from ecorepro.engine.runs import Flags, Floats
from ecorepro.papers.experiments import Range
from ecorepro.reading.numbers import last_digit, parse_number

_MARGIN = 0.05
"""In printed digits. The limits of the rule are often bifurcation points themselves, where no run settles."""


def audit_ends(ends: list[End], data: Data, threads: int | None) -> None:
    for name, group in groupby(sorted(ends, key=lambda end: end.claim.experiment), lambda end: end.claim.experiment):
        simulation = data.simulations[name]
        assert isinstance(simulation.experiment, Range)
        cases = [_Case(end, Search(simulation, simulation.experiment, end.printed.parameter), data) for end in group]
        points = [case.search.points_near(data.table(name), case.values) for case in cases]
        rows = survey_points(cases[0].search, pd.concat(points), simulation.numerics.stricter(), threads)
        for case, last, own in zip(cases, np.cumsum([len(own) for own in points]), points, strict=True):
            case.audit(rows.iloc[last - len(own) : last], threads)


class _Case:
    def __init__(self, end: End, search: Search, data: Data) -> None:
        self.end, self.search, self.data = end, search, data
        self.text = end.printed.printed
        self.value = parse_number(self.text)
        self.goes_on = bool(digits_beyond(self.text, end.found, end.found["inner"]) > OUTWARD)

    @property
    def values(self) -> Floats:
        """Where the verdict is decided: at the printed end or just inside it, and just outside."""
        inside, outside = (
            self.value + self.end.side * digits * last_digit(self.text)
            for digits in (-INWARD - _MARGIN, OUTWARD + _MARGIN)
        )
        if self.end.claim.verdict == REPRODUCED:
            return np.array([inside, outside])
        if not self.goes_on:
            return np.array([self.value])
        furthest = self.end.side * min(self.end.side * outside, self.end.side * self.end.found["inner"])
        return np.array([self.value, furthest])

    def audit(self, rows: pd.DataFrame, threads: int | None) -> None:
        claim, holds = self.end.claim, holds_by_value(rows).loc[self.values].to_numpy()
        tried = " and ".join(f"{value:.6g}" for value in self.values)
        if self.goes_on and holds[0] == 0:  # the printed end lies past the other end of the range
            self.goes_on, holds, rows = False, holds[:1], rows[rows["@value"] == self.value]
        expected = np.array([1, 0] if claim.verdict == REPRODUCED else [self.goes_on], dtype=float)
        enter_recheck(claim, bool((holds == expected).all()), f"at {self.search.parameter} = {tried}")
        if claim.verdict != DIFFERS:
            return
        witness = rows[rows["@holds"] == expected[0]].iloc[0]
        inputs = {name: float(witness.get(name, value)) for name, value in self.search.simulation.inputs.items()}
        enter_opinion(claim, second_opinion(self.search.simulation.model, inputs, witness))
        if claim.verdict == DIFFERS:
            causes = self._printed_causes() | ({} if self.goes_on else self._point_causes(inputs, threads))
            at = f"At {self.search.parameter} = {self.text}, none of {len(rows)} starts gives it"
            claim.set_causes(
                causes or {"contradicted": f"{at}; one is {behaviour(witness)}. The end is {end_text(self.end.found)}."}
            )
            claim.finding, claim.evidence = claim.claim_id, [self._evidence()]

    def _printed_causes(self) -> dict[str, str]:
        printed, found, causes = self.end.printed, self.end.found, {}
        if end_verdict(self.text, found, slack=1) == REPRODUCED:
            causes["boundary"] = (
                f"One more or less in the last digit of {self.text} gives the computed end, {found['value']:.6g}."
            )
        if self.goes_on:
            causes["search-limit"] = f"Nothing changes at {self.text}. The computed end is {end_text(found)}."
        if printed.reading == "realigned":
            causes["source-damage"] = f"Our copy displaces this value. {printed.note}".strip()
        readings = [
            (f"“{note.rstrip('.')}”", self.text, found_end(self.data, name, printed))
            for note, name in self.data.variants(self.end.claim.experiment, "reading")
        ]
        readings += [(printed.other_printed, printed.other_printed, found)] * bool(printed.other_printed)
        for note, text, end in readings:
            if end_verdict(text, end) == REPRODUCED:
                causes["misprint"] = f"Read as {note}, it agrees with the end {end_text(end)}."
            elif not self.goes_on and digits_beyond(text, end, end["inner"]) > OUTWARD:
                causes.setdefault(
                    "misprint",
                    f"Read as {note}, the behaviour holds there, though it goes on beyond: the end is {end_text(end)}.",
                )
        return causes

    def _point_causes(self, inputs: dict[str, float], threads: int | None) -> dict[str, str]:
        def favours(trial: Trial) -> tuple[Flags, Flags]:
            holds = value_of(self.search.experiment.holds, trial.fields)
            return holds == 1, holds == 0

        simulation = self.search.simulation
        point = Points(simulation.model, {name: np.array([value]) for name, value in inputs.items()})
        return PointTests(Trials(point, simulation.numerics, self.data.paper.file.method, threads), favours, 1).causes()

    def _evidence(self) -> Panel:
        found, simulation = self.end.found, self.search.simulation
        rows = self.search.own(self.data.table(simulation.name))
        rows = (
            rows.sort_values("@holds", ascending=False, kind="stable").drop_duplicates("@value").sort_values("@value")
        )
        marks = {"printed": self.value} | (
            {"computed": found["value"]} if found["kind"] in ("hopf", "simulated") else {}
        )
        places = [simulation.inputs[self.search.parameter], *marks.values()]
        low, high = min(places), max(places)
        margin = max(0.6 * (high - low), 0.3 * abs(self.value))
        rows = rows[rows["@value"].between(low - margin, high + margin)]
        values = rows["@value"].to_numpy()
        return sweep_panel(
            "Range of each variable on the attractor",
            self.search.parameter,
            values,
            rows,
            simulation.model.variables,
            marks,
        )
