"""Check what a paper's folder adds for the audit: the species' names and the fitted thresholds."""

from ecorepro.models import fields
from ecorepro.papers.checker import Checker
from ecorepro.reading.errors import quoted


def check_species(checker: Checker) -> None:
    variables = dict.fromkeys(name for model in checker.models.values() for name in model.variables)
    for variable, words in checker.file.species.items():
        if not checker.unread_models:
            checker.known(("species", variable), "variable", variable, variables)
        if not words.strip():
            checker.report(("species", variable), "the name is empty. Write it as in a sentence, such as 'the prey'.")


def check_fitted(checker: Checker) -> None:
    taken: set[str] = set()
    for model in checker.models.values():
        taken.update(model.inputs, *(fields.field_names(group, model.variables) for group in fields.BY_KIND.values()))
        taken.update(fields.field_names(fields.WINDOW, model.variables))
    for name, threshold in checker.file.labels.fitted.items() if checker.file.labels else ():
        path = ("labels", "fitted", name)
        if not name.isidentifier():
            checker.report(path, f"{quoted(name)} is not a name: use a letter, then letters, digits or _.")
        elif name in taken or name.startswith("other_"):
            checker.report(path, f"{quoted(name)} is also a variable, a parameter or a field. Choose another name.")
        if not threshold.low <= threshold.value <= threshold.high:
            checker.report(path, "`value` must lie between `low` and `high`.")
