"""What made the results: versions, commit, settings and run time."""

import json
import platform
import subprocess
from contextlib import suppress
from datetime import UTC, datetime
from importlib import metadata
from typing import Any

from ecorepro.reading.locations import project_root
from ecorepro.versions import library_versions, version_of
from ecorepro.workflow.job import Job
from ecorepro.workflow.receipts import read_receipt


def provenance(job: Job) -> dict[str, Any]:
    """Times are summed over the jobs behind this one, whichever run they were done in."""
    receipts = [receipt for path in job.paths("receipts") if (receipt := read_receipt(path))]
    run_time: dict[str, float] = {}
    for receipt in receipts:
        run_time[receipt.step] = round(run_time.get(receipt.step, 0) + receipt.seconds, 2)
    cpus = sorted({receipt.cpu for receipt in receipts if receipt.cpu})
    others = {name: version_of(name) for name in ("matplotlib", "snakemake")}
    return {
        "versions": {"python": platform.python_version()} | library_versions() | others,
        "commit": commit(),
        "settings": {"preset": job.preset_name, **job.preset.model_dump()},
        "run_time": run_time,
        "total_seconds": round(sum(run_time.values()), 2),
        "peak_memory_mb": max((receipt.megabytes for receipt in receipts), default=0),
        "finished": datetime.now(UTC).isoformat(timespec="seconds"),
        "platform": f"{platform.system()} {platform.machine()} ({'; '.join(cpus)})",
    }


def commit() -> str:
    """Of the checkout, or of the repository that the package was installed from."""
    if (project_root() / ".git").exists():
        with suppress(OSError, subprocess.SubprocessError):
            changed = _git("status", "--porcelain", "--", "src", "config", "workflow", "Snakefile")
            return _git("rev-parse", "HEAD") + (" with changes" if changed else "")
    with suppress(metadata.PackageNotFoundError, KeyError):
        origin = json.loads(metadata.distribution("ecorepro").read_text("direct_url.json") or "{}")
        return str(origin["vcs_info"]["commit_id"])
    return "unknown"


def _git(*arguments: str) -> str:
    command = ["git", "--no-optional-locks", "-C", str(project_root()), *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=30).stdout.strip()
