"""Errors that name the file, the place and the cause."""

import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from os import PathLike
from typing import Any

from ecorepro.reading.limits import MAX_PROBLEMS_SHOWN


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input."""

    file: str
    place: str
    cause: str

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        return f"{where}: {self.cause}" if where else self.cause


class InputError(ValueError):
    """Bad input. Its text, a line a problem, is all that the user needs to see."""

    def __init__(self, file: str | PathLike[str], place: str, cause: str) -> None:
        super().__init__(str(file), place, cause)
        self.problems = [Problem(str(file), place, cause)]

    @classmethod
    def of(cls, problems: Iterable[Problem]) -> "InputError":
        """One error for several problems."""
        distinct = list(dict.fromkeys(problems))
        error = cls(distinct[0].file, distinct[0].place, distinct[0].cause)
        error.problems = distinct
        return error

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MAX_PROBLEMS_SHOWN]]
        if len(self.problems) > len(lines):
            lines.append(f"... and {len(self.problems) - len(lines)} more problems.")
        return "\n".join(lines)


class InputWarning(UserWarning):
    """Input that is allowed, but probably not what was meant."""


@contextmanager
def collect(problems: list[Problem]) -> Iterator[None]:
    """Add the block's InputError to `problems` and carry on, so that all can be reported at once."""
    try:
        yield
    except InputError as error:
        problems.extend(error.problems)


@contextmanager
def plain_warnings() -> Iterator[None]:
    """For a terminal: an InputWarning is one line, without the place in our code that raised it."""
    with warnings.catch_warnings():
        show_others = warnings.showwarning

        def show(message: Warning | str, category: type[Warning], *place: Any, **options: Any) -> None:
            if issubclass(category, InputWarning):
                print(f"Warning: {message}", file=sys.stderr)
            else:
                show_others(message, category, *place, **options)

        warnings.showwarning = show
        warnings.simplefilter("default", InputWarning)
        yield


def suggest(name: str, options: Iterable[str]) -> str:
    """A sentence that offers the nearest option, with a space before it; empty if none is near."""
    ordered = sorted(options)
    same_letters = [option for option in ordered if sorted(option.casefold()) == sorted(name.casefold())]
    same_but_case = [option for option in same_letters if option.casefold() == name.casefold()]
    folded = {option.casefold(): option for option in ordered}
    close = [folded[match] for match in get_close_matches(name.casefold()[:200], folded, n=1)]
    nearest = same_but_case or same_letters or close
    return f" Did you mean '{nearest[0]}'?" if nearest else ""


def unknown(what: str, name: str, options: Iterable[str]) -> str:
    """The cause for a name that is not among the options: with the nearest one, or else the choice."""
    choice = list(options)
    listed = ", ".join(choice[:40]) + (", ..." if len(choice) > 40 else "")
    advice = suggest(name, choice) or (f" Choose from: {listed}." if choice else "")
    return f"unknown {what} {quoted(name)}.{advice}"


def quoted(text: object) -> str:
    """A user's text for a message: cut short, with control characters spelled out."""
    whole = str(text)
    return repr(whole if len(whole) <= 80 else whole[:77] + "...")
