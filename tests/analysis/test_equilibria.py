import numpy as np
import pytest

from ecorepro.analysis.experiments.survey import start_runs
from ecorepro.analysis.solvers.equilibria import newton
from ecorepro.models.model import model_from_mapping


def test_a_singular_or_undefined_guess_fails_alone():
    model = model_from_mapping({"equations": {"x": "2 - x^2"}, "start": {"x": 1}})
    guesses = np.array([[1.0], [0.0], [-3.0], [np.nan]])
    runs = start_runs(model, {"x": np.ones(4)}, 1e-9)
    state, converged = newton(runs, guesses)
    assert converged.tolist() == [True, False, True, False]
    assert state[converged, 0] == pytest.approx([2**0.5, -(2**0.5)], rel=1e-14)
    assert (newton(runs[converged], guesses[converged])[0] == state[converged]).all()
