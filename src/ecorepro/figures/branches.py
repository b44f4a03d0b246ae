"""Branches and their special points, drawn from the tables of continuation."""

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
from ecorepro.figures.text import number

# For each kind: its label, its name, its marker, and the colour of its curve.
KINDS = {
    "hopf": ("H", "Hopf", "o", INK),
    "fold": ("F", "fold", "s", "#117755"),
    "invasion": ("I", "invasion", "D", "#b0268c"),
    "period-doubling": ("PD", "period doubling", "v", "#4b2a86"),
    "cycle-fold": ("FC", "fold of cycles", "^", "#5c3d10"),
    "torus": ("T", "torus", "p", "#e2703a"),
    "branch-point": ("BP", "branch point", "h", INK),
}
AFTER_AREAS = 1000
_MOST_VALUES = 8
_LABEL_ROOM = (0.045, 0.09)
"""Across and upward, as shares of the axes."""


def special_values(branches: pd.DataFrame, parameter: str) -> list[str]:
    """A sentence for each kind of special point at which an attractor changes, with the values."""
    points = branches[(branches["kind"] != "") & branches["stable"].astype(bool)]
    sentences = []
    for kind, (_, name, *_) in KINDS.items():
        # Of many, those of the simplest cycles.
        own = points[points["kind"] == kind].sort_values("period", kind="stable")
        if values := [_in_a_sentence(value) for value in sorted(own["value"].iloc[:_MOST_VALUES])]:
            others = f", and at {len(own) - len(values)} more" if len(own) > len(values) else ""
            sentences.append(f"{name[0].upper()}{name[1:]} at {parameter} = {', '.join(values)}{others}.")
    return sentences


def _in_a_sentence(value: float) -> str:
    """A line that holds a symbol is set as mathtext, which lacks the superscript digits that `number` uses."""
    mantissa, _, exponent = f"{value:.6g}".partition("e")
    return rf"${mantissa}\times10^{{{int(exponent)}}}$" if exponent else number(value, 6)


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
                AFTER_AREAS - is_stable,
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
        label, name, marker, _ = KINDS[kind]
        at = (float(x.place(value)), float(y.place(height)))
        share = np.array([x.share(at[0]), y.share(at[1])])
        if not ((share >= 0) & (share <= 1)).all():
            continue
        keys[kind] = Key(f"{label}: {name}", INK, "ring", marker, AFTER_AREAS + 1 + list(KINDS).index(kind))
        axes.plot(*at, **marker_look(keys[kind], 3.5), zorder=4)
        if all((np.abs(share - other) > _LABEL_ROOM).any() for other in labelled):
            labelled.append(share)
            rise = -10 if share[1] > 0.88 else 4
            halo = [withStroke(linewidth=2, foreground=PAPER)]
            axes.annotate(
                label, at, (0, rise), textcoords="offset points", ha="center", size=SMALL_SIZE - 1, path_effects=halo
            )
    return list(keys.values())
