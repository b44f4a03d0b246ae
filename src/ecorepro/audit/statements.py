"""Judge the statements of a paper's text and captions."""

import numpy as np

from ecorepro.audit.caveats import add_caveat
from ecorepro.audit.claims import (
    ASSUMED,
    DIFFERS,
    FITTED,
    NUMERICS,
    PROVED,
    REPRODUCED,
    SOLVED,
    UNDECIDED,
    UNTESTABLE,
    ClaimRow,
)
from ecorepro.audit.data import Data
from ecorepro.audit.labels import fitted_sentence, other_thresholds
from ecorepro.audit.pool import judged, one_run_decides, pool, swaps, verdict_of, wanted
from ecorepro.audit.proved import add_proof
from ecorepro.audit.sentences.basins import basin_gist, describe_basins
from ecorepro.audit.sentences.scene import Scene
from ecorepro.audit.sentences.statements import describe, gist
from ecorepro.audit.thresholds import is_threshold, judge_threshold
from ecorepro.audit.words import joined
from ecorepro.papers.paper_file import Claim

_QUANTIFIERS = {
    "all": "in every run",
    "some": "in some run",
    "none": "in no run",
    "most": "in over half the runs",
    "few": "in under half the runs",
}
_SOLVED_BY_ITSELF = ("interior", "star_", "eigen_")
_SOLVED_WITH_THE_ATTRACTOR = ("equilibrium", "periodic", "period", "peaks_", "coexist", "extinct_")


def judge_statement(claim: Claim, data: Data) -> ClaimRow:
    paper = data.paper.name
    row = ClaimRow(
        f"{paper}/{claim.id}", paper, claim.item, "statement", claim.place, claim.says, claim.says, "", UNTESTABLE
    )
    row.headline, row.experiment, row.note = claim.headline, " ".join(claim.experiments), claim.damage or ""
    simulations = [data.simulations[name] for name in [*claim.experiments, *filter(None, [claim.versus])]]
    row.assume(
        [*claim.assumed, *(text for one in simulations for text in [*one.experiment.assumed, *one.model.assumed])]
    )
    if claim.untestable:
        row.computed = claim.untestable
        row.reading = "illegible" if claim.damage else row.reading
        return row
    if is_threshold(claim, data):
        judge_threshold(row, claim, data)
        return row

    scene = Scene(claim, pool(claim, data), data)
    row.verdict = verdict_of(claim, scene.holds)
    row.test = f"`{claim.holds}` {_QUANTIFIERS[claim.rows]}" + (f" with `{claim.given}`." if claim.given else ".")
    if row.verdict == UNDECIDED:
        row.doubt, doubt = NUMERICS, ""
    else:
        doubt = _doubt_what_we_assumed(row, scene) or _doubt_what_we_fitted(row, scene)
    add_proof(row, claim, scene.parts, data)
    if not len(scene.holds):
        row.computed = "No run lies in the stated range."
    elif data.is_basin(claim.experiments[0]):
        _describe_pictures(row, scene)
    else:
        _describe_runs(row, scene)
    row.computed = joined(row.computed, doubt)
    return row


def _doubt_what_we_assumed(row: ClaimRow, scene: Scene) -> str:
    """Makes the verdict undecided if another choice of ours reverses it, and then says which."""
    claim, data = scene.claim, scene.data
    choices = [
        (scene.wording.other_choice(claim.holds or "", text), judged(claim.model_copy(update={"holds": text}), data))
        for text in claim.alternatives
    ]
    choices += [
        (f"with another choice ({note.rstrip('.')})", judged(claim, data, swap))
        for note, swap in swaps(claim, data, "alternative")
    ]
    for choice, verdict in choices:
        if {verdict, row.verdict} == {REPRODUCED, DIFFERS}:
            row.leave_undecided(ASSUMED)
            outcome = "holds" if verdict == REPRODUCED else "fails"
            return f"The verdict turns on what we assumed: the statement {outcome} {choice}."
    if choices:
        agreeing = sum(verdict == row.verdict for _, verdict in choices)
        row.test += f" Of {len(choices)} other choices for what we assumed, {agreeing} agree and none disagrees."
    return ""


def _doubt_what_we_fitted(row: ClaimRow, scene: Scene) -> str:
    labels = scene.data.paper.file.labels
    for name, value in other_thresholds(labels):
        if labels and name in scene.written and judged(scene.claim, scene.data, fitted={name: value}) != row.verdict:
            row.leave_undecided(FITTED)
            row.fitted = fitted_sentence(labels, name)
            return f"The verdict turns on a threshold that we fitted, and changes if that is {value:g}."
    return ""


def _describe_pictures(row: ClaimRow, scene: Scene) -> None:
    row.computed, row.found, row.regime = describe_basins(scene, row.verdict), basin_gist(scene), "basins"
    exponent, diverging = scene.column("uncertainty_exponent")[0], scene.column("diverging_share").mean()
    row.add_numbers(pictures=len(scene.parts), exponent=exponent, diverging_share=diverging)


def _describe_runs(row: ClaimRow, scene: Scene) -> None:
    row.computed, row.found = describe(scene, row.verdict, row.evidence_level == PROVED), gist(scene, row.verdict)
    count, total = int((scene.holds == 1).sum()), len(scene.holds)
    row.add_numbers(count=count, total=total, share=count / total)
    if row.verdict == DIFFERS:
        ending = next(iter(scene.endings(scene.against)))
        row.regime, row.extinct = ending.regime, " ".join(ending.dying)
    if row.verdict == REPRODUCED:
        add_caveat(row, scene)
    if row.verdict != UNDECIDED and row.evidence_level != PROVED and _rests_on_newton(scene, row.verdict):
        row.evidence_level = SOLVED


def _rests_on_newton(scene: Scene, verdict: str) -> bool:
    """The verdict is about an equilibrium or a cycle that was solved for, and not about what no run has shown."""
    names = {name.removeprefix("other_") for name in scene.names} - scene.cast.model.inputs.keys()
    names_of_runs = {name for name in names if not name.startswith(_SOLVED_BY_ITSELF)}
    if not names_of_runs:
        return bool(names) and (scene.is_orbit or one_run_decides(scene.claim, verdict))
    if not all(name.startswith(_SOLVED_WITH_THE_ATTRACTOR) for name in names_of_runs):
        return False
    side = wanted(scene.claim) if verdict == REPRODUCED else 1 - wanted(scene.claim)
    is_solved = np.logical_or(scene.column("equilibrium") == 1, scene.column("periodic") == 1)[scene.holds == side]
    if one_run_decides(scene.claim, verdict):
        return bool(is_solved.any())
    return scene.is_orbit and scene.claim.rows == "all" and bool(is_solved.all())
