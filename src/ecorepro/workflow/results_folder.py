"""Keep the results folder safe to write in, held by one run at a time, and of one preset."""

import atexit
import errno
import os
import socket
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from filelock import FileLock, SoftFileLock, Timeout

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


def lock(results: Path) -> None:
    """Hold the folder until this process ends."""
    holder = results / "work" / "host"
    try:
        receipts_folder(results).mkdir(parents=True, exist_ok=True)
        _acquire(results / "work" / "lock")
        holder.write_text(socket.gethostname(), encoding="utf-8")
    except Timeout as refusal:
        host = holder.read_text(encoding="utf-8") if holder.exists() else "this machine"
        cause = f"another run, on {host}, is writing here. Wait for it to end, or use --config results=DIR."
        if refusal.lock_file.endswith(_LOCK_BY_EXISTENCE):
            cause += f" If that run was killed, delete {refusal.lock_file}."
        raise InputError(results, "", cause) from None
    except OSError as error:
        cause = f"cannot write here: {error.strerror}. Mend that, or use --config results=DIR."
        raise InputError(results, "", cause) from None


_NO_LOCKS = (errno.ENOLCK, errno.ENOSYS, errno.EOPNOTSUPP)
_LOCK_BY_EXISTENCE = "lock-file"


def _acquire(path: Path) -> None:
    """The system frees its own lock however the process ends. Where it has none, a file's existence is the lock."""
    try:
        held = FileLock(path, blocking=False, thread_local=False, fallback_to_soft=False).acquire()
    except OSError as error:
        if error.errno not in _NO_LOCKS:
            raise
        held = SoftFileLock(path.with_name(_LOCK_BY_EXISTENCE), blocking=False, thread_local=False).acquire()
    atexit.register(held.lock.release)


def date_none_ahead(results: Path, paths: Iterable[str]) -> None:
    """Snakemake fails a job whose input is dated after its output, so what a fast clock dated is dated now."""
    now = (results / "work" / "host").stat().st_mtime_ns  # just written, and so by the file system's own clock
    for path in paths:
        for dated in (Path(path), Path(path, ".snakemake_timestamp")):
            with suppress(OSError):
                if dated.lstat().st_mtime_ns > now:
                    os.utime(dated, ns=(now, now), follow_symlinks=False)


def withdraw_other_presets(results: Path, preset: str) -> None:
    """Delete what another preset published, of every paper, so that even a run cut short leaves no mixture."""
    for path in list(receipts_folder(results).rglob("*.json")):
        receipt = read_receipt(path)
        if receipt and receipt.preset not in ("", preset):
            for output in map(Path, receipt.outputs):
                if not output.is_absolute() and ".." not in output.parts and output.parts[0] != "work":
                    remove(results / output)
                    remove(path)


def remove_leftovers(results: Path, papers: Sequence[Paper]) -> None:
    """What killed jobs left half-written, and what only the first release used."""
    folders = [results / name for name in (*RESERVED, *(paper.name for paper in papers))]
    pattern = f"{PARTIAL_PREFIX}*"
    partial = [*results.glob(pattern), *(path for folder in folders for path in folder.rglob(pattern))]
    for path in [*partial, results / "work" / "alarm", results / "work" / "kernels.txt"]:
        with suppress(OSError):
            remove(path)
