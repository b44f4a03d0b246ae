"""Grids of coloured and hatched cells. Arrays are indexed [horizontal, vertical], as a scan's rows fold."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba_array
from matplotlib.image import BboxImage
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from numpy.typing import NDArray

from ecorepro.figures.page import Key
from ecorepro.figures.source import Lost, Source
from ecorepro.figures.style import AREA_COLOURS, HATCHES, INK, PAPER, REGIME_COLOURS

Codes = NDArray[np.int_]

UNEVEN_NOTE = "Unevenly spaced values are drawn as equal cells."
_MOST_VECTOR_RUNS = 2000
_AFTER_COLOURS = 100


def paint(axes: Axes, codes: Codes, keys: Sequence[Key]) -> list[Key]:
    """Fill the axes, each cell in the colour of the key that its code counts to. Gives the keys that occur."""
    colours = (255 * to_rgba_array([key.colour for key in keys])).round().astype(np.uint8)
    # Placed by the axes' corners, since cells are equal on any scale.
    image = BboxImage(axes.bbox, origin="lower", interpolation="nearest", zorder=0)
    image.set_data(colours[codes.T])
    axes.add_artist(image)
    return [replace(keys[code], rank=code) for code in np.unique(codes).tolist()]


def hatch(axes: Axes, chosen: NDArray[np.bool_], text: str, pattern: str) -> list[Key]:
    """Hatch the chosen cells. Gives the key, if there are any."""
    if not chosen.any():
        return []
    change = np.diff(np.pad(chosen.astype(int), ((0, 0), (1, 1))))
    (left, bottom), top = np.nonzero(change == 1), np.nonzero(change == -1)[1]
    corners = np.array([[left, bottom], [left + 1, bottom], [left + 1, top], [left, top]]).transpose(2, 0, 1)
    path = Path.make_compound_path_from_polys(corners / chosen.shape)
    dense = len(left) > _MOST_VECTOR_RUNS
    axes.add_artist(
        PathPatch(path, transform=axes.transAxes, fill=False, lw=0, hatch=pattern, hatchcolor=INK, rasterized=dense)
    )
    return [Key(text, PAPER, pattern=pattern, rank=_AFTER_COLOURS + HATCHES.index(pattern))]


def paint_regimes(axes: Axes, source: Source, shape: tuple[int, ...]) -> list[Key]:
    """The regime in colour, hatched where a population dies out."""
    regimes = source.rows()["regime"]
    codes = regimes.map({name: code for code, name in enumerate(REGIME_COLOURS)}).to_numpy(dtype=int)
    keys = paint(axes, codes.reshape(shape), [Key(*entry) for entry in REGIME_COLOURS.items()])
    losses, names = _losses(source)
    for code, text in names.items():
        keys += hatch(axes, (losses == code).reshape(shape), text, HATCHES[code - 1])
    return keys


def paint_survivors(axes: Axes, source: Source, shape: tuple[int, ...]) -> list[Key]:
    codes, names = _losses(source)
    keys = [Key(names.get(code, "all persist"), colour) for code, colour in enumerate(AREA_COLOURS)]
    for regime in ("blow-up", "undecided"):
        # A run may be undecided in its regime and yet have lost a population for certain.
        codes[(source.rows()["regime"] == regime).to_numpy() & ((codes == 0) | (regime == "blow-up"))] = len(keys)
        keys.append(Key(regime, REGIME_COLOURS[regime]))
    return paint(axes, codes.reshape(shape), keys)


def _losses(source: Source) -> tuple[Codes, dict[int, str]]:
    """A code from 1 to 7 for each row's losses, or 0 for none; and the words for each code.

    With up to three variables a code means the same in every picture. With more, the commonest losses get one each.
    """
    lost, variables, last = source.lost(source.rows()), source.model.variables, len(HATCHES)
    common = [names for names, _ in Counter(lost).most_common() if names]
    codes: dict[Lost, int] = {names: min(rank, last) for rank, names in enumerate(common, 1)}
    if len(variables) <= 3:
        codes = {names: sum(1 << variables[::-1].index(name) for name in names) for names in common}
    words = {code: source.deaths(names) for names, code in codes.items()}
    if len(common) > last:
        words[last] = "another set dies out"
    return np.array([codes.get(names, 0) for names in lost]), dict(sorted(words.items()))
