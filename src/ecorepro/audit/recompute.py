"""Work out one claim from nothing but the paper's folder."""

from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.audit.cells import judge_cells
from ecorepro.audit.claims import DIFFERS, REPRODUCED, ClaimRow
from ecorepro.audit.compare import Judged, completed
from ecorepro.audit.data import Data
from ecorepro.audit.ends import judge_ends
from ecorepro.audit.explain import audit
from ecorepro.audit.formula_claims import formula_row
from ecorepro.audit.longer_runs import run_longer
from ecorepro.audit.statements import judge_statement
from ecorepro.papers.paper import Paper
from ecorepro.papers.preset import Preset
from ecorepro.reading.errors import InputError, quoted


def recompute(paper: Paper, preset: Preset, claim_id: str, threads: int | None = None) -> ClaimRow:
    """Only the simulations that the claim rests on are run, and nothing is read from the results or written there."""
    own_id = claim_id.removeprefix(f"{paper.name}/")
    for formula in paper.formulas:
        if formula.id == own_id:
            return formula_row(formula, paper)
    data = Data(paper, preset, lambda simulation: simulate_whole(simulation, threads))
    statements = []
    for claim in paper.file.claims:
        if claim.id == own_id:
            run_longer(claim, data, threads)
            statements.append((judge_statement(claim, data), claim))
    judged = completed(Judged(statements, list(judge_ends(data, claim_id)), list(judge_cells(data, claim_id))), data)
    audit(judged, data, lambda row: row.claim_id == claim_id and row.verdict in (REPRODUCED, DIFFERS), threads)
    for row in judged.rows:
        if row.claim_id == claim_id:
            return row
    raise InputError(paper.folder, "", f"this paper no longer has the claim {quoted(claim_id)}.")
