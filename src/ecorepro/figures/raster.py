"""Save a figure as PNG. This is `savefig`, without two of its costs."""

from functools import lru_cache
from pathlib import Path
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.mathtext import MathTextParser
from PIL import Image

_COMPRESSION = 3


class _SharedParser:
    """Matplotlib would typeset the same labels again for each picture, which takes a sixth of the drawing time."""

    def parse(self, text: str, dpi: float, font: FontProperties, antialiased: bool = True) -> Any:
        return _typeset(text, dpi, font.copy())


@lru_cache(maxsize=2048)
def _typeset(text: str, dpi: float, font: FontProperties) -> Any:
    return MathTextParser("path").parse(text, dpi, font)


def save_png(figure: Figure, path: Path) -> None:
    """The figure is opaque, so its alpha channel is left out."""
    canvas: Any = FigureCanvasAgg(figure)
    canvas.get_renderer().mathtext_parser = _SharedParser()
    canvas.draw()
    pixels = Image.frombuffer("RGBA", canvas.get_width_height(), canvas.buffer_rgba()).convert("RGB")
    pixels.save(path, "PNG", compress_level=_COMPRESSION, dpi=(figure.dpi, figure.dpi))
