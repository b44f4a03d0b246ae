"""Recheck the statements about basin pictures, and find why those that differ do."""

from dataclasses import replace
from functools import cache

import numpy as np

from ecorepro.analysis.basins.measures import Labels
from ecorepro.analysis.basins.pictures import RIDDLED_BELOW, basin_runs, picture_measures
from ecorepro.analysis.experiments.fields import Fields, value_of
from ecorepro.analysis.experiments.points import grid_points
from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.audit.claims import DIFFERS, REPRODUCED, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.audit.explain_statements import printed_causes
from ecorepro.audit.plots import Panel, panel
from ecorepro.audit.pool import judged, pool, verdict_of, wanted
from ecorepro.audit.recheck import enter_recheck
from ecorepro.audit.trials import solver_settings
from ecorepro.engine.runs import Floats
from ecorepro.expressions.expression import parse_value
from ecorepro.papers.paper_file import Claim
from ecorepro.papers.simulation import Simulation

_COARSE = 25
_ESCAPE_TIME_STEPS = 200
_MOST_FIXED_STEPS = 50_000
_BOUNDARY_FIELDS = {"fractal", "riddled", "uncertainty_exponent"}


class BasinAudit:
    """Pictures are made again on a coarse grid. The uncertainty exponent does not depend on the grid."""

    def __init__(self, data: Data, threads: int | None) -> None:
        self.data, self.threads = data, threads
        self.stricter = Data(
            data.paper, data.preset, lambda one: simulate_whole(self._coarse(one, strict=True), threads)
        )
        self._escapes = cache(self._escape_picture)

    @staticmethod
    def _coarse(simulation: Simulation, strict: bool) -> Simulation:
        numerics = simulation.numerics.stricter(length=2) if strict else simulation.numerics
        return replace(simulation, numerics=numerics, points=min(simulation.points, _COARSE))

    def audit(self, row: ClaimRow, claim: Claim) -> None:
        parts = pool(claim, self.data)
        side = wanted(claim) if row.verdict == REPRODUCED else 1 - wanted(claim)
        part = next(part for part in parts if (part.holds == side).any())
        one_is_enough = claim.rows in ("all", "none", "some") and (claim.rows == "some") == (row.verdict == REPRODUCED)
        again = judged(claim.model_copy(update={"experiments": [part.name]}) if one_is_enough else claim, self.stricter)
        enter_recheck(row, again == row.verdict, f"on a grid of {_COARSE} × {_COARSE}")
        if row.verdict == DIFFERS:
            causes = printed_causes(claim, self.data) | self._solver(claim)
            row.set_causes(causes or self._contradiction(claim, part.fields))
            row.finding, row.evidence = row.claim_id, [self._section(part.name)]

    def _solver(self, claim: Claim) -> dict[str, str]:
        if not parse_value(claim.holds or "0").names & _BOUNDARY_FIELDS:
            return {}
        for solver, settings in solver_settings(self.data.paper.file.method).items():
            fields = [part.fields | self._escapes(part.name, *settings) for part in pool(claim, self.data)]
            if verdict_of(claim, np.concatenate([value_of(claim.holds or "", one) for one in fields])) == REPRODUCED:
                exponent, error = fields[0]["uncertainty_exponent"][0], fields[0]["uncertainty_error"][0]
                return {
                    "solver": f"With {solver}, the boundary of the starts that diverge has an uncertainty "
                    f"exponent of {exponent:.2f} ± {error:.2f}."
                }
        return {}

    def _escape_picture(self, name: str, rtol: float, step: float | None) -> Fields:
        """The boundary between the starts that diverge early and the rest, under another solver."""
        simulation = self._coarse(self.data.simulations[name], strict=False)
        grid = grid_points(simulation, np.arange(simulation.units))
        probe = basin_runs(simulation, grid, simulation.numerics.rtol)
        probe.advance(1e9, _ESCAPE_TIME_STEPS)
        until = min(float(np.quantile(probe.time, 0.9)), _MOST_FIXED_STEPS * (step or np.inf))

        def label_of(points: Floats) -> Labels:
            runs = basin_runs(simulation, dict(zip(grid, points.T, strict=True)), rtol, step)
            runs.advance(until, _MOST_FIXED_STEPS if step else 20 * _ESCAPE_TIME_STEPS)
            return runs.failed.astype(int)

        points = np.stack(list(grid.values()), axis=1)
        measures = picture_measures(simulation, points, label_of(points), label_of)
        return {key: np.array([measures[key]]) for key in (*_BOUNDARY_FIELDS, "uncertainty_error")}

    @staticmethod
    def _contradiction(claim: Claim, fields: Fields) -> dict[str, str]:
        """Not finding a second attractor proves nothing, but a measured exponent does."""
        names = parse_value(claim.holds or "0").names
        exponent, error = fields["uncertainty_exponent"][0], fields["uncertainty_error"][0]
        if not names <= _BOUNDARY_FIELDS or not exponent - 4 * error > RIDDLED_BELOW:
            return {}
        return {
            "contradicted": f"Far below the size of a pixel, the uncertainty exponent is {exponent:.2f} ± {error:.2f}. "
            "It is 1 for a smooth boundary and near 0 for a riddled basin."
        }

    def _section(self, name: str) -> Panel:
        """The outcomes along the line of the picture that crosses the most boundaries."""
        rows, (first, second) = self.data.table(name), self.data.simulations[name].axes
        changes = rows.groupby(first)["attractor"].agg(lambda labels: (labels.clip(lower=-1).diff().abs() > 0).sum())
        line = rows[rows[first] == changes.idxmax()]
        title = f"The line with the most crossings, {first} = {changes.idxmax():.4g}"
        series = {
            "attractor, from 1; 0 diverges": (line["attractor"].clip(lower=-1) + 1)
            .where(line["attractor"] != -1)
            .to_numpy()
        }
        return panel(title, second, line[second].to_numpy(), series, points=True)
