"""Recheck the statements about orbits, scans and sweeps, and find why those that differ do."""

from dataclasses import dataclass, field

import numpy as np

from ecorepro.analysis.classifier.describe import behaviour
from ecorepro.analysis.experiments.fields import Fields, value_of
from ecorepro.audit.claims import DIFFERS, REPRODUCED, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.audit.plots import Panel, orbit_panels, sweep_panel
from ecorepro.audit.point_causes import PointTests
from ecorepro.audit.pool import Part, judged, pool, pooled, swaps, verdict_of, wanted
from ecorepro.audit.recheck import enter_opinion, enter_recheck
from ecorepro.audit.second_solver import second_opinion
from ecorepro.audit.trials import Points, Trial, Trials, spread_over
from ecorepro.engine.runs import Flags, Floats, Indices
from ecorepro.expressions.expression import parse_value
from ecorepro.papers.paper_file import Claim
from ecorepro.reading.names import number_text
from ecorepro.reading.numbers import last_digit, parse_range_texts

_ORBIT_POINTS = 4
_LARGEST_NUDGE = 0.1
_FEWEST_STARTS = 16
# These belong to the equations or to a whole experiment, so one run made again does not renew them.
_KEPT = ("attractors", "interior", "star_", "leads_", "period_doubles", "period_halves")


@dataclass
class StatementAudit:
    data: Data
    threads: int | None
    _trials: dict[tuple[str, tuple[int, ...]], Trials] = field(default_factory=dict)

    def audit(self, row: ClaimRow, claim: Claim) -> None:
        parts = pool(claim, self.data)
        case = _Case(claim, parts, self._sample(claim, parts, row.verdict))
        enter_recheck(row, *case.recheck(row.verdict))
        if row.verdict == DIFFERS or (row.headline and row.verdict == REPRODUCED):
            enter_opinion(row, case.second_opinion(row.headline))
        if row.verdict == DIFFERS:
            causes = printed_causes(claim, self.data) | case.causes(self.data)
            # Chaos and cycles alternate so finely that one digit's change nearly always finds the other.
            is_fine_grained = "chaotic" in parse_value(claim.holds or "0").names
            row.set_causes(causes or case.contradiction(self.data), last="boundary" * is_fine_grained)
            row.finding, row.evidence = row.claim_id, case.evidence(self.data)

    def _sample(self, claim: Claim, parts: list[Part], verdict: str) -> list["_Sample"]:
        """Rows on which the verdict rests: those that speak for it, spread over the experiments."""
        side = wanted(claim) if verdict == REPRODUCED else 1 - wanted(claim)
        decisive = [(part, np.flatnonzero(part.holds == side)) for part in parts if (part.holds == side).any()]
        chosen = spread_over(np.arange(len(decisive)), max(2, self.data.preset.evidence // 2))
        samples = []
        for part, rows in (decisive[index] for index in chosen):
            simulation, count = self.data.simulations[part.name], max(1, self.data.preset.evidence // len(chosen))
            rows = spread_over(
                rows,
                min(count, _ORBIT_POINTS) if simulation.experiment.kind == "orbit" or verdict == REPRODUCED else count,
            )
            key = (part.name, tuple(part.rows[rows]))
            points = Points.of(simulation.model, part.fields, rows)
            trials = Trials(points, simulation.numerics, self.data.paper.file.method, self.threads)
            samples.append(_Sample(claim, part, rows, self._trials.setdefault(key, trials)))
        return samples


def printed_causes(claim: Claim, data: Data) -> dict[str, str]:
    """The tests that need no further runs."""
    causes = {"source-damage": claim.damage} if claim.damage else {}
    if readings := [note for note, swap in swaps(claim, data, "reading") if judged(claim, data, swap) == REPRODUCED]:
        causes["misprint"] = f"It holds with another reading: {readings[0].rstrip('.')}."
    for parameter, text in claim.within.items():
        low, high = ((float(end), last_digit(end) if float(end) else 0) for end in parse_range_texts(text))
        for down, up in ((0, -1), (1, 0), (0, 1), (-1, 0), (1, -1), (-1, 1)):
            ends = [
                round(value + sign * min(digit, _LARGEST_NUDGE * abs(value)), 12)
                for (value, digit), sign in ((low, down), (high, up))
            ]
            moved = claim.model_copy(update={"within": claim.within | {parameter: " to ".join(map(number_text, ends))}})
            if ends[0] < ends[1] and judged(moved, data) == REPRODUCED:
                causes.setdefault(
                    "boundary",
                    f"It holds for {parameter} from {moved.within[parameter]}, within one printed digit of {text}.",
                )
    return causes


@dataclass(frozen=True)
class _Sample:
    claim: Claim
    part: Part
    rows: Indices
    trials: Trials

    def holds(self, trial: Trial) -> Floats:
        before: Fields = {name: values[self.rows[trial.origin]] for name, values in self.part.fields.items()}
        fields = before | {name: values for name, values in trial.fields.items() if not name.startswith(_KEPT)}
        for name in {"period_doubles", "period_halves"} & fields.keys():
            fields[name] = np.where(np.isclose(fields["period"], before["period"], rtol=0.02), before[name], np.nan)
        return value_of(self.claim.holds or "", fields)

    def favours(self, trial: Trial) -> tuple[Flags, Flags]:
        holds = self.holds(trial)
        return holds == wanted(self.claim), holds == 1 - wanted(self.claim)


@dataclass(frozen=True)
class _Case:
    claim: Claim
    parts: list[Part]
    samples: list[_Sample]

    @property
    def needed(self) -> float:
        """The share of the rows against the claim that must change sides."""
        holds = pooled(self.parts)
        if self.claim.rows in ("most", "few"):
            missing = len(holds) // 2 + 1 - (holds == wanted(self.claim)).sum()
            return float(missing / (holds == 1 - wanted(self.claim)).sum())
        return 0.0 if self.claim.rows == "some" else 1.0

    def recheck(self, verdict: str) -> tuple[bool, str]:
        again = np.concatenate([sample.holds(sample.trials.stricter) for sample in self.samples])
        side = self.samples[0].part.holds[self.samples[0].rows[0]]
        same, moved = int((again == side).sum()), int((again == 1 - side).sum())
        if self.claim.rows in ("most", "few"):
            holds = pooled(self.parts)
            flipped = np.flatnonzero(holds == side)
            holds[flipped[: len(flipped) * moved // len(again)]] = 1 - side
            stands = verdict_of(self.claim, holds) == verdict
        else:
            one_is_enough = (self.claim.rows == "some") == (verdict == REPRODUCED)
            stands = same > 0 and (one_is_enough or not moved)
        return stands, f"{same} of {len(again)} runs unchanged"

    def witness(self) -> tuple[_Sample, int]:
        """A sampled run that kept its side in the recheck."""
        for sample in self.samples:
            if len(kept := np.flatnonzero(sample.holds(sample.trials.stricter) == sample.part.holds[sample.rows])):
                return sample, int(kept[0])
        return self.samples[0], 0

    def second_opinion(self, is_headline: bool) -> tuple[bool | None, str]:
        sample, index = self.witness()
        points, record = sample.trials.points, sample.trials.stricter.rows.iloc[index]
        if record["regime"] == "chaotic" and not is_headline:
            return None, ""  # confirming chaos takes SciPy seconds
        inputs = {name: float(values[index]) for name, values in points.inputs.items()}
        return second_opinion(points.model, inputs, record)

    def causes(self, data: Data) -> dict[str, str]:
        found = [PointTests(s.trials, s.favours, self.needed).causes() | self._nudged(s, data) for s in self.samples]
        causes = {}
        for cause in {cause for one in found for cause in one}:
            successes = [
                (sample.part.name, one[cause]) for sample, one in zip(self.samples, found, strict=True) if cause in one
            ]
            if len(successes) >= self.needed * len(found):
                name, sentence = successes[0]
                causes[cause] = f"{sentence} This is in the experiment {name}." if len(self.parts) > 1 else sentence
        return causes

    def _nudged(self, sample: _Sample, data: Data) -> dict[str, str]:
        """An orbit's printed parameters, each changed by one in its last digit."""
        simulation = data.simulations[sample.part.name]
        printed = {
            name: value
            for name, value in simulation.experiment.set.items()
            if value and name in simulation.model.parameters
        }
        steps = {name: last_digit(number_text(value)) for name, value in printed.items()}
        changes = tuple(
            (name, round(value + sign * steps[name], 12))
            for name, value in printed.items()
            for sign in (-1, 1)
            if steps[name] <= _LARGEST_NUDGE * abs(value)
        )
        if simulation.experiment.kind != "orbit" or not changes:
            return {}
        trial = sample.trials.nudged(changes)
        gives, tests = (
            sample.favours(trial)[0].reshape(-1, len(changes)),
            PointTests(sample.trials, sample.favours, self.needed),
        )
        for (name, value), mended in zip(changes, gives.T, strict=True):
            if tests.is_enough(mended):
                return {
                    "boundary": f"It holds at {name} = {number_text(value)}, "
                    f"one printed digit from {number_text(printed[name])}."
                }
        return {}

    def contradiction(self, data: Data) -> dict[str, str]:
        """A counterexample, or for a claim that some run exists, one attractor that draws in every start."""
        sample, index = self.witness()
        record, holds = sample.trials.stricter.rows.iloc[index], pooled(self.parts)
        found = behaviour(record)
        if self.claim.rows in ("most", "few"):
            against = int((holds == 1 - wanted(self.claim)).sum())
            return {
                "contradicted": f"{against} of {len(holds)} runs are against it, each followed to its attractor. "
                f"One is {found}."
            }
        if self.claim.rows != "some":
            names = sorted(parse_value(self.claim.holds or "0").names)
            values = ", ".join(f"{name} = {sample.part.fields[name][sample.rows[index]]:.4g}" for name in names)
            return {"contradicted": f"A counterexample{self._place(sample, index, data)}: {found}, with {values}."}
        others = [sample.favours(sample.trials.other_starts)[1] for sample in self.samples]
        is_orbit = all(data.simulations[part.name].experiment.kind == "orbit" for part in self.parts)
        if not is_orbit or not all(fails.all() and len(fails) >= _FEWEST_STARTS for fails in others):
            return {}
        starts = len(holds) + sum(map(len, others))
        return {
            "contradicted": f"All {starts} starts reach an attractor that rules it out, such as: {found}. "
            "An attractor that none of them reaches is not excluded."
        }

    @staticmethod
    def _place(sample: _Sample, index: int, data: Data) -> str:
        axes = data.simulations[sample.part.name].axes
        return " at " * bool(axes) + ", ".join(
            f"{name} = {sample.trials.points.inputs[name][index]:.5g}" for name in axes
        )

    def evidence(self, data: Data) -> list[Panel]:
        sample, index = self.witness()
        place, rows = self._place(sample, index, data).removeprefix(" at "), np.array([index])
        panels = orbit_panels(sample.trials.points[rows], sample.trials.stricter.rows.iloc[rows], place)
        simulation = data.simulations[sample.part.name]
        if len(simulation.axes) == 1:
            (parameter,), kept = simulation.axes, data.table(sample.part.name).iloc[spread_over(sample.part.rows, 300)]
            panels = [
                sweep_panel(
                    "In the stated range", parameter, kept[parameter].to_numpy(), kept, simulation.model.variables, {}
                ),
                panels[-1],
            ]
        return panels
