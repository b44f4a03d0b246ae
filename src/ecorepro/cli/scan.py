"""`ecorepro scan`: classify many points, streamed to a parquet file."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ecorepro.cli.options import Budget, ModelName, Patience, Settings, Tolerance, read_numerics
from ecorepro.cli.outputs import check_output, description
from ecorepro.cli.waiting import interruptible, off_main_thread, progress
from ecorepro.reading.errors import InputError, quoted

if TYPE_CHECKING:
    from ecorepro.models.model import Model

_LEAST_BATCH_A_THREAD = 4096
_MOST_BATCH = 65_536


@dataclass(frozen=True)
class Points:
    """`columns` gives those of the rows from one number up to another, so that a grid is never held whole."""

    names: list[str]
    count: int
    columns: Callable[[int, int], dict[str, Any]]


def scan(
    name: ModelName,
    out: Annotated[Path, typer.Option(metavar="FILE.parquet", readable=False, help="Where to write, a row a point.")],
    points_file: Annotated[
        Path | None,
        typer.Option("--points", metavar="FILE", help="CSV, TSV, xlsx or parquet: a row a run, a column an input."),
    ] = None,
    vary: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME=LOW:HIGH:COUNT", help="An axis of a grid. May be repeated; the last varies fastest."
        ),
    ] = None,
    settings: Settings = None,
    threads: Annotated[
        int | None, typer.Option(min=1, max=4096, metavar="N", help="By default, all CPUs granted.")
    ] = None,
    rtol: Tolerance = None,
    patience: Patience = None,
    budget: Budget = None,
) -> None:
    """Classify a grid or a table of points."""
    if (points_file is None) == (not vary):
        raise InputError("", "", "Give either --points FILE or --vary NAME=LOW:HIGH:COUNT.")
    with interruptible():
        import ecorepro
        from ecorepro.engine.threads import granted_cpus
        from ecorepro.models.vary import parse_settings
        from ecorepro.store import write_batches

        model = ecorepro.load_model(name)
        fixed = parse_settings(settings or (), model)
        numerics = read_numerics(rtol=rtol, patience=patience, budget=budget)
        points = _grid(vary or [], model) if points_file is None else _table(points_file, model)
        if twice := fixed.keys() & points.names:
            raise InputError("--set", "", f"{quoted(min(twice))} is also given by {points_file or '--vary'}.")
        check_output(out, [points_file, model.path])
        threads = threads or granted_cpus()
        size = min(_MOST_BATCH, max(_LEAST_BATCH_A_THREAD * threads, points.count // 50))
        regimes: Counter[str] = Counter()

        def batches(advance: Callable[[int], None]) -> Iterator[Any]:
            for first in range(0, points.count, size):
                columns = points.columns(first, min(first + size, points.count)) | fixed
                frame = off_main_thread(ecorepro.classify, model, columns, threads, numerics)
                regimes.update(frame["regime"].value_counts().to_dict())
                advance(len(frame))
                yield frame

        source = {"vary": vary} if points_file is None else {"points": str(points_file)}
        recorded = description(model) | source | {"set": fixed, "numerics": numerics.model_dump()}
        with progress("Scanning", points.count) as advance:
            try:
                write_batches(batches(advance), out, recorded)
            except OSError as error:
                raise OSError(error.errno, error.strerror or str(error), error.filename or str(out)) from None
    counts = ", ".join(f"{count:,} {regime}" for regime, count in regimes.most_common())
    print(f"Wrote {points.count:,} {'row' if points.count == 1 else 'rows'} to {out}: {counts}.")


def _grid(vary: list[str], model: "Model") -> Points:
    import numpy as np

    from ecorepro.models.vary import parse_vary

    axes = parse_vary(vary, model)
    shape = [len(values) for values in axes.values()]

    def columns(first: int, last: int) -> dict[str, Any]:
        places = np.unravel_index(np.arange(first, last), shape)
        return {name: values[place] for (name, values), place in zip(axes.items(), places, strict=True)}

    return Points(list(axes), math.prod(shape), columns)


def _table(path: Path, model: "Model") -> Points:
    from ecorepro.models.points import read_points

    table = read_points(path, model)
    return Points(list(table), len(table), lambda first, last: dict(table.iloc[first:last].items()))
