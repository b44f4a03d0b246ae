"""Judge the labels of a printed table, a claim for each cell."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ecorepro.analysis.experiments.fields import value_of
from ecorepro.analysis.experiments.points import grid_axes
from ecorepro.audit.claims import ASSUMED, DIFFERS, FITTED, NUMERICS, REPRODUCED, UNDECIDED, UNTESTABLE, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.audit.labels import (
    NO_LABEL,
    UNKNOWN,
    cell_labels,
    fitted_sentence,
    other_thresholds,
    thresholds,
    with_threshold,
)
from ecorepro.audit.sentences.outcomes import Ending, endings
from ecorepro.audit.words import joined, stopped
from ecorepro.expressions.expression import parse_value
from ecorepro.papers.paper_file import Labels, Table
from ecorepro.papers.published import CellRow
from ecorepro.reading.names import number_text, slug
from ecorepro.reading.numbers import parse_range

_ROUNDING = 1e-9


class Plane:
    """A scan behind a printed group. Cells are numbered as its rows are."""

    def __init__(self, data: Data, name: str) -> None:
        assert data.paper.file.labels
        self.data, self.name, self.rules = data, name, data.paper.file.labels
        self.simulation = data.simulations[name]
        self.axes = grid_axes(self.simulation)
        self.shape = tuple(len(values) for values in self.axes.values())

    @cached_property
    def rows(self) -> pd.DataFrame:
        return self.data.table(self.name)

    @cached_property
    def endings(self) -> dict[int, Ending]:
        """What each cell does in the long run."""
        found = endings(self.data.cast(self.name), self.data.fields(self.name))
        return {cell: ending for ending, cells in found.items() for cell in cells.tolist()}

    @cached_property
    def labels(self) -> NDArray[np.str_]:
        return cell_labels(self.rules, self.simulation, self.rows)

    @cached_property
    def refitted(self) -> list[tuple[str, float, NDArray[np.str_]]]:
        """The labels with a fitted threshold moved within its uncertainty, after its name and that value."""
        return [
            (name, value, cell_labels(with_threshold(self.rules, name, value), self.simulation, self.rows))
            for name, value in other_thresholds(self.rules)
        ]

    @cached_property
    def alternatives(self) -> list[tuple[str, "Plane"]]:
        return self._variants("alternative")

    @cached_property
    def readings(self) -> list[tuple[str, "Plane"]]:
        return self._variants("reading")

    def _variants(self, role: str) -> list[tuple[str, "Plane"]]:
        """Those on the same grid, each with its note."""
        planes = [(note, Plane(self.data, name)) for note, name in self.data.variants(self.name, role)]
        return [(note, plane) for note, plane in planes if plane.simulation.axes == self.simulation.axes]

    def cells(self, *texts: str) -> list[int]:
        """The cells inside a printed value or range on each axis."""
        inside = np.ones((), bool)
        for values, text in zip(self.axes.values(), texts, strict=False):
            low, high = sorted(parse_range(text))
            slack = _ROUNDING * np.abs(values)
            inside = np.logical_and.outer(inside, (low - slack <= values) & (values <= high + slack))
        return np.flatnonzero(inside).tolist()

    def point(self, cell: int) -> dict[str, float]:
        places = np.unravel_index(cell, self.shape)
        return {name: float(values[place]) for (name, values), place in zip(self.axes.items(), places, strict=True)}

    def place(self, cell: int) -> str:
        return ", ".join(f"{name} = {number_text(value)}" for name, value in self.point(cell).items())

    def neighbours(self, cell: int) -> list[int]:
        """One grid step away along one axis."""
        places = np.array(np.unravel_index(cell, self.shape))
        moved = [places + sign * step for step in np.eye(len(places), dtype=int) for sign in (-1, 1)]
        return [int(np.ravel_multi_index(to, self.shape)) for to in moved if ((to >= 0) & (to < self.shape)).all()]


@dataclass
class Cell:
    """A claim about one cell, with where it came from."""

    claim: ClaimRow
    printed: CellRow
    plane: Plane
    index: int
    """-1 for a printed row that covers no cell."""


def meaning_of(labels: Labels, label: str) -> str:
    return next((rule.means for rule in labels.rules if rule.label == label and rule.means), "")


def judge_cells(data: Data, only: str = "") -> Iterator[Cell]:
    """`only` is a claim's id: the rows that cannot hold it are skipped."""
    planes: dict[str, Plane] = {}
    for table in data.paper.file.tables:
        for printed in data.paper.cells.get(table.item, []):
            name = table.experiments[printed.group]
            row_id = f"{data.paper.name}/{slug(table.item)}/{slug(printed.group)}/row-{printed.row}"
            if not only or only.startswith(row_id):
                if name not in planes:
                    planes[name] = Plane(data, name)
                yield from _judge_row(row_id, table, printed, planes[name])


def _judge_row(row_id: str, table: Table, printed: CellRow, plane: Plane) -> Iterator[Cell]:
    paper, simulation = plane.data.paper.name, plane.simulation
    values = ", ".join(
        f"{name} = {text or '?'}" for name, text in zip(plane.axes, (printed.first, printed.second), strict=False)
    )

    def claim(claim_id: str, computed: str, verdict: str) -> ClaimRow:
        place = f"{table.item}, group ({printed.group}), row {printed.row}"
        row = ClaimRow(
            claim_id, paper, table.item, "cell", place, f"{values}: {printed.label}", printed.label, computed, verdict
        )
        row.reading, row.experiment, row.group = printed.reading, plane.name, printed.group
        row.note, row.remarks = transcription_note(printed), printed.remarks
        row.assume([*simulation.experiment.assumed, *simulation.model.assumed])
        return row

    cells = [] if printed.reading == "illegible" else plane.cells(printed.first, printed.second)
    if not cells:
        is_illegible = printed.reading == "illegible"
        reason = "Our copy is illegible here." if is_illegible else "The row covers no cell of the declared grid."
        yield Cell(claim(row_id, reason, UNTESTABLE), printed, plane, -1)
        return
    means, fields = meaning_of(plane.rules, printed.label), plane.data.fields(plane.name)
    meant = value_of(means, fields | thresholds(plane.rules)) if means else np.full(len(plane.rows), np.nan)
    means_coexistence = bool(means) and "coexist" in parse_value(means).names
    for cell in cells:
        point, label, ending = plane.point(cell), str(plane.labels[cell]), plane.endings[cell]
        spot = ",".join(f"{name}={number_text(value)}" for name, value in point.items())
        row = claim(f"{row_id}/{spot}", label, label_verdict(label, printed.label))
        row.first, row.second = (*point.values(), np.nan)[:2]
        row.long_run = ending.clause(stress_survival=True, period=fields["period"][cell])
        row.regime, row.extinct = ending.regime, " ".join(ending.dying)
        row.means_coexistence, row.meaning_holds = means_coexistence, float(meant[cell])
        row.found = "no label fits the plot" if label in (NO_LABEL, UNKNOWN) else f"the plot looks like “{label}”"
        _doubt_our_choices(row, plane, cell)
        yield Cell(row, printed, plane, cell)


def _doubt_our_choices(row: ClaimRow, plane: Plane, cell: int) -> None:
    """A verdict that turns on what we assumed or fitted says nothing about the paper."""
    if row.verdict == UNDECIDED:
        row.doubt, row.explanation = NUMERICS, "The run did not reach the time at which the label is read."
        return
    if row.computed == NO_LABEL and row.meaning_holds == 1:
        row.leave_undecided(ASSUMED)
        row.explanation = "None of our rules fits the plot, but the long run is what the printed label says."
        return
    for note, other in plane.alternatives:
        if label_verdict(other.labels[cell], row.published) != row.verdict:
            row.leave_undecided(ASSUMED)
            row.explanation = f"With another choice of ours ({note.rstrip('.')}) the label is “{other.labels[cell]}”."
            return
    for name, value, labels in plane.refitted:
        if label_verdict(labels[cell], row.published) != row.verdict:
            row.leave_undecided(FITTED)
            row.fitted = fitted_sentence(plane.rules, name)
            row.explanation = (
                f"The label turns on a threshold that we fitted: it is “{row.computed}” "
                f"at {plane.rules.fitted[name].value:g}, and “{labels[cell]}” at {value:g}."
            )
            return


def transcription_note(printed: CellRow) -> str:
    return joined(stopped(printed.note), printed.copy and f"Our copy has: {printed.copy}")


def label_verdict(computed: str, printed: str) -> str:
    return UNDECIDED if computed == UNKNOWN else REPRODUCED if computed == printed else DIFFERS
