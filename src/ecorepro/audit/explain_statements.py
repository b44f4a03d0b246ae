"""Recheck the statements about orbits, scans and sweeps, and find why those that differ do."""

from functools import cached_property

import numpy as np

from ecorepro.audit.causes.cause import Cause, enter_causes
from ecorepro.audit.causes.last_digit import wide_of_printed
from ecorepro.audit.causes.other_runs import RunTests
from ecorepro.audit.causes.other_values import ValueTests
from ecorepro.audit.causes.printed import printed_causes
from ecorepro.audit.causes.sample import Sample, cause_samples, samples_of
from ecorepro.audit.claims import DIFFERS, REPRODUCED, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.audit.plots import Panel, sweep_panel
from ecorepro.audit.pool import one_run_decides, pool, verdict_of, wanted
from ecorepro.audit.recheck import enter_opinion, enter_recheck
from ecorepro.audit.reruns import Reruns, Trial
from ecorepro.audit.run_plots import long_run_panel, start_panel
from ecorepro.audit.second_solver import second_opinion
from ecorepro.audit.sentences.measures import REGIME_FIELDS
from ecorepro.audit.sentences.outcomes import ending_of, hard_evidence
from ecorepro.audit.sentences.scene import Scene
from ecorepro.audit.sentences.statements import example, other_side
from ecorepro.audit.words import joined, share
from ecorepro.engine.runs import Flags
from ecorepro.papers.paper_file import Claim
from ecorepro.reading.numbers import ordered_range

_RECHECKED_A_PART = 4
"""Runs of each orbit, and of each experiment behind a reproduced claim. A differing sweep has the preset's number."""


def audit_statements(statements: list[tuple[ClaimRow, Claim]], data: Data, reruns: Reruns) -> None:
    """All the claims go through each stage together, so that their runs are made together."""
    cases = [_Case(row, Scene(claim, pool(claim, data), data), reruns) for row, claim in statements]
    for case in cases:
        case.ask_for_recheck()
    for case in cases:
        case.recheck()
    differing = [case for case in cases if case.row.verdict == DIFFERS]
    for case in differing:
        case.ask_for_causes()
    for case in differing:
        case.explain()


class _Case:
    def __init__(self, row: ClaimRow, scene: Scene, reruns: Reruns) -> None:
        self.row, self.scene, self.claim, self.reruns = row, scene, scene.claim, reruns
        self.favoured = float(row.verdict == REPRODUCED)
        """What `Sample.favours` gives for a run that keeps the verdict."""
        self.decisive: Flags = scene.holds == wanted(self.claim) if self.favoured else scene.against
        size = scene.data.preset.evidence
        if scene.is_orbit or self.favoured:
            size = min(size, _RECHECKED_A_PART * len(scene.parts))
        self.rechecked = samples_of(scene, (self.decisive, np.zeros_like(self.decisive)), size)

    def ask_for_recheck(self) -> None:
        for sample in self.rechecked:
            self.reruns.ask(sample.points, sample.numerics.stricter())

    @cached_property
    def stricter(self) -> list[tuple[Sample, Trial]]:
        return [(sample, self.reruns.long_run(sample.points, sample.numerics.stricter())) for sample in self.rechecked]

    def recheck(self) -> None:
        row, again = self.row, np.concatenate([sample.favours(trial) for sample, trial in self.stricter])
        same, moved = int((again == self.favoured).sum()), int((again == 1 - self.favoured).sum())
        if self.claim.rows in ("most", "few"):
            holds, decisive = self.scene.holds.copy(), np.flatnonzero(self.decisive)
            flipped = decisive[: len(decisive) * moved // len(again)]
            holds[flipped] = 1 - holds[flipped]
            stands = verdict_of(self.claim, holds) == row.verdict
        else:
            stands = same > 0 and (one_run_decides(self.claim, row.verdict) or not moved)
        enter_recheck(row, stands, f"{same} of {len(again)} runs unchanged")
        if row.verdict == DIFFERS or (row.headline and row.verdict == REPRODUCED):
            _, trial, index = self.witness
            record = trial.rows.iloc[index]
            if row.headline or record["regime"] != "chaotic":  # confirming chaos takes SciPy seconds
                enter_opinion(row, second_opinion(trial.points.model, trial.points.values(index), record))

    @cached_property
    def witness(self) -> tuple[Sample, Trial, int]:
        """A run that kept its side in the recheck: if possible, one that ends as most on that side do."""
        commonest = next(iter(self.scene.endings(self.decisive)))
        kept = [
            (sample, trial, int(index))
            for sample, trial in self.stricter
            for index in np.flatnonzero(sample.favours(trial) == self.favoured)
        ]
        typical = [run for run in kept if ending_of(run[0].cast, run[1].fields, run[2]) == commonest]
        candidates = typical or kept or [(*self.stricter[0], 0)]
        return candidates[0 if self.scene.is_orbit else len(candidates) // 2]

    @cached_property
    def run_tests(self) -> list[RunTests]:
        return [RunTests(sample, self.reruns) for sample in cause_samples(self.scene)]

    @cached_property
    def value_tests(self) -> list[ValueTests]:
        """Only one orbit has printed values of its own. Where a claim compares two, both would have to move."""
        if not self.scene.is_orbit or len(self.scene.parts) > 1 or self.claim.versus:
            return []
        (simulation,), size = self.scene.simulations, 2 * self.scene.data.preset.evidence
        settings = simulation.experiment.set.items()
        printed = {name: value for name, value in settings if value and name in simulation.model.parameters}
        return [ValueTests(self.run_tests[0].sample, printed, size, self.reruns)]

    def ask_for_causes(self) -> None:
        for run_tests in self.run_tests:
            run_tests.ask()
        for value_tests in self.value_tests:
            value_tests.ask()

    def explain(self) -> None:
        first, *other_models = (tests.causes() for tests in self.run_tests)
        causes = {name: cause for name, cause in first.items() if all(other[name] for other in other_models)}
        for found in (*(tests.causes() for tests in self.value_tests), printed_causes(self.claim, self.scene.data)):
            causes |= {name: cause for name, cause in found.items() if cause}
        if not any(causes.values()):
            causes["contradicted"] = wide_of_printed(self.claim, self.scene.data) or self.contradiction()
        # Chaos and cycles alternate so finely that one digit's change nearly always finds the other.
        enter_causes(self.row, causes, self.plain_picture, last="boundary" if "chaotic" in self.scene.names else "")
        sample, trial, index = self.witness
        record, dying = trial.rows.iloc[index], ending_of(sample.cast, trial.fields, index).dying
        invasion = record[f"growth_{dying[0]}"] if dying else np.nan
        self.row.add_numbers(period=record["period"], exponent=record["leading"], invasion=invasion)

    def contradiction(self) -> Cause | None:
        """A counterexample, or for a claim that some run exists, attractors that draw in every start."""
        scene, (sample, trial, index) = self.scene, self.witness
        ending = ending_of(sample.cast, trial.fields, index)
        is_about_the_ending = ending.dying or scene.names & REGIME_FIELDS or scene.is_about_survival
        evidence = hard_evidence(ending, trial.rows.iloc[index]) if is_about_the_ending else ""
        if self.claim.rows == "most" and is_about_the_ending:
            (preposition, nouns), (instead, count) = scene.unit, other_side(scene, scene.against)
            total = len(scene.holds)
            return Cause(scene.cast.sentence(f"{instead} {preposition} {share(count, total)} of the {total:,} {nouns}"))
        if self.claim.rows != "some":
            place, fields = scene.place(trial.points.values(index)), sample[np.array([index])].before
            sentence = joined(place and example(scene, sample.cast, fields, place), evidence)
            confirmation = "Exact algebra" if self.row.proof else "A longer and more accurate run"
            return Cause(sentence or f"{confirmation} confirms it.")
        others = np.concatenate([tests.sample[tests.cases].favours(tests.restarted) for tests in self.run_tests])
        if not scene.is_orbit or not (others == 0).all():
            return None
        further = f"None of {len(others)} further starts gives the printed behaviour either."
        caution = "We cannot exclude an attractor that no start reaches."
        return Cause(joined(further, evidence if len(scene.parts) == 1 else "", caution))

    def plain_picture(self) -> list[Panel]:
        scene, (sample, trial, index) = self.scene, self.witness
        point, row, place = trial.points.one(index), trial.row(index), scene.place(trial.points.values(index))
        ending = ending_of(sample.cast, trial.fields, index)
        if ending.regime in ("periodic", "quasi-periodic", "chaotic"):
            panels = [
                start_panel(f"From the start{place}", point, row),
                long_run_panel(f"In the long run{place}, {ending.clause()}", point, row),
            ]
        else:
            panels = [start_panel(f"From the start{place}: {ending.clause()}", point, row)]
        if not scene.parameter:
            return panels
        part, parameter = (
            next(part for part in scene.parts if (part.holds == 1 - wanted(self.claim)).any()),
            scene.parameter,
        )
        rows = scene.data.table(part.name).iloc[part.rows]
        stated = ordered_range(self.claim.within[parameter]) if parameter in self.claim.within else ()
        marks = dict(zip(("printed lower end", "printed upper end"), stated, strict=False))
        return [sweep_panel(parameter, part.fields[parameter], rows, sample.cast.model.variables, marks), panels[-1]]
