"""The test for `floor`: a range may end where a population's trough comes so close to zero that it looks lost.

One floor must serve a whole table. It is fitted on the first column, so only the other columns test it.
"""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import numpy as np

from ecorepro.analysis.experiments.fields import value_of
from ecorepro.audit.causes.cause import Cause
from ecorepro.audit.claims import DIFFERS
from ecorepro.audit.data import Data
from ecorepro.audit.ends import End, judge_ends
from ecorepro.audit.plots import Panel, panel
from ecorepro.audit.reruns import Points, Reruns
from ecorepro.audit.sentences.ends import goes_on, table_of
from ecorepro.audit.words import figure, joined, part_of
from ecorepro.engine.runs import Floats
from ecorepro.papers.experiments import Range
from ecorepro.papers.published import EndRow
from ecorepro.reading.numbers import last_digit, parse_number

STEPS = np.array([-1, 0, 1])
"""Search steps beyond a printed end, at which the trough is measured."""

_FEWEST_FITTED = 3
"""One threshold can be made to fit any one or two ends."""
_LOOKS_LIKE_ZERO = 0.01
"""As a share of the same population's peak."""
_FEWEST_FOR_A_STEP = 4
_DEEPEST_DRAWN = 1e-3
"""As a share of the floor."""


def search_step(rows: list[EndRow], parameter: str) -> float:
    """The spacing of a table's values of a parameter: its finest printed digit, or 5 or 10 of them."""
    texts = [row.printed for row in rows if row.parameter == parameter and row.reading != "illegible"]
    digit = min(map(last_digit, texts))
    counts = {round(Decimal(repr(parse_number(text))) / Decimal(repr(digit))) for text in texts}
    for multiple in (10, 5) if len(counts) >= _FEWEST_FOR_A_STEP else ():
        if all(count % multiple == 0 for count in counts):
            return multiple * digit
    return digit


@dataclass(frozen=True)
class Troughs:
    """The lowest density of any population at each of STEPS; NaN where the printed behaviour is absent."""

    end: End
    lowest: Floats
    population: str
    peak: float

    def stops_exactly(self, floor: float) -> bool:
        return bool(self.lowest[1] > floor >= self.lowest[2])

    def stops_nearby(self, floor: float) -> bool:
        """The trough crosses the floor within one search step of the printed end."""
        return bool(self.lowest[0] > floor >= self.lowest[2] and floor < _LOOKS_LIKE_ZERO * self.peak)


@dataclass
class Floor:
    item: str
    data: Data
    reruns: Reruns

    @cached_property
    def troughs(self) -> list[Troughs]:
        """Of each end in the table's transcription beyond which the behaviour goes on."""
        ends = [end for end in judge_ends(self.data) if table_of(end, self.data) == self.item]
        points = [(end, self._points(end)) for end in ends if end.claim.verdict == DIFFERS and goes_on(end)]
        for end, own in points:
            self.reruns.ask(own, self.data.simulations[end.claim.experiment].numerics)
        return [self._measure(end, own) for end, own in points]

    def _points(self, end: End) -> Points:
        simulation, parameter = self.data.simulations[end.claim.experiment], end.printed.parameter
        step = end.side * search_step(self.data.paper.ends[self.item], parameter)
        inputs = {name: np.full(len(STEPS), value) for name, value in simulation.inputs.items()}
        return Points(simulation.model, inputs | {parameter: parse_number(end.printed.printed) + step * STEPS})

    def _measure(self, end: End, points: Points) -> Troughs:
        simulation = self.data.simulations[end.claim.experiment]
        assert isinstance(simulation.experiment, Range)
        fields = self.reruns.long_run(points, simulation.numerics).fields
        lows = {name: fields[f"min_{name}"] for name in simulation.model.variables if fields[f"min_{name}"][1] > 0}
        if not lows:
            return Troughs(end, np.full(len(STEPS), np.nan), "", np.nan)
        holds, population = (
            value_of(simulation.experiment.holds, fields) == 1,
            min(lows, key=lambda name: lows[name][1]),
        )
        lowest = np.where(holds, np.min(list(lows.values()), axis=0), np.nan)
        return Troughs(end, lowest, population, float(fields[f"max_{population}"][1]))

    @cached_property
    def sets(self) -> tuple[list[Troughs], list[Troughs]]:
        """The table's own ends: those that the floor is fitted on, and those that test it."""
        tabled = [one for one in self.troughs if not one.end.printed.place]
        first = self.data.paper.ends[self.item][0].column
        return (
            [one for one in tabled if one.end.printed.column == first],
            [one for one in tabled if one.end.printed.column != first],
        )

    @cached_property
    def value(self) -> float | None:
        """The middle of the densities at which most of the first column's ends would stop exactly as printed."""
        fitted = self.sets[0]
        marks = np.unique([low for one in fitted for low in one.lowest[1:] if low > 0])
        candidates = [float(f"{value:.2g}") for value in np.sqrt(marks[:-1] * marks[1:])]

        def score(floor: float) -> tuple[int, int]:
            nearby = [one for one in fitted if one.stops_nearby(floor)]
            return sum(one.stops_exactly(floor) for one in nearby), len(nearby)

        best = max(candidates, key=score, default=None)
        return best if best and score(best)[0] >= max(_FEWEST_FITTED, len(fitted) // 2 + 1) else None

    def _hits(self, ends: list[Troughs]) -> int:
        return sum(one.stops_nearby(self.value or 0) for one in ends)

    @property
    def declaration(self) -> str:
        (fitted, tested), column = self.sets, self.sets[0][0].end.printed.column
        fit = (
            f"We fitted the floor of {figure(self.value or 0)} on the column “{column}”, where it accounts for "
            f"{part_of(self._hits(fitted), len(fitted), 'ends')} that the equations do not have."
        )
        if not tested:
            return joined(fit, "No other column tests it.")
        return joined(fit, f"In the other columns it accounts for {self._hits(tested)} of {len(tested)}.")

    def cause(self, end: End) -> Cause | None:
        troughs = next((one for one in self.troughs if one.end.printed is end.printed), None)
        if troughs is None or self.value is None or not troughs.stops_nearby(self.value):
            return None
        (_, here, further), (fitted, tested) = troughs.lowest, self.sets
        sentence = (
            f"At the printed end {self.data.cast(end.claim.experiment).name(troughs.population)} falls to "
            f"{figure(here, 2)}, from a peak of {figure(troughs.peak)}. One step further the lowest density is "
            f"{figure(further, 2)}. The range would end here if a population below about {figure(self.value)} "
            "counted as lost."
        )
        numbers = {"floor": self.value, "trough": here, "fit_hits": self._hits(fitted), "fit_total": len(fitted)}
        return Cause(sentence, None, numbers | {"test_hits": self._hits(tested), "test_total": len(tested)})

    def picture(self) -> list[Panel]:
        fitted, tested = self.sets
        x_label = "search steps beyond the printed end"
        options = {"y_label": "lowest density", "log": True, "levels": {"fitted floor": self.value}}
        series = {f"{_which(one.end)} end of {one.end.printed.parameter}": one.lowest for one in fitted}
        panels = [panel(f"Fitted on “{fitted[0].end.printed.column}”", x_label, STEPS, series, **options)]
        if tested:
            deepest = _DEEPEST_DRAWN * (self.value or 0)
            series = {one.end.claim.claim_id: np.where(one.lowest > deepest, one.lowest, np.nan) for one in tested}
            is_hit = {one.end.claim.claim_id: one.stops_nearby(self.value or 0) for one in tested}
            groups = {name: "meets the floor" if hit else "misses it" for name, hit in is_hit.items()}
            title = f"Tested on the other columns: {self._hits(tested)} of {len(tested)} ends meet it"
            panels.append(panel(title, x_label, STEPS, series, groups=groups, **options))
        return panels


def _which(end: End) -> str:
    return "lower" if end.side < 0 else "upper"
