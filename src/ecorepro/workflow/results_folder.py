"""Keep the results folder safe to write in, held by one run at a time, and of one preset."""

import socket
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from filelock import FileLock, Timeout

from ecorepro.papers.paper import Paper
from ecorepro.reading.errors import InputError
from ecorepro.store import PARTIAL_PREFIX, remove
from ecorepro.workflow.receipts import read_receipt, receipts_folder

_PUBLISHED = ("audit", "claims.html", "index.html", "report")
RESERVED = (*_PUBLISHED, "logs", "work")
"""What the results folder holds beside a folder for each paper."""


def check_usable(results: Path, papers: Sequence[Paper]) -> None:
    """Snakemake empties an output folder before it runs the job, so nothing of the user's may lie in the way."""
    if results.exists() and not results.is_dir():
        raise InputError(results, "", "this is a file. Give `results` a folder.")
    for paper in papers:
        if paper.name.casefold() in RESERVED:
            raise InputError(paper.folder, "", f"the results use the name '{paper.name}'. Rename the paper's folder.")
        if paper.folder.resolve().is_relative_to((results / paper.name).resolve()):
            raise InputError(results, "", f"the results of {paper.name} would go into its own folder. {_ELSEWHERE}")
    if not (receipts_folder(results).is_dir() or any(results.glob("*/data/.snakemake_timestamp"))):
        for name in (*_PUBLISHED, *(paper.name for paper in papers)):
            if (results / name).exists():
                raise InputError(results / name, "", f"this would be overwritten, but no run made it. {_ELSEWHERE}")


_ELSEWHERE = "Choose another folder with --config results=DIR."


def prepare(results: Path) -> None:
    try:
        receipts_folder(results).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(results, error) from None


def unwritable(results: Path, error: OSError) -> InputError:
    return InputError(results, "", f"cannot write here: {error.strerror}. Mend that, or use --config results=DIR.")


def lock(results: Path) -> FileLock:
    """Held until the process ends. The system frees it however that happens, so it never needs clearing."""
    holder = results / "work" / "host"
    held = FileLock(results / "work" / "lock", blocking=False, thread_local=False)
    try:
        held.acquire()
        holder.write_text(socket.gethostname(), encoding="utf-8")
    except Timeout:
        host = holder.read_text(encoding="utf-8") if holder.exists() else "this machine"
        cause = f"another run, on {host}, is writing here. Wait for it to end, or use --config results=DIR."
        raise InputError(results, "", cause) from None
    except OSError as error:
        raise unwritable(results, error) from None
    return held


def withdraw_other_presets(results: Path, preset: str) -> None:
    """Delete what another preset published, of every paper, so that even a run cut short leaves no mixture."""
    for path in receipts_folder(results).rglob("*.json"):
        receipt = read_receipt(path)
        if receipt and receipt.preset != preset and receipt.step not in _SAME_IN_EVERY_PRESET:
            for output in map(Path, receipt.outputs):
                if not output.is_absolute() and ".." not in output.parts and output.parts[0] != "work":
                    remove(results / output)


_SAME_IN_EVERY_PRESET = ("export_sbml",)


def remove_partial_files(results: Path, papers: Sequence[Paper]) -> None:
    """What killed jobs left half-written."""
    folders = [results / name for name in (*RESERVED, *(paper.name for paper in papers))]
    pattern = f"{PARTIAL_PREFIX}*"
    for path in [*results.glob(pattern), *(path for folder in folders for path in folder.rglob(pattern))]:
        with suppress(OSError):
            remove(path)
