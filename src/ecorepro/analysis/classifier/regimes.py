"""A test for each regime. It takes some rows of a batch, and gives those that pass with their outcomes."""

import numpy as np

from ecorepro.analysis.classifier import outcome
from ecorepro.analysis.classifier.evidence import Evidence
from ecorepro.analysis.classifier.outcome import Outcomes, blank_outcomes
from ecorepro.analysis.solvers.equilibria import eigenvalues, newton
from ecorepro.analysis.solvers.lyapunov import aim_tangents, enter_exponents, measure_spectrum, spectral_outcomes
from ecorepro.engine.layout import GAP, NEAREST, PERIOD, REMAINING, SHIFT
from ecorepro.engine.runs import Flags, Floats, Indices, Window

Passed = tuple[Indices, Outcomes]

NEUTRAL = 1e-12
"""An eigenvalue below this share of the largest is zero."""
_UNSTABLE = 0.02
"""Growth in one turn above which a repeating orbit is only one that chaos passes near."""


def find_equilibria(evidence: Evidence, rows: Indices) -> Passed:
    """A stable equilibrium that the run has reached, or nears as fast as its eigenvalues predict."""
    span = ((evidence.window.high - evidence.window.low) / evidence.scale).max(axis=1)
    spiralling = (evidence.recurrence[:, GAP] < 1e-3) & (evidence.recurrence[:, REMAINING] > 0.1)
    everyone = evidence.runs
    stride = np.abs(everyone.linearise(everyone.state)[0]) * everyone.clocks["step"][:, None]
    arrived = (stride <= 1e-5 * np.where(everyone.kernel.powers > 0, np.abs(everyone.state), evidence.scale)).all(
        axis=1
    )
    rows = rows[((span < 0.1) | spiralling | arrived)[rows] & ~evidence.runs.table[rows, SHIFT].any(axis=1)]
    runs, window, memory = evidence.runs[rows], evidence.window, evidence.memory[rows]
    if not len(rows):
        return rows, blank_outcomes(*runs.state.shape)
    solved, converged = newton(runs, np.where(arrived[rows, None], runs.state, window.mean[rows]))
    centre, scale = runs.heights_of(solved), evidence.scale[rows]
    distance, before = (
        (np.maximum(np.abs(low - centre), np.abs(high - centre)) / scale).max(axis=1)
        for low, high in ((window.low[rows], window.high[rows]), (memory["low"], memory["high"]))
    )
    still = (span[rows] < 100 * runs.rtol) & ~evidence.frozen[rows].any(axis=1)
    converged &= ~still | (distance < 1e-4)
    state = np.where(converged[:, None], solved, runs.state)
    exponents, radius, growth = eigenvalues(runs, state)
    leading = exponents[:, 0]
    pace = np.log(before / distance) / (-leading * (runs.clocks["origin"] - memory["origin"]))
    nearing = (distance < 1e-4) | ((distance < 0.05) & (pace > 0.5)) | (np.abs(pace - 1) < 0.02)
    nearing |= (np.abs(runs.heights - centre) / scale).max(axis=1) < 1e-5
    attracted = converged & (leading < -NEUTRAL * radius) & nearing
    # A line of equilibria has a zero eigenvalue. A run can also lie exactly on a saddle's stable manifold.
    has_zero = (np.abs(exponents) <= NEUTRAL * radius[:, None]).any(axis=1) & (leading <= NEUTRAL * radius)
    resting = still & (has_zero | (converged & (leading >= 0) & (leading * window.elapsed[rows] > 50)) | (radius == 0))

    outcomes = blank_outcomes(*state.shape)
    outcomes["regime"], outcomes["extinct"], outcomes["horizon"] = outcome.EQUILIBRIUM, runs.absent, runs.time
    outcomes["low"] = outcomes["high"] = outcomes["mean"] = state
    outcomes["growth"], outcomes["lyapunov_error"] = growth, 0
    enter_exponents(outcomes, runs, exponents)
    return rows[attracted | resting], outcomes[attracted | resting]


def find_cycles(evidence: Evidence, rows: Indices) -> Passed:
    """Maxima that repeat, on an orbit that is neither unstable nor a slow spiral into a focus."""
    remaining, gap = evidence.recurrence[:, REMAINING], evidence.recurrence[:, GAP]
    closed = remaining < evidence.numerics.closure
    if evidence.is_last:
        closed |= (remaining < 1e-2) | ((remaining >= 1e9) & (gap < 1e3 * evidence.runs.rtol))
    rows = rows[closed[rows] & ~evidence.frozen[rows].any(axis=1)]
    runs, window, period = evidence.runs[rows], evidence.window, evidence.recurrence[rows, PERIOD]
    if not len(rows):
        return rows, blank_outcomes(*runs.state.shape)
    doubtful = np.flatnonzero(gap[rows] > 0)
    centre, converged = newton(runs[doubtful], window.mean[rows[doubtful]])
    damping = -eigenvalues(runs[doubtful], centre)[0][:, 0] * period[doubtful]
    is_spiral = np.zeros(len(rows), bool)
    is_spiral[doubtful] = converged & (damping > 1e-12) & (gap[rows[doubtful]] > 0.05 * damping)

    aim_tangents(runs, along_flow=True)
    before = runs.heights
    turns = min(max(evidence.numerics.patience >> 16, 1), 8)
    spectrum = measure_spectrum(runs, 2, duration=turns * period, steps=turns * evidence.spent)
    outcomes = spectral_outcomes(runs, spectrum)
    # Distances were shares of the window's span, so the cycle must be about that large, and larger than noise.
    span = spectrum.window.high - spectrum.window.low
    is_large = (span > 0.5 * (window.high - window.low)[rows]) & (span > 1e3 * runs.rtol * evidence.scale[rows])
    returns = (np.abs(runs.heights - before) <= 0.02 * span + 1e3 * runs.rtol * evidence.scale[rows]).all(axis=1)
    passed = is_large.any(axis=1) & ~is_spiral & ~runs.failed & (returns | evidence.is_last)
    passed &= (spectrum.exponents[:, 0] - 3 * spectrum.errors[:, 0]) * period < _UNSTABLE
    # Multipliers that lie close together take many turns to separate.
    blurred = (outcomes["lyapunov_error"] * period > 1e-3) & (turns > 1)
    if (again := passed & (blurred | (outcomes["leading"] * period > _UNSTABLE))).any():
        longer = runs[again]
        spectrum = measure_spectrum(longer, 2, duration=8 * turns * period[again], steps=8 * turns * evidence.spent)
        outcomes[again] = spectral_outcomes(longer, spectrum)
    passed &= outcomes["leading"] * period < _UNSTABLE
    # The exponent along the flow is zero, so what it misses zero by is an error that the blocks cannot show.
    outcomes["lyapunov_error"] = np.maximum(outcomes["lyapunov_error"], np.abs(outcomes["leading"]))
    outcomes["regime"], outcomes["period"] = outcome.PERIODIC, period
    outcomes["peaks"] = _peaks_a_cycle(evidence, rows, period)
    return rows[passed], outcomes[passed]


def _peaks_a_cycle(evidence: Evidence, rows: Indices, period: Floats) -> Floats:
    times = evidence.window.maxima(rows)[1]
    ages = (times[:, :1] - times) / period[:, None, None]
    cycles = np.floor(np.fmax.reduce(ages, axis=1) + 1e-3)
    within = (ages < cycles[:, None] - 1e-3).sum(axis=1) / cycles
    overall = evidence.window.counts[rows] * (period / evidence.window.elapsed[rows])[:, None]
    return np.asarray(np.round(np.where(cycles >= 1, within, overall)))


def find_irregular(evidence: Evidence, rows: Indices, falling: Flags) -> Passed:
    """After a long wait: chaos by a clearly positive exponent, a torus by two that are zero on a steady range."""
    window, recurrence = evidence.window, evidence.recurrence
    waited = evidence.spent >= min(evidence.numerics.patience, evidence.numerics.budget)
    roaming = (recurrence[:, NEAREST] > (1e-4 if evidence.is_last else 3e-3)) & (recurrence[:, REMAINING] > 1e-2)
    roaming &= window.counts.max(axis=1) > 4
    rows = rows[(waited & roaming & ~falling & ((~evidence.runs.absent).sum(axis=1) >= 3))[rows]]
    runs = evidence.runs[rows]
    if not len(rows):
        return rows, blank_outcomes(*runs.state.shape)
    aim_tangents(runs)
    spectrum = measure_spectrum(runs, 8, steps=max(evidence.spent // 32, 1024), relative=True)
    outcomes = spectral_outcomes(runs, spectrum)
    leading, folds = spectrum.exponents[:, 0], spectrum.exponents * spectrum.window.elapsed[:, None]
    chaotic = (leading > 3 * spectrum.errors[:, 0]) & (folds[:, 0] > 12) & (spectrum.recent[:, 0] > 0.2 * leading)
    drift = np.maximum(np.abs(spectrum.window.low - window.low[rows]), np.abs(spectrum.window.high - window.high[rows]))
    steady = (drift <= 2e-3 * (window.high - window.low)[rows] + 1e3 * runs.rtol * evidence.scale[rows]).all(axis=1)
    torus = steady & (np.abs(folds[:, :2]) < 3).all(axis=1)
    torus[torus] = [_fills_a_curve(window, row) for row in rows[torus]]
    outcomes["regime"] = np.where(chaotic, outcome.CHAOTIC, outcome.QUASI_PERIODIC)
    passed = (chaotic | torus) & ~runs.failed
    return rows[passed], outcomes[passed]


def _fills_a_curve(window: Window, row: int) -> bool:
    """Whether some section's points spread evenly. Those near a period doubling have zero exponents too, but clump."""
    ring = window.peaks.shape[2]
    sections = window.peaks[row, window.counts[row] >= ring, :, :-1]
    gaps = np.diff(np.sort(sections, axis=1), axis=1)
    extent = gaps.sum(axis=1)
    even = (gaps.max(axis=1) < 0.15 * extent) & (np.median(gaps, axis=1) > 0.15 * extent / ring)
    return bool((even & (extent > 1e-3 * (window.high - window.low)[row])).any())


def find_known(evidence: Evidence, rows: Indices, attractor: np.void) -> Passed:
    """Runs whose window has the range and mean of a known attractor, and whose maxima repeat if and as its do."""
    runs, window, recurrence = evidence.runs, evidence.window, evidence.recurrence[rows]
    size = np.maximum(np.abs(attractor["low"]), np.abs(attractor["high"]))
    seen = {"low": runs.values(window.low), "high": runs.values(window.high), "mean": window.mean}
    apart = {key: np.abs(values[rows] - attractor[key]) / (size + 1e-300) for key, values in seen.items()}
    extremes = np.maximum(apart["low"], apart["high"]).max(axis=1)
    if attractor["regime"] == outcome.PERIODIC:
        passed = (extremes < 2e-3) & (recurrence[:, GAP] < 1e-2)
        passed &= np.abs(recurrence[:, PERIOD] / attractor["period"] - 1) < 2e-3
    else:
        passed = (extremes < 0.1) & (apart["mean"].max(axis=1) < 0.15) & (recurrence[:, REMAINING] > 0.1)
        passed &= (attractor["regime"] == outcome.CHAOTIC) & (evidence.spent > 1000)
    outcomes = np.repeat(np.array([attractor]), passed.sum())
    outcomes["horizon"] = runs.time[rows[passed]]
    return rows[passed], outcomes
