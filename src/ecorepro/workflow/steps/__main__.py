"""`python -m ecorepro.workflow.steps STEP --option VALUE ...` runs one job of a rule, and writes its receipt."""

import gc
import resource
import sys
import time
from collections.abc import Sequence
from importlib import import_module

from ecorepro.reading.errors import InputError
from ecorepro.versions import cpu_model
from ecorepro.workflow.digests import paper_sources
from ecorepro.workflow.job import Job
from ecorepro.workflow.process import peak_megabytes, tune_process
from ecorepro.workflow.receipts import Receipt, describe_files


def main(step: str, arguments: Sequence[str]) -> int:
    """The progress display shows the log from the line that starts with `Failed:`."""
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
        megabytes=peak_megabytes(resource.getrusage(resource.RUSAGE_SELF)),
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


if __name__ == "__main__":
    tune_process()
    status = main(sys.argv[1], sys.argv[2:])
    gc.freeze()
    sys.exit(status)
