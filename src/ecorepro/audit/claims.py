"""A claim as a row of the audit."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from math import isfinite, nan
from typing import Any

import pandas as pd

VERDICTS = ("reproduced", "differs", "undecided", "untestable")
REPRODUCED, DIFFERS, UNDECIDED, UNTESTABLE = VERDICTS

CAUSES = {
    "misprint": "another reading gives the printed answer: a misprint, or an error of our copy",
    "window": "the printed value lies in a periodic window, with chaos on both sides within its rounding",
    "boundary": "the printed answer holds within one grid step or one printed digit",
    "search-limit": "the printed range ends where the paper says that its search stopped",
    "floor": "the printed range ends where a population falls below a fitted least density",
    "source-damage": "our copy is damaged at this place",
    "transient": "the printed answer appears on a shorter horizon",
    "start": "the printed answer appears from another start",
    "solver": "the paper's method or a loose tolerance gives the printed answer",
    "contradicted": "no other test succeeds, and independent evidence shows that the claim cannot hold",
    "unexplained": "no test succeeds",
}
"""Where several tests succeed, the main cause is the first of these."""

EVIDENCE_LEVELS = ("proved", "solved", "simulated")
PROVED, SOLVED, SIMULATED = EVIDENCE_LEVELS

SCOPES = ("recomputed", "consistency", "illustration")
"""A claim is compared with the equations, with another printed number, or shown on values that are not the paper's."""
RECOMPUTED, CONSISTENCY, ILLUSTRATION = SCOPES

DOUBTS = ("assumed", "fitted", "numerics")
"""A verdict is undecided because it turns on our assumption, on a fitted threshold, or on the accuracy of the runs."""
ASSUMED, FITTED, NUMERICS = DOUBTS


@dataclass
class ClaimRow:
    claim_id: str
    paper: str
    item: str
    kind: str
    """`cell`, `end`, `statement` or `formula`."""
    place: str
    says: str
    published: str
    computed: str
    verdict: str
    cause: str = ""
    reading: str = "as-printed"
    basis: str = "stated"
    headline: bool = False
    assumptions: str = ""
    explanation: str = ""
    """The main cause's test, with its numbers."""
    causes: dict[str, str] = field(default_factory=dict)
    """Every test that succeeded. JSON in the table."""
    recheck: str = ""
    """What a tighter tolerance, a longer horizon and a second solver gave; empty if not in the sample."""
    finding: str = ""
    """For `differs`: the id of the first claim of its group. Neighbouring cells that differ alike are one group."""
    evidence: list[dict[str, Any]] = field(default_factory=list)
    """On a group's first claim, panels to plot; JSON in the table. Each has `x_label`, `x` and `series` (a name and
    values, None for a gap), and may have `title`, `y_label`, `log` (vertical axis), `points` (no lines), `marks` and
    `levels` (a name and a place on the horizontal or vertical axis) and `groups` (each series' entry in the legend).
    A basin picture has `y`, and `codes` that count into `names`."""
    experiment: str = ""
    group: str = ""
    """A cell's printed group, or an end's column."""
    first: float = nan
    second: float = nan
    """A cell's place on the axes of its scan."""
    long_run: str = ""
    """What a cell really does, whatever its label."""
    regime: str = ""
    extinct: str = ""
    """The populations that die out, separated by spaces: in a cell, or in most runs against a statement."""
    means_coexistence: bool = False
    """Whether a cell's printed label says that all species persist."""
    meaning_holds: float = nan
    """1 if what a cell's printed label says of the system is true in the long run, 0 if not."""
    parameter: str = ""
    end: str = ""
    printed_tex: str = ""
    derived_tex: str = ""
    finding_id: str = ""
    """For `differs`: the finding that it follows from."""
    evidence_level: str = SIMULATED
    """`solved` if the verdict rests on Newton's method or on continuation, and `proved` if on `proof`."""
    proof: str = ""
    scope: str = RECOMPUTED
    """One of SCOPES. Only `recomputed` claims count in a paper's score."""
    found: str = ""
    """The gist of `computed` as a clause without numbers, such as "prey 1 dies out". Shared by like claims."""
    test: str = ""
    """The condition that was tested, as the paper's folder writes it."""
    doubt: str = ""
    """For `undecided`: one of DOUBTS."""
    fitted: str = ""
    """The fitted settings that the verdict or its cause rests on."""
    note: str = ""
    """What the transcription remarks at this place, such as damage to our copy."""
    remarks: str = ""
    """The further text columns of a printed table's row."""
    repeats: str = ""
    """For an end that the text prints again: the id of the table's claim."""
    caveat: str = ""
    """For `reproduced`: what the paper's runs show that the claim passes over."""
    numbers: dict[str, float] = field(default_factory=dict)
    """The figures that the sentences quote, by name; JSON in the table. docs/audit.md lists them."""

    def assume(self, assumptions: list[str]) -> None:
        self.basis, self.assumptions = "assumed" if assumptions else "stated", " ".join(dict.fromkeys(assumptions))

    def add_numbers(self, **numbers: float) -> None:
        """Those that are known: JSON has no NaN."""
        self.numbers |= {name: float(value) for name, value in numbers.items() if isfinite(value)}

    def leave_undecided(self, doubt: str) -> None:
        self.verdict, self.doubt = UNDECIDED, doubt
        self.evidence_level, self.proof, self.caveat = SIMULATED, "", ""

    def clear_causes(self) -> None:
        self.causes, self.cause, self.explanation = {}, "", ""

    def set_causes(self, causes: dict[str, str], first: str = "", last: str = "") -> None:
        """`first` is the main cause if it is there at all, and `last` only if it is alone."""
        order = sorted(CAUSES, key=lambda cause: (cause != first, cause == last))
        self.causes = {cause: causes[cause] for cause in order if cause in causes}
        self.cause = next(iter(self.causes), "unexplained")
        self.explanation = self.causes.get(self.cause, "")


_JSON = ("causes", "evidence", "numbers")


def claims_frame(rows: Iterable[ClaimRow]) -> pd.DataFrame:
    records = [vars(row) | {name: json.dumps(getattr(row, name)) for name in _JSON} for row in rows]
    kinds = {column.name: column.type if column.type in (bool, float) else str for column in fields(ClaimRow)}
    return pd.DataFrame(records, columns=list(kinds)).astype(kinds)


def claim_rows(frame: pd.DataFrame) -> list[ClaimRow]:
    """A column that an earlier release did not store takes its default."""
    records: list[Any] = frame.to_dict("records")
    stored = [name for name in _JSON if name in frame]
    return [ClaimRow(**record | {name: json.loads(record[name]) for name in stored}) for record in records]
