"""One group of a printed table of cells: as printed, as computed, their difference, and what really happens."""

from collections.abc import Sequence

import numpy as np

from ecorepro.analysis.experiments.points import grid_axes
from ecorepro.audit.claims import ClaimRow
from ecorepro.audit.labels import NO_LABEL, UNKNOWN, cell_labels
from ecorepro.expressions.evaluate import evaluate
from ecorepro.expressions.expression import parse_value
from ecorepro.figures.cells import UNEVEN_NOTE, hatch, paint, paint_regimes
from ecorepro.figures.footer import add_footer
from ecorepro.figures.page import Key, Page
from ecorepro.figures.source import Source
from ecorepro.figures.style import AREA_COLOURS, HATCHES, PAPER, POLE_COLOUR, REGIME_COLOURS, VERDICT_COLOURS, shaded
from ecorepro.figures.text import number, plain
from ecorepro.papers.paper_file import LabelRule, Labels

_WIDTH, _DPI = 9.6, 140
_TITLES = ("Printed", "Computed label", "Difference", "True long-run behaviour")
_NOT_PRINTED = Key("not in this table", PAPER)
_ILLEGIBLE = Key("illegible", REGIME_COLOURS["undecided"])
_CONFLICT = Key("printed with two labels", REGIME_COLOURS["blow-up"])
_WORST_FIRST = ("differs", "undecided", "untestable", "reproduced")
_LABEL_COLOURS = tuple(AREA_COLOURS[index] for index in (3, 1, 0, 2, 4, 5, 6, 7))


def plane_page(source: Source, labels: Labels, claims: Sequence[ClaimRow]) -> Page:
    """`claims` are the group's cells."""
    scales, shape = source.grid()
    x, y, shape = scales[0], scales[1] if len(scales) > 1 else None, (*shape, 1)[:2]
    page = Page(_WIDTH, _DPI)
    blocks = page.row([1 / len(_TITLES)] * len(_TITLES))
    plots = []
    for block, title in zip(blocks, _TITLES, strict=True):
        block.title(title)
        plots.append(block.axes(x, y, block.plot_width if y else 0.3))

    cells, off_grid = _by_cell(source, claims)
    keys = label_keys(labels, source)
    printed = [_printed_key(cell, keys) for cell in cells]
    computed = [keys[label] for label in cell_labels(labels, source.simulation, source.rows())]
    worst = [min((claim.verdict for claim in cell), key=_WORST_FIRST.index, default="") for cell in cells]
    verdicts = {name: Key(f"{name}: {worst.count(name):,}", colour) for name, colour in VERDICT_COLOURS.items()}
    order = [*keys.values(), *verdicts.values(), _ILLEGIBLE, _CONFLICT, _NOT_PRINTED]
    codes = {key: code for code, key in enumerate(order)}
    layers = (printed, computed, [verdicts.get(verdict, _NOT_PRINTED) for verdict in worst])
    for block, axes, layer in zip(blocks, plots, layers, strict=False):
        block.keys += paint(axes, np.reshape([codes[key] for key in layer], shape), order)
    realigned = np.reshape([any(claim.reading == "realigned" for claim in cell) for cell in cells], shape)
    blocks[0].keys += hatch(plots[0], realigned, "realigned in our copy", HATCHES[3])
    blocks[3].keys += paint_regimes(plots[3], source, shape)

    notes = [f"Labels are read from $t$ = {number(labels.window[0])} to {number(labels.window[1])}."]
    notes += [UNEVEN_NOTE] * any(scale.is_uneven for scale in scales)
    notes += [f"Printed entries that are illegible or off this grid, and not drawn: {off_grid}."] * bool(off_grid)
    for block in blocks:
        block.notes += notes
    add_footer(page, dict(zip(_TITLES, blocks, strict=True)), [list(map(source.words, source.assumed))] * 4, apart=True)
    return page


def label_keys(labels: Labels, source: Source) -> dict[str, Key]:
    """A label that means a regime has that regime's colour; a second such label has a tint of it."""
    keys: dict[str, Key] = {}
    meant: list[str | None] = []
    for rule in labels.rules:
        if rule.label not in keys:
            regime = _regime_meant(rule)
            turn = meant.count(regime)
            other = _LABEL_COLOURS[turn % len(_LABEL_COLOURS)]
            colour = shaded(REGIME_COLOURS[regime], 1 - 0.5**turn) if regime else other
            keys[rule.label] = Key(source.words(rule.label), colour)
            meant.append(regime)
    fallbacks = {NO_LABEL: POLE_COLOUR, UNKNOWN: REGIME_COLOURS["undecided"]}
    return keys | {label: Key(plain(label), colour) for label, colour in fallbacks.items() if label not in keys}


def _regime_meant(rule: LabelRule) -> str | None:
    """The regime without which the label's meaning is false, whatever else holds."""
    if rule.means is None:
        return None
    means = parse_value(rule.means)
    unknown = dict.fromkeys(means.names, np.nan)
    needed = (name for name in REGIME_COLOURS if evaluate(means, unknown | {name.replace("-", "_"): 0}) == 0)
    return next(needed, None)


def _by_cell(source: Source, claims: Sequence[ClaimRow]) -> tuple[list[list[ClaimRow]], int]:
    """The claims on each row of the scan, and the number that lie on none."""
    axes = list(grid_axes(source.simulation).values())
    cells: list[list[ClaimRow]] = [[] for _ in range(source.simulation.units)]
    rows, on_grid = np.zeros(len(claims), int), np.ones(len(claims), bool)
    for values, name in zip(axes, ("first", "second"), strict=False):
        matches = np.isclose(np.reshape([getattr(claim, name) for claim in claims], (-1, 1)), values, 1e-9, 0)
        rows, on_grid = rows * len(values) + matches.argmax(axis=1), on_grid & matches.any(axis=1)
    for index in np.flatnonzero(on_grid).tolist():
        cells[rows[index]].append(claims[index])
    return cells, int((~on_grid).sum())


def _printed_key(cell: Sequence[ClaimRow], keys: dict[str, Key]) -> Key:
    printed = {claim.published for claim in cell if claim.reading != "illegible"}
    if len(printed) == 1:
        return keys.get(printed.pop(), _ILLEGIBLE)
    return _CONFLICT if printed else _ILLEGIBLE if cell else _NOT_PRINTED
