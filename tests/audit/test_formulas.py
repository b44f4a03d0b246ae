"""Right and wrong formulas of every kind, planted in a paper whose algebra is known."""

import pytest
import yaml

from ecorepro.analysis.algebra import decide
from ecorepro.audit.formulas import check_formulas
from ecorepro.audit.words import whose_slip
from ecorepro.papers.paper import load_paper
from ecorepro.reading.errors import InputError

MODELS = {
    "pair": {
        "equations": {"x": "r*x*(1 - x/K) - x*y/(D + x)", "y": "y*(x/(D + x) - d)"},
        "parameters": {"r": 1, "K": 3, "D": 1, "d": 0.3},
        "start": {"x": 1, "y": 1},
    },
    "scaled": {
        "equations": {"u": "u*(1 - u) - u*v/(h + u)", "v": "v*(g*u/(h + u) - m)"},
        "parameters": {"h": 1, "g": 1, "m": 0.3},
        "start": {"u": 1, "v": 1},
    },
    "volterra": {
        "equations": {"x": "x*(a - y)", "y": "y*(x - b)"},
        "parameters": {"a": 1, "b": 2},
        "start": {"x": 1, "y": 1},
    },
    "rivals": {
        "equations": {"x": "x*(1 - x - c*y)", "y": "y*(1 - y - b*x)"},
        "parameters": {"b": 0.5, "c": 0},
        "start": {"x": 1, "y": 1},
    },
    "seasonal": {"equations": {"x": "α cos(t) x"}, "parameters": {"α": 1}, "start": {"x": 1}},
    "decay": {"equations": {"x": "-k*x^2"}, "parameters": {"k": 1}, "start": {"x": 1}},
    "kinked": {"equations": {"x": "min(x, 1) - k*abs(x - 2)"}, "parameters": {"k": 1}, "start": {"x": 1}},
}
PAIR = {"model": "pair"}
STABILITY = PAIR | {"kind": "condition", "at": "interior", "derived": "stable"}
SCALING = {"u": "x/K", "v": "y/(r*K)", "h": "D/K", "g": "1/r", "m": "d/r"}
PREY = "d*D/(1 - d)"

# The shared keys, a right formula and a wrong one.
PLANTED = {
    "jacobian": (PAIR | {"kind": "identity"}, {"jacobian_y_x": "D*y/(D + x)^2"}, {"jacobian_y_x": "D*y/(D + x)"}),
    "tiny error": (PAIR | {"kind": "identity"}, {"growth_y": "x/(D + x) - d"}, {"growth_y": "x/(D + x) - d + 1e-20"}),
    "limit": (PAIR | {"kind": "identity", "limit": {"x": "infinity"}}, {"growth_y": "1 - d"}, {"growth_y": "-d"}),
    "radical": ({"kind": "identity", "free": ["a"]}, {"sqrt(a^2 + 2*a + 1)": "a + 1"}, {"sqrt(a^2 + 1)": "a + 1"}),
    "equilibrium": (
        PAIR | {"kind": "equilibrium", "let": {"X": PREY}},
        {"x": "X", "y": "r*(1 - X/K)*(D + X)"},
        {"x": "X", "y": "r*(1 - X/K)*D"},
    ),
    "conserved": (
        {"kind": "conserved", "model": "volterra"},
        "x + y - b*log(x) - a*log(y)",
        "x + y - a*log(x) - b*log(y)",
    ),
    "solution": (
        {"kind": "solution", "model": "decay", "free": ["x0"], "at": {"x": "x0"}},
        {"x": "x0/(1 + k*x0*t)"},
        {"x": "1/(1 + k*t)"},
    ),
    "scaling": (PAIR | {"kind": "scaling", "scaled": "scaled", "time": "r"}, SCALING, SCALING | {"m": "d*r"}),
    "stability": (STABILITY, f"K < D + 2*{PREY}", f"K < D + {PREY}"),
    "sufficient": (STABILITY | {"relation": "sufficient"}, "K < D", f"K < D + 3*{PREY}"),
    "necessary": (STABILITY | {"relation": "necessary"}, f"K < D + 3*{PREY}", "K < D"),
    "existence": (PAIR | {"kind": "condition", "derived": "interior"}, f"d < 1 and {PREY} < K", "d < 1"),
    "kink": (
        {"kind": "condition", "model": "kinked", "derived": "stable", "given": "x != 1 and x != 2"},
        "x > 2",
        "x > 1",
    ),
    "hurwitz": (
        {"kind": "hurwitz", "coefficients": ["p", "q", "s"]},
        "p > 0 and s > 0 and p*q > s",
        "s > 0 and p*q > s",
    ),
    "numbers": (PAIR | {"kind": "numbers"}, "d == 0.1 + 0.2", "K*d > 0.9"),
    # At the model's own values the equilibrium is (3/7, 60/49), with trace 4/35 and determinant 9/50.
    "rounded equilibrium": (PAIR | {"kind": "equilibrium"}, {"x": "0.4286", "y": "1.22"}, {"x": "0.4286", "y": "1.20"}),
    "whole equilibrium": (PAIR | {"kind": "equilibrium"}, {"x": "3", "y": "0"}, {"x": "0.43", "y": "1"}),
    "rounded trace": (
        PAIR | {"kind": "identity", "at": "interior"},
        {"trace": "0.114", "determinant": "0.18"},
        {"trace": "0.115"},
    ),
    "own state": (
        PAIR | {"kind": "numbers", "at": "interior"},
        "y ~= 1.224 and not stable",
        "y ~= 1.224 and trace < 0",
    ),
    "own zero": ({"kind": "equilibrium", "model": "rivals"}, {"x": "1", "y": "0.5"}, {"x": "1", "y": "0.7"}),
    "unnamed zero": (
        {"kind": "equilibrium", "model": "rivals"},
        {"x": "1", "y": "1 - b"},
        {"x": "1 - c", "y": "1 - b"},
    ),
    "forced": ({"kind": "solution", "model": "seasonal"}, {"x": "exp(α*sin(t))"}, {"x": "exp(α*cos(t))"}),
    "forced invariant": ({"kind": "conserved", "model": "seasonal"}, "log(x) - α*sin(t)", "log(x)"),
}


@pytest.fixture
def check(tmp_path):
    def run(**formula):
        folder = tmp_path / "planted"
        entry = {"id": "f", "item": "Section 1", "place": "page 1", "says": "It holds."} | formula
        files = {"paper": {"short": "A", "title": "B", "citation": "C"}, "formulas": {"formulas": [entry]}}
        for name, content in (files | {f"models/{name}": model for name, model in MODELS.items()}).items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / f"{name}.yaml").write_text(yaml.safe_dump(content, sort_keys=False))
        (result,) = check_formulas(load_paper(folder))
        return result

    return run


@pytest.mark.parametrize("name", PLANTED)
def test_a_right_formula_is_reproduced_and_a_wrong_one_contradicted(check, name):
    keys, right, wrong = PLANTED[name]
    good, bad = check(**keys, printed=right), check(**keys, printed=wrong)
    assert (good.verdict, good.causes) == ("reproduced", {})
    assert (bad.verdict, list(bad.causes)) == ("differs", ["contradicted"])
    assert bad.printed_tex and bad.derived_tex


def test_the_counterexample_is_one(check):
    result = check(**STABILITY, printed=f"K < D + {PREY}")
    values = result.computed.partition(" At ")[2].partition(", the printed")[0]
    at = {name: float(value) for name, value in (pair.split(" = ") for pair in values.split(", "))}
    prey = at["d"] * at["D"] / (1 - at["d"])
    assert at["D"] + prey < at["K"] < at["D"] + 2 * prey
    assert all(len(series) == len(result.curve["x"]) for series in result.curve["series"].values())


def test_a_wrong_scaling_names_the_definition_at_fault(check):
    keys, _, wrong = PLANTED["scaling"]
    assert check(**keys, printed=wrong).computed.endswith("The algebra gives m = d/r.")


def test_a_reading_is_a_misprint_only_if_it_holds(check):
    keys, right, wrong = PLANTED["stability"]
    mended = check(**keys, printed=wrong, readings=[{"note": "a factor 2", "printed": right}])
    still_wrong = check(**keys, printed=wrong, readings=[{"note": "no prey", "printed": "K < D"}])
    assert (mended.verdict, list(mended.causes)) == ("differs", ["misprint"])
    assert mended.derived_tex.startswith(check(**keys, printed=right).printed_tex + r" \quad \Leftrightarrow")
    assert list(still_wrong.causes) == ["contradicted"]


def test_damage_to_the_copy_is_never_the_papers_fault(check):
    keys, right, wrong = PLANTED["stability"]
    result = check(**keys, printed=wrong, readings=[{"note": "a factor 2", "printed": right}], damage="A blot.")
    assert list(result.causes) == ["source-damage"]


def test_two_printed_numbers_that_disagree_have_no_cause(check):
    result = check(kind="numbers", let={"text": 13, "table": 16}, printed="text == table")
    assert (result.verdict, result.causes) == ("differs", {})


def test_two_printed_numbers_are_not_argued_from_a_reading_that_makes_them_equal(check):
    readings = [{"note": "3.3 for the table's 3.1", "let": {"table": 3.3}}]
    result = check(kind="numbers", let={"caption": 3.3, "table": 3.1}, printed="caption == table", readings=readings)
    assert result.computed == "The paper's own numbers disagree: one place has 3.3 and the other 3.1."
    assert result.causes["misprint"] == f"The numbers would agree with 3.3 for the table's 3.1. {whose_slip()}"


def test_only_the_papers_own_text_makes_a_slip_the_papers(check):
    keys, right, wrong = PLANTED["stability"]
    result = check(**keys, printed=wrong, readings=[{"note": "a factor 2", "printed": right}], settled="it recurs")
    assert result.causes == {"misprint": "It holds when read with a factor 2. The slip is the paper's own: it recurs."}


def test_a_formula_that_holds_only_at_the_models_values_says_so(check):
    result = check(kind="equilibrium", model="rivals", printed={"x": "1", "y": "1 - b"})
    assert result.computed.endswith("This is judged at the model's own c = 0.")


def test_a_general_statement_is_not_saved_by_the_models_values(check):
    assert check(**PAIR, kind="condition", at="interior", derived="trace^2 < 4*determinant").verdict == "differs"


def test_sentences_name_what_the_model_gives_in_words(check):
    keys, _, wrong = PLANTED["jacobian"]
    result = check(**keys, printed=wrong)
    assert (
        "the Jacobian's entry for the effect of x on y is 0.25, where the printed formula gives 0.5" in result.computed
    )
    assert result.published == "∂(dy/dt)/∂x = D·y/(D + x)"


def test_a_forced_model_has_no_equilibrium_to_judge(check):
    assert check(kind="condition", model="seasonal", printed="α < 1", derived="stable").verdict == "undecided"


def test_a_premise_that_is_never_met_proves_nothing(check):
    assert check(**STABILITY, relation="sufficient", printed="K < -D").verdict == "undecided"


def test_an_undecided_reading_leaves_the_cause_open(check):
    readings = [{"note": "a sign", "printed": "K < -D"}]
    result = check(**STABILITY, relation="sufficient", printed="K > D", readings=readings)
    assert (result.verdict, result.causes) == ("differs", {})


def test_a_formula_that_stalls_sympy_is_undecided(check, monkeypatch):
    monkeypatch.setattr(decide, "MOST_SECONDS", 0.2)
    printed = {"sqrt(a)*(a + b + c)^200": "sqrt(a)*(a^2 + 2*a*(b + c) + (b + c)^2)^100"}
    result = check(kind="identity", free=["a", "b", "c"], printed=printed)
    assert result.verdict == "undecided"
    assert "did not finish" in result.computed


def test_a_missing_formula_is_untestable(check):
    result = check(untestable="B is cut off.", damage="The page is torn.")
    assert (result.verdict, result.reading) == ("untestable", "illegible")


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        (PAIR | {"kind": "identity", "printed": {"jacobian_x_z": "0"}}, "unknown name 'jacobian_x_z'"),
        (PAIR | {"kind": "equilibrium", "printed": {"x": "K"}}, "nothing is given for y"),
        ({"kind": "conserved", "printed": "1"}, "needs `model`"),
        (PAIR | {"kind": "numbers", "printed": "open(K) > 0"}, "open"),
    ],
)
def test_a_malformed_formula_is_refused_with_its_line(check, formula, message):
    with pytest.raises(InputError, match=rf"formulas.yaml, line \d+.*{message}"):
        check(**formula)
