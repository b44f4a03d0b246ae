"""Recheck the statements about basin pictures, and find why those that differ do."""

from dataclasses import replace
from functools import cache, partial

import numpy as np

from ecorepro.analysis.basins.pictures import RIDDLED_BELOW
from ecorepro.analysis.experiments.fields import Fields, value_of
from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.audit.causes.basin_solver import CrudePicture, converged_panel
from ecorepro.audit.causes.cause import Cause, enter_causes
from ecorepro.audit.causes.glimpses import Solver, crude_solvers
from ecorepro.audit.causes.printed import printed_causes
from ecorepro.audit.claims import DIFFERS, REPRODUCED, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.audit.plots import Panel
from ecorepro.audit.pool import Part, judged, one_run_decides, pool, verdict_of, wanted
from ecorepro.audit.recheck import enter_recheck
from ecorepro.audit.sentences.basins import BOUNDARY_FIELDS, COUNT_FIELDS
from ecorepro.audit.words import joined, spelled
from ecorepro.expressions.expression import parse_value
from ecorepro.papers.paper_file import Claim
from ecorepro.papers.simulation import Simulation

_COARSE = 25
_CLEARLY = 4
"""Standard errors."""


class BasinAudit:
    """Pictures are made again on a coarse grid. The uncertainty exponent does not depend on the grid."""

    def __init__(self, data: Data, threads: int | None) -> None:
        self.data, self.threads, self.solvers = data, threads, crude_solvers(data.paper.file.method)
        self.stricter = Data(data.paper, data.preset, lambda one: simulate_whole(_coarse_and_strict(one), threads))
        self._crude = cache(self._crude_picture)

    def _crude_picture(self, name: str, solver: Solver) -> CrudePicture:
        return CrudePicture(self.data.simulations[name], solver, self.data.paper.file.method, self.threads)

    def audit(self, row: ClaimRow, claim: Claim) -> None:
        parts = pool(claim, self.data)
        side = wanted(claim) if row.verdict == REPRODUCED else 1 - wanted(claim)
        part = next(part for part in parts if (part.holds == side).any())
        decisive = (
            claim.model_copy(update={"experiments": [part.name]}) if one_run_decides(claim, row.verdict) else claim
        )
        enter_recheck(row, judged(decisive, self.stricter) == row.verdict, f"on a grid of {_COARSE} × {_COARSE}")
        if row.verdict != DIFFERS:
            return
        names = parse_value(claim.holds or "0").names
        causes = printed_causes(claim, self.data) | {"solver": self._solver(claim, names, parts, part)}
        if not any(causes.values()):
            causes["contradicted"] = _contradiction(names, part.fields)
        enter_causes(row, causes, partial(self._picture, part.name, None))
        if row.cause == "unexplained" and names & COUNT_FIELDS:
            tried = "" if claim.versus else "A fixed step or a loose tolerance does not change that."
            row.explanation = joined(tried, "We cannot exclude an attractor whose basin lies between our starts.")

    def _solver(self, claim: Claim, names: frozenset[str], parts: list[Part], shown: Part) -> Cause | None:
        """Not for a comparison of two pictures, whose artefacts would fall in the printed order half the time."""
        if claim.versus or not names & (BOUNDARY_FIELDS | COUNT_FIELDS):
            return None
        for solver in self.solvers:
            fields = {part.name: part.fields | self._crude_fields(part.name, solver, names) for part in parts}
            holds = np.concatenate([value_of(claim.holds or "", own) for own in fields.values()])
            if verdict_of(claim, holds) == REPRODUCED:
                return self._solver_cause(shown.name, solver, fields[shown.name], names)
        return None

    def _crude_fields(self, name: str, solver: Solver, names: frozenset[str]) -> Fields:
        picture, fields = self._crude(name, solver), Fields()
        if names & BOUNDARY_FIELDS:
            fields |= {key: picture.boundary[key] for key in (*BOUNDARY_FIELDS, "uncertainty_error")}
        if names & COUNT_FIELDS:
            fields |= picture.counts(positive_only=names & COUNT_FIELDS == {"positive_attractors"})
        return fields

    def _solver_cause(self, name: str, solver: Solver, fields: Fields, names: frozenset[str]) -> Cause:
        clauses, exponent = [], fields["uncertainty_exponent"][0]
        if names & BOUNDARY_FIELDS:
            until, error = self._crude(name, solver).until, fields["uncertainty_error"][0]
            clauses.append(
                f"With {solver.words}, the starts that have diverged by t = {until:g} are interwoven with the rest "
                f"(uncertainty exponent {exponent:.2f} ± {error:.2f})."
            )
        if names & COUNT_FIELDS:
            count, positive = int(fields["attractors"][0]), int(fields["positive_attractors"][0])
            clauses.append(f"With {solver.words}, the starts end on {spelled(count)} different attractors.")
            if positive < count:
                clauses.append(f"Positive starts reach only {spelled(positive)} of them.")
        numbers = {"solver_exponent": exponent} if names & BOUNDARY_FIELDS else {}
        return Cause(joined(*clauses), partial(self._picture, name, solver), numbers)

    def _picture(self, name: str, solver: Solver | None) -> list[Panel]:
        labels = self.data.table(name)["attractor"].to_numpy()
        converged = converged_panel("The converged solution, in the long run", self.data.simulations[name], labels)
        return [self._crude(name, solver).panel(), converged] if solver else [converged]


def _coarse_and_strict(simulation: Simulation) -> Simulation:
    return replace(simulation, numerics=simulation.numerics.stricter(length=2), points=min(simulation.points, _COARSE))


def _contradiction(names: frozenset[str], fields: Fields) -> Cause | None:
    """Not finding a second attractor proves nothing, but a measured exponent does."""
    exponent, error = fields["uncertainty_exponent"][0], fields["uncertainty_error"][0]
    if names <= BOUNDARY_FIELDS and exponent - _CLEARLY * error > RIDDLED_BELOW:
        return Cause(
            "We followed the boundary far below the size of a pixel, and no cruder solver gives the printed one."
        )
    return None
