"""Regenerate a paper's tables as CSV and Markdown."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from ecorepro.audit.data import Data
from ecorepro.papers.paper import Paper
from ecorepro.papers.paper_file import Table
from ecorepro.papers.preset import Preset
from ecorepro.reading.names import slug
from ecorepro.report.cell_tables import cell_records, cells_layout
from ecorepro.report.escaping import markdown_table, markdown_text, write_csv
from ecorepro.report.layout import Layout
from ecorepro.report.range_tables import end_records, ranges_layout
from ecorepro.report.value_tables import facts_layout, settings_layout
from ecorepro.store import write_text

_LAYOUTS = {"cells": cells_layout, "ranges": ranges_layout, "settings": settings_layout, "facts": facts_layout}
_DETAILS = {"cells": "cells", "ranges": "ends"}


def table_layout(table: Table, data: Data) -> Layout:
    """With a note for everything in it that was assumed."""
    layout, paper = _LAYOUTS[table.show](table, data), data.paper
    suffixes = [column.suffix for column in table.columns] or [""]
    used = [paper.file.experiments[name + suffix] for name in table.experiments.values() for suffix in suffixes]
    assumed = [text for experiment in used for text in paper.models[experiment.model].assumed]
    if table.show != "settings":
        assumed += [text for experiment in used for text in experiment.assumed]
    return replace(layout, notes=[*layout.notes, *(f"Assumed: {text}" for text in dict.fromkeys(assumed))])


def table_files(table: Table) -> dict[str, str]:
    """Names inside tables/: `csv` and `md` in the paper's layout, and `cells` or `ends` with a row for each."""
    files = {suffix: f"{slug(table.item)}.{suffix}" for suffix in ("csv", "md")}
    if detail := _DETAILS.get(table.show):
        files[detail] = f"{slug(table.item)}.{detail}.csv"
    return files


def write_tables(paper: Paper, preset: Preset, data_folder: Path, compared: pd.DataFrame, out_folder: Path) -> None:
    data = Data(paper, preset, data_folder)
    for table in paper.file.tables:
        layout = table_layout(table, data)
        paths = {kind: out_folder / name for kind, name in table_files(table).items()}
        write_csv([layout.headings, *layout.rows], paths["csv"], byte_order_mark=True)
        write_text(_markdown(paper, table, layout), paths["md"])
        if "cells" in paths:
            write_csv(cell_records(table, data, compared), paths["cells"])
        if "ends" in paths:
            write_csv(end_records(table, data), paths["ends"])


def _markdown(paper: Paper, table: Table, layout: Layout) -> str:
    notes = list(layout.notes)
    if table.show == "cells" and paper.file.labels and paper.file.labels.note:
        notes.append(paper.file.labels.note)
    title = markdown_text(f"{paper.file.short}, {table.item}, regenerated")
    parts = [f"# {title}", markdown_text(table.caption), markdown_table(layout.headings, layout.rows)]
    return "\n\n".join([*parts, *map(markdown_text, notes)]) + "\n"
