"""Some of a claim's runs, and whether a change to them would make the claim as a whole hold."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ecorepro.analysis.experiments.fields import Fields, value_of
from ecorepro.audit.longer_runs import keep_sharper
from ecorepro.audit.pool import wanted
from ecorepro.audit.reruns import Points, Trial, spread_over
from ecorepro.audit.sentences.cast import Cast
from ecorepro.audit.sentences.scene import Scene
from ecorepro.engine.runs import Flags, Floats, Indices
from ecorepro.models.numerics import Numerics
from ecorepro.papers.paper_file import Claim

_FEWEST_FOR_A_SHARE = 16
"""Runs on each side of a claim about most or few of them."""
_STANDARD_ERRORS = 2
_SAME_PERIOD = 0.02
# These belong to the equations or to a whole experiment, so one run made again does not renew them.
_KEPT = ("attractors", "interior", "star_", "leads_", "period_doubles", "period_halves")


@dataclass(frozen=True)
class Sample:
    """`rows` are those that the claim was judged on, and `before` their fields.

    `totals` counts all the claim's runs against it and for it.
    """

    claim: Claim
    cast: Cast
    numerics: Numerics
    rows: pd.DataFrame
    before: Fields
    against: Flags
    totals: tuple[int, int]
    nouns: str = "starts"
    place: Callable[[dict[str, float]], str] = lambda _: ""
    """Says where a run lies, as in " at K = 3"."""

    @property
    def points(self) -> Points:
        return Points.of(self.cast.model, self.before, np.arange(len(self.against)))

    @property
    def settled(self) -> Trial:
        return Trial(self.points, self.rows, self.before)

    def __getitem__(self, rows: Indices) -> "Sample":
        before = {name: values[rows] for name, values in self.before.items()}
        return replace(self, rows=self.rows.iloc[rows], before=before, against=self.against[rows])

    def favours(self, trial: Trial) -> Floats:
        """1 where a run gives the printed answer, 0 where it clearly does not, else NaN.

        The trial has one run for each point, or several in a row.
        """
        copies = len(trial.points) // len(self.against)
        before = {name: np.repeat(values, copies) for name, values in self.before.items()}
        again = keep_sharper(before, trial.fields)
        fields = before | {name: values for name, values in again.items() if not name.startswith(_KEPT)}
        for name in {"period_doubles", "period_halves"} & fields.keys():
            is_same_cycle = np.isclose(fields["period"], before["period"], rtol=_SAME_PERIOD)
            fields[name] = np.where(is_same_cycle, before[name], np.nan)
        holds = value_of(self.claim.holds or "", fields)
        return holds if wanted(self.claim) else 1 - holds

    def is_mended(self, favours: Floats) -> bool:
        """Whether the claim would hold if its runs came out like these, one for each point.

        For a claim that some run exists, one lucky run among the many tried is no explanation: half must give it.
        """
        gives = favours == 1
        if self.claim.rows == "some":
            return bool(gives.mean() >= 0.5)
        if self.claim.rows in ("all", "none"):
            return bool(gives[self.against].all() and not (favours[~self.against] == 0).any())
        share, error = self.share(gives)
        return share - _STANDARD_ERRORS * error > 0.5

    def share(self, gives: Flags) -> tuple[float, float]:
        """The share of all the claim's runs that would give the printed answer, and its standard error."""
        share = variance = 0.0
        for side, total in zip((self.against, ~self.against), self.totals, strict=True):
            if tried := int(side.sum()):
                weight, hits = total / sum(self.totals), int(gives[side].sum())
                cautious = (hits + 1) / (tried + 2)  # so that a unanimous sample still has an error
                share += weight * hits / tried
                variance += weight**2 * cautious * (1 - cautious) / tried * (1 - tried / total)
        return share, variance**0.5


def samples_of(scene: Scene, sides: tuple[Flags, Flags], size: int) -> list[Sample]:
    """A sample for each model of the claim, of up to `size` runs from each side, spread over all its experiments."""
    samples, simulations = [], scene.simulations
    origin = np.repeat(np.arange(len(scene.parts)), [len(part.rows) for part in scene.parts])
    for model in dict.fromkeys(simulation.model for simulation in simulations):
        own = [index for index, simulation in enumerate(simulations) if simulation.model == model]
        against, in_favour = (np.flatnonzero(side[np.isin(origin, own)]) for side in sides)
        if not len(against):
            continue
        rows = np.concatenate([spread_over(against, size), spread_over(in_favour, size)])
        parts = [scene.parts[index] for index in own]
        names = set.intersection(*(set(part.fields) for part in parts))
        before = {name: np.concatenate([part.fields[name] for part in parts])[rows] for name in names}
        table = pd.concat([scene.data.table(part.name).iloc[part.rows] for part in parts]).iloc[rows]
        cast, numerics = scene.data.cast(parts[0].name), simulations[own[0]].numerics
        counts = np.isin(rows, against), (len(against), len(in_favour))
        samples.append(Sample(scene.claim, cast, numerics, table, before, *counts, scene.unit[1], scene.place))
    return samples


def cause_samples(scene: Scene) -> list[Sample]:
    """Runs for the claim are sampled too, since a cause that mends the others may spoil them."""
    size = scene.data.preset.evidence
    if scene.claim.rows in ("most", "few"):
        size = max(2 * size, _FEWEST_FOR_A_SHARE)
    return samples_of(scene, (scene.against, scene.holds == wanted(scene.claim)), size)
