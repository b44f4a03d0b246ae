"""A basin picture: which attractor each start reaches."""

import numpy as np
import pandas as pd

from ecorepro.analysis.basins.attractors import DIVERGES, MEETS_POLE, UNSETTLED
from ecorepro.figures.cells import UNEVEN_NOTE, paint
from ecorepro.figures.maps import outline
from ecorepro.figures.page import Block, Key
from ecorepro.figures.source import Lost, Source
from ecorepro.figures.style import INK, PAPER, POLE_COLOUR, REGIME_COLOURS, shaded
from ecorepro.figures.text import number
from ecorepro.papers.paper_file import Panel

_NO_ATTRACTOR = {
    DIVERGES: Key("diverges", REGIME_COLOURS["blow-up"]),
    MEETS_POLE: Key("meets a pole", POLE_COLOUR),
    UNSETTLED: Key("undecided", REGIME_COLOURS["undecided"]),
}
_SPECK = 0.001
_SHADES = (0.0, 0.6, -0.45, 0.3)
"""Attractors of one regime, by the size of their basins. Any more share the last shade."""


def draw_basin(block: Block, panel: Panel, source: Source) -> None:
    (x, y), shape = source.grid()
    labels = source.rows()["attractor"].to_numpy()
    y = y.labelled(source.words(panel.ylabel) or f"{y.label}(0)")
    axes = block.axes(x.labelled(f"{x.label}(0)"), y, block.plot_width)
    codes, keys = np.zeros(len(labels), int), list[Key]()
    for members, key in [*_attractor_keys(source), *(([label], key) for label, key in _NO_ATTRACTOR.items())]:
        reached = np.isin(labels, members)
        codes[reached] = len(keys)
        if min(members) >= 0 and 0 < reached.mean() < _SPECK:
            across, up = reached.reshape(shape).nonzero()
            dots = x.centres(shape[0])[across], y.centres(shape[1])[up]
            axes.plot(*dots, "o", color=key.colour, ms=3, mec=PAPER, mew=0.5, zorder=3, clip_on=False)
            block.notes.append("The starts of a basin too small to see are drawn as dots.")
        keys.append(Key(f"{key.text}: {_percent(reached.mean())}", key.colour))
    block.legend(paint(axes, codes.reshape(shape), keys))
    for measure in _measures(source.part("summary").iloc[0]):
        block.paragraph(measure, left=block.indent)
    block.height += 0.05

    starts = source.rows()[list(source.simulation.axes)]
    if (starts.min() < 0).any() and (starts.max() > 0).all():
        left, bottom = (max(scale.low, 0) for scale in (x, y))
        key = Key("biologically meaningful quadrant: both starts positive", INK, "line", "--")
        block.keys.append(
            outline(axes, [left, x.high, x.high, left, left], [bottom, bottom, y.high, y.high, bottom], key)
        )
    if x.is_uneven or y.is_uneven:
        block.notes.append(UNEVEN_NOTE)
    block.notes.append(f"Percentages are of the {shape[0]} × {shape[1]} starts.")
    if (source.part("attractors")["regime"] == "periodic").any():
        block.notes.append("$T$ is a cycle's period.")


def _attractor_keys(source: Source) -> list[tuple[list[int], Key]]:
    attractors = source.part("attractors").sort_values("share", ascending=False, kind="stable")
    entries = []
    for regime, found in attractors.groupby("regime", sort=False):
        labels = found["attractor"].tolist()
        names = [_name(source, row, lost) for (_, row), lost in zip(found.iterrows(), source.lost(found), strict=True)]
        for rank, shade in enumerate(_SHADES[: len(labels)]):
            members = labels[rank:] if shade == _SHADES[-1] else [labels[rank]]
            text = names[rank] if len(members) == 1 else f"{len(members)} more, {regime}"
            entries.append((members, Key(text, shaded(REGIME_COLOURS[str(regime)], shade))))
    return entries


def _name(source: Source, row: "pd.Series[float]", lost: Lost) -> str:
    regime = source.equilibrium(row) if row["regime"] == "equilibrium" else str(row["regime"])
    period = f" ($T$ = {number(row['period'], 4)})" if regime == "periodic" else ""
    return f"{regime}{period}, {source.deaths(lost) if lost else 'all persist'}"


def _percent(share: float) -> str:
    return "<0.1 %" if share < _SPECK else f"{100 * share:.1f} %"


def _measures(summary: "pd.Series[float]") -> list[str]:
    entropy, exponent, error = summary[["basin_entropy", "uncertainty_exponent", "uncertainty_error"]]
    spread = f" ± {error:.2f}" if 0.005 <= error < np.inf else ""
    measures = {f"basin entropy {entropy:.3f}": entropy, f"uncertainty exponent {exponent:.2f}{spread}": exponent}
    return [text for text, value in measures.items() if np.isfinite(value)]
