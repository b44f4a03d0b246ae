"""Verdicts and causes for a paper's printed formulas."""

from dataclasses import dataclass, replace
from typing import Any

from ecorepro.analysis.algebra.decide import decide
from ecorepro.analysis.algebra.text import Finding, Form, Notation, notation, printed_form
from ecorepro.audit.words import joined, stopped, whose_slip
from ecorepro.papers.formula import Formula, FormulaReading
from ecorepro.papers.paper import Paper

Readings = list[tuple[FormulaReading, str]]
"""Each other reading, with its verdict."""

_SHORT = 100
_ARROWS = {"equivalent": r"\Leftrightarrow", "sufficient": r"\Rightarrow", "necessary": r"\Leftarrow"}


@dataclass(frozen=True)
class FormulaResult:
    """`causes` holds each test that explains a differing formula, if any does; `curve` is evidence to plot."""

    id: str
    item: str
    place: str
    says: str
    headline: bool
    basis: str
    reading: str
    verdict: str
    published: str
    computed: str
    printed_tex: str
    derived_tex: str
    causes: dict[str, str]
    curve: dict[str, Any] | None
    proof: str
    gist: str


def check_formulas(paper: Paper) -> list[FormulaResult]:
    return [check_formula(formula, paper) for formula in paper.formulas]


def check_formula(formula: Formula, paper: Paper, effort: int = 1) -> FormulaResult:
    """`effort` multiplies the search for a counterexample, and changes its seed."""
    model = paper.models.get(formula.model or "")
    symbols = notation(model, paper.models.get(formula.scaled or ""))
    others: Readings = []
    if formula.untestable:
        finding, printed = None, Form(formula.says, "")
        sentences = [formula.untestable, formula.damage]
    else:
        finding = decide(formula, paper.models, effort)
        printed = printed_form(formula, symbols)
        if is_consistency_check(formula):  # its formula is ours, and tells a reader less than the statement does
            finding, printed = replace(finding, derived_tex=""), Form(formula.says, "")
        if finding.verdict == "differs":
            others = [
                (other, decide(formula.read_as(other), paper.models, effort, is_brief=True).verdict)
                for other in formula.readings
            ]
        sentences = [finding.evidence, _what_the_equations_give(formula, finding)]
    sentences.append(formula.note)
    uses_assumed_values = formula.kind == "numbers" and model is not None and model.assumed
    return FormulaResult(
        id=formula.id,
        item=formula.item,
        place=formula.place,
        says=formula.says,
        headline=formula.headline,
        basis="assumed" if formula.assumed or uses_assumed_values else "stated",
        reading="illegible" if formula.untestable and formula.damage else "as-printed",
        verdict=finding.verdict if finding else "untestable",
        published=printed.text,
        computed=" ".join(filter(None, sentences)),
        printed_tex=printed.tex,
        derived_tex=_derived_tex(formula, finding, others, symbols) if finding else "",
        causes=_causes(formula, others) if finding and finding.verdict == "differs" else {},
        curve=finding.curve if finding else None,
        proof=finding.proof if finding else "",
        gist=finding.gist if finding else "",
    )


def _what_the_equations_give(formula: Formula, finding: Finding) -> str:
    """The derived formula, where it would mend the printed one and is short enough for a sentence."""
    is_mending = formula.kind in ("identity", "scaling", "hurwitz") and finding.verdict == "differs"
    return f"The algebra gives {finding.derived}." if is_mending and 0 < len(finding.derived) <= _SHORT else ""


def _derived_tex(formula: Formula, finding: Finding, others: Readings, symbols: Notation) -> str:
    """A derived condition seldom looks like the printed one, so a reading that holds is shown before it."""
    passed = [reading for reading, verdict in others if verdict == "reproduced"]
    if not passed or formula.kind != "condition" or formula.printed is None:
        return finding.derived_tex
    mended = printed_form(formula.read_as(passed[0]), symbols)
    return rf"{mended.tex} \quad {_ARROWS[formula.relation]} \quad {finding.derived_tex}"


def _causes(formula: Formula, others: Readings) -> dict[str, str]:
    outcome = "The numbers would agree" if is_consistency_check(formula) else "It holds when read"
    passed = [stopped(f"{outcome} with {reading.note}") for reading, verdict in others if verdict == "reproduced"]
    if formula.damage:
        # A reading that mends our copy is no misprint of the paper's.
        return {"source-damage": joined(formula.damage, *passed)}
    if passed:
        return {"misprint": joined(*passed, whose_slip(formula.settled))}
    # Two printed numbers that disagree do not show which of them is wrong, and an open reading may yet hold.
    if is_consistency_check(formula) or any(verdict == "undecided" for _, verdict in others):
        return {}
    failed = [f"Read with {reading.note}, it fails too." for reading, _ in others]
    confirmed = "The failure was confirmed in exact or 50-digit arithmetic, so it is no effect of rounding."
    return {"contradicted": joined(confirmed, *failed)}


def is_consistency_check(formula: Formula) -> bool:
    """Whether it holds printed numbers against one another, with no use of the equations."""
    return formula.kind == "numbers" and formula.model is None
