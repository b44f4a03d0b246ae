"""Lyapunov spectra by repeated orthonormalisation (Benettin et al. 1980), averaged over blocks after a warm-up."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike

from ecorepro.analysis.classifier.outcome import Outcomes, observed
from ecorepro.engine.layout import STATE, TANGENTS
from ecorepro.engine.runs import FOREVER, Floats, Runs, Window


@dataclass(frozen=True)
class Spectrum:
    """Exponents are the survivors', largest first and padded with -inf."""

    exponents: Floats
    errors: Floats
    """Standard errors over the blocks."""
    recent: Floats
    """The exponents over the last quarter of the blocks."""
    window: Window
    """The blocks as one."""


def aim_tangents(runs: Runs, along_flow: bool = False) -> None:
    """The first vectors span the survivors' variables, a space that the linearised flow never leaves.

    On a cycle the flow's own direction is the leading one, so a vector that starts there needs no warming.
    """
    rank, identity = runs.absent.astype(int), np.eye(len(runs.kernel.powers))
    if along_flow:
        flow = runs.linearise(runs.state)[0]
        rank[np.arange(len(runs)), np.abs(flow).argmax(axis=1)] = -1
    runs.table[:, TANGENTS:] = identity[np.argsort(rank, axis=1, kind="stable")]
    if along_flow:
        runs.table[:, TANGENTS] = flow / np.abs(flow).max(axis=1, keepdims=True)


def measure_spectrum(
    runs: Runs, blocks: int, duration: ArrayLike = FOREVER, steps: ArrayLike = np.inf, relative: bool = False
) -> Spectrum:
    """Advance through one block to warm the tangent vectors up, and then through `blocks` more.

    `relative` measures a population's share of a vector against the population. On a bounded attractor the exponents
    are the same, but a crash to 1e-50 at the end of a block no longer blurs them.
    """
    runs.advance(duration, steps, "tangent")
    parts, lengths = [], [_relative_lengths(runs)] if relative else []
    for _ in range(blocks):
        parts.append(runs.advance(duration, steps, "tangent", ring=1))
        lengths += [_relative_lengths(runs)] if relative else []
    times = np.stack([part.elapsed for part in parts])[:, :, None]
    stretches = np.stack([part.stretch for part in parts]) + (np.diff(lengths, axis=0) if relative else 0)
    elapsed, late = _total(times), max(1, blocks // 4)
    rates = _total(stretches) / elapsed
    errors = np.sqrt(_total((stretches / times - rates) ** 2) / (blocks * (blocks - 1)))
    is_own = np.arange(rates.shape[1]) < (~runs.absent).sum(axis=1, keepdims=True)
    order = np.argsort(np.where(is_own, -rates, np.inf), axis=1, kind="stable")
    exponents, errors, recent = (
        np.take_along_axis(np.where(is_own, values, padding), order, axis=1)
        for values, padding in (
            (rates, -np.inf),
            (errors, 0),
            (_total(stretches[-late:]) / _total(times[-late:]), -np.inf),
        )
    )
    window = Window(
        elapsed=np.ravel(elapsed),
        low=np.min([part.low for part in parts], axis=0),
        high=np.max([part.high for part in parts], axis=0),
        mean=_total(part.mean * part.elapsed[:, None] for part in parts) / elapsed,
        growth=_total(part.growth * part.elapsed[:, None] for part in parts) / elapsed,
        stretch=rates * elapsed,
        counts=np.sum([part.counts for part in parts], axis=0),
        peaks=parts[-1].peaks,
    )
    return Spectrum(exponents, errors, recent, window)


def _total(blocks: Iterable[Floats]) -> Floats:
    """Block by block, which keeps the rounding the same however many runs there are."""
    return reduce(np.add, blocks)


def _relative_lengths(runs: Runs) -> Floats:
    """The logarithm of each tangent vector's length across those before it, with populations on a log scale."""
    is_scaled = (runs.kernel.powers > 0) & ~runs.absent
    vectors = np.nan_to_num(runs.table[:, TANGENTS:] / np.where(is_scaled, runs.table[:, STATE], 1)[:, None])
    lengths = np.log(np.abs(np.diagonal(np.linalg.qr(vectors.transpose(0, 2, 1), mode="r"), axis1=1, axis2=2)))
    # Rounding swamps the last length, but the volume is known exactly.
    last = (~runs.absent).sum(axis=1, keepdims=True) - 1
    lengths = np.where(np.arange(vectors.shape[1]) < last, lengths, 0)
    volume = -(is_scaled * runs.orientation * runs.heights).sum(axis=1, keepdims=True)
    np.put_along_axis(lengths, last, volume - lengths.sum(axis=1, keepdims=True), axis=1)
    return lengths


def spectral_outcomes(runs: Runs, spectrum: Spectrum) -> Outcomes:
    outcomes = observed(runs, spectrum.window)
    enter_exponents(outcomes, runs, spectrum.exponents)
    outcomes["lyapunov_error"] = spectrum.errors.max(axis=1)
    return outcomes


def enter_exponents(outcomes: Outcomes, runs: Runs, survivors: Floats) -> None:
    """Complete the spectrum: an absent population adds its mean growth rate, or 0 where x' = x² · q."""
    invasion = np.where(runs.absent, np.where(runs.kernel.powers == 1, outcomes["growth"], 0), -np.inf)
    outcomes["lyapunov"] = -np.sort(-np.hstack([survivors, invasion]))[:, : survivors.shape[1]] + 0.0  # not -0
    outcomes["leading"] = survivors[:, 0]
