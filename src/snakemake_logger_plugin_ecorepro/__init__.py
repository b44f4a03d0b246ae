"""Snakemake finds its logger plugins by their packages' names. This one is `--logger ecorepro`."""

from ecorepro.workflow.display import LogHandler

__all__ = ["LogHandler"]
