"""A card of a few labelled formulas, such as one as it is printed and as it should read."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ecorepro.figures.page import Block, Page
from ecorepro.figures.style import INK, LABEL_SIZE
from ecorepro.figures.text import plain, text_width, with_symbols

_WIDTH, _DPI = 5.2, 200
_INDENT = 0.3
_SIZE, _SMALLEST_SIZE = 12.5, 8.0
_GAP = 0.16


class Entry(NamedTuple):
    label: str
    tex: str
    text: str
    """Stands in where there is no TeX, or Matplotlib cannot set it."""


def card_page(entries: Sequence[Entry]) -> Page:
    page = Page(_WIDTH, _DPI)
    (block,) = page.row()
    for entry in entries:
        block.paragraph(with_symbols(entry.label), LABEL_SIZE)
        lines = _typeset(entry.tex, block)
        for line, size in lines:
            block.formula(line, size, _INDENT)
        if not lines:
            block.paragraph(plain(entry.text), LABEL_SIZE, INK, _INDENT)
        block.height += _GAP
    block.height -= _GAP
    return page


def _typeset(tex: str, block: Block) -> list[tuple[str, float]]:
    """Lines of mathtext, each with a size at which it fits. Empty if there is no such size."""
    room = block.width - 2 * _INDENT
    lines: list[str] = []
    try:
        for piece in filter(None, map(str.strip, re.split(r"\\quad\b|(?=\\wedge\b|\\vee\b)", tex))):
            piece = re.sub(r"\\frac\b", r"\\dfrac", " ".join(piece.replace("$", "").split()))
            if lines and text_width(longer := rf"{lines[-1][:-1]}\quad {piece}$", _SIZE) <= room:
                lines[-1] = longer
            else:
                lines.append(f"${piece}$")
        sizes = [min(_SIZE, _SIZE * room / max(text_width(line, _SIZE), room)) for line in lines]
    except (ValueError, RecursionError):
        return []
    return list(zip(lines, sizes, strict=True)) if min(sizes, default=0) >= _SMALLEST_SIZE else []
