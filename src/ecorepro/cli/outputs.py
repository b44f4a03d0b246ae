"""The files that commands write on request."""

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ecorepro.reading.errors import InputError

if TYPE_CHECKING:
    from ecorepro.models.model import Model


def check_output(
    out: Path, inputs: Sequence[Path | None], option: str = "--out", suffixes: Sequence[str] = (".parquet",)
) -> None:
    """Find out now what would otherwise fail only after the work."""
    if out.exists() and any(path is not None and out.samefile(path) for path in inputs):
        raise InputError(out, "", f"this is an input, which {option} would overwrite. Choose another name.")
    if out.exists() and not out.is_file():
        raise InputError(out, "", f"{option} must name a file, and this is a folder or a device.")
    if out.suffix.lower() not in suffixes:
        formats = " or ".join(suffix[1:] for suffix in suffixes)
        raise InputError(out, "", f"the output is a {formats} file: end its name with {' or '.join(suffixes)}.")
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=out.parent).close()
    except OSError as error:
        cause = "a file is in its place" if isinstance(error, FileExistsError) else str(error.strerror).lower()
        raise InputError(out, "", f"its folder cannot be written to: {cause}.") from None


def description(model: "Model") -> dict[str, Any]:
    """What a result file records of its model."""
    equations = {variable: equation.text for variable, equation in model.equations.items()}
    start = model.start | ({model.clock: model.start_time} if model.clock else {})
    return {"model": model.name, "equations": equations, "parameters": model.parameters, "start": start}
