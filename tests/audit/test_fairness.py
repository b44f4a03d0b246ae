"""Each way in which an audit can be unfair to a paper, planted in one whose truth is known."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from ecorepro import Numerics
from ecorepro.analysis.experiments.simulate import simulate_whole
from ecorepro.audit.causes.floor import search_step
from ecorepro.audit.causes.other_values import rounding_interval
from ecorepro.audit.compare import judge
from ecorepro.audit.data import Data
from ecorepro.audit.explain import audit
from ecorepro.audit.recheck import is_rechecked
from ecorepro.figures.evidence import evidence_page
from ecorepro.figures.style import house_style
from ecorepro.papers.paper import load_paper
from ecorepro.papers.preset import Preset
from ecorepro.papers.published import EndRow

NUMERICS = Numerics(patience=2**14, budget=2**17, closure=1e-4)
PRESET = Preset(
    plane=8, line=61, basin=20, search=4, evidence=4, recheck=0, grid=NUMERICS, sweep=NUMERICS, point=NUMERICS
)
PAPER = load_paper(Path(__file__).with_name("fairness"))


def by_id(judged):
    return {row.claim_id.removeprefix("fairness/"): row for row in judged.rows}


@pytest.fixture(scope="module")
def data():
    return Data(PAPER, PRESET, simulate_whole)


@pytest.fixture(scope="module")
def claims(data):
    judged = judge(data)
    audit(judged, data, lambda row: is_rechecked(row, 0), threads=1)
    return by_id(judged)


def with_changes(data, **changes):
    """The same simulations, for a paper whose file says something else."""
    changed = replace(PAPER, file=PAPER.file.model_copy(update=changes))
    return Data(
        changed,
        PRESET,
        lambda one: (
            {name: data.table(*name.rsplit("@", 1)) for name in one.tables[1:]} | {one.name: data.table(one.name)}
        ),
    )


def test_one_floor_explains_the_ends_that_were_made_with_it(claims, scipy_orbit):
    """The ends are the last steps at which the prey stays above 0.001, except for one."""
    ends = {name: row for name, row in claims.items() if name.startswith("table-2")}
    assert {name for name, row in ends.items() if row.cause != "floor"} == {"table-2/slow/K-max"}
    assert {row.verdict for row in ends.values()} == {"differs"}
    numbers = ends["table-2/quick/K-max"].numbers
    assert numbers["floor"] == pytest.approx(0.001, rel=0.1)
    assert [numbers[key] for key in ("fit_hits", "fit_total", "test_hits", "test_total")] == [3, 3, 2, 3]
    orbit = scipy_orbit(PAPER.models["predation"], 300, {"K": 5.1}, rtol=1e-7, t_eval=np.linspace(200, 300, 2000))
    assert numbers["trough"] == pytest.approx(orbit.y.min(), rel=0.01)
    assert "We fitted the floor" in ends["table-2/slow/e-max"].fitted


def test_an_end_that_nothing_explains_is_not_put_down_to_the_search(claims):
    row = claims["table-2/slow/K-max"]
    assert (row.cause, row.found, row.fitted) == ("contradicted", "the cycle goes on", "")


def test_an_end_that_the_text_repeats_points_to_the_table(claims):
    assert claims["table-2/quick/K-max/p-7"].repeats == "fairness/table-2/quick/K-max"
    assert claims["table-2/quick/K-max/p-7"].finding == claims["table-2/slow/m-min"].finding


@pytest.mark.parametrize(
    ("printed", "step"),
    [
        (["50", "110", "75", "205"], 5),
        (["50", "100"], 1),
        ([".005", ".010", ".1", ".008"], 0.001),
        (["10", "20", "40", "90"], 10),
    ],
)
def test_the_search_step_is_read_off_the_table(printed, step):
    assert search_step([EndRow("A", "K", "min", text) for text in printed], "K") == step


def test_a_periodic_window_is_named_with_its_share_of_chaos(claims):
    row = claims["window"]
    assert (row.verdict, row.cause) == ("differs", "window")
    assert (row.numbers["window_low"], row.numbers["window_high"]) == (113.5, 114.5)
    assert 0.5 < row.numbers["window_share"] < 1
    assert "window" not in claims["no-window"].causes


@pytest.mark.parametrize(("value", "low", "high"), [(0.035, 0.0345, 0.0355), (1.0, 0.95, 1.05), (-2.5, -2.55, -2.45)])
def test_the_rounding_of_a_printed_value(value, low, high):
    assert rounding_interval(value) == (low, high)


def test_a_transient_must_mend_the_claim_as_a_whole(claims):
    """Near K = 0.633 the predator declines slowly everywhere. In the other sweep only a few runs are slow."""
    assert claims["most-slowly"].cause == "transient"
    assert claims["most-quickly"].cause == "contradicted"


def test_a_run_too_short_to_show_anything_does_not_explain_a_claim_of_absence(claims):
    """In the second sweep the prey starts with a crash, in which it looks extinct."""
    assert claims["gap"].cause == claims["deep-gap"].cause == "contradicted"


def test_one_case_among_several_is_no_explanation(claims):
    """A slowly damped spiral looks like a torus, but only one of the four cases is such a spiral."""
    assert claims["one-torus"].cause == "transient"
    assert claims["any-torus"].cause == "contradicted"


def test_a_verdict_that_turns_within_a_fitted_threshold_is_undecided(claims):
    for name in ("fitted", "table-1/close/row-1/K=3,h=1"):
        assert (claims[name].verdict, claims[name].doubt) == ("undecided", "fitted")
        assert "from 2 to 3" in claims[name].fitted
    assert claims["table-1/close/row-2/K=6,h=1"].verdict == "reproduced"
    assert claims["table-1/close/row-3/K=7,h=1"].verdict == claims["clearly-large"].verdict == "differs"


def test_a_gap_in_our_rules_is_not_the_papers_error(data):
    labels = PAPER.file.labels
    blind = labels.rules[-1].model_copy(update={"when": "peaks_x > 5", "means": "periodic"})
    rows = by_id(judge(with_changes(data, labels=labels.model_copy(update={"rules": [*labels.rules[:-1], blind]}))))
    assert rows["table-1/close/row-2/K=6,h=1"].verdict == "undecided"
    assert rows["table-1/close/row-3/K=7,h=1"].verdict == "differs"


def test_a_slip_is_the_papers_only_if_its_own_text_says_so(claims):
    assert "or an error in our copy" in claims["either-slip"].explanation
    assert claims["own-slip"].explanation.endswith("The slip is the paper's own: p. 5 repeats it.")
    assert list(claims["our-slip"].causes) == ["source-damage"]


def test_a_damaged_row_shows_its_note_and_is_not_blamed_on_the_paper(claims):
    row = claims["table-1/blotted/row-1/K=6,h=1"]
    assert row.cause == "source-damage"
    assert row.note == "A line of the next table runs into this one. Our copy has: 6-7 | 1 | Ext nct"


def test_displaced_labels_are_noticed(claims):
    for name in ("table-1/displaced/row-2/K=0.4,h=1", "table-1/displaced/row-3/K=1,h=1"):
        assert "rows 2 and 3 each hold with the label of the row above" in claims[name].explanation
    assert "displaced" not in str(claims["table-1/close/row-3/K=7,h=1"].causes)


def test_an_illustration_is_outside_the_score(data, claims):
    assert {row.scope for row in claims.values()} == {"recomputed"}
    assert {row.scope for row in judge(with_changes(data, illustration="Our values.")).rows} == {"illustration"}


@pytest.mark.parametrize("name", ["stable", "culling-helps"])
def test_an_extinction_that_a_true_claim_passes_over_is_reported(claims, name):
    """The predator needs m < 0.8·3/(1 + 3)."""
    assert claims[name].verdict == "reproduced"
    assert claims[name].caveat == "The predator dies out above about m = 0.6."


def test_negative_starts_do_not_make_the_start_matter(claims):
    assert claims["two-fates"].verdict == "differs"
    assert claims["two-fates"].computed == "In both pictures, every positive start reaches the same attractor."
    assert claims["divergence"].computed.endswith("of the starts diverge, all of them with a negative population.")


def test_entropies_within_their_errors_decide_nothing(claims):
    assert claims["simpler"].verdict == "undecided"
    assert "too close to decide" in claims["simpler"].computed


def test_stages_that_die_out_together_are_confirmed_by_scipy(claims):
    row, rate = claims["stages"], np.linalg.eigvals([[-0.6, 0.2], [0.5, -0.5]]).max()
    assert (row.verdict, row.computed, row.extinct) == ("differs", "J and A die out.", "J A")
    assert row.numbers["invasion"] == pytest.approx(rate)
    assert f"It gives A an invasion rate of {rate:.3g}." in row.recheck


def test_a_heteroclinic_cycle_is_no_coexistence(claims):
    assert (claims["rivals"].verdict, claims["rivals"].regime) == ("differs", "heteroclinic")
    assert claims["rivals"].computed.startswith("The populations crash in turn")


def test_sentences_name_the_species(claims):
    assert claims["switching"].computed == "The predator dies out from all four starts, so they cannot take turns."
    assert re.fullmatch(
        r"Both species persist at 3\d % of the values of K tried between 0.6 and 0.65\.", claims["most-slowly"].computed
    )


@pytest.mark.parametrize("species", [{}, PAPER.file.species])
def test_no_sentence_has_a_field_or_an_experiment_in_it(data, claims, species):
    rows = claims.values() if species else judge(with_changes(data, species={})).rows
    jargon = re.compile(r"[_`]|\bcoexist\b|\bnan\b|slow-loss|other-starts|wide-cycle|quick-handling")
    for row in rows:
        sentences = " ".join([row.computed, row.found, row.caveat, row.long_run, *row.causes.values()])
        assert not jargon.search(sentences), row.claim_id


def test_a_verdict_is_solved_only_where_it_rests_on_a_solved_attractor(claims):
    assert claims["either-slip"].evidence_level == "solved"
    assert claims["window"].evidence_level == claims["any-torus"].evidence_level == "simulated"


@pytest.mark.parametrize(
    ("name", "titles"),
    [
        ("most-slowly", ["A run at K = 0.6", "The same run, continued"]),
        ("window", ["Within the rounding", "The cycle at exactly rho = 114"]),
        ("table-2/quick/K-max", ["Fitted on", "Tested on"]),
        ("either-slip", ["With K = 3", "As printed"]),
        ("two-fates", ["The converged solution"]),
    ],
)
def test_a_cause_is_drawn_beside_what_the_equations_do(claims, name, titles, tmp_path):
    panels = claims[name].evidence
    assert [panel["title"][: len(title)] for panel, title in zip(panels, titles, strict=True)] == titles
    with house_style():
        evidence_page(panels, PAPER.models["predation"], PAPER.file.species).save(tmp_path / "evidence.png")
    assert (tmp_path / "evidence.png").stat().st_size > 5000
