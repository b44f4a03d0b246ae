"""A paper's formulas as rows of the audit."""

import pandas as pd

from ecorepro.audit.claims import DIFFERS, PROVED, REPRODUCED, UNDECIDED, ClaimRow, claims_frame
from ecorepro.audit.formulas import check_formula
from ecorepro.papers.formula import Formula
from ecorepro.papers.paper import Paper

_SHARED = ("item", "place", "says", "published", "computed", "verdict", "reading", "basis", "headline")
_HARDER = 2


def formula_claims(paper: Paper) -> pd.DataFrame:
    return claims_frame(formula_row(formula, paper) for formula in paper.formulas)


def formula_row(formula: Formula, paper: Paper) -> ClaimRow:
    result = check_formula(formula, paper)
    shared = {name: getattr(result, name) for name in (*_SHARED, "printed_tex", "derived_tex")}
    row = ClaimRow(f"{paper.name}/{result.id}", paper.name, kind="formula", **shared)
    row.assumptions = " ".join(formula.assumed)
    if result.proof:
        row.evidence_level, row.proof = PROVED, result.proof
    if row.verdict == DIFFERS:
        again = check_formula(formula, paper, effort=_HARDER).verdict
        row.recheck = f"With another seed and {_HARDER} times as long a search: {again}."
        if again == REPRODUCED:
            row.verdict = UNDECIDED
        else:
            row.set_causes(result.causes)
            row.finding, row.evidence = row.claim_id, [result.curve] if result.curve else []
    return row
