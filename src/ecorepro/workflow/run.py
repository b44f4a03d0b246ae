"""What the Snakefile and its rules know of one run: the settings, and the papers with their plans."""

import json
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from snakemake.settings.types import DeploymentMethod

from ecorepro.papers.paper import Paper, find_papers, load_paper
from ecorepro.reading.errors import InputError, Problem, collect, unknown
from ecorepro.reading.locations import bundled_papers
from ecorepro.workflow import checks
from ecorepro.workflow.conda import python_in_conda
from ecorepro.workflow.digests import digest
from ecorepro.workflow.plan import Plan
from ecorepro.workflow.results_folder import check_usable
from ecorepro.workflow.settings import load_settings


class Run:
    """One invocation of Snakemake. Bad settings or papers end it with their message alone."""

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        self.workflow = workflow
        self.is_module = not workflow.modifier.is_main_snakefile()
        self.config_files = [] if self.is_module else list(workflow.overwrite_configfiles or ())
        self._earlier_rules = set(map(id, workflow.rules))
        with refusing():
            if sys.platform == "win32":
                raise InputError("", "", "the workflow does not run on Windows itself. Run it in WSL 2.")
            self.settings = load_settings(config, self.config_files)
            self.results = Path(self.settings.results)
            # Where the results really lie: a module's prefix goes before each path of a rule.
            self.folder = Path(workflow.modifier.modify_path(f"{self.results}/", "output")).absolute()
            self.plans = self._loaded = self._plan_papers()
            if workflow.is_main_process:
                check_usable(shortened(self.folder), self.papers)
        if not workflow.is_main_process:
            # Snakemake does not pass --resources on to a node, where a group must still keep to the CPUs of one job.
            workflow.register_resource("turns", 1)
        self.preset_json = json.dumps({self.settings.preset: self.settings.sizes.model_dump(mode="json")})
        self.paper_pattern = "|".join(map(re.escape, self.plans))

    @property
    def papers(self) -> list[Paper]:
        return [plan.paper for plan in self.plans.values()]

    def plans_of(self, wildcards: Any) -> list[Plan]:
        """That of the wildcard `paper`, or else those of all the chosen papers."""
        name = wildcards.get("paper")
        return [self._loaded[name]] if name else list(self.plans.values())

    def files(self, wildcards: Any, pattern: str) -> list[Path]:
        """The files in the papers' folders that match, such as `models/*`."""
        return [
            path
            for plan in self.plans_of(wildcards)
            for path in plan.sources
            if fnmatchcase(path.relative_to(plan.paper.folder).as_posix(), pattern)
        ]

    def digests(self, paths: Iterable[Path]) -> list[str]:
        entries = {path: entry for plan in self._loaded.values() for path, entry in plan.sources.items()}
        return [entries[path] for path in paths]

    def places(self) -> list[str]:
        """An entry for the folder of each paper that is not bundled."""
        own = [paper for paper in self.papers if paper.folder.absolute().parent != bundled_papers()]
        return [f"place of {paper.name}={digest(str(paper.folder.absolute()))}" for paper in own]

    def python(self) -> list[str]:
        """The words that start Python in a job."""
        if DeploymentMethod.CONDA in self.workflow.deployment_settings.deployment_method:
            return python_in_conda(Path(self.workflow.persistence.aux_path))
        return [sys.executable, "-P"]

    def rules(self) -> list[Any]:
        """Those of this workflow that are defined so far, under whatever names another workflow has given them."""
        added = [rule for rule in self.workflow.rules if id(rule) not in self._earlier_rules]
        return [rule for rule in added if checks.has_receipt(rule)]

    def receipts(self) -> list[str]:
        """The path of every job's receipt."""
        shared: list[checks.RuleJob] = [(rule, {}) for rule in self.rules() if not rule.wildcard_names]
        of_papers = [job for plan in self.plans.values() for job in self._jobs_of(plan)]
        return [str(checks.receipt_path(*job)) for job in (*of_papers, *shared)]

    def choose_papers(self) -> list[str]:
        """With `only`, another paper still takes part if that costs nothing, so that the report does not lose it."""
        only = self.settings.only or self._loaded
        self.plans = {
            name: plan
            for name, plan in self._loaded.items()
            if name in only or all(checks.is_current(*job) for job in self._jobs_of(plan))
        }
        return list(self.plans)

    def check_receipts(self) -> None:
        # Inside a cluster job the work is already chosen, and other jobs are writing receipts.
        if self.workflow.is_main_process:
            for rule in self.rules():
                checks.watch(self.workflow, rule)

    def _jobs_of(self, plan: Plan) -> list[checks.RuleJob]:
        rules = [rule for rule in self.rules() if rule.wildcard_names]
        return [(rule, wildcards) for rule in rules for wildcards in plan.wildcards(rule.wildcard_names)]

    def _plan_papers(self) -> dict[str, Plan]:
        found = find_papers(Path(self.settings.papers).resolve())
        # Short paths are easier to read, but a module's prefix would be put before them.
        folders = {folder.name: folder if self.is_module else shortened(folder) for folder in found}
        only = self.settings.only or list(folders)
        problems = [Problem("", "", unknown("paper", name, folders)) for name in only if name not in folders]
        plans = {}
        for name, folder in folders.items():
            if name in only or (self.folder / name).is_dir():
                with collect(problems if name in only else []):
                    plans[name] = Plan(self._checked_paper(folder), self.settings)
        if problems:
            raise InputError.of(problems)
        return plans

    def _checked_paper(self, folder: Path) -> Paper:
        paper = load_paper(folder)
        if self.workflow.is_main_process:
            from ecorepro.report.findings.texts import read_texts

            read_texts(paper)  # only the last jobs read these, and a mistake in them should not wait for that
            for warning in (warning for model in paper.models.values() for warning in model.warnings):
                print(f"Warning: {warning}", file=sys.stderr)
        return paper


def shortened(path: Path) -> Path:
    """Relative, if it lies inside the working folder."""
    return path.relative_to(Path.cwd()) if Path.cwd() in path.parents else path


@contextmanager
def refusing() -> Iterator[None]:
    """Turn an InputError into an exit, which Snakemake lets through without a traceback."""
    try:
        yield
    except InputError as error:
        print(error, file=sys.stderr)
        raise SystemExit(2) from None
