"""What happens when a run starts, succeeds or fails."""

import atexit
import shutil
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from snakemake.logging import logger

from ecorepro.reading.errors import InputError
from ecorepro.workflow import changes, checks, code, results_folder
from ecorepro.workflow.digests import file_digest, paper_sources
from ecorepro.workflow.run import Run, refusing, shortened
from ecorepro.workflow.settings import defaults_file

_NEARLY_FULL = 20_000_000
"""Bytes."""


class Handlers:
    def __init__(self, run: Run) -> None:
        self._run, self._workflow = run, run.workflow
        self._config_digests = self._read_config_digests()
        self._was_edited = False
        if self._workflow.is_main_process and not run.is_module:
            atexit.register(self._print_ending)

    def start(self) -> None:
        folder, dag = shortened(self._run.folder), self._workflow.dag
        with refusing():
            results_folder.lock(folder)
        paths = {path for job in self._ours(dag.jobs) for path in (*job.input, *job.products())}
        results_folder.date_none_ahead(folder, paths)
        if not self._workflow.touch:
            results_folder.withdraw_other_presets(folder, self._run.settings.preset)
        if causes := self._causes():
            logger.warning(causes)
        # For the progress display.
        expected = {job.jobid: job.resources.get("expected_seconds", 0) for job in dag.needrun_jobs()}
        minutes = sum(expected.values()) / 60
        logger.info(f"Expected time on one core: {minutes:.1f} min", extra={"expected_seconds": expected})

    def finish(self) -> None:
        if self._workflow.touch:
            for job in self._ours(self._workflow.dag.finished_jobs):
                checks.accept(job, self._run.settings.preset)
        results_folder.remove_leftovers(self._run.folder, self._run.papers)
        self._report_edits()
        if self._was_edited:
            raise SystemExit(1)
        if self._has_report():
            changes.write_snapshot(self._planned, self._run.folder)

    def fail(self) -> None:
        self._report_edits()
        # A job on a full disk may be unable to write even its log.
        if (free := shutil.disk_usage(self._run.folder).free) < _NEARLY_FULL:
            logger.error(f"{self._run.results}: the disk is full, with {free // 1000} kB free.")

    def _ours(self, jobs: Any) -> list[Any]:
        with_receipt = [job for job in jobs if checks.has_receipt(job.rule)]
        return [job for job in with_receipt if self._run.folder in Path(job.output.receipt).absolute().parents]

    @cached_property
    def _planned(self) -> changes.Snapshot:
        """What the jobs were planned from."""
        return changes.take_snapshot(self._run.settings, {name: plan.sources for name, plan in self._run.plans.items()})

    def _causes(self) -> str:
        names = changes.changed_names(changes.read_snapshot(self._run.folder), self._planned)
        return f"Changed since the last report: {changes.listed(names)}." if names else ""

    def _read_config_digests(self) -> dict[Path, str]:
        paths = [defaults_file(), *map(Path, self._run.config_files)]
        return {path: file_digest(path) for path in paths if path.is_file()}

    def _report_edits(self) -> None:
        configs = self._read_config_digests()
        edited = [str(shortened(path)) for path, was in self._config_digests.items() if configs.get(path) != was]
        code.forget()
        present_code: set[str] = set()
        try:
            sources = {paper.name: paper_sources(paper.folder) for paper in self._run.papers}
            edited += changes.changed_names(self._planned, changes.take_snapshot(self._run.settings, sources))
            present_code = {entry for step in code.STEPS for entry in code.step_digests(step)}
        except InputError as error:  # source that is half-way through an edit
            edited.append(error.problems[0].file)
        # A job checks its paper's files for itself, but it may have run with either version of the code.
        for job in self._ours(self._workflow.dag.finished_jobs):
            if not present_code.issuperset(job.params.code):
                Path(job.output.receipt).unlink(missing_ok=True)
        self._was_edited = bool(edited)
        if edited:
            advice = "The results are not up to date: run the same command again."
            logger.error(f"Edited during the run: {changes.listed(edited)}. {advice}")

    def _has_report(self) -> bool:
        dag = self._workflow.dag
        is_wanted = any(job.output.get("page") for job in dag.jobs if checks.has_receipt(job.rule))
        return is_wanted and not any(dag.needrun_jobs()) and not self._was_edited

    def _print_ending(self) -> None:
        """At exit, since Snakemake calls no handler in a dry run, or when it has nothing to do."""
        run = self._run
        if self._workflow.scheduler is None:  # a command such as --summary
            return
        if self._workflow.dryrun:
            if len(self._workflow.dag) and (causes := self._causes()):
                print(causes)
        elif self._has_report():
            with suppress(OSError):
                summary = (run.folder / "audit" / "summary.txt").read_text(encoding="utf-8")
                print(f"\n{summary}\nReport ({run.settings.preset} preset): {run.results / 'index.html'}")
