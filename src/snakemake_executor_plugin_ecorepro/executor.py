"""Hand the command of a step to the fork server, and leave every other job to Snakemake's local executor."""

import shlex
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from subprocess import CalledProcessError
from typing import TYPE_CHECKING, Any

from snakemake.benchmark import BenchmarkRecord, write_benchmark_records
from snakemake.exceptions import WorkflowError
from snakemake.executors import local

# Every Snakemake command loads every plugin, so ecorepro itself is imported only once this one is used.
if TYPE_CHECKING:
    from ecorepro.workflow.fork_server import Ending, ForkServer, Request

_STEP_COMMAND = [sys.executable, "-P", "-m", "ecorepro.workflow.steps"]
_NO_STATUS = 137
"""What a shell reports of a command that was killed."""


class Executor(local.Executor):  # type: ignore[misc]
    def __post_init__(self) -> None:
        super().__post_init__()
        self._server: ForkServer | None = None
        self._starting_server = threading.Lock()

    def cached_or_run(self, job: Any, run_func: Callable[..., None], *args: Any) -> None:
        """Snakemake calls this in a thread for each job."""
        request = None if self._needs_a_shell(job) else request_of(job.shellcmd or "")
        server = self._usable_server() if request else None
        if request is None or server is None:
            super().cached_or_run(job, run_func, *args)
            return
        started = time.monotonic()
        ending = server.run(request)
        if ending is None or ending.status:
            raise WorkflowError(CalledProcessError(ending.status if ending else _NO_STATUS, job.shellcmd))
        if job.benchmark:
            write_benchmark_records([_record(ending, time.monotonic() - started)], str(job.benchmark), False)

    def shutdown(self) -> None:
        super().shutdown()
        if self._server:
            self._server.close()

    def cancel(self) -> None:
        self.shutdown()

    def _needs_a_shell(self, job: Any) -> bool:
        """Whether Snakemake would do more than run the command once and measure it."""
        is_deployed = bool(self.workflow.deployment_settings.deployment_method)
        is_measured_more = (job.benchmark_repeats or 1) > 1 or self.workflow.output_settings.benchmark_extended
        has_own_folder = job.is_shadow or job.resources.get("tmpdir") not in (None, tempfile.gettempdir())
        return bool(is_deployed or is_measured_more or has_own_folder)

    def _usable_server(self) -> "ForkServer | None":
        from ecorepro.workflow.fork_server import ForkServer

        with self._starting_server:
            self._server = self._server or ForkServer()
        return self._server if self._server.is_usable() else None


def request_of(command: str) -> "Request | None":
    """None unless the command is `python -P -m ecorepro.workflow.steps STEP ARGUMENTS > LOG 2>&1`."""
    from ecorepro.workflow.fork_server import Request

    if _STEP_COMMAND[-1] not in command:
        return None
    words = shlex.split(command)
    match words[len(_STEP_COMMAND) :]:
        case [step, *arguments, ">", log, "2>&1"] if words[: len(_STEP_COMMAND)] == _STEP_COMMAND:
            return Request(step, arguments, log)
    return None


def _record(ending: "Ending", seconds: float) -> BenchmarkRecord:
    """From the system's own accounts. Snakemake would sample twice a second, and so miss most of a short job."""
    record = BenchmarkRecord(
        running_time=seconds,
        max_rss=ending.peak_megabytes,
        io_in=ending.megabytes_read,
        io_out=ending.megabytes_written,
        cpu_usage=100 * ending.cpu_seconds,  # per cent of a CPU, times seconds
        cpu_time=ending.cpu_seconds,
    )
    record.data_collected = True
    return record
