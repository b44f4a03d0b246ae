"""What the checks of paper.yaml share: the models, the problems so far, and checks of names and conditions."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field

from ecorepro.expressions.expression import Expression, ExpressionError, parse_condition
from ecorepro.models import fields
from ecorepro.models.model import Model
from ecorepro.papers.experiments import Experiment
from ecorepro.papers.paper_file import PaperFile
from ecorepro.reading.errors import Problem, quoted, suggest, unknown
from ecorepro.reading.limits import MAX_NAME_CHARACTERS
from ecorepro.reading.names import is_safe_name
from ecorepro.reading.yaml_file import Document, KeyPath


def result_fields(experiment: Experiment, model: Model) -> set[str]:
    """The fields of an experiment's rows."""
    return fields.field_names(fields.BY_KIND[experiment.kind], model.declared_variables)


def condition_names(experiment: Experiment, model: Model) -> set[str]:
    """What a condition on an experiment's rows may use."""
    return result_fields(experiment, model) | set(model.parameters)


@dataclass
class Checker:
    """A model or experiment that could not be read is reported once, and what refers to it is passed over."""

    document: Document
    file: PaperFile
    models: dict[str, Model]
    problems: list[Problem] = field(default_factory=list)
    unread_models: set[str] = field(default_factory=set)
    unread_experiments: set[str] = field(default_factory=set)
    unread_labels: bool = False

    def report(self, path: KeyPath, cause: str) -> None:
        self.problems.append(self.document.problem(path, cause))

    def known(self, path: KeyPath, what: str, name: str, options: Collection[str]) -> bool:
        if name not in options:
            self.report(path, unknown(what, name, options))
        return name in options

    def safe_name(self, path: KeyPath, name: str) -> None:
        if not is_safe_name(name):
            rule = f"up to {MAX_NAME_CHARACTERS} letters, digits, '.', '_' and '-', starting with a letter or digit"
            self.report(path, f"{quoted(name)} goes into file names and links: use {rule}.")

    def distinct(self, what: str, entries: Iterable[tuple[KeyPath, str]]) -> None:
        """Letter case is ignored, as some file systems do."""
        first_paths: dict[str, KeyPath] = {}
        for path, name in entries:
            first = first_paths.setdefault(name.casefold(), path)
            if first != path:
                self.report(path, f"duplicate {what} {quoted(name)}, also at {self.document.problem(first, '').place}.")

    def experiment(self, path: KeyPath, name: str, kinds: Collection[str] = ()) -> tuple[Experiment, Model] | None:
        """The named experiment and its model, if both are sound and it is of one of the kinds."""
        if name in self.unread_experiments or not self.known(path, "experiment", name, self.file.experiments):
            return None
        experiment = self.file.experiments[name]
        if kinds and experiment.kind not in kinds:
            self.report(path, f"{quoted(name)} is of kind {experiment.kind}, but this needs {' or '.join(kinds)}.")
            return None
        return (experiment, self.models[experiment.model]) if experiment.model in self.models else None

    def expression(
        self,
        path: KeyPath,
        text: str,
        names: Collection[str] | None,
        scope: str = "",
        parse: Callable[[str], Expression] = parse_condition,
    ) -> None:
        """Check the syntax, and the names unless they are None. `scope` says what a name may be."""
        try:
            used = parse(text).names
        except ExpressionError as error:
            self.report(path, str(error))
            return
        if names is None:
            return
        if self.file.labels and path[0] in ("labels", "claims"):
            names = {*names, *self.file.labels.fitted}
        for name in sorted(used.difference(names)):
            lacks_versus = name.startswith("other_") and not any(known.startswith("other_") for known in names)
            advice = " Only the `holds` of a claim with `versus` has other_ fields." if lacks_versus else ""
            self.report(path, f"unknown name {quoted(name)}: it is not {scope}.{advice or suggest(name, names)}")
