"""Recheck the printed ends of ranges, and find why those that differ do."""

from itertools import groupby

import numpy as np
import pandas as pd

from ecorepro.analysis.experiments.fields import long_run_fields
from ecorepro.analysis.experiments.ranges import Search, holds_by_value, survey_points
from ecorepro.audit.causes.cause import Cause, enter_causes
from ecorepro.audit.causes.floor import Floor, search_step
from ecorepro.audit.causes.other_runs import RunTests
from ecorepro.audit.causes.sample import Sample
from ecorepro.audit.claims import DIFFERS, REPRODUCED
from ecorepro.audit.data import Data
from ecorepro.audit.ends import INWARD, OUTWARD, End, digits_beyond, end_verdict, found_end
from ecorepro.audit.plots import Panel, sweep_panel
from ecorepro.audit.recheck import enter_opinion, enter_recheck
from ecorepro.audit.reruns import Reruns
from ecorepro.audit.second_solver import second_opinion
from ecorepro.audit.sentences.ends import goes_on, table_of
from ecorepro.audit.sentences.outcomes import run_clause
from ecorepro.audit.words import figure, joined, stopped, whose_slip
from ecorepro.engine.runs import Floats
from ecorepro.papers.experiments import Range
from ecorepro.papers.paper_file import Claim
from ecorepro.reading.numbers import last_digit, parse_number

_MARGIN = 0.05
"""In printed digits. The limits of the rule are often bifurcation points themselves, where no run settles."""


def audit_ends(ends: list[End], data: Data, reruns: Reruns) -> None:
    floors = {item: Floor(item, data, reruns) for item in data.paper.ends}
    for name, group in groupby(sorted(ends, key=lambda end: end.claim.experiment), lambda end: end.claim.experiment):
        simulation = data.simulations[name]
        assert isinstance(simulation.experiment, Range)
        cases = [_Case(end, Search(simulation, simulation.experiment, end.printed.parameter), data) for end in group]
        points = [case.search.points_near(data.table(name), case.values) for case in cases]
        # The text often prints a table's end again.
        every = pd.concat(points, ignore_index=True)
        places = every.groupby(list(every), sort=False, dropna=False).ngroup().to_numpy()
        made = survey_points(cases[0].search, every.drop_duplicates(), simulation.numerics.stricter(), reruns.threads)
        for case, own in zip(cases, np.split(places, np.cumsum([len(own) for own in points])[:-1]), strict=True):
            case.audit(made.iloc[own], reruns, floors[case.item])
    _share_floor_pictures(ends, floors, data)


def _share_floor_pictures(ends: list[End], floors: dict[str, Floor], data: Data) -> None:
    """The ends that one floor explains are one group, with one picture."""
    for item, floor in floors.items():
        rows = [end.claim for end in ends if end.claim.cause == "floor" and table_of(end, data) == item]
        for row in rows:
            row.finding, row.evidence = rows[0].claim_id, floor.picture() if row is rows[0] else []


class _Case:
    def __init__(self, end: End, search: Search, data: Data) -> None:
        self.end, self.search, self.data = end, search, data
        self.text, self.item, self.goes_on = end.printed.printed, table_of(end, data), goes_on(end)
        self.value = parse_number(self.text)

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

    def audit(self, rows: pd.DataFrame, reruns: Reruns, floor: Floor) -> None:
        claim, holds = self.end.claim, holds_by_value(rows).loc[self.values].to_numpy()
        tried = " and ".join(f"{value:.6g}" for value in self.values)
        if self.goes_on and holds[0] == 0:  # the printed end lies past the other end of the range
            self.goes_on, holds, rows = False, holds[:1], rows[rows["@value"] == self.value]
        expected = np.array([1, 0] if claim.verdict == REPRODUCED else [self.goes_on], dtype=float)
        enter_recheck(claim, bool((holds == expected).all()), f"at {self.search.parameter} = {tried}")
        if claim.verdict != DIFFERS:
            return
        simulation, witness = self.search.simulation, rows[rows["@holds"] == expected[0]].iloc[:1]
        inputs = {name: float(witness.iloc[0].get(name, value)) for name, value in simulation.inputs.items()}
        enter_opinion(claim, second_opinion(simulation.model, inputs, witness.iloc[0]))
        if claim.verdict != DIFFERS:
            return
        causes, fields = self._printed_causes(), long_run_fields(simulation.model, inputs, witness)
        cast, place = self.data.cast(simulation.name), f"{self.search.parameter} = {self.text}"
        if self.goes_on:
            causes["floor"] = floor.cause(self.end)
            claim.fitted = floor.declaration if causes["floor"] else ""
            contradiction = f"Nothing changes at {place}: the behaviour is the same on both sides of it."
        else:
            at_the_end = Claim(id="", item="", place="", says="", holds=self.search.experiment.holds)
            causes |= RunTests(
                Sample(at_the_end, cast, simulation.numerics, witness, fields, np.array([True]), (1, 0)), reruns
            ).causes()
            contradiction = f"At {place}, none of {len(rows)} starts gives it: {run_clause(cast, fields, 0)}."
        if not any(causes.values()):
            causes["contradicted"] = Cause(contradiction)
        enter_causes(claim, causes, lambda: [self._evidence()])

    def _printed_causes(self) -> dict[str, Cause | None]:
        causes = {"misprint": self._other_reading(), "boundary": self._nearly()}
        stopped_search = next(table for table in self.data.paper.file.tables if table.item == self.item).search_stopped
        if self.goes_on and stopped_search:
            sentence = f"Nothing changes at {self.text}, and the paper says that its search stopped: {stopped_search}"
            causes["search-limit"] = Cause(stopped(sentence))
        if self.end.printed.reading == "realigned":
            causes["source-damage"] = Cause("Our copy displaces this value, and we realigned it.")
        return causes

    def _nearly(self) -> Cause | None:
        found, step = self.end.found, search_step(self.data.paper.ends[self.item], self.search.parameter)
        if end_verdict(self.text, found, slack=1) == REPRODUCED:
            return Cause(f"The printed {self.text} is off by one in its last digit.")
        if self.goes_on and found["kind"] != "open" and abs(found["outer"] - self.value) <= step:
            return Cause(
                f"The table's values of {self.search.parameter} come in steps of {figure(step)}, "
                f"and {self.text} is the last such value inside the range."
            )
        return None

    def _other_reading(self) -> Cause | None:
        printed = self.end.printed
        readings = (
            [(f"Read as {printed.other_printed}", printed.other_printed, self.end.found)]
            if printed.other_printed
            else []
        )
        readings += [
            (f"With another reading ({note.rstrip('.')})", self.text, found_end(self.data, name, printed))
            for note, name in self.data.variants(self.end.claim.experiment, "reading")
        ]
        for how, text, end in readings:
            if end_verdict(text, end) == REPRODUCED:
                return Cause(joined(f"{how}, it agrees with the end at {figure(end['value'], 4)}.", self._whose_slip()))
        if tabled := self._as_the_table_has_it():
            return Cause(f"Read as {printed.other_printed}, it agrees with the table's {tabled}. {whose_slip()}")
        for how, text, end in () if self.goes_on else readings:
            if digits_beyond(text, end, end["inner"]) > OUTWARD:
                return Cause(joined(f"{how}, it lies inside the range, though not at its end.", self._whose_slip()))
        return None

    def _as_the_table_has_it(self) -> str:
        """The table's value, if the text's other reading of the same end is within one digit of it."""
        own, rows = self.end.printed, self.data.paper.ends[self.item]
        if not (own.place and own.other_printed):
            return ""
        for row in rows:
            if (row.column, row.parameter, row.end, row.place) == (own.column, own.parameter, own.end, ""):
                text = row.other_printed or row.printed
                if row.reading != "illegible" and abs(
                    parse_number(text) - parse_number(own.other_printed)
                ) < last_digit(text):
                    return text
        return ""

    def _whose_slip(self) -> str:
        """A value that the paper prints twice was not misread in our copy."""
        own = self.end.printed
        key = (own.column, own.parameter, own.end, own.printed)
        times = sum((row.column, row.parameter, row.end, row.printed) == key for row in self.data.paper.ends[self.item])
        return whose_slip("it prints this value more than once" if times > 1 else None)

    def _evidence(self) -> Panel:
        found, simulation = self.end.found, self.search.simulation
        rows = self.search.own(self.data.table(simulation.name))
        rows = (
            rows.sort_values("@holds", ascending=False, kind="stable").drop_duplicates("@value").sort_values("@value")
        )
        marks = {"printed end": self.value}
        if found["kind"] not in ("none", "open"):
            marks["computed end"] = found["value"]
        places = [simulation.inputs[self.search.parameter], *marks.values()]
        low, high = min(places), max(places)
        margin = max(0.6 * (high - low), 0.3 * abs(self.value))
        rows = rows[rows["@value"].between(low - margin, high + margin)]
        return sweep_panel(self.search.parameter, rows["@value"].to_numpy(), rows, simulation.model.variables, marks)
