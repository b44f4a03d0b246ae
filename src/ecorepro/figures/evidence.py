"""Draw the pictures that the report shows beside discrepancies."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import cycle
from pathlib import Path
from string import ascii_lowercase
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from ecorepro.audit.claims import claim_rows
from ecorepro.audit.data import Data
from ecorepro.expressions.evaluate import Floats
from ecorepro.figures.cells import paint
from ecorepro.figures.files import evidence_file, plane_file
from ecorepro.figures.footer import add_footer
from ecorepro.figures.lines import draw_lines
from ecorepro.figures.page import Block, Key, Page
from ecorepro.figures.planes import plane_page
from ecorepro.figures.scales import Scale
from ecorepro.figures.source import Source
from ecorepro.figures.style import AREA_COLOURS, DASHES, INK, LABEL_SIZE, REGIME_COLOURS, RULE, house_style
from ecorepro.figures.text import line_width, with_symbols
from ecorepro.models.model import Model
from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset

_LONE_WIDTH, _FULL_WIDTH, _HEIGHT, _DPI = 4.6, 7.2, 1.6, 140
_BASIN_HEIGHT = 2.6
_GROUP_COLOURS = ("#1f4e8c", "#b5b5b5")
_EXTREMES = {"": "{}", "min": "{}, lowest", "max": "{}, highest"}
_MARK_DASHES = (*DASHES[1:], DASHES[0])


def draw_evidence(
    paper: Paper, preset: Preset, data_folder: str | Path, claims: pd.DataFrame, out_folder: str | Path
) -> list[Path]:
    """Write a PNG for each of the paper's claims that has evidence, and for each group of its tables of cells."""
    Path(out_folder).mkdir(parents=True, exist_ok=True)
    data, written = Data(paper, preset, Path(data_folder)), []
    rows = claim_rows(claims[claims["paper"] == paper.name])

    def save(page: Page, name: str) -> None:
        written.append(Path(out_folder, name))
        page.save(written[-1])

    with house_style():
        for claim in rows:
            if claim.evidence:
                simulation = data.simulations.get(claim.experiment.partition(" ")[0])
                page = evidence_page(claim.evidence, simulation.model if simulation else None, paper.file.species)
                save(page, evidence_file(claim.claim_id))
        for table in paper.file.tables:
            if table.show == "cells" and paper.file.labels:
                for group, name in table.experiments.items():
                    cells = [row for row in rows if (row.kind, row.item, row.group) == ("cell", table.item, group)]
                    save(plane_page(Source(data, name), paper.file.labels, cells), plane_file(table.item, group))
    return written


def evidence_page(
    panels: Sequence[Mapping[str, Any]], model: Model | None = None, species: Mapping[str, str] | None = None
) -> Page:
    """`panels` are those of `ClaimRow.evidence`."""
    page, columns = Page(_LONE_WIDTH if len(panels) == 1 else _FULL_WIDTH, _DPI), min(len(panels), 2)
    blocks: dict[str, Block] = {}
    for first in range(0, len(panels), columns):
        own = panels[first : first + columns]
        row = page.row([1 / columns] * len(own))
        letters = [f"({ascii_lowercase[index % 26] * (index // 26 + 1)})" for index in range(first, first + len(own))]
        titles = [_words(panel.get("title"), model) for panel in own]
        if len(panels) > 1:
            titles = [f"{letter} {title}".strip() for letter, title in zip(letters, titles, strict=True)]
        lines = max(map(row[0].title_lines, titles))
        for block, letter, title, panel in zip(row, letters, titles, own, strict=True):
            block.title(title, lines)
            if "codes" in panel:
                _draw_outcomes(block, panel, model)
            else:
                _draw_series(block, panel, model, species or {})
            blocks[letter] = block
    add_footer(page, blocks)
    return page


def _draw_outcomes(block: Block, panel: Mapping[str, Any], model: Model | None) -> None:
    """A basin picture, whose first outcome is divergence."""
    x, y = (Scale.of_grid(_words(panel[f"{axis}_label"], model), _evened(panel[axis])) for axis in "xy")
    first, *attractors = panel["names"]
    colours = [*AREA_COLOURS[: max(1, len(attractors) - 1)], REGIME_COLOURS["undecided"]]
    keys = [Key(first, REGIME_COLOURS["blow-up"]), *map(Key, attractors, colours)]
    codes = np.reshape(panel["codes"], (len(panel["x"]), len(panel["y"])))
    block.keys += paint(block.axes(x, y, min(block.plot_width, _BASIN_HEIGHT)), codes, keys)


def _evened(values: Sequence[float]) -> Floats:
    """An even grid as it was before its values were rounded for storing."""
    even = np.linspace(values[0], values[-1], len(values))
    return even if np.allclose(values, even, rtol=0, atol=1e-5 * np.ptp(even)) else np.array(values)


def _draw_series(block: Block, panel: Mapping[str, Any], model: Model | None, species: Mapping[str, str]) -> None:
    along = np.array(panel["x"], dtype=float)
    series = {name: np.array(values, dtype=float) for name, values in dict(panel["series"]).items()}
    marks, levels = (
        {name: place for name, place in dict(panel.get(key) or {}).items() if place is not None}
        for key in ("marks", "levels")
    )
    across = np.array([*along, *marks.values()], dtype=float)
    margin = 0.03 if marks or panel.get("points") else 0
    x = Scale.around(_words(panel["x_label"], model), across, _is_geometric(across), margin)
    label = _words(panel.get("y_label"), model) or _lone_name([_words(name, model) for name in series])
    y = Scale.around(label, np.concatenate([*series.values(), list(levels.values())]), bool(panel.get("log")))
    axes = block.axes(x, y, _HEIGHT)
    if not y.log and any((values < 0).any() for values in series.values()) and y.high > 0:
        axes.plot([x.low, x.high], [0, 0], color=RULE, linewidth=0.5)
    if groups := panel.get("groups"):
        keys = _draw_groups(axes, x.place(along), y, series, groups)
    else:
        keys = draw_lines(axes, x.place(along), y, series, dots=bool(panel.get("points")))
    keys = [replace(key, text=_words(_named(key.text, species), model)) for key in keys]
    block.keys += [key for key in keys if len(keys) > 1 or key.text != label]
    rules: list[tuple[str, ArrayLike, ArrayLike]] = [
        (name, x.place([place] * 2), [y.low, y.high]) for name, place in marks.items()
    ]
    rules += [(name, [x.low, x.high], y.place([level] * 2)) for name, level in levels.items()]
    for count, (name, across_ends, up_ends) in enumerate(rules):
        turn, dashes = divmod(count, len(_MARK_DASHES))
        key = Key(_words(name, model), RULE if turn % 2 else INK, "line", _MARK_DASHES[dashes], rank=1)
        axes.plot(across_ends, up_ends, color=key.colour, linestyle=key.pattern, linewidth=0.8)
        block.keys.append(key)


def _draw_groups(
    axes: Axes, places: Floats, y: Scale, series: Mapping[str, Floats], groups: Mapping[str, str]
) -> list[Key]:
    """Many lines, told apart only by the group that each belongs to."""
    names = sorted(set(groups.values()))
    keys = {name: Key(name, colour, "line", "-") for name, colour in zip(names, cycle(_GROUP_COLOURS))}
    for name, values in series.items():
        axes.plot(places, y.place(values), color=keys[groups[name]].colour, linewidth=0.7)
    return list(keys.values())


def _named(series: str, species: Mapping[str, str]) -> str:
    """A variable, or its `min` or `max`, by the name of its species."""
    extreme, _, variable = series.rpartition(" ")
    if extreme not in _EXTREMES or variable not in species:
        return series
    name = species[variable].removeprefix("the ")
    return _EXTREMES[extreme].format(name if variable in name.split() else f"{name} ({variable})")


def _lone_name(names: list[str]) -> str:
    """The only series names the axis, if it fits there. Otherwise the legend names it."""
    return names[0] if len(names) == 1 and line_width(names[0], LABEL_SIZE) < _HEIGHT else ""


def _is_geometric(values: Floats) -> bool:
    """Whether the values span decades and would crowd at the left end of a linear axis."""
    values = np.unique(values[np.isfinite(values)])
    return len(values) > 3 and values[0] > 0 and values[-1] > 30 * values[0] and np.median(values) < 0.2 * values[-1]


def _words(text: str | None, model: Model | None) -> str:
    return with_symbols(text or "", [*(model.inputs if model else ()), "t"], model)
