"""Check a paper's tables and figures against its experiments."""

from ecorepro.expressions.expression import parse_expression, parse_value
from ecorepro.papers.check_experiments import check_axis
from ecorepro.papers.checker import Checker, condition_names
from ecorepro.papers.experiments import Orbit, Scan
from ecorepro.papers.paper_file import Panel, Table
from ecorepro.reading.errors import quoted
from ecorepro.reading.limits import MOST_DRAWN_STARTS
from ecorepro.reading.names import is_safe_name, slug
from ecorepro.reading.yaml_file import KeyPath
from ecorepro.table_files.headings import match_name

_KINDS_WITH_RUNS = ("orbit", "scan", "bifurcation", "range", "basin")
_TABLE_KINDS = {"cells": ("scan",), "ranges": ("range",), "settings": (), "facts": _KINDS_WITH_RUNS}
_PANEL_KINDS = {
    "phase": "orbit",
    "series": "orbit",
    "section": "orbit",
    "map": "scan",
    "bifurcation": "bifurcation",
    "fields": "bifurcation",
    "basin": "basin",
}


def check_items(checker: Checker) -> None:
    file = checker.file
    items: list[tuple[KeyPath, str]] = [(("tables", n, "item"), table.item) for n, table in enumerate(file.tables)]
    items += [(("figures", n, "item"), figure.item) for n, figure in enumerate(file.figures)]
    for path, item in items:
        if not is_safe_name(slug(item)):
            checker.report(path, f"{quoted(item)} gives no usable file name: write it short, as in 'Fig. 3'.")
    checker.distinct("file name", ((path, slug(item)) for path, item in items))
    for index, table in enumerate(file.tables):
        _check_table(checker, ("tables", index), table)
    for index, figure in enumerate(file.figures):
        check_panels(checker, ("figures", index), figure.panels)


def check_panels(checker: Checker, path: KeyPath, panels: list[Panel]) -> None:
    """`path` leads to the block that has them as its `panels`."""
    for position, panel in enumerate(panels):
        check = _check_curves if panel.show == "curves" else _check_panel
        check(checker, (*path, "panels", position), panel)


def _check_table(checker: Checker, path: KeyPath, table: Table) -> None:
    if not table.experiments:
        checker.report(path, "a table needs `experiments`.")
    if table.show != "ranges" and (table.show == "cells") != bool(table.published):
        checker.report(path, f"a {table.show} table {'takes no' if table.published else 'needs a'} `published` file.")
    if (table.show == "facts") != bool(table.columns):
        checker.report(path, f"a {table.show} table {'takes no' if table.columns else 'needs'} `columns`.")
    if table.show == "cells" and checker.file.labels is None and not checker.unread_labels:
        checker.report(path, "a cells table needs the paper's `labels`: the rule that reads a label off a run.")
    if checker.file.labels is not None:
        labels = dict.fromkeys(rule.label for rule in checker.file.labels.rules)
        for index, label in enumerate(table.labels):
            checker.known((*path, "labels", index), "label", match_name(label, labels) or label, labels)
    for key, name in table.experiments.items():
        if table.show != "facts":
            checker.experiment((*path, "experiments", key), name, _TABLE_KINDS[table.show])
        for index, column in enumerate(table.columns):
            found = checker.experiment((*path, "experiments", key), name + column.suffix)
            if found and column.value not in ("regime", "extinct"):
                scope = f"a field of the kind {found[0].kind} or a parameter of the model '{found[0].model}'"
                place = (*path, "columns", index, "value")
                checker.expression(place, column.value, condition_names(*found), scope, parse_value)


def _check_panel(checker: Checker, path: KeyPath, panel: Panel) -> None:
    if panel.experiment is None:
        checker.report(path, f"a {panel.show} panel needs an `experiment`.")
        return
    kinds = ("bifurcation", "threshold") if panel.show == "bifurcation" else (_PANEL_KINDS[panel.show],)
    found = checker.experiment((*path, "experiment"), panel.experiment, kinds)
    if found is None:
        return
    experiment, model = found
    for axis in panel.axes:
        if panel.show == "fields":
            checker.known((*path, "axes"), "field", axis, sorted(condition_names(experiment, model)))
        else:
            checker.known(
                (*path, "axes"), "variable", axis, model.variables if panel.show == "section" else model.state_names
            )
    if panel.show == "fields" and not panel.axes:
        checker.report(path, "a fields panel needs `axes`: the fields to draw.")
    if panel.show == "phase" and len(set(panel.axes or model.variables[:3])) not in (2, 3):
        checker.report((*path, "axes"), "a phase panel draws two or three different variables.")
    if panel.show == "section" and not 1 <= len(set(panel.axes)) == len(panel.axes) <= 2:
        checker.report((*path, "axes"), "a section panel draws two different variables, or the return map of one.")
    if panel.show == "section" and isinstance(experiment, Orbit) and experiment.section is None:
        advice = f"Add `section: {model.variables[0]}` to it for the peaks of that variable."
        checker.report((*path, "experiment"), f"{quoted(panel.experiment)} has no `section`. {advice}")
    if panel.isoclines and (panel.show != "phase" or len(model.variables) != 2):
        checker.report((*path, "isoclines"), "isoclines need a phase panel of a model with two variables.")
    if isinstance(experiment, Scan) and len(experiment.vary) != 2:
        checker.report((*path, "experiment"), "a map needs a scan over two parameters.")
    if isinstance(experiment, Orbit):
        count = min(max(len(experiment.starts), 1) + experiment.ensemble, MOST_DRAWN_STARTS)
        if not panel.starts or not all(1 <= start <= count for start in panel.starts):
            checker.report((*path, "starts"), f"the starts of {quoted(panel.experiment)} count from 1 to {count}.")


def _check_curves(checker: Checker, path: KeyPath, panel: Panel) -> None:
    if not panel.curves or len(panel.over) != 1:
        checker.report(path, "a curves panel needs `curves`, and one axis in `over`.")
    for name, axis in panel.over.items():
        check_axis(checker, (*path, "over", name), axis)
    for entry, text in panel.curves.items():
        names = [*panel.over, *panel.set]
        checker.expression((*path, "curves", entry), text, names, "in `over` or `set`", parse_expression)
