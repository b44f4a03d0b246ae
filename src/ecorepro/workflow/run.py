"""What the Snakefile and its rules see of the plan."""

import atexit
import math
import secrets
import shlex
import shutil
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from snakemake.io import ancient
from snakemake.settings.types import DeploymentMethod

from ecorepro.papers.paper import Paper, find_papers, load_paper
from ecorepro.reading.errors import InputError, Problem, collect, unknown
from ecorepro.workflow import results_folder
from ecorepro.workflow.plan import Plan
from ecorepro.workflow.receipts import read_receipt
from ecorepro.workflow.settings import load_settings
from ecorepro.workflow.task import Task

_NEARLY_FULL = 20_000_000
_SPARE_MINUTES = 5
_SLOWEST_NODE = 4
"""How many times its estimate a job may take at its first attempt."""


class Run:
    """One invocation of Snakemake. Bad settings or papers end it with their message alone."""

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        self._workflow = workflow
        with refusing():
            if DeploymentMethod.CONDA in workflow.deployment_settings.deployment_method:
                raise InputError("", "", "jobs share Snakemake's environment: activate it, and drop the conda option.")
            self.settings = load_settings(config, workflow.overwrite_configfiles or ())
            self.results = Path(self.settings.results)
            self.work = self.results / "work"
            self.plan = Plan(self.settings, self._load_papers())
            self.paper_names = [paper.name for paper in self.plan.papers]
            self.alarm: Path | None = self.work / "alarm"
            self.stale: set[Path] = set()
            # Inside a cluster job the task is already chosen, and other jobs are writing receipts.
            if workflow.is_main_process:
                results_folder.check_usable(self.results, self.plan.papers)
                self._find_stale_tasks()
                atexit.register(self._print_summary)

    def step(self, name: str) -> "Step":
        return Step(self, name)

    def start(self) -> None:
        with refusing():
            self._lock = results_folder.lock(self.results)
        results_folder.withdraw_other_presets(self.results, self.settings.preset)

    def finish(self) -> None:
        results_folder.remove_partial_files(self.results, self.plan.papers)

    def fail(self) -> None:
        """A job on a full disk may be unable to write even its log."""
        if (free := shutil.disk_usage(self.results).free) < _NEARLY_FULL:
            advice = "Make room and run the same command again: finished jobs are kept."
            print(f"{self.results}: the disk is full, with {free // 1000} kB free. {advice}", file=sys.stderr)

    def _load_papers(self) -> list[Paper]:
        """With `only`, another paper still takes part if that costs nothing, so that the report does not lose it."""
        folders = {folder.absolute().name: folder for folder in find_papers(Path(self.settings.papers).resolve())}
        only = self.settings.only or list(folders)
        problems = [Problem("", "", unknown("paper", name, folders)) for name in only if name not in folders]
        papers = []
        for name, folder in folders.items():
            if name in only:
                with collect(problems):
                    papers.append(load_paper(folder))
            elif (self.results / name).is_dir():
                with suppress(InputError):
                    paper = load_paper(folder)
                    tasks = Plan(self.settings, [paper]).tasks.values()
                    if all(self._is_current(task) for task in tasks if task.paper):
                        papers.append(paper)
        if problems:
            raise InputError.of(problems)
        return papers

    def _is_current(self, task: Task, name_damage: bool = False) -> bool:
        receipt = read_receipt(task.receipt)
        if receipt is None or receipt.fingerprint != task.fingerprint:
            return False
        altered = dict(receipt.altered_files(self.results))
        for path, state in altered.items():
            if name_damage and state == "damaged":
                print(f"{path} is damaged or was edited, and will be made again.", file=sys.stderr)
        return not altered

    def _find_stale_tasks(self) -> None:
        """Every job has the file `alarm` as an input. It is renewed here, and is ancient to all but the stale jobs."""
        self.stale = {task.receipt for task in self.plan.tasks.values() if not self._is_current(task, True)}
        assert self.alarm
        if self._workflow.output_settings.dryrun and not self.results.joinpath("work").exists():
            self.alarm = None
        elif self.stale or not self.alarm.exists():
            results_folder.prepare(self.results)
            try:
                # New content, since Snakemake forgives a new time on a file whose checksum it knows.
                self.alarm.write_text(secrets.token_hex(), encoding="utf-8")
            except OSError as error:
                raise results_folder.unwritable(self.results, error) from None

    def _print_summary(self) -> None:
        """At exit, since Snakemake calls no handler when it has nothing to do."""
        executed = self._workflow.scheduler is not None and not self._workflow.dryrun
        if executed and all(map(self._is_current, self.plan.select("gather_claims", "write_report"))):
            summary = (self.results / "audit" / "summary.txt").read_text(encoding="utf-8")
            print(f"\n{summary}\nReport ({self.settings.preset} preset): {self.results / 'index.html'}")


@dataclass(frozen=True)
class Step:
    """The functions of wildcards that one rule hands to Snakemake."""

    run: Run
    name: str

    def task(self, wildcards: Any) -> Task:
        key = (self.name, wildcards.get("paper", ""), wildcards.get("part", ""))
        if key not in self.run.plan.tasks:
            with refusing():
                raise InputError("", "", f"the papers have no job '{' '.join(filter(None, key))}'.")
        return self.run.plan.tasks[key]

    def outputs_of(self, rule: Any) -> Callable[[Any], list[str]]:
        """An input function: the outputs of those jobs of `rule` that the plan puts before this one, in order."""
        (pattern,) = rule.output

        def outputs(wildcards: Any) -> list[str]:
            needed = [task for task in self.task(wildcards).needs if task.step == rule.rule.name]
            return [str(pattern).format(paper=task.paper, part=task.part) for task in needed]

        return outputs

    def alarm(self, wildcards: Any) -> list[str]:
        """The input that makes Snakemake rerun the job when its receipt does not hold.

        No other input may be ancient: Snakemake looks at no job downstream of one that reruns, even across such a link.
        """
        if self.run.alarm is None:
            return []
        path = str(self.run.alarm)
        return [path if self.task(wildcards).receipt in self.run.stale else ancient(path)]

    def megabytes(self, wildcards: Any, attempt: int) -> int:
        return 100 * math.ceil(self.task(wildcards).megabytes / 100) << (attempt - 1)

    def minutes(self, wildcards: Any, attempt: int) -> int:
        return math.ceil(_SPARE_MINUTES + _SLOWEST_NODE * self.task(wildcards).seconds / 60) << (attempt - 1)

    def command(self, wildcards: Any, input: Any, output: Any, threads: int) -> str:
        """Snakemake does not record a parameter that is derived from `output`, so a moved install reruns nothing."""
        task, settings = self.task(wildcards), self.run.settings
        chosen = settings.model_copy(update={"presets": {settings.preset: settings.sizes}}).model_dump_json()
        words = [sys.executable, "-P", "-m", "ecorepro.workflow.job", task.step, task.paper, task.part]
        words += [task.fingerprint, chosen, f"--threads={threads}"]
        words += [f"--folder={paper.folder}" for paper in self.run.plan.papers if task.paper in ("", paper.name)]
        for option, files in (("input", input), ("output", output)):
            for name, paths in files.items():
                words += [f"--{option}={name}={path}" for path in ([paths] if isinstance(paths, str) else paths)]
        return shlex.join(words)


@contextmanager
def refusing() -> Iterator[None]:
    """Turn an InputError into an exit, which Snakemake lets through without a traceback."""
    try:
        yield
    except InputError as error:
        print(error, file=sys.stderr)
        raise SystemExit(2) from None
