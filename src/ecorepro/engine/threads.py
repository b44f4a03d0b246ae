"""Spread batches over the CPUs that this process was granted."""

import math
import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ecorepro.engine.layout import WIDTH

Part = TypeVar("Part")
Result = TypeVar("Result")


def granted_cpus() -> int:
    """The fewest that the affinity mask, Slurm and a container's quota allow."""
    limits = [len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1]
    with suppress(KeyError, ValueError):
        limits.append(int(os.environ["SLURM_CPUS_PER_TASK"]))
    with suppress(OSError, ValueError):
        quota, period = Path("/sys/fs/cgroup/cpu.max").read_text().split()
        limits.append(math.ceil(int(quota) / int(period)))
    return max(1, min(limits))


def in_batches(work: Callable[[slice], Result], count: int, largest: int, threads: int | None) -> list[Result]:
    """`work` on consecutive slices of `count` runs, in order. There is always at least one slice."""
    threads = threads or granted_cpus()
    # With several batches a thread, one that holds the slow runs leaves the others little to wait for.
    share = count if threads == 1 else math.ceil(count / (4 * threads))
    size = WIDTH * max(1, math.ceil(min(share, largest) / WIDTH))
    slices = [slice(first, min(first + size, count)) for first in range(0, max(count, 1), size)]
    return _in_threads(work, slices, threads)


def in_mixed_batches(
    work: Callable[[NDArray[np.intp]], NDArray[Any]], count: int, largest: int, threads: int | None
) -> NDArray[Any]:
    """The rows that `work` gives for batches of row numbers, back in order. For runs of very unequal length.

    Each batch ends by waiting for its slowest run, so batches are as large as they may be. Neighbours cost much the
    same, and dealing them at random keeps the threads level whatever the shape of the grid.
    """
    threads = threads or granted_cpus()
    shuffle = np.random.default_rng(0).permutation
    batches = [
        np.sort(rows)
        for stretch in np.array_split(np.arange(count), max(1, math.ceil(count / (threads * largest))))
        for rows in np.array_split(shuffle(stretch), max(1, min(threads, math.ceil(len(stretch) / WIDTH))))
    ]
    return np.concatenate(_in_threads(work, batches, threads)).take(np.argsort(np.concatenate(batches)), axis=0)


def _in_threads(work: Callable[[Part], Result], parts: Sequence[Part], threads: int) -> list[Result]:
    if threads == 1 or len(parts) == 1:
        return [work(part) for part in parts]
    pool = ThreadPoolExecutor(threads)
    try:
        return list(pool.map(work, parts))
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
