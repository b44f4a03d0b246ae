"""The tests that move one of an orbit's printed parameters: `window` and `boundary`."""

import math
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ecorepro.audit.causes.cause import Cause
from ecorepro.audit.causes.sample import Sample
from ecorepro.audit.plots import Panel, panel
from ecorepro.audit.reruns import Points, Reruns, Trial
from ecorepro.audit.run_plots import long_run_panel
from ecorepro.audit.sentences.outcomes import run_clause
from ecorepro.audit.words import figure, share
from ecorepro.expressions.expression import parse_value
from ecorepro.reading.names import number_text
from ecorepro.reading.numbers import last_digit

LARGEST_NUDGE = 0.1
"""As a share of the value. One digit more than this is another model, not a rounding."""
_NUDGED_STARTS = 4
_FEWEST_IN_A_WINDOW = 16


def rounding_interval(value: float) -> tuple[float, float]:
    """The values that round to a printed one. A number loses its trailing zeros, so we grant it two digits."""
    second_digit = 10.0 ** (math.floor(math.log10(abs(value))) - 1)
    half = min(last_digit(number_text(value)), second_digit) / 2
    return round(value - half, 14), round(value + half, 14)


@dataclass
class ValueTests:
    """`printed` holds the parameters that the orbit's experiment sets. `size` values are tried in a window."""

    sample: Sample
    printed: dict[str, float]
    size: int
    reruns: Reruns

    def ask(self) -> None:
        for points in (*self.nudges.values(), *self.intervals.values()):
            self.reruns.ask(points, self.sample.numerics)

    def causes(self) -> dict[str, Cause | None]:
        return {"window": self.window(), "boundary": self.boundary()}

    @cached_property
    def starts(self) -> Sample:
        return self.sample[np.arange(min(len(self.sample.against), _NUDGED_STARTS))]

    @cached_property
    def nudges(self) -> dict[tuple[str, float], Points]:
        """The first starts, with each parameter changed by one in its last digit."""
        points, nudges = self.starts.points, {}
        for name, value in self.printed.items():
            digit = last_digit(number_text(value))
            if digit <= LARGEST_NUDGE * abs(value):
                for moved in (round(value - digit, 12), round(value + digit, 12)):
                    nudges[name, moved] = points.changed({name: np.full(len(points), moved)})
        return nudges

    @cached_property
    def intervals(self) -> dict[str, Points]:
        """For a claim of chaos that meets a cycle: the first start, across the rounding of each parameter."""
        claim, count = self.sample.claim, max(self.size, _FEWEST_IN_A_WINDOW)
        claims_chaos = "chaotic" in parse_value(claim.holds or "0").names and claim.rows in ("all", "some")
        if not claims_chaos or self.sample.before["periodic"][0] != 1:
            return {}
        shares, first = (np.arange(count) + 0.5) / count, self.sample.points.one(0).repeated(count)
        return {
            name: first.changed({name: np.interp(shares, [0, 1], rounding_interval(value))})
            for name, value in self.printed.items()
        }

    def window(self) -> Cause | None:
        """Chaos on both sides of the printed value. On one side alone, it is the edge of the chaos and no window."""
        best: tuple[float, str, Trial] | None = None
        for name, points in self.intervals.items():
            trial = self.reruns.long_run(points, self.sample.numerics)
            gives = (self.sample[np.array([0])].favours(trial) == 1) & (trial.fields["chaotic"] == 1)
            below = points.inputs[name] < self.printed[name]
            if gives[below].any() and gives[~below].any() and (best is None or gives.mean() > best[0]):
                best = float(gives.mean()), name, trial
        if best is None:
            return None
        chaotic, name, trial = best
        value, (low, high) = number_text(self.printed[name]), rounding_interval(self.printed[name])
        sentence = (
            f"The printed {name} = {value} lies in a periodic window. Of {len(trial.points)} values from "
            f"{figure(low, 8)} to {figure(high, 8)}, which all round to it, {share(chaotic)} give chaos."
        )
        if blown_up := int((trial.fields["blow_up"] == 1).sum()):
            sentence += f" At {share(blown_up, len(trial.points))} of them the solution grows without bound."
        numbers = {"window_share": chaotic, "window_low": low, "window_high": high}
        return Cause(sentence, partial(self._window_picture, name, trial), numbers)

    def _window_picture(self, name: str, trial: Trial) -> list[Panel]:
        value, exact = self.printed[name], self.starts.settled
        values = np.append(trial.points.inputs[name], value)
        exponents = np.append(trial.fields["lyapunov_1"], exact.fields["lyapunov_1"][0])
        is_chaotic = np.append(trial.fields["chaotic"] == 1, False)
        series = {
            "chaotic": np.where(is_chaotic, exponents, np.nan),
            "regular": np.where(is_chaotic, np.nan, exponents),
        }
        if (blows_up := np.append(trial.fields["blow_up"] == 1, False)).any():
            series["grows without bound (drawn at zero)"] = np.where(blows_up, 0, np.nan)
        options = {"y_label": "Lyapunov exponent", "points": True, "marks": {"printed value": value}}
        return [
            panel("Within the rounding of the printed value", name, values, series, **options),
            long_run_panel(f"The cycle at exactly {name} = {number_text(value)}", exact.points.one(0), exact.row(0)),
        ]

    def boundary(self) -> Cause | None:
        for (name, value), points in self.nudges.items():
            trial = self.reruns.long_run(points, self.sample.numerics)
            favours = self.starts.favours(trial)
            if self.starts.is_mended(favours):
                sentence = (
                    f"It holds at {name} = {number_text(value)}, "
                    f"one in the last digit from the printed {number_text(self.printed[name])}."
                )
                return Cause(sentence, partial(self._nudged_picture, name, trial, int(np.argmax(favours == 1))))
        return None

    def _nudged_picture(self, name: str, trial: Trial, index: int) -> list[Panel]:
        panels = []
        for words, own in (("At", trial), ("At the printed", self.starts.settled)):
            point, clause = own.points.one(index), run_clause(self.sample.cast, own.fields, index)
            title = f"{words} {name} = {number_text(point.values(0)[name])}, {clause}"
            panels.append(long_run_panel(title, point, own.row(index)))
        return panels
