"""Verdicts and causes for a paper's printed formulas."""

from dataclasses import dataclass
from typing import Any

from ecorepro.analysis.algebra.decide import decide
from ecorepro.analysis.algebra.text import Finding, Form, notation, printed_form
from ecorepro.models.model import Model
from ecorepro.papers.formula import Formula, FormulaReading
from ecorepro.papers.paper import Paper

Readings = list[tuple[FormulaReading, Finding]]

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
        if finding.verdict == "differs":
            others = [(other, decide(formula.read_as(other), paper.models, effort)) for other in formula.readings]
        sentences = [finding.derived and f"Derived: {finding.derived}.", finding.evidence]
    sentences += [formula.note, *(f"Assumed: {assumption}" for assumption in formula.assumed)]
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
        causes=_causes(formula, finding, others) if finding and finding.verdict == "differs" else {},
        curve=finding.curve if finding else None,
        proof=finding.proof if finding else "",
    )


def _derived_tex(formula: Formula, finding: Finding, others: Readings, symbols: Model) -> str:
    """A derived condition seldom looks like the printed one, so a reading that holds is shown before it."""
    passed = [reading for reading, other in others if other.verdict == "reproduced"]
    if not passed or formula.kind != "condition" or formula.printed is None:
        return finding.derived_tex
    mended = printed_form(formula.read_as(passed[0]), symbols)
    return rf"{mended.tex} \quad {_ARROWS[formula.relation]} \quad {finding.derived_tex}"


def _causes(formula: Formula, finding: Finding, others: Readings) -> dict[str, str]:
    passed = [f"It holds when read with {r.note}. {o.evidence}" for r, o in others if o.verdict == "reproduced"]
    if formula.damage:
        # A reading that mends our copy is no misprint of the paper's.
        return {"source-damage": " ".join([formula.damage, *passed])}
    if passed:
        return {"misprint": " ".join(passed)}
    # Two printed numbers that disagree do not show which of them is wrong, and an open reading may yet hold.
    if (formula.kind == "numbers" and formula.model is None) or any(o.verdict == "undecided" for _, o in others):
        return {}
    return {"contradicted": " ".join([finding.evidence, *(f"Read with {r.note}, it fails too." for r, _ in others)])}
