"""Recheck the cells of printed tables, and find why those that differ do."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ecorepro.analysis.classifier.describe import behaviour
from ecorepro.analysis.experiments.appearance import look, look_beside
from ecorepro.analysis.experiments.fields import long_run_fields, value_of
from ecorepro.analysis.experiments.survey import start_runs, survey
from ecorepro.audit.cells import Cell, label_verdict, meaning_of
from ecorepro.audit.claims import DIFFERS
from ecorepro.audit.data import Data
from ecorepro.audit.labels import UNKNOWN, read_labels
from ecorepro.audit.plots import series_panel
from ecorepro.audit.recheck import enter_opinion, enter_recheck
from ecorepro.audit.second_solver import second_opinion
from ecorepro.audit.trials import Points, solver_settings

_OTHER_STARTS = 8
_SHORTER = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5)
"""Earlier windows begin at these shares of the time at which the table's own begins."""
_MOST_FIXED_STEPS = 2e6
_READING_FITS = 0.8


def audit_cells(cells: list[Cell], data: Data, threads: int | None) -> None:
    """The cells of one model run together, whatever their table, so that they fill the lanes."""

    def kind(cell: Cell) -> tuple[str, str]:
        return cell.plane.simulation.model.name, repr(cell.plane.simulation.numerics)

    for _, group in groupby(sorted(cells, key=kind), kind):
        _Batch(list(group), data, threads).audit()


class _Batch:
    def __init__(self, cells: list[Cell], data: Data, threads: int | None) -> None:
        self.cells, self.data, self.threads = cells, data, threads
        simulation, self.rules = cells[0].plane.simulation, cells[0].plane.rules
        self.model, self.numerics = simulation.model, simulation.numerics
        self.inputs = [cell.plane.simulation.inputs | cell.plane.point(cell.index) for cell in cells]
        self.points = Points(
            self.model, {name: np.array([one[name] for one in self.inputs]) for name in self.model.inputs}
        )

    def audit(self) -> None:
        strict = self.numerics.stricter()
        rows = survey(self.model, self.points.inputs, strict, self.threads, tries=0)
        rows = look_beside(self.model, self.points.inputs, rows, self.rules.window, strict, self.threads)
        for cell, label in zip(self.cells, read_labels(self.rules, self.model, self.points.inputs, rows), strict=True):
            enter_recheck(cell.claim, label_verdict(label, cell.printed.label) == cell.claim.verdict)
        differing = np.flatnonzero([cell.claim.verdict == DIFFERS for cell in self.cells])
        if not len(differing):
            return
        fields = long_run_fields(self.model, self.points.inputs, rows)
        for index, causes in zip(differing, self._run_causes(differing), strict=True):
            cell = self.cells[index]
            means = meaning_of(self.rules, cell.printed.label)
            causes |= _printed_causes(cell)
            if not causes and means and cell.claim.meaning_holds == 0 and value_of(means, fields)[index] == 0:
                causes = {"contradicted": f"The label means `{means}`, but the cell is {behaviour(rows.iloc[index])}."}
            cell.claim.set_causes(causes)
        for members in _findings([self.cells[index] for index in differing]):
            self._present(differing[members], rows)

    def _labels(
        self, points: Points, window: tuple[float, float], rtol: float, step: float | None = None
    ) -> NDArray[np.str_]:
        runs = start_runs(self.model, points.inputs, rtol, step)
        rows = look(self.model, runs, window, _MOST_FIXED_STEPS if step else self.numerics.budget // 4, self.threads)
        return read_labels(self.rules, self.model, points.inputs, rows)

    def _run_causes(self, indices: NDArray[np.intp]) -> Iterator[dict[str, str]]:
        points, rtol, (begin, end) = self.points[indices], self.numerics.rtol, self.rules.window
        printed = np.array([self.cells[index].printed.label for index in indices])
        windows = [(share * begin, share * begin + min(end - begin, share * end)) for share in _SHORTER if begin > 0]
        earlier = np.array([self._labels(points, window, rtol) == printed for window in windows]).reshape(
            -1, len(indices)
        )
        restarted = self._labels(points.restarted(_OTHER_STARTS), (begin, end), rtol).reshape(-1, _OTHER_STARTS)
        settings = solver_settings(self.data.paper.file.method)
        solvers = {name: self._labels(points, (begin, end), *setting) == printed for name, setting in settings.items()}
        for row, label in enumerate(printed):
            causes = {}
            if earlier[:, row].any():
                last = int(np.flatnonzero(earlier[:, row])[-1])
                seen, stop = windows[last], [*windows, (begin, end)][last + 1]
                causes["transient"] = (
                    f"The printed label fits t = {seen[0]:g} to {seen[1]:g}, "
                    f"and has stopped fitting by t = {stop[0]:g} to {stop[1]:g}."
                )
            if count := int((restarted[row] == label).sum()):
                causes["start"] = f"{count} of {_OTHER_STARTS} other starts give the printed label."
            if names := [name for name, gives in solvers.items() if gives[row]]:
                causes["solver"] = f"With {names[0]} the printed label appears; in the converged solution it does not."
            yield causes

    def _present(self, members: NDArray[np.intp], rows: pd.DataFrame) -> None:
        """The first cell of a finding carries its plot and, for a contradiction, SciPy's opinion."""
        first = self.cells[members[0]]
        if first.claim.cause == "contradicted":
            opinion = second_opinion(self.model, self.inputs[members[0]], rows.iloc[members[0]])
            enter_opinion(first.claim, opinion)
            if first.claim.verdict != DIFFERS:
                first.claim.causes, first.claim.cause, first.claim.explanation = {}, "", ""
                return self._present(members[1:], rows) if len(members) > 1 else None
        for index in members:
            self.cells[index].claim.finding = first.claim.claim_id
        (begin, end), point, place = self.rules.window, self.points[members[:1]], first.plane.place(first.index)
        blow_up = first.plane.rows["blow_up_time"].iloc[first.index]
        first.claim.evidence = [series_panel(f"From the start at {place}", point, 0, np.fmin(end - begin, blow_up))]
        if not blow_up < end and first.claim.computed != UNKNOWN:
            first.claim.evidence.append(
                series_panel("The window in which the label is read", point, begin, end - begin)
            )
        return None


def _printed_causes(cell: Cell) -> dict[str, str]:
    """The tests that need no further runs."""
    printed, plane, causes = cell.printed, cell.plane, {}
    if near := [index for index in plane.neighbours(cell.index) if plane.labels[index] == printed.label]:
        causes["boundary"] = f"The printed label holds one grid step away, at {plane.place(near[0])}."
    if printed.reading == "realigned":
        causes["source-damage"] = f"Our copy displaces this row, and we realigned it. The copy has: {printed.copy}"
    for note, other in plane.variants("reading"):
        if other.labels[cell.index] == printed.label:
            causes["misprint"] = f"It holds with another reading: {note.rstrip('.')}."
    if printed.other_label or printed.other_first or printed.other_second:
        label, texts = (
            printed.other_label or printed.label,
            (printed.other_first or printed.first, printed.other_second or printed.second),
        )
        others = plane.cells(*texts)
        fitting = int((plane.labels[others] == label).sum())
        if (
            others
            and fitting >= _READING_FITS * len(others)
            and (cell.index not in others or plane.labels[cell.index] == label)
        ):
            reading = ", ".join([*(f"{name} = {text}" for name, text in zip(plane.axes, texts, strict=False)), label])
            causes["misprint"] = f"Read as “{reading}”, the row holds in {fitting} of its {len(others)} cells."
    return causes


def _findings(cells: list[Cell]) -> Iterator[list[int]]:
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
