import json
import platform
import re
import subprocess
import sys

import numpy as np
import pytest
import sympy

from ecorepro import InputError, classify
from ecorepro.analysis.experiments.survey import start_runs
from ecorepro.engine.cache import cached
from ecorepro.engine.compiler import model_module
from ecorepro.engine.generate import generate
from ecorepro.engine.kernels import load_kernel
from ecorepro.engine.native import cpu, target_machine
from ecorepro.engine.structure import split_population
from ecorepro.engine.threads import granted_cpus
from ecorepro.expressions.evaluate import evaluate
from ecorepro.models.model import model_from_mapping

x, y = sympy.symbols("x y", real=True)


@pytest.mark.parametrize(
    ("equation", "power"),
    [
        (x * (1 - x) - x * y / (1 + x), 1),
        (3 * x**2 - x**2 / (y + 1), 2),
        ((x + x * y) ** 2 - x**3, 2),
        (x * y / (1 + y / x) - x, 1),
        (x ** sympy.Rational(3, 2) - x, 1),
        (sympy.sqrt(x) - x, 0),
        (y - x, 0),
        (y * x / (x + x * y), 0),
    ],
)
def test_populations_are_recognised_by_their_form(equation, power):
    found, factor = split_population(equation, x)
    assert found == power
    assert float((x**found * factor - equation).subs({x: 0.7, y: 1.9})) == pytest.approx(0, abs=1e-14)


@pytest.mark.parametrize("name", ["functions", "chattopadhyay/omnivory", "rai/crowley"])
def test_the_jacobian_matches_finite_differences(name, system):
    model = system(name)
    inputs = model.inputs | ({"c": 0.3} if "c" in model.inputs else {})
    runs = start_runs(model, inputs, 1e-9)
    for column, variable in enumerate(model.variables):
        sides = [inputs | {variable: inputs[variable] + step} for step in (1e-6, -1e-6)]
        slopes = [(evaluate(one, sides[0]) - evaluate(one, sides[1])) / 2e-6 for one in model.equations.values()]
        assert runs.linearise(runs.state)[1][0, :, column] == pytest.approx(np.array(slopes), abs=1e-7)


@pytest.mark.skipif(platform.machine() != "x86_64" or "+avx2" not in cpu()[1], reason="reads AVX assembly")
def test_the_stepper_is_vector_code_with_the_rates_inlined(system):
    code = target_machine().emit_assembly(
        model_module(load_kernel(system("upadhyay/chain")).source, "dop853", "rates", 3)
    )
    stepper = re.search(r"\ndop853_rates:(.*?)\.Lfunc_end", code, re.DOTALL)[1]
    assert len(re.findall(r"vdivpd.*%[yz]mm", stepper)) >= 22
    assert len(re.findall(r"vfn?m(?:add|sub)\d+pd.*%[yz]mm", stepper)) > 150
    assert not re.search(r"v(?:div|mul|add|fmadd\d+)sd|call", stepper)


def test_names_cannot_collide_with_the_generated_code():
    names = ["out", "state", "growth0", "exp_", "constant1", "import"]
    model = model_from_mapping({"equations": {name: f"1 - {name}" for name in names}, "start": dict.fromkeys(names, 0)})
    assigned = re.findall(r"(\w+) = state\[", generate(model).source.split("def survey")[0])
    assert assigned == [f"{name}_" for name in names]


def test_an_equation_with_no_value_is_refused():
    with pytest.raises(InputError, match=r"equations\.x"):
        generate(model_from_mapping({"equations": {"x": "1/(x - x)"}, "start": {"x": 1}}))


def test_a_damaged_cache_entry_is_built_again(tmp_path, monkeypatch):
    monkeypatch.setenv("ECOREPRO_CACHE", str(tmp_path))
    assert cached("test", "a", lambda stem: b"first")[0] == b"first"
    assert cached("test", "b", lambda stem: b"other")[0] == b"other"
    built, stem = cached("test", "a", lambda stem: b"unused")
    assert built == b"first"
    entry = stem.with_suffix(".bin")
    entry.write_bytes(entry.read_bytes()[:-1])
    assert cached("test", "a", lambda stem: b"second")[0] == b"second"


def test_a_cache_that_cannot_be_made_stops_nothing(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("ECOREPRO_CACHE", str(tmp_path / "file" / "cache"))
    assert cached("test", "a", lambda stem: b"built")[0] == b"built"


def test_a_warm_run_imports_neither_numba_nor_sympy(system):
    classify(system("rai/holling"))
    script = (
        "import ecorepro, json, sys; row = ecorepro.classify(ecorepro.load_model('rai/holling'));"
        "print(json.dumps([row.regime[0], 'numba' in sys.modules, 'sympy' in sys.modules]))"
    )
    assert json.loads(subprocess.check_output([sys.executable, "-c", script])) == ["periodic", False, False]


def test_slurm_can_grant_fewer_cpus_than_the_machine_has(monkeypatch):
    monkeypatch.setenv("SLURM_CPUS_PER_TASK", "1")
    assert granted_cpus() == 1
