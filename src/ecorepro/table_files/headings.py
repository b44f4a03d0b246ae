"""Match a table's headings to the names that it may hold, and tell a column of remarks from a mistake."""

import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass
from difflib import SequenceMatcher

from ecorepro.reading.errors import InputError, Problem, quoted, unknown
from ecorepro.reading.letters import plain_name
from ecorepro.reading.numbers import parse_range

_NEAR = 0.75
"""Share of matching letters at which a heading is a slip: `Notes` for `note` is one, `Comment` for `column` is not."""
_MISSING = {"", "-", "?", "na", "n/a", "#n/a", "nan", "none", "null"}
_MOST_CAUSES = 20


@dataclass(frozen=True)
class Columns:
    """The position of each known column, and of each other column under its heading."""

    known: dict[str, int]
    others: dict[str, int]


def match_name(text: str, options: Collection[str]) -> str | None:
    """The option that the text spells. Spacing, underscores and letter case may differ while only one option fits."""
    if text in options:
        return text
    for loosen in (without_spaces, folded):
        matches = {option for option in options if loosen(option) == loosen(text)}
        if len(matches) == 1:
            return matches.pop()
    return None


def match_columns(headings: list[str], known: Collection[str], file: str, place: str) -> Columns:
    """A heading that is repeated, or that nearly spells a known name, is refused. So are others with no known one."""
    columns, causes = Columns({}, {}), []
    for position, heading in enumerate(heading.strip() for heading in headings):
        name = match_name(heading, known)
        found = columns.others if name is None else columns.known
        if (name or heading) in found:
            causes.append(f"the column {quoted(name or heading)} appears twice.")
        elif heading:
            found[name or heading] = position
    refused = [heading for heading in columns.others if not columns.known or is_near_miss(heading, known)]
    causes += [unknown("column", heading, known) for heading in refused[:_MOST_CAUSES]]
    if causes:
        raise InputError.of(Problem(file, place, cause) for cause in causes)
    return columns


def is_near_miss(heading: str, known: Iterable[str]) -> bool:
    """Whether the heading is a known name with a slip: in its case, its order, or a few of its letters."""
    typed = folded(heading)[:200]
    return any(
        set(typed) == set(name) or SequenceMatcher(None, typed, name).ratio() >= _NEAR for name in map(folded, known)
    )


def holds_numbers(cells: Iterable[str]) -> bool:
    """Whether at least half of the filled cells are numbers or ranges. Such a column may be a misnamed input."""
    numbers = texts = 0
    for cell, count in Counter(cells).items():
        if _is_numeric(cell):
            numbers += count
        elif cell.strip().casefold() not in _MISSING:
            texts += count
    return numbers > 0 and numbers >= texts


def unknown_numbers(heading: str, known: Collection[str]) -> str:
    """The cause for a column of numbers that is no input."""
    return f"{unknown('column', heading, known)} Only a column of text is carried along."


def without_spaces(text: str) -> str:
    # NFKC also joins an accent that macOS stored apart, and lowers a pasted subscript.
    return "".join(plain_name(unicodedata.normalize("NFKC", text)).replace("\u200b", "").replace("_", "").split())


def folded(text: str) -> str:
    return without_spaces(text).casefold()


def _is_numeric(cell: str) -> bool:
    if cell[:1].isalpha():  # spares most remarks the slow test
        return False
    with suppress(ValueError):
        parse_range(cell.replace(",", ".").removesuffix("%"))
        return True
    return False
