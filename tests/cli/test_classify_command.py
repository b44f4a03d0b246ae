import json

import pytest


def strict(text):
    return json.loads(text, parse_constant=pytest.fail)


def test_an_equilibrium_as_json_has_nulls_and_the_known_values(run, pair):
    result = strict(run("classify", pair, "--set", "K=2", "--json").out)
    assert (result["K"], result["regime"], result["extinct"]) == (2, "equilibrium", [])
    assert result["period"] is result["peaks_prey"] is result["blow_up_time"] is None
    assert (result["min_prey"], result["max_predator"]) == pytest.approx((0.6, 1.12))


def test_a_cycle_is_described_in_words_and_counted_in_whole_numbers(run, pair):
    assert '"peaks_prey": 1,' in run("classify", pair, "--json").out
    lines = dict(line.split(maxsplit=1) for line in run("classify", pair).out.splitlines())
    assert (lines["regime"], lines["extinct"]) == ("periodic", "none")
    assert lines["prey"].endswith("1 maximum a cycle")


def test_extinction_and_blow_up_are_shown(run, pair):
    assert "extinct    predator\n" in run("classify", pair, "--set", "K=0.5").out
    # Alone and with K = -1, the prey follows x' = x (1 + x), which from 1 is infinite at ln 2.
    assert "blow-up time  0.693147" in run("classify", pair, "--set", "K=−1", "--set", "predator=0").out


def test_the_budget_is_heeded(run, pair):
    result = strict(run("classify", pair, "--set", "K=3000", "--budget", "2e3", "--json").out)
    assert result["regime"] == "undecided" and "budget" in result["note"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["rai/holing"], "Did you mean 'rai/holling'?"),
        (["missing.yaml"], "missing.yaml: there is no such file."),
        (["rai/holling", "--set", "k=3"], "Did you mean 'K'?"),
        (["rai/holling", "--rtol", "1"], "--rtol '1': expected a number from 1e-14 to 0.01."),
        (["rai/holling", "--rtol", "nan"], "--rtol: "),
        (["rai/holling", "--budget", "2000.5"], "expected a whole number from 1,024"),
        (["rai/holling", "--patience", "1e8"], "Raise --budget too."),
    ],
)
def test_bad_input_is_one_plain_line(run, arguments, message):
    status, out, err = run("classify", *arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
