"""Write results so that no reader ever sees half a file, and read them so that damage is named."""

import json
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ecorepro.reading.errors import InputError
from ecorepro.versions import cpu_model, library_versions

if TYPE_CHECKING:
    import pandas as pd

FORMAT_VERSION = 1
PARTIAL_PREFIX = ".partial-"
"""Starts the name of whatever is still being written. Only a killed process leaves one behind."""

_METADATA_KEY = b"ecorepro"


class DamagedFileError(InputError):
    """A result file that is cut short, corrupted or of another format."""


@contextmanager
def atomic_path(path: str | Path) -> Iterator[Path]:
    """A path with the same suffix at which to make a file or a folder. It becomes `path` if the block succeeds."""
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{PARTIAL_PREFIX}{secrets.token_hex(6)}{path.suffix}")
    try:
        yield partial
        if not partial.is_dir():
            # Without this, a crash of the machine can keep the new name and lose the bytes.
            with partial.open("rb") as written:
                os.fsync(written.fileno())
        elif path.is_dir():
            shutil.rmtree(path)
        partial.replace(path)
    finally:
        remove(partial)


def remove(path: Path) -> None:
    """Delete a file or a folder, if it is there."""
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


def write_text(text: str, path: str | Path) -> None:
    with atomic_path(path) as partial:
        partial.write_text(text, encoding="utf-8", newline="")


def write_table(frame: "pd.DataFrame", path: str | Path, settings: Mapping[str, Any]) -> None:
    """Write a parquet file that records the settings, the versions and the CPU. The index is dropped."""
    write_batches([frame], path, settings)


def write_batches(frames: Iterable["pd.DataFrame"], path: str | Path, settings: Mapping[str, Any]) -> None:
    """`write_table` for one or more frames that need not fit in memory together. The first sets the column types."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    recorded = {
        "format": FORMAT_VERSION,
        "settings": dict(settings),
        "versions": library_versions(),
        "cpu": cpu_model(),
    }
    remaining = iter(frames)
    first = pa.Table.from_pandas(next(remaining), preserve_index=False, nthreads=1)
    # A column of lists holds names, but shows no type while every list is empty.
    fields = [f.with_type(pa.list_(pa.string())) if f.type == pa.list_(pa.null()) else f for f in first.schema]
    schema = pa.schema(fields, first.schema.metadata | {_METADATA_KEY: json.dumps(recorded)})
    # Computed numbers seldom repeat, so dictionaries of them double the time and make the file larger.
    with (
        atomic_path(path) as partial,
        partial.open("wb") as stream,
        pq.ParquetWriter(stream, schema, compression="zstd", use_dictionary=False, write_page_checksum=True) as writer,
    ):
        writer.write_table(first.cast(schema))
        for frame in remaining:
            writer.write_table(pa.Table.from_pandas(frame, schema, preserve_index=False, nthreads=1))


def read_table(path: str | Path, columns: Sequence[str] | None = None) -> "pd.DataFrame":
    """Raises DamagedFileError unless the file is whole and every page read matches its checksum."""
    with _open_parquet(path) as file:
        frame: pd.DataFrame = file.read(columns, use_threads=False).to_pandas(use_threads=False)
    return frame


def read_metadata(path: str | Path) -> dict[str, Any]:
    """The `format`, `settings`, `versions` and `cpu` that the file was written with. Older files lack `cpu`."""
    with _open_parquet(path) as file:
        recorded: dict[str, Any] = json.loads((file.schema_arrow.metadata or {}).get(_METADATA_KEY, "{}"))
    if not recorded:
        raise DamagedFileError(path, "", "this parquet file was not written by ecorepro.")
    return recorded


def has_parquet_ending(path: Path) -> bool:
    """A quick test that tells a truncated file from a whole one without parsing it."""
    with path.open("rb") as stream:
        size = stream.seek(0, os.SEEK_END)
        stream.seek(max(size - 4, 0))
        return size >= 12 and stream.read() == b"PAR1"


@contextmanager
def _open_parquet(path: str | Path) -> Iterator[Any]:
    import pyarrow as pa
    import pyarrow.parquet as pq

    try:
        stream = Path(path).open("rb")  # noqa: SIM115  (a missing file is not a damaged one)
    except OSError as error:
        raise InputError(path, "", f"cannot be read: {(error.strerror or 'unknown cause').lower()}.") from None
    with stream:
        try:
            file = pq.ParquetFile(stream, page_checksum_verification=True, pre_buffer=False)
            recorded = json.loads((file.schema_arrow.metadata or {}).get(_METADATA_KEY, "{}"))
            if recorded.get("format", FORMAT_VERSION) > FORMAT_VERSION:
                raise DamagedFileError(path, "", "a newer ecorepro wrote this file. Upgrade, or delete the file.")
            yield file
        except (OSError, pa.ArrowInvalid, json.JSONDecodeError, UnicodeDecodeError) as error:
            detail = str(error).partition("\n")[0].rstrip(". ")
            raise DamagedFileError(path, "", f"the file is damaged ({detail}). Delete it and run again.") from None
