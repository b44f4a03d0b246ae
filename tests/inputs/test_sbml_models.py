"""SBML files as models. The equations as read are integrated by SciPy, which spares a compilation for each."""

import json
import math
import shutil
from pathlib import Path

import libsbml
import pytest
from scipy.integrate import solve_ivp

import ecorepro
from ecorepro.expressions.evaluate import evaluate
from ecorepro.models.model import load_model, model_from_mapping, named_models
from ecorepro.papers.paper import load_paper
from ecorepro.reading.locations import project_root
from ecorepro.sbml import write_sbml

POND = Path(__file__).with_name("sbml") / "pond.xml"
SUITE = project_root().parent / "shared" / "sbml"
CASES = json.loads((SUITE / "expected.json").read_text()) if SUITE.is_dir() else {}
GRAZING = "<apply><times/><ci>k</ci><ci>grazers</ci><apply><ci>saturating</ci><ci>algae</ci><ci>h</ci></apply></apply>"


def rates(model, **values):
    return {name: float(evaluate(rate, model.inputs | values)) for name, rate in model.equations.items()}


def edited(folder, old, new):
    text = POND.read_text()
    assert old in text
    (folder / "pond.xml").write_text(text.replace(old, new))
    return folder / "pond.xml"


def with_grazing(folder, formula):
    mathml = libsbml.writeMathMLToString(libsbml.parseL3Formula(formula))
    inner = mathml[mathml.index(">", mathml.index("<math")) + 1 : mathml.index("</math>")]
    return edited(folder, GRAZING, inner)


def test_reactions_and_rules_give_the_equations_worked_out_on_paper():
    model = load_model(POND)
    assert model.title == "Algae and grazers in a pond"
    assert model.start == {"algae": 1.5, "grazers": 0.5, "waste": 2}
    assert model.parameters == {"food": 4, "k": 0.5, "period_": 12, "growth_k": 0.1, "pond": 2}
    # h is assigned 3 k, and follows it.
    grazing = 2 * 0.5 * 1.5 / (3 * 2 + 1.5)
    expected = {"algae": (0.1 * 4 * math.cos(7 / 12) - 3 * grazing) / 2, "grazers": grazing, "waste": grazing - 2}
    assert rates(model, k=2, t=7) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("-algae^2 - (k - -2)", -4.75),
        ("(-k)^2/(k*algae)/k", 2 / 3),
        ("log(2, algae) + log10(algae) + ln(k)", math.log2(1.5) + math.log10(1.5) + math.log(0.5)),
        ("root(3, algae) + sqrt(k)", 1.5 ** (1 / 3) + 0.5**0.5),
        ("1/tan(k) + 1/cosh(k - algae) + sinh(k)^2", 1 / math.tan(0.5) + 1 / math.cosh(1) + math.sinh(0.5) ** 2),
        ("exponentiale^k*pi*factorial(3)*1.5e-3", math.exp(0.5) * math.pi * 0.009),
    ],
)
def test_mathml_keeps_its_meaning(tmp_path, formula, value):
    assert rates(load_model(with_grazing(tmp_path, formula)))["grazers"] == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("delay(algae, 2)", "the model has delays"),
        ("piecewise(k, algae > 1, 0)", "id grazing_rate: the function 'piecewise' is not supported"),
        ("k*nothing", "this is not valid SBML"),
    ],
)
def test_mathematics_that_is_refused(tmp_path, refusal, formula, message):
    assert message in refusal(load_model, with_grazing(tmp_path, formula))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("</model>", "<listOfEvents><event/></listOfEvents></model>", "line 73: the model has events"),
        ("</listOfRules>", "<algebraicRule/></listOfRules>", "the model has algebraic rules"),
        ('initialAmount="3" ', "", "id algae: it has no finite value at the start"),
        ("</listOfSpecies>", "", "this is not XML"),
        ("<sbml ", '<!DOCTYPE sbml [<!ENTITY a "b">]><sbml ', "no DOCTYPE"),
        (GRAZING, "<apply><minus/>" * 9000 + "<ci>k</ci>" + "</apply>" * 9000, "nested more than"),
        ("sbml", "cellml", "not SBML"),
    ],
    ids=lambda value: value[:12],
)
def test_files_that_are_refused(tmp_path, refusal, old, new, message):
    assert message in refusal(load_model, edited(tmp_path, old, new))


def test_a_papers_model_may_be_sbml(folder):
    shutil.copy(POND, folder / "models")
    assert load_paper(folder).models["pond"].variables == ("algae", "grazers", "waste")


def test_sbml_that_lies_beside_a_papers_models_counts_only_if_the_paper_names_it(folder, refusal):
    shutil.copy(POND, folder / "models" / "pair.xml")
    with_grazing(folder / "models", "delay(algae, 2)")
    assert [model.path.name for model in load_paper(folder).models.values()] == ["pair.yaml"]
    (folder / "paper.yaml").write_text((folder / "paper.yaml").read_text().replace("model: pair", "model: pond"))
    assert "the model has delays" in refusal(load_paper, folder)


SEASONAL = {"definitions": {"f(u)": "u/(1 + u)"}, "parameters": {"a": 0.5}, "source": "<1>", "assumed": ["a & b"]}
EXPORTED = [
    model_from_mapping(SEASONAL | {"equations": {"time": "a sin(2 pi t) - f(time)"}, "start": {"time": 2}}),
    model_from_mapping(SEASONAL | {"equations": {"x": "a cos(s) - f(x)", "s": "1"}, "start": {"x": 2, "s": 3}}),
    *map(load_model, named_models()),
]


@pytest.mark.parametrize("model", EXPORTED, ids=lambda model: model.name)
def test_our_own_export_reads_back(tmp_path, model):
    write_sbml(model, tmp_path / "model.xml")
    again = load_model(tmp_path / "model.xml")
    assert (again.equations, again.inputs, again.clock) == (model.equations, model.inputs, model.clock)
    assert (again.source, again.assumed) == (model.source, model.assumed)


@pytest.mark.parametrize("case", CASES)
def test_the_sbml_test_suite(case, refusal):
    expected, path = CASES[case], SUITE / f"{case}.xml"
    if "refused" in expected:
        assert f"the model has {expected['refused']}" in refusal(load_model, path)
        return
    model = load_model(path)

    def slopes(time, state):
        return list(
            rates(model, **dict(zip(model.variables, state, strict=True)), **{model.clock or "": time}).values()
        )

    ends = solve_ivp(slopes, (0, expected["t_end"]), list(model.start.values()), "LSODA", rtol=1e-7, atol=1e-18).y[
        :, -1
    ]
    found = {name: ends[model.variables.index(name)] for name in expected["ends"]}
    assert found == pytest.approx(expected["ends"], rel=expected["relative"], abs=expected["absolute"])


@pytest.mark.slow
def test_the_engine_follows_libroadrunner_on_a_forced_file():
    import roadrunner

    runner = roadrunner.RoadRunner(str(POND))
    runner.integrator.relative_tolerance = 1e-11
    theirs = runner.simulate(0, 5, 2, selections=["[algae]", "grazers", "_waste"])[-1]
    assert ecorepro.integrate(load_model(POND), t_end=5).to_numpy()[0] == pytest.approx(theirs, rel=1e-7)
