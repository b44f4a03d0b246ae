"""Hold the jobs of Snakemake's rules to their receipts, for the two things that Snakemake cannot see.

It does not look into an output, so it misses a damaged one. And it compares params only with its own record, which it
lacks once `.snakemake/` is deleted or the run starts in another folder.
"""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from snakemake.iocontainers import InputFiles, OutputFiles
from snakemake.logging import logger

from ecorepro.workflow.digests import fingerprint
from ecorepro.workflow.receipts import Receipt, describe_files, read_receipt, results_holding

Wildcards = dict[str, str]
RuleJob = tuple[Any, Wildcards]
"""A rule of Snakemake's, and values for its wildcards."""


def has_receipt(rule: Any) -> bool:
    return "receipt" in dict(rule.output.items())


def receipt_path(rule: Any, wildcards: Wildcards) -> Path:
    return Path(rule.output.receipt.apply_wildcards(wildcards))


def is_current(rule: Any, wildcards: Wildcards) -> bool:
    path = receipt_path(rule, wildcards)
    receipt = read_receipt(path)
    if receipt is None or receipt.fingerprint != _fingerprint(_recorded_params(rule, wildcards)):
        return False
    return not receipt.altered_files(results_holding(path))


def watch(workflow: Any, rule: Any) -> None:
    """Force each job of the rule that must rerun for a cause that Snakemake cannot see.

    The check is an input function that adds no file, because Snakemake calls those for just the jobs that the targets
    need. `--forcerun` would make every such job a target too.
    """
    seen = set()

    def check_receipt(wildcards: Any) -> list[str]:
        output = rule.output.receipt.apply_wildcards(dict(wildcards.items()))
        if output not in seen:
            seen.add(output)
            if _is_stale_unseen(workflow, rule, dict(wildcards.items())):
                workflow.dag.forcefiles.add(output)
        return []

    rule.set_input(check_receipt)


def _is_stale_unseen(workflow: Any, rule: Any, wildcards: Wildcards) -> bool:
    outputs = [output.apply_wildcards(wildcards) for output in rule.output]
    path = Path(outputs[-1])
    receipt = read_receipt(path)
    if receipt is None:
        return any(Path(output).exists() for output in outputs)
    params = _recorded_params(rule, wildcards)
    if receipt.fingerprint != _fingerprint(params):
        # Snakemake compares params only if it has a record for every output.
        remembered = [workflow.persistence.params(output) for output in outputs]
        return None in remembered or all(set(record) == set(map(repr, params)) for record in remembered)
    altered = receipt.altered_files(results_holding(path))
    for file in altered:
        if file.exists():
            logger.warning(f"{file} is damaged or was edited, and will be made again.")
    return bool(altered)


def accept(job: Any, preset: str) -> None:
    """Make a job's receipt vouch for its outputs as they are, which is what `--touch` asks for."""
    *outputs, path = map(Path, job.output)
    if all(output.exists() for output in outputs):
        results = results_holding(path)
        names = [output.relative_to(results).as_posix() for output in outputs]
        receipt = read_receipt(path) or Receipt(job.rule.name, "", "", names, {}, seconds=0, megabytes=0)
        replace(
            receipt,
            fingerprint=_fingerprint(job.non_derived_params),
            preset=preset if job.params.get("preset") else "",
            files=describe_files(results, outputs),
        ).write(path)


def _recorded_params(rule: Any, wildcards: Wildcards) -> list[Any]:
    recorded: list[Any] = rule.expand_params(wildcards, InputFiles(), OutputFiles(), job=None)[1]
    return recorded


def _fingerprint(params: Iterable[str | list[str]]) -> str:
    """The job works out the same from its command line."""
    return fingerprint(entry for param in params for entry in ([param] if isinstance(param, str) else param))
