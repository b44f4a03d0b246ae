"""Lyapunov spectra by repeated orthonormalisation (Benettin et al. 1980), averaged over blocks after a warm-up."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike

from ecorepro.analysis.solvers.flow import has_infinite_slope, velocity
from ecorepro.engine.layout import TANGENTS
from ecorepro.engine.runs import FOREVER, Detail, Floats, Indices, Runs, Window

LOOSEST_TANGENTS = 1e-7
"""However loosely a run is followed, its stability is judged at this tolerance, or the errors would pass for chaos."""
_OVERLAP = np.sqrt(1.5)
"""Differences between block means overlap, so their scatter understates the error of their sum by this factor."""


@dataclass(frozen=True)
class Spectrum:
    """Exponents are those of the free variables, largest first and padded with -inf."""

    exponents: Floats
    errors: Floats
    """Standard errors over the blocks."""
    recent: Floats
    """The exponents over the last quarter of the blocks."""
    across: Floats
    """At the place of each absent variable, an exponent of the growth out of the survivors' space."""
    across_errors: Floats
    window: Window
    """The blocks as one, but for the maxima."""


def aim_tangents(runs: Runs, along_flow: bool = False) -> None:
    """Start each vector along one variable, in the order of `_axes`.

    On a cycle the flow's own direction is the leading one, so a vector that starts there needs no warming.
    """
    lengths, rows = runs.units * runs.slopes * ~has_infinite_slope(runs), np.arange(len(runs))
    vectors, axes = np.eye(lengths.shape[1]) * lengths[:, None], _axes(runs)
    if along_flow:
        heading = np.where(runs.free, velocity(runs), 0) / runs.units
        fastest, first = np.abs(heading).argmax(axis=1), axes[:, runs.kernel.totals.sum()]
        vectors[rows, fastest] = vectors[rows, first]
        vectors[rows, first] = lengths * heading / np.abs(heading).max(axis=1, keepdims=True)
    runs.table[:, TANGENTS:] = vectors[rows[:, None], axes]


def _axes(runs: Runs) -> Indices:
    """Running totals, free variables, absent members of blocks, absent populations.

    The linearised flow never carries one group into a later one.
    """
    groups = np.select([runs.kernel.totals, ~runs.absent, runs.kernel.powers == 0], [0, 1, 2], 3)
    return np.argsort(groups, axis=1, kind="stable")


def measure_spectrum(
    runs: Runs,
    blocks: int,
    duration: ArrayLike = FOREVER,
    steps: ArrayLike = np.inf,
    samples: int = 1,
    detail: Detail = "tangent",
) -> Spectrum:
    """Advance through one block to warm the tangent vectors up, and then through `blocks` more.

    A population's share of a vector is measured against the population. On a bounded attractor that changes no
    exponent, and a crash to 1e-50 at the end of a block does not blur them.

    A vector's length also swings with its place on the attractor, which can hide a small exponent. With several
    `samples` a block, growth is measured between the blocks' mean log lengths, in which the swings largely cancel.

    With the detail `leading`, for three variables, only the largest exponent is measured. The second is the zero that
    every flow has along itself, and the third makes their sum the mean trace of the Jacobian.
    """
    runs.advance(duration, steps, detail)
    parts: list[Window] = []
    divergences, sizes = [], [_log_size(runs)]
    for _ in range(blocks * samples):
        so_far = parts[-1] if parts else None
        parts.append(runs.advance(np.divide(duration, samples), np.divide(steps, samples), detail, 1, so_far))
        divergences.append(runs.clocks["divergence"].copy())
        sizes.append(_log_size(runs))
    times, stretches = np.stack([part.elapsed for part in parts])[:, :, None], np.stack([p.stretch for p in parts])
    if detail == "leading":
        stretches[:, :, 2] = np.stack(divergences) - np.diff(sizes, axis=0) - stretches[:, :, 0]
    stretches = np.take_along_axis(stretches, np.argsort(_axes(runs), axis=1)[None], axis=2)
    elapsed = _total(times)
    if samples > 1:
        times, stretches = (_between_means(values, blocks) for values in (times, stretches))
    late = max(1, blocks // 4)
    rates, recent = _total(stretches) / _total(times), _total(stretches[-late:]) / _total(times[-late:])
    errors = _standard_error(stretches, times) * (_OVERLAP if samples > 1 else 1)
    window = Window(
        elapsed=np.ravel(elapsed),
        low=parts[-1].low,
        high=parts[-1].high,
        mean=_total(part.mean * part.elapsed[:, None] for part in parts) / elapsed,
        growth=_total(part.growth * part.elapsed[:, None] for part in parts) / elapsed,
        stretch=rates * elapsed,
        counts=parts[-1].counts,
        peaks=parts[-1].peaks,
    )
    order = np.argsort(np.where(runs.free, -rates, np.inf), axis=1, kind="stable")

    def own(values: Floats, padding: float) -> Floats:
        return np.take_along_axis(np.where(runs.free, values, padding), order, axis=1)

    return Spectrum(own(rates, -np.inf), own(errors, 0), own(recent, -np.inf), rates, errors, window)


def _log_size(runs: Runs) -> Floats:
    """The logarithm of the product of the populations, against which the vectors' volume is measured."""
    return np.asarray(runs.coordinates[:, runs.kernel.powers > 0].sum(axis=1))


def _between_means(increments: Floats, blocks: int) -> Floats:
    """The differences between the means of the running total over each block."""
    totals = np.cumsum(increments, axis=0).reshape(blocks, -1, *increments.shape[1:])
    return np.asarray(np.diff(_total(totals.swapaxes(0, 1)) / totals.shape[1], axis=0))


def _standard_error(stretches: Floats, times: Floats) -> Floats:
    """Of the ratio of the two sums. Blocks have equal steps and unequal times, so each counts by its time."""
    blocks, elapsed = len(times), _total(times)
    surplus = stretches - times * _total(stretches) / elapsed
    return np.asarray(np.sqrt(_total(surplus**2) * blocks / (blocks - 1)) / elapsed)


def _total(blocks: Iterable[Floats]) -> Floats:
    """Block by block, which keeps the rounding the same however many runs there are."""
    return reduce(np.add, blocks)
