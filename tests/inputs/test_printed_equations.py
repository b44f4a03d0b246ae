"""Equations as papers print them: each is read in its one meaning, or refused with both of its two."""

import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ecorepro.expressions.expression import ExpressionError, parse_condition, parse_expression
from ecorepro.expressions.plain import plain_text
from ecorepro.models.model import load_model, model_from_mapping
from ecorepro.models.vary import parse_settings
from ecorepro.reading.errors import InputError, InputWarning

NAMES = "r K a b c d n m Km e1 alpha1 beta mu_x omega tau"
PI = "3.141592653589793"


def model(rate="x", key="x", **blocks):
    equations = {key: rate, "y": "-y"}
    defaults = {"equations": equations, "parameters": dict.fromkeys(NAMES.split(), 2), "start": {"x": 1, "y": 1}}
    return model_from_mapping(defaults | blocks)


def problems(*arguments, **blocks):
    with pytest.raises(InputError) as caught:
        model(*arguments, **blocks)
    return [problem.cause for problem in caught.value.problems]


@pytest.mark.parametrize(
    ("printed", "plain"),
    [
        ("r x (1 - x/K) - a x y/(1 + b x)", "r*x*(1 - x/K) - a*x*y/(1 + b*x)"),
        ("r x(1 − x/K)(x − a)", "r*x*(1 - x/K)*(x - a)"),
        ("2x - 3(x + y) + .5y", "2*x - 3*(x + y) + 0.5*y"),
        ("x(1 - x)^2", "x*(1 - x)^2"),
        ("r x(t)(1 - x(t)/K) - y(t)² x (t)", "r*x*(1 - x/K) - y^2*x"),
        ("x²(t) y^2(t) + x^{n}(t)", "x^2*y^2 + x^n"),
        ("x (1-2x)", "x*(1 - 2*x)"),
        ("x[r - a{x + y}]", "x*(r - a*(x + y))"),
        ("a [x] [y]", "a*x*y"),
        ("α₁x²y/(1 + βx)", "alpha1*x^2*y/(1 + beta*x)"),
        ("𝛽𝑥 − µ_{x} 𝑦", "beta*x - mu_x*y"),
        ("x⁻¹ + xⁿ + x^2 y + x^n y + x^2(1 - x)", "x^-1 + x^n + x^2*y + x^n*y + x^2*(1 - x)"),
        ("(a/b) c + a/(b c) + a b/c + a/b*c d", "a/b*c + a/(b*c) + a*b/c + a/b*c*d"),
        ("-a x - -b y", "-a*x - -b*y"),
        ("e^x + 2e^(-b x) y + e^{-x} + e⁻ˣ", "exp(x) + 2*exp(-b*x)*y + exp(-x) + exp(-x)"),
        ("r x ln(K/x) + exp[-x]y", "r*x*log(K/x) + exp(-x)*y"),
        ("log₁₀(x) + tan(x) + √(x)y", "log(x)/log(10) + sin(x)/cos(x) + sqrt(x)*y"),
        ("sin²(2πt) + cos^2(ωt)", f"sin(2*{PI}*t)^2 + cos(omega*t)^2"),
        ("r(t - tau) + x(1 - t/K)", "r*(t - tau) + x*(1 - t/K)"),
        (r"r x\left(1-\frac{x}{K}\right) - \frac{\mu_{x} x}{b} \cdot y", "r*x*(1 - x/K) - mu_x*x/b*y"),
        ("a x - b y,", "a*x - b*y"),
        ("5×10⁻³x + 2e-3 y", "5*10^-3*x + 0.002*y"),
    ],
)
def test_one_reading(printed, plain):
    read = model(printed)
    assert read.equations["x"] == parse_expression(plain)
    assert pickle.loads(pickle.dumps(read)) == read


@pytest.mark.parametrize(
    ("printed", "first", "second"),
    [
        ("a/b c", "(a/b)*c", "a/(b*c)"),
        ("1/2x", "(1/2)*x", "1/(2*x)"),
        ("x/K(1 + y)", "(x/K)*(1 + y)", "x/(K*(1 + y))"),
        ("a/(1 + x)(1 + y)", "(a/(1 + x))*(1 + y)", "a/((1 + x)*(1 + y))"),
        ("rx", "r*x", "one name"),
        ("rx(1 - x)", "r*x", "one name"),
        ("βxy", "x*y", "one name"),
        ("ax2", "a*x^2", "one name"),
        ("x^2y", "(x^2)*y", "x^(2*y)"),
        ("e^-b x", "(e^(-b))*x", "e^(-b*x)"),
        ("x e^r(1 - x)", "(e^r)*(1 - x)", "e^(r*(1 - x))"),
        ("x 2", "*2", "^2"),
        ("(1 - x)2", "*2", "^2"),
        ("a x - b y (2)", "the factor", "equation's number"),
        ("a x - b y (2a)", "the factor", "equation's number"),
        ("a x - b y (2-1)", "the factor", "equation's number"),
        ("(x + y)(t)", "a product with t", "a function of t"),
        ("r²(t)", "a product with t", "a function of t"),
        ("r(t) x", "r*t", "function"),
        ("a(x) y", "a*x", "function"),
        ("x(y)", "x*y", "function"),
        ("x[1]", "x*1", "index"),
        ("x/(K m + x)", "K*m", "Km"),
        ("2e1 x", "2*e1*x", "20"),
        ("sin⁻¹(x)", "power", "inverse"),
        ("√x y", "sqrt(...)", ""),
        ("sin x y", "sin(...)", ""),
    ],
)
def test_two_readings_are_refused_and_shown(printed, first, second):
    (cause,) = problems(printed)
    assert first in cause
    assert second in cause


@pytest.mark.parametrize(
    "key",
    ["dx/dt", "d x / d t", "dx(t)/dt", "d[x]/dt", "x'", "x′(t)", "x’", "ẋ", r"\dot{x}", r"\frac{dx}{dt}", "d𝑥/d𝑡"],
)
def test_keys(key):
    assert model("-x(t)", key, start={"x(0)": 1, "y": 1}) == model("-x")


@pytest.mark.parametrize("key", ["ε dx/dt", "δ x'", "(1/x) dx/dt", "x(t)", "dx/dy"])
def test_keys_that_are_no_rate(key):
    (cause,) = problems("-x", key)
    assert "rate" in cause


def test_lines_that_are_not_yet_yaml(tmp_path):
    path = tmp_path / "pasted.yaml"
    lines = ["title: a = b", "equations:  # (1)", "  dx/dt = [r - y]", "    x  # a = b", "", "  y': - y"]
    path.write_text("\n".join([*lines, "parameters:", "  r=1/2", "start: {x: 1, y: 1}"]))
    read = load_model(path)
    assert [rate.text for rate in read.equations.values()] == ["(r - y)*x", "-y"]
    assert (read.title, read.parameters) == ("a = b", {"r": 0.5})


def test_a_key_can_name_time():
    read = model("sin(s) x(s)", "dx/ds")
    assert (read.clock, read.equations["x"]) == ("s", parse_expression("sin(s)*x"))


@pytest.mark.parametrize(
    ("key", "rate", "kind"),
    [
        ("x", "r*x*(1 - x(t-tau)/K) + undefined", "delays"),
        ("dx/dt", "x(t) y(t − τ₁)", "delays"),
        ("x", "x[t - tau]", "delays"),
        ("x", "x(t/2)", "delays"),
        ("x", "a x²(t − τ)", "delays"),
        ("x", "a/x^2(t - 1)", "delays"),
        ("x", "x_{t-τ}", "delays"),
        ("x", "delay(x, tau)", "delays"),
        ("dx", "r x dt + σ x dW", "noise"),
        ("x", "r x + βξ(t)", "noise"),
        ("x", "r*x + a*randn()", "noise"),
        ("x", "r x + d ∇²x", "diffusion"),
        ("x", "r x + dΔx", "diffusion"),
        ("x", "r*x + d*x_xx", "diffusion"),
        ("∂x/∂t", "r x", "diffusion"),
        ("x(t+1)", "r x(t)", "difference"),
        ("x[n+1]", "r x[n]", "difference"),
        ("x_{t+1}", "r x_t", "difference"),
        ("xₙ₊₁", "r xₙ", "difference"),
        ("x''", "-x", "second derivative"),
        ("d²x/dt²", "-x", "second derivative"),
        ("D^α x", "-x", "fractional"),
    ],
)
def test_other_kinds_of_model_get_one_message(key, rate, kind):
    (cause,) = problems(rate, key)
    assert kind in cause
    assert "not supported" in cause


def test_definitions_in_any_order():
    definitions = {
        "eaten": "f(x) y",
        "f(u)": "g(u, b)",
        "g(y, K)": "a y/(K + y)",
        "q(t)": "1 + cos(2πt)",
        "N": "x + y",
    }
    read = model("q(t) N(t) - eaten + g(y, x)^2 + q + q(t - 1)", definitions=definitions)
    wave = f"(1 + cos(2*{PI}*t))"
    plain = f"{wave}*(x + y) - a*x/(b + x)*y + (a*y/(x + y))^2 + {wave} + (1 + cos(2*{PI}*(t - 1)))"
    assert read.equations["x"] == parse_expression(plain)


def test_an_argument_does_not_capture_the_names_of_another_definition():
    read = model("f(y)", definitions={"f(x)": "x + N", "N": "2x"})
    assert read.equations["x"] == parse_expression("y + 2*x")


DOUBLING = {"f0(u)": "u u"} | {f"f{n + 1}(u)": f"f{n}(f{n}(u))" for n in range(40)}


@pytest.mark.parametrize(
    ("rate", "definitions", "cause"),
    [
        ("x", {"p": "q", "q": "f(x)", "f(u)": "u + p"}, "each uses the next: p -> q -> f -> p"),
        ("x", {"f(u)": "f(u)"}, "f -> f"),
        ("x", {"r": "1"}, "both a parameter and a definition"),
        ("x", {"f(u, u)": "u"}, "different names"),
        ("x", {"f(u)": "v"}, "undefined symbol 'v'"),
        ("f x", {"f(u)": "u"}, "write f(u)"),
        ("f(x, y)", {"f(u)": "u"}, "write f(u)"),
        ("q(1 - x)", {"q(t)": "t"}, "two readings"),
        ("q(1 + cos(t))", {"q(t)": "t"}, "two readings"),
        ("N(t - 1)", {"N": "x + y"}, "delays"),
        ("x", DOUBLING, "written out"),
        ("x", {f"p{n}": f"p{n + 1} + 1" for n in range(1500)} | {"p1500": "1"}, "chains"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_faulty_definitions(rate, definitions, cause):
    assert cause in problems(rate, definitions=definitions)[0]


@pytest.mark.parametrize(
    ("text", "value"), [("3/10", 0.3), ("2π/4", 1.5707963267948966), ("5×10⁻³", 0.005), ("1_0", 10)]
)
def test_values(text, value):
    assert model(parameters={"μ₁": text}).parameters == {"mu1": pytest.approx(value, rel=1e-15)}


@pytest.mark.parametrize("text", ["1-2", "3×10-3", "1 1/2", "1/2/2020", "1/0", "2*K", "1/2π"])
def test_refused_values(text):
    assert len(problems(parameters={"r": text})) == 1


def test_settings_are_spelled_as_in_the_file():
    assert parse_settings(["α₁=1/4"], model()) == {"alpha1": 0.25}


def test_two_spellings_of_one_name_are_refused():
    assert "both stand for beta" in problems(parameters={"β": 1, "beta": 2})[0]


@pytest.mark.parametrize(
    ("rate", "parameters", "warning"),
    [
        ("e^(-x)", "{e: 0.8}", "For the exponential, write exp(-x)"),
        ("sin(2*t)", "{t: 1}", "t = 1, which does not change"),
        ("cos(pi*x)", "{pi: 10}", "the parameter pi = 10"),
        ("1 - x/1 + b*x", "{b: 2}", "divided by 1"),
        ("b*x* - x", "{b: 2}", "the star in x*"),
        ("2e1*x", "{e1: 0.5}", "the number 20"),
    ],
)
def test_a_likely_mistake_keeps_its_meaning_and_warns(tmp_path, rate, parameters, warning):
    path = tmp_path / "doubt.yaml"
    path.write_text(f"equations:\n  x: {rate}\nparameters: {parameters}\nstart: {{x: 1}}")
    with pytest.warns(InputWarning, match="doubt.yaml, line 2") as caught:
        read = load_model(path)
    assert warning in str(caught[0].message)
    assert (read.equations["x"], read.clock) == (parse_expression(rate), None)


def test_an_angle_that_stands_for_time_is_pointed_out():
    (warning,) = model(equations={"x": "sin(y) - x", "y": "omega"}).warnings
    assert "write omega*t in its place" in warning


@pytest.mark.parametrize(
    ("text", "printed"), [("x ~= 0.30", "0.30"), ("-1.50 ≈ x", "-1.50"), ("x ≈ 2.0×10⁻³", "2.0e-3")]
)
def test_a_printed_number_keeps_its_digits(text, printed):
    tree = parse_condition(text).tree
    assert (tree.op, tree.args[0].text, plain_text(tree.args[1])) == ("~=", "x", printed)


def test_only_a_printed_number_has_printed_digits():
    with pytest.raises(ExpressionError, match="plain number"):
        parse_condition("x ~= 1/3")


PIECES = [*"xyrtβπ2²₁()[] +-/^,.'", "e", "ln", "sin", "f", "N", "x(t)", "1e", r"\frac{", "}", "_"]


@settings(derandomize=True, deadline=None, database=None, max_examples=600)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_is_refused_or_printed_as_it_was_read(text):
    try:
        rate = model(text, definitions={"f(u)": "u/2", "N": "x + y"}).equations["x"]
    except InputError:
        return
    assert model(plain_text(rate.tree, name_pi=True)).equations["x"] == rate
