"""A job's last output is its receipt, which says what the other outputs were made from and what they held.

Snakemake keeps its own record of a job's params, but in the folder where it was started, and none of an output's
content. A receipt lies with the results. It shows a damaged output, and an edit of which Snakemake has no record.
"""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path

from ecorepro.store import write_text
from ecorepro.workflow.digests import file_digest


@dataclass(frozen=True)
class Receipt:
    """Paths are relative to the results folder."""

    step: str
    fingerprint: str
    preset: str
    """Empty for a job that is the same in every preset."""
    outputs: list[str]
    files: dict[str, tuple[int, int, str]]
    """Size, time of the last change of status, and digest of each file in the outputs."""
    seconds: float
    megabytes: int
    cpu: str = ""

    def write(self, path: Path) -> None:
        write_text(json.dumps(asdict(self)), path)

    def altered_files(self, results: Path) -> list[Path]:
        """Those that are missing or hold something else. A file is read only if its status has changed."""
        altered = []
        for name, (size, changed, content) in self.files.items():
            path = results / name
            status = path.stat() if path.is_file() else None
            if not status or status.st_size != size or (status.st_ctime_ns != changed and file_digest(path) != content):
                altered.append(path)
        return altered


def receipts_folder(results: Path) -> Path:
    return results / "work" / "receipts"


def results_holding(receipt: Path) -> Path:
    """A workflow that uses ours as a module may have put a prefix before the folder that the settings name."""
    return next(folder for folder in receipt.parents if receipt.is_relative_to(receipts_folder(folder)))


def read_receipt(path: Path) -> Receipt | None:
    """None for a receipt that is missing or unreadable, either of which means that the job must run."""
    try:
        return Receipt(**json.loads(path.read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def describe_files(results: Path, outputs: Iterable[Path]) -> dict[str, tuple[int, int, str]]:
    paths = [path for output in outputs for path in (output, *sorted(output.rglob("[!.]*"))) if path.is_file()]
    return {
        path.relative_to(results).as_posix(): (path.stat().st_size, path.stat().st_ctime_ns, file_digest(path))
        for path in paths
    }
