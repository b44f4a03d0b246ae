"""What the runs behind a statement do. One orbit is described; the runs of a sweep or a plane are counted."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from ecorepro.analysis.experiments.fields import Fields
from ecorepro.audit.claims import DIFFERS, UNDECIDED
from ecorepro.audit.pool import one_run_decides, wanted
from ecorepro.audit.printed_numbers import describe_numbers
from ecorepro.audit.sentences.cast import Cast
from ecorepro.audit.sentences.conditions import OTHER
from ecorepro.audit.sentences.measures import INTERIOR_FIELDS, REGIME_FIELDS, is_measure, measure_clauses
from ecorepro.audit.sentences.outcomes import ATTRACTORS, Ending, endings, run_clause
from ecorepro.audit.sentences.scene import Scene
from ecorepro.audit.words import joined, listed, part_of, share, spelled
from ecorepro.engine.runs import Flags
from ecorepro.expressions.expression import parse_value

_ENDINGS_LISTED = 3
_SAME_PERIOD = 1e-3
_LONG_CLAUSE = 11
"""Words. After a longer clause, a count would seem to belong to its last part."""
_FEWEST_FOR_A_PERCENTAGE = 50


def describe(scene: Scene, verdict: str, is_proved: bool) -> str:
    is_one_orbit = scene.is_orbit and len(scene.parts) == 1
    clauses = _one_orbit(scene, is_proved) if is_one_orbit else _counted(scene, verdict)
    if clauses and verdict == DIFFERS and scene.claim.so:
        clauses[0] += f", so {scene.claim.so}"
    cast, fields = scene.cast, [part.fields for part in scene.parts]
    numbers = describe_numbers(scene.claim.holds or "", fields, cast.model, cast.species)
    return joined(*map(cast.sentence, clauses), numbers) or "The runs do not give the quantity that this is about."


def gist(scene: Scene, verdict: str) -> str:
    """For a statement that differs, what happens instead. For any other, what was tested."""
    holds, names = scene.claim.holds or "", scene.names
    if verdict != DIFFERS:
        return scene.wording.clause(holds, bool(wanted(scene.claim)))
    ending = next(iter(scene.endings(scene.against)))
    if scene.claim.versus:
        return "the comparison comes out otherwise"
    if "~=" in {node.op for node, _ in parse_value(holds).tree.walk()} and not ending.dying:
        return "the computed number is not the printed one"
    turns_on_measures = not ending.dying and ending.regime in ATTRACTORS and not names & REGIME_FIELDS
    if turns_on_measures or not _needs_the_long_run(scene.cast, names) or not wanted(scene.claim):
        return scene.wording.clause(holds, not wanted(scene.claim))
    return ending.gist


def other_side(scene: Scene, chosen: Flags) -> tuple[str, int]:
    """What most of the chosen runs do, in the terms that the claim cares about, and how many they are."""
    tally = Counter[str]()
    for ending, count in scene.endings(chosen).items():
        tally[ending.gist if scene.names & REGIME_FIELDS else ending.fate] += count
    return tally.most_common(1)[0]


def example(scene: Scene, cast: Cast, fields: Fields, place: str) -> str:
    """What one run of a sweep or a plane does, in the terms that the claim cares about."""
    measured = listed(measure_clauses(cast, scene.measures, fields, ""))
    is_moot = "coexist" in scene.names and fields["coexist"][0] != 1
    clause = run_clause(cast, fields, 0, scene.is_about_survival) if is_moot or not measured else measured
    return f"For example,{place}, {clause}."


def _needs_the_long_run(cast: Cast, names: set[str]) -> bool:
    """Rather than the parameters and the interior equilibrium alone."""
    own = {name.removeprefix(OTHER) for name in names} - INTERIOR_FIELDS - cast.model.inputs.keys()
    return any(not name.startswith("star_") for name in own)


def _one_orbit(scene: Scene, is_proved: bool) -> list[str]:
    cast, names, part, versus = scene.cast, scene.names, scene.parts[0], scene.claim.versus
    if names <= cast.model.inputs.keys():
        return [_parameters_only(scene)]
    numeric, measures = {name for name in names if is_measure(cast, name)}, scene.measures
    flags = names - numeric - cast.model.inputs.keys()
    other_flags = {name.removeprefix(OTHER) for name in flags if name.startswith(OTHER)}
    found = endings(cast, part.fields)
    is_unexpected = any(ending.dying or ending.regime not in ATTRACTORS for ending in found)
    if any(map(_is_of_a_cycle, numeric)):
        flags.add("periodic")
    elif _needs_the_long_run(cast, numeric) and is_unexpected:
        flags.add("coexist")
    clauses = list(_facts(cast, flags, part.fields, is_proved, tell_period="period" not in numeric))
    if versus and other_flags:
        clauses = [f"{scene.case(part.name, versus)}, {clause}" for clause in clauses]
        theirs = _facts(scene.data.cast(versus), other_flags, scene.data.fields(versus), is_proved)
        clauses += [f"{scene.case(versus, part.name)}, {clause}" for clause in theirs]
    # Where the claim asks for coexistence and no start gives it, what it would go on to measure is moot.
    if "coexist" not in names or (part.fields["coexist"] == 1).any():
        has_cycle = (part.fields["periodic"] == 1).any()
        measures = {name for name in measures if has_cycle or not _is_of_a_cycle(name)}
        clauses += measure_clauses(cast, measures, part.fields, scene.case(versus, part.name) if versus else "")
    return clauses


def _is_of_a_cycle(name: str) -> bool:
    return name == "period" or name.startswith(("peaks_", "lag_"))


def _parameters_only(scene: Scene) -> str:
    if scene.holds.all() or not scene.holds.any():
        return f"the parameter values {'meet' if scene.holds.all() else 'do not meet'} this condition"
    preposition, nouns = scene.unit
    return f"this condition is met {preposition} {part_of(int(scene.holds.sum()), len(scene.holds), nouns)}"


def _facts(cast: Cast, flags: set[str], fields: Fields, is_proved: bool, tell_period: bool = True) -> Iterator[str]:
    found = endings(cast, fields)
    if flags & INTERIOR_FIELDS:
        yield _interior(cast, fields, max(ending.present for ending in found), is_proved)
    flags = {name for name in flags - INTERIOR_FIELDS if not name.startswith(OTHER)}
    if not flags:
        return
    total, attractors = len(fields["period"]), fields["attractors"][0]
    is_about_motion = bool(flags & (REGIME_FIELDS | {"attractors"}))
    is_about_survival = any(name == "coexist" or name.startswith("extinct_") for name in flags)

    def tell(ending: Ending) -> str:
        if not is_about_motion:
            return ending.fate
        periods = fields["period"][found[ending]]
        is_one_period = np.allclose(periods, periods[0], rtol=_SAME_PERIOD, atol=0)
        return ending.clause(is_about_survival, periods[0] if tell_period and is_one_period else 0)

    tally = Counter[str]()
    for ending, rows in found.items():
        tally[tell(ending)] += len(rows)
    for clause, count in tally.most_common(_ENDINGS_LISTED):
        starts = part_of(count, total, "starts")
        if total == 1:
            yield clause
        else:
            yield f"from {starts}, {clause}" if is_about_motion else f"{clause} from {starts}"
    if "attractors" in flags and attractors == 1 and total > 1:
        yield "it is the same attractor each time"
    elif "attractors" in flags and attractors > 1:
        yield f"the starts reach {spelled(int(attractors))} different attractors"


def _interior(cast: Cast, fields: Fields, present: int, is_proved: bool) -> str:
    place = f"with {cast.everyone(present)} present"
    if np.isnan(fields["interior"]).all():
        return "the equations depend on time, so we seek no equilibrium"
    if not (fields["interior"] == 1).any():
        return f"{'there is' if is_proved else 'we find'} no equilibrium {place}"
    if (fields["interior_stable"] == 1).any():
        return f"there is a stable equilibrium {place}"
    return f"there is an equilibrium {place}, but it does not attract nearby orbits"


def _counted(scene: Scene, verdict: str) -> list[str]:
    claim, holds, (preposition, nouns) = scene.claim, scene.holds, scene.unit
    if scene.names <= scene.cast.model.inputs.keys():
        return [_parameters_only(scene)]
    count, total, clause = int((holds == 1).sum()), len(holds), scene.wording.clause(claim.holds or "")
    if scene.parameter:
        nouns = f"{nouns} tried {scene.stretch()}"
    elif scene.is_orbit and nouns == "starts":
        nouns = f"starts in {spelled(len(scene.parts))} cases"

    if scene.names & {"period_doubles", "period_halves"} and scene.parameter:
        clause += f", as {scene.parameter} rises,"

    is_share = claim.rows in ("most", "few") and _FEWEST_FOR_A_PERCENTAGE <= total != count
    amount = f"{share(count, total)} of the {nouns}" if is_share else part_of(count, total, nouns)
    if not count:
        clauses = [f"of {total:,} {nouns}, there is none {preposition} which {clause}"]
    elif len(clause.split()) > _LONG_CLAUSE:
        clauses = [f"{preposition} {amount}, {clause}"]
    else:
        clauses = [f"{clause} {preposition} {amount}"]
    if claim.given and not parse_value(claim.given).names <= {"blow_up", scene.parameter}:
        clauses.append(f"only the {scene.unit[1]} {preposition} which {scene.wording.clause(claim.given)} are counted")

    if claim.rows in ("all", "some") and verdict == DIFFERS and not _is_measured(scene):
        clauses.append(_instead(scene))
    if scene.is_orbit and claim.versus:
        shared = set.intersection(*(set(part.fields) for part in scene.parts))
        fields = {name: scene.column(name) for name in shared}
        clauses += measure_clauses(scene.cast, scene.measures, fields, scene.case(claim.versus, scene.parts[0].name))
    unknown = int(np.isnan(holds).sum())
    if unknown and not one_run_decides(claim, verdict) and not (is_share and verdict != UNDECIDED):
        clauses.append(f"{spelled(unknown)} of the runs could not be decided")
    return clauses


def _instead(scene: Scene) -> str:
    """What most of the runs against the claim do."""
    (instead, alike), against, preposition = other_side(scene, scene.against), int(scene.against.sum()), scene.unit[0]
    if not (scene.holds == 1).any():
        return f"{preposition} {'all' if alike == len(scene.holds) else f'{alike:,}'} of them, {instead}"
    which = f"the other {spelled(alike)}" if alike == against else f"{alike:,} of the others"
    where = f" {scene.stretch(scene.against)}," if scene.parameter else ""
    return f"{preposition} {which},{where} {instead}"


def _is_measured(scene: Scene) -> bool:
    return any(is_measure(scene.cast, name) for name in scene.names)
