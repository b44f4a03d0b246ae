"""Equilibria by Newton's method, and their eigenvalues."""

import numpy as np

from ecorepro.analysis.solvers.matrices import Complexes, eigenvalues_of, restricted, solved
from ecorepro.engine.layout import REACH
from ecorepro.engine.runs import Flags, Floats, Runs

NEUTRAL = 1e-12
"""A real part below this share of the largest eigenvalue is zero, to rounding."""

_ITERATIONS = 30
_CONVERGED = 1e-10
_NEAR_ZERO = 1e-3
"""Below this share of its reach, a variable that may change sign is solved to an absolute accuracy."""
_MARK = -1e200
"""An eigenvalue that no model has."""


def absent_at(runs: Runs, state: Floats) -> Flags:
    """The variables whose whole block is zero at other states of the same runs."""
    return np.asarray(runs.kernel.vanishing & ~((state != 0) @ runs.kernel.blocks.T))


def newton(runs: Runs, guess: Floats) -> tuple[Floats, Flags]:
    """Solve q = 0 for each population and f = 0 for the other variables, but for absent ones and running totals.

    Populations are sought in the logarithm, so they keep their sign and cannot slide to the boundary.
    """
    powers, state = runs.kernel.powers, guess.copy()
    is_population, identity, diagonal = powers > 0, np.eye(len(powers)), np.arange(len(powers))
    converged = np.zeros(len(runs), bool)
    todo = np.flatnonzero(np.isfinite(guess).all(axis=1))
    runs = runs[todo]
    held = absent_at(runs, guess[todo]) | runs.kernel.totals
    with np.errstate(all="ignore"):
        for _ in range(_ITERATIONS):
            if not len(todo):
                break
            here = np.asfortranarray(state[todo])
            rates, jacobian, growth = runs.linearise(here)
            unit = np.where(is_population, here, np.abs(here) + _NEAR_ZERO * runs.table[:, REACH])
            unit[unit == 0] = 1
            residual = np.where(held, 0, np.where(is_population, growth, rates / unit))
            matrix = jacobian * unit[:, None] / (unit ** powers.clip(min=1))[:, :, None]
            matrix[:, diagonal, diagonal] -= powers * growth
            matrix = np.where(held[:, :, None] | held[:, None], identity, matrix)
            step, usable = solved(matrix, -residual)
            step /= np.abs(step * is_population).max(axis=1, keepdims=True).clip(min=1)
            state[todo] = np.where(is_population, here * np.exp(step), here + step * unit)
            size = np.abs(step).max(axis=1)
            converged[todo] = usable & (size < _CONVERGED)
            going = usable & (size >= _CONVERGED)
            if not going.all():
                todo, runs, held = todo[going], runs[going], held[going]
    return state, converged


def spectrum_within(jacobian: Floats, kept: Flags) -> Complexes:
    """The eigenvalues of the rows and columns that are kept, largest real part first and padded with -inf."""
    # A row that is left out is cut loose and given an eigenvalue that nothing else can have.
    values = eigenvalues_of(restricted(jacobian, kept) + _MARK * np.eye(kept.shape[1]) * ~kept[:, None])
    values[values.real < _MARK / 10] = -np.inf
    return np.asarray(-np.sort(-values, axis=1))


def spectral_radius(values: Complexes) -> Floats:
    return np.asarray(np.where(np.isfinite(values), np.abs(values), 0).max(axis=1))


def eigenvalues(runs: Runs, state: Floats) -> tuple[Floats, Floats, Floats]:
    """The survivors' real parts, largest first and padded with -inf; the spectral radius; the populations' q."""
    _, jacobian, growth = runs.linearise(state)
    values = spectrum_within(jacobian, ~(absent_at(runs, state) | runs.kernel.totals))
    radius = spectral_radius(values)
    return np.where(np.abs(values.real) <= NEUTRAL * radius[:, None], 0, values.real), radius, growth


def interior_equilibria(runs: Runs, hint: Floats, tries: int) -> tuple[Floats, Floats]:
    """An equilibrium with every population positive, but for those that start at zero, and its leading real part.

    Newton's method starts from `hint`, from the start, and from seeded points around it. It stops at a stable one, or
    at any after half of the tries. Both results are NaN where none was found.
    """
    start, is_population = runs.state, runs.kernel.powers > 0
    found, leading = np.full_like(start, np.nan), np.full(len(runs), np.nan)
    start = np.where(is_population, np.abs(start), start)
    hint = np.where(np.isfinite(hint) & ~(is_population & (hint <= 1e-100)), hint, start)
    scatter = 10 ** np.random.default_rng(0).uniform(-1.5, 1.5, (tries, start.shape[1]))
    scatter[:2] = 1
    guesses = np.stack([hint, start])

    def is_open(attempt: int) -> Flags:
        return np.asarray(np.isnan(leading) | ((leading >= 0) & (tries > 4) & (2 * attempt < tries)))

    # The first try mostly succeeds. The others are made together, since a few runs cost as much as many.
    for attempts in np.split(np.arange(tries), [1]):
        todo = np.flatnonzero(is_open(attempts.min(initial=tries)))
        if not len(todo) or not len(attempts):
            break
        tried = guesses[:, todo][attempts % 2] * scatter[attempts, None]
        states, largest = _solved_with_leading(runs[np.tile(todo, len(attempts))], np.concatenate(tried))
        for attempt, state, own in zip(
            attempts, states.reshape(tried.shape), largest.reshape(-1, len(todo)), strict=True
        ):
            better = is_open(attempt)[todo] & (np.isnan(leading[todo]) | (own < 0)) & ~np.isnan(state[:, 0])
            found[todo[better]], leading[todo[better]] = state[better], own[better]
    return found, leading


def _solved_with_leading(runs: Runs, guess: Floats) -> tuple[Floats, Floats]:
    """Both are NaN where Newton's method fails."""
    (state, converged), leading = newton(runs, guess), np.full(len(runs), np.nan)
    leading[converged] = eigenvalues(runs[converged], state[converged])[0][:, 0]
    return np.where(converged[:, None], state, np.nan), leading
