"""What the Snakefile and its rules know of one run: the settings, the papers, and what to do at its start and end."""

import atexit
import json
import shutil
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import Any

from snakemake.logging import logger
from snakemake.settings.types import DeploymentMethod

from ecorepro.papers.paper import Paper, find_papers, load_paper
from ecorepro.reading.errors import InputError, Problem, collect, unknown
from ecorepro.reading.locations import bundled_papers, project_root
from ecorepro.workflow import changes, checks, code, results_folder
from ecorepro.workflow.conda import python_in_conda
from ecorepro.workflow.digests import digest, file_digest
from ecorepro.workflow.plan import Plan
from ecorepro.workflow.receipts import results_holding
from ecorepro.workflow.settings import load_settings

_NEARLY_FULL = 20_000_000
"""Bytes."""
_AGAIN = "Run the same command again: finished jobs are kept."
_NAMES_SHOWN = 12


class Run:
    """One invocation of Snakemake. Bad settings or papers end it with their message alone."""

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        self._workflow = workflow
        self._earlier_rules = set(map(id, workflow.rules))
        self._is_module = not workflow.modifier.is_main_snakefile()
        config_files = () if self._is_module else workflow.overwrite_configfiles or ()
        self._config_files = [project_root() / "config" / "config.yaml", *map(Path, config_files)]
        self._config_digests = self._read_config_digests()
        with _refusing():
            if sys.platform == "win32":
                raise InputError("", "", "the workflow does not run on Windows itself. Run it in WSL 2.")
            self.settings = load_settings(config, config_files)
            self.results = Path(self.settings.results)
            # A module's prefix goes before each path of a rule, and so before the folder that they share.
            self._folder = Path(workflow.modifier.modify_path(f"{self.results}/", "output")).absolute()
            self._plans = self._plan_papers()
            if workflow.is_main_process:
                results_folder.check_usable(self._shown(self._folder), [plan.paper for plan in self._plans.values()])
        self.preset_json = json.dumps({self.settings.preset: self.settings.sizes.model_dump(mode="json")})

    # For the rules.

    def plans_of(self, wildcards: Any) -> list[Plan]:
        """That of the wildcard `paper`, or else all."""
        name = wildcards.get("paper")
        if name is None:
            return list(self._plans.values())
        if name not in self._plans:
            with _refusing():
                raise InputError("", "", unknown("paper", name, self._plans))
        return [self._plans[name]]

    def files(self, wildcards: Any, pattern: str) -> list[Path]:
        """The files in the papers' folders that match, such as `models/*`."""
        return [
            path
            for plan in self.plans_of(wildcards)
            for path in plan.sources
            if fnmatchcase(path.relative_to(plan.paper.folder).as_posix(), pattern)
        ]

    def digests(self, paths: Iterable[Path]) -> list[str]:
        entries = {path: entry for plan in self._plans.values() for path, entry in plan.sources.items()}
        return [entries[path] for path in paths]

    def places(self) -> list[str]:
        folders = {name: plan.paper.folder.absolute() for name, plan in self._plans.items()}
        return [f"place of {name}={digest(str(at))}" for name, at in folders.items() if at.parent != bundled_papers()]

    def python(self) -> list[str]:
        """The words that start Python in a job."""
        if DeploymentMethod.CONDA in self._workflow.deployment_settings.deployment_method:
            return python_in_conda(Path(self._workflow.persistence.aux_path))
        return [sys.executable, "-P"]

    def receipts(self) -> list[str]:
        return [str(checks.receipt_path(*job)) for job in self._jobs(self._plans.values(), shared_too=True)]

    # For the Snakefile.

    def choose_papers(self) -> list[str]:
        """With `only`, another paper still takes part if that costs nothing, so that the report does not lose it."""
        if self.settings.only and self._workflow.is_main_process:
            for name, plan in list(self._plans.items()):
                if name not in self.settings.only and not all(checks.is_current(*job) for job in self._jobs([plan])):
                    del self._plans[name]
        return list(self._plans)

    def check_receipts(self) -> None:
        # Inside a cluster job the work is already chosen, and other jobs are writing receipts.
        if self._workflow.is_main_process:
            for rule in self._rules():
                checks.watch(self._workflow, rule)
            if not self._is_module:
                atexit.register(self._print_ending)

    def start(self) -> None:
        dag, folder = self._workflow.dag, self._shown(self._folder)
        with _refusing():
            results_folder.lock(folder)
        ours = [job for job in dag.jobs if checks.has_receipt(job.rule)]
        results_folder.date_none_ahead(folder, {path for job in ours for path in (*job.input, *job.products())})
        if not self._workflow.touch:
            results_folder.withdraw_other_presets(folder, self.settings.preset)
        if causes := self._causes():
            logger.warning(causes)
        expected = {job.jobid: job.resources.get("expected_seconds", 0) for job in dag.needrun_jobs()}
        minutes = sum(expected.values()) / 60
        logger.info(f"Expected time on one core: {minutes:.1f} min", extra={"expected_seconds": expected})

    def finish(self) -> None:
        if self._workflow.touch:
            for job in self._finished_jobs():
                checks.accept(job, self.settings.preset)
        results_folder.remove_leftovers(self._folder, [plan.paper for plan in self._plans.values()])
        if self._report_edits():
            raise SystemExit(1)
        if self._has_report():
            changes.write_snapshot(self._snapshot, self._folder)

    def fail(self) -> None:
        self._report_edits()
        # A job on a full disk may be unable to write even its log.
        if (free := shutil.disk_usage(self._folder).free) < _NEARLY_FULL:
            logger.error(f"{self.results}: the disk is full, with {free // 1000} kB free. Make room. {_AGAIN}")

    def _plan_papers(self) -> dict[str, Plan]:
        found = find_papers(Path(self.settings.papers).resolve())
        # Short paths are easier to read, but a module's prefix would be put before them.
        folders = {folder.name: folder if self._is_module else self._shown(folder) for folder in found}
        only = self.settings.only or list(folders)
        problems = [Problem("", "", unknown("paper", name, folders)) for name in only if name not in folders]
        plans = {}
        for name, folder in folders.items():
            if name in only or (self._folder / name).is_dir():
                with collect(problems if name in only else []):
                    plans[name] = Plan(self._checked_paper(folder), self.settings)
        if problems:
            raise InputError.of(problems)
        return plans

    def _checked_paper(self, folder: Path) -> Paper:
        paper = load_paper(folder)
        if self._workflow.is_main_process:
            from ecorepro.report.findings.texts import read_texts

            read_texts(paper)  # only the last jobs read these, and a mistake in them should not wait for that
        return paper

    def _rules(self) -> list[Any]:
        rules = self._workflow.rules
        return [rule for rule in rules if id(rule) not in self._earlier_rules and checks.has_receipt(rule)]

    def _jobs(self, plans: Iterable[Plan], shared_too: bool = False) -> Iterator[tuple[Any, checks.Wildcards]]:
        for rule in self._rules():
            if rule.wildcard_names:
                yield from ((rule, wildcards) for plan in plans for wildcards in plan.wildcards(rule.wildcard_names))
            elif shared_too:
                yield rule, {}

    def _finished_jobs(self) -> list[Any]:
        jobs = [job for job in self._workflow.dag.finished_jobs if checks.has_receipt(job.rule)]
        return [job for job in jobs if results_holding(Path(job.output.receipt)).absolute() == self._folder]

    @cached_property
    def _snapshot(self) -> changes.Snapshot:
        """Of what the jobs were planned from."""
        papers = {name: list(plan.sources.values()) for name, plan in self._plans.items()}
        return changes.take_snapshot(self.settings, ()) | papers

    def _causes(self) -> str:
        names = changes.changed_names(changes.read_snapshot(self._folder), self._snapshot)
        return f"Changed since the last report: {_listed(names)}." if names else ""

    def _read_config_digests(self) -> dict[Path, str]:
        return {path: file_digest(path) for path in self._config_files if path.is_file()}

    def _report_edits(self) -> bool:
        """Say which inputs were edited since the run began, and return whether any was."""
        configs = self._read_config_digests()
        edited = [str(self._shown(path)) for path, was in self._config_digests.items() if configs.get(path) != was]
        code.forget()
        current: set[str] = set()
        try:
            now = changes.take_snapshot(self.settings, [plan.paper.folder.absolute() for plan in self._plans.values()])
            edited += changes.changed_names(self._snapshot, now)
            current = {entry for step in code.STEPS for entry in code.step_digests(step)}
        except InputError:  # half-way through an edit
            edited.append(changes.CODE)
        # A job checks its paper's files for itself, but it may have run with either version of the code.
        for job in self._finished_jobs():
            if not current.issuperset(job.params.code):
                Path(job.output.receipt).unlink(missing_ok=True)
        if edited:
            self._is_outdated = True
            logger.error(f"Edited during the run: {_listed(edited)}. The results are not up to date. {_AGAIN}")
        return bool(edited)

    _is_outdated = False

    def _has_report(self) -> bool:
        dag = self._workflow.dag
        is_wanted = any("page" in dict(job.output.items()) for job in dag.jobs if checks.has_receipt(job.rule))
        return is_wanted and not any(dag.needrun_jobs()) and not self._is_outdated

    def _print_ending(self) -> None:
        """At exit, since Snakemake calls no handler in a dry run, or when it has nothing to do."""
        if self._workflow.scheduler is None:
            return
        if self._workflow.dryrun:
            if len(self._workflow.dag) and (causes := self._causes()):
                print(causes)
        elif self._has_report():
            with suppress(OSError):
                summary = (self._folder / "audit" / "summary.txt").read_text(encoding="utf-8")
                print(f"\n{summary}\nReport ({self.settings.preset} preset): {self.results / 'index.html'}")

    @staticmethod
    def _shown(path: Path) -> Path:
        return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) and path != Path.cwd() else path


def _listed(names: list[str]) -> str:
    more = f" and {len(names) - _NAMES_SHOWN} more" if len(names) > _NAMES_SHOWN else ""
    return ", ".join(names[:_NAMES_SHOWN]) + more


@contextmanager
def _refusing() -> Iterator[None]:
    """Turn an InputError into an exit, which Snakemake lets through without a traceback."""
    try:
        yield
    except InputError as error:
        print(error, file=sys.stderr)
        raise SystemExit(2) from None
