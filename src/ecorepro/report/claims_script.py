"""The claims table's data, as a script: a page opened from a folder may not fetch a file."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from ecorepro.audit.claims import ClaimRow
from ecorepro.report.details import details, recompute_command, result_of, results_option
from ecorepro.report.findings.finding import Finding
from ecorepro.report.mathml import mathml
from ecorepro.report.pictures import Picture, picture_size
from ecorepro.report.scorecard import footing

_COLUMNS = ("paper", "item", "kind", "says", "published", "verdict", "cause", "basis", "reading", "finding_id")


def typeset_forms(claim: ClaimRow) -> list[tuple[str, str]]:
    forms = {"Printed form": claim.printed_tex, "Derived form": claim.derived_tex}
    return [(label, mathml(tex)) for label, tex in forms.items() if tex]


def claims_script(
    claims: Sequence[ClaimRow], findings: Sequence[Finding], pictures: Mapping[str, list[Picture]], results: Path
) -> str:
    """Each distinct text is stored once, and the rows hold its index. Cells come last, so as not to bury the rest."""
    texts: dict[str, int] = {}
    option = results_option(results)

    def packed(value: object) -> object:
        if isinstance(value, list | tuple):
            return list(map(packed, value))
        return texts.setdefault(str(value), len(texts))

    records = [
        {
            "id": claim.claim_id,
            **{column: getattr(claim, column) for column in _COLUMNS},
            "computed": result_of(claim),
            "footing": footing(claim),
            "main": "yes" if claim.headline else "",
            "meaning": {0.0: "fails", 1.0: "holds"}.get(claim.meaning_holds, ""),
            "details": details(claim),
            "forms": typeset_forms(claim),
            "pictures": pictures[claim.claim_id],
            "command": recompute_command(claim.claim_id, option),
        }
        for claim in sorted(claims, key=lambda claim: claim.kind == "cell")
    ]
    rows = [packed(list(record.values())) for record in records]
    paths = sorted({path for found in pictures.values() for path, _ in found})
    sizes = {path: picture_size(results / path) for path in paths}
    data = {"sizes": sizes, "columns": list(records[0]) if records else [], "rows": rows, "texts": list(texts)}
    data["findings"] = {finding.finding_id: finding.title for finding in findings}
    return f"const CLAIMS = {json.dumps(data, separators=(',', ':'))};\n"
