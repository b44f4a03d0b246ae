"""Check a paper's claims against its experiments."""

from ecorepro.papers.checker import Checker, condition_names
from ecorepro.papers.paper_file import Claim
from ecorepro.reading.numbers import ordered_range
from ecorepro.reading.yaml_file import KeyPath


def check_claims(checker: Checker) -> None:
    claims = checker.file.claims
    checker.distinct("claim id", ((("claims", index, "id"), claim.id) for index, claim in enumerate(claims)))
    for index, claim in enumerate(claims):
        path = ("claims", index)
        checker.safe_name((*path, "id"), claim.id)
        if claim.untestable is None and not (claim.experiments and claim.holds):
            checker.report(path, "a claim needs `experiments` and `holds`, or else `untestable`.")
        if claim.untestable is not None and claim.experiments:
            checker.report((*path, "experiments"), "an untestable claim has no experiments.")
        for name, text in claim.within.items():
            try:
                low, high = ordered_range(text)
            except ValueError as error:
                checker.report((*path, "within", name), str(error))
                continue
            if low == high:
                checker.report((*path, "within", name), "nothing is strictly inside one value: give a range.")
        _check_conditions(checker, path, claim)


def _check_conditions(checker: Checker, path: KeyPath, claim: Claim) -> None:
    conditions: dict[KeyPath, str | None] = {("holds",): claim.holds, ("given",): claim.given}
    conditions |= {("alternatives", index): text for index, text in enumerate(claim.alternatives)}
    written = {key: text for key, text in conditions.items() if text is not None}
    for key, text in written.items():
        checker.expression((*path, *key), text, None)

    versus = checker.experiment((*path, "versus"), claim.versus, ("orbit", "basin")) if claim.versus else None
    others = {f"other_{name}" for name in condition_names(*versus)} if versus else set()
    kinds = set[str]()
    for position, name in enumerate(claim.experiments):
        found = checker.experiment((*path, "experiments", position), name)
        if found is None or (claim.versus and versus is None):
            continue
        experiment, model = found
        kinds.add(experiment.kind)
        if "threshold" in kinds and len(kinds) > 1:
            cause = "a threshold's rows are special points, so they cannot be pooled with the runs of another kind."
            checker.report((*path, "experiments", position), cause)
        names = condition_names(experiment, model)
        scope = f"a field of the kind {experiment.kind} or a parameter of the model '{experiment.model}'"
        for key, text in written.items():
            checker.expression((*path, *key), text, names if key == ("given",) else names | others, scope)
        for parameter in claim.within:
            checker.known((*path, "within", parameter), "parameter", parameter, model.parameters)
