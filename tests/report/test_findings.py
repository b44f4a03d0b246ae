"""Findings that need no input: grouping, impact and wording."""

import csv
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ecorepro.audit.claims import CAUSES, EVIDENCE_LEVELS, SCOPES
from ecorepro.figures.files import plane_file
from ecorepro.papers.findings_file import FindingsFile
from ecorepro.reading.names import is_safe_name
from ecorepro.report.findings.compile import compile_findings
from ecorepro.report.findings.impact import IMPACTS, gravity, impact_of
from ecorepro.report.findings.patterns import is_named
from ecorepro.report.words import rounded
from ecorepro.store import read_table

seeded = settings(derandomize=True, deadline=None, max_examples=100, database=None)


def findings_of(claims):
    return compile_findings(claims, None, FindingsFile()).findings


def groups_of(claims):
    findings = findings_of(claims)
    return [[claim.claim_id[5:] for claim in claims if claim.finding_id == one.finding_id] for one in findings]


@pytest.mark.parametrize(
    ("cause", "columns", "impact"),
    [
        *((cause, {"headline": True}, "overturns") for cause in ("contradicted", "transient", "solver", "unexplained")),
        *((cause, {"headline": True}, "qualifies") for cause in ("window", "floor", "search-limit", "start")),
        ("contradicted", {}, "qualifies"),
        ("misprint", {"headline": True}, "slip"),
        ("boundary", {"headline": True}, "slip"),
        ("unexplained", {"scope": "consistency"}, "slip"),
        ("source-damage", {"headline": True}, "our-side"),
        ("misprint", {"causes": {"misprint": "", "source-damage": ""}}, "our-side"),
        ("contradicted", {"reading": "realigned"}, "our-side"),
        ("contradicted", {"headline": True, "scope": "illustration"}, "our-side"),
    ],
)
def test_the_rule_for_impact(claim, cause, columns, impact):
    assert impact_of(claim("a", cause, **columns)) == impact


def test_statements_that_fail_alike_are_one_finding_led_by_the_proved_main_result(claim):
    lost = {"found": "prey 1 dies out"}
    claims = [
        claim("slip", "misprint"),
        claim("a", "transient", item="Fig. 2", experiment="two", **lost),
        claim("b", "contradicted", headline=True, **lost),
        claim("c", "contradicted", headline=True, evidence_level="proved", says="All persist.", **lost),
        claim("near-miss", "boundary", experiment="two", found="they rest"),
        claim("d", "contradicted", found="they cycle"),
        claim("fine"),
    ]
    assert groups_of(claims) == [["a", "b", "c", "near-miss"], ["d"], ["slip"]]
    first = findings_of(claims)[0]
    assert (first.impact, first.evidence, first.leading_claim) == ("overturns", "proved", "demo/c")
    assert (first.title, first.certainty) == (
        "Fig. 1 and Fig. 2: prey 1 dies out",
        "Proved exactly for 1 of its 4 claims, and computed for the rest.",
    )
    assert "“All persist.”" in first.summary


def test_one_proof_among_lesser_claims_does_not_make_the_finding_proved(claim):
    (finding,) = findings_of([claim("a", "misprint", evidence_level="proved"), claim("b", "misprint")])
    assert (finding.evidence, finding.certainty) == ("simulated", "Simulated.")


def test_an_end_that_the_text_prints_again_goes_with_the_table(claim):
    def end(name, cause, item, parameter):
        return claim(name, cause, kind="end", item=item, group="Base", parameter=parameter, end="min")

    claims = [end("k", "floor", "Table 3", "K"), end("m", "misprint", "Table 3", "m")]
    claims += [end("k-text", "boundary", "Text on Table 3", "K"), end("m-text", "floor", "Text on Table 3", "m")]
    assert groups_of(claims) == [["k", "k-text"], ["m", "m-text"]]
    assert [finding.impact for finding in findings_of(claims)] == ["qualifies", "slip"]


def test_a_long_row_is_a_finding_and_scattered_cells_share_one(cell):
    row = [cell(0.3, k, "misprint", place="Table 1, row 2") for k in range(112)]
    edges = [cell(0.2, k, "boundary", place=f"Table 1, row {k % 2}") for k in range(60)]
    findings = findings_of([*edges, *row, cell(0.4, 1, "misprint"), cell(0.4, 2, "source-damage")])
    assert [(finding.claims, finding.impact) for finding in findings] == [
        (112, "slip"),
        (60, "slip"),
        (1, "slip"),
        (1, "our-side"),
    ]
    assert findings[0].picture == f"demo/evidence/{plane_file('Table 1', 'm, K')}"


@seeded
@given(st.data())
def test_every_claim_that_differs_is_in_exactly_one_finding(claim, data):
    columns = st.fixed_dictionaries(
        {
            "cause": st.sampled_from(["", *CAUSES]),
            "kind": st.sampled_from(["statement", "formula", "end", "cell"]),
            "item": st.sampled_from(["Fig. 1", "Table 3", "Text on Table 3", "図"]),
            "found": st.sampled_from(["", "x dies out", "X dies out", "slips"]),
            "scope": st.sampled_from(SCOPES),
            "evidence_level": st.sampled_from(EVIDENCE_LEVELS),
            "headline": st.booleans(),
        }
    )
    drawn = data.draw(st.lists(columns, min_size=1, max_size=12))
    claims = [claim(f"finding-slips-{n}", **own) for n, own in enumerate(drawn)]
    findings = findings_of(claims)
    assert all(bool(claim.finding_id) == (claim.verdict == "differs") for claim in claims)
    assert Counter(c.finding_id for c in claims if c.finding_id) == {one.finding_id: one.claims for one in findings}
    assert len({one.finding_id for one in findings} - {claim.claim_id for claim in claims}) == len(findings)
    assert sorted(findings, key=lambda one: gravity(one.impact)) == findings
    for one in findings:
        assert one.title and one.summary and one.picture and one.impact in IMPACTS and is_safe_name(one.finding_id[5:])


def test_the_tables_name_each_other(claim, record, tmp_path):
    record(tmp_path, [claim("a", "solver", headline=True, evidence_level="solved", found="=1+1"), claim("b")])
    (finding,) = csv.DictReader((tmp_path / "audit/findings.csv").read_text().splitlines())
    assert list(finding)[:7] == ["finding_id", "paper", "title", "impact", "claims", "picture", "evidence"]
    assert (finding["claims"], finding["picture"], finding["evidence"]) == ("1", "demo/figures/fig-1.png", "solved")
    claims = list(csv.DictReader((tmp_path / "audit/claims.csv").read_text().splitlines()))
    assert [(row["finding_id"], row["evidence"]) for row in claims] == [
        (finding["finding_id"], "solved"),
        ("", "simulated"),
    ]
    assert read_table(tmp_path / "audit/claims.parquet")["evidence"].tolist() == ["[]", "[]"]


@pytest.mark.parametrize(
    ("pattern", "matches"),
    [
        ("table-2/a1-k/row-1", True),
        ("table-2", True),
        ("table-*", True),
        ("*/row-1", True),
        ("table-2/*/row-1/*K=13", True),
        ("table", False),
        ("table-2/a1-k/row-10", False),
        ("*/row", False),
        ("table-2*2*", False),
    ],
)
def test_a_pattern_names_whole_parts_of_an_id(pattern, matches):
    assert is_named("table-2/a1-k/row-1/a1=0.01,K=13", pattern) == matches


def test_numbers_are_rounded_to_significant_digits():
    values = [0.095868, 3487.09, -0.26882, 5.14e-29, 0.0, 2e7]
    assert [rounded(value, 3) for value in values] == ["0.0959", "3,490", "−0.269", "5.14×10⁻²⁹", "0", "2×10⁷"]
