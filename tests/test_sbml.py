"""The export is valid SBML, and libRoadRunner follows the same trajectories with it as we do."""

import libsbml
import numpy as np
import pytest
import roadrunner

import ecorepro
from ecorepro.expressions.tree import FUNCTIONS
from ecorepro.models.model import model_from_mapping, named_models
from ecorepro.sbml import write_sbml

AWKWARD = {
    "title": 'A <b>"chain"</b> & α\x07',
    "source": "x < 1 && ]]>",
    "assumed": ["<script>"],
    "equations": {
        "time": "-time^2/(1 + abs(lambda)) + exp(-pi*time) + log(2 + E^2) - 1/2",
        "lambda": "sin(3*time) - cos(E) - tanh(lambda) - 2^-time^2 + (1 - 2 - 3)*lambda/4/2",
        "E": "min(time, lambda, 0.3) - max(E, -1, inf*E) + sqrt(time)*time^1.5 - 1e-3*true",
    },
    "parameters": {"pi": 0.7, "inf": 2, "true": -5},
    "start": {"time": 0.5, "lambda": -1, "E": 2},
}


def exported(model, folder):
    path = folder / "model.xml"
    write_sbml(model, path)
    document = libsbml.readSBMLFromFile(str(path))
    document.checkConsistency()
    problems = map(document.getError, range(document.getNumErrors()))
    assert [problem.getMessage() for problem in problems if problem.isError() or problem.isFatal()] == []
    return path, document


def assert_same_trajectory(model, path, document):
    runner = roadrunner.RoadRunner(str(path))
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-11, 1e-20
    ids = {item.getName(): item.getId() for item in document.getModel().getListOfSpecies()}
    theirs = runner.simulate(0, 3, 4, selections=[f"[{ids[name]}]" for name in model.variables])
    ours = [ecorepro.integrate(model, t_end=time, rtol=1e-11).to_numpy()[0] for time in range(4)]
    assert np.abs(ours[3] - ours[0]).max() > 0.01
    np.testing.assert_allclose(theirs, ours, rtol=1e-6, atol=1e-12)


def test_every_function_and_awkward_name_keeps_its_meaning(tmp_path):
    assert all(f"{function}(" in str(AWKWARD["equations"]) for function in FUNCTIONS)
    model = model_from_mapping(AWKWARD, "2 awkward/näme")
    path, document = exported(model, tmp_path)
    assert_same_trajectory(model, path, document)
    assert document.getModel().getName() == 'A <b>"chain"</b> & α '
    assert "Assumed: &lt;script&gt;" in document.getModel().getNotesString()


@pytest.mark.parametrize("name", named_models())
def test_a_bundled_model_is_valid_sbml(name, tmp_path):
    model = ecorepro.load_model(name)
    _, document = exported(model, tmp_path)
    assert {item.getId(): item.getValue() for item in document.getModel().getListOfParameters()} == model.parameters


@pytest.mark.slow
@pytest.mark.parametrize("name", named_models())
def test_a_bundled_model_has_the_same_trajectory(name, tmp_path):
    model = ecorepro.load_model(name)
    assert_same_trajectory(model, *exported(model, tmp_path))
