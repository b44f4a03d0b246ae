"""A table of labels over planes of parameters, regenerated over every cell of its grids."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter

import pandas as pd

from ecorepro.analysis.classifier.describe import behaviour, dying
from ecorepro.audit.data import Data
from ecorepro.audit.labels import UNKNOWN, cell_labels
from ecorepro.audit.words import counted, listed
from ecorepro.papers.paper_file import Table
from ecorepro.report.layout import Layout
from ecorepro.report.words import span

Cell = tuple[tuple[float, ...], str]
"""A place on one or two axes, and its label."""


def cells_layout(table: Table, data: Data) -> Layout:
    """Each group opens with a row that names its axes, as in print."""
    assert data.paper.file.labels is not None
    shown = table.labels or list(dict.fromkeys(rule.label for rule in data.paper.file.labels.rules))
    rows, labels = [], []
    for group, experiment in table.experiments.items():
        cells = _labelled_cells(experiment, data)
        labels += [label for _, label in cells]
        rows.append([group, *[*data.simulations[experiment].axes, ""][:2], ""])
        rows += [["", *row] for row in run_together(cells, shown)]
    notes = [
        f"Computed over all {counted(len(labels), 'cell')} of the grids, those that the paper leaves out included. "
        f"A cell is listed if its label is {' or '.join(f'“{label}”' for label in shown)}.",
        "A label says how a plot looks, which need not be what the system does in the long run.",
    ]
    if UNKNOWN in labels:
        notes.append(f"The label of {counted(labels.count(UNKNOWN), 'cell')} is undecided.")
    return Layout(["Group", "First parameter", "Second parameter", "Computed label"], rows, notes)


def run_together(cells: Sequence[Cell], shown: Sequence[str]) -> Iterator[list[str]]:
    """Rows of two ranges and a label, from cells in grid order. A first range is left blank where it repeats."""
    if len(cells[0][0]) == 1:
        yield from ([values, "", label] for values, label in _runs(cells, shown))
        return
    lines = [(first, _runs(list(line), shown)) for first, line in groupby(cells, lambda cell: cell[0][0])]
    for runs, alike in groupby(lines, itemgetter(1)):
        firsts = [first for first, _ in alike]
        for position, (values, label) in enumerate(runs):
            yield ["" if position else span(firsts[0], firsts[-1]), values, label]


def _runs(line: Sequence[Cell], shown: Sequence[str]) -> list[tuple[str, str]]:
    runs = [(label, [place[-1] for place, _ in run]) for label, run in groupby(line, itemgetter(1))]
    return [(span(values[0], values[-1]), label) for label, values in runs if label in shown]


def cell_records(table: Table, data: Data, compared: pd.DataFrame) -> Iterator[list[object]]:
    """Headings, then a row a cell: the printed label, the computed label and the long-run behaviour."""
    axes: list[object] = ["group", "first_parameter", "first", "second_parameter", "second"]
    yield [*axes, "printed_label", "reading", "computed_label", "long_run", "regime", "extinct", "claim_id"]
    claims = compared[(compared["kind"] == "cell") & (compared["item"] == table.item)]
    for group, experiment in table.experiments.items():
        names = list(data.simulations[experiment].axes)
        printed = defaultdict(list)
        for claim in claims[claims["group"] == group].itertuples():
            printed[(claim.first, claim.second)[: len(names)]].append(claim)
        runs = data.table(experiment).to_dict("records")
        for (place, label), record in zip(_labelled_cells(experiment, data), runs, strict=True):
            run = data.simulations[experiment].inputs | record
            where = [*(part for pair in zip(names, place, strict=True) for part in pair), "", ""][:4]
            published, reading, ids = (
                listed(getattr(claim, column) for claim in printed[place])
                for column in ("published", "reading", "claim_id")
            )
            long_run = [behaviour(run), run["regime"], " ".join(dying(run))]
            yield [group, *where, published, reading, label, *long_run, ids]


def _labelled_cells(experiment: str, data: Data) -> list[Cell]:
    assert data.paper.file.labels is not None
    simulation, rows = data.simulations[experiment], data.table(experiment)
    places = map(tuple, rows[list(simulation.axes)].to_numpy().tolist())
    return list(zip(places, cell_labels(data.paper.file.labels, simulation, rows).tolist(), strict=True))
