"""The rows that a statement is about, and whether its condition holds in enough of them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ecorepro.analysis.experiments.fields import Fields, value_of
from ecorepro.audit.claims import DIFFERS, REPRODUCED, UNDECIDED
from ecorepro.audit.data import Data
from ecorepro.audit.proved import with_exact_equilibria
from ecorepro.engine.runs import Floats, Indices
from ecorepro.papers.paper_file import Claim
from ecorepro.reading.numbers import ordered_range

UNSETTLED_SHARE = 0.02
"""Any fine grid has a few cells right on a bifurcation. Up to this share of undecided rows is passed over."""


@dataclass(frozen=True)
class Part:
    """The kept rows of one simulation."""

    name: str
    rows: Indices
    fields: Fields
    holds: Floats


def pool(
    claim: Claim, data: Data, swap: Mapping[str, str] | None = None, fitted: Mapping[str, float] | None = None
) -> list[Part]:
    """`swap` puts variants in the place of some experiments, and `fitted` other values in that of our thresholds."""
    assert claim.holds
    swap, others = swap or {}, data.fitted | dict(fitted or {})
    if claim.versus:
        first = with_exact_equilibria(claim, data, swap.get(claim.versus, claim.versus))
        others |= {f"other_{name}": values[0] for name, values in first.items()}
    parts = []
    for name in (swap.get(name, name) for name in claim.experiments):
        fields = with_exact_equilibria(claim, data, name)
        count = len(next(iter(fields.values())))
        fields = fields | {key: np.full(count, value) for key, value in others.items()}
        kept = value_of(claim.given, fields) == 1 if claim.given else np.ones(count, bool)
        for parameter, text in claim.within.items():
            low, high = ordered_range(text)
            kept &= value_of(f"{low!r} < {parameter} < {high!r}", fields) == 1
        fields = {key: values[kept] for key, values in fields.items()}
        parts.append(Part(name, np.flatnonzero(kept), fields, value_of(claim.holds, fields)))
    return parts


def pooled(parts: list[Part]) -> Floats:
    return np.concatenate([part.holds for part in parts])


def wanted(claim: Claim) -> float:
    """The value of the condition that speaks for the claim."""
    return 0.0 if claim.rows in ("none", "few") else 1.0


def verdict_of(claim: Claim, holds: Floats) -> str:
    count = len(holds)
    favourable, unknown = int((holds == wanted(claim)).sum()), int(np.isnan(holds).sum())
    if claim.rows in ("most", "few"):
        return (
            REPRODUCED if 2 * favourable > count else DIFFERS if 2 * (favourable + unknown) <= count > 0 else UNDECIDED
        )
    if claim.rows == "some" and favourable:
        return REPRODUCED
    if claim.rows != "some" and favourable + unknown < count:
        return DIFFERS
    if not count or unknown > UNSETTLED_SHARE * count:
        return UNDECIDED
    return DIFFERS if claim.rows == "some" else REPRODUCED


def one_run_decides(claim: Claim, verdict: str) -> bool:
    """Whether the verdict needs a single example or counterexample."""
    if claim.rows == "some":
        return verdict == REPRODUCED
    return claim.rows in ("all", "none") and verdict == DIFFERS


def judged(
    claim: Claim, data: Data, swap: Mapping[str, str] | None = None, fitted: Mapping[str, float] | None = None
) -> str:
    return verdict_of(claim, pooled(pool(claim, data, swap, fitted)))


def swaps(claim: Claim, data: Data, role: str) -> list[tuple[str, dict[str, str]]]:
    """Each variant of the claim's experiments with its note. Variants that share a note are taken together."""
    by_note: dict[str, dict[str, str]] = {}
    for name in [*claim.experiments, *filter(None, [claim.versus])]:
        for note, variant in data.variants(name, role):
            by_note.setdefault(note, {})[name] = variant
    return list(by_note.items())
