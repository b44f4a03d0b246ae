import os
import sys
from pathlib import Path

import pytest
from scenario import ROOT, call, contents, copy_project, without_checkout
from scipy.integrate import solve_ivp

from ecorepro.expressions.evaluate import evaluate
from ecorepro.models.model import load_model, model_from_mapping
from ecorepro.reading.yaml_file import read_document


def pytest_configure(config):
    # One kernel cache for every test and subprocess, and not the user's own. Its entries are keyed by content.
    os.environ.setdefault("ECOREPRO_CACHE", str(config.rootpath / ".pytest_cache" / "kernels"))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    # Under xdist, the tests that share the wheel and its run must share a worker.
    for item in items:
        item.add_marker(pytest.mark.xdist_group("wheel" if "programs" in item.fixturenames else item.path.stem))


@pytest.fixture(scope="session")
def clone(tmp_path_factory):
    return copy_project(tmp_path_factory.mktemp("clone") / "a clone")


@pytest.fixture(scope="session")
def programs(clone, tmp_path_factory):
    """The bin folder of a fresh environment, under a path with a space, that holds a wheel of the project."""
    folder = tmp_path_factory.mktemp("wheel")
    call(sys.executable, "-m", "venv", folder / "an environment")
    python = folder / "an environment" / "bin" / "python"
    call(python, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, clone)
    (wheel,) = folder.glob("*.whl")
    call(python, "-m", "pip", "install", "--constraint", "requirements.lock", wheel, cwd=ROOT, env=without_checkout())
    return python.parent


@pytest.fixture(scope="session")
def wheel_run(programs, tmp_path_factory):
    """The quick preset on every bundled paper, from the wheel, with the installed files before and after."""
    folder, installed = tmp_path_factory.mktemp("quick"), "lib/*/site-packages/ecorepro/**/*"
    before = contents(programs.parent, installed)
    call(programs / "ecorepro", "reproduce", "--config", "preset=quick", cwd=folder, env=without_checkout())
    return folder / "results", before, contents(programs.parent, installed)


@pytest.fixture(scope="session")
def quick_results(wheel_run):
    """It takes minutes: mark its users `slow`."""
    return wheel_run[0]


@pytest.fixture(scope="session")
def system():
    """A model from systems.yaml, or else a bundled one, by name."""
    systems = read_document(Path(__file__).with_name("systems.yaml")).data
    return lambda name: model_from_mapping(systems[name], name) if name in systems else load_model(name)


@pytest.fixture(scope="session")
def scipy_orbit():
    """SciPy's solution, from the equations' text alone."""

    def solve(model, t_end, inputs=None, **options):
        values = model.inputs | (inputs or {})

        def rates(time, state):
            known = values | dict(zip(model.variables, state, strict=True))
            return [float(evaluate(equation, known)) for equation in model.equations.values()]

        start = [values[name] for name in model.variables]
        return solve_ivp(rates, (0, t_end), start, "DOP853", **{"rtol": 1e-12, "atol": 1e-14} | options)

    return solve
