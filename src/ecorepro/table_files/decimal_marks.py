"""Decide, for a whole file, whether a comma or a point marks the decimals."""

import re
from collections.abc import Sequence

from ecorepro.reading.errors import InputError, quoted

_MARKED = {".": re.compile(r"[0-9]*\.[0-9]+"), ",": re.compile(r"[0-9]*,[0-9]+")}
_COMMA = re.compile(r"(?<![0-9.,])([0-9]*),(?=[0-9]+(?![0-9.,]))")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


class DecimalMarks:
    """Sees every numeric cell, then refuses a file in which `1,000` or `1.000` could mean a thousand."""

    def __init__(self, file: str, delimiter: str) -> None:
        self.file = file
        self.usual = "," if delimiter == ";" else "."
        self.first: dict[str, tuple[int, str]] = {}
        self.certain: set[str] = set()

    def with_points(self, cells: Sequence[str], lines: Sequence[int]) -> Sequence[str]:
        """The cells with decimal points for their commas."""
        joined = "".join(cells)
        for mark in _MARKED:
            if mark in joined and mark not in self.certain:
                self._note(mark, cells, lines)
        return [_COMMA.sub(lambda whole: whole[1] + ".", cell) for cell in cells] if "," in joined else cells

    def check(self) -> None:
        """Raise InputError unless all that was seen has one reading."""
        if len(self.first) == 2:
            (other_line, other), (line, text) = sorted(self.first.values())
            cause = f"{quoted(text)} and {quoted(other)} on line {other_line} mix commas and points."
            raise InputError(self.file, f"line {line}", f"{cause} Use one decimal mark and no thousands separator.")
        for mark, (line, text) in self.first.items():
            if mark != self.usual and mark not in self.certain:
                cause = f"in {quoted(text)} the '{mark}' could mark decimals or thousands."
                advice = f"Use '{self.usual}' for decimals and no thousands separator."
                raise InputError(self.file, f"line {line}", f"{cause} {advice}")

    def _note(self, mark: str, cells: Sequence[str], lines: Sequence[int]) -> None:
        for line, cell in zip(lines, cells, strict=True):
            for number in _MARKED[mark].findall(cell[:200]):
                self.first.setdefault(mark, (line, cell))
                if not _THOUSANDS.fullmatch(number):
                    self.certain.add(mark)
                    return
