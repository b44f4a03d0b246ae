"""How one paper's work is cut into jobs."""

import math
from collections.abc import Iterable, Mapping

from ecorepro.papers.paper import Paper
from ecorepro.papers.simulation import Simulation, simulations
from ecorepro.workflow.costs import audit_seconds, simulation_seconds
from ecorepro.workflow.digests import paper_sources
from ecorepro.workflow.settings import Settings

_SHORTEST_JOB = 45.0
"""Seconds. Starting a job takes about one, and a job of the audit then judges every claim again."""
_LONGEST_JOB = 300.0
_PARTS = 8
"""Between those limits, a piece of work is cut into this many jobs."""


class Plan:
    """A large simulation is cut into chunks. The small ones of each model are packed into bundles.

    The paper's claims are dealt into shares for the search for causes. Each name here is the value of a wildcard.
    """

    def __init__(self, paper: Paper, settings: Settings) -> None:
        self.paper = paper
        self.sources = paper_sources(paper.folder)
        self.simulations = simulations(paper, settings.sizes)
        self._seconds = settings.chunk_seconds

        self.chunks: dict[str, dict[str, range]] = {}
        small: dict[str, list[Simulation]] = {}
        for name, simulation in self.simulations.items():
            cut = self._cut(simulation)
            if len(cut) > 1:
                self.chunks[name] = {f"{units.start}-{units.stop}": units for units in cut}
            else:
                small.setdefault(simulation.experiment.model, []).append(simulation)
        self.bundles = {
            f"{model}-{number}": bundle
            for model, members in small.items()
            for number, bundle in enumerate(self._packed(members), 1)
        }

        self.audit_seconds = audit_seconds(paper, self.simulations.values(), settings.sizes)
        printed = len(paper.file.claims) + sum(map(len, paper.cells.values())) + sum(map(len, paper.ends.values()))
        count = max(1, min(self._job_count(self.audit_seconds), printed // 2))
        self.shares = [f"{number}-of-{count}" for number in range(1, count + 1)]

    def wildcards(self, names: set[str]) -> list[dict[str, str]]:
        """Those of each of the paper's jobs in a rule that has wildcards of these names."""
        if "units" in names:
            parts = [{"simulation": name, "units": units} for name, cut in self.chunks.items() for units in cut]
        elif "simulation" in names:
            parts = [{"simulation": name} for name in self.chunks]
        elif "bundle" in names:
            parts = [{"bundle": name} for name in self.bundles]
        elif "share" in names:
            parts = [{"share": name} for name in self.shares]
        else:
            parts = [{}]
        return [{"paper": self.paper.name, **part} for part in parts]

    def simulations_of(self, wildcards: Mapping[str, str]) -> list[Simulation]:
        """Those of a bundle, of a chunk or a join, or else all."""
        if bundle := wildcards.get("bundle"):
            return self.bundles[bundle]
        if name := wildcards.get("simulation"):
            return [self.simulations[name]]
        return list(self.simulations.values())

    def _cut(self, simulation: Simulation) -> list[range]:
        """Equal stretches of units. The cut depends on this simulation alone, so that no other edit moves it."""
        units = simulation.units
        # The searches of a range share their lanes, so apart they would each take as long as all together.
        # A threshold is found along branches, which are followed in one piece.
        most = 1 if simulation.experiment.kind in ("range", "threshold") else units
        count = max(1, min(self._job_count(simulation_seconds(simulation)), most))
        return [range(units * number // count, units * (number + 1) // count) for number in range(count)]

    def _packed(self, members: Iterable[Simulation]) -> list[list[Simulation]]:
        """Consecutive simulations, as many together as fit in one job."""
        packed: list[list[Simulation]] = []
        for simulation in members:
            if packed and sum(map(simulation_seconds, [*packed[-1], simulation])) <= (self._seconds or _SHORTEST_JOB):
                packed[-1].append(simulation)
            else:
                packed.append([simulation])
        return packed

    def _job_count(self, total: float) -> int:
        return math.ceil(total / (self._seconds or min(max(total / _PARTS, _SHORTEST_JOB), _LONGEST_JOB)))
