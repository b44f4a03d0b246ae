"""Equilibria by Newton's method, and their eigenvalues."""

import numpy as np

from ecorepro.engine.runs import Flags, Floats, Runs

_ITERATIONS = 30
_CONVERGED = 1e-10


def newton(runs: Runs, guess: Floats) -> tuple[Floats, Flags]:
    """Solve q = 0 for each population that is not zero in the guess, and f = 0 for the other variables.

    Populations are sought in the logarithm, so they keep their sign and cannot slide to the boundary.
    """
    powers, state = runs.kernel.powers, guess.copy()
    is_population, identity, diagonal = powers > 0, np.eye(len(powers)), np.arange(len(powers))
    converged = np.zeros(len(runs), bool)
    todo = np.flatnonzero(np.isfinite(guess).all(axis=1))
    runs = runs[todo]
    with np.errstate(all="ignore"):
        for _ in range(_ITERATIONS):
            if not len(todo):
                break
            here = np.asfortranarray(state[todo])
            rates, jacobian, growth = runs.linearise(here)
            absent, unit = is_population & (here == 0), np.where(is_population, here, 1)
            residual = np.where(absent, 0, np.where(is_population, growth, rates))
            matrix = jacobian * unit[:, None] / (unit**powers)[:, :, None]
            matrix[:, diagonal, diagonal] -= powers * growth
            matrix[absent] = identity[np.nonzero(absent)[1]]
            step, usable = _solved(matrix, -residual)
            step /= np.abs(step * is_population).max(axis=1, keepdims=True).clip(min=1)
            state[todo] = np.where(is_population, here * np.exp(step), here + step)
            scale = np.where(is_population, 1, np.abs(here) + 1e3 * runs.clocks["atol"][:, None] / runs.rtol)
            size = (np.abs(step) / scale).max(axis=1)
            converged[todo] = usable & (size < _CONVERGED)
            going = usable & (size >= _CONVERGED)
            if not going.all():
                todo, runs = todo[going], runs[going]
    return state, converged


def _solved(matrices: Floats, sides: Floats) -> tuple[Floats, Flags]:
    """Each system's solution, and whether it has one."""
    usable = np.asarray(np.isfinite(matrices).all(axis=(1, 2)))
    try:
        solutions = np.linalg.solve(matrices, sides[:, :, None])
    except np.linalg.LinAlgError:  # one singular matrix fails the whole stack
        usable &= np.linalg.slogdet(matrices)[0] != 0
        solutions = np.linalg.solve(
            np.where(usable[:, None, None], matrices, np.eye(sides.shape[1])), sides[:, :, None]
        )
    return np.where(usable[:, None], np.asfortranarray(solutions[:, :, 0]), 0), usable


def eigenvalues(runs: Runs, state: Floats) -> tuple[Floats, Floats, Floats]:
    """The survivors' real parts, largest first and padded with -inf; the spectral radius; the populations' q."""
    _, jacobian, growth = runs.linearise(state)
    absent = (runs.kernel.powers > 0) & (state == 0)
    jacobian = np.where(absent[:, :, None] | absent[:, None], 0, jacobian)
    defined = np.asarray(np.isfinite(jacobian).all(axis=(1, 2)))
    # An absent population's row is cut loose and given an eigenvalue that nothing else can have.
    marked = np.where(defined[:, None, None], jacobian, 0) - 1e200 * np.eye(state.shape[1]) * absent[:, None]
    values = np.linalg.eigvals(marked).astype(complex)
    own = values.real > -1e199
    real_parts = np.where(defined[:, None], -np.sort(np.where(own, -values.real, np.inf)), np.nan)
    return real_parts, np.where(own, np.abs(values), 0).max(axis=1), growth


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
    for attempt in range(tries):
        todo = np.flatnonzero(np.isnan(leading) | ((leading >= 0) & (tries > 4) & (2 * attempt < tries)))
        guess = (hint, start)[attempt % 2][todo] * (scatter[attempt] if attempt > 1 else 1)
        state, converged = newton(runs[todo], guess)
        todo, state = todo[converged], state[converged]
        largest = eigenvalues(runs[todo], state)[0][:, 0]
        better = np.isnan(leading[todo]) | (largest < 0)
        found[todo[better]], leading[todo[better]] = state[better], largest[better]
    return found, leading
