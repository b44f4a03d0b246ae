"""Run one task and write its receipt. Every rule's shell command is `python -m ecorepro.workflow.job ...`."""

import argparse
import gc
import os
import resource
import sys
import time
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from ecorepro.papers.paper import load_paper
from ecorepro.reading.errors import InputError
from ecorepro.workflow.plan import STEP_MODULES, Plan
from ecorepro.workflow.receipts import Receipt, describe_files
from ecorepro.workflow.settings import Settings
from ecorepro.workflow.task import Job

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS")


def main(arguments: Sequence[str]) -> int:
    options = _parser().parse_args(arguments)
    # Our own threads are the only ones: a library's pool would take CPUs that the job was not granted.
    os.environ.update(dict.fromkeys(_THREAD_LIMITS, "1"))
    try:
        _run(options)
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    except OSError as error:
        if error.strerror is None:
            raise
        advice = "Mend that and run the same command again: finished jobs are kept."
        print(f"{error.filename or options.output[0].partition('=')[2]}: {error.strerror}. {advice}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return 130
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("step", "paper", "part", "fingerprint", "settings"):
        parser.add_argument(name)
    parser.add_argument("--threads", type=int, required=True)
    parser.add_argument("--folder", action="append", default=[], help="a paper's folder")
    parser.add_argument("--input", action="append", default=[], metavar="NAME=PATH")
    parser.add_argument("--output", action="append", default=[], metavar="NAME=PATH")
    return parser


def _run(options: argparse.Namespace) -> None:
    from ecorepro.engine.threads import granted_cpus

    started = time.monotonic()
    settings = Settings.model_validate_json(options.settings)
    plan = Plan(settings, [load_paper(folder) for folder in options.folder])
    task = plan.tasks.get((options.step, options.paper, options.part))
    if task is None:
        raise InputError(options.paper, "", "the paper was edited during the run. Run the same command again.")
    task.receipt.unlink(missing_ok=True)

    results, threads = Path(settings.results), min(options.threads, granted_cpus())
    inputs, outputs = _by_name(options.input), _by_name(options.output)
    print(f"{task.step} {task.paper} {task.part}: preset {settings.preset}, threads {threads}", flush=True)
    step = getattr(import_module(STEP_MODULES[task.step]), task.step)
    step(Job(task, plan.papers, settings.preset, settings.sizes, results, threads, inputs, outputs))

    as_planned = task.fingerprint == options.fingerprint
    if not as_planned:
        print("The code or the paper was edited during the run, so the next run repeats this job.")
    written = [path for paths in outputs.values() for path in paths]
    receipt = Receipt(
        step=task.step,
        fingerprint=task.fingerprint if as_planned else "",
        preset=settings.preset,
        outputs=[path.relative_to(results).as_posix() for path in written],
        files=describe_files(results, written),
        seconds=round(time.monotonic() - started, 2),
        megabytes=_peak_megabytes(),
    )
    receipt.write(task.receipt)
    print(f"Done in {receipt.seconds:.1f} s and {receipt.megabytes} MB.")


def _by_name(entries: Sequence[str]) -> dict[str, list[Path]]:
    paths: dict[str, list[Path]] = {}
    for entry in entries:
        name, _, path = entry.partition("=")
        paths.setdefault(name, []).append(Path(path))
    return paths


def _peak_megabytes() -> int:
    # macOS counts bytes, and Linux kilobytes.
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10)


if __name__ == "__main__":
    # Most objects here belong to libraries and last to the end. Searching them for cycles takes a tenth of a short job.
    gc.set_threshold(200_000, 10, 10)
    status = main(sys.argv[1:])
    gc.freeze()
    sys.exit(status)
