"""Count verdicts by claim, and by table or figure."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ecorepro.audit.claims import CAUSES, DIFFERS, RECOMPUTED, REPRODUCED, UNDECIDED, UNTESTABLE, ClaimRow
from ecorepro.papers.paper import Paper

PARTLY = "partly"
OUTCOMES = (REPRODUCED, PARTLY, DIFFERS, UNDECIDED, UNTESTABLE)
"""The verdicts, and the one that only a table or figure can have."""

MEASURES = {
    "main": "Main results",
    "items": "Tables and figures",
    "cells": "Table cells",
    "stated": "Other claims",
    "assumed": "Assumed inputs",
    "realigned": "Realigned",
    "consistency": "Consistency checks",
}
"""The scorecard's columns. Every claim of a scored paper is in exactly one of the last five."""

LEGEND = (
    "Each entry counts those that reproduce, out of those that can be tested. A table or figure reproduces if all its "
    "testable claims do, and partly if some do. Every claim is in one of the last five columns: “assumed inputs” if we "
    "supplied an input that the paper omits, and “realigned” if we restored a displaced row of our copy. A consistency "
    "check compares one printed number with another; nothing is recomputed, so it counts in no other column."
)


@dataclass(frozen=True)
class Tally:
    counts: dict[str, int]
    """By outcome, in the order of OUTCOMES and without zeros."""
    assumed: int = 0
    """How many of the tested rest on an input that we supplied."""

    @property
    def reproduced(self) -> int:
        return self.counts.get(REPRODUCED, 0)

    @property
    def tested(self) -> int:
        return sum(count for outcome, count in self.counts.items() if outcome != UNTESTABLE)

    @property
    def score(self) -> str:
        return f"{self.reproduced:,} of {self.tested:,}" if self.tested else "–"

    @property
    def breakdown(self) -> str:
        """Such as `12 reproduced, 1 differs`."""
        words = {PARTLY: "partly reproduced", DIFFERS: "differs" if self.counts.get(DIFFERS) == 1 else "differ"}
        return ", ".join(f"{count:,} {words.get(outcome, outcome)}" for outcome, count in self.counts.items())

    @property
    def outcome(self) -> str:
        """Of a table or figure with these claims."""
        if self.reproduced:
            return REPRODUCED if self.reproduced == self.tested else PARTLY
        return next(iter(self.counts), UNTESTABLE)


def tally(claims: Iterable[ClaimRow]) -> Tally:
    return _tally((claim.verdict, claim.basis == "assumed") for claim in claims)


def _tally(outcomes: Iterable[tuple[str, bool]]) -> Tally:
    pairs = list(outcomes)
    counts = Counter(outcome for outcome, _ in pairs)
    assumed = sum(assumed and outcome != UNTESTABLE for outcome, assumed in pairs)
    return Tally({outcome: counts[outcome] for outcome in OUTCOMES if counts[outcome]}, assumed)


def footing(claim: ClaimRow) -> str:
    """The claim's column of the scorecard, or `illustration`, which has none."""
    if claim.scope != RECOMPUTED:
        return claim.scope
    if claim.reading == "realigned":
        return "realigned"
    if claim.basis == "assumed":
        return "assumed"
    return "cells" if claim.kind == "cell" else "stated"


def grouped(claims: Iterable[ClaimRow], column: str) -> defaultdict[str, list[ClaimRow]]:
    groups = defaultdict(list)
    for claim in claims:
        groups[getattr(claim, column)].append(claim)
    return groups


def item_tallies(paper: Paper, claims: Sequence[ClaimRow]) -> dict[str, Tally]:
    """For each table and figure, from the paper's own recomputed claims."""
    by_item = grouped((claim for claim in claims if claim.scope == RECOMPUTED), "item")
    items = [table.item for table in paper.file.tables] + [figure.item for figure in paper.file.figures]
    return {item: tally(by_item[item]) for item in items}


def scores(paper: Paper, claims: Sequence[ClaimRow]) -> dict[str, Tally]:
    """For each of MEASURES. A table or figure of which the paper claims nothing is not counted."""
    items = [(item.outcome, item.assumed > 0) for item in item_tallies(paper, claims).values() if item.counts]
    main = tally(claim for claim in claims if claim.headline and claim.scope == RECOMPUTED)
    first = {"main": main, "items": _tally(items)}
    others = [name for name in MEASURES if name not in first]
    return first | {name: tally(claim for claim in claims if footing(claim) == name) for name in others}


def cause_counts(claims: Iterable[ClaimRow]) -> dict[str, int]:
    """The main causes of the claims that differ, the commonest first."""
    counts = Counter(claim.cause for claim in claims if claim.verdict == DIFFERS)
    return dict(sorted(((cause, counts[cause]) for cause in CAUSES if counts[cause]), key=lambda pair: -pair[1]))
