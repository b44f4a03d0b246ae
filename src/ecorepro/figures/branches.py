"""Branches, special points and their curves, drawn from the tables of continuation."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke

from ecorepro.expressions.evaluate import Floats
from ecorepro.figures.page import Key, marker_look
from ecorepro.figures.scales import Scale
from ecorepro.figures.style import INK, PAPER, SMALL_SIZE
from ecorepro.figures.text import symbol
from ecorepro.models.model import Model

# For each kind: its label, its name, its marker, and the colour of its curve.
_KINDS = {
    "hopf": ("H", "Hopf", "o", INK),
    "fold": ("F", "fold", "s", "#aa4499"),
    "invasion": ("I", "invasion", "D", "#117755"),
    "period-doubling": ("PD", "period doubling", "v", "#4b2a86"),
    "cycle-fold": ("FC", "fold of cycles", "^", "#5c3d10"),
    "torus": ("T", "torus", "p", "#e2703a"),
    "branch-point": ("BP", "branch point", "h", INK),
}
_CURVE_DASHES = ("-", "-.", ":")
_AFTER_AREAS = 1000
_LABEL_ROOM = (0.045, 0.09)
"""Across and upward, as shares of the axes."""


def draw_branches(
    axes: Axes,
    x: Scale,
    y: Scale,
    branches: pd.DataFrame,
    columns: Sequence[str],
    colours: Mapping[str, str],
    width: float,
) -> list[Key]:
    """Solid where stable and dashed where not. A column may hold a list of heights in each row."""
    lines: dict[tuple[str, bool], list[Floats]] = {}
    for _, rows in branches.groupby("branch"):
        solution, stable = rows["solution"].iloc[0], rows["stable"].to_numpy()
        for column in columns if solution == "cycle" else columns[:1]:
            heights = [np.atleast_1d(each) for each in rows[column]]
            for is_stable, piece in _pieces(rows["value"].to_numpy(), heights, stable):
                lines.setdefault((solution, is_stable), []).extend([piece, np.full((1, 2), np.nan)])
    keys = []
    for (solution, is_stable), pieces in sorted(lines.items()):
        values, heights = np.concatenate(pieces).T
        dashes = "-" if is_stable else "--"
        thickness = width if is_stable else 0.7 * width
        axes.plot(x.place(values), y.place(heights), color=colours[solution], linestyle=dashes, linewidth=thickness)
        # Keys of one colour and text would be merged, so where both solutions look alike they share one.
        name = solution if len(set(colours.values())) > 1 else "branch"
        keys.append(
            Key(
                f"{'stable' if is_stable else 'unstable'} {name}",
                colours[solution],
                "line",
                dashes,
                _AFTER_AREAS - is_stable,
            )
        )
    return keys


def _pieces(values: Floats, heights: list[Floats], stable: Floats) -> Iterator[tuple[bool, Floats]]:
    """Runs of points with one stability and one number of heights. Where that changes, the nearest are joined."""
    is_stable = np.logical_and(stable[:-1], stable[1:])
    counts = np.array([len(each) for each in heights])
    is_joint = counts[:-1] != counts[1:]
    breaks = np.flatnonzero((is_stable[1:] != is_stable[:-1]) | is_joint[1:] | is_joint[:-1]) + 1
    for first, last in pairwise([0, *breaks, len(values) - 1] if len(values) > 1 else []):
        own = heights[first : last + 1]
        if is_joint[first]:
            fewer, more = sorted(own, key=len)
            matched = more[np.abs(fewer[:, None] - more).argmin(axis=1)]
            own = [fewer, matched] if fewer is own[0] else [matched, fewer]
        for line in np.transpose(own):
            yield bool(is_stable[first]), np.column_stack([values[first : last + 1], line])


def mark_points(axes: Axes, x: Scale, y: Scale, branches: pd.DataFrame, column: str) -> list[Key]:
    """Each special point has its kind's marker, and a label if there is room. Those of attractors are served first."""
    points = branches[branches["kind"] != ""].sort_values("stable", ascending=False, kind="stable")
    keys, labelled = {}, list[Floats]()
    for kind, value, height in zip(points["kind"], points["value"], points[column], strict=True):
        label, name, marker, _ = _KINDS[kind]
        at = (float(x.place(value)), float(y.place(height)))
        share = np.array([x.share(at[0]), y.share(at[1])])
        if not ((share >= 0) & (share <= 1)).all():
            continue
        keys[kind] = Key(f"{label}: {name}", INK, "ring", marker, _AFTER_AREAS + 1 + list(_KINDS).index(kind))
        axes.plot(*at, **marker_look(keys[kind], 3.5), zorder=4)
        if all((np.abs(share - other) > _LABEL_ROOM).any() for other in labelled):
            labelled.append(share)
            rise = -10 if share[1] > 0.88 else 4
            halo = [withStroke(linewidth=2, foreground=PAPER)]
            axes.annotate(
                label, at, (0, rise), textcoords="offset points", ha="center", size=SMALL_SIZE - 1, path_effects=halo
            )
    return list(keys.values())


def draw_curves(
    axes: Axes, x: Scale, y: Scale, curves: pd.DataFrame, model: Model, unstable: bool = False
) -> list[Key]:
    """Where an attractor changes. With `unstable`, the rest of each curve is drawn too, thin and dashed."""
    keys = []
    for _, rows in curves.groupby("curve"):
        first, stable = rows.iloc[0], rows["stable"].to_numpy()
        _, name, _, colour = _KINDS[first["kind"]]
        invader = list(first["invader"])
        text = f"invasion by {', '.join(symbol(each, model) for each in invader)}" if invader else name
        dashes = _CURVE_DASHES[model.variables[::-1].index(invader[-1]) % len(_CURVE_DASHES)] if invader else "-"
        key = Key(text, colour, "line", dashes, _AFTER_AREAS + list(_KINDS).index(first["kind"]))
        across, up = x.place(rows["first"]), y.place(rows["second"])
        if stable.any():
            outline(axes, np.where(stable, across, np.nan), up, key)
        if unstable and not stable.all():
            beside_unstable = np.convolve(~stable, [1, 1, 1])[1:-1] > 0
            axes.plot(np.where(beside_unstable, across, np.nan), up, color=colour, linestyle="--", linewidth=0.6)
        if stable.any() or unstable:
            keys.append(key)
    return keys


def outline(axes: Axes, x: Floats, y: Floats, key: Key) -> Key:
    """A line that shows on dark and light cells alike."""
    halo = withStroke(linewidth=2.4, foreground=PAPER, dashes={"dash_offset": 0, "dash_list": None})
    axes.plot(x, y, color=key.colour, linestyle=key.pattern or "-", linewidth=1.1, path_effects=[halo])
    return key
