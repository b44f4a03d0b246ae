"""The one style: type, line weights, and what each colour means."""

from contextlib import AbstractContextManager

import matplotlib.style
from matplotlib.colors import to_hex, to_rgb

INK, MUTED, RULE, PAPER = "#1a1a1a", "#555555", "#8c8c8c", "#ffffff"

REGIME_COLOURS = {
    "equilibrium": "#e6a41e",
    "periodic": "#2b7bbf",
    "quasi-periodic": "#6fd0ee",
    "chaotic": "#b5283a",
    "blow-up": "#262626",
    "undecided": "#999999",
}
POLE_COLOUR = "#e9e4da"

AREA_COLOURS = ("#2a7f55", "#c9b6e4", "#f3e59a", "#5b2a86", "#3f8fe0", "#e2703a", "#6b4a1e", "#f7c6c0")
"""For areas that are not regimes: who survives, and printed labels."""
LINE_COLOURS = ("#117755", "#e2703a", "#4b2a86", "#56a8dd", "#aa4499", "#5c3d10")
"""For lines that are not regimes: variables and curves."""
DASHES = ("-", "--", "-.", ":")
HATCHES = ("////", "\\\\\\\\", "xxxx", "....", "||||", "----", "++++")

VERDICT_COLOURS = {"reproduced": "#b9d8ee", "differs": "#d9641e", "undecided": "#999999", "untestable": "#4b2a86"}

FONTS = ["STIXGeneral", "DejaVu Sans"]
"""Both come with matplotlib, so every machine draws the same letters."""
LABEL_SIZE, TITLE_SIZE, SMALL_SIZE = 10.0, 9.5, 8.5

_TICKS = {"major.width": 0.6, "major.size": 2.5, "major.pad": 2, "labelsize": SMALL_SIZE, "color": INK}
_SETTINGS = {
    "font.family": FONTS,
    "font.size": LABEL_SIZE,
    "mathtext.fontset": "stix",
    "text.color": INK,
    "axes.edgecolor": INK,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.6,
    "axes.titley": 1.0,  # spares a search for the title's place on every draw
    **{f"{axis}tick.{key}": value for axis in "xy" for key, value in _TICKS.items()},
    "lines.linewidth": 1.0,
    "lines.solid_capstyle": "round",
    "hatch.linewidth": 0.5,
    "grid.color": "#dddddd",
    "grid.linewidth": 0.4,
    "pdf.fonttype": 42,
    "agg.path.chunksize": 20_000,
    "text.hinting": "no_hinting",
}


def house_style() -> AbstractContextManager[None]:
    """Starts from matplotlib's defaults, so that a user's matplotlibrc changes nothing."""
    return matplotlib.style.context(["default", _SETTINGS])


def shaded(colour: str, amount: float) -> str:
    """Mixed with white for an amount up to 1, and with black for one down to -1."""
    red, green, blue = (part * (1 - abs(amount)) + max(amount, 0) for part in to_rgb(colour))
    return to_hex((red, green, blue))


def line_look(number: int) -> tuple[str, str]:
    """A colour and dashes. Once the colours are used up, the dashes change."""
    turn, place = divmod(number, len(LINE_COLOURS))
    return LINE_COLOURS[place], DASHES[turn % len(DASHES)]
