import pickle
import subprocess
import sys

import pytest

from ecorepro.models.model import load_model, model_from_mapping, named_models
from ecorepro.reading.errors import InputError, Problem

TYPED = """\
# Größe
equations:
  y: on*y − n
  no: 1
parameters: {on: .5, n: 1e-3, lambda: 1E5, E: −2, S: 010}
start: {no: 0, y: +1.}
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_yaml_as_people_type_and_save_it(tmp_path, encoding):
    path = tmp_path / "typed.yaml"
    path.write_text(TYPED, encoding=encoding, newline="\r\n")
    model = load_model(path)
    assert list(model.start.items()) == [("y", 1), ("no", 0)]
    assert model.parameters == {"on": 0.5, "n": 0.001, "lambda": 1e5, "E": -2, "S": 10}


def test_aliases_and_merges(folder, edit):
    edit("models/pair.yaml", "{r: 1, K: 3,", "{<<: {r: 7, K: 8}, K: &three 3, q: *three,")
    assert load_model(folder / "models/pair.yaml").parameters == {"r": 7, "K": 3, "q": 3, "D": 1, "d": 0.3}


LAUGHS = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(20))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("parameters", "paramters", "line 4 (paramters): unknown key 'paramters'. Did you mean 'parameters'?"),
        ("K: 3", "K: 3, K: 4", "line 4: duplicate key 'K'"),
        ("x/K", "x/k", "line 2 (equations.x): undefined symbol 'k': not a variable or a parameter. Did you mean 'K'?"),
        ("x/K", "sin(time)", "Time is written t"),
        ("x/K", "system(x)", "line 2 (equations.x): 'system' is not an allowed function"),
        ("K: 3", "K: .nan", "line 4 (parameters.K): '.nan' is not a finite number"),
        ("K: 3", "K: NaN", "not a finite number"),
        ("K: 3", "K: 1e-999", "outside the range"),
        ("K: 3", "K: 3,5", "A decimal takes a point"),
        ("K: 3", "K: yes", "'yes' is not a number"),
        ("K: 3", "K: 3, x: 1", "both a variable and a parameter"),
        ("K: 3", "K: 3, period: 1", "'period' is also a column of the results"),
        ("K: 3", "K: 3, min_x: 1", "also a column"),
        ("K: 3", "K: 3, lyapunov_2: 1", "also a column"),
        ("K: 3", "K: 3, exp: 1", "word of the expression language"),
        ("K: 3", "K: !!python/name:os.system x", "tags"),
        (", y: 1}", "}", "line 5 (start): the variable 'y' has no starting value"),
        ("  y:", "\ty:", "line 3: this is not valid YAML"),
        ("equations", "```yaml\nequations", "Delete the lines with ```"),
        ("start", "\x07start", "line 5: the text holds a control character"),
        ("start", "---\nstart", "second YAML document"),
        ("start", "format: 3\nstart", "line 5 (format): input should be 1 or 2"),
        ("start", LAUGHS + "start", "aliases written out"),
        ("K: 3", "K: &a [*a]", "no complete anchor"),
        ("K: 3", "K: " + "[" * 50 + "]" * 50, "nested"),
        ("K: 3", "K: " + "[" * 100_000, "line 4"),
        ("start", "#" * 3_000_000 + "\nstart", "larger than the limit"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(folder, edit, refusal, old, new, message):
    edit("models/pair.yaml", old, new)
    text = refusal(load_model, folder / "models/pair.yaml")
    assert message in text
    assert text.startswith(str(folder / "models/pair.yaml"))


def test_number_of_variables(refusal):
    def decay(count):
        names = [f"x{n}" for n in range(count)]
        return model_from_mapping({"equations": dict.fromkeys(names, -1), "start": dict.fromkeys(names, 1)})

    assert len(decay(32).variables) == 32
    assert "1 to 32 variables, not 33" in refusal(decay, 33)
    assert "1 to 32 variables, not 0" in refusal(decay, 0)


def test_named_models(refusal):
    models = [load_model(name) for name in named_models()]
    assert [model.name for model in models] == list(named_models())
    assert pickle.loads(pickle.dumps(models)) == models
    assert "Did you mean 'rai/holling'?" in refusal(load_model, "rai/holing")


def test_loading_a_model_imports_nothing_heavy():
    code = "import sys, ecorepro.models.model as m; m.load_model('rai/holling'); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"sympy", "pandas", "numba", "scipy", "pyarrow"}.intersection(modules)


def test_an_error_can_cross_processes():
    error = InputError.of([Problem("a", "line 1", "x."), Problem("b", "", "y.")])
    assert str(pickle.loads(pickle.dumps(error))) == "a, line 1: x.\nb: y."
