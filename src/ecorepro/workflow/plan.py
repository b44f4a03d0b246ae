"""Every task that the papers need under the settings, each with its fingerprint and its cost."""

from collections.abc import Sequence
from pathlib import Path

from ecorepro.models.model import model_files
from ecorepro.papers.paper import Paper
from ecorepro.papers.simulation import Simulation, simulations
from ecorepro.reading.locations import bundled_papers, visible
from ecorepro.table_files.table_file import SUFFIXES
from ecorepro.workflow.costs import audit_seconds, audit_shares, bundles, chunks, simulation_seconds
from ecorepro.workflow.fingerprints import NOT_SIMULATION_CODE, code_digest, digest, files_digest
from ecorepro.workflow.receipts import receipts_folder
from ecorepro.workflow.settings import Settings
from ecorepro.workflow.task import Task

STEP_MODULES = {
    step: f"ecorepro.workflow.steps.{module}"
    for module, steps in {
        "kernels": ["compile_kernels"],
        "simulate": ["simulate_bundle", "simulate_chunk", "join_chunks"],
        "collect": ["collect_data"],
        "sbml": ["export_sbml"],
        "compare": ["compare_claims"],
        "explain": ["explain_claims"],
        "formulas": ["check_formulas"],
        "claims": ["gather_claims"],
        "tables": ["write_tables"],
        "figures": ["draw_figures"],
        "evidence": ["draw_evidence"],
        "report": ["write_report"],
    }.items()
    for step in steps
}
"""Where each rule's function, which has the rule's name, is defined."""

# The standard preset's largest job peaks near 500 MB, and a cluster job also holds two Snakemake processes.
_BASE_MEGABYTES = 1000
_MEGABYTES_PER_ROW = 0.002


class Plan:
    """`tasks` maps (step, paper, part) to the task."""

    def __init__(self, settings: Settings, papers: Sequence[Paper]) -> None:
        self.settings = settings
        self.papers = list(papers)
        self.tasks: dict[tuple[str, str, str], Task] = {}
        self._preset = (settings.preset, settings.sizes.model_dump())
        kernels = self._add("compile_kernels", seconds=15 + 3 * sum(len(paper.models) for paper in papers))
        for paper in papers:
            self._add_paper(paper, self._add_simulations(paper))
        # The claims file records where a user's papers lie, so that a claim can be recomputed.
        places = [str(paper.folder) for paper in papers if paper.folder.parent != bundled_papers()]
        judged = self.select("explain_claims", "check_formulas")
        claims = self._add("gather_claims", material=places, needs=judged, seconds=5)
        shown = self.select("write_tables", "draw_figures", "draw_evidence", "export_sbml")
        self._add("write_report", material=self._preset, needs=[claims, *shown], after=[kernels], seconds=20)

    def select(self, *steps: str) -> list[Task]:
        return [task for task in self.tasks.values() if task.step in steps]

    def _add_simulations(self, paper: Paper) -> list[Task]:
        """Returns the tasks whose folders hold the paper's finished tables."""
        seconds = self.settings.chunk_seconds
        finished = []
        small: dict[str, list[Simulation]] = {}
        for simulation in simulations(paper, self.settings.sizes).values():
            cut = chunks(simulation, seconds)
            if len(cut) == 1:
                small.setdefault(simulation.experiment.model, []).append(simulation)
                continue
            parts = [
                self._add_simulation("simulate_chunk", paper, f"{simulation.name}/{u.start}-{u.stop}", [simulation], u)
                for u in cut
            ]
            finished.append(self._add_simulation("join_chunks", paper, simulation.name, [simulation], needs=parts))
        for model, of_model in small.items():
            for number, bundle in enumerate(bundles(of_model, seconds), 1):
                finished.append(self._add_simulation("simulate_bundle", paper, f"{model}-{number}", bundle))
        return finished

    def _add_simulation(
        self,
        step: str,
        paper: Paper,
        part: str,
        members: Sequence[Simulation],
        units: range = range(0),
        needs: Sequence[Task] = (),
    ) -> Task:
        all_units = sum(member.units for member in members)
        rows = len(units) or all_units
        seconds = sum(map(simulation_seconds, members)) * rows / all_units
        material = [(member.name, member.key) for member in members], units.start, units.stop
        fingerprint = digest(_simulation_code(), material)
        # Each preset keeps its simulations, so a quick look does not cost the hours of a full run.
        receipt = self._receipt(step, paper.name, f"{self.settings.preset}/{part}")
        task = Task(
            step=step,
            paper=paper.name,
            part=part,
            fingerprint=fingerprint,
            receipt=receipt,
            seconds=seconds / 20 if needs else seconds,
            megabytes=_BASE_MEGABYTES + _MEGABYTES_PER_ROW * rows,
            simulations=tuple(members),
            units=units,
            needs=tuple(needs),
        )
        self.tasks[step, paper.name, part] = task
        return task

    def _add_paper(self, paper: Paper, finished: Sequence[Task]) -> None:
        folder, name, sizes = paper.folder, paper.name, self.settings.sizes
        models = model_files(folder / "models")
        described = files_digest(folder, [folder / "paper.yaml", *models]), self._preset
        printed = described, files_digest(folder, visible(folder / "published", *SUFFIXES))
        algebra = files_digest(folder, [*visible(folder, ".yaml", ".yml"), *models])
        members = [member for task in finished for member in task.simulations]
        # How the work was cut does not change the numbers, and so stays out of the fingerprints downstream.
        simulated = _simulation_code(), sorted((member.name, member.key) for member in members)
        rows = max((member.units for member in members), default=0)
        cells = sum(len(printed_rows) for printed_rows in paper.cells.values())
        tested = audit_seconds(paper, members, sizes)
        count = audit_shares(paper, tested, self.settings.chunk_seconds)

        self._add("export_sbml", name, material=files_digest(folder, models), seconds=2)
        data = self._add("collect_data", name, material=(simulated, self._preset), after=finished, seconds=5)
        compared = self._add("compare_claims", name, material=printed, needs=[data], seconds=5, rows=rows)
        explained = [
            self._add("explain_claims", name, f"{n}-of-{count}", needs=[compared], seconds=tested / count, rows=rows)
            for n in range(1, count + 1)
        ]
        formulas = self._add("check_formulas", name, material=algebra, seconds=2 * len(paper.formulas))
        self._add("write_tables", name, needs=[compared], seconds=5)
        drawing = len(paper.file.figures) * (2 + rows / 20_000)
        self._add("draw_figures", name, material=described, needs=[data], seconds=drawing, rows=rows)
        self._add("draw_evidence", name, needs=[*explained, formulas], seconds=drawing + cells / 2, rows=rows)

    def _add(
        self,
        step: str,
        paper: str = "",
        part: str = "",
        *,
        material: object = None,
        seconds: float,
        needs: Sequence[Task] = (),
        after: Sequence[Task] = (),
        rows: int = 0,
    ) -> Task:
        """The fingerprints of `needs` go into the task's own; those of `after` do not."""
        fingerprints = [(task.paper, task.fingerprint) for task in needs]
        task = Task(
            step=step,
            paper=paper,
            part=part,
            fingerprint=digest(code_digest(STEP_MODULES[step]), material, fingerprints),
            receipt=self._receipt(step, paper, part),
            seconds=seconds,
            megabytes=_BASE_MEGABYTES + _MEGABYTES_PER_ROW * rows,
            needs=(*needs, *after),
        )
        self.tasks[step, paper, part] = task
        return task

    def _receipt(self, step: str, paper: str, part: str) -> Path:
        return Path(f"{receipts_folder(Path(self.settings.results)) / paper / step / part}.json")


def _simulation_code() -> str:
    return code_digest(STEP_MODULES["simulate_bundle"], NOT_SIMULATION_CODE)
