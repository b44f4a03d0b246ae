"""Write users' text so that it stays text in a spreadsheet, in Markdown and in a terminal."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ecorepro.reading.names import number_text
from ecorepro.reading.numbers import is_number
from ecorepro.store import write_text

_MARKUP = re.compile(r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])|^[#+>-]")
_ENTITIES = re.compile(r"<|&(?=#?\w+;)")


def write_csv(rows: Iterable[Iterable[object]], path: Path, byte_order_mark: bool = False) -> None:
    """UTF-8. Excel needs the mark to see that, while some programs take it for part of the first heading."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_spreadsheet_cell, row) for row in rows)
    write_text("\ufeff" * byte_order_mark + text.getvalue(), path)


def _spreadsheet_cell(value: object) -> object:
    if isinstance(value, float):
        return "" if math.isnan(value) else number_text(value)
    if isinstance(value, str) and value.lstrip().startswith(tuple("=+-@")) and not is_number(value):
        return f"'{value}"
    return value


def one_line(text: str) -> str:
    """Without line breaks and control characters."""
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def markdown_text(text: str) -> str:
    escaped = _MARKUP.sub(r"\\\g<0>", one_line(text))
    return _ENTITIES.sub(lambda match: "&lt;" if match[0] == "<" else "&amp;", escaped)


def markdown_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(map(markdown_text, row))} |" for row in (headings, *rows)]
    return "\n".join([lines[0], "|---" * len(headings) + "|", *lines[1:]])
