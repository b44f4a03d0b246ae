"""Settle statements about equilibria and persistence by exact algebra, where that can be done."""

from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from ecorepro.analysis.experiments.fields import Fields
from ecorepro.audit.claims import DIFFERS, PROVED, REPRODUCED, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.audit.words import listed
from ecorepro.expressions.expression import parse_value
from ecorepro.models.model import Model
from ecorepro.papers.paper_file import Claim

# SymPy is imported only when a statement needs it.
if TYPE_CHECKING:
    from ecorepro.analysis.proofs.equilibria import ExactSystem
    from ecorepro.audit.pool import Part

EXACT_FIELDS = {"interior", "interior_stable", "other_interior", "other_interior_stable"}
MOST_SYSTEMS = 8
"""A statement about more sets of parameter values than this, such as a map, is left to the numerical answer."""


def with_exact_equilibria(claim: Claim, data: Data, simulation: str) -> Fields:
    """Its fields, corrected where Newton's method missed an interior equilibrium or rounding decided its stability."""
    model, fields = data.simulations[simulation].model, data.fields(simulation)
    if not _names(claim) & EXACT_FIELDS or "interior" not in fields:
        return fields
    corrected = ["interior", "interior_stable", *(f"star_{name}" for name in model.variables)]
    fields = fields | {name: np.array(fields[name]) for name in corrected}
    for system, rows in _systems(model, fields):
        if system is None or not system.interior:
            continue
        best = max(system.interior, key=lambda equilibrium: equilibrium.stability.is_stable)
        wrong = rows & ((fields["interior"] != 1) | (fields["interior_stable"] != best.stability.is_stable))
        fields["interior"][wrong], fields["interior_stable"][wrong] = 1, best.stability.is_stable
        state = {variable.name: float(value) for variable, value in best.state.items()}
        for name in model.variables:
            fields[f"star_{name}"][wrong] = state.get(name, 0.0)
    return fields


def add_proof(row: ClaimRow, claim: Claim, parts: "list[Part]", data: Data) -> None:
    """Mark the row as proved, and say what was proved, if its verdict rests on exact results alone."""
    models = [data.simulations[part.name].model for part in parts]
    pools = [(model, part.fields) for model, part in zip(models, parts, strict=True) if len(part.rows)]
    if row.verdict not in (REPRODUCED, DIFFERS) or not pools or any("interior" not in fields for _, fields in pools):
        return
    names = _names(claim) - {name for model in models for name in model.parameters}
    if names and names <= EXACT_FIELDS:
        if claim.versus:
            other = with_exact_equilibria(claim, data, claim.versus)
            pools.append((data.simulations[claim.versus].model, {name: values[:1] for name, values in other.items()}))
        proofs = [_of_equilibria(model, fields, names) for model, fields in pools]
    elif _says_all_persist(claim, row.verdict) and len(pools) == 1:
        proofs = [_of_lost_species(*pools[0], for_some_start=claim.rows == "some")]
    else:
        return
    if all(proofs):
        row.evidence_level, row.proof = PROVED, " ".join(dict.fromkeys(proofs))


def _says_all_persist(claim: Claim, verdict: str) -> bool:
    """Only a claim of persistence that fails can be settled: a stable equilibrium says nothing of distant starts."""
    is_plain = (claim.holds or "").strip() == "coexist" and not claim.given
    return is_plain and claim.rows in ("all", "some") and verdict == DIFFERS


def _of_equilibria(model: Model, fields: Fields, names: set[str]) -> str:
    from ecorepro.analysis.proofs import wording

    sentences = []
    for system, rows in _systems(model, fields):
        # Newton's method may count an equilibrium as interior though a variable that is no population is zero there.
        if system is None or (fields["interior"][rows] != bool(system.interior)).any():
            return ""
        sentences += [wording.setting(system), wording.census(system)]
        if any(name.endswith("_stable") for name in names) and system.interior:
            sentences += map(wording.equilibrium_stability, system.interior)
            sentences.append("That is a local result, about starts near the equilibrium.")
    return " ".join(filter(None, sentences))


def _of_lost_species(model: Model, fields: Fields, for_some_start: bool) -> str:
    """A stable equilibrium that lacks what the runs lose."""
    from ecorepro.analysis.proofs import wording

    systems = _systems(model, fields)
    system = systems[0][0] if len(systems) == 1 else None
    # Around an interior equilibrium, starts that were not tried may well keep every species.
    if system is None or (for_some_start and system.interior):
        return ""
    for equilibrium in system.boundary[0]:
        is_lost = np.all([fields[f"extinct_{name}"] == 1 for name in equilibrium.lacking], axis=0)
        if equilibrium.stability.is_stable and is_lost.any():
            conclusion = (
                f"Every positive start near enough to it therefore loses {listed(equilibrium.lacking)}, so the "
                "system is not persistent. The proof says nothing of starts further away: those were simulated."
            )
            sentences = [wording.setting(system), wording.census(system), wording.equilibrium_stability(equilibrium)]
            return " ".join(filter(None, [*sentences, conclusion]))
    return ""


def _names(claim: Claim) -> set[str]:
    return {name for text in (claim.holds, claim.given) if text for name in parse_value(text).names}


def _systems(model: Model, fields: Fields) -> "list[tuple[ExactSystem | None, np.ndarray]]":
    """Each distinct system, with the rows that have it. Of a start, only the signs matter."""
    columns = [np.sign(fields[name]) if name in model.variables else fields[name] for name in model.inputs]
    distinct, index = np.unique(np.column_stack(columns), axis=0, return_inverse=True)
    if len(distinct) > MOST_SYSTEMS:
        return [(None, np.ones(len(index), bool))]
    return [(_solved(model, tuple(values.tolist())), index == place) for place, values in enumerate(distinct)]


@lru_cache(maxsize=256)
def _solved(model: Model, values: tuple[float, ...]) -> "ExactSystem | None":
    from ecorepro.analysis.proofs.equilibria import solved_system

    return solved_system(model, dict(zip(model.inputs, values, strict=True)))
