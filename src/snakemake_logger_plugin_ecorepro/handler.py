"""The logger plugin: a progress display on a terminal, and elsewhere a plain line for each job."""

import logging
import sys
import time
from pathlib import Path
from typing import Any

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent

from snakemake_logger_plugin_ecorepro.progress import Progress, duration

_CAUSE_LINES = 12
_BEFORE_EVERY_COMMAND = ("Assuming unrestricted", "Building DAG")
_AROUND_A_FAILED_JOB = ("CalledProcessError", "Error in group", "Exiting because a job execution failed")
"""What Snakemake says beside a failed job's own cause, and which adds nothing to it."""


class LogHandler(LogHandlerBase):
    """Shows jobs, warnings and errors. Snakemake's full log still goes to `.snakemake/log/`."""

    writes_to_stream = True
    writes_to_file = False
    has_filter = True
    has_formatter = True
    needs_rulegraph = False

    def __post_init__(self) -> None:
        self._is_running = False
        self._is_interrupted = False
        self._progress = Progress({})
        self._live: Any = None

    def emit(self, record: logging.LogRecord) -> None:
        fields, message = vars(record), record.getMessage()
        event = fields.get("event")
        if event == LogEvent.WORKFLOW_STARTED:
            self._is_running = True
        elif "expected_seconds" in fields:
            self._begin(fields["expected_seconds"])
        elif event == LogEvent.JOB_INFO:
            self._progress.start(fields["jobid"], " ".join([fields["rule_name"], *fields["wildcards"].values()]))
        elif event == LogEvent.JOB_FINISHED:
            self._finish_job(fields["job_id"])
        elif event == LogEvent.JOB_ERROR:
            self._fail_job(fields)
        elif message.startswith("Nothing to be done"):
            self._say("Nothing to be done.")
        elif message.startswith("Terminating processes on user request"):
            self._is_interrupted = True
            self._say("Interrupted.")
        elif "At least one job did not complete" in message:
            self._say("The run did not finish. The same command goes on from here: finished jobs are kept.")
        elif self._is_worth_showing(record, message):
            self._say(message)

    def close(self) -> None:
        if self._live:
            self._live.stop()
            self._live = None
        super().close()

    def _is_worth_showing(self, record: logging.LogRecord, message: str) -> bool:
        if not self._is_running:  # a command such as --lint or --unlock
            return not message.startswith(_BEFORE_EVERY_COMMAND)
        return record.levelno >= logging.WARNING and not any(words in message for words in _AROUND_A_FAILED_JOB)

    def _begin(self, expected_seconds: dict[int, float]) -> None:
        self._progress = Progress(expected_seconds)
        if sys.stderr.isatty():
            from rich.console import Console
            from rich.live import Live

            console = Console(stderr=True)
            if not console.is_dumb_terminal:
                self._live = Live(self._progress, console=console, transient=True, refresh_per_second=2)
                self._live.start()

    def _finish_job(self, job: int) -> None:
        progress = self._progress
        name, started = progress.finish(job)
        if not self._live and progress.expected.get(job):  # a target rule does no work
            self._say(f"[{progress.count}] {name} ({duration(time.monotonic() - started)})")

    def _fail_job(self, fields: dict[str, Any]) -> None:
        name = self._progress.drop(fields["jobid"])
        if name is None or self._is_interrupted:  # Snakemake tells of some failures twice
            return
        logs = [Path(log) for log in fields["log"]]
        causes = [_cause(logs[0]) if logs else "", str(fields["rule_msg"] or "")]
        lines = [line for cause in causes if cause not in ("", "None") for line in cause.splitlines()]
        shown = [*(lines or ["It left no message."]), *(f"Log: {log}" for log in logs)]
        self._say("\n    ".join([f"Failed: {name}", *shown]))

    def _say(self, text: str) -> None:
        if self._live:
            self._live.console.print(text, markup=False, highlight=False, emoji=False, soft_wrap=True)
        else:
            print(text, file=sys.stderr, flush=True)


def _cause(log: Path) -> str:
    """What a step wrote after `Failed:`, or else the end of its traceback."""
    try:
        text = log.read_text(encoding="utf-8", errors="replace").strip()
    except OSError:
        return ""
    _, marker, cause = text.partition("\nFailed: ")
    if marker:
        return "\n".join(cause.splitlines()[:_CAUSE_LINES])
    if "Traceback (most recent call last)" in text:
        return text.splitlines()[-1]
    if "\nDone in " in text:
        return "Its work was done, but Snakemake discarded it with that of a job that failed."
    return "It ended without a message. It may have been stopped, or have run out of memory or disk."
