"""Group a paper's differing claims by what they have in common. This needs nothing but the claims."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from ecorepro.audit.claims import ClaimRow
from ecorepro.report.findings.impact import SLIP, impact_of, is_damaged
from ecorepro.report.findings.repeats import first_printings, table_of

LARGE_ROW = 20
"""A printed row in which at least so many cells differ, and not by a rounding, is a finding of its own."""


class Sort(StrEnum):
    """What the claims of a group have in common."""

    STATEMENTS = "statements"
    MAIN_RESULT = "main-result"
    ENDS = "range-ends"
    ROW = "row"
    CELLS = "cells"
    EDGES = "region-edges"
    FORMULAS = "formulas"
    SLIPS = "slips"
    OUR_SIDE = "our-side"


class Key(NamedTuple):
    sort: Sort
    subject: str = ""
    cause: str = ""


def automatic_groups(differing: Sequence[ClaimRow]) -> dict[Key, list[ClaimRow]]:
    row_sizes = Counter(claim.place for claim in differing if claim.kind == "cell" and claim.cause != "boundary")
    large_rows = {place for place, size in row_sizes.items() if size >= LARGE_ROW}
    keys = {claim.claim_id: _key(claim, large_rows) for claim in differing}
    on_runs = {c.experiment: keys[c.claim_id] for c in differing if keys[c.claim_id].sort == Sort.STATEMENTS}
    first = first_printings(differing)
    groups = defaultdict(list)
    for claim in differing:
        key = keys[first[claim.claim_id].claim_id]
        if claim.kind == "statement" and key.sort == Sort.SLIPS and claim.cause == "boundary":
            # A near miss on the runs that refute another statement is part of that finding.
            key = on_runs.get(claim.experiment, key)
        groups[key].append(claim)
    return dict(groups)


def _key(claim: ClaimRow, large_rows: set[str]) -> Key:
    impact = impact_of(claim)
    if claim.kind == "cell" and claim.cause != "boundary" and claim.place in large_rows:
        return Key(Sort.ROW, claim.place)
    if is_damaged(claim):
        return Key(Sort.OUR_SIDE)
    if claim.kind == "cell" and claim.cause == "boundary":
        return Key(Sort.EDGES)
    if claim.headline and (impact == SLIP or claim.kind == "formula"):
        return Key(Sort.MAIN_RESULT, claim.claim_id)
    if impact == SLIP:
        return Key(Sort.SLIPS)
    if claim.kind == "end":
        return Key(Sort.ENDS, table_of(claim), claim.cause)
    if claim.kind == "cell":
        return Key(Sort.CELLS)
    if claim.kind == "formula":
        return Key(Sort.FORMULAS)
    if claim.cause == "window":
        return Key(Sort.STATEMENTS, cause=claim.cause)
    return Key(Sort.STATEMENTS, claim.found or claim.item)
