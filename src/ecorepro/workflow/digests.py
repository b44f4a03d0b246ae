"""Digests of content. Nothing here reads a modification time."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path

from ecorepro.reading.locations import visible

_DIGITS = 12


def digest(*parts: object) -> str:
    """Of anything that JSON can hold."""
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:_DIGITS]


def file_digest(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()[:_DIGITS]


def fingerprint(entries: Iterable[str]) -> str:
    """One digest for all the `name=value` entries that a job was made from."""
    return digest(sorted(set(entries)))


def files_in(folder: Path) -> list[Path]:
    """Without the hidden files, backups and lock files that editors leave."""
    paths = sorted(folder.iterdir()) if folder.is_dir() else []
    kept = [path for path in paths if not path.name.startswith((".", "~$", "#")) and not path.name.endswith("~")]
    return [path for path in kept if path.is_file()]


def paper_sources(folder: Path) -> dict[Path, str]:
    """An entry such as `pond/models/pair.yaml=3fa4` for each file of a paper. It holds wherever the folder lies."""
    paths = [*visible(folder, ".yaml", ".yml"), *files_in(folder / "models"), *files_in(folder / "published")]
    name = folder.absolute().name
    return {path: f"{name}/{path.relative_to(folder).as_posix()}={file_digest(path)}" for path in paths}


def differing(before: Iterable[str], after: Iterable[str]) -> list[str]:
    """The names of the `name=value` entries that changed, came or went."""
    return sorted({entry.rpartition("=")[0] for entry in set(before) ^ set(after)})
