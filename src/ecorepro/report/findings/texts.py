"""Read a paper's findings.yaml, checking everything that can be checked without simulating."""

from collections.abc import Iterator

from ecorepro.audit.claims import CAUSES, DIFFERS, VERDICTS
from ecorepro.expressions.expression import parse_value
from ecorepro.papers.check_items import check_panels
from ecorepro.papers.checker import Checker, condition_names
from ecorepro.papers.findings_file import FINDINGS_FILE, FindingsFile, FindingText, Number, Picture, Text
from ecorepro.papers.paper import Paper
from ecorepro.reading.errors import InputError, quoted, suggest, unknown
from ecorepro.reading.locations import has_yaml
from ecorepro.reading.names import slug
from ecorepro.reading.yaml_file import KeyPath, read_document
from ecorepro.report.findings.numbers import PLACEHOLDER
from ecorepro.report.findings.patterns import is_named, split_outcome

_STEM_PARTS = 3
"""A table, a group and a row; or a table, a column and an end. What follows in an id depends on the grid."""


def read_texts(paper: Paper) -> FindingsFile:
    """Empty if the folder has no such file. Raises InputError with every problem in it."""
    if not has_yaml(paper.folder, "findings"):
        return FindingsFile()
    document = read_document(paper.folder / FINDINGS_FILE)
    file = document.validate(FindingsFile)
    checker = _TextChecker(Checker(document, paper.file, paper.models), list(_claim_stems(paper)))
    checker.check_file(file)
    if checker.problems:
        raise InputError.of(checker.problems)
    return file


def _claim_stems(paper: Paper) -> Iterator[str]:
    yield from (claim.id for claim in paper.file.claims)
    yield from (formula.id for formula in paper.formulas)
    for item, rows in paper.cells.items():
        yield from (f"{slug(item)}/{slug(row.group)}/row-{row.row}" for row in rows)
    for item, ends in paper.ends.items():
        yield from (f"{slug(item)}/{slug(end.column)}/{end.parameter}-{end.end}" for end in ends)


class _TextChecker:
    def __init__(self, checker: Checker, stems: list[str]) -> None:
        self.checker, self.stems = checker, stems
        self.report, self.problems = checker.report, checker.problems

    def check_file(self, file: FindingsFile) -> None:
        if file.holds:
            self.check_text(("holds",), file.holds, {("summary",): file.holds.summary})
        ids: list[tuple[KeyPath, str]] = [(("findings", n, "id"), text.id) for n, text in enumerate(file.findings)]
        self.checker.distinct("finding id", ids)
        for index, finding in enumerate(file.findings):
            self.check_finding(("findings", index), finding)

    def check_finding(self, path: KeyPath, finding: FindingText) -> None:
        self.checker.safe_name((*path, "id"), finding.id)
        if finding.id in self.stems:
            self.report((*path, "id"), f"{quoted(finding.id)} is a claim's id, and a finding needs one of its own.")
        for index, pattern in enumerate(finding.claims):
            self.check_pattern((*path, "claims", index), pattern)
        for index, cause in enumerate(finding.causes):
            self.checker.known((*path, "causes", index), "cause", cause, CAUSES)
        worded: dict[KeyPath, str] = {(key,): getattr(finding, key) for key in ("title", "summary", "limits")}
        if finding.picture:
            self.check_picture((*path, "picture"), finding.picture)
            worded["picture", "caption"] = finding.picture.caption
        self.check_text(path, finding, worded)

    def check_text(self, path: KeyPath, text: Text, worded: dict[KeyPath, str]) -> None:
        for pattern, outcome in text.rests_on.items():
            self.check_pattern((*path, "rests_on", pattern), pattern)
            self.check_outcome((*path, "rests_on", pattern), outcome)
        for name, number in text.numbers.items():
            self.check_number((*path, "numbers", name), number)
        for key, sentences in worded.items():
            for name in PLACEHOLDER.findall(sentences):
                if name not in text.numbers:
                    advice = suggest(name, text.numbers) or " Define it under `numbers`."
                    self.report((*path, *key), f"there is no number {quoted(name)}.{advice}")

    def check_pattern(self, path: KeyPath, pattern: str) -> None:
        stem_pattern = "/".join(pattern.split("/")[:_STEM_PARTS])
        if not any(is_named(stem, stem_pattern) for stem in self.stems):
            advice = suggest(stem_pattern, self.stems) or " Write an id as `ecorepro claims` does, without the paper."
            self.report(path, f"no claim of this paper is named {quoted(pattern)}.{advice}")

    def check_outcome(self, path: KeyPath, outcome: str) -> None:
        verdict, cause = split_outcome(outcome)
        if verdict not in VERDICTS:
            self.report(path, unknown("verdict", verdict, VERDICTS))
        elif cause and verdict != DIFFERS:
            self.report(path, f"only a claim that differs has a cause: write `{verdict}` alone.")
        elif cause:
            self.checker.known(path, "cause", cause, CAUSES)

    def check_number(self, path: KeyPath, number: Number) -> None:
        kinds = [kind for kind in ("count", "figure", "share", "runs", "value") if getattr(number, kind)]
        if len(kinds) != 1:
            self.report(path, "a number needs exactly one of `count`, `figure`, `share`, `runs` and `value`.")
            return
        (kind,) = kinds
        of_runs = kind in ("share", "runs", "value")
        for key, is_needed in (("experiments", of_runs), ("claim", kind == "figure")):
            if is_needed != bool(getattr(number, key)):
                self.report(path, f"a number with `{kind}` {'needs' if is_needed else 'takes no'} `{key}`.")
        for key, is_allowed in (("given", of_runs), ("verdict", kind == "count"), ("out_of", kind == "figure")):
            if getattr(number, key) and not is_allowed:
                self.report((*path, key), f"a number with `{kind}` takes no `{key}`.")
        for index, pattern in enumerate(number.count):
            self.check_pattern((*path, "count", index), pattern)
        if number.claim:
            self.check_pattern((*path, "claim"), number.claim)
        if number.verdict:
            self.check_outcome((*path, "verdict"), number.verdict)
        for index, name in enumerate(number.experiments if of_runs else []):
            if found := self.checker.experiment((*path, "experiments", index), name):
                scope = f"a field of the kind {found[0].kind} or a parameter of the model '{found[0].model}'"
                for key in (kind, "given"):
                    if expression := getattr(number, key):
                        self.checker.expression((*path, key), expression, condition_names(*found), scope, parse_value)

    def check_picture(self, path: KeyPath, picture: Picture) -> None:
        if sum(map(bool, (picture.claim, picture.figure, picture.panels, picture.formulas))) != 1:
            self.report(path, "a picture needs exactly one of `claim`, `figure`, `panels` and `formulas`.")
        if picture.claim:
            self.check_pattern((*path, "claim"), picture.claim)
        if picture.figure:
            items = [figure.item for figure in self.checker.file.figures]
            self.checker.known((*path, "figure"), "figure", picture.figure, items)
        if (picture.panels or picture.formulas) and not picture.caption:
            self.report(path, "a picture of its own needs a `caption`.")
        check_panels(self.checker, path, picture.panels)
