"""Recheck the cells of printed tables, and find why those that differ do."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ecorepro.analysis.experiments.appearance import look, look_along, look_beside
from ecorepro.analysis.experiments.fields import value_of
from ecorepro.analysis.experiments.survey import start_runs
from ecorepro.audit.causes.cause import Cause, Picture
from ecorepro.audit.causes.cells import printed_causes
from ecorepro.audit.causes.glimpses import Solver, crude_solvers
from ecorepro.audit.cells import Cell, label_verdict, meaning_of
from ecorepro.audit.claims import DIFFERS
from ecorepro.audit.labels import UNKNOWN, read_labels, thresholds
from ecorepro.audit.plots import Panel
from ecorepro.audit.recheck import enter_opinion, enter_recheck
from ecorepro.audit.reruns import Points, Reruns, Trial
from ecorepro.audit.run_plots import series_panel, with_fitting_scale
from ecorepro.audit.second_solver import second_opinion
from ecorepro.audit.words import figure
from ecorepro.engine.runs import Indices

Window = tuple[float, float]

_OTHER_STARTS = 8
_SHORTER = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5)
"""Earlier windows begin at these shares of the time at which the table's own begins."""
_MOST_FIXED_STEPS = 2e6


def audit_cells(cells: list[Cell], reruns: Reruns) -> None:
    """The cells of one model run together, whatever their table, so that they fill the lanes."""

    def kind(cell: Cell) -> tuple[str, str]:
        return cell.plane.simulation.model.name, repr(cell.plane.simulation.numerics)

    for _, group in groupby(sorted(cells, key=kind), kind):
        batch = _Batch(list(group), reruns)
        batch.recheck()
        batch.explain()


class _Batch:
    def __init__(self, cells: list[Cell], reruns: Reruns) -> None:
        self.cells, self.reruns, self.threads = cells, reruns, reruns.threads
        simulation, self.rules = cells[0].plane.simulation, cells[0].plane.rules
        self.model, self.numerics, self.strict = simulation.model, simulation.numerics, simulation.numerics.stricter()
        inputs = [cell.plane.simulation.inputs | cell.plane.point(cell.index) for cell in cells]
        self.points = Points(self.model, {name: np.array([one[name] for one in inputs]) for name in self.model.inputs})

    def recheck(self) -> None:
        """A label is read off the window, so the long run is needed only where a run does not get through that."""
        runs = start_runs(self.model, self.points.inputs, self.strict.rtol)
        seen = look(self.model, runs, self.rules.window, self.strict.budget, self.threads)
        labels = read_labels(self.rules, self.model, self.points.inputs, seen).astype(object)
        if len(stopped := np.flatnonzero(labels == UNKNOWN)):
            points, rows = self.points[stopped], self._long_run(stopped).rows
            rows = look_beside(self.model, points.inputs, rows, self.rules.window, self.strict, self.threads)
            labels[stopped] = read_labels(self.rules, self.model, points.inputs, rows)
        for cell, label in zip(self.cells, labels, strict=True):
            enter_recheck(cell.claim, label_verdict(label, cell.printed.label) == cell.claim.verdict)

    def _long_run(self, indices: Indices) -> Trial:
        return self.reruns.long_run(self.points[indices], self.strict)

    def explain(self) -> None:
        differing = np.flatnonzero([cell.claim.verdict == DIFFERS for cell in self.cells])
        if not len(differing):
            return
        causes = {int(index): found for index, found in zip(differing, self._run_causes(differing), strict=True)}
        for index, found in causes.items():
            found |= printed_causes(self.cells[index])
        suspects = [
            index for index, found in causes.items() if not found and self.cells[index].claim.meaning_holds == 0
        ]
        for index, cause in self._contradictions(np.array(suspects, int)):
            causes[index]["contradicted"] = cause
        for index, found in causes.items():
            # A reading that mends a row which our copy has damaged is no misprint of the paper's.
            first = "source-damage" if "misprint" in found else ""
            self.cells[index].claim.set_causes({name: cause.sentence for name, cause in found.items()}, first)
        for members in _neighbourhoods([self.cells[index] for index in differing]):
            self._present(differing[members].tolist(), causes)

    def _contradictions(self, indices: Indices) -> Iterator[tuple[int, Cause]]:
        """What the printed label says of the system is false, in a stricter long run too."""
        fields = self._long_run(indices).fields | thresholds(self.rules) if len(indices) else {}
        for place, index in enumerate(indices.tolist()):
            cell = self.cells[index]
            if value_of(meaning_of(self.rules, cell.printed.label), fields)[place] == 0:
                yield index, Cause(f"The printed label does not describe the long run either: {cell.claim.long_run}.")

    def _labels(self, points: Points, seen: pd.DataFrame) -> NDArray[np.str_]:
        return read_labels(self.rules, self.model, points.inputs, seen)

    def _in_the_window(self, points: Points, solver: Solver) -> NDArray[np.str_]:
        runs = start_runs(self.model, points.inputs, solver.rtol, solver.step)
        steps = _MOST_FIXED_STEPS if solver.step else self.numerics.budget // 4
        return self._labels(points, look(self.model, runs, self.rules.window, steps, self.threads))

    def _run_causes(self, indices: Indices) -> Iterator[dict[str, Cause]]:
        points, rtol, (begin, end) = self.points[indices], self.numerics.rtol, self.rules.window
        printed = np.array([self.cells[index].printed.label for index in indices])
        windows = [(share * begin, share * begin + min(end - begin, share * end)) for share in _SHORTER if begin > 0]
        looks = look_along(self.model, start_runs(self.model, points.inputs, rtol), windows, self.numerics.budget // 4)
        earlier = np.array([self._labels(points, seen) == printed for seen in looks]).reshape(-1, len(indices))
        restarts = points.restarted(_OTHER_STARTS)
        restarted = self._in_the_window(restarts, Solver("", rtol)).reshape(-1, _OTHER_STARTS) == printed[:, None]
        solvers = {one: self._in_the_window(points, one) == printed for one in crude_solvers(self.reruns.method)}
        for row, index in enumerate(indices.tolist()):
            causes = {}
            if earlier[:, row].any():
                last = int(np.flatnonzero(earlier[:, row])[-1])
                (first, final), gone = windows[last], [*windows, (begin, end)][last + 1]
                causes["transient"] = Cause(
                    f"The printed label fits the plot from t = {figure(first)} to {figure(final)}, "
                    f"but not the one from t = {figure(gone[0])} to {figure(gone[1])}.",
                    partial(self._beside, "Earlier in the run", points.one(row), windows[last], index),
                )
            if restarted[row].any():
                other = restarts.one(row * _OTHER_STARTS + int(restarted[row].argmax()))
                causes["start"] = Cause(
                    f"{restarted[row].sum()} of {_OTHER_STARTS} other starts give the printed label.",
                    partial(self._beside, "From another start", other, (begin, end), index),
                )
            if names := [solver.words for solver, gives in solvers.items() if gives[row]]:
                causes["solver"] = Cause(
                    f"With {names[0]} the printed label appears. In the converged solution it does not."
                )
            yield causes

    def _present(self, members: list[int], causes: dict[int, dict[str, Cause]]) -> None:
        """The first cell of a group carries its plot and, for a contradiction, SciPy's opinion."""
        while members and self.cells[members[0]].claim.cause == "contradicted" and self._is_disputed(members[0]):
            self.cells[members.pop(0)].claim.clear_causes()
        if not members:
            return
        first = self.cells[members[0]].claim
        for index in members:
            self.cells[index].claim.finding = first.claim_id
        main = causes[members[0]].get(first.cause)
        picture: Picture = (main and main.picture) or partial(self._plain_picture, members[0])
        first.evidence = picture()

    def _is_disputed(self, index: int) -> bool:
        claim, row = self.cells[index].claim, self._long_run(np.array([index])).rows.iloc[0]
        enter_opinion(claim, second_opinion(self.model, self.points.values(index), row))
        return claim.verdict != DIFFERS

    def _window_panel(self, index: int) -> Panel:
        cell, (begin, end) = self.cells[index], self.rules.window
        title = f"Where we read the label, {cell.claim.found}"
        return with_fitting_scale(series_panel(title, self.points.one(index), begin, end - begin))

    def _beside(self, title: str, point: Points, window: Window, index: int) -> list[Panel]:
        cell = self.cells[index]
        title = f"{title} at {cell.plane.place(cell.index)}: “{cell.printed.label}”, as printed"
        return [
            with_fitting_scale(series_panel(title, point, window[0], window[1] - window[0])),
            self._window_panel(index),
        ]

    def _plain_picture(self, index: int) -> list[Panel]:
        cell, (begin, end) = self.cells[index], self.rules.window
        blow_up, title = (
            cell.plane.rows["blow_up_time"].iloc[cell.index],
            f"From the start at {cell.plane.place(cell.index)}",
        )
        start = with_fitting_scale(series_panel(title, self.points.one(index), 0, np.fmin(end - begin, blow_up)))
        return [start] if blow_up < end else [start, self._window_panel(index)]


def _neighbourhoods(cells: list[Cell]) -> Iterator[list[int]]:
    """Groups of neighbouring cells of one table with the same printed label, computed label and cause."""

    def key(cell: Cell, index: int) -> tuple[str, str, str, str, str, int]:
        return cell.claim.item, cell.claim.group, cell.claim.published, cell.claim.computed, cell.claim.cause, index

    left: dict[tuple[str, str, str, str, str, int], list[int]] = {}
    for position, cell in enumerate(cells):
        left.setdefault(key(cell, cell.index), []).append(position)
    while left:
        members = left.pop(next(iter(left)))
        for position in members:  # grows as it is walked
            cell = cells[position]
            members += [
                other for index in cell.plane.neighbours(cell.index) for other in left.pop(key(cell, index), [])
            ]
        yield sorted(members)
