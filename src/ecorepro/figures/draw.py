"""Draw a paper's figures from its stored results."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from pathlib import Path
from string import ascii_lowercase

from ecorepro.audit.data import Data
from ecorepro.figures.basins import draw_basin
from ecorepro.figures.files import SUFFIXES, figure_file
from ecorepro.figures.footer import add_footer
from ecorepro.figures.lines import curve_words, draw_curves
from ecorepro.figures.maps import draw_map
from ecorepro.figures.page import Block, Page
from ecorepro.figures.phase import draw_phase
from ecorepro.figures.sections import draw_section
from ecorepro.figures.series import draw_series
from ecorepro.figures.source import Source
from ecorepro.figures.style import house_style
from ecorepro.figures.sweeps import draw_bifurcation, draw_fields
from ecorepro.figures.text import number, with_symbols
from ecorepro.papers.paper import Paper
from ecorepro.papers.paper_file import Figure, Panel
from ecorepro.papers.preset import Preset
from ecorepro.reading.errors import InputError, unknown

_DRAW: dict[str, Callable[[Block, Panel, Source], None]] = {
    "phase": draw_phase,
    "series": draw_series,
    "section": draw_section,
    "map": draw_map,
    "bifurcation": draw_bifurcation,
    "fields": draw_fields,
    "basin": draw_basin,
}
_WIDE = ("series", "bifurcation", "fields")
_FULL_WIDTH, _LONE_WIDTH = 7.2, 4.2
_DPI = 200


def draw_figures(
    paper: Paper, preset: Preset, data_folder: str | Path, out_folder: str | Path, items: Iterable[str] | None = None
) -> list[Path]:
    """Write every figure, or those of `items`, as PNG and PDF. Gives the files."""
    figures = {figure.item: figure for figure in paper.file.figures}
    chosen = list(figures if items is None else items)
    for item in chosen:
        if item not in figures:
            raise InputError(paper.folder / "paper.yaml", "figures", unknown("figure", item, figures))
    Path(out_folder).mkdir(parents=True, exist_ok=True)
    data, written = Data(paper, preset, Path(data_folder)), []
    with house_style():
        for item in chosen:
            page = figure_page(figures[item], data)
            for suffix in SUFFIXES:
                written.append(Path(out_folder, figure_file(item, suffix)))
                page.save(written[-1])
    return written


def figure_page(figure: Figure, data: Data) -> Page:
    panels = figure.panels
    page = Page(_LONE_WIDTH if len(panels) == 1 and panels[0].show not in _WIDE else _FULL_WIDTH, _DPI)
    sources = [Source(data, panel.experiment) if panel.experiment and panel.show in _DRAW else None for panel in panels]
    letters = [f"({letter})" if len(panels) > 1 else "" for letter in ascii_lowercase[: len(panels)]]
    titles = [
        f"{letter} {source.words(panel.title) if source else curve_words(panel.title, panel)}".strip()
        for letter, panel, source in zip(letters, panels, sources, strict=True)
    ]
    blocks: list[Block] = []
    for shares in _rows(panels):
        row = list(enumerate(page.row(shares), len(blocks)))
        lines = max(block.title_lines(titles[index]) for index, block in row)
        for index, block in row:
            block.title(titles[index], lines)
            if source := sources[index]:
                _DRAW[panels[index].show](block, panels[index], source)
                block.notes += _values(source, sources)
            else:
                draw_curves(block, panels[index])
            blocks.append(block)
    add_footer(page, dict(zip(letters, blocks, strict=True)), _assumptions(figure, sources))
    return page


def _rows(panels: Sequence[Panel]) -> list[list[float]]:
    """Each panel's share of its row. Wide kinds have a row each, but a series stands beside a lone phase portrait."""
    if [panel.show for panel in panels[:2]] == ["phase", "series"] and len(panels[1].axes) != 1:
        return [[0.44, 0.56], *_rows(panels[2:])]
    rows: list[list[float]] = []
    for is_wide, group in groupby(panels, lambda panel: panel.show in _WIDE):
        count = len(list(group))
        columns = 1 if is_wide or len(panels) == 1 else 2 if count in (1, 2, 4) else 3
        rows += [[1 / columns] * min(columns, count - first) for first in range(0, count, columns)]
    return rows


def _assumptions(figure: Figure, sources: Sequence[Source | None]) -> list[list[str]]:
    """For each panel: what its model, its experiment and the figure assume."""
    used = [source for source in sources if source]
    names = [name for panel in figure.panels for name in (*panel.over, *panel.set)]
    own = [used[0].words(text) if used else with_symbols(text, names) for text in figure.assumed]
    return [[*map(source.words, source.assumed), *own] if source else own for source in sources]


def _values(source: Source, sources: Sequence[Source | None]) -> list[str]:
    """Where the model assumes something: the parameters on which its panels agree. The rest are in their titles."""
    alike = [other.simulation for other in sources if other and other.model is source.model]
    held = {name: {each.inputs[name] for each in alike if name not in each.axes} for name in source.model.parameters}
    shared = [f"{source.symbol(name)} = {number(min(values))}" for name, values in held.items() if len(values) == 1]
    unless = ", unless varied" if any(len(held.get(name, ())) == 1 for each in alike for name in each.axes) else ""
    return [f"Parameters{unless}: {', '.join(shared)}."] if shared and source.model.assumed else []
