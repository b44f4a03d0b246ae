"""A process that imports the libraries and reads the papers once, and then forks a copy of itself for each job.

Those take a second, which is longer than most jobs' own work. The fork server of `multiprocessing` would not do: it
must know its imports beforehand, and nobody waits for it, so `time` would miss the work of every job.
"""

import atexit
import gc
import json
import os
import resource
import socket
import subprocess
import sys
import traceback
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import NamedTuple, NoReturn, TextIO

from ecorepro.versions import library_versions
from ecorepro.workflow.code import PACKAGE
from ecorepro.workflow.job import Job
from ecorepro.workflow.process import keep_freed_memory, peak_megabytes, tune_process
from ecorepro.workflow.steps.__main__ import main as run_step

_BLOCKS_PER_MEGABYTE = 2048

_IMPORTED_LATE = {
    "simulate": ("pyarrow.parquet", "pyarrow.pandas_compat", "scipy.sparse.linalg"),
    "explain": ("scipy.integrate", "sympy.tensor.tensor", "ecorepro.engine.structure"),
    "figures": ("matplotlib.backends.backend_pdf",),
}
"""What the jobs of a step go on to import as they work. A module that is missing here only costs each job its time."""


class Request(NamedTuple):
    step: str
    arguments: list[str]
    log: str


class Ending(NamedTuple):
    """A job's exit status, and what it and the processes that it started have used."""

    status: int
    cpu_seconds: float
    peak_megabytes: int
    megabytes_read: float
    megabytes_written: float


class ForkServer:
    """The client's side. Several threads may run jobs at once."""

    def __init__(self) -> None:
        self._source_times = _source_times()
        self._control, servers_end = socket.socketpair()
        with servers_end:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, str(servers_end.fileno())],
                pass_fds=[servers_end.fileno()],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
            )

    def is_usable(self) -> bool:
        """Not after an edit of the source, when a job would mix old modules with new ones."""
        return self._process.poll() is None and _source_times() == self._source_times

    def run(self, request: Request) -> Ending | None:
        """Waits for the job. None if it was killed, or the server was before it could start it."""
        ours, jobs_end = socket.socketpair()
        with suppress(ConnectionError), ours, jobs_end, ours.makefile() as channel:
            socket.send_fds(self._control, [b"."], [jobs_end.fileno()])
            jobs_end.close()  # so that the channel ends when the job does
            ours.sendall(json.dumps(request).encode() + b"\n")
            if answer := channel.readline():
                return Ending(*json.loads(answer))
        return None

    def close(self) -> None:
        """Waits for the jobs that are still running."""
        self._control.close()
        self._process.wait()


def _source_times() -> dict[str, int]:
    with suppress(FileNotFoundError):  # an editor is replacing a file
        return {str(path): path.stat().st_mtime_ns for path in PACKAGE.rglob("[!.]*.py")}
    return {}


def _serve(control: socket.socket) -> None:
    """The client sends a channel for each job over `control`, which closes when the client ends or is killed."""
    while descriptors := socket.recv_fds(control, 1, 1)[1]:
        os.set_inheritable(descriptors[0], False)
        with socket.socket(fileno=descriptors[0]) as connection, connection.makefile("rw") as channel:
            request = Request(*json.loads(channel.readline()))
            with suppress(Exception):  # the job meets the same error, and has a log to put it in
                _prepare(request)
            gc.freeze()  # a search for cycles would make the job copy every page that it shares with the server
            if os.fork() == 0:
                control.close()
                _run_job(request, channel)
        _reap(os.WNOHANG)


def _prepare(request: Request) -> None:
    """Nothing here may start a thread, since a fork copies a thread's locks and not the thread."""
    for module in (f"ecorepro.workflow.steps.{request.step}", *_IMPORTED_LATE.get(request.step, ())):
        import_module(module)
    library_versions()
    _ = Job(request.arguments).papers


def _run_job(request: Request, channel: TextIO) -> NoReturn:
    status = 1
    try:
        with Path(request.log).open("w") as log:
            os.dup2(log.fileno(), sys.stdout.fileno())
            os.dup2(log.fileno(), sys.stderr.fileno())
        outcome = run_step(request.step, request.arguments)
        sys.stdout.flush()
        status = outcome
    except BaseException:
        traceback.print_exc()
    finally:
        try:
            atexit._run_exitfuncs()  # as multiprocessing does, so that temporary folders are removed
            print(json.dumps(_ending(status)), file=channel, flush=True)
        finally:
            os._exit(status)


def _ending(status: int) -> Ending:
    used = [resource.getrusage(who) for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)]
    return Ending(
        status,
        cpu_seconds=sum(each.ru_utime + each.ru_stime for each in used),
        peak_megabytes=max(map(peak_megabytes, used)),
        megabytes_read=sum(each.ru_inblock for each in used) / _BLOCKS_PER_MEGABYTE,
        megabytes_written=sum(each.ru_oublock for each in used) / _BLOCKS_PER_MEGABYTE,
    )


def _reap(options: int) -> None:
    with suppress(ChildProcessError):
        while os.waitpid(-1, options)[0]:
            pass


if __name__ == "__main__":
    tune_process()
    keep_freed_memory()
    try:
        _serve(socket.socket(fileno=int(sys.argv[1])))
    finally:
        _reap(0)
    os._exit(0)  # taking the libraries apart would keep the run waiting
