"""`python -m ecorepro.workflow.steps STEP --option VALUE ...` runs one job of a rule, and writes its receipt."""

import gc
import os
import resource
import sys
import time
from collections.abc import Sequence
from importlib import import_module

from ecorepro.reading.errors import InputError
from ecorepro.versions import cpu_model
from ecorepro.workflow.digests import paper_sources
from ecorepro.workflow.job import Job
from ecorepro.workflow.receipts import Receipt, describe_files

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS")


def main(step: str, arguments: Sequence[str]) -> int:
    """The progress display shows the log from the line that starts with `Failed:`."""
    # Our own threads are the only ones: a library's pool would take CPUs that the job was not granted.
    os.environ.update(dict.fromkeys(_THREAD_LIMITS, "1"))
    job = Job(arguments)
    try:
        _run(step, job)
    except InputError as error:
        print(f"Failed: {error}", file=sys.stderr)
        return 2
    except OSError as error:
        if error.strerror is None:
            raise
        print(f"Failed: {error.filename or job.results}: {error.strerror}.", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("Failed: interrupted.", file=sys.stderr)
        return 130
    return 0


def _run(step: str, job: Job) -> None:
    started = time.monotonic()
    threads = job.threads if "threads" in job.options else 1
    print(f"{step} on {cpu_model()}, threads {threads}", flush=True)
    _check_unedited(job)
    import_module(f"ecorepro.workflow.steps.{step}").run(job)
    _check_unedited(job)
    receipt = Receipt(
        step=step,
        fingerprint=job.fingerprint,
        preset=job.preset_name,
        outputs=[path.relative_to(job.results).as_posix() for path in job.outputs],
        files=describe_files(job.results, job.outputs),
        seconds=round(time.monotonic() - started, 2),
        megabytes=_peak_megabytes(),
        cpu=cpu_model(),
    )
    receipt.write(job.receipt)
    print(f"Done in {receipt.seconds:.1f} s, with {time.process_time():.1f} s of CPU and {receipt.megabytes} MB.")


def _check_unedited(job: Job) -> None:
    """The receipt must not vouch for files that are no longer what Snakemake saw when the run began."""
    planned = dict(entry.rsplit("=", 1) for entry in job.options["digests"])
    for paper_file in job.paths("papers"):
        for path, entry in paper_sources(paper_file.parent).items():
            name, content = entry.rsplit("=", 1)
            if planned.get(name, content) != content:
                raise InputError(path, "", "this was edited during the run.")


def _peak_megabytes() -> int:
    # macOS counts bytes, and Linux kilobytes.
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10)


if __name__ == "__main__":
    # Most objects here belong to libraries and last to the end. Searching them for cycles takes a tenth of a short job.
    gc.set_threshold(200_000, 10, 10)
    status = main(sys.argv[1], sys.argv[2:])
    gc.freeze()
    sys.exit(status)
