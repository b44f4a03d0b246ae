"""A table of parameter ranges: each printed end beside the computed one."""

import math
from collections.abc import Iterator
from typing import Any

from ecorepro.audit.data import Data
from ecorepro.papers.paper_file import Table
from ecorepro.report.layout import Layout
from ecorepro.report.words import joined

_SIMULATED_DIGITS = 4
_NOTES = {
    "hopf": "At a Hopf point the cycle shrinks to an equilibrium.",
    "fold": "At a fold the equilibrium meets an unstable one, and both vanish.",
    "cycle-fold": "At a fold of cycles the cycle meets an unstable one, and both vanish.",
    "invasion": "At an invasion point the named species falls to zero, or is just able to enter.",
    "period-doubling": "At a doubling the cycle's period doubles.",
    "torus": "At a torus bifurcation the cycle gains a second rhythm.",
    "cascade": "At the limit of a cascade of period doublings, chaos begins.",
    "disputed": "A disputed end is one on which continuation and simulation disagree.",
    "simulated": "A bare number is an end found by simulation alone; two numbers bracket it.",
    "open": "An open end is no end: the behaviour goes on as far as our search could follow it.",
    "none": "“none”: the behaviour was found nowhere in our search.",
}
_NAMED = "Each named end was located by continuation, and checked by simulation just inside and just outside."
_NOT_THE_END = "A Hopf point after a semicolon is the nearest one on that side, and not the end."
_NAMES = {
    "hopf": "Hopf",
    "fold": "fold",
    "cycle-fold": "fold of cycles",
    "invasion": "invasion",
    "period-doubling": "doubling",
    "torus": "torus",
    "cascade": "cascade",
    "disputed": "disputed",
}


def ranges_layout(table: Table, data: Data) -> Layout:
    printed = {(row.column, row.parameter, row.end): row for row in data.paper.ends[table.item] if not row.place}
    computed = {
        (column, end.parameter, end.end): end
        for column, experiment in table.experiments.items()
        for end in data.table(experiment, "ends").itertuples()
    }

    def cell(side: str, *key: str) -> str:
        if side == "computed":
            return end_text(computed[key]) if key in computed else ""
        if key not in printed:
            return ""
        row = printed[key]
        return row.printed if row.reading == "as-printed" else f"{row.printed} ({row.reading})".strip()

    sides = ("printed", "computed") if printed else ("computed",)
    columns = [(column, side) for column in table.experiments for side in sides]
    rows = [
        [parameter if end == "min" else "", end, *(cell(side, column, parameter, end) for column, side in columns)]
        for parameter, end in dict.fromkeys(key[1:] for key in computed)
    ]
    kinds = {end.kind for end in computed.values()}
    notes = [_NAMED] if kinds & (_NAMES.keys() - {"disputed"}) else []
    notes += [note for kind, note in _NOTES.items() if kind in kinds]
    if any(map(_has_other_hopf, computed.values())):
        notes.append(_NOT_THE_END)
    return Layout(["Parameter", "End", *(f"{column}, {side}" for column, side in columns)], rows, notes)


def end_text(end: Any) -> str:
    """For a row of a range's `ends`, with no more digits than were found."""
    if end.kind == "none":
        return "none"
    if end.kind == "open":
        text = f"open {'below' if end.end == 'min' else 'above'} {_short(end.value)}"
    elif end.inner == end.outer:
        text = f"{end.value:#.6g}"
    elif end.kind == "cascade":
        text = f"{end.value:.5g} ± {abs(end.outer - end.value):.1g}"
    elif math.isclose(end.inner, end.outer, rel_tol=10**-_SIMULATED_DIGITS):
        text = _short(end.value)
    else:
        text = joined(*ends) if len(ends := _bracket(end)) == 2 else ends[0]
    if end.kind in _NAMES:
        text += f" ({_NAMES[end.kind]} of {end.species})" if end.kind == "invasion" else f" ({_NAMES[end.kind]})"
    return f"{text}; Hopf point {end.hopf:#.6g}" if _has_other_hopf(end) else text


def _has_other_hopf(end: Any) -> bool:
    return end.kind not in ("hopf", "none") and not math.isnan(end.hopf)


def _bracket(end: Any) -> list[str]:
    return list(dict.fromkeys(map(_short, sorted((end.inner, end.outer)))))


def _short(value: float) -> str:
    return f"{float(f'{value:.{_SIMULATED_DIGITS}g}'):g}"


def end_records(table: Table, data: Data) -> Iterator[list[object]]:
    """Headings, then a row an end, at full precision and with what lies beyond it."""
    for position, (column, experiment) in enumerate(table.experiments.items()):
        ends = data.table(experiment, "ends")
        if not position:
            yield ["column", *ends.columns]
        yield from ([column, *end] for end in ends.itertuples(index=False))
