"""Check a paper's experiments and its label rules against its models."""

import math
from collections.abc import Iterable

from ecorepro.models import fields
from ecorepro.models.model import Model
from ecorepro.papers.check_sections import check_section
from ecorepro.papers.checker import Checker, condition_names
from ecorepro.papers.experiments import Axis, Basin, Bifurcation, Experiment, Orbit, Range, Scan
from ecorepro.reading.errors import quoted
from ecorepro.reading.limits import MAX_POINTS
from ecorepro.reading.yaml_file import KeyPath


def check_experiments(checker: Checker) -> None:
    experiments = checker.file.experiments
    checker.distinct("experiment", ((("experiments", name), name) for name in experiments))
    for name, experiment in experiments.items():
        path = ("experiments", name)
        checker.safe_name(path, name)
        _check_grids(checker, path, experiment)
        if experiment.model in checker.unread_models:
            continue
        if checker.known((*path, "model"), "model", experiment.model, checker.models):
            _check_names(checker, path, experiment, checker.models[experiment.model])


def check_axis(checker: Checker, path: KeyPath, axis: Axis) -> None:
    if axis.values is not None:
        if axis.low is not None or axis.high is not None:
            checker.report(path, "an axis has either `values`, or `low` and `high`, not both.")
        elif not axis.values:
            checker.report(path, "`values` is empty.")
        elif axis.values != sorted(set(axis.values)):
            checker.report(path, "`values` must increase, with none repeated. A decimal takes a point, not a comma.")
    elif axis.low is None or axis.high is None:
        checker.report(path, "an axis needs either `values`, or both `low` and `high`.")
    elif axis.low >= axis.high:
        checker.report(path, f"the range is reversed or empty: low is {axis.low:g} and high is {axis.high:g}.")
    if axis.log and any(value is not None and value <= 0 for value in (axis.low, *(axis.values or ()))):
        checker.report(path, "a logarithmic axis needs positive values.")


def check_labels(checker: Checker) -> None:
    labels = checker.file.labels
    if labels is None:
        return
    if not 0 <= labels.window[0] < labels.window[1]:
        checker.report(("labels", "window"), "the window is [from, to], with 0 <= from < to.")
    tabled = {name for table in checker.file.tables if table.show == "cells" for name in table.experiments.values()}
    used = {experiment.model for name, experiment in checker.file.experiments.items() if name in tabled}
    spellings: dict[str, str] = {}
    for index, rule in enumerate(labels.rules):
        path = ("labels", "rules", index)
        if spellings.setdefault(rule.label.casefold(), rule.label) != rule.label:
            checker.report((*path, "label"), f"{quoted(rule.label)} is spelled in another case in an earlier rule.")
        for key, text, group in (("when", rule.when, fields.WINDOW), ("means", rule.means, fields.LONG_RUN)):
            if text is None:
                continue
            checker.expression((*path, key), text, None)
            for name in sorted(used.intersection(checker.models)):
                model = checker.models[name]
                names = fields.field_names(group, model.declared_variables) | set(model.parameters)
                scope = f"a {'window' if key == 'when' else 'long-run'} field or a parameter of the model '{name}'"
                checker.expression((*path, key), text, names, scope)


def _check_grids(checker: Checker, path: KeyPath, experiment: Experiment) -> None:
    own = {} if isinstance(experiment, Orbit) else experiment.vary
    grids = {path: own}
    for key, variants in (("alternatives", experiment.alternatives), ("readings", experiment.readings)):
        grids |= {(*path, key, index): variant.vary for index, variant in enumerate(variants)}
    for place, axes in grids.items():
        for name, axis in axes.items():
            checker.known((*place, "vary", name), "axis of this experiment", name, own)
            check_axis(checker, (*place, "vary", name), axis)
        points = math.prod(len(axis.values or [0]) for axis in (own | axes).values())
        if isinstance(experiment, Scan | Basin) and points > MAX_POINTS:
            checker.report((*place, "vary"), f"a grid of {points:,} points is above the limit of {MAX_POINTS:,}.")


def _check_names(checker: Checker, path: KeyPath, experiment: Experiment, model: Model) -> None:
    def check(place: KeyPath, names: Iterable[str], what: str, options: dict[str, float]) -> None:
        for name in names:
            checker.known((*path, *place, name), what, name, options)

    check(("set",), experiment.set, "parameter or variable", model.inputs)
    for key, variants in (("alternatives", experiment.alternatives), ("readings", experiment.readings)):
        for index, variant in enumerate(variants):
            check((key, index, "set"), variant.set, "parameter or variable", model.inputs)
    starting = {name: value for name, value in model.inputs.items() if name not in model.parameters}
    if isinstance(experiment, Orbit):
        check_section(checker, (*path, "section"), experiment.section, model)
        for index, start in enumerate(experiment.starts):
            check(("starts", index), start, "variable", starting)
    elif isinstance(experiment, Basin):
        check(("vary",), experiment.vary, "variable", starting)
    else:
        check(("vary",), experiment.vary, "parameter", model.parameters)
    if isinstance(experiment, Bifurcation):
        checker.known((*path, "maxima"), "variable", experiment.maxima, model.variables)
    if isinstance(experiment, Range):
        names = condition_names(experiment, model)
        checker.expression((*path, "holds"), experiment.holds, names, "a long-run field or a parameter")
