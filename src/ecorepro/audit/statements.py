"""Judge the statements of a paper's text and captions."""

from collections import Counter

import numpy as np

from ecorepro.analysis.classifier.describe import behaviour
from ecorepro.audit.claims import DIFFERS, REPRODUCED, UNDECIDED, UNTESTABLE, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.audit.pool import Part, judged, pool, pooled, swaps, verdict_of
from ecorepro.expressions.expression import parse_value
from ecorepro.papers.paper_file import Claim

_QUANTIFIERS = {
    "all": "in every run",
    "some": "in some run",
    "none": "in no run",
    "most": "in over half the runs",
    "few": "in under half the runs",
}
_QUOTED_FIELDS = ("min_", "max_", "span_", "mean_", "peaks_", "leads_", "star_", "other_", "attractors", "lyapunov_")
_YES_OR_NO = {"interior": "an interior equilibrium", "interior_stable": "a stable interior equilibrium"}
_LISTED = 3


def judge_statement(claim: Claim, data: Data) -> ClaimRow:
    paper = data.paper.name
    row = ClaimRow(
        f"{paper}/{claim.id}", paper, claim.item, "statement", claim.place, claim.says, claim.says, "", UNTESTABLE
    )
    row.headline, row.experiment = claim.headline, " ".join(claim.experiments)
    simulations = [data.simulations[name] for name in [*claim.experiments, *filter(None, [claim.versus])]]
    row.assume(
        [*claim.assumed, *(text for one in simulations for text in [*one.experiment.assumed, *one.model.assumed])]
    )
    if claim.untestable:
        row.computed = " ".join(filter(None, [claim.untestable, claim.damage]))
        row.reading = "illegible" if claim.damage else row.reading
        return row

    parts = pool(claim, data)
    row.verdict = verdict_of(claim, pooled(parts))
    row.computed = f"{describe_parts(claim, parts, data)} Tested as `{claim.holds}` {_QUANTIFIERS[claim.rows]}."
    others = [(f"`{text}`", judged(claim.model_copy(update={"holds": text}), data)) for text in claim.alternatives]
    others += [(f"“{note}”", judged(claim, data, swap)) for note, swap in swaps(claim, data, "alternative")]
    opposed = [name for name, verdict in others if {verdict, row.verdict} == {REPRODUCED, DIFFERS}]
    if opposed:
        row.computed += f" The verdict would be “{row.verdict}”, but does not survive the other choice {opposed[0]}."
        row.verdict = UNDECIDED
    elif others and row.verdict != UNDECIDED:
        agreeing = sum(verdict == row.verdict for _, verdict in others)
        row.computed += f" Other choices for what we assumed: {agreeing} of {len(others)} agree, and none disagrees."
    return row


def describe_parts(claim: Claim, parts: list[Part], data: Data) -> str:
    holds = pooled(parts)
    if not len(holds):
        return "No run lies in the stated range."
    kinds = {data.simulations[part.name].experiment.kind for part in parts}
    if kinds == {"basin"}:
        return " ".join(_describe_basin(part, data, named=len(parts) > 1) for part in parts[:_LISTED]) + _tally(
            holds, parts
        )
    rows = [data.table(part.name).iloc[part.rows] for part in parts]
    alone = len(parts) == 1 and kinds == {"orbit"}
    if alone:
        firsts = rows[0].drop_duplicates("attractor")
        seen = Counter[str]()
        for _, first in firsts.iterrows():
            seen[behaviour(first)] += int((rows[0]["attractor"] == first["attractor"]).sum())
    else:
        seen = Counter[str]()
        for frame in rows:
            for members in frame.groupby(["regime", frame["extinct"].map(" ".join)]).indices.values():
                seen[behaviour(frame.iloc[members[0]], brief=True)] += len(members)
    unit = "starts" if kinds == {"orbit"} else "points"
    if len(seen) == 1:
        listed = (f"All {len(holds)} {unit}: " if len(holds) > 1 else "") + next(iter(seen))
    else:
        listed = f"Of {len(holds)} {unit}: " + ", ".join(f"{count} {text}" for text, count in seen.most_common(_LISTED))
        listed += ", and others" * (len(seen) > _LISTED)
    return f"{listed[0].upper()}{listed[1:]}.{_numbers(claim, parts)}{_tally(holds, parts if not alone else [])}"


def _tally(holds: np.ndarray, parts: list[Part]) -> str:
    if len(holds) == 1 or not parts:
        return ""
    unknown = int(np.isnan(holds).sum())
    return f" The condition holds in {int((holds == 1).sum())} of {len(holds)}" + (
        f", with {unknown} undecided." if unknown else "."
    )


def _numbers(claim: Claim, parts: list[Part]) -> str:
    """The values of the fields that the condition measures."""
    texts = []
    for name in sorted(parse_value(claim.holds or "0").names):
        values = np.concatenate([part.fields[name] for part in parts])
        values = values[~np.isnan(values)]
        if not len(values):
            continue
        low, high = f"{values.min():.4g}", f"{values.max():.4g}"
        if name in _YES_OR_NO and low == high:
            texts.append(f"{'found' if values[0] else 'did not find'} {_YES_OR_NO[name]}")
        elif name.startswith(_QUOTED_FIELDS):
            texts.append(f"{name} = {low}" if low == high else f"{name} = {low} to {high}")
    return f" Measured: {'; '.join(texts)}." if texts else ""


def _describe_basin(part: Part, data: Data, named: bool) -> str:
    summary = data.table(part.name, "summary").iloc[0]
    exponent = f"{summary['uncertainty_exponent']:.2f} ± {summary['uncertainty_error']:.2f}"
    return (
        f"{part.name + ': a' if named else 'A'}ttractors: {summary['attractors']:.0f}; "
        f"{summary['diverging_share']:.0%} of the starts diverge or meet a pole; "
        f"basin entropy {summary['basin_entropy']:.3f}; "
        + ("no boundary." if np.isnan(summary["uncertainty_exponent"]) else f"uncertainty exponent {exponent}.")
    )
