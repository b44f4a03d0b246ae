"""Make a paper's findings from its claims and, where it has them, its own texts."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import count

from ecorepro.audit.claims import DIFFERS, ClaimRow
from ecorepro.audit.data import Data
from ecorepro.papers.findings_file import FindingsFile, FindingText
from ecorepro.report.findings.finding import Finding
from ecorepro.report.findings.grouping import Key, automatic_groups
from ecorepro.report.findings.impact import gravity, impact_of, leading_claim
from ecorepro.report.findings.numbers import OutdatedTextError, current_numbers, filled
from ecorepro.report.findings.patterns import named
from ecorepro.report.findings.pictures import FindingPictures
from ecorepro.report.findings.repeats import first_printings
from ecorepro.report.findings.wording import automatic_id, automatic_summary, automatic_title, certainty


@dataclass
class PaperFindings:
    findings: list[Finding] = field(default_factory=list)
    """The most important first."""
    holds: str = ""
    """The folder's own sentences on what does hold."""
    withheld: list[str] = field(default_factory=list)
    """A sentence for each of the folder's texts that the results no longer bear out."""


def compile_findings(claims: Sequence[ClaimRow], data: Data | None, texts: FindingsFile) -> PaperFindings:
    """Also sets each claim's `finding_id`. The claims are one paper's. Without its `data`, `texts` must be empty."""
    compiler = _Compiler(claims, data)
    left = [claim for claim in claims if claim.verdict == DIFFERS]
    for claim in claims:
        claim.finding_id = ""
    first = first_printings(left)
    for text in texts.findings:
        originals = [claim for claim in left if first[claim.claim_id] is claim]
        chosen = {c.claim_id for c in named(originals, *text.claims) if not text.causes or c.cause in text.causes}
        compiler.add_written(text, [claim for claim in left if first[claim.claim_id].claim_id in chosen])
        left = [claim for claim in left if not claim.finding_id]
    for key, group in sorted(automatic_groups(left).items(), key=lambda entry: -len(entry[1])):
        compiler.add_automatic(compiler.unused_id(automatic_id(key)), group, key)

    made = compiler.made
    main_results = {claim.finding_id for claim in claims if claim.headline}
    # The sort is stable, so the folder's order decides among its findings of one impact.
    written = {f"{compiler.paper}/{text.id}" for text in texts.findings}
    made.findings.sort(key=lambda f: (gravity(f.impact), f.finding_id not in written | main_results))
    if texts.holds and data:
        try:
            made.holds = filled(texts.holds.summary, current_numbers(texts.holds, claims, data))
        except OutdatedTextError as reason:
            made.withheld.append(f"The text on what holds in {compiler.paper} is withheld: {reason}.")
    return made


class _Compiler:
    def __init__(self, claims: Sequence[ClaimRow], data: Data | None) -> None:
        self.claims, self.data, self.made = claims, data, PaperFindings()
        self.paper = data.paper.name if data else claims[0].paper
        self.pictures = FindingPictures(data.paper if data else None, claims)

    def unused_id(self, name: str) -> str:
        taken = {claim.claim_id for claim in self.claims} | {finding.finding_id for finding in self.made.findings}
        candidates = (f"{self.paper}/{name}" + (f"-{number}" if number > 1 else "") for number in count(1))
        return next(candidate for candidate in candidates if candidate not in taken)

    def add_written(self, text: FindingText, group: list[ClaimRow]) -> None:
        assert self.data
        finding_id = f"{self.paper}/{text.id}"
        try:
            numbers = current_numbers(text, self.claims, self.data)
            if not group:
                raise OutdatedTextError("none of the claims that it gathers differs")
        except OutdatedTextError as reason:
            self.made.withheld.append(f"The text of {finding_id} is withheld: {reason}.")
            if group:
                keys = list(automatic_groups(group))
                self.add_automatic(finding_id, group, keys[0] if len(keys) == 1 else None)
            return
        picture = self.pictures.automatic(group)
        if text.picture and (wanted := self.pictures.wanted(finding_id, text.picture)):
            path, default_caption = wanted
            picture = path, filled(text.picture.caption, numbers) or default_caption
        title, summary, limits = (filled(words, numbers) for words in (text.title, text.summary, text.limits))
        self._add(finding_id, group, title, summary, limits, picture)

    def add_automatic(self, finding_id: str, group: list[ClaimRow], key: Key | None) -> None:
        picture = self.pictures.automatic(group)
        self._add(finding_id, group, automatic_title(key, group), automatic_summary(group), "", picture)

    def _add(
        self, finding_id: str, group: list[ClaimRow], title: str, summary: str, limits: str, picture: tuple[str, str]
    ) -> None:
        lead = leading_claim(group)
        finding = Finding(
            finding_id=finding_id,
            paper=self.paper,
            title=title,
            impact=impact_of(lead),
            claims=len(group),
            picture=picture[0],
            evidence=lead.evidence_level,
            summary=summary,
            certainty=certainty(group, names_inputs=not limits),
            limits=limits,
            caption=picture[1],
            leading_claim=lead.claim_id,
        )
        self.made.findings.append(finding)
        for claim in group:
            claim.finding_id = finding_id
