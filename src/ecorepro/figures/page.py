"""A picture as rows of blocks, laid out in inches from the top.

Text is measured as it is added and the page grows to hold it, so nothing is clipped and no layout pass is needed.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

from ecorepro.figures.raster import save_png
from ecorepro.figures.scales import Scale
from ecorepro.figures.style import INK, LABEL_SIZE, MUTED, PAPER, RULE, SMALL_SIZE, TITLE_SIZE
from ecorepro.figures.text import line_width, shortened, text_box, text_width, wrapped
from ecorepro.store import atomic_path

LEFT, RIGHT = 0.58, 0.17
"""A block's margins beside its axes."""

_EDGE = 0.07
_LINE = 0.155
_SWATCH = 0.22
_LABEL_DROP = 0.32
_NARROW = 3.0
_PRINT_DPI = 300


@dataclass(frozen=True)
class Key:
    """An entry of a legend. `pattern` is an area's hatching, a line's dashes or a point's marker."""

    text: str
    colour: str
    shape: Literal["area", "line", "point", "ring"] = "area"
    pattern: str = ""
    rank: int = field(default=0, compare=False)
    """Orders the entries of a legend that panels share."""


class Block:
    """A column that is filled from the top. `keys` and `notes` gather what the page should say of it."""

    def __init__(self, figure: Figure, width: float) -> None:
        self.figure, self.width, self.height = figure, width, 0.0
        self.keys: list[Key] = []
        self.notes: list[str] = []
        self._corner = Affine2D()
        self._inches = self._corner + figure.dpi_scale_trans
        self._boxes: list[tuple[Axes, float, float, float, float]] = []

    @property
    def plot_width(self) -> float:
        return self.width - LEFT - RIGHT

    @property
    def indent(self) -> float:
        """Where a legend begins: under the axes, if there is room."""
        return LEFT if self.width > _NARROW else 2 * _EDGE

    def title(self, text: str, lines: int = 0) -> None:
        """Takes the room of at least so many lines, so that neighbours stay level."""
        top = self.height
        self.paragraph(text, TITLE_SIZE, INK, LEFT)
        self.height = max(self.height, top + lines * _LINE) + 0.05

    def title_lines(self, text: str) -> int:
        return len(wrapped(text, self.width - LEFT - _EDGE, TITLE_SIZE))

    def paragraph(self, text: str, size: float = SMALL_SIZE, colour: str = MUTED, left: float = _EDGE) -> None:
        for line in wrapped(text, self.width - left - _EDGE, size):
            self.height += _LINE
            self._write(left, self.height - 0.04, line, size, color=colour)

    def formula(self, mathtext: str, size: float, left: float) -> None:
        """A line that is as tall as its fractions need."""
        _, height, descent = text_box(mathtext, size)
        self.height += height + 0.07
        self._write(left, self.height - descent, mathtext, size)

    def axes(self, x: Scale, y: Scale | None, height: float, last: bool = True) -> Axes:
        """Of several stacked axes, only the `last` labels the horizontal scale. Without `y` they are a bare strip."""
        axes: Axes = self.place(LEFT, self.plot_width, height)
        x.apply(axes.xaxis, self.plot_width)
        if last:
            axes.set_xlabel(shortened(x.label, self.plot_width, LABEL_SIZE), va="baseline")
            # Left to itself, Matplotlib would measure every tick label again on each draw to place the axes' labels.
            axes.xaxis.set_label_coords(0.5, -_LABEL_DROP / height)
        else:
            axes.tick_params("x", bottom=y is not None, labelbottom=False)
        if y:
            widest = max((text_width(label, SMALL_SIZE) for label in y.apply(axes.yaxis, height, True)), default=0)
            axes.set_ylabel(shortened(y.label, height + 0.1, LABEL_SIZE), va="baseline")
            reach = min(max(widest, 0.22) + 0.14, LEFT - 0.11)
            axes.yaxis.set_label_coords(-reach / self.plot_width, 0.5)
        else:
            axes.yaxis.set_visible(False)
        self.height += 0.42 if last else 0.11
        return axes

    def place(self, left: float, width: float, height: float, **options: Any) -> Any:
        """Axes of any projection, as matplotlib makes them."""
        axes = self.figure.add_axes((0, 0, 1, 1), **options)
        self.height += height
        self._boxes.append((axes, left, self.height, width, height))
        return axes

    def legend(self, keys: Iterable[Key]) -> None:
        """The entries run on like words."""
        left = self.indent
        x, room = self.width, self.width - left - _SWATCH - _EDGE
        for key in dict.fromkeys(keys):
            lines = wrapped(key.text, room, SMALL_SIZE) or [""]
            width = _SWATCH + (room if len(lines) > 1 else line_width(lines[0], SMALL_SIZE))
            if x + width > self.width - _EDGE:
                x, self.height = left, self.height + _LINE
            self._swatch(key, x, self.height - 0.075)
            for count, line in enumerate(lines):
                self.height += _LINE * (count > 0)
                self._write(x + _SWATCH, self.height - 0.04, line, SMALL_SIZE)
            x += width + 0.14

    def settle(self, left: float, top: float) -> None:
        """Move to its place, once the page has its size."""
        across, down = self.figure.get_size_inches()
        self._corner.clear().scale(1, -1).translate(left, down - top)
        for axes, x, bottom, width, height in self._boxes:
            axes.set_position(((left + x) / across, 1 - (top + bottom) / down, width / across, height / down))

    def _write(self, x: float, y: float, text: str, size: float, **options: Any) -> None:
        if text:
            options |= {"size": size, "transform": self._inches, "rotation_mode": "anchor"}
            self.figure.add_artist(Text(x, y, text, **options))

    def _swatch(self, key: Key, x: float, y: float) -> None:
        look: dict[str, Any]
        if key.shape == "area":
            look = {
                "facecolor": key.colour,
                "edgecolor": RULE,
                "linewidth": 0.4,
                "hatch": key.pattern,
                "hatchcolor": INK,
            }
            self.figure.add_artist(Rectangle((x, y - 0.055), 0.17, 0.11, transform=self._inches, **look))
        elif key.shape == "line":
            look = {"color": key.colour, "linestyle": key.pattern or "-", "linewidth": 1.1}
            self.figure.add_artist(Line2D([x, x + 0.18], [y, y], transform=self._inches, **look))
        else:
            self.figure.add_artist(Line2D([x + 0.11], [y], transform=self._inches, **marker_look(key)))


def marker_look(key: Key, size: float = 4) -> dict[str, Any]:
    """The options of `plot` that draw points as the legend shows them."""
    face = PAPER if key.shape == "ring" else key.colour
    return {"linestyle": "", "marker": key.pattern or "o", "ms": size, "mew": 0.8, "mec": key.colour, "mfc": face}


class Page:
    """Make and save it inside `house_style`."""

    def __init__(self, width: float, dpi: int) -> None:
        self.width, self.figure = width, Figure(dpi=dpi)
        self._rows: list[list[Block]] = []

    def row(self, shares: Sequence[float] = (1,)) -> list[Block]:
        """New blocks side by side, each with its share of the width."""
        self._rows.append([Block(self.figure, share * self.width) for share in shares])
        return self._rows[-1]

    def last_block(self) -> Block:
        """A block for closing words: in the last row if over half of that is empty, or else in a new one."""
        vacant = self.width - sum(block.width for block in self._rows[-1])
        if vacant < 0.6 * self.width:
            return self.row()[0]
        self._rows[-1].append(Block(self.figure, vacant))
        self._rows[-1][-1].height = 0.25
        return self._rows[-1][-1]

    def save(self, path: Path) -> None:
        """As PNG or PDF, by the suffix. No date or version is recorded, so equal pictures are equal files."""
        heights = [max(block.height for block in row) for row in self._rows]
        self.figure.set_size_inches(self.width, sum(heights) + 2 * _EDGE)
        for index, row in enumerate(self._rows):
            for place, block in enumerate(row):
                block.settle(sum(other.width for other in row[:place]), _EDGE + sum(heights[:index]))
        with atomic_path(path) as partial:
            if path.suffix == ".pdf":
                self.figure.savefig(
                    partial, dpi=_PRINT_DPI, metadata=dict.fromkeys(("CreationDate", "Creator", "Producer"))
                )
            else:
                save_png(self.figure, partial)
