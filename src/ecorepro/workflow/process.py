"""Set up and measure the process that a job runs in."""

import ctypes
import os
import resource
import sys

from ecorepro.garbage import collect_rarely

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "NUMBA_NUM_THREADS")
_M_TRIM_THRESHOLD, _M_MMAP_MAX = -1, -4
_KEPT_BYTES = 2**28


def tune_process() -> None:
    """Call it before any library is imported."""
    # Our own threads are the only ones: a library's pool would take CPUs that the job was not granted.
    os.environ.update(dict.fromkeys(_THREAD_LIMITS, "1"))
    collect_rarely()  # or that would take a tenth of a short job


def keep_freed_memory() -> None:
    """glibc would give each large array back to the system, which then has to clear fresh pages for the next one.

    This can raise the peak a little, so it is not for a cluster's jobs, which are killed at their limit.
    """
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_MMAP_MAX, 0)
        mallopt(_M_TRIM_THRESHOLD, _KEPT_BYTES)


def peak_megabytes(usage: resource.struct_rusage) -> int:
    # macOS counts bytes, and Linux kilobytes.
    return usage.ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10)
