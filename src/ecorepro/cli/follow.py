"""`ecorepro follow`: equilibria and cycles through their bifurcations."""

import json
import math
import sys
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ecorepro.cli.options import ModelName, Settings
from ecorepro.cli.outputs import check_output, description
from ecorepro.cli.waiting import interruptible, off_main_thread, progress
from ecorepro.reading.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

    from ecorepro.following import Followed

_BRANCHES_SHOWN = 40


def follow(
    name: ModelName,
    vary: Annotated[
        list[str], typer.Option(metavar="NAME=LOW:HIGH", help="The parameter. With two, follow curves in their plane.")
    ],
    settings: Settings = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the special points, or the curves, as JSON.")] = False,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE.parquet", readable=False, help="Write the branches, or the curves.")
    ] = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE.png", readable=False, help="Draw them, as PNG or PDF.")
    ] = None,
    doublings: Annotated[
        int, typer.Option(min=0, max=6, metavar="N", help="How many successive period doublings to pass through.")
    ] = 3,
) -> None:
    """Follow equilibria and cycles through their bifurcations."""
    with interruptible():
        import ecorepro
        from ecorepro.models.vary import parse_ranges, parse_settings

        model = ecorepro.load_model(name)
        fixed, ranges = parse_settings(settings or (), model), parse_ranges(vary, model)
        if len(ranges) > 2:
            raise InputError("--vary", "", "give one parameter for a diagram, or two for curves in their plane.")
        for path, option, suffixes in ((out, "--out", [".parquet"]), (plot, "--plot", [".png", ".pdf"])):
            if path is not None:
                check_output(path, [model.path], option, suffixes)
        is_plane = len(ranges) == 2
        options: dict[str, Any] = {"second": ranges[1] if is_plane else None, "settings": fixed, "doublings": doublings}
        with progress("Following") as advance:
            found = off_main_thread(partial(ecorepro.follow, model, *ranges[0], **options, progress=advance))
        if out is not None:
            from ecorepro.store import write_table

            recorded = description(model) | {"vary": vary, "set": fixed, "notes": found.notes}
            write_table(found.curves if is_plane else found.branches, out, recorded)
        if plot is not None:
            from ecorepro.figures.followed import plot_followed

            plot_followed(model, ranges, found.curves if is_plane else found.branches, plot)
    _report(found, [each[0] for each in ranges], as_json)


def _report(found: "Followed", names: list[str], as_json: bool) -> None:
    if len(names) == 2:
        records, lines = list(_curve_records(found.curves, names)), list(_curve_lines(found.curves, names))
        asides = []
    else:
        records = [_record(point) for point in found.points.to_dict("records")]
        asides = list(_branch_lines(found.branches, names[0]))
        lines = list(_point_lines(records, names[0]))
    if as_json:
        print(json.dumps(records, indent=2), flush=True)
        print(*asides, *found.notes, sep="\n", file=sys.stderr, end="\n" if asides or found.notes else "")
    else:
        print("\n\n".join("\n".join(block) for block in (lines, asides, found.notes) if block))


def _record(point: dict[Any, Any]) -> dict[str, Any]:
    """The kind and the value first, and nothing that does not apply."""
    applies = {key: value for key, value in point.items() if value != "" and value == value}
    return {"kind": point["kind"], "value": point["value"]} | applies


def _point_lines(records: list[dict[str, Any]], name: str) -> Iterator[str]:
    from ecorepro.analysis.continuation.words import together

    if not records:
        yield f"No special point lies in this range of {name}."
        return
    rows = [[name, "kind", "branch", "period", "remarks"]]
    for point in records:
        remarks = [
            point.get("direction"),
            f"{together(point['invader'])} can invade on one side" if point["invader"] else None,
            None if point["stable"] else "unstable on both sides",
        ]
        period = f"{point['period']:.8g}" if "period" in point else ""
        rows.append(
            [f"{point['value']:.8g}", point["kind"], str(point["branch"]), period, "; ".join(filter(None, remarks))]
        )
    yield from _aligned(rows)


def _branch_lines(branches: "pd.DataFrame", name: str) -> Iterator[str]:
    groups = list(branches.groupby("branch"))
    for number, rows in groups[:_BRANCHES_SHOWN]:
        stability = "stable" if rows["stable"].all() else "partly stable" if rows["stable"].any() else "unstable"
        yield f"Branch {number}: {_solution(rows.iloc[0])}, {stability}"
        for word, end in (("from", rows.iloc[0]), ("to  ", rows.iloc[-1])):
            period = "" if math.isnan(end["period"]) else f" (period {end['period']:.6g})"
            yield f"  {word} {name} = {end['value']:.8g}{period}, where {end['end']}"
    if len(groups) > _BRANCHES_SHOWN:
        yield f"There are {len(groups) - _BRANCHES_SHOWN} more branches. --out writes them all."


def _solution(row: "pd.Series[Any]") -> str:
    from ecorepro.analysis.continuation.words import together

    return f"{row['solution']} without {together(row['absent'])}" if row["absent"] else str(row["solution"])


def _curve_records(curves: "pd.DataFrame", names: list[str]) -> Iterator[dict[str, Any]]:
    for _, rows in curves.groupby("curve"):
        shared = {key: rows.iloc[0][key] for key in ("kind", "solution", "absent", "invader")}
        values = {name: rows[column].tolist() for name, column in zip(names, ("first", "second"), strict=True)}
        yield shared | {"values": values, "stable": rows["stable"].tolist()}


def _curve_lines(curves: "pd.DataFrame", names: list[str]) -> Iterator[str]:
    if curves.empty:
        yield "No curve of special points was found in this plane."
        return
    pair = f"({', '.join(names)})"
    lines = [["curve", "kind", "of the", f"from {pair}", f"to {pair}"]]
    for number, rows in curves.groupby("curve"):
        first = rows.iloc[0]
        kind = f"invasion by {', '.join(first['invader'])}" if first["invader"] else first["kind"]
        ends = [f"({end['first']:.6g}, {end['second']:.6g})" for end in (first, rows.iloc[-1])]
        lines.append([str(number), kind, _solution(first), *ends])
    yield from _aligned(lines)


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
