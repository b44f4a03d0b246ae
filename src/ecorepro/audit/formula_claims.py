"""A paper's formulas as rows of the audit."""

import pandas as pd

from ecorepro.analysis.algebra.decide import decide
from ecorepro.audit.claims import (
    CONSISTENCY,
    DIFFERS,
    ILLUSTRATION,
    NUMERICS,
    PROVED,
    REPRODUCED,
    SOLVED,
    UNDECIDED,
    ClaimRow,
    claims_frame,
)
from ecorepro.audit.formulas import check_formula, is_consistency_check
from ecorepro.papers.formula import Formula
from ecorepro.papers.paper import Paper

_SHARED = ("item", "place", "says", "published", "computed", "verdict", "reading", "basis", "headline")
_HARDER = 2
_SECOND_SEARCH = {
    DIFFERS: "it fails again",
    UNDECIDED: "the search was inconclusive, but the first counterexample stands",
    REPRODUCED: "no counterexample was found",
}


def formula_claims(paper: Paper) -> pd.DataFrame:
    return claims_frame(formula_row(formula, paper) for formula in paper.formulas)


def formula_row(formula: Formula, paper: Paper) -> ClaimRow:
    result = check_formula(formula, paper)
    shared = {name: getattr(result, name) for name in (*_SHARED, "printed_tex", "derived_tex")}
    row = ClaimRow(f"{paper.name}/{result.id}", paper.name, kind="formula", **shared)
    row.assumptions, row.found = " ".join(formula.assumed), result.gist
    row.note = formula.damage or ""
    if is_consistency_check(formula):
        row.scope = CONSISTENCY
    if paper.file.illustration:
        row.scope = ILLUSTRATION
    if row.verdict == DIFFERS and formula.kind != "numbers":
        again = decide(formula, paper.models, _HARDER, is_brief=True).verdict
        row.recheck = f"With other random values, and twice as many, {_SECOND_SEARCH[again]}."
        if again == REPRODUCED:
            row.verdict = UNDECIDED
    if row.verdict == DIFFERS:
        row.set_causes(result.causes)
        if not result.causes and is_consistency_check(formula):
            row.explanation = "The numbers alone do not show which is meant, or whether our copy misread one."
        row.finding, row.evidence = row.claim_id, [result.curve] if result.curve else []
    if row.verdict == UNDECIDED:
        row.doubt = NUMERICS
    elif result.proof:
        row.evidence_level, row.proof = PROVED, result.proof
    elif row.verdict == DIFFERS or formula.kind not in (None, "condition", "hurwitz"):
        row.evidence_level = SOLVED  # a condition that is reproduced has only survived a search
    return row
