"""Name what changed since the last report, or during a run. Nothing here decides what reruns."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ecorepro.store import write_text
from ecorepro.versions import version_of
from ecorepro.workflow.code import STEPS, dependencies, whole_digest
from ecorepro.workflow.digests import differing
from ecorepro.workflow.settings import Settings

Snapshot = dict[str, list[str]]
"""The `name=value` entries of the settings, of each paper, and of the code."""

_NAMES_SHOWN = 6


def take_snapshot(settings: Settings, sources: Mapping[str, Mapping[Path, str]]) -> Snapshot:
    """`sources` holds the entries of each paper's files."""
    chosen = {"preset": settings.preset, **settings.sizes.model_dump()}
    papers = {name: list(entries.values()) for name, entries in sources.items()}
    return {"the settings": list(_setting_entries(chosen)), **papers, "the code": _code_entries()}


def changed_names(before: Snapshot, after: Snapshot) -> list[str]:
    """A paper that only one of the two holds is passed over."""
    return [name for part in after if part in before for name in differing(before[part], after[part])]


def listed(names: list[str]) -> str:
    more = f" and {len(names) - _NAMES_SHOWN} more" if len(names) > _NAMES_SHOWN else ""
    return ", ".join(names[:_NAMES_SHOWN]) + more


def read_snapshot(results: Path) -> Snapshot:
    try:
        return dict(json.loads(_path(results).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def write_snapshot(snapshot: Snapshot, results: Path) -> None:
    write_text(json.dumps(read_snapshot(results) | snapshot, indent=1), _path(results))


def _path(results: Path) -> Path:
    return results / "work" / "sources.json"


def _setting_entries(block: Mapping[str, Any], prefix: str = "") -> Iterator[str]:
    for key, value in block.items():
        if isinstance(value, Mapping):
            yield from _setting_entries(value, f"{prefix}{key}.")
        else:
            yield f"the setting {prefix}{key}={value}"


def _code_entries() -> list[str]:
    entries = set()
    for files, libraries in map(dependencies, STEPS):
        entries |= {f"ecorepro/{name}={whole_digest(name)}" for name in files}
        entries |= {f"the version of {name}={version_of(name)}" for name in libraries}
    return sorted(entries)
